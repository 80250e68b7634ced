"""A table such as `city,x,y`, whose rows are points and not edges."""

import numpy as np

from tui_graph.files.attributes.vertex_table import with_vertex_table
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.tables.column_names import (
    VERTEX_NAMES,
    VERTEX_NOUNS,
    ColumnRole,
    named_columns,
    plain_name,
)
from tui_graph.files.tables.numerals import mostly_numeric
from tui_graph.files.tables.table import CellTable
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels

_MOST_TITLES = 20
MAY_BE_POINTS = "x and y are read as the ends of edges. For coordinates, call the labels' column 'vertex'."


def is_table_of_points(file: InputFile) -> bool:
    """Whether a header names the vertex, `x` and `y`, above numbers, and nothing that only an edge has."""
    return bool(_points_header(file)) and not has_ends_named_x_and_y(file)


def has_ends_named_x_and_y(file: InputFile) -> bool:
    """Under `id,x,y`, whole numbers that recur as often as the vertices of a connected graph are edges."""
    if not (found := _points_header(file)) or not set(found[0]).isdisjoint(VERTEX_NOUNS):
        return False
    names, body = found
    cells = [cell for name in "xy" for cell in body.sampled(names.index(name))]
    return all(map(str.isdecimal, cells)) and len(set(cells)) <= len(cells) // 2 + 1


def _points_header(file: InputFile) -> tuple[list[str], CellTable] | None:
    options = file.options
    if options.columns or options.weight or options.header is False:
        return None
    for at, row in enumerate(file.table.sample[: _MOST_TITLES + 1]):
        if sum(map(bool, row)) > 2:
            names, body = list(map(plain_name, row)), file.table.after(at + 1)
            fits = _names_points(names) and all(mostly_numeric(body.sampled(names.index(n))) for n in "xy")
            return (names, body) if fits else None
    return None


def _names_points(names: list[str]) -> bool:
    roles = named_columns(names).keys()
    if not {"x", "y"} <= set(names) or roles & {ColumnRole.FROM, ColumnRole.TO}:
        return False
    is_weighted = "w" in names or roles & {ColumnRole.WEIGHT, ColumnRole.COST}  # `id,x,y,w` is an edge x-y
    return not set(names).isdisjoint(VERTEX_NOUNS if is_weighted else VERTEX_NAMES)


def read_points(file: InputFile) -> Graph:
    file.notes.append(
        "The header names x and y, so each row is a vertex with coordinates, and there are no edges. "
        "--columns reads the rows as edges."
    )
    return with_vertex_table(Graph(Labels(np.arange(0)), np.empty((0, 2)), False), file)
