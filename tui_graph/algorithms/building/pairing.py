"""The tables of the paired arcs, and the two passes that fill them."""

import numpy as np

from tui_graph.algorithms.building.positions import POSITION
from tui_graph.algorithms.building.star_entries import COUNTS, LAST, STARTS
from tui_graph.algorithms.common.work import Work
from tui_graph.base.native import Array, Buffer, as_buffer, compilable
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import opposite
from tui_graph.storage.paired_arcs import edges_by_pair
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import AMOUNT, NUMBER, VERTEX, Domain
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Table


def _sorted_edges(graph: Graph) -> Array:
    return graph.derived("edges by pair", lambda: edges_by_pair(graph)[0])


def _position_count(graph: Graph) -> int:
    ends = graph.ends.take(_sorted_edges(graph), axis=0)
    lows, highs = np.minimum(*ends.T), np.maximum(*ends.T)
    return 2 * int(np.count_nonzero(np.diff(lows, prepend=-1) | np.diff(highs, prepend=-1)))


def _by_position(name: str, holds: Domain, meaning: str) -> TableSpec[Table]:
    return TableSpec(name, Table, holds, meaning, POSITION, _position_count)


TO = _by_position("to", VERTEX, "where the arc ends")
CAPACITY = _by_position("capacity", AMOUNT, "the sum of the weights that go its way")
REVERSE = _by_position("reverse", NUMBER, "the position of its opposite")

SORTING, LOOP, COUNTING, COUNT, SHARE, SUMMING, SUM, PLACING, PLACE, ADD, ADD_BOTH_WAYS = range(11)


@compilable
class PairedArcTables:
    """In `counts`, `starts` and `last`, the entry of vertex v is v + 1. Position j has the index j - 1."""

    ends: Buffer  # ends[arc]: the vertex that it leaves
    arcs: Buffer  # the edges as written, sorted, without self-loops
    weights: Buffer  # of those
    arc_count: int
    counts: Table
    starts: Table
    last: Table
    to: Table
    capacity: Table
    reverse: Table

    def __init__(self, work: Work) -> None:
        graph, edges = work.graph, _sorted_edges(work.graph)
        self.ends, self.arcs = as_buffer(graph.ends.reshape(-1)), as_buffer(2 * edges)
        self.weights = as_buffer(graph.weights.units[edges].astype(work.sum_type))
        self.arc_count = len(edges)
        self.counts, self.starts, self.last = work[COUNTS], work[STARTS], work[LAST]
        self.to, self.capacity, self.reverse = work[TO], work[CAPACITY], work[REVERSE]

    def opens_pair(self, at: int) -> bool:
        """Whether an edge joins other vertices than the one before it."""
        if at == 0:
            return True
        v, w = self.ends[self.arcs[at]], self.ends[opposite(self.arcs[at])]
        x, y = self.ends[self.arcs[at - 1]], self.ends[opposite(self.arcs[at - 1])]
        return min(v, w) != min(x, y) or max(v, w) != max(x, y)

    def place_pair(self, v: int, w: int) -> None:
        j, k = self.last[v + 1] + 1, self.last[w + 1] + 1
        self.last[v + 1], self.last[w + 1] = j, k
        self.to[j - 1], self.to[k - 1] = w, v
        self.reverse[j - 1], self.reverse[k - 1] = k, j
        self.capacity[j - 1] = self.capacity[k - 1] = 0


@compilable
def build(log: Log, tables: PairedArcTables, loops: Buffer, vertex_count: int, directed: bool) -> None:
    ends, arcs, counts, starts, last = tables.ends, tables.arcs, tables.counts, tables.starts, tables.last
    log.step(SORTING, 0, 0)
    for arc in loops:
        log.step(LOOP, 1, arc)
    log.step(COUNTING, 0, 1)
    for entry in range(vertex_count + 1):
        counts[entry] = 0
    for at in range(tables.arc_count):
        if tables.opens_pair(at):
            log.step(COUNT, 1, arcs[at])
            counts[ends[arcs[at]] + 1] += 1
            counts[ends[opposite(arcs[at])] + 1] += 1
        else:
            log.step(SHARE, 1, arcs[at])
    log.step(SUMMING, 0, 1)
    starts[0] = last[0] = 0
    for u in range(vertex_count):
        log.step(SUM, 1, u)
        starts[u + 1] = last[u + 1] = starts[u] + counts[u]
    log.step(PLACING, 0, 2)
    for at in range(tables.arc_count):
        v, w = ends[arcs[at]], ends[opposite(arcs[at])]
        if tables.opens_pair(at):
            log.step(PLACE, 1, arcs[at])
            tables.place_pair(v, w)
        # The edges of a pair come together, so its two arcs are still the last of their stars.
        log.step(ADD if directed else ADD_BOTH_WAYS, 2, arcs[at])
        tables.capacity[last[v + 1] - 1] += tables.weights[at]
        if not directed:
            tables.capacity[last[w + 1] - 1] += tables.weights[at]
