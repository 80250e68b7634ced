"""Tables as a LaTeX file that compiles alone or inside a document, cut into pieces that fit a page."""

from collections.abc import Iterable, Iterator, Sequence

from tui_graph.base.text.printable import width
from tui_graph.export.latex import FontSetup, latex_text
from tui_graph.export.tables import INFINITY, Marked, TextTable

CONTINUED = " (continued)"

# In points, for the class article at 10 pt. A sign's width is never underestimated by much.
_LINE, _GAP, _BOX, _USUAL_SIGN = 345, 3, 5, 5.6
_SIGN_WIDTHS = {
    **dict.fromkeys("0123456789acegosz$/*{}", 5.0),
    **dict.fromkeys(" ()fijlrt.,:;!'[]|", 3.9),
    **dict.fromkeys("ABCDEFGHIJKLNOPQRSTUVXYZw+=-<>&#%@m", 8.0),
    **dict.fromkeys(f"MW{INFINITY}…—", 10.3),
}
_MOST_ROWS = 28  # that fit a page when each has a box


def latex_file(blocks: Iterable[TextTable | str], fonts: FontSetup) -> Iterator[str]:
    """A string is a paragraph."""
    yield r"% Compile this file by itself, or \input it in your own document."
    yield r"% That needs \usepackage{graphicx} only if a table has to shrink to fit the line."
    yield from [f"% {fonts.advice}"] * bool(fonts.advice)
    # LaTeX disarms \@nodocument at \begin{document}.
    yield r"\expandafter\ifx\csname @nodocument\endcsname\relax \def\tuigraphend{}\else"
    yield rf"  \documentclass{{article}}\usepackage{{graphicx}}{fonts.preamble}"
    yield r"  \def\tuigraphend{\end{document}}\begin{document}"
    yield r"\fi"
    for block in blocks:
        if isinstance(block, str):
            yield from ("", r"\begin{flushleft}", latex_text(block), r"\end{flushleft}")
            continue
        for piece in _pieces(block):
            yield from ("", *_tabular(piece))
    yield from ("", r"\tuigraphend")


def _tabular(table: TextTable) -> Iterator[str]:
    def line(cells: Iterable[str]) -> str:
        texts = (
            rf"\fbox{{{latex_text(cell)}}}" if isinstance(cell, Marked) else latex_text(cell)
            for cell in cells
        )
        return rf"  {' & '.join(texts)} \\"

    # A minipage keeps the caption on the same page as its table.
    yield r"\begin{center}\begin{minipage}{\linewidth}\centering"
    yield rf"{latex_text(table.title)} \\[1ex]"
    yield rf"\setlength{{\tabcolsep}}{{{_GAP}pt}}\setlength{{\fboxsep}}{{2pt}}"
    yield rf"\sbox0{{\begin{{tabular}}{{l|{'c' * (len(table.headings) - 1)}}}"
    yield line(table.headings) + r" \hline"
    yield from map(line, table.rows)
    yield r"\end{tabular}}%"
    yield r"\ifdim\wd0>\linewidth \resizebox{\linewidth}{!}{\usebox0}\else \usebox0\fi"
    yield r"\end{minipage}\end{center}"


def _pieces(table: TextTable) -> Iterator[TextTable]:
    """From left to right and then downwards. Each repeats the headings of its rows and columns."""
    rows, title = list(table.rows), table.title
    bands = _bands(
        [max(map(_points, column)) + 2 * _GAP for column in zip(table.headings, *rows, strict=True)]
    )
    for top in range(0, len(rows) or 1, _MOST_ROWS):
        for band in bands:
            headings, *cut = ([row[0], *row[band]] for row in (table.headings, *rows[top : top + _MOST_ROWS]))
            yield TextTable(title, headings, cut)
            title = table.title + CONTINUED


def _bands(widths: Sequence[float]) -> list[slice]:
    """As few runs of columns as fit the line beside the first column, and of much the same width."""

    def within(room: float) -> list[slice]:
        starts, used = [1], widths[0]
        for column in range(1, len(widths)):
            if used + widths[column] > room and column > starts[-1]:
                starts, used = [*starts, column], widths[0]
            used += widths[column]
        return list(map(slice, starts, [*starts[1:], None]))

    fewest = len(within(_LINE))
    return next(bands for room in range(_LINE % 10, _LINE + 1, 10) if len(bands := within(room)) == fewest)


def _points(cell: str) -> float:
    signs = (
        _SIGN_WIDTHS.get(sign) or (_USUAL_SIGN if sign.isascii() else 8.0 * width(sign)) for sign in cell
    )
    return sum(signs) + _BOX * isinstance(cell, Marked)
