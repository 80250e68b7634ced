"""Quick tours: by nearest neighbours, bettered by exchanging edges, or round a spanning tree."""

import numpy as np

from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.hard.path_search import LENGTH
from tui_graph.algorithms.hard.simple_star import owners_of
from tui_graph.base.native import Array, Buffer, as_array, as_buffer, compilable, new_buffer
from tui_graph.graph.star import NO_ARC
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import ARC, NO_PARENT, NUMBER
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Table

CHANGE = TableSpec(
    "change",
    Table,
    ARC,
    "the second new edge, and the two old",
    NUMBER,
    lambda _: 3,
    shown=False,
    asked=False,
)
TABLES = (PARENT, LENGTH, CHANGE)

START, NEAREST, STUCK, CLOSE, PASS, EXCHANGE, SETTLED, GROW, JOIN, APART, DOWN, SHORTCUT = range(12)
NONE = -1


@compilable
class WeightMatrix:
    """The lightest edge from each vertex to each other, in the cell v * V + w."""

    count: int
    arcs: Buffer
    weights: Buffer

    def __init__(self, work: Work) -> None:
        self.count, slot_arcs = work.graph.vertex_count, as_array(work.star.arc)
        weights: Array = work.graph.weights.units.astype(work.sum_type)[slot_arcs >> 1]
        arcs, by_pair = np.full(self.count**2, NO_ARC, np.int32), np.zeros(self.count**2, weights.dtype)
        cells = owners_of(work.star).astype(np.int64) * self.count + as_array(work.star.to)
        by_pair[cells] = weights
        np.minimum.at(by_pair, cells, weights)
        lightest = np.flatnonzero(weights == by_pair[cells])[::-1]  # so that of equal ones the first stays
        arcs[cells[lightest]] = slot_arcs[lightest]
        arcs[:: self.count + 1] = NO_ARC
        self.arcs, self.weights = as_buffer(arcs), as_buffer(by_pair)

    def has(self, v: int, w: int) -> bool:
        return self.arcs[v * self.count + w] != NO_ARC

    def arc(self, v: int, w: int) -> int:
        return self.arcs[v * self.count + w]

    def weight(self, v: int, w: int) -> int:
        return self.weights[v * self.count + w]


@compilable
class Tour:
    matrix: WeightMatrix
    parent: Table
    length: Table
    change: Table
    order: Buffer  # the vertices as they are visited, and then the first again
    size: Buffer
    is_visited: Buffer
    above: Buffer  # in the tree: the parent, or the nearest inside for a vertex that is outside
    joined: Buffer  # the tree's vertices, in the order in which they joined it
    passes: Buffer  # of exchanges
    place: Buffer  # place[0]: that of the edge which the pass has come to
    has_changed: Buffer  # in this pass

    def __init__(self, work: Work, start: int) -> None:
        count = work.graph.vertex_count
        self.matrix = WeightMatrix(work)
        self.parent, self.length, self.change = work[PARENT], work[LENGTH], work[CHANGE]
        self.order, self.size, self.is_visited = new_buffer(count + 1), new_buffer(1), new_buffer(count)
        self.above, self.joined = new_buffer(count, fill=NONE), new_buffer(count)
        self.passes, self.place, self.has_changed = (new_buffer(1) for _ in range(3))
        self.order[0], self.size[0], self.is_visited[start] = start, 1, 1

    def last(self) -> int:
        return self.order[self.size[0] - 1]

    def go_to(self, log: Log, kind: int, w: int) -> bool:
        """Whether an edge leads there."""
        v = self.last()
        if not self.matrix.has(v, w):
            log.step(STUCK, 1, v * self.matrix.count + w)
            return False
        log.step(kind, 1, self.matrix.arc(v, w))
        self.parent[w] = self.matrix.arc(v, w)
        self.length[0] += self.matrix.weight(v, w)
        self.order[self.size[0]], self.is_visited[w] = w, 1
        self.size[0] += 1
        return True

    def arcs(self) -> Array:
        """Only Python can ask."""
        order = as_array(self.order).astype(np.int64)
        return np.asarray(as_array(self.matrix.arcs)[order[:-1] * self.matrix.count + order[1:]])


