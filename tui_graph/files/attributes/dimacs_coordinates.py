"""The coordinates that go with a DIMACS road network: `p aux sp co V`, and then lines `v ID X Y`."""

import re
from dataclasses import replace

import numpy as np

from tui_graph.files.attributes.vertex_attributes import read_attribute
from tui_graph.files.errors import FileError, excerpt
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.tables.label_columns import read_labels
from tui_graph.graph.graph import Graph

_LOWER_CASE = 0x20


def is_dimacs_coordinates(file: InputFile) -> bool:
    return "aux" in file.opening and bool(re.search(r"(?m)^[ \t]*p\s+aux\s+sp\s+co\b", file.opening))


def with_dimacs_coordinates(graph: Graph, file: InputFile) -> Graph:
    from tui_graph.files.readers.common.numbered import words  # every file is asked, and few get here

    table = words(file)
    rows = table.take(table.column(0).initials | _LOWER_CASE == ord("v"))
    for row in np.flatnonzero(rows.rows.widths < 4)[:1]:
        raise FileError(f"{excerpt(rows.row_text(row))} is incomplete. Write 'v ID X Y'.", rows.line(row))
    numbers = rows.column(1)
    labels, (codes,) = read_labels([numbers], file.job)
    vertices = graph.labels.locate(labels, file.job)[codes]
    for row in np.flatnonzero(vertices < 0)[:1]:
        raise FileError(
            f"The graph has no vertex {excerpt(numbers[row])}, so these may be another graph's coordinates.",
            numbers.line(row),
        )
    if len(labels) < len(rows):
        row = np.setdiff1d(np.arange(len(rows)), np.unique(codes, return_index=True)[1])[0]
        raise FileError(
            f"The vertex {excerpt(numbers[row])} has a line already. Remove one.", numbers.line(row)
        )
    columns = {
        name: read_attribute(name, rows.column(index), vertices, graph, file, " ")
        for index, name in enumerate("xy", 2)
    }
    return replace(graph, vertex_columns={**graph.vertex_columns, **columns})
