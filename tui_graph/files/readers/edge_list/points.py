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
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels

_MOST_TITLES = 20


def is_table_of_points(file: InputFile) -> bool:
    """Whether a header names the vertex, `x` and `y`, above numbers, and nothing that only an edge has."""
    options = file.options
    if options.columns or options.weight or options.header is False:
        return False
    for at, row in enumerate(file.table.sample[: _MOST_TITLES + 1]):
        if sum(map(bool, row)) > 2:
            names, body = list(map(plain_name, row)), file.table.after(at + 1)
            return _names_points(names) and all(mostly_numeric(body.sampled(names.index(n))) for n in "xy")
    return False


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
