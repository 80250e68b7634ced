"""Finding an adjacency matrix in a table: where it starts, and which names it has."""

import re
from dataclasses import replace
from typing import NamedTuple
from unicodedata import normalize

import numpy as np

from tui_graph.base.job import Job
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.tables.column_names import names_both_ends
from tui_graph.files.tables.dialect import SPACES
from tui_graph.files.tables.numerals import NO_EDGE_MARKS, is_number, is_numeric
from tui_graph.files.tables.table import CellTable

_LARGEST_DOUBTFUL_SQUARE = 4

_MOST_TITLES = 5
_SAMPLE = 12  # rows and columns
_ZERO = re.compile(r"0(?:[.,]0*)?(?:[eE][-+]?0+)?")


class MatrixShape(NamedTuple):
    values: CellTable
    across: list[str]  # the names of the columns, if there are any
    down: list[str]
    titles: int = 0
    names_last: bool = False

    @property
    def is_two_sided(self) -> bool:
        """Whether the rows name other things than the columns do, as workers and jobs."""
        return bool(self.across and self.down) and not _alike(self.across, self.down)


def is_matrix(file: InputFile) -> bool:
    table = file.table
    if file.options.columns or not len(table):
        return False
    if matrix_shape(table, file.options.header, file.job):
        return True
    size = len(table)
    is_square = 1 < size <= _LARGEST_DOUBTFUL_SQUARE and np.all(table.rows.widths == size)
    if (
        is_square
        and (size > 2 or _is_hollow(table))
        and all(is_number(x) for row in table.sample for x in row)
    ):
        file.notes.append(
            f"The {size} rows of {size} numbers are read as edges. --format adjacency-matrix reads a matrix, "
            "and --format cost-matrix that of an assignment."
        )
    return False


def matrix_shape(
    table: CellTable, header: bool | None, job: Job, *, plainly: bool = True
) -> MatrixShape | None:
    """The matrix, if the table plainly is one, or otherwise if its size merely fits."""
    for titles in range(min(_MOST_TITLES + 1, len(table))):
        rest, first = table.after(titles).trimmed(), table.row(titles)
        # The size may come first, as `5` or `5 5`.
        is_size = set(first) == {str(len(rest) - 1)} and len(first) <= 2 < len(rest)
        shape = _without_header(rest.after(1), job, plainly) if is_size else None
        if not shape and header is not False:
            shape = _with_header(rest, job, plainly)
        if not shape and not header:
            shape = _without_header(rest, job, plainly)
        if shape := shape or _with_names_last(rest, header, job):
            return shape._replace(titles=titles)
        if header is False or not _is_title(first, table.after(titles + 1)):
            break
    return None


def _is_hollow(values: CellTable) -> bool:
    """Whether no vertex of a small matrix has a self-loop."""
    diagonal = (cell for at, row in enumerate(values.sample) for cell in row[at : at + 1])
    return all(_ZERO.fullmatch(cell) or _is_blank(cell) for cell in diagonal)


def _is_title(row: list[str], below: CellTable) -> bool:
    if sum(map(bool, row)) > 1 and (below.dialect.separator != SPACES or names_both_ends(row)):
        return False
    return not any(map(is_numeric, row[:2])) and not below.mentions(row[:2])


