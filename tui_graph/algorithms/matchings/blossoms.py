"""The blossoms of an alternating tree: shrinking one, and finding the way through them."""

import numpy as np

from tui_graph.algorithms.common.groups import Grouping
from tui_graph.algorithms.common.highlight import NO_GROUP
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.matchings.alternating import Matching
from tui_graph.base.native import Array, Buffer, as_buffer, compilable, new_buffer
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import opposite
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import ARC, NOWHERE, NUMBER, VERTEX, Domain
from tui_graph.trace.tables import Queue, Stack, Table
from tui_graph.trace.trace import Trace

EVEN, ODD = range(2)
_ONE_ARC = -1  # the goal of a piece that is a single arc


class _Parity(Domain):
    def plain(self, graph: Graph, value: int) -> str:
        return self.text(graph, value)

    def text(self, graph: Graph, value: int) -> str:
        return "odd" if value == ODD else "even"


LABEL = TableSpec("label", Table, _Parity(), "even if an alternating path of even length leads to it")
BASE = TableSpec("base", Table, VERTEX, "the vertex of its outermost blossom that is nearest the root")
BRIDGE = TableSpec("bridge", Table, ARC, "the edge that closed the blossom in which it turned even")
BLOSSOM = TableSpec("blossom", Table, NUMBER, "the number of the latest blossom with this base", shown=False)
QUEUE = TableSpec("queue", Queue, VERTEX, "even, and waiting for their edges to be looked at")
_PIECES = TableSpec(
    "pieces", Stack, NUMBER, "of the path", size=lambda graph: 3 * graph.vertex_count + 3, recorded=False
)
BLOSSOM_TABLES = (LABEL, BASE, BRIDGE, BLOSSOM, QUEUE, _PIECES)


@compilable
class Blossoms(Matching):
    label: Table
    base: Table
    bridge: Table  # an arc that starts below the vertex
    blossom: Table
    queue: Queue
    pieces: Stack  # of the path, still to be spelled out: three numbers for each
    ring: Buffer  # ring[v]: the next of the vertices that have v's base, which form a circle
    climbed: Buffer  # climbed[b]: the latest blossom for which a climb passed the base b
    count: Buffer

    def __init__(self, work: Work) -> None:
        super().__init__(work)
        self.label, self.base, self.bridge = work[LABEL], work[BASE], work[BRIDGE]
        self.blossom, self.queue, self.pieces = work[BLOSSOM], work[QUEUE], work[_PIECES]
        self.ring = as_buffer(np.arange(work.graph.vertex_count, dtype=np.int32))
        self.climbed, self.count = new_buffer(work.graph.vertex_count), new_buffer(1)

    def make_even(self, v: int) -> None:
        self.label[v] = EVEN
        self.queue.push(v)

    def base_of(self, v: int) -> int:
        """A vertex in no blossom stands for itself."""
        return self.base[v] if self.base.has(v) else v

    def above(self, base: int) -> int:
        """The next even base on the way to the root."""
        if self.is_free(base):
            return NOWHERE
        return self.base_of(self.ends[self.parent[self.mate[base]]])

    def meeting(self, first: int, second: int) -> int:
        """Of the ways up from two bases. They climb in turn, so that neither goes far past it."""
        while first == NOWHERE or self.climbed[first] != self.count[0]:
            if first != NOWHERE:
                self.climbed[first] = self.count[0]
                first = self.above(first)
            first, second = second, first
        return first

    def shrink(self, arc: int) -> None:
        """The cycle that an arc between two even vertices closes becomes a blossom."""
        self.count[0] += 1
        top = self.meeting(self.base_of(self.ends[arc]), self.base_of(self.ends[opposite(arc)]))
        self.base[top], self.blossom[top] = top, self.count[0]
        for side in range(2):
            bridge = opposite(arc) if side else arc
            even = self.base_of(self.ends[bridge])
            while even != top:
                odd, onward = self.mate[even], self.above(even)
                self.bridge[odd] = bridge
                self.make_even(odd)
                self.absorb(even, top)
                self.absorb(odd, top)
                even = onward

    def absorb(self, part: int, top: int) -> None:
        v = part
        while self.base_of(v) != top:
            self.base[v] = top
            v = self.ring[v]
        self.ring[part], self.ring[top] = self.ring[top], self.ring[part]

    def open_all(self) -> None:
        """Forget the latest tree's labels and blossoms."""
        for place in range(self.tree_size[0]):
            v = self.tree[place]
            self.ring[v] = v
            self.label.clear(v)
            if self.base.has(v):
                self.base.clear(v)
            if self.bridge.has(v):
                self.bridge.clear(v)

    def trace_back(self, arc: int) -> None:
        """The path that ends with this arc.

        The way up from an even vertex has three pieces: down to an unmatched arc, across that, and up from
        there. Without a bridge the first is empty. With one it is the way up from the bridge, backward.
        """
        pieces = self.pieces
        self.path.push(arc)
        self.put_off(self.ends[arc], self.root[0], 0)
        while len(pieces):
            backward, goal, start = pieces.pop(), pieces.pop(), pieces.pop()
            if goal == _ONE_ARC:
                self.path.push(opposite(start) if backward else start)
            else:
                mate = self.mate[start]
                across = opposite(self.bridge[start]) if self.bridge.has(start) else self.parent[mate]
                below, beyond = self.ends[opposite(across)], self.ends[across]
                if backward:
                    self.put_off(below, mate, 0)
                    self.put_off(across, _ONE_ARC, 1)
                    self.put_off(beyond, goal, 1)
                else:
                    self.put_off(beyond, goal, 0)
                    self.put_off(across, _ONE_ARC, 0)
                    self.put_off(below, mate, 1)

    def put_off(self, start: int, goal: int, backward: int) -> None:
        """The piece that is put off last is spelled out first."""
        if start != goal:
            self.pieces.push(start)
            self.pieces.push(goal)
            self.pieces.push(backward)


def _blossom_numbers(trace: Trace, position: int, vertices: Array) -> Array:
    bases = trace.tracks[BASE.name].values(vertices, position, NO_GROUP)
    numbers = trace.tracks[BLOSSOM.name].values(bases.clip(min=0), position, NO_GROUP)
    return np.where(bases == NO_GROUP, NO_GROUP, numbers)


STANDING_BLOSSOMS = Grouping(_blossom_numbers)
