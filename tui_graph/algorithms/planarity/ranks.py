"""The first search: it directs tree edges down and back edges up, and ranks them from outer to inner."""

import numpy as np

from tui_graph.algorithms.common.depth_first import DfsVisitor, depth_first_search
from tui_graph.algorithms.common.depth_first_steps import BACK
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.connectivity.low_points import LOW
from tui_graph.algorithms.planarity.tables import LOW2, NONE, OUT, OUT_START, RANK, RANKING, SEARCH_TABLES
from tui_graph.base.native import Array, Buffer, as_array, as_buffer, compilable, new_buffer
from tui_graph.graph.sorting import running_starts
from tui_graph.graph.star import Star, edge_of
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Table


@compilable
class _Ranks(DfsVisitor):
    low: Table
    low2: Table
    rank: Table
    outward: Buffer  # outward[e]: the arc of an edge that the search follows. A self-loop has none.

    def __init__(self, work: Work) -> None:
        super().__init__(work, SEARCH_TABLES, indent=1)
        self.low, self.low2, self.rank = work[LOW], work[LOW2], work[RANK]
        self.outward = new_buffer(work.graph.edge_count, fill=NONE)

    def enter(self, v: int) -> None:
        self.low[v] = self.pre[v]
        self.low2[v] = self.pre[v]

    def other_edge(self, v: int, w: int, arc: int, kind: int) -> None:
        if kind == BACK and w != v:
            self.outward[edge_of(arc)] = arc
            self.rank[edge_of(arc)] = 2 * self.pre[w]
            self.offer(v, self.pre[w])

    def after_child(self, v: int, w: int, arc: int) -> None:
        self.outward[edge_of(arc)] = arc
        self.rank[edge_of(arc)] = 2 * self.low[w] + (self.low2[w] < self.pre[v])
        self.offer(v, self.low[w])
        self.offer(v, self.low2[w])

    def offer(self, v: int, reached: int) -> None:
        if reached < self.low[v]:
            self.low2[v] = self.low[v]
            self.low[v] = reached
        elif self.low[v] < reached < self.low2[v]:
            self.low2[v] = reached


@compilable
def _fill_buckets(_log: Log, items: Buffer, keys: Buffer, starts: Buffer, placed: Buffer) -> None:
    for at in range(len(items)):
        placed[starts[keys[at]]] = items[at]
        starts[keys[at]] += 1


def _bucket_sorted(work: Work, items: Array, keys: Array) -> Array:
    """Stable, and in linear time."""
    placed, starts = np.empty_like(items), running_starts(keys, int(keys.max(initial=0)) + 1)
    work.call(_fill_buckets, as_buffer(items), as_buffer(keys), as_buffer(starts), as_buffer(placed))
    return placed


def ranked_star(work: Work) -> Star:
    """The edges out of each vertex by rank. Those of equal rank stay in neighbour order."""
    graph, ranks = work.graph, _Ranks(work)
    work.log.step(RANKING, 0, 0)
    work.call(depth_first_search, ranks, work.every_vertex())
    arcs = as_array(work.star.arc)
    arcs = arcs[as_array(ranks.outward)[arcs >> 1] == arcs]
    arcs = _bucket_sorted(work, arcs, work.final(RANK)[arcs >> 1])
    tails = graph.ends.take(arcs)
    arcs, first = _bucket_sorted(work, arcs, tails), running_starts(tails, graph.vertex_count)
    work[OUT_START].fix(first)
    work[OUT].fix(arcs)
    return Star(graph.vertex_count, True, *map(as_buffer, (first, graph.ends.take(arcs ^ 1), arcs)))
