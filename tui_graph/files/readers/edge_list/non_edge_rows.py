"""Rows that are not edges: isolated vertices, totals and repeated headers."""

import re
from collections.abc import Sequence
from contextlib import suppress
from math import isclose

import numpy as np

from tui_graph.files.errors import FileError, excerpt, located
from tui_graph.files.readers.edge_list.columns import Columns
from tui_graph.files.tables.cells import Cells
from tui_graph.files.tables.column_names import ColumnRole
from tui_graph.files.tables.numerals import is_number
from tui_graph.files.tables.table import CellTable

_TOTAL = re.compile(
    r"(?:(?:grand |sub)?totals?|sum|summe|gesamt|somme|suma|totale|totaal|итого?|всего|сумма)\b.*"
    r"|合计|总计|合計|합계|σ",
    re.IGNORECASE,
)
_MOST_CHECKED_LABELS = 1_000
_MOST_SUMMED = 5_000  # rows


def without_repeated_header(body: CellTable, names: Sequence[str], notes: list[str]) -> CellTable:
    """The rows without the copies of the header that joining files leaves."""
    if len(names) < 2 or not names[1] or is_number(names[1]):
        return body
    copies = [row for row in body.column(1).equal(names[1]).tolist() if body.row(row) == list(names)]
    if not copies:
        return body
    notes.append(f"Skipped {located(len(copies), 'repeated header row', body.line(copies[0]))}.")
    return body.take(np.delete(np.arange(len(body)), copies))


def without_total(body: CellTable, notes: list[str]) -> CellTable:
    """The rows without a spreadsheet's closing total."""
    if len(body) < 2:
        return body
    last = body.row(-1)
    words = [cell for cell in last if cell and not is_number(cell)]
    if len(words) > 1 or not any(map(is_number, last)):
        return body
    if words:
        has_gap = sum(map(bool, last)) < body.take(slice(-1)).usual_width
        is_vertex = any(len(body.column(index).take(slice(-1)).equal(words[0])) for index in (0, 1))
        is_total = not is_vertex and bool(_TOTAL.fullmatch(words[0])) and (has_gap or _ends_in_sums(body))
    else:
        is_total = last[:2] == ["", ""]
    if not is_total:
        return body
    notes.append(f"Skipped line {body.line(-1)}, {excerpt(body.row_text(-1))}, as a closing total.")
    return body.take(slice(-1))


def _ends_in_sums(body: CellTable) -> bool:
    """Whether each number in the last row of a short table is the sum of those above it."""
    if not 2 < len(body) <= _MOST_SUMMED:
        return False
    *rows, last = map(body.row, range(len(body)))
    with suppress(ValueError):
        return all(
            isclose(float(total), sum(float(cell or 0) for row in rows for cell in row[at : at + 1]))
            for at, total in enumerate(last)
            if is_number(total)
        )
    return False


def split_off_vertices(
    body: CellTable, columns: Columns, notes: list[str]
) -> tuple[CellTable, Cells, Cells, Cells]:
    """The rows that are edges, their tails and heads, and the labels that stand alone."""
    tails, heads = body.column(columns[ColumnRole.FROM]), body.column(columns[ColumnRole.TO])
    whole = tails.filled & heads.filled
    if whole.all():
        return body, tails, heads, tails.take(slice(0))
    others = body.take(~whole)
    tail, head, first = tails.take(~whole), heads.take(~whole), others.column(0)
    faulty = ~(tail.filled | head.filled | (others.rows.widths == 1)) | (others.rows.arrows != 0)
    for role in (ColumnRole.WEIGHT, ColumnRole.COST):
        if role in columns:
            faulty |= others.column(columns[role]).filled & (others.rows.widths > 1)
    if faulty.any():
        row = int(faulty.argmax())
        raise FileError(
            f"An end of the edge {excerpt(others.row_text(row))} is empty. Fill it in, or remove the row.",
            others.line(row),
        )
    choice = [tail.filled, head.filled]
    starts = np.select(choice, [tail.starts, head.starts], first.starts)
    lone = Cells(body.text, starts, np.select(choice, [tail.stops, head.stops], first.stops), first.lines)
    _note_unsplit_rows(lone, has_edges=bool(whole.any()), notes=notes)
    return body.take(whole), tails.take(whole), heads.take(whole), lone


def _note_unsplit_rows(lone: Cells, *, has_edges: bool, notes: list[str]) -> None:
    checked = range(min(len(lone), _MOST_CHECKED_LABELS))
    if not has_edges:
        notes.append(
            f"No row has two ends, so each is a vertex, starting with {excerpt(lone[0])}. "
            "Separate the ends of an edge with a space, tab or comma."
        )
    elif odd := [row for row in checked if re.search(r"[\s,;|]|->", lone[row])]:
        notes.append(
            f"Read {located(len(odd), 'row', lone.line(odd[0]))} with a single cell, such as "
            f"{excerpt(lone[odd[0]])}, as a vertex with no edge. "
            "If it is an edge, separate it like the others."
        )
