"""Python source as styled lines."""

import keyword
import re

from tui_graph.ui.widgets.styled_text import Span

# Unlike `tokenize`, this takes text with any fault in it, and the syntax of any version.
_TOKEN = re.compile(
    r"""(?P<muted>\#[^\n]*)
    | (?P<success>\b[rRbBfFuU]{1,2}(?=['"])
        | (?P<triple>'{3}|"{3})(?s:.*?)(?P=triple)
        | (?P<quote>['"])(?:\\.|.)*?(?P=quote))
    | (?P<warning>\b\d[\w.]*)
    | (?P<name>\w+)""",
    re.VERBOSE,
)


def coloured_lines(text: str) -> list[list[Span]]:
    lines: list[list[Span]] = [[]]

    def add(piece: str, style: str) -> None:
        first, *rest = piece.split("\n")
        lines[-1].append((first, style))
        lines.extend([(part, style)] for part in rest)

    at, earlier = 0, ""
    for token in _TOKEN.finditer(text):
        add(text[at : token.start()], "")
        style = token.lastgroup or ""
        if style == "name":
            style = "secondary" if keyword.iskeyword(token[0]) else "primary" * (earlier in ("def", "class"))
        add(token[0], style)
        at, earlier = token.end(), token[0]
    add(text[at:], "")
    return lines
