"""Colouring vertices one by one: in vertex order, or the most saturated first and with backtracking."""

from math import isqrt

import numpy as np

from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.hard.exact_search import OWN_KINDS
from tui_graph.algorithms.hard.simple_star import degrees_in, neighbours_in, simple_star
from tui_graph.base.native import Buffer, as_array, as_buffer, compilable, new_buffer
from tui_graph.graph.star import Star
from tui_graph.trace.declarations import TableSpec, variable
from tui_graph.trace.domains import NUMBER
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Table

COLOUR = TableSpec("colour", Table, NUMBER, "from 1, and never that of a neighbour")
SATURATION = TableSpec(
    "saturation", Table, NUMBER, "how many colours its neighbours have, until it gets its own", asked=False
)
USED = variable("used", "how many colours are in use", asked=False)
BEST = variable("best", "the fewest colours so far that do for all vertices", asked=False)
FLOOR = variable("floor", "the size of a clique, and no fewer colours will do", asked=False)
IN_CLIQUE = TableSpec("in_clique", Table, NUMBER, "1 for that clique's vertices", shown=False, asked=False)

GIVE, RETRY, PRUNE, UNDO, TOO_MANY, COMPLETE, CLIQUE, HURRY = range(OWN_KINDS, OWN_KINDS + 8)
NONE = -1


@compilable
def colour_in_order(log: Log, star: Star, colour: Table, used: Table, barred_for: Buffer) -> None:
    """`barred_for[c]` is the last vertex that had a neighbour of colour c."""
    for v in range(star.vertex_count):
        for slot in star.slots(v):
            if colour.has(star.to[slot]):
                barred_for[colour[star.to[slot]]] = v
        least = 1
        while barred_for[least] == v:
            least += 1
        log.step(GIVE, 0, v)
        colour[v] = least
        if least > used[0]:
            used[0] = least


@compilable
class PartialColouring:
    star: Star
    indent: int  # 1 if the trace is a search tree, and otherwise 0
    colour: Table
    saturation: Table
    used: Table
    best: Table
    floor: Table
    best_colour: Buffer
    width: int
    near: Buffer  # near[v * width + c]: how many neighbours of an uncoloured v have colour c
    open_degree: Buffer  # its uncoloured neighbours
    count: Buffer  # count[0]: the vertices that have a colour, which is the level of the search
    vertex: Buffer  # by level: the one whose turn it is, or NONE
    tried: Buffer  # by level: the last colour that it had
    used_before: Buffer  # by level

    def __init__(self, work: Work, *, backtracks: bool) -> None:
        self.star, self.indent, count = simple_star(work.graph), int(backtracks), work.graph.vertex_count
        self.colour, self.saturation, self.used = work[COLOUR], work[SATURATION], work[USED]
        self.best, self.floor, degrees = work[BEST], work[FLOOR], degrees_in(self.star)
        self.saturation.preload(np.zeros(count, np.int32))
        # The first colouring has an edge between each two of its colours, and later ones have fewer colours.
        self.width = min(int(degrees.max()), isqrt(int(degrees.sum()))) + 3
        self.near = as_buffer(np.zeros(count * self.width, np.int32))
        self.open_degree, self.count = as_buffer(degrees.astype(np.int32)), new_buffer(1)
        self.best_colour, self.tried, self.used_before = (new_buffer(count + 1) for _ in range(3))
        self.vertex = new_buffer(count + 1, fill=NONE)

    def most_saturated(self) -> int:
        """Of those, the first with the most uncoloured neighbours."""
        chosen, highest, count = NONE, -1, self.star.vertex_count
        for v in range(count):
            if not self.colour.has(v) and self.saturation[v] * count + self.open_degree[v] > highest:
                chosen, highest = v, self.saturation[v] * count + self.open_degree[v]
        return chosen

    def next_colour(self, v: int, last: int) -> int:
        """The least above the last that no neighbour has. One new colour is as good as another."""
        for c in range(last + 1, self.used[0] + 2):
            if not self.near[v * self.width + c]:
                return c
        return NONE

    def give(self, v: int, c: int) -> None:
        level = self.count[0]
        self.count[0], self.tried[level], self.used_before[level] = level + 1, c, self.used[0]
        self.vertex[level + 1] = NONE
        self.colour[v] = c
        if c > self.used[0]:
            self.used[0] = c
        self.tell_neighbours(v, c, 1)

    def take_back(self, v: int) -> None:
        self.count[0] -= 1
        self.tell_neighbours(v, self.colour[v], -1)
        self.colour.clear(v)
        if self.used[0] != self.used_before[self.count[0]]:
            self.used[0] -= 1

    def keep_as_best(self) -> None:
        self.best[0] = self.used[0]
        for v in range(self.star.vertex_count):
            self.best_colour[v] = self.colour[v]

    def tell_neighbours(self, v: int, c: int, change: int) -> None:
        for slot in self.star.slots(v):
            w = self.star.to[slot]
            if not self.colour.has(w):
                before = self.near[w * self.width + c]
                self.near[w * self.width + c] = before + change
                self.open_degree[w] -= change
                if before == 0 or before + change == 0:
                    self.saturation[w] += change


