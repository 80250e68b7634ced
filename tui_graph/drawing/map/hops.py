"""Breadth-first searches that ignore direction, in all components at once."""

import numpy as np

from tui_graph.base.job import Job
from tui_graph.base.native import Array, Buffer, as_buffer, compilable
from tui_graph.base.native.runner import compiled_if_large
from tui_graph.graph.graph import Graph

_UNSEEN = -1
_SLOTS_IN_A_STEP = 10  # looking at so many takes as long as one traced step, by which compiling is decided


@compilable
def _list_neighbours(ends: Buffer, free: Buffer, neighbours: Buffer) -> None:
    """`free[v]` starts at the end of v's slots, and is left at their start."""
    for arc in range(len(ends)):
        free[ends[arc]] -= 1
        neighbours[free[ends[arc]]] = ends[arc ^ 1]


@compilable
def _search(first: Buffer, neighbours: Buffer, roots: Buffer, hops: Buffer, queue: Buffer) -> None:
    """From each root in turn that is still unseen."""
    front = back = 0
    for root in roots:
        if hops[root] == _UNSEEN:
            hops[root], queue[back] = 0, root
            back += 1
        while front < back:
            v = queue[front]
            front += 1
            for slot in range(first[v], first[v + 1]):
                w = neighbours[slot]
                if hops[w] == _UNSEEN:
                    hops[w], queue[back] = hops[v] + 1, w
                    back += 1


class Searches:
    """Vertices are listed component by component: `order[starts[c] : starts[c + 1]]` is the c-th."""

    def __init__(self, graph: Graph, rounds: int, job: Job) -> None:
        count, ends = graph.vertex_count, np.ascontiguousarray(graph.ends, np.int32).ravel()
        work = rounds * (count + len(ends)) // _SLOTS_IN_A_STEP
        # A sorted star, and one for each direction, would take longer to build than all the searches.
        self._first = as_buffer(np.bincount(ends, minlength=count + 1).cumsum().astype(np.int32))
        self._neighbours = as_buffer(np.empty(len(ends), np.int32))
        compiled_if_large(_list_neighbours, work, job)(as_buffer(ends), self._first, self._neighbours)
        self._search, self._queue = compiled_if_large(_search, work, job), np.empty(count, np.int32)
        hops = self._hops_by_vertex(np.arange(count, dtype=np.int32))
        self.order = self._queue.copy()
        self.from_first = hops[self.order]
        self.starts = np.flatnonzero(self.from_first == 0)
        self.sizes = np.diff(self.starts, append=count)

    def hops_from(self, places: Array) -> Array:
        """From one place in `order` for each component, to each place."""
        hops: Array = self._hops_by_vertex(self.order[places])[self.order]
        return hops

    def farthest(self, distances: Array) -> Array:
        """In each component, the place that has the greatest."""
        if len(self.starts) == 1:
            return np.array([distances.argmax()])
        keys = distances.astype(np.int64) << 32 | np.arange(len(distances))
        places: Array = np.maximum.reduceat(keys, self.starts) & 0xFFFFFFFF
        return places

    def _hops_by_vertex(self, roots: Array) -> Array:
        hops = np.full(len(self._queue), _UNSEEN, np.int32)
        self._search(self._first, self._neighbours, *map(as_buffer, (roots, hops, self._queue)))
        return hops
