"""The part of a graph that a picture shows."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from tui_graph.base.native import Array, as_array
from tui_graph.base.text.printable import width
from tui_graph.drawing.overlay import Overlaid
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import edge_of

MOST_EDGES = 120
MOST_PARALLEL = 3
_LONGEST_WEIGHT = 12


class DrawnEdge(NamedTuple):
    """An edge, with its ends as indexes into the drawn vertices."""

    number: int
    tail: int
    head: int


class WantedPart(NamedTuple):
    """Such as a result, to be drawn by itself if the whole graph cannot be."""

    name: str
    vertices: tuple[int, ...]
    edges: tuple[int, ...]


@dataclass(frozen=True, eq=False)
class DrawnGraph:
    graph: Graph
    vertices: tuple[int, ...]
    counts: Array  # counts[i, j]: the edges from the i-th vertex to the j-th that the layout should heed
    edges: tuple[DrawnEdge, ...]  # the edges that are drawn
    name: str = ""  # if it is a wanted part

    @property
    def size(self) -> int:
        return len(self.vertices)

    @property
    def partial(self) -> bool:
        return self.size < self.graph.vertex_count

    @cached_property
    def labels(self) -> list[str]:
        return list(map(self.graph.labels.shown, self.vertices))

    @cached_property
    def lines(self) -> Array:
        """How many lines join each two vertices, whichever way they point."""
        lines: Array = np.minimum(self.counts, MOST_PARALLEL)
        return lines + lines.T - np.diag(lines.diagonal()) if self.graph.directed else lines

    @cached_property
    def adjacent(self) -> Array:
        adjacent: Array = (self.lines > 0) & ~np.eye(self.size, dtype=np.bool_)
        return adjacent

    @cached_property
    def hops(self) -> Array:
        """Distances, ignoring weights and direction. They are infinite between components."""
        hops = np.where(self.adjacent, 1, np.inf)
        np.fill_diagonal(hops, 0)
        for via in range(self.size):
            np.minimum(hops, hops[:, via, None] + hops[via], out=hops)
        return hops

    @cached_property
    def has_hidden_edges(self) -> list[bool]:
        """Whether each vertex has edges that are not drawn."""
        drawn_degrees = [0] * self.size
        for _, tail, head in self.edges:
            drawn_degrees[tail] += 1
            drawn_degrees[head] += self.graph.directed or head != tail
        stars = {self.graph.star(), self.graph.star(incoming=True)}
        degrees = (sum(len(star.slots(vertex)) for star in stars) for vertex in self.vertices)
        return [degree > shown for degree, shown in zip(degrees, drawn_degrees, strict=True)]

    def widths(self, names: Sequence[str]) -> Array:
        """The cells that the vertices take under these names, with brackets and any mark of more edges."""
        return np.array([width(name) + 2 for name in names], np.int64) + self.has_hidden_edges


def weight_width(graph: Graph) -> int:
    """The cells to allow for a weight."""
    if isinstance(graph, Overlaid):
        return min(len(graph.widest), _LONGEST_WEIGHT)
    return min(graph.weights.text_width, _LONGEST_WEIGHT) if graph.weighted else 0


def whole_graph(graph: Graph, wanted_arc: int | None = None) -> DrawnGraph:
    vertices = tuple(range(graph.vertex_count))
    counts, edges = edges_among(graph, vertices)
    # Thinning by the difference between the ends leaves every vertex some of its edges.
    if len(edges) > MOST_EDGES:
        edges = sorted(edges, key=lambda edge: abs(edge.tail - edge.head))
        edges = spanning_first(edges, len(vertices))[:MOST_EDGES]
    return DrawnGraph(graph, vertices, counts, including_arc(graph, vertices, edges, wanted_arc))


def only_part(graph: Graph, part: WantedPart) -> DrawnGraph:
    edges = tuple(_drawn_edge(graph, part.vertices, edge) for edge in part.edges)
    return with_only_edges(graph, part.vertices, edges, part.name)


def with_only_edges(
    graph: Graph, vertices: Sequence[int], edges: tuple[DrawnEdge, ...], name: str = ""
) -> DrawnGraph:
    """The layout is to heed no others."""
    counts = np.zeros((len(vertices), len(vertices)), np.int64)
    for _, tail, head in edges:
        counts[tail, head] += 1
        counts[head, tail] += not graph.directed and tail != head
    return DrawnGraph(graph, tuple(vertices), counts, edges, name)


def _drawn_edge(graph: Graph, vertices: Sequence[int], edge: int) -> DrawnEdge:
    ends = [vertices.index(end) for end in graph.arc_ends(2 * edge)]
    tail, head = ends if graph.directed else sorted(ends)
    return DrawnEdge(edge, tail, head)


def edges_among(graph: Graph, vertices: Sequence[int]) -> tuple[Array, list[DrawnEdge]]:
    """How many edges join each two of these vertices, and the first few of each, found by bisection."""
    star = graph.star()
    neighbours = as_array(star.to)
    sought = np.array(vertices, neighbours.dtype)
    counts = np.zeros((len(vertices), len(vertices)), np.int64)
    edges = []
    for tail, vertex in enumerate(vertices):
        slots = star.slots(vertex)
        row = neighbours[slots.start : slots.stop]
        firsts = row.searchsorted(sought)
        counts[tail] = row.searchsorted(sought, "right") - firsts
        for head in np.flatnonzero(counts[tail]).tolist():
            if graph.directed or tail <= head:
                bundle = slots[firsts[head] :][: min(counts[tail, head], MOST_PARALLEL)]
                edges += [DrawnEdge(edge_of(star.arc[slot]), tail, head) for slot in bundle]
    return counts, edges


def spanning_first(edges: Sequence[DrawnEdge], size: int) -> list[DrawnEdge]:
    """The edges, led by a spanning forest and ending with repeats, so that a prefix keeps the shape."""
    tree_of = list(range(size))
    seen = set()
    ranks = {}
    for edge in edges:
        ends = edge.tail, edge.head
        old, new = tree_of[edge.tail], tree_of[edge.head]
        ranks[edge] = (old == new) + (ends in seen)
        seen.add(ends)
        if old != new:
            tree_of = [new if tree == old else tree for tree in tree_of]
    return sorted(edges, key=ranks.__getitem__)


def including_arc(
    graph: Graph, vertices: Sequence[int], edges: list[DrawnEdge], arc: int | None
) -> tuple[DrawnEdge, ...]:
    """The edges, with this arc's edge among them if both its ends are drawn."""
    edges = sorted(edges)
    if arc is not None and set(graph.arc_ends(arc)) <= set(vertices):
        wanted = _drawn_edge(graph, vertices, edge_of(arc))
        if wanted not in edges:
            # It takes the place of a parallel edge if there is one, so that nothing else moves.
            parallel = [index for index, edge in enumerate(edges) if edge[1:] == wanted[1:]]
            place = parallel[-1] if parallel else len(edges)
            edges[place : place + 1] = [wanted]
    return tuple(edges)
