"""What the formats share that write out a whole matrix."""

import numpy as np

from tui_graph.base.native import Array
from tui_graph.files.errors import excerpt
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.tables.cells import Cells
from tui_graph.files.tables.label_columns import distinct_labels
from tui_graph.files.tables.number_columns import WEIGHT, read_numbers
from tui_graph.files.tables.numerals import NO_EDGE_MARKS
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.labels import Labels

_INFINITIES = ("∞", "+∞", "inf", "+inf", "infinity")


def entries(
    cells: Cells,
    separator: str,
    file: InputFile,
    off_diagonal: Array | None = None,
    *,
    keeps_zeros: bool = False,
) -> tuple[Array, Amounts | None]:
    """Which cells are edges, and their weights unless all are 1.

    Among the cells `off_diagonal`, a 0 is an edge if infinity marks those that are none.
    """
    is_zero = (cells.initials == ord("0")) & (cells.stops - cells.starts == 1)
    wanted = cells.filled & ~is_zero
    worded = np.flatnonzero(wanted & ((cells.initials < ord("0")) | (cells.initials > ord("9"))))
    texts = cells.take(worded).strings(file.job)
    marked = [at for at, text in enumerate(texts) if text.casefold() in NO_EDGE_MARKS]
    wanted[worded[marked]] = False
    infinite = [at for at in marked if texts[at].casefold() in _INFINITIES]
    zero_is_edge = np.full(len(cells), keeps_zeros)
    if off_diagonal is not None and off_diagonal[worded[infinite]].any():
        zero_is_edge = off_diagonal
    kept = np.flatnonzero(wanted | (is_zero & zero_is_edge))
    values = read_numbers(cells.take(kept), WEIGHT, separator, file.job, file.notes)
    nonzero = (values.units != 0) | zero_is_edge[kept]
    if keeps_zeros:
        file.notes.extend(f"A cell that holds {excerpt(texts[at])} is no edge." for at in marked[:1])
    elif (values.units[nonzero] == 0).any():
        file.notes.append(
            f"A cell that holds {excerpt(texts[infinite[0]])} is no edge, so a 0 off the diagonal is an edge "
            "of weight 0."
        )
    elif marked:
        file.notes.append(f"A cell that holds {excerpt(texts[marked[0]])} is no edge, like one of 0.")
    weights = values.take(nonzero)
    return kept[nonzero], None if not weights.scale and (weights.units == 1).all() else weights


def two_sides(rows: list[str], columns: list[str], ends: Array, file: InputFile) -> tuple[Labels, Array]:
    """The labels and the ends of a matrix whose rows and columns are separate sets of vertices."""
    note = "The rows and the columns of the matrix are read as separate sets of vertices."
    if not set(rows).isdisjoint(columns):
        rows, columns = [f"L{label}" for label in rows], [f"R{label}" for label in columns]
        note += " The labels of rows start with L, and those of columns with R."
    file.notes.append(note)
    labels, vertices = Labels.from_text(distinct_labels(rows + columns, file.notes), file.job)
    return labels, vertices[ends + np.array([0, len(rows)])]
