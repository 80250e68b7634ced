"""Branch and bound over simple paths, for the shortest tour and for the longest path."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from tui_graph.algorithms.common.clock import GIVE_UP, Clock
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.hard.exact_search import OWN_KINDS, UNPROVED, search_to_the_end, stop_short
from tui_graph.algorithms.hard.simple_star import best_first_star
from tui_graph.base.native import Array, Buffer, as_array, as_buffer, compilable, new_buffer
from tui_graph.graph.star import WeightedStar
from tui_graph.trace.declarations import TableSpec, Wording, variable
from tui_graph.trace.domains import AMOUNT, NO_PARENT, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Stack, Table

PATH = TableSpec("path", Stack, VERTEX, "the path that is being tried")
LENGTH = variable("length", "that of the path", AMOUNT)
BOUND = variable("bound", "the best that the last edge looked at can lead to", AMOUNT, asked=False)
BEST = variable("best", "the length of the best answer so far", AMOUNT, asked=False)
RIVAL = variable("rival", "of the earlier path through the same vertices", AMOUNT, shown=False, asked=False)
TABLES = (PARENT, LENGTH, BOUND, BEST, RIVAL, PATH)

FIRST, NO_FIRST, START, EXTEND, PRUNE, DEAD_END, MATCHED, BETTER, NO_BETTER, RETREAT, CUT_FIRST = range(
    OWN_KINDS, OWN_KINDS + 11
)
NONE = -1
MOST_REMEMBERED = 56  # vertices, so that a set of them and one more fit 62 bits
_MOST_PLACES = 8_388_593  # a prime, and enough for every set of 18 vertices with every end


class FoundWalk(NamedTuple):
    arcs: Array | None
    length: int
    is_proved: bool


@compilable
class PathMemory:
    """The best length so far for each set of vertices and end. Of two in one place, the later stays."""

    count: int
    places: int
    members: Buffer  # members[0]: the path's vertices, as bits
    keys: Buffer
    lengths: Buffer

    def __init__(self, count: int, dtype: type) -> None:
        self.count, self.members = count, new_buffer(1, np.int64)
        self.places = min(count << count, _MOST_PLACES) if count <= MOST_REMEMBERED else 0
        self.keys = as_buffer(np.zeros(self.places, np.int64))
        self.lengths = as_buffer(np.empty(self.places, dtype))

    def toggle(self, v: int) -> None:
        if self.places:
            self.members[0] ^= 1 << v

    def is_matched(self, w: int, length: int, sign: int) -> bool:
        """Whether the path, gone on to w, is no better than an earlier one. If it is better, it is kept."""
        if not self.places:
            return False
        key = self.members[0] * self.count + w
        place = key % self.places
        if self.keys[place] == key and sign * self.lengths[place] <= sign * length:
            return True
        self.keys[place], self.lengths[place] = key, length
        return False

    def earlier(self, w: int) -> int:
        return self.lengths[(self.members[0] * self.count + w) % self.places]


@compilable
class PathSearch:
    """A subclass says when the path may end, and what the rest of it can add."""

    star: WeightedStar
    sign: int  # LIGHTEST or HEAVIEST
    target: int
    path: Stack
    parent: Table
    length: Table
    bound: Table
    best: Table
    rival: Table
    memory: PathMemory
    slot: Buffer  # slot[v]: the next of v's edges to try
    rest: Buffer  # rest[0]: what `can_finish_from` worked out
    best_arcs: Buffer
    best_count: Buffer

    def __init__(self, work: Work, target: int, sign: int) -> None:
        count = work.graph.vertex_count
        self.star = best_first_star(work.graph, work.order, sign, work.sum_type)
        self.sign, self.target, self.memory = sign, target, PathMemory(count, work.sum_type)
        self.path, self.parent, self.length = work[PATH], work[PARENT], work[LENGTH]
        self.bound, self.best, self.rival = work[BOUND], work[BEST], work[RIVAL]
        self.slot, self.best_arcs, self.best_count = new_buffer(count), new_buffer(count), new_buffer(1)
        self.rest = new_buffer(1, work.sum_type)

    def may_end(self) -> bool:
        """Whether the target may come next."""
        return True

    def can_finish_from(self, w: int, pause: Buffer) -> bool:
        """False if the path surely cannot, once it has gone on to w. Otherwise `rest` bounds what it adds.

        On a large graph that takes long, so it also answers False once `pause` says GIVE_UP.
        """
        return True

    def beats_best(self, length: int) -> bool:
        return not self.best.has(0) or self.sign * length < self.sign * self.best[0]

    def next_slot(self, v: int) -> int:
        while self.slot[v] < self.star.first[v + 1]:
            slot = self.slot[v]
            self.slot[v] = slot + 1
            w = self.star.to[slot]
            if self.may_end() if w == self.target else not self.parent.has(w):
                return slot
        return NONE

    def extend(self, w: int, arc: int, length: int) -> None:
        self.path.push(w)
        self.parent[w] = arc
        self.length[0] = length
        self.slot[w] = self.star.first[w]
        self.memory.toggle(w)

    def retreat(self) -> None:
        v = self.path.pop()
        self.parent.clear(v)
        self.memory.toggle(v)
        if len(self.path):
            self.length[0] -= self.star.weight[self.slot[self.path.top()] - 1]

    def keep_as_best(self, last_arc: int, length: int) -> None:
        self.best[0] = length
        self.best_count[0] = len(self.path)
        for at in range(1, len(self.path)):
            self.best_arcs[at - 1] = self.parent[self.path.cells[at]]
        self.best_arcs[len(self.path) - 1] = last_arc


@compilable
def search(log: Log, state: PathSearch, pause: Buffer) -> bool:
    star, path = state.star, state.path
    while len(path):
        if pause[0]:
            return False
        v, depth = path.top(), len(path)
        slot = state.next_slot(v)
        if slot == NONE:
            log.step(RETREAT, depth, v)
            state.retreat()
            continue
        arc, w, length = star.arc[slot], star.to[slot], state.length[0] + star.weight[slot]
        if w == state.target:
            is_better = state.beats_best(length)
            log.step(BETTER if is_better else NO_BETTER, depth, arc)
            state.bound[0] = length
            if is_better:
                state.keep_as_best(arc, length)
        elif state.memory.is_matched(w, length, state.sign):
            log.step(MATCHED, depth, arc)
            state.rival[0] = state.memory.earlier(w)
        elif not state.can_finish_from(w, pause):
            if pause[0] == GIVE_UP:
                return False
            log.step(DEAD_END, depth, arc)
        else:
            is_promising = state.beats_best(length + state.rest[0])
            log.step(EXTEND if is_promising else PRUNE, depth, arc)
            state.bound[0] = length + state.rest[0]
            if is_promising:
                state.extend(w, arc, length)
    return True


def best_walk(
    work: Work,
    clock: Clock,
    new_search: Callable[[], PathSearch],
    source: int,
    first: Array | None,
) -> FoundWalk:
    """`first` is the arcs of an answer to beat, if a quick method found one, and its step has begun.

    The tables end on the best.
    """
    best, arcs, is_proved = work[BEST], first, False
    if first is not None:
        best[0] = length_of(work, first)
        _show(work, source, first)
    if clock.left:
        state = new_search()
        work.log.step(START, 0, source)
        _show(work, source, None)
        state.extend(source, NO_PARENT, 0)
        is_proved = search_to_the_end(work, clock, search, state)
        while len(state.path):
            state.path.pop()
        arcs = as_array(state.best_arcs)[: state.best_count[0]] if state.best_count[0] else first
        _show(work, source, arcs)
    else:
        stop_short(work)
    work[LENGTH][0] = best[0]
    return FoundWalk(arcs, best[0], is_proved)


def why_stop(noun: str) -> Wording:
    unknown = f"No {noun} is found yet, and some ways are untried, so it is not known whether there is one."
    return lambda moment: (
        unknown if moment.trace.tracks[BEST.name].value(0, moment.position) is None else UNPROVED
    )


def length_of(work: Work, arcs: Array) -> int:
    return int(sum(work.graph.weights.units[arcs >> 1].tolist()))


def _show(work: Work, source: int, arcs: Array | None) -> None:
    """This walk in place of what the parents held."""
    parent = work[PARENT]
    for v in parent.filled().tolist():
        parent.clear(v)
    if arcs is not None:
        parent[source] = NO_PARENT
        for w, arc in zip(work.graph.ends.take(arcs ^ 1).tolist(), arcs.tolist(), strict=True):
            parent[w] = arc
