"""Yen's way to list walks shortest first: each one that is listed is left at every vertex in turn."""

from bisect import insort
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from tui_graph.algorithms.common.answer_values import Path
from tui_graph.algorithms.common.search_tree import tree_path_arcs
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.dependencies.path_tree import PathTree
from tui_graph.base.native import as_array
from tui_graph.graph.graph import Graph
from tui_graph.trace.domains import NO_PARENT

MOST_LISTED = 1_000_000


class Walk(NamedTuple):
    """The shortest of those that share its first `fork` arcs, and then go to none of the barred vertices."""

    length: int
    start: int
    arcs: list[int]
    fork: int = 0
    barred: tuple[int, ...] = ()

    @property
    def path(self) -> Path:
        return Path(self.start, np.array(self.arcs, np.intp))


class Detour(NamedTuple):
    """Where a walk is left."""

    fork: int
    vertex: int
    barred: tuple[int, ...] = ()

    def walk(self, work: Work, length: int, last_arc: int) -> Walk:
        """That which the search tree now has."""
        start, arcs = tree_path_arcs(work, work.graph.arc_ends(last_arc)[0])
        return Walk(length, start, [*arcs, last_arc], self.fork, self.barred)


class Shortlist:
    """The shortest walks that are known and not yet listed: as many as can still be wanted."""

    def __init__(self, wanted: int) -> None:
        self._wanted, self.walks = wanted, list[Walk]()

    @property
    def to_beat(self) -> int | None:
        """The length that a further walk must be under, if the list is full."""
        return self.walks[-1].length if self.walks and len(self.walks) == self._wanted else None

    def add(self, walk: Walk) -> None:
        insort(self.walks, walk, key=lambda one: one.length)
        del self.walks[self._wanted :]

    def take(self) -> Walk:
        self._wanted -= 1
        return self.walks.pop(0)

    def can_gain_from(self, walk: Walk) -> bool:
        """No detour from a walk is shorter than it."""
        return self._wanted > 0 and (self.to_beat is None or self.to_beat > walk.length)


def retrace(work: Work, tree: PathTree, walk: Walk, *, weighted: bool) -> None:
    """Put a walk into an empty tree."""
    graph = work.graph
    tree.reach(walk.start, 0, NO_PARENT)
    for arc in walk.arcs:
        v, w = graph.arc_ends(arc)
        if w != walk.start:
            tree.reach(w, tree.dist[v] + (int(graph.weights.units[arc >> 1]) if weighted else 1), arc)


def detours(work: Work, tree: PathTree, walk: Walk, shortlist: Shortlist) -> Iterator[Detour]:
    """From its last vertex to its fork. While each is in hand, the arcs that it must not take are barred."""
    star, barred = work.star, as_array(tree.barred)
    for at in range(len(walk.arcs) - 1, walk.fork - 1, -1):
        if not shortlist.can_gain_from(walk):
            return
        v, w = work.graph.arc_ends(walk.arcs[at])
        avoided, slots = (w, *(walk.barred if at == walk.fork else ())), star.slots(v)
        if len(slots) > len(avoided):
            own = slice(slots.start, slots.stop)
            edges = as_array(star.arc)[own][[to in avoided for to in as_array(star.to)[own].tolist()]] >> 1
            barred[edges] = True
            yield Detour(at, v, avoided)
            barred[edges] = False


def parallel_remark(graph: Graph, walks: list[Walk]) -> str:
    """A sentence to follow a count of these walks, if one of their edges has a parallel one."""
    taken = np.unique(np.fromiter((arc >> 1 for walk in walks for arc in walk.arcs), np.intp))
    is_touched = np.zeros(graph.vertex_count, np.bool_)
    is_touched[graph.ends[taken]] = True
    near = np.flatnonzero(is_touched[graph.tails] & is_touched[graph.heads])
    ends = graph.ends[near] if graph.directed else np.sort(graph.ends[near], axis=1)
    pairs = ends[:, 0].astype(np.int64) * graph.vertex_count + ends[:, 1]
    taken_pairs = np.unique(pairs[np.searchsorted(near, taken)])
    has_parallel = np.isin(pairs, taken_pairs).sum() > len(taken_pairs)
    return " Parallel edges count as one." if has_parallel else ""
