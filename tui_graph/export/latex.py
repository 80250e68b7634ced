"""A table as LaTeX that needs no package. A label stays text."""

import re
from collections.abc import Iterable, Iterator

from tui_graph.export.tables import INFINITY, Marked, TextTable

_SIGNS = {
    **{sign: f"\\{sign}" for sign in "&%$#_{}"},
    # After the end of a row, these would be read as its arguments. The others would form ligatures.
    **{sign: f"{{{sign}}}" for sign in "[*`'-"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    INFINITY: r"$\infty$",
}
_MINUS = re.compile(r"^\{-\}(?=\d)")


def latex_text(text: str) -> str:
    plain = "".join(_SIGNS.get(sign, sign) for sign in text)
    return re.sub(r"\{-\}(?!\{-\})", "-", _MINUS.sub("$-$", plain))


def as_latex(table: TextTable) -> Iterator[str]:
    def line(cells: Iterable[str]) -> str:
        texts = (
            rf"\fbox{{{latex_text(cell)}}}" if isinstance(cell, Marked) else latex_text(cell)
            for cell in cells
        )
        return rf"  {' & '.join(texts)} \\"

    yield from (r"\begin{center}", rf"{latex_text(table.title)} \\*[1ex]")
    yield rf"\begin{{tabular}}{{l|{'c' * (len(table.headings) - 1)}}}"
    yield line(table.headings) + r" \hline"
    yield from map(line, table.rows)
    yield from (r"\end{tabular}", r"\end{center}")
