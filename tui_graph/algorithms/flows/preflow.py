"""Goldberg and Tarjan's push-relabel: its operations. To lift a vertex is to relabel it."""

from tui_graph.algorithms.common.parameters import Choice
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.flows.residual import AFTER_SHARED, EDGE_TABLES, VALUE, ResidualNetwork
from tui_graph.base.native import Buffer, compilable, new_buffer
from tui_graph.graph.star import opposite
from tui_graph.trace.declarations import (
    TableSpec,
)
from tui_graph.trace.domains import AMOUNT, NUMBER
from tui_graph.trace.tables import Table

HEIGHT = TableSpec(
    "height", Table, NUMBER, "at most its residual distance to the sink, or V + that to the source"
)
EXCESS = TableSpec("excess", Table, AMOUNT, "what has flowed in and not yet out")
PREFLOW_TABLES = (HEIGHT, EXCESS, *EDGE_TABLES, VALUE)

START, SATURATE, SELECT, PUSH, LIFT, AFTER_PREFLOW = range(AFTER_SHARED, AFTER_SHARED + 6)
STUCK = -1

HEIGHTS = Choice(
    "heights", "What heights start as: the distance to the sink, or zero as in CLRS.", ("distance", "zero")
)
LIFTS = Choice(
    "lift",
    "How far a relabel lifts: to just above the lowest residual neighbour, or by one as in Sedgewick.",
    ("lowest", "one"),
)


@compilable
class Preflow:
    residual: ResidualNetwork
    source: int
    sink: int
    starts_at_zero: int
    lifts_by_one: int
    height: Table
    excess: Table
    value: Table
    cursor: Buffer  # cursor[v]: the first of its slots that may still lead downhill
    queue: Buffer
    distance: Buffer

    def __init__(self, work: Work, residual: ResidualNetwork, source: int, sink: int) -> None:
        self.residual, self.source, self.sink = residual, source, sink
        self.starts_at_zero, self.lifts_by_one = work.arguments[HEIGHTS.name], work.arguments[LIFTS.name]
        self.height, self.excess, self.value = work[HEIGHT], work[EXCESS], work[VALUE]
        self.cursor, self.queue, self.distance = (new_buffer(work.graph.vertex_count) for _ in range(3))

    def start(self) -> None:
        """Set the heights, and fill every arc out of the source."""
        residual, star = self.residual, self.residual.star
        residual.log.step(START, 0, self.sink)
        for v in range(star.vertex_count):
            self.height[v], self.excess[v], self.cursor[v] = 0, 0, star.first[v]
        if self.starts_at_zero:
            self.height[self.source] = star.vertex_count
        else:
            self.measure_heights(self.sink, 0)
        for slot in star.slots(self.source):
            if star.to[slot] != self.source and residual.capacity[star.arc[slot]] > 0:
                residual.log.step(SATURATE, 1, star.arc[slot])
                self.send(star.arc[slot], residual.capacity[star.arc[slot]])

    def measure_heights(self, goal: int, floor: int) -> None:
        """Raise each height to the floor plus the distance to the goal, or plus V. Lower ones stay."""
        star, far = self.residual.star, self.residual.star.vertex_count
        for v in range(far):
            self.distance[v], self.cursor[v] = far, star.first[v]
        self.distance[goal], self.queue[0], at, count = 0, goal, 0, 1
        while at < count:
            w = self.queue[at]
            at += 1
            for slot in star.slots(w):
                v = star.to[slot]
                if (
                    self.distance[v] == far
                    and v != self.source
                    and self.residual.capacity[opposite(star.arc[slot])] > 0
                ):
                    self.distance[v], self.queue[count] = self.distance[w] + 1, v
                    count += 1
        for v in range(far):
            if floor <= self.height[v] < floor + self.distance[v]:
                self.height[v] = floor + self.distance[v]

    def is_active(self, v: int) -> bool:
        return self.excess[v] > 0 and v != self.source and v != self.sink

    def admissible_arc(self, v: int) -> int:
        """An arc with room to a vertex that is one lower, or STUCK."""
        star, below = self.residual.star, self.height[v] - 1
        for slot in range(self.cursor[v], star.first[v + 1]):
            if self.height[star.to[slot]] == below and self.residual.capacity[star.arc[slot]] > 0:
                self.cursor[v] = slot
                return star.arc[slot]
        return STUCK

    def push(self, arc: int) -> bool:
        """Returns whether that made the far end active."""
        w, idle = self.residual.head(arc), self.excess[self.residual.head(arc)] == 0
        self.residual.log.step(PUSH, 1, arc)
        self.send(arc, min(self.excess[self.residual.tails[arc]], self.residual.capacity[arc]))
        return idle and self.is_active(w)

    def send(self, arc: int, amount: int) -> None:
        self.residual.send(arc, amount)
        self.excess[self.residual.tails[arc]] -= amount
        self.excess[self.residual.head(arc)] += amount
        if self.residual.head(arc) == self.sink:
            self.value[0] += amount

    def lift(self, v: int) -> None:
        """By one, or to just above its lowest neighbour with room: excess can always go back."""
        star, lowest = self.residual.star, 2 * self.residual.star.vertex_count
        for slot in star.slots(v):
            w = star.to[slot]
            if self.height[w] < lowest and w != v and self.residual.capacity[star.arc[slot]] > 0:
                lowest, self.cursor[v] = self.height[w], slot
        if self.lifts_by_one:
            lowest, self.cursor[v] = self.height[v], star.first[v]
        self.residual.log.step(LIFT, 1, v)
        self.height[v] = lowest + 1
