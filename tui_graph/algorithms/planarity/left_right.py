"""The second search: whether each back edge can be given a side of the tree, so that no two cross."""

from tui_graph.algorithms.common.depth_first import PRE, STACK
from tui_graph.algorithms.common.neighbour_cursor import NeighbourCursor
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.connectivity.low_points import LOW
from tui_graph.algorithms.planarity.conflict_pairs import ConflictPairs
from tui_graph.algorithms.planarity.tables import (
    BESIDE,
    DROP,
    EARLIER_CLASH,
    LEFT,
    MERGED,
    NONE,
    OWN_CLASH,
    PUSH,
    RETURN,
    RIGHT,
    SEARCH_TABLES,
    TESTING,
    TO_LEFT,
    TO_RIGHT,
    VISIT,
)
from tui_graph.base.native import Array, Buffer, as_array, compilable, new_buffer
from tui_graph.graph.star import Star, edge_of
from tui_graph.trace.domains import NO_PARENT
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Ranking, Stack, Table

_FIELDS = 4


@compilable
class Constraints:
    """Why back edges share a side or are kept apart, from which a failed test is explained.

    Each is two back edges, a third that ends higher and leaves them no choice, and the vertex of the fork.
    """

    count: Buffer
    fields: Buffer

    def __init__(self, edge_count: int) -> None:
        self.count, self.fields = new_buffer(1), new_buffer(_FIELDS * (edge_count + 2))

    def add(self, one: int, other: int, higher: int, fork: int) -> None:
        at = _FIELDS * self.count[0]
        self.count[0] += 1
        self.fields[at], self.fields[at + 1] = one, other
        self.fields[at + 2], self.fields[at + 3] = higher, fork

    def rows(self) -> Array:
        """Only Python can ask."""
        return as_array(self.fields).reshape(-1, _FIELDS)[: self.count[0]]


@compilable
class LeftRight:
    cursor: NeighbourCursor
    pre: Ranking
    low: Table
    parent: Table
    calls: Stack
    pairs: ConflictPairs
    constraints: Constraints
    top: Buffer  # top[v]: a back edge from v's subtree that ends at low[v], once one is known
    earlier: Buffer  # earlier[v]: how many pairs were stacked before v's present edge

    def __init__(self, work: Work, ranked: Star) -> None:
        self.cursor, self.pre, self.low = NeighbourCursor(ranked), work[PRE], work[LOW]
        self.parent, self.calls = work[SEARCH_TABLES.parent], work[STACK]
        self.pairs, self.constraints = ConflictPairs(work), Constraints(work.graph.edge_count)
        self.top, self.earlier = new_buffer(ranked.vertex_count, fill=NONE), new_buffer(ranked.vertex_count)

    def depth(self) -> int:
        return 1 + len(self.calls)


@compilable
def choose_sides(log: Log, test: LeftRight) -> bool:
    """Whether the graph is planar."""
    cursor, calls, pairs = test.cursor, test.calls, test.pairs
    log.step(TESTING, 0, 0)
    pairs.count[0] = 0
    for root in range(cursor.star.vertex_count):
        if test.parent[root] != NO_PARENT:
            continue
        log.step(VISIT, 1, root)
        calls.push(root)
        while len(calls) > 1 or cursor.has_next(root):
            v = calls.top()
            if cursor.has_next(v):
                arc, w = cursor.next(v)
                test.earlier[v] = len(pairs)
                if test.parent[w] == arc:
                    log.step(VISIT, test.depth(), w)
                    calls.push(w)
                    continue
                log.step(PUSH, test.depth(), arc)
                pairs.push(arc)
                top = arc
            else:
                arc, top = test.parent[v], test.top[v]
                _leave(log, test, arc)
            if not _fit(log, test, arc, top):
                return False
        calls.pop()
    return True


@compilable
def _leave(log: Log, test: LeftRight, arc: int) -> None:
    """Go back up a tree edge. The back edges that end at its upper vertex can cross nothing further."""
    pairs, upper = test.pairs, test.pre[test.calls.upcoming(1)]
    while len(pairs) and pairs.ends_below(pairs.deeper_side(), upper - 1):
        side = pairs.deeper_side()
        log.step(DROP, test.depth(), pairs.on_top(side))
        pairs.drop(side)
    log.step(RETURN, test.depth(), arc)
    test.calls.pop()
    if pairs.low(arc) < upper:
        pairs.tie[edge_of(arc)] = pairs.on_top(pairs.deeper_side())


@compilable
def _fit(log: Log, test: LeftRight, arc: int, top: int) -> bool:
    """Set an edge's back edges, of which `top` ends highest, against those of the edges before it."""
    pairs, v = test.pairs, test.calls.top()
    if pairs.low(arc) >= test.pre[v]:
        return True
    if test.top[v] == NONE:
        test.top[v] = top
        return True
    if not (_gather_own(log, test, v, arc) and _oppose_earlier(log, test, v, arc, top)):
        return False
    if pairs.in_new(RIGHT) != NONE:
        log.step(MERGED, test.depth(), arc)
        pairs.push_new()
    return True


@compilable
def _gather_own(log: Log, test: LeftRight, v: int, arc: int) -> bool:
    """The cycle through top[v] encloses the edge's back edges, so they all lie on one side."""
    pairs = test.pairs
    while len(pairs) > test.earlier[v]:
        side = pairs.deeper_side()
        if pairs.on_top(1 - side) != NONE:
            log.step(OWN_CLASH, test.depth(), arc)
            test.constraints.add(pairs.on_top(LEFT), pairs.on_top(RIGHT), test.top[v], v)
            return False
        if pairs.ends_below(side, test.low[v]):
            log.step(TO_RIGHT, test.depth(), arc)
            if pairs.in_new(RIGHT) != NONE:
                test.constraints.add(pairs.on_top(side), pairs.in_new(RIGHT), test.top[v], v)
            pairs.pop_into_new(side, RIGHT)
        else:
            log.step(BESIDE, test.depth(), arc)
            pairs.pop_beside(side, test.top[v])
    return True


@compilable
def _oppose_earlier(log: Log, test: LeftRight, v: int, arc: int, top: int) -> bool:
    """The earlier back edges that end below the edge's highest would cross its own on the same side."""
    pairs, low = test.pairs, test.pairs.low(arc)
    while pairs.ends_below(pairs.deeper_side(), low):
        side = pairs.deeper_side()
        test.constraints.add(pairs.on_top(side), pairs.in_new(RIGHT), top, v)
        if pairs.ends_below(1 - side, low):
            log.step(EARLIER_CLASH, test.depth(), arc)
            test.constraints.add(pairs.on_top(1 - side), pairs.in_new(RIGHT), top, v)
            return False
        log.step(TO_LEFT, test.depth(), arc)
        pairs.pop_into_new(side, LEFT)
    return True
