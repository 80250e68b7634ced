"""The matrix of an assignment problem: rows and columns are separate vertices, and 0 is a cost."""

import numpy as np

from tui_graph.base.text.words import counted
from tui_graph.files.detection.matrix import MatrixShape, is_value
from tui_graph.files.errors import EMPTY_NOTE, FileError
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.readers.common.matrices import entries, two_sides
from tui_graph.files.readers.edge_list.non_edge_rows import without_total
from tui_graph.files.tables.table import CellTable
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels


def read_cost_matrix(file: InputFile) -> Graph:
    if not len(file.table):
        file.notes.append(EMPTY_NOTE)
        return Graph(Labels([]), np.zeros(0), False)
    values, across, down, *_ = _shape(_without_size(file.table.trimmed().narrow(), file), file)
    width, widths = len(across) or values.width, values.rows.widths
    # Spaces cannot show an empty cell, so with them every row must be whole.
    for row in np.flatnonzero(widths != width if values.dialect.joins_runs else widths > width)[:1]:
        raise FileError(
            f"The row has {counted(int(widths[row]), 'cost')} for {counted(width, 'column')}. "
            "Write one for each, and - where a pair is not allowed.",
            values.line(row),
        )
    cells, rows, columns = values.cells()
    kept, costs = entries(cells, values.dialect.separator, file, keeps_zeros=True)
    names = down or _numbers(len(values)), across or _numbers(width)
    labels, ends = two_sides(*names, np.column_stack((rows, columns)), file)
    return Graph(labels, ends[kept], False, costs)


def _without_size(table: CellTable, file: InputFile) -> CellTable:
    """It may come first, as `3` or `3 4`."""
    first, rest = table.row(0), table.after(1)
    if len(first) < rest.width and first in ([str(len(rest))], [str(len(rest)), str(rest.width)]):
        file.notes.append(f"Line {table.line(0)} is read as the size of the matrix.")
        return rest
    return table


def _shape(table: CellTable, file: InputFile) -> MatrixShape:
    first, body = table.row(0), table.after(1)
    lacks_corner = (
        table.dialect.joins_runs and len(body) > 0 and bool(np.all(body.rows.widths == len(first) + 1))
    )
    has_header = file.options.header
    if has_header is None:
        has_header = lacks_corner or not first[0] or not all(map(is_value, first[1:]))
        if has_header and all(map(is_value, first)):
            file.notes.append(f"Line {table.line(0)} is read as a header. --no-header reads it as costs.")
    body = without_total(body if has_header else table, file.notes)
    has_names = not all(map(is_value, body.sampled(0))) or (has_header and (lacks_corner or not first[0]))
    across = first[int(has_names and not lacks_corner) :] if has_header else []
    if not has_names:
        return MatrixShape(body, across, [])
    return MatrixShape(body.shifted(1), across, body.column(0).strings(file.job))


def _numbers(count: int) -> list[str]:
    return [str(number + 1) for number in range(count)]
