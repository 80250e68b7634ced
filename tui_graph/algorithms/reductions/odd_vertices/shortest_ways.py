"""Shortest paths between the odd vertices. Dijkstra is traced elsewhere, so here it takes no steps."""

import numpy as np

from tui_graph.algorithms.common.work import Work
from tui_graph.base.native import Array, Buffer, as_array, as_buffer, compilable, new_buffer
from tui_graph.graph.star import WeightedStar
from tui_graph.trace.heap import Heap
from tui_graph.trace.log import Log, NoLog

_UNSEEN = -1


@compilable
def _search(
    _log: Log,
    star: WeightedStar,
    heap: Heap,
    source: int,
    wanted: Buffer,
    count: int,
    dist: Buffer,
    came_by: Buffer,
) -> None:
    """Until so many wanted vertices are settled."""
    dist[source] = 0
    heap.offer(source, 0)
    while len(heap):
        v = heap.pop()
        count -= wanted[v]
        for slot in star.slots(v):
            w, offer = star.to[slot], dist[v] + star.weight[slot]
            if count and (dist[w] == _UNSEEN or offer < dist[w]):
                dist[w], came_by[w] = offer, star.arc[slot]
                heap.offer(w, offer)


class ShortestWays:
    def __init__(self, work: Work) -> None:
        count = work.graph.vertex_count
        self._work, self._search, self._star = work, work.for_many_calls(_search), work.weighted_star()
        self._heap = Heap(NoLog(), 0, count, work.sum_type)
        self._dist, self._came_by = new_buffer(count, work.sum_type), new_buffer(count)

    def lengths(self, source: int, targets: Array) -> Array:
        self._work.job.check()
        wanted = np.zeros(len(self._dist), np.uint8)
        wanted[targets], as_array(self._dist)[:] = 1, _UNSEEN
        self._search(
            self._star, self._heap, source, as_buffer(wanted), len(targets), self._dist, self._came_by
        )
        return np.asarray(as_array(self._dist)[targets])

    def arcs(self, source: int, target: int) -> list[int]:
        self.lengths(source, np.array([target]))
        arcs = []
        while target != source:
            arcs.append(self._came_by[target])
            target = self._work.graph.arc_ends(arcs[-1])[0]
        return arcs[::-1]
