"""Vertex attributes, from a table that has a row for each vertex."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from tui_graph.base.job import Job, polled
from tui_graph.base.native import Array
from tui_graph.base.text.words import counted, listed
from tui_graph.files.attributes.dimacs_coordinates import is_dimacs_coordinates, with_dimacs_coordinates
from tui_graph.files.attributes.vertex_attributes import (
    ESTIMATE_NAMES,
    VERTEX_ATTRIBUTES,
    read_attribute,
    spread_attribute,
)
from tui_graph.files.errors import FileError, excerpt, located
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.readers.edge_list.non_edge_rows import without_total
from tui_graph.files.tables.cells import Cells
from tui_graph.files.tables.column_names import VERTEX_NAMES, name_words, plain_name
from tui_graph.files.tables.label_columns import read_labels
from tui_graph.files.tables.numerals import is_number
from tui_graph.files.tables.table import CellTable
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels


def table_beside(path: Path) -> Path | None:
    """`NAME.vertices.csv` beside `NAME.txt` or `NAME.txt.gz`, or `NAME.co` beside a DIMACS `NAME.gr`."""
    plain = Path(path.name.removesuffix(".gz"))
    endings = (".vertices.csv", ".co", ".co.gz") if plain.suffix == ".gr" else (".vertices.csv",)
    try:
        return next(filter(Path.is_file, (path.parent / f"{plain.stem}{ending}" for ending in endings)), None)
    except OSError:  # the longer name may be too long to exist
        return None


def with_vertex_table(graph: Graph, file: InputFile) -> Graph:
    """The graph with the table's attributes, and with any vertices that only the table has."""
    if is_dimacs_coordinates(file):
        return with_dimacs_coordinates(graph, file)
    job, notes = file.job, file.notes
    table = file.table.narrow().trimmed()
    if not len(table):
        notes.append("The table is empty.")
        return graph
    label, columns, body = _split_header(table, graph, notes)
    body = without_total(body, notes) if body.usual_width > 2 else body
    graph, vertices = _with_labels(graph, body.column(label), job, notes)
    attributes = dict(graph.vertex_columns)
    for name, index in columns.items():
        if (cells := body.column(index)).filled.any():
            try:
                attributes[name] = read_attribute(name, cells, vertices, graph, file, body.dialect.separator)
            except FileError as error:
                if name != "h" or len(columns) == 1:
                    raise
                # Beside other attributes, a column such as `estimate` may well hold words.
                notes.append(f"The estimates are not used, as they are not all numbers: {error}")
    return replace(graph, vertex_columns=attributes)


def _split_header(table: CellTable, graph: Graph, notes: list[str]) -> tuple[int, dict[str, int], CellTable]:
    """The label's column, each attribute's, and the rows below the header."""
    for at, row in enumerate(table.sample):
        label = _label_column(row, table.after(at + 1), graph)
        if columns := _attribute_columns(row, label):
            if at:
                notes.append(f"Skipped {located(at, 'title row', table.line(0))} above the header.")
            if label:
                notes.append(f"The labels are those of the column {excerpt(row[label])}.")
            if unused := [name for index, name in enumerate(row) if index not in (label, *columns.values())]:
                notes.append(f"Not used: {excerpt(', '.join(unused))}.")
            return label, columns, table.after(at + 1)
    if above := table.comment_above():
        names = re.findall(r"[^\s,;|]+", above.text)
        label = _label_column(names, table, graph) if len(names) == table.width else 0
        if columns := _attribute_columns(names, label):
            return label, columns, table
    if table.width == 1:
        return (
            0,
            {},
            table.after(name_words(table.row(0)[0]) in (["id"], ["label"], ["name"], ["vertex"], ["node"])),
        )
    if table.width == 3 and all(map(is_number, table.row(0)[1:])):
        notes.append(
            "There is no header, so the columns are read as label, x and y. A header overrides this."
        )
        return 0, {"x": 1, "y": 2}, table
    raise FileError(
        f"{excerpt(table.row_text(0))} names no attribute of a vertex. "
        f"Start with a header that has the label and any of {listed(VERTEX_ATTRIBUTES)}.",
        table.line(0),
    )


def _label_column(header: list[str], body: CellTable, graph: Graph) -> int:
    """The first, unless it is an attribute, or one named like `id` has more of the graph's labels."""
    names = list(map(plain_name, header))
    if not (named := [index for index, name in enumerate(names) if name in VERTEX_NAMES]):
        return 0
    may_be_first = graph.vertex_count and names[0] not in (*VERTEX_ATTRIBUTES, *ESTIMATE_NAMES)
    return max(
        [0, *named] if may_be_first else named,
        key=lambda index: sum(graph.labels.find(cell) is not None for cell in set(body.sampled(index))),
    )


def _attribute_columns(row: list[str], label: int) -> dict[str, int]:
    names = ["" if index == label else plain_name(cell) for index, cell in enumerate(row)]
    columns = {name: names.index(name) for name in VERTEX_ATTRIBUTES if name in names and name != "h"}
    is_height = "w" in names or "width" in names
    estimates = [names.index(name) for name in ESTIMATE_NAMES[is_height:] if name in names]
    return columns | ({"h": estimates[0]} if estimates else {})


def _with_labels(graph: Graph, cells: Cells, job: Job, notes: list[str]) -> tuple[Graph, Array]:
    """The graph with all these labels, and the vertex of each row."""
    if not cells.filled.all():
        raise FileError(
            "The label is empty. Fill it in, or remove the row.", cells.line(int(cells.filled.argmin()))
        )
    labels, (codes,) = read_labels([cells], job)
    if len(labels) < len(cells):
        row = int(np.setdiff1d(np.arange(len(cells)), np.unique(codes, return_index=True)[1])[0])
        raise FileError(f"The vertex {excerpt(cells[row])} has a row already. Remove one.", cells.line(row))
    if ((known := graph.labels.locate(labels, job)) >= 0).all():
        return graph, known[codes]
    index_of = {label: vertex for vertex, label in enumerate(polled(graph.labels, job))}
    indexes = [index_of.setdefault(label, len(index_of)) for label in polled(labels, job)]
    vertices, texts = np.array(indexes, np.int32)[codes], list(index_of)
    added = texts[graph.vertex_count :]
    if graph.vertex_count:
        notes.append(
            f"Added {counted(len(added), 'vertex')} with no edge, starting with {excerpt(added[0])}."
        )
    merged, moved = Labels.from_text(texts, job)
    grown = replace(graph, labels=merged, ends=moved[graph.ends])
    kept = {
        name: spread_attribute(name, values, moved[: graph.vertex_count], grown, notes)
        for name, values in graph.vertex_columns.items()
    }
    return replace(grown, vertex_columns=kept), moved[vertices]
