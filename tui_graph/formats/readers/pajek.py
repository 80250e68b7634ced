"""Pajek: `*Vertices V` with optional labels, and then sections of arcs and edges in any number."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from tui_graph.formats.document import Document
from tui_graph.formats.limits import MOST_IMPLIED
from tui_graph.formats.problems import FileError, excerpt, located
from tui_graph.formats.readers.common.matrices import entries
from tui_graph.formats.readers.common.numbered import (
    counts_in,
    note_extra_cells,
    require_few_vertices,
    vertices_in,
    weights_in,
    words,
)
from tui_graph.formats.stated_direction import with_arrows
from tui_graph.formats.tables.cells import Cells
from tui_graph.formats.tables.dialect import Arrow, Notation
from tui_graph.formats.tables.label_columns import told_apart
from tui_graph.formats.tables.numerals import is_number
from tui_graph.formats.tables.table import Table
from tui_graph.formats.vertex_attributes import read_attribute
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels
from tui_graph.job import polled
from tui_graph.native import Array

_EDGE_SECTIONS = ("arcs", "edges", "arcslist", "edgeslist", "matrix")
_OTHER_SECTIONS = ("partition", "vector", "permutation", "cluster", "hierarchy", "description")
_LABEL = re.compile(r'"(?P<closed>.*?)"(?!\S)|"(?P<open>.*)|(?P<bare>\S*)')


class _Section(NamedTuple):
    name: str
    arguments: list[str]
    line: int
    rows: Table


def read_pajek(document: Document) -> Graph:
    vertices, *sections = _first_network(words(document, Notation.LITERAL), document.notes)
    (count,) = counts_in(vertices.arguments, 1, "*Vertices 5", vertices.line)
    parts = [_edges(section, vertices, count, document) for section in sections]
    tails, heads, weights = (Cells.joined([part[index] for part in parts]) for index in range(3))
    first, (*ends, described) = vertices_in([tails, heads, vertices.rows.column(0)], count, document)
    graph = Graph(
        Labels(np.arange(first, first + count)), np.column_stack(ends), True, weights_in(weights, document)
    )
    if len(described):
        require_few_vertices(count - len(described), vertices.line, MOST_IMPLIED)
        graph = _with_vertex_lines(graph, vertices.rows, described, document)
    kinds = [Arrow.UNDIRECTED if section.name.startswith("edges") else Arrow.DIRECTED for section in sections]
    arrows = np.repeat(np.array(kinds, np.int8), [len(part[0]) for part in parts])
    return with_arrows(graph, arrows, kinds[-1] if kinds else Arrow.NONE, document.notes)


def _sections(table: Table) -> Iterator[_Section]:
    starts = np.flatnonzero(table.column(0).initials == ord("*")).tolist()
    if len(table) and starts[:1] != [0]:
        raise FileError("This row is in no section. Start the file with '*Vertices'.", table.line(0))
    for start, stop in pairwise([*starts, len(table)]):
        name, *arguments = " ".join(table.row(start))[1:].replace(":", " :").split() or [""]
        yield _Section(name.lower(), arguments, table.line(start), table.take(slice(start + 1, stop)))


def _first_network(table: Table, notes: list[str]) -> list[_Section]:
    """Its section of vertices, and then those of edges."""
    network: list[_Section] = []
    for section in _sections(table):
        if section.name not in ("network", "vertices", *_EDGE_SECTIONS, *_OTHER_SECTIONS):
            raise FileError(
                f"There is no section {excerpt('*' + section.name)}. Use *Vertices, *Arcs or *Edges.",
                section.line,
            )
        if section.name in _EDGE_SECTIONS and not network:
            raise FileError(
                "The vertices are not declared. Start with a line like '*Vertices 5'.", section.line
            )
        if section.name in _EDGE_SECTIONS or (section.name == "vertices" and not network):
            network.append(section)
        elif network and section.name != "description":
            notes.append(
                f"Only the first network is read. It ends at *{section.name} on line {section.line}."
            )
            break
    if not network:
        raise FileError("Found no vertices. Start with a line like '*Vertices 5'.", 1)
    return network


def _edges(
    section: _Section, vertices: _Section, count: int, document: Document
) -> tuple[Cells, Cells, Cells]:
    """The tails, the heads and the weights in a section."""
    if section.name == "matrix":
        return _matrix(section, vertices, count, document)
    firsts = section.rows.column(0)
    names_relation = np.frombuffer(firsts.text, np.uint8)[firsts.stops - 1] == ord(":")
    rows = section.rows.shifted(names_relation.astype(np.int32))
    if section.name.endswith("list"):
        heads, owners, _ = rows.shifted(1).cells()
        return rows.column(0).take(owners), heads, replace(heads, stops=heads.starts)
    third = rows.column(2)
    # How to draw the edge may follow its ends at once, as in `1 2 c Blue`.
    is_style = np.isin(third.initials | 0x20, list(b"abcfhklpsw[")) & (rows.rows.widths > 3)
    note_extra_cells(rows, 3, document.notes)
    return rows.column(0), rows.column(1), replace(third, stops=np.where(is_style, third.starts, third.stops))


def _matrix(
    section: _Section, vertices: _Section, count: int, document: Document
) -> tuple[Cells, Cells, Cells]:
    """In a two-mode network, the rows are the first so many vertices, and the columns are the others."""
    two_mode = len(vertices.arguments) > 1 and vertices.arguments[1].isdecimal()
    height = counts_in(vertices.arguments, 2, "*Vertices 5 2", vertices.line)[1] if two_mode else count
    width = count - height * two_mode
    cells = section.rows.cells()[0]
    if len(cells) != height * width:
        raise FileError(
            f"The matrix has {len(cells):,} values, not {height:,} rows of {width:,}. Correct it.",
            section.line,
        )
    kept, weights = entries(cells, " ", document)
    cells = cells.take(kept)
    rows, columns = np.divmod(kept, max(width, 1))
    tails, heads = (
        Cells.of(list(map(str, end)), cells.lines) for end in (rows + 1, columns + 1 + count - width)
    )
    return tails, heads, cells if weights else replace(cells, stops=cells.starts)


def _with_vertex_lines(graph: Graph, rows: Table, vertices: Array, document: Document) -> Graph:
    """Each row is `number label x y`, and then how to draw the vertex."""
    job, notes = document.job, document.notes
    ends = rows.stops[rows.rows.firsts + rows.rows.widths - 1]
    rests = Cells(rows.text, rows.column(0).stops, ends, rows.rows.lines).strings(job)
    texts, lines = list(polled(graph.labels, job)), [0] * graph.vertex_count
    places, unclosed = {}, []
    for vertex, rest, line in polled(
        zip(vertices.tolist(), rests, rows.rows.lines.tolist(), strict=True), job
    ):
        if lines[vertex]:
            raise FileError(f"The vertex {graph.labels[vertex]} has a line already. Remove one.", line)
        found = next(_LABEL.finditer(rest := rest.strip()))
        texts[vertex], lines[vertex] = "".join(found.groups("")) or texts[vertex], line
        unclosed += [line] if found["open"] is not None else []
        if len(place := rest[found.end() :].split()[:2]) == 2 and all(map(is_number, place)):
            places[vertex] = place
    if unclosed:
        notes.append(f"The quote is not closed in {located(len(unclosed), 'label', unclosed[0])}.")
    labels, moved = Labels.from_text(told_apart(texts, notes, lines), job)
    graph = replace(graph, labels=labels, ends=moved[graph.ends])
    if len(set(map(tuple, places.values()))) < 2:  # NetworkX puts every vertex at 0, 0
        return graph
    columns = {}
    for name, written in zip("xy", zip(*places.values(), strict=True), strict=True):
        cells = Cells.of(written, [lines[vertex] for vertex in places])
        columns[name] = read_attribute(name, cells, moved[list(places)], graph, document)
    return replace(graph, vertex_columns=columns)
