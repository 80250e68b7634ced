"""Dijkstra's search once for each vertex: backward to it as a target, or forward from it as a source.

A backward search gives a whole column of `next` as one tree. Forward searches give rows, which agree with
each other only because all break ties alike, by the earlier vertex. If they did not, following `next`
could go round a cycle of weight 0 for ever.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any, Protocol

import numpy as np

from tui_graph.algorithms.all_pairs import reweighting
from tui_graph.algorithms.all_pairs.matrices import Matrices, MatricesByRow
from tui_graph.algorithms.common.algorithm import Algorithm
from tui_graph.algorithms.common.parameters import Choice
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.base.native import Buffer, as_buffer, compilable
from tui_graph.graph.star import WeightedStar
from tui_graph.trace.declarations import TableSpec, variable
from tui_graph.trace.domains import AMOUNT, NO_PARENT, VERTEX
from tui_graph.trace.heap import Heap
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Recorded, Table

START, SETTLE, REACH, IMPROVE, KEEP, OWN_KINDS = range(reweighting.OWN_KINDS, reweighting.OWN_KINDS + 6)

SEARCH = Choice(
    "search",
    "Backward searches toward each target and fills a column; forward searches from each source and fills "
    "a row, as textbooks do.",
    ("backward", "forward"),
)


@dataclass(frozen=True)
class Direction:
    """Which way the searches go, and their tables."""

    is_forward: bool
    root: TableSpec[Table]
    dist: TableSpec[Table]
    heap: TableSpec[Heap]

    @property
    def tables(self) -> tuple[TableSpec[Recorded], ...]:
        return self.root, self.dist, PARENT, self.heap

    def matrices(self, work: Work) -> Matrices:
        return MatricesByRow(work) if self.is_forward else Matrices(work)


BACKWARD = Direction(
    False,
    variable("t", "the vertex to which paths are now sought", VERTEX),
    TableSpec("dist", Table, AMOUNT, "the length of the shortest path to t found so far"),
    TableSpec("heap", Heap, AMOUNT, "reached and not yet settled, nearest to t first"),
)
FORWARD = Direction(
    True,
    variable("s", "the vertex from which paths are now sought", VERTEX),
    replace(BACKWARD.dist, meaning="the length of the shortest path from s found so far"),
    replace(BACKWARD.heap, meaning="reached and not yet settled, nearest to s first"),
)


def in_either_direction(declare: Callable[[Direction], Algorithm]) -> Algorithm:
    def variant(given: Mapping[str, Any]) -> Algorithm:
        return forward if given.get(SEARCH.name) == "forward" else backward

    backward, forward = (
        replace(declare(direction), parameters=(SEARCH,), variant=variant)
        for direction in (BACKWARD, FORWARD)
    )
    return backward


class PathStore(Protocol):
    def store(self, v: int, root: int, length: int, parent_arc: int) -> None:
        """Take note of the shortest path between v and the root of the search."""


@compilable
class _Paths:
    """One search's shortest paths so far, by weights that the potentials have made 0 or more."""

    star: WeightedStar
    potential: Buffer  # negated for a backward search, which meets each arc's ends in the other order
    root: Table
    dist: Table
    parent: Table
    heap: Heap

    def __init__(self, work: Work, direction: Direction, potential: TableSpec[Table] | None) -> None:
        self.star = work.weighted_star(incoming=not direction.is_forward)
        values = work.final(potential) if potential else np.zeros_like(work.final(direction.dist))
        self.potential = as_buffer(values if direction.is_forward else -values)
        self.root, self.dist, self.heap = work[direction.root], work[direction.dist], work[direction.heap]
        self.parent = work[PARENT]

    def restart_at(self, root: int) -> None:
        self.root[0] = root
        for v in range(self.star.vertex_count):
            if v != root and self.parent.has(v):
                self.dist.clear(v)
                self.parent.clear(v)
        self.dist[root], self.parent[root] = 0, NO_PARENT
        self.heap.offer(root, 0)

    def true_length(self, v: int, root: int) -> int:
        """By the graph's own weights."""
        return self.dist[v] + self.potential[v] - self.potential[root]

    def relax(self, log: Log, v: int, slot: int) -> None:
        star, dist = self.star, self.dist
        arc, w = star.arc[slot], star.to[slot]
        through_v = dist[v] + star.weight[slot] + self.potential[v] - self.potential[w]
        if not dist.has(w) or through_v < dist[w]:
            log.step(IMPROVE if dist.has(w) else REACH, 2, arc)
            dist[w], self.parent[w] = through_v, arc
            self.heap.offer(w, through_v)
        else:
            log.step(KEEP, 2, arc)


@compilable
def _search(log: Log, paths: _Paths, roots: Buffer, found: PathStore, start_kind: int) -> None:
    for root in roots:
        log.step(start_kind, 0, root)
        paths.restart_at(root)
        while len(paths.heap):
            log.step(SETTLE, 1, paths.heap.top())
            v = paths.heap.pop()
            found.store(v, root, paths.true_length(v, root), paths.parent[v])
            for slot in paths.star.slots(v):
                paths.relax(log, v, slot)


def search_each(
    work: Work,
    direction: Direction,
    roots: Buffer,
    found: PathStore,
    potential: TableSpec[Table] | None = None,
    start_kind: int = START,
) -> None:
    work.call(_search, _Paths(work, direction, potential), roots, found, start_kind)
