"""The numbers that a vertex can have, in whichever format they come."""

import numpy as np

from tui_graph.base.native import Array
from tui_graph.base.text.words import counted
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.tables.cells import Cells
from tui_graph.files.tables.number_columns import NumberColumn, read_numbers
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.graph import Graph
from tui_graph.graph.joining import missing_attribute

VERTEX_ATTRIBUTES = ("x", "y", "duration", "supply", "capacity", "h")
ESTIMATE_NAMES = ("h", "heuristic", "estimate")  # in a table's header


def read_attribute(
    name: str, cells: Cells, vertices: Array, graph: Graph, file: InputFile, separator: str = " "
) -> Amounts:
    """A number for every vertex, from a cell for each of these, which may be empty."""
    values = read_numbers(cells.take(cells.filled), NumberColumn(name), separator, file.job, file.notes)
    return spread_attribute(name, values, vertices[cells.filled], graph, file.notes)


def spread_attribute(name: str, values: Amounts, vertices: Array, graph: Graph, notes: list[str]) -> Amounts:
    """A number for every vertex, from the numbers of some."""
    missing = 0
    if lacking := graph.vertex_count - len(vertices):
        missing = missing_attribute(name, graph)
        meaning = "sets no limit" if missing else "counts as 0"
        notes.append(f"The {name} is missing for {counted(lacking, 'vertex')}, and {meaning}.")
    filler = Amounts.of([missing * 10**values.scale]).units
    units = np.full(graph.vertex_count, filler[0], np.result_type(filler, values.units))
    units[vertices] = values.units
    gaps = np.ones(graph.vertex_count, np.bool_)
    gaps[vertices] = False if values.gaps is None else values.gaps
    return Amounts(units, values.scale, gaps)
