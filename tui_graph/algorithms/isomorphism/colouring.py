"""A colouring of two graphs at once, in which new colours can be taken back, the latest first."""

import numpy as np

from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.isomorphism.graph_pair import as_pair
from tui_graph.base.native import Buffer, as_buffer, compilable, new_buffer
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import NUMBER
from tui_graph.trace.tables import Table

COLOUR = TableSpec("colour", Table, NUMBER, "only vertices of one colour can correspond", asked=False)


@compilable
class Colouring:
    """Each colour's vertices form a ring in vertex order, so the first graph's come first.

    The ring of colour c starts and ends at the place `vertex_count + c`, which is no vertex.
    """

    vertex_count: int
    boundary: int
    colour: Table
    count: Buffer  # of the colours
    size: Buffer  # size[c]
    came_from: Buffer  # came_from[c]: the colour that its vertices had before
    after: Buffer
    before: Buffer
    seconds: Buffer  # seconds[c]: its first vertex in the second graph
    trail: Buffer  # for each recolouring that stands, what came before the vertex in its old ring
    trail_size: Buffer

    def __init__(self, work: Work) -> None:
        count = self.vertex_count = work.graph.vertex_count
        self.boundary, self.colour = as_pair(work.graph).boundary, work[COLOUR]
        self.colour.preload(np.zeros(count, np.int32))
        self.count, self.trail_size = new_buffer(1, fill=1), new_buffer(1, np.int64)
        self.size, self.came_from = new_buffer(count + 1, fill=count), new_buffer(count + 1)
        self.seconds = new_buffer(count + 1, fill=self.boundary)
        places = np.arange(2 * count + 1, dtype=np.int32)
        self.after, self.before = as_buffer((places + 1) % (count + 1)), as_buffer((places - 1) % (count + 1))
        # A vertex only ever moves to a colour at most half as large.
        self.trail = as_buffer(np.empty(count * count.bit_length(), np.int32))

    def first_of(self, colour: int) -> int:
        return self.after[self.vertex_count + colour]

    def is_vertex(self, place: int) -> bool:
        return place < self.vertex_count

    def is_paired(self, v: int) -> bool:
        """Whether it shares its colour with only one vertex, of the other graph."""
        return self.size[self.colour[v]] == 2

    def add_colour(self, old: int) -> int:
        new = self.count[0]
        self.count[0] += 1
        ring = self.vertex_count + new
        self.after[ring] = self.before[ring] = self.seconds[new] = ring
        self.size[new], self.came_from[new] = 0, old
        return new

    def recolour(self, v: int, new: int) -> None:
        """To the latest colour, whose vertices must come in order."""
        self.trail[self.trail_size[0]] = self.before[v]
        self.trail_size[0] += 1
        self._move(v, new, self.before[self.vertex_count + new])

    def keep_only(self, count: int) -> None:
        """So many colours, just as they were."""
        while self.count[0] > count:
            self.count[0] -= 1
            latest = self.count[0]
            while self.size[latest]:
                self.trail_size[0] -= 1
                last = self.before[self.vertex_count + latest]
                self._move(last, self.came_from[latest], self.trail[self.trail_size[0]])

    def _move(self, v: int, colour: int, previous: int) -> None:
        old = self.colour[v]
        if self.seconds[old] == v:
            self.seconds[old] = self.after[v]
        self.after[self.before[v]], self.before[self.after[v]] = self.after[v], self.before[v]
        following = self.after[previous]
        self.before[v], self.after[v] = previous, following
        self.after[previous] = self.before[following] = v
        if self.boundary <= v < self.seconds[colour]:
            self.seconds[colour] = v
        self.size[old] -= 1
        self.size[colour] += 1
        self.colour[v] = colour
