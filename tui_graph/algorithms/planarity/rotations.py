"""The third search: from the edges' sides to the circular order round each vertex."""

import numpy as np

from tui_graph.algorithms.common.answer_values import Groups
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.planarity.smoothing import distinct_edges
from tui_graph.algorithms.planarity.tables import (
    ARRANGE,
    EMBEDDING,
    FLIP,
    FOLLOWING,
    LEFT,
    NONE,
    PLACE,
    RIGHT,
    SEARCH_TABLES,
    SIDE,
    SIDE_FOUND,
    TIE,
)
from tui_graph.base.native import Buffer, as_array, as_buffer, compilable, new_buffer
from tui_graph.graph.sorting import running_starts
from tui_graph.graph.star import Star, edge_of, opposite
from tui_graph.trace.domains import NO_PARENT
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Table


@compilable
class _Rotations:
    """The arcs round v are a linked list, which starts from the entry `heads + v` of `following`."""

    ranked: Star
    ends: Buffer  # ends[arc]: where it starts
    heads: int
    parent: Table
    tie: Table
    flip: Table
    side: Table
    following: Table
    is_outward: Buffer  # by arc
    at: Buffer  # at[v]: the entry of v's list that the search has come to
    before: Buffer  # before[v]: the entry that was then ahead of it
    waiting: Buffer  # arcs whose sides follow from one another

    def __init__(self, work: Work, ranked: Star) -> None:
        graph = work.graph
        self.ranked, self.ends, self.heads = ranked, as_buffer(graph.ends.flatten()), 2 * graph.edge_count
        self.parent, self.tie, self.flip = work[SEARCH_TABLES.parent], work[TIE], work[FLIP]
        self.side, self.following = work[SIDE], work[FOLLOWING]
        self.is_outward, self.waiting = new_buffer(self.heads, np.uint8), new_buffer(graph.edge_count)
        as_array(self.is_outward)[as_array(ranked.arc)] = True
        self.at, self.before = new_buffer(graph.vertex_count), new_buffer(graph.vertex_count)

    def after(self, entry: int) -> int:
        return self.following[entry] if self.following.has(entry) else NONE

    def insert(self, arc: int, entry: int) -> None:
        if self.following.has(entry):
            self.following[arc] = self.following[entry]
        self.following[entry] = arc

    def arrange(self, v: int) -> None:
        """The edge to the parent, then those on the left by falling rank, then the others by rising rank."""
        head = last = self.heads + v
        for slot in self.ranked.slots(v):
            arc = self.ranked.arc[slot]
            goes_last = self.side[edge_of(arc)] == RIGHT or last == head
            self.insert(arc, last if goes_last else head)
            last = arc if goes_last else last
        if self.parent[v] != NO_PARENT:
            self.insert(opposite(self.parent[v]), head)
        self.at[v] = head


@compilable
def _find_side(log: Log, rotations: _Rotations, arc: int) -> None:
    """First of the edge that it is tied to, and so on."""
    side, tie, count = rotations.side, rotations.tie, 0
    while arc != NONE and not side.has(edge_of(arc)):
        rotations.waiting[count] = arc
        count += 1
        arc = tie[edge_of(arc)] if tie.has(edge_of(arc)) else NONE
    found = RIGHT if arc == NONE else side[edge_of(arc)]
    for place in range(count - 1, -1, -1):
        arc = rotations.waiting[place]
        log.step(SIDE_FOUND, 1, arc)
        found = 1 - found if rotations.flip.has(edge_of(arc)) else found
        side[edge_of(arc)] = found


@compilable
def _embed(log: Log, rotations: _Rotations, in_order: Buffer) -> None:
    ranked, parent, at, before = rotations.ranked, rotations.parent, rotations.at, rotations.before
    log.step(EMBEDDING, 0, 0)
    for slot in range(ranked.first[ranked.vertex_count]):
        _find_side(log, rotations, ranked.arc[slot])
    for root in range(ranked.vertex_count):
        if parent[root] != NO_PARENT:
            continue
        v, depth = root, 1
        log.step(ARRANGE, depth, v)
        rotations.arrange(v)
        while depth:
            arc = rotations.after(at[v])
            if arc == NONE:
                v, depth = root if v == root else rotations.ends[parent[v]], depth - 1
                continue
            before[v], at[v], w = at[v], arc, rotations.ends[opposite(arc)]
            if parent[w] == arc:
                v, depth = w, depth + 1
                log.step(ARRANGE, depth, v)
                rotations.arrange(v)
            elif rotations.is_outward[arc]:
                log.step(PLACE, depth + 1, arc)
                rotations.insert(opposite(arc), before[w] if rotations.side[edge_of(arc)] == LEFT else at[w])
    _read_out(rotations, in_order)


@compilable
def _read_out(rotations: _Rotations, in_order: Buffer) -> None:
    count = 0
    for v in range(rotations.ranked.vertex_count):
        arc = rotations.after(rotations.heads + v)
        while arc != NONE:
            in_order[count] = arc
            count += 1
            arc = rotations.after(arc)


def embed(work: Work, ranked: Star) -> Groups:
    """For each vertex, its neighbours in circular order: each once, and never the vertex itself."""
    graph, in_order = work.graph, new_buffer(2 * len(ranked.arc))
    work.call(_embed, _Rotations(work, ranked), in_order)
    arcs = as_array(in_order)
    arcs = arcs[distinct_edges(graph.ends)[arcs >> 1]]
    return Groups(graph.ends.take(arcs ^ 1), running_starts(graph.ends.take(arcs), graph.vertex_count))
