"""Colour refinement: vertices keep a colour in common only while they have as many edges to each colour."""

import numpy as np

from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.isomorphism.colouring import Colouring
from tui_graph.base.native import Buffer, compilable, new_buffer
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import Star
from tui_graph.trace.declarations import TableSpec, variable
from tui_graph.trace.domains import NUMBER, Domain, Plain
from tui_graph.trace.heap import Heap
from tui_graph.trace.log import Log, NoLog
from tui_graph.trace.tables import Queue, Table

COUNT, SPLIT, DIFFER, AFTER_REFINEMENT = range(4)


class _Task(Domain):
    """2c stands for counting the edges to colour c, and in a digraph 2c + 1 for the arcs from it."""

    def plain(self, graph: Graph, value: int) -> Plain:
        return self.text(graph, value) if graph.directed else value >> 1

    def text(self, graph: Graph, value: int) -> str:
        return ("←" if value & 1 else "→") * graph.directed + str(value >> 1)


TASK = _Task()
EDGES = TableSpec("count", Table, NUMBER, "its edges to the colour that is being counted; blank for none")
QUEUE = TableSpec(
    "queue",
    Queue,
    TASK,
    "the colours still to be counted; in a digraph → for the arcs to one, and ← for those from it",
    size=lambda graph: 2 * graph.vertex_count + 2,
)
# These only feed the sentences.
COUNTED = variable("counted", "the colour whose edges were last counted", TASK, shown=False, asked=False)
IN_FIRST = variable("in_first", "the first graph's share of a group that is uneven", shown=False, asked=False)
IN_SECOND = variable("in_second", "the second graph's share of it", shown=False, asked=False)


@compilable
class Refinement:
    """The largest part of a colour keeps it and need not be counted again, so this takes E log² V."""

    log: Log
    colours: Colouring
    outward: Star
    inward: Star
    count: Table
    queue: Queue
    counted: Table
    in_first: Table
    in_second: Table
    tally: Buffer  # what `count` will hold
    touched: Buffer  # the vertices that have a count, by colour, then count, then vertex
    touched_count: Buffer
    uneven: Buffer  # a vertex of the part at which it last failed
    sorter: Heap
    count_limit: int  # more than any count

    def __init__(self, work: Work) -> None:
        graph, size = work.graph, work.graph.vertex_count
        self.log, self.colours, self.count_limit = work.log, Colouring(work), 2 * graph.edge_count + 1
        self.outward, self.inward = graph.star(), graph.star(incoming=True)
        self.count, self.queue, self.counted = work[EDGES], work[QUEUE], work[COUNTED]
        self.in_first, self.in_second = work[IN_FIRST], work[IN_SECOND]
        self.tally, self.touched, self.touched_count = new_buffer(size), new_buffer(size), new_buffer(1)
        self.sorter, self.uneven = Heap(NoLog(), 0, size, np.int64), new_buffer(1)

    def enqueue(self, colour: int) -> None:
        self.queue.push(2 * colour)
        if self.outward.directed:
            self.queue.push(2 * colour + 1)

    def add_colour(self, old: int) -> int:
        new = self.colours.add_colour(old)
        self.enqueue(new)
        return new

    def refine(self, depth: int) -> bool:
        """Whether the two graphs still have as many vertices of each colour."""
        colour = self.colours.colour
        while len(self.queue):
            self.log.step(COUNT, depth, self.queue.front())
            self.counted[0] = self.queue.pop()
            self._count_edges(self.counted[0])
            start = 0
            while start < self.touched_count[0]:
                stop = start + 1
                while (
                    stop < self.touched_count[0] and colour[self.touched[stop]] == colour[self.touched[start]]
                ):
                    stop += 1
                if not self._is_even(start, stop, depth + 1):
                    return False
                self._split(start, stop, depth + 1)
                start = stop
        return True

    def forget_counts(self) -> None:
        for at in range(self.touched_count[0]):
            self.tally[self.touched[at]] = 0
            self.count.clear(self.touched[at])
        self.touched_count[0] = 0

    def _count_edges(self, task: int) -> None:
        self.forget_counts()
        v, size = self.colours.first_of(task >> 1), 0
        while self.colours.is_vertex(v):
            size = self._tally(self.outward, v, size) if task & 1 else self._tally(self.inward, v, size)
            v = self.colours.after[v]
        for at in range(size):
            w = self.touched[at]
            self.count[w] = self.tally[w]
            self.sorter.offer(w, self.colours.colour[w] * self.count_limit + self.tally[w])
        for at in range(size):
            self.touched[at] = self.sorter.pop()
        self.touched_count[0] = size

    def _tally(self, star: Star, v: int, size: int) -> int:
        for slot in star.slots(v):
            w = star.to[slot]
            if not self.tally[w]:
                self.touched[size] = w
                size += 1
            self.tally[w] += 2 if w == v and not star.directed else 1
        return size

    def _end_of_part(self, start: int, stop: int) -> int:
        """Of the touched vertices from a place on that have the same count."""
        end = start + 1
        while end < stop and self.tally[self.touched[end]] == self.tally[self.touched[start]]:
            end += 1
        return end

    def _is_even(self, start: int, stop: int, depth: int) -> bool:
        """Whether each graph has half of each part of one colour."""
        while start < stop:
            end, firsts = self._end_of_part(start, stop), 0
            for at in range(start, end):
                firsts += self.touched[at] < self.colours.boundary
            if 2 * firsts != end - start:
                self.log.step(DIFFER, depth, self.touched[start])
                self.uneven[0] = self.touched[start]
                self.in_first[0], self.in_second[0] = firsts, end - start - firsts
                while len(self.queue):
                    self.queue.pop()
                return False
            start = end
        return True

    def _split(self, start: int, stop: int, depth: int) -> None:
        """One colour, by count. On a tie in size, the part of lowest count keeps it."""
        colours = self.colours
        old = colours.colour[self.touched[start]]
        untouched = colours.size[old] - (stop - start)
        largest, keeper, at = untouched, 0, start
        while at < stop:
            end = self._end_of_part(at, stop)
            if end - at > largest:
                largest, keeper = end - at, self.tally[self.touched[at]]
            at = end
        if keeper and untouched:
            self.log.step(SPLIT, depth, colours.count[0])
            new, v = self.add_colour(old), colours.first_of(old)
            while colours.is_vertex(v):
                following = colours.after[v]
                if not self.tally[v]:
                    colours.recolour(v, new)
                v = following
        while start < stop:
            end = self._end_of_part(start, stop)
            if self.tally[self.touched[start]] != keeper:
                self.log.step(SPLIT, depth, colours.count[0])
                new = self.add_colour(old)
                for at in range(start, end):
                    colours.recolour(self.touched[at], new)
            start = end


@compilable
def refine_all(_log: Log, refinement: Refinement) -> bool:
    return refinement.refine(1)
