"""Building a graph from vertices and edges that each carry named attributes."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from itertools import islice

import numpy as np

from tui_graph.formats.document import Document
from tui_graph.formats.problems import EMPTY_NOTE, FileError, excerpt, located, some_of
from tui_graph.formats.stated_direction import with_arrows
from tui_graph.formats.tables.cells import Cells
from tui_graph.formats.tables.column_names import WEIGHT_NAMES, Role
from tui_graph.formats.tables.dialect import Arrow
from tui_graph.formats.tables.label_columns import told_apart
from tui_graph.formats.tables.number_columns import (
    EDGE_NUMBERS,
    WEIGHT,
    NumberColumn,
    read_with_gaps,
)
from tui_graph.formats.tables.numerals import is_number, mostly_numeric
from tui_graph.formats.vertex_attributes import VERTEX_ATTRIBUTES, read_attribute
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels
from tui_graph.job import polled
from tui_graph.native import Array

_VERTEX_NAMES = frozenset((*VERTEX_ATTRIBUTES, "label", "name"))
_EDGE_NAMES = frozenset((*WEIGHT_NAMES, "lower", "label", "name"))

# What an attribute called `directed` may say.
DIRECTED_FLAGS = {
    "1": Arrow.DIRECTED,
    "true": Arrow.DIRECTED,
    "0": Arrow.UNDIRECTED,
    "false": Arrow.UNDIRECTED,
}
LABELS_NOTE = "The numbers that label edges are their weights."
ARROWHEADS_NOTE = (
    "The edges have the direction that the file declares, whatever arrowheads they are drawn with. "
    "--directed or --undirected overrides this."
)

_BOOKKEEPING = ("id", "key", "networkx_key", "index", "source", "target")
_SAMPLE = 200


@dataclass
class Attributes:
    """The texts that the vertices have, or the edges. Only the names that mean something keep theirs."""

    meaningful: frozenset[str]
    lines: list[int] = field(default_factory=list)
    texts: dict[str, dict[int, str]] = field(default_factory=dict)  # by name, and then by row
    defaults: dict[str, str] = field(default_factory=dict)
    unused: dict[str, None] = field(default_factory=dict)  # names, in the order met

    def update(self, row: int, values: Mapping[str, str]) -> None:
        for name, text in values.items():
            if not text:
                continue
            if name in self.meaningful:
                self.texts.setdefault(name, {})[row] = text
            else:
                self.unused[name] = None

    def take(self, name: str, fits: Callable[[list[str]], bool] = bool) -> list[str]:
        """A text for each row, which then counts as used; none if the first filled ones do not fit."""
        given, default = self.texts.get(name, {}), self.defaults.get(name, "")
        if not (given or default):
            return []
        texts = [given.get(row, default) for row in range(len(self.lines))]
        if not texts or not fits([text.strip() for text in islice(filter(None, texts), _SAMPLE)]):
            return []
        self.texts.pop(name, None)
        return texts

    def cells(self, texts: list[str]) -> Cells:
        return Cells.of([text.strip() for text in texts], self.lines)

    def note_unused(self, owners: str, notes: list[str]) -> None:
        if names := [excerpt(name) for name in (*self.texts, *self.unused) if name not in _BOOKKEEPING]:
            notes.append(f"Attributes of the {owners} that are not used: {some_of(names)}.")


class Records:
    """Takes vertices and edges in any order. The names of attributes must be in lower case."""

    def __init__(self, document: Document) -> None:
        self.vertices, self.edges = Attributes(_VERTEX_NAMES), Attributes(_EDGE_NAMES)
        self.has_drawn_labels = False  # in an editor, a label is the only place to type an edge's weight
        self._document, self._job, self._notes = document, document.job, document.notes
        self._row_of: dict[str, int] = {}
        self._declared: set[int] = set()
        self._repeated: list[int] = []  # lines
        self._ends: list[int] = []
        self._arrows: list[Arrow] = []

    def mention(self, identifier: str, line: int) -> int:
        """The row of a vertex, which is added if it is new."""
        row = self._row_of.setdefault(identifier, len(self._row_of))
        if row == len(self.vertices.lines):
            self.vertices.lines.append(line)
        return row

    def add_vertex(self, identifier: str | None, values: Mapping[str, str], line: int) -> None:
        if identifier is None:
            raise FileError("The vertex has no id. Give it one.", line)
        row = self.mention(identifier, line)
        if row in self._declared:
            self._repeated.append(line)
        self._declared.add(row)
        self.vertices.lines[row] = line
        self.vertices.update(row, values)

    def add_edge(
        self,
        tail: str | None,
        head: str | None,
        values: Mapping[str, str],
        line: int,
        arrow: Arrow = Arrow.NONE,
    ) -> None:
        if tail is None or head is None:
            raise FileError(f"The edge has no {'source' if tail is None else 'target'}. Give it one.", line)
        row = len(self._arrows)
        self._ends += (self.mention(tail, line), self.mention(head, line))
        self._arrows.append(arrow)
        self.edges.lines.append(line)
        self.edges.update(row, values)

    @property
    def ids(self) -> list[str]:
        """Those of the vertices, by row."""
        return list(self._row_of)

    def graph(self, default: Arrow, *, labelled: bool = True) -> Graph:
        """`default` is the direction of edges that state none. Unless `labelled`, vertices show their ids."""
        self._note_declarations()
        labels, vertices = Labels.from_text(self._label_texts(labelled), self._job)
        weights, columns = self._edge_numbers()
        names = self.edges.take("name") or self.edges.take("label")
        ends = vertices[np.array(self._ends, np.intp)]
        graph = Graph(labels, ends, True, weights, np.array(names, object) if names else None, columns)
        graph = replace(graph, vertex_columns=self._vertex_numbers(graph, vertices))
        self.vertices.note_unused("vertices", self._notes)
        self.edges.note_unused("edges", self._notes)
        return with_arrows(graph, np.array(self._arrows, np.int8), default, self._notes)

    def _note_declarations(self) -> None:
        if not self._row_of:
            self._notes.append(EMPTY_NOTE)
        if self._repeated:
            copies = located(len(self._repeated), "vertex", self._repeated[0])
            self._notes.append(f"Merged {copies} into an earlier one with the same id.")
        if 0 < len(self._declared) < len(self._row_of):
            name, row = next(item for item in self._row_of.items() if item[1] not in self._declared)
            added = located(len(self._row_of) - len(self._declared), "vertex", self.vertices.lines[row])
            self._notes.append(f"Added {added} that only an edge names, such as {excerpt(name)}.")

    def _label_texts(self, labelled: bool) -> list[str]:
        ids = self.ids
        labels = self.vertices.take("label") if labelled else []
        # igraph numbers the vertices, and keeps what they are called in `name`.
        numbered = (name.removeprefix("n") == str(row) for row, name in enumerate(polled(ids, self._job)))
        if labelled and not labels and "name" in self.vertices.texts and all(numbered):
            labels = self.vertices.take("name")
        texts = [label or name for label, name in zip(labels, ids, strict=True)] if labels else ids
        return told_apart(texts, self._notes, self.vertices.lines)

    def _edge_numbers(self) -> tuple[Amounts | None, dict[str, Amounts]]:
        """The weights, and the other columns."""
        columns = {}
        for role in (Role.COST, Role.LOWER):
            if texts := self.edges.take(role, mostly_numeric):
                columns[role.value] = self._edge_column(texts, EDGE_NUMBERS[role])
        for name in WEIGHT_NAMES:
            texts = self.edges.take(name, bool if name == "weight" else mostly_numeric)
            if texts or name in columns:
                if name != "weight":
                    self._notes.append(f"No edge has a weight, so {name!r} is the weight.")
                return self._edge_column(texts, WEIGHT) if texts else columns[name], columns
        return self._weights_from_labels(), columns

    def _weights_from_labels(self) -> Amounts | None:
        labels = self.edges.texts.get("label", {}).values()
        if not labels or not all(is_number(label.strip()) for label in polled(labels, self._job)):
            return None
        if not self.has_drawn_labels:
            self._notes.append(
                "The numbers that label edges are their names. To weigh by them, call them weight."
            )
            return None
        self._notes.append(LABELS_NOTE)
        return self._edge_column(self.edges.take("label"), WEIGHT)

    def _edge_column(self, texts: list[str], meaning: NumberColumn) -> Amounts:
        return read_with_gaps(self.edges.cells(texts), meaning, " ", self._job, self._notes)

    def _vertex_numbers(self, graph: Graph, vertices: Array) -> dict[str, Amounts]:
        columns = {}
        for name in VERTEX_ATTRIBUTES:
            if texts := self.vertices.take(name, lambda sample: all(map(is_number, sample))):
                columns[name] = read_attribute(
                    name, self.vertices.cells(texts), vertices, graph, self._document
                )
        return columns
