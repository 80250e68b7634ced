"""The graph: its vertices, its edges and their numbers, and where it came from."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from tui_graph.base.native import Array, Buffer, as_array, as_buffer
from tui_graph.base.text.words import counted
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.labels import Labels
from tui_graph.graph.star import Order, Star, build_star, edge_of, opposite

Derived = TypeVar("Derived")

PYTHON_PACKAGE = "python-package"  # the format in which each arc is named for its file and line


@dataclass(frozen=True, eq=False)
class TypedFormulas:
    """K-formulas as a file has them, with the graph that they gave, by which a later change can be told."""

    labels: Labels
    ends: Array
    vertices: Array  # the arrays of `storage.formulas.formulas.Formulas`
    stars: Array
    arcs: Array


@dataclass(frozen=True)
class Origin:
    """Where a graph came from."""

    name: str = "graph"
    format: str = "edge-list"
    states_direction: bool = True
    formulas: TypedFormulas | None = field(default=None, compare=False, repr=False)


@dataclass(frozen=True, eq=False, repr=False)
class Graph:
    """An immutable multigraph. Vertices are numbered in vertex order, and edges in file order.

    `directed`, `weighted`, `vertex_count`, `edge_count` and `notes` are public; the rest is internal.
    """

    labels: Labels
    ends: Array  # int32, a row (from, to) for each edge
    directed: bool = True
    written_weights: Amounts | None = None
    edge_names: Array | None = None  # of str
    edge_columns: Mapping[str, Amounts] = field(default_factory=dict)  # cost, lower
    # A table's columns of numbers that have no role, by their names. Only an option that names one reads it.
    spare_columns: Mapping[str, Amounts] = field(default_factory=dict)
    vertex_columns: Mapping[str, Amounts] = field(default_factory=dict)  # x, y, duration, supply, capacity
    # In a file that mixes arcs and undirected edges: which arcs were added as the way back along an edge.
    added_arcs: Array | None = None
    # For saving an edited graph: each edge's number in the text that it was read from, or -1 if it is new.
    file_edge_numbers: Array | None = None
    terminals: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # a file's own source and target
    origin: Origin = field(default_factory=Origin)
    notes: tuple[str, ...] = ()
    _derived: dict[Hashable, Any] = field(default_factory=dict, init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "ends", np.ascontiguousarray(self.ends, np.int32).reshape(-1, 2))
        self.ends.flags.writeable = False

    def __repr__(self) -> str:
        return f"<Graph: {', '.join(self.description)}>"

    @property
    def vertex_count(self) -> int:
        return len(self.labels)

    @property
    def edge_count(self) -> int:
        return len(self.ends)

    @property
    def weighted(self) -> bool:
        return self.written_weights is not None

    @property
    def description(self) -> tuple[str, str, str]:
        direction = "directed" if self.directed else "undirected"
        return direction, counted(self.vertex_count, "vertex"), counted(self.edge_count, "edge")

    @property
    def tails(self) -> Array:
        return self.ends[:, 0]

    @property
    def heads(self) -> Array:
        return self.ends[:, 1]

    @cached_property
    def weights(self) -> Amounts:
        """Each edge's weight, a missing one being 1."""
        if self.written_weights is None:
            return Amounts(np.broadcast_to(np.int64(1), self.edge_count))
        return self.written_weights

    @cached_property
    def edge_separator(self) -> str:
        """What stands between the ends of an edge in words: a dash, if the labels are short."""
        return "-" if self.labels.are_short else self._wide_separator

    @cached_property
    def data_separator(self) -> str:
        """The same in lines that programs read: a dash, unless a label holds one too."""
        return self._wide_separator if self.labels.have_a_dash else "-"

    @property
    def _wide_separator(self) -> str:
        return " → " if self.directed else " – "

    def arc_ends(self, arc: int) -> tuple[int, int]:
        return self.ends.item(arc), self.ends.item(opposite(arc))

    def arc_text(self, arc: int) -> str:
        return self.edge_separator.join(map(self.labels.shown, self.arc_ends(arc)))

    def weight_text(self, edge: int) -> str:
        return self.weights.text_at(edge)

    def star(self, order: Order = Order.SORTED, *, incoming: bool = False) -> Star:
        incoming = incoming and self.directed
        return self.derived(
            ("star", order, incoming),
            lambda: build_star(
                self.vertex_count, self.ends, order, directed=self.directed, incoming=incoming
            ),
        )

    def stored(self, arc: int) -> int:
        """The arc by which out-stars know this one: in a digraph, the edge as written."""
        return arc & ~1 if self.directed else arc

    def find_slot(self, star: Star, arc: int) -> tuple[int, int] | None:
        """The vertex and the slot at which a star holds an arc, or else its opposite."""
        for candidate in (arc, opposite(arc)):
            vertex = self.ends.item(candidate)
            slots = star.slots(vertex)
            if len(found := np.flatnonzero(as_array(star.arc)[slots.start : slots.stop] == candidate)):
                return vertex, slots[found[0]]
        return None

    def slot_weights(self, star: Star) -> Buffer:
        """The weights laid out like a star's slots, where a scan finds them side by side."""
        edges: Any = as_array(star.arc)
        return self.derived(("weights", star), lambda: as_buffer(self.weights.units[edge_of(edges)]))

    def derived(self, key: Hashable, build: Callable[[], Derived]) -> Derived:
        """Something that depends on this graph alone, built once."""
        if key not in self._derived:
            self._derived[key] = build()
        value: Derived = self._derived[key]
        return value

    def with_file_edge_numbers(self) -> "Graph":
        """With each edge knowing its present number through any later changes."""
        return replace(self, file_edge_numbers=np.arange(self.edge_count, dtype=np.int32))

    def with_notes(self, *notes: str) -> "Graph":
        return replace(self, notes=(*self.notes, *notes))

    def with_edges(self, kept: Array) -> "Graph":
        """The graph with only these edges, given as numbers or as a mask."""
        return replace(
            self,
            ends=self.ends[kept],
            written_weights=None if self.written_weights is None else self.written_weights.take(kept),
            edge_names=None if self.edge_names is None else self.edge_names[kept],
            edge_columns={name: column.take(kept) for name, column in self.edge_columns.items()},
            spare_columns={name: column.take(kept) for name, column in self.spare_columns.items()},
            added_arcs=None if self.added_arcs is None else self.added_arcs[kept],
            file_edge_numbers=None if self.file_edge_numbers is None else self.file_edge_numbers[kept],
        )