def nearest_neighbour(log: Log, tour: Tour) -> bool:
    """Whether it found a tour. It works on whole rows, so it needs neither the compiler nor pauses."""
    matrix, start = tour.matrix, tour.order[0]
    arcs, weights = (as_array(cells).reshape(matrix.count, -1) for cells in (matrix.arcs, matrix.weights))
    log.step(START, 0, start)
    tour.parent[start], tour.length[0] = NO_PARENT, 0
    for _ in range(matrix.count - 1):
        v = tour.last()
        onward = np.flatnonzero((arcs[v] != NO_ARC) & (as_array(tour.is_visited) == 0))
        if not len(onward):
            log.step(APART, 1, v)
            return False
        tour.go_to(log, NEAREST, int(onward[weights[v, onward].argmin()]))
    return tour.go_to(log, CLOSE, start)


@compilable
def two_opt(log: Log, tour: Tour, pause: Buffer) -> bool:
    """Whether no exchange is left that shortens the tour. At a pause the tour is whole."""
    passes, place = tour.passes, tour.place
    while not pause[0]:
        if not passes[0] or place[0] == tour.matrix.count - 2:
            if passes[0] and not tour.has_changed[0]:
                log.step(SETTLED, 1, passes[0])
                return True
            passes[0], place[0], tour.has_changed[0] = passes[0] + 1, 0, 0
            log.step(PASS, 0, passes[0])
        elif exchange_edge(log, tour, place[0]):
            tour.has_changed[0] = 1
        else:
            place[0] += 1
    return False


@compilable
def exchange_edge(log: Log, tour: Tour, i: int) -> bool:
    """Whether the edge a-b at this place, and a later c-d, gave way to a-c and b-d.

    The stretch from b to c is then walked the other way.
    """
    matrix, order, turning = tour.matrix, tour.order, 0  # what that adds, which is 0 without direction
    for j in range(i + 2, matrix.count):
        a, b, c, d = order[i], order[i + 1], order[j], order[j + 1]
        if not matrix.has(c, order[j - 1]):
            break
        turning += matrix.weight(c, order[j - 1]) - matrix.weight(order[j - 1], c)
        added = matrix.weight(a, c) + matrix.weight(b, d) - matrix.weight(a, b) - matrix.weight(c, d)
        if added + turning < 0 and matrix.has(a, c) and matrix.has(b, d):
            log.step(EXCHANGE, 1, matrix.arc(a, c))
            tour.length[0] += added + turning
            tour.change[0], tour.change[1], tour.change[2] = (
                matrix.arc(b, d),
                matrix.arc(a, b),
                matrix.arc(c, d),
            )
            for k in range((j - i) // 2):
                order[i + 1 + k], order[j - k] = order[j - k], order[i + 1 + k]
            for k in range(i, j + 1):
                tour.parent[order[k + 1]] = matrix.arc(order[k], order[k + 1])
            return True
    return False


@compilable
def round_the_tree(log: Log, tour: Tour) -> bool:
    """Prim's tree, and then its vertices in preorder."""
    matrix, above, joined, start = tour.matrix, tour.above, tour.joined, tour.order[0]
    log.step(GROW, 0, start)
    tour.parent[start], joined[0] = NO_PARENT, start
    for size in range(1, matrix.count):
        v, nearest = joined[size - 1], NONE
        for w in range(matrix.count):
            if tour.parent.has(w):
                continue
            if matrix.has(v, w) and (above[w] == NONE or matrix.weight(v, w) < matrix.weight(above[w], w)):
                above[w] = v
            if above[w] != NONE and (
                nearest == NONE or matrix.weight(above[w], w) < matrix.weight(above[nearest], nearest)
            ):
                nearest = w
        if nearest == NONE:
            log.step(APART, 1, start)
            return False
        log.step(JOIN, 1, matrix.arc(above[nearest], nearest))
        tour.parent[nearest], joined[size] = matrix.arc(above[nearest], nearest), nearest
    log.step(START, 0, start)
    tour.length[0], v = 0, start
    while v != NONE:
        at = 1
        while at < matrix.count and (above[joined[at]] != v or tour.is_visited[joined[at]]):
            at += 1
        if at == matrix.count:
            v = above[v]
        elif tour.go_to(log, DOWN if v == tour.last() else SHORTCUT, joined[at]):
            v = joined[at]
        else:
            return False
    return tour.go_to(log, CLOSE, start)
