"""Removing a digraph's sources one at a time, and finding the cycle that stops that."""

import numpy as np

from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.digraphs.topological_order import ORDER
from tui_graph.base.native import Buffer, as_buffer, compilable
from tui_graph.graph.star import NO_ARC, Star, opposite
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import NO_PARENT, NUMBER, VERTEX
from tui_graph.trace.heap import Heap
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Queue, Table

INDEGREE = TableSpec("indegree", Table, NUMBER, "the edges into it from vertices that are not yet placed")
QUEUE = TableSpec("queue", Queue, VERTEX, "sources: no edge is left into them")
HEAP = TableSpec("heap", Heap, NUMBER, "sources, each with its place in vertex order")

COUNT, SOURCE, PLACE, LOWER, FREE, STUCK, WAIT = range(7)


@compilable
class _Tables:
    indegree: Table
    parent: Table
    order: Table

    def __init__(self, work: Work) -> None:
        self.indegree, self.parent = work[INDEGREE], work[PARENT]
        self.order = work[ORDER]


@compilable
class OldestFirst:
    waiting: Queue

    def __init__(self, work: Work) -> None:
        self.waiting = work[QUEUE]

    def add(self, v: int) -> None:
        self.waiting.push(v)

    def next(self) -> int:
        return self.waiting.front()


@compilable
class SmallestFirst:
    waiting: Heap

    def __init__(self, work: Work) -> None:
        self.waiting = work[HEAP]

    def add(self, v: int) -> None:
        self.waiting.offer(v, v)

    def next(self) -> int:
        return self.waiting.top()


Sources = OldestFirst | SmallestFirst


@compilable
def sort(log: Log, star: Star, counts: Buffer, tables: _Tables, sources: Sources) -> int:
    """How many vertices could be placed."""
    indegree, parent = tables.indegree, tables.parent
    log.step(COUNT, 0, 0)
    for v in range(star.vertex_count):
        indegree[v] = counts[v]
    for v in range(star.vertex_count):
        if indegree[v] == 0:
            log.step(SOURCE, 1, v)
            parent[v] = NO_PARENT
            sources.add(v)
    placed = 0
    while len(sources.waiting):
        v = sources.next()
        log.step(PLACE, 0, v)
        tables.order[placed] = sources.waiting.pop()
        placed += 1
        for slot in star.slots(v):
            arc, w = star.arc[slot], star.to[slot]
            log.step(FREE if indegree[w] == 1 else LOWER, 1, arc)
            indegree[w] -= 1
            if indegree[w] == 0:
                parent[w] = arc
                sources.add(w)
    return placed


@compilable
def find_cycle(log: Log, incoming: Star, tables: _Tables) -> int:
    """An arc on a cycle: each vertex that is left waits for another, so going back must come round."""
    indegree, parent = tables.indegree, tables.parent
    v = 0
    while indegree[v] == 0:
        v += 1
    log.step(STUCK, 0, v)
    while not parent.has(v):
        slot = incoming.first[v]
        while indegree[incoming.to[slot]] == 0:
            slot += 1
        log.step(WAIT, 1, opposite(incoming.arc[slot]))
        parent[v] = opposite(incoming.arc[slot])
        v = incoming.to[slot]
    return parent[v]


def remove_sources(work: Work, sources: Sources) -> int:
    """An arc on a cycle, or NO_ARC if every vertex is placed."""
    graph, tables = work.graph, _Tables(work)
    counts = as_buffer(np.bincount(graph.heads, minlength=graph.vertex_count))
    if work.call(sort, work.star, counts, tables, sources) == graph.vertex_count:
        return NO_ARC
    return work.call(find_cycle, graph.star(work.order, incoming=True), tables)
