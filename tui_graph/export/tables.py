"""Tables of text, as aligned text, Markdown or CSV. In each, a label stays text."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from tui_graph.base.text.csv_cell import NUMBER, csv_cell
from tui_graph.base.text.printable import pad, width
from tui_graph.base.text.sheet import Cell, Sheet

_MARKDOWN_SIGNS = re.compile(r"[\\`*_\[\]<>|&~#!$]|(?<=:)/|(?<=www)\.|@")
INFINITY = "∞"


class Marked(str):
    """The text of a cell that stands out, in whatever way the format has."""

    __slots__ = ()


class TextTable(NamedTuple):
    """Its texts are printable already. The rows can be gone through once."""

    title: str
    headings: Sequence[str]
    rows: Iterable[Sequence[str]]


def sheet_table(sheet: Sheet) -> TextTable:
    def text(cell: Cell) -> str:
        return "" if cell.faint and not NUMBER.fullmatch(cell.text) else cell.text

    def row(number: int) -> list[str]:
        cells = [text(sheet.cell(number, column)) for column in range(sheet.columns_in(number))]
        return [sheet.row_label(number).text, *(cells if sheet.column_label else [" ".join(cells)])]

    # Rows without headings may be of any lengths, so each is one cell.
    label = sheet.column_label
    headings = [label(column).text for column in range(sheet.columns)] if label else [sheet.title]
    return TextTable(sheet.title, [sheet.corner, *headings], map(row, range(sheet.rows)))


def as_text(table: TextTable) -> Iterator[str]:
    rows = [
        [f"{cell}*" if isinstance(cell, Marked) else cell for cell in row]
        for row in chain([table.headings], table.rows)
    ]
    widths = [max(map(width, column)) for column in zip(*rows, strict=True)]
    yield table.title
    for row in rows:
        yield "  ".join(map(pad, row, widths)).rstrip()


def markdown_text(text: str) -> str:
    return _MARKDOWN_SIGNS.sub(r"\\\g<0>", text)


def as_markdown(table: TextTable) -> Iterator[str]:
    def text(cell: str) -> str:
        return f"**{markdown_text(cell)}**" if isinstance(cell, Marked) else markdown_text(cell)

    def line(cells: Iterable[str]) -> str:
        return f"| {' | '.join(map(text, cells))} |"

    if table.title:
        yield from (f"**{markdown_text(table.title)}**", "")
    yield line(table.headings)
    yield "|" + "---|" * len(table.headings)
    yield from map(line, table.rows)


def as_csv(table: TextTable) -> Iterator[str]:
    return (",".join(map(csv_cell, row)) for row in chain([table.headings], table.rows))
