"""Stars: each vertex's arcs stored side by side (compressed sparse rows).

An *arc* is an edge taken in one direction: arc 2e is edge e as written, and arc 2e + 1 is its opposite.
"""

from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from tui_graph.base.native import Array, Buffer, as_buffer, compilable, hint, prefetch
from tui_graph.graph.sorting import running_starts, stable_order

NO_ARC = -1


class Order(StrEnum):
    """The order of a vertex's neighbours."""

    SORTED = "sorted"
    INPUT = "input"
    REVERSED = "reversed"


@compilable
def edge_of(arc: int) -> int:
    return arc >> 1


@compilable
def opposite(arc: int) -> int:
    return arc ^ 1


@compilable
@dataclass(frozen=True, eq=False)
class Star:
    vertex_count: int
    directed: bool
    first: Buffer  # first[v]: the slot where v's arcs start; they end where v + 1's start
    to: Buffer  # to[slot]: the neighbour
    arc: Buffer  # arc[slot]: the arc that leads there

    def slots(self, vertex: int) -> range:
        return range(self.first[vertex], self.first[vertex + 1])

    @hint
    def prefetch(self, soon: int, later: int) -> None:
        """Have the arcs of two coming vertices fetched from memory, in the two stages that that takes."""
        prefetch(self.first, later)
        self.prefetch_slots(self.first[soon], self.first[soon + 1])

    @hint
    def prefetch_slots(self, start: int, stop: int) -> None:
        """Both ends, as even a few arcs often lie across two cache lines."""
        prefetch(self.to, start)
        prefetch(self.arc, start)
        prefetch(self.to, stop - 1)
        prefetch(self.arc, stop - 1)


@compilable
@dataclass(frozen=True, eq=False)
class WeightedStar(Star):
    weight: Buffer  # weight[slot]: that of the arc

    def prefetch(self, soon: int, later: int) -> None:
        """With the weights too. Compiled code has no `super`."""
        slot = self.first[soon]
        prefetch(self.first, later)
        prefetch(self.to, slot)
        prefetch(self.arc, slot)
        prefetch(self.weight, slot)


def with_weights(star: Star, by_slot: Buffer) -> WeightedStar:
    return WeightedStar(star.vertex_count, star.directed, star.first, star.to, star.arc, by_slot)


def build_star(vertex_count: int, ends: Array, order: Order, *, directed: bool, incoming: bool) -> Star:
    """The star of the edges whose ends are the rows of `ends`. An incoming star holds opposite arcs."""
    if directed:
        arcs: Array = np.arange(int(incoming), ends.size, 2, dtype=np.int32)
        owners, neighbours = ends.T[::-1] if incoming else ends.T
    else:
        arcs = np.arange(ends.size, dtype=np.int32)
        owners, neighbours = ends.ravel(), np.column_stack((ends[:, 1], ends[:, 0])).ravel()
        if len(again := 2 * np.flatnonzero(ends[:, 0] == ends[:, 1]) + 1):  # a self-loop stands once
            arcs, owners, neighbours = (np.delete(column, again) for column in (arcs, owners, neighbours))
    if order is Order.REVERSED:
        arcs, owners, neighbours = arcs[::-1], owners[::-1], neighbours[::-1]
    placed = stable_order(owners, neighbours) if order is Order.SORTED else stable_order(owners)
    first = running_starts(owners, vertex_count)
    return Star(vertex_count, directed, *map(as_buffer, (first, neighbours[placed], arcs.take(placed))))