def _with_header(table: CellTable, job: Job, plainly: bool) -> MatrixShape | None:
    """The first row names the columns, perhaps after a cell in the corner."""
    body, width, first = table.after(1), int(table.rows.widths[0]), table.row(0)
    if not len(body) or body.width > width + 1 or table.rows.arrows.any():
        return None
    if plainly and not _may_name_columns(first, body):
        return None
    has_corner = not first[0] or (width != len(body) and body.width <= width)
    is_square = width - has_corner == len(body)
    if plainly and not is_square and (first[0] or any(map(is_numeric, body.sampled(0)))):
        return None  # numbers under an empty corner are a data frame's row numbers
    across = table.take(slice(1)).shifted(int(has_corner)).cells()[0].strings(job)
    numbered = all(map(is_numeric, first))
    if not has_corner and body.width <= width:  # which leaves no column for the names of the rows
        plain = _is_plainly_square(body) and not names_both_ends(first)
        return (
            MatrixShape(body, across, [])
            if _holds_values(body) and not numbered and (plain or not plainly)
            else None
        )
    shape = MatrixShape(body.shifted(1), across, body.column(0).strings(job))
    if shape.is_two_sided:
        distinct = len(set(shape.down)) == len(body) and all(shape.down) and all(across) and len(across) > 1
        plain = not first[0] and not names_both_ends(first) and not any(map(is_numeric, shape.down))
        return shape if distinct and (plain or not (plainly or numbered)) else None
    # Small tables of numbers agree by chance.
    agree = across == shape.down and len(set(across)) == len(across) > 2 + has_corner
    plain = (
        agree if numbered else len(body) > 1 and (across == shape.down or not any(map(is_numeric, across)))
    )
    return shape if across and (plain or not first[0] or not plainly) else None


def _may_name_columns(first: list[str], body: CellTable) -> bool:
    if names_both_ends(first) and len(body) != len(first) - 1:
        return False
    # Under an empty corner, rows that are named as the columns are settle it, whatever else they hold.
    down = body.sampled(0)
    named_alike = not first[0] and len(down) > 1 and set(down) <= set(first)
    return named_alike or _holds_values(body.take(slice(_SAMPLE)).shifted(1))


def _without_header(table: CellTable, job: Job, plainly: bool) -> MatrixShape | None:
    named = not all(map(is_value, table.sampled(0)[:2]))
    values = table.shifted(1) if named else table
    size = len(table)
    if not size - 1 <= values.width <= size or table.rows.arrows.any() or not _holds_values(values):
        return None
    full = np.count_nonzero(values.rows.widths == size) >= size - (not table.dialect.joins_runs)
    if plainly and not (full and _is_plainly_square(values)):
        return None
    down = table.column(0).strings(job) if named else []
    return MatrixShape(values, [], down) if len(set(down)) == len(down) else None


def _with_names_last(table: CellTable, header: bool | None, job: Job) -> MatrixShape | None:
    """Each row ends in its name. A header must give the same names."""
    headed = header is not False and not any(map(is_value, filter(None, table.row(0))))
    body = table.after(int(headed))
    size = len(body)
    if size < 2 or np.any(body.rows.widths != size + 1) or body.rows.arrows.any():
        return None
    values = replace(body, rows=body.rows._replace(widths=body.rows.widths - 1))
    down = body.column(size).strings(job)
    if len(set(down)) < size or any(map(is_numeric, down)) or not _holds_values(values):
        return None
    across = table.take(slice(1)).cells()[0].strings(job)[:size] if headed else []
    is_plain = len(across) == size and _alike(across, down) if headed else _is_plainly_square(values)
    return MatrixShape(values, across, down, names_last=True) if is_plain else None


def _is_plainly_square(values: CellTable) -> bool:
    return len(values) > _LARGEST_DOUBTFUL_SQUARE or (len(values) > 2 and _is_hollow(values))


def _holds_values(table: CellTable) -> bool:
    """Whether the corner holds numbers or gaps, but for a slip that is better reported as one."""
    cells = [cell for row in range(min(len(table), _SAMPLE)) for cell in table.row(row)[:_SAMPLE]]
    slips = sum(not is_value(cell) for cell in cells)
    return slips <= (len(cells) > 8) and all(map(is_value, table.row(0)[:1]))


def _is_blank(cell: str) -> bool:
    return not cell or cell.casefold() in NO_EDGE_MARKS


def is_value(cell: str) -> bool:
    return _is_blank(cell) or is_numeric(cell)


def _alike(across: list[str], down: list[str]) -> bool:
    """Whether most names agree, but for case, accents, punctuation and the X that R puts before a number."""
    columns, rows = (
        [re.sub(r"^[xv](?=\d)|[\W_]", "", normalize("NFD", name).casefold()) or name for name in names]
        for names in (across, down)
    )
    return 2 * sum(map(set(rows).__contains__, columns)) > len(rows) - (columns[0] == rows[0])