@compilable
def search(log: Log, state: PartialColouring, pause: Buffer) -> bool:
    """Until it is given a floor, it ends with its first colouring, which is that of DSatur."""
    used, best, floor, count = state.used, state.best, state.floor, state.star.vertex_count
    while not best.has(0) or (floor.has(0) and best[0] > floor[0]):
        if pause[0] and state.count[0] < count:
            return False
        level, to_beat = state.count[0], best[0] if best.has(0) else count + 1
        depth, undoing = level * state.indent, UNDO
        if used[0] >= to_beat:
            undoing = TOO_MANY
        elif level == count:
            log.step(COMPLETE, depth, used[0])
            state.keep_as_best()
            continue
        else:
            if state.vertex[level] == NONE:
                state.vertex[level], state.tried[level] = state.most_saturated(), 0
            v = state.vertex[level]
            c = state.next_colour(v, state.tried[level])
            if c != NONE and c < to_beat:
                log.step(RETRY if state.tried[level] else GIVE, depth, v)
                state.give(v, c)
                continue
            if c != NONE:
                log.step(PRUNE, depth, v)
        if level == 0:
            return True
        log.step(undoing, depth - 1, state.vertex[level - 1])
        state.take_back(state.vertex[level - 1])
    return True


def finish_greedily(log: Log, state: PartialColouring) -> None:
    """For a first colouring that ran out of time. It needs no compiler. The search cannot go on after it."""
    colours = as_array(state.colour.cells)
    uncoloured = np.flatnonzero(colours == state.colour.blank).tolist()
    log.step(HURRY, 0, len(uncoloured))
    for v in uncoloured:
        is_barred = np.zeros(state.used[0] + 2, np.bool_)
        is_barred[np.maximum(colours[neighbours_in(state.star, v)], 0)] = True
        state.colour[v] = 1 + int(is_barred[1:].argmin())
        if state.colour[v] > state.used[0]:
            state.used[0] += 1
    state.keep_as_best()


def find_floor(work: Work, depth: int) -> None:
    """A clique, grown from the first-listed vertex of the last colour, as that is where they ran short."""
    star, colours = simple_star(work.graph), work.final(COLOUR)
    clique, degrees = [int(colours.argmax())], degrees_in(star)
    common = neighbours_in(star, clique[0])
    while len(common):
        work.job.check()
        clique.append(int(common[degrees[common].argmax()]))
        common = common[np.isin(common, neighbours_in(star, clique[-1]), kind="table")]
    work.log.step(CLIQUE, depth, len(clique))
    work[FLOOR][0] = len(clique)
    for v in clique:
        work[IN_CLIQUE][v] = 1
