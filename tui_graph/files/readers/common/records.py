"""Building a graph from vertices and edges that each carry named attributes."""

from array import array
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from tui_graph.base.job import polled
from tui_graph.base.native import Array
from tui_graph.base.text.words import some_of
from tui_graph.files.attributes.direction import with_arrows
from tui_graph.files.attributes.vertex_attributes import VERTEX_ATTRIBUTES, read_attribute
from tui_graph.files.errors import EMPTY_NOTE, FileError, excerpt, located
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.readers.common.attributes import BOOKKEEPING, Attributes
from tui_graph.files.readers.common.runs import Column, in_turns, looked_up, rows_of
from tui_graph.files.tables.column_names import WEIGHT_NAMES, ColumnRole
from tui_graph.files.tables.dialect import Arrow
from tui_graph.files.tables.label_columns import distinct_labels
from tui_graph.files.tables.number_columns import (
    EDGE_NUMBERS,
    WEIGHT,
    NumberColumn,
    read_with_gaps,
)
from tui_graph.files.tables.numerals import is_number, mostly_numeric
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels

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

_MOST_NAMED = 30


class Records:
    """Takes vertices and edges in any order. The names of attributes must be in lower case.

    Only a name that would then be the same as another keeps its spelling: see `in_lower_case`.
    """

    def __init__(self, file: InputFile) -> None:
        self._weight = file.options.weight
        self.vertices = Attributes(_VERTEX_NAMES)
        self.edges = Attributes(_EDGE_NAMES, self._weight and self._weight.lower())
        self.never_weights: frozenset[str] = frozenset()  # numbers that say only how to draw an edge
        self.has_drawn_labels = False  # in an editor, a label is the only place to type an edge's weight
        self._weighed_by_labels = False
        self._file, self._job, self._notes = file, file.job, file.notes
        self._row_of: dict[str, int] = {}
        self._declared: set[int] = set()
        self._repeated: list[int] = []  # lines
        self._ends = array("i")
        self._arrows = bytearray()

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
        self._ends.append(self.mention(tail, line))
        self._ends.append(self.mention(head, line))
        self._arrows.append(arrow)
        self.edges.lines.append(line)
        self.edges.update(row, values)

    def add_vertices(self, ids: Sequence[str], columns: Mapping[str, Column], lines: list[int]) -> None:
        """As `add_vertex` for each."""
        start = len(self._row_of)
        rows = dict(zip(ids, range(start, start + len(ids)), strict=True))
        if len(rows) == len(ids) and self._row_of.keys().isdisjoint(ids):
            self._row_of |= rows
            self._declared.update(rows.values())
            self.vertices.extend(columns, lines)
            return
        for vertex in zip(ids, rows_of(columns.items(), len(ids)), lines, strict=True):
            self.add_vertex(*vertex)

    def mention_ends(self, tails: Sequence[str], heads: Sequence[str], lines: list[int]) -> Array:
        """As `mention` for each tail and head in turns."""
        ends = in_turns(tails, heads)
        try:
            rows = looked_up(ends, self._row_of)
        except KeyError:
            rows = [self.mention(end, lines[at // 2]) for at, end in enumerate(ends)]
        return np.fromiter(rows, np.intc, len(ends))

    def add_edges(
        self, ends: Array, columns: Mapping[str, Column], lines: list[int], arrow: Arrow = Arrow.NONE
    ) -> None:
        """As `add_edge` for each, given the rows of their tails and heads in turns."""
        self._ends.frombytes(ends.tobytes())
        self._arrows += bytes([arrow]) * len(lines)
        self.edges.extend(columns, lines)

    @property
    def ids(self) -> list[str]:
        """Those of the vertices, by row."""
        return list(self._row_of)

    def redirect(self, meant: Callable[[str], str | None]) -> None:
        """Let each end that names no declared vertex be the declared one that it means, if there is one."""
        if len(self._declared) == len(self._row_of):
            return
        others = (item for item in polled(self._row_of.items(), self._job) if item[1] not in self._declared)
        moved = {row: self._row_of[other] for name, row in others if (other := meant(name)) is not None}
        kept = {name: row for name, row in self._row_of.items() if row not in moved}
        new = {row: at for at, row in enumerate(kept.values())}
        self._row_of = {name: new[row] for name, row in kept.items()}
        self._declared = {new[row] for row in self._declared}
        self._ends = array("i", (new[moved.get(row, row)] for row in polled(self._ends, self._job)))
        self.vertices.lines = [self.vertices.lines[row] for row in new]
        for name, texts in self.vertices.texts.items():
            self.vertices.texts[name] = {new[row]: text for row, text in texts.items()}

    @property
    def declared_ids(self) -> list[str]:
        return [name for name, row in self._row_of.items() if row in self._declared]

    def note_labels_as_weights(self, *, alone: bool) -> None:
        """For a reader that has made weights of labels: of all the weights if `alone`, else of some."""
        self._weighed_by_labels = alone
        if not alone:
            self._notes.append(LABELS_NOTE)

    def graph(self, default: Arrow, *, labelled: bool = True) -> Graph:
        """`default` is the direction of edges that state none. Unless `labelled`, vertices show their ids."""
        self._note_declarations()
        labels, vertices = Labels.from_text(self._label_texts(labelled), self._job)
        weights, columns = self._edge_numbers()
        names = self.edges.take("name") or self.edges.take("label")
        ends = vertices[np.array(self._ends, np.intc)]
        graph = Graph(labels, ends, True, weights, np.array(names, object) if names else None, columns)
        graph = replace(graph, vertex_columns=self._vertex_numbers(graph, vertices))
        self.vertices.note_unused("vertices", self._notes)
        self.edges.note_unused("edges", self._notes)
        return with_arrows(graph, np.frombuffer(bytes(self._arrows), np.int8), default, self._notes)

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
        return distinct_labels(texts, self._notes, self.vertices.lines)

    def _edge_numbers(self) -> tuple[Amounts | None, dict[str, Amounts]]:
        """The weights, and the other columns."""
        chosen = None if self._weight is None else self._spelling_of(self._weight)
        columns, taken = {}, {}
        for role in (ColumnRole.COST, ColumnRole.LOWER):
            if texts := self.edges.take(role, mostly_numeric):
                columns[role.value], taken[role.value] = self._edge_column(texts, EDGE_NUMBERS[role]), texts
        if chosen is not None:
            return self._edge_column(taken.get(chosen) or self.edges.take(chosen), WEIGHT), columns
        for name in WEIGHT_NAMES:
            texts = self.edges.take(name, bool if name == "weight" else mostly_numeric)
            if texts or name in columns:
                self._note_weight("label" if self._weighed_by_labels else name)
                return self._edge_column(texts, WEIGHT) if texts else columns[name], columns
        return self._weights_from_labels(), columns

    def _spelling_of(self, wanted: str) -> str:
        """The name of the edges' attribute that a person means."""
        names = list(self.edges.samples()) if self.edges.lines else []
        for name in (wanted, wanted.lower(), *names):
            if name.lower() == wanted.lower() and name in names:
                return name
        others = [excerpt(name) for name in names if name not in BOOKKEEPING]
        choices = some_of(others, _MOST_NAMED, last="or")
        advice = f"Give --weight {choices}." if others else "They have none: leave out --weight."
        raise FileError(f"The edges have no attribute {excerpt(wanted)}. {advice}")

    def _note_weight(self, name: str | None) -> None:
        """Say which attribute is the weight, unless that is plain, and which others could be."""
        barred = {*BOOKKEEPING, *self.never_weights, "name"} | (set() if name else {"label"})
        samples = self.edges.samples().items()
        others = [excerpt(other) for other, texts in samples if other not in barred and mostly_numeric(texts)]
        if name is None:
            said = "The edges have no weights." * bool(others)
        elif name == "weight":
            said = "The weight is the attribute 'weight'." * bool(others)
        else:
            said = LABELS_NOTE if name == "label" else f"No edge has a weight, so {name!r} is the weight."
        if others:
            said += (
                f" There are numbers in {some_of(others)}{' too' * bool(name)}, and --weight NAME chooses."
            )
        if said and self.edges.lines:
            self._notes.append(said)

    def _weights_from_labels(self) -> Amounts | None:
        labels = self.edges.texts.get("label", {}).values()
        if labels and all(is_number(label.strip()) for label in polled(labels, self._job)):
            if self.has_drawn_labels:
                weights = self._edge_column(self.edges.take("label"), WEIGHT)
                self._note_weight("label")
                return weights
            self._notes.append("The numbers that label edges are their names. --weight label weighs by them.")
        self._note_weight(None)
        return None

    def _edge_column(self, texts: list[str], meaning: NumberColumn) -> Amounts:
        return read_with_gaps(self.edges.cells(texts), meaning, " ", self._job, self._notes)

    def _vertex_numbers(self, graph: Graph, vertices: Array) -> dict[str, Amounts]:
        columns = {}
        for name in VERTEX_ATTRIBUTES:
            if texts := self.vertices.take(name, lambda sample: all(map(is_number, sample))):
                columns[name] = read_attribute(name, self.vertices.cells(texts), vertices, graph, self._file)
        return columns
