"""An adjacency matrix, with names along the top, the side, both or neither."""

import numpy as np

from tui_graph.base.native import Array
from tui_graph.base.text.words import counted
from tui_graph.files.attributes.direction import commented_arrow
from tui_graph.files.detection.matrix import MatrixShape, matrix_shape
from tui_graph.files.errors import EMPTY_NOTE, FileError, excerpt
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.readers.common.both_ends import listed_once
from tui_graph.files.readers.common.matrices import entries, two_sides
from tui_graph.files.readers.edge_list.heading import note_titles
from tui_graph.files.tables.label_columns import distinct_labels
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels

_FAR_LARGER = 50  # times any other weight
_HUGE = 10**6


def read_adjacency_matrix(file: InputFile) -> Graph:
    table, notes = file.table, file.notes
    header, job = file.options.header, file.job
    shape = matrix_shape(table, header, job) or matrix_shape(table, header, job, plainly=False)
    if shape is None:
        if any(table.rows.widths > 1) or len(table) > 1:
            raise FileError(
                f"The {counted(len(table), 'row')} of up to {counted(table.width, 'cell')} "
                "are not a square matrix. Give each vertex one row and one column.",
                table.line(int(table.rows.widths.argmax())),
            )
        notes.append(EMPTY_NOTE)
        return Graph(Labels([]), np.zeros(0))
    note_titles(table, shape.titles, notes)
    if shape.names_last:
        notes.append(
            "The rows are read as an adjacency matrix whose last column names them. "
            "--format edge-list reads them as edges."
        )
    _require_whole_rows(shape)
    cells, rows, columns = shape.values.cells()
    labels, ends = _labelled(shape, np.column_stack((rows, columns)), file)
    kept, weights = entries(cells, table.dialect.separator, file, ends[:, 0] != ends[:, 1])
    if weights is not None:
        _note_fillers(weights, notes)
        if shape.is_two_sided and not np.isin(cells.equal("0"), kept).all():
            notes.append("Each 0 is read as no edge. --format cost-matrix reads it as a cost.")
    ends = ends[kept]
    return listed_once(Graph(labels, ends, True, weights), commented_arrow(table.comments.first), notes)


def _note_fillers(weights: Amounts, notes: list[str]) -> None:
    """Programs fill the gaps with -1, or with a number that is far larger than any weight."""
    units, one = weights.units, 10**weights.scale
    fillers = [-1] if np.count_nonzero(units < 0) > 1 and np.all(units[units < 0] == -one) else []
    top = int(units.max(initial=0))
    others = units[units != top]
    is_nines = top % one == 0 and top >= 99 * one and set(str(top // one)) == {"9"}
    is_far = len(others) and top >= (2 if is_nines else _FAR_LARGER) * max(int(abs(others).max()), one)
    if is_far and (is_nines or len(others) < len(units) - 1 or top >= _HUGE * one):
        fillers.append(top // one)
    notes += [
        f"Each {filler} is read as an edge of that weight. If it stands for no edge, write inf instead."
        for filler in fillers
    ]


def _require_whole_rows(shape: MatrixShape) -> None:
    """Spaces cannot show an empty cell, so with them only a lower triangle may have short rows."""
    values, size = shape.values, len(shape.across or shape.values)
    widths = values.rows.widths
    if size != len(values) and not shape.is_two_sided:
        raise FileError(
            f"The matrix has {counted(len(values), 'row')} for {counted(size, 'column')}. "
            "Give each vertex one of each.",
            values.line(-1),
        )
    is_triangle = bool(np.all(np.diff(widths) == 1)) and len(values) > 1
    faulty = widths != size if values.dialect.joins_runs and not is_triangle else widths > size
    for row in np.flatnonzero(faulty)[:1]:
        raise FileError(
            f"The row has {counted(int(widths[row]), 'value')} for {counted(size, 'column')}. "
            "Write one value for each, and 0 for no edge.",
            values.line(row),
        )


def _labelled(shape: MatrixShape, ends: Array, file: InputFile) -> tuple[Labels, Array]:
    """The labels, and the vertices of each entry's row and column."""
    across, down, notes = shape.across, shape.down, file.notes
    if not across and not down:
        size = len(shape.values)
        notes.append(
            f"The {size:,} by {size:,} square is read as an adjacency matrix, with vertices from 0. "
            "--format edge-list reads its rows as edges."
        )
        return Labels(np.arange(size)), ends
    if shape.is_two_sided:
        return two_sides(down, across, ends, file)
    if across and down and across != down:
        row_of = {name: row for row, name in enumerate(down)}
        if len(row_of) == len(down) and row_of.keys() == set(across):
            ends[:, 1] = np.array([row_of[name] for name in across])[ends[:, 1]]
        else:
            column, row = next(pair for pair in zip(across, down, strict=True) if pair[0] != pair[1])
            notes.append(
                f"The column {excerpt(column)} and the row {excerpt(row)} are one vertex, "
                "since columns and rows are matched by position."
            )
    lines = shape.values.rows.lines.tolist()
    labels, vertices = Labels.from_text(distinct_labels(down or across, notes, lines), file.job)
    return labels, vertices[ends]
