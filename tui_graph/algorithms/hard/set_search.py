"""The search for a largest set of vertices of which any two fit together.

In a clique two fit if an edge joins them, and in an independent set if none does. The candidates are split
into groups within which no two fit, so a set can gain at most one vertex from each group.
"""

from typing import NamedTuple

import numpy as np

from tui_graph.algorithms.common.clock import timed
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.hard.exact_search import OWN_KINDS, search_to_the_end
from tui_graph.algorithms.hard.simple_star import owners_of, simple_star
from tui_graph.base.native import Array, Buffer, as_array, as_buffer, compilable, new_buffer
from tui_graph.base.text.words import counted
from tui_graph.graph.star import Star
from tui_graph.trace.declarations import TableSpec, variable
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Stack, Table

GREEDY, PICK, ROOT, TAKE, FORCED, PRUNE, BEST, DROP, DROP_ALL = range(OWN_KINDS, OWN_KINDS + 9)
NONE = -1
GONE = 0  # in place of a group's number: no candidate any more

FITTING = variable("fitting", "how many candidates fit the greedy choice", shown=False, asked=False)


class SetTables(NamedTuple):
    chosen: TableSpec[Stack]
    group: TableSpec[Table]
    bound: TableSpec[Table]
    best: TableSpec[Table]


class FoundSet(NamedTuple):
    vertices: Array
    is_proved: bool


@compilable
class SetSearch:
    """Each level of the search has its own list of candidates, which follows that of the level above."""

    star: Star
    fits: Buffer  # fits[v * V + w]
    forces: bool  # whether a candidate with at most one neighbour among the others is taken for sure
    chosen: Stack
    group: Table
    bound: Table
    best: Table
    best_set: Buffer
    start: Buffer  # start[level]: where its list starts; it ends where the next one starts
    listed: Buffer
    listed_group: Buffer
    was_forced: Buffer  # by level
    waiting: Buffer
    members: Buffer

    def __init__(self, work: Work, tables: SetTables, fits: Array, *, forces: bool) -> None:
        count = work.graph.vertex_count
        self.star, self.fits, self.forces = simple_star(work.graph), as_buffer(fits.reshape(-1)), forces
        self.chosen, self.group = work[tables.chosen], work[tables.group]
        self.bound, self.best = work[tables.bound], work[tables.best]
        self.best_set, self.start, self.was_forced, self.waiting, self.members = (
            new_buffer(count + 2) for _ in range(5)
        )
        room = count * (count + 1) // 2  # an empty array costs memory only where it is written
        self.listed, self.listed_group = (as_buffer(np.empty(room, np.int32)) for _ in range(2))
        as_array(self.listed)[:count] = np.argsort(-fits.sum(axis=1, dtype=np.int64), kind="stable")

    def split(self, level: int) -> None:
        """Each candidate in turn joins the first group in which it fits no other: a group at a time."""
        left, group = self.start[level + 1] - self.start[level], 0
        for at in range(left):
            self.waiting[at] = self.start[level] + at
        while left:
            group, size, passed = group + 1, 0, 0
            for at in range(left):
                place = self.waiting[at]
                v, tested = self.listed[place], 0
                row = v * self.star.vertex_count
                while tested < size and not self.fits[row + self.members[tested]]:
                    tested += 1
                if tested == size:
                    self.members[size], self.listed_group[place] = v, group
                    size += 1
                    if self.group[v] != group:
                        self.group[v] = group
                else:
                    self.waiting[passed] = place
                    passed += 1
            left = passed

    def last_of_highest(self, level: int) -> int:
        """The place of the last candidate in the highest group, or NONE."""
        last, highest = NONE, 1
        for place in range(self.start[level], self.start[level + 1]):
            if self.listed_group[place] >= highest:
                last, highest = place, self.listed_group[place]
        return last

    def first_forced(self, level: int) -> int:
        """The place of the first candidate with at most one neighbour among the others, or NONE."""
        for place in range(self.start[level], self.start[level + 1]):
            if self.listed_group[place] != GONE:
                neighbours = 0
                for slot in self.star.slots(self.listed[place]):
                    neighbours += self.group.has(self.star.to[slot])
                    if neighbours > 1:
                        break
                if neighbours <= 1:
                    return place
        return NONE

    def take(self, level: int, taken: int) -> None:
        v, end = self.listed[taken], self.start[level + 1]
        self.chosen.push(v)
        for place in range(self.start[level], self.start[level + 1]):
            w = self.listed[place]
            if self.listed_group[place] == GONE:
                continue
            if self.fits[v * self.star.vertex_count + w]:
                self.listed[end] = w
                end += 1
            else:
                self.group.clear(w)
        self.listed_group[taken], self.start[level + 2] = GONE, end

    def go_back_to(self, level: int) -> None:
        """Its candidates return, but for the one that was taken. After a forced one, none is left to try."""
        self.chosen.pop()
        for place in range(self.start[level], self.start[level + 1]):
            w = self.listed[place]
            if self.was_forced[level]:
                self.listed_group[place] = GONE
            group = self.group.blank if self.listed_group[place] == GONE else self.listed_group[place]
            if self.group[w] != group:
                self.group[w] = group

    def keep_as_best(self) -> None:
        self.best[0] = len(self.chosen)
        for at in range(len(self.chosen)):
            self.best_set[at] = self.chosen.cells[at]


@compilable
def search(log: Log, state: SetSearch, pause: Buffer) -> bool:
    chosen, best = state.chosen, state.best
    while not pause[0]:
        size = len(chosen)
        if not state.start[1]:
            log.step(ROOT, 0, 0)
            while len(chosen):
                chosen.pop()
            state.start[1] = state.star.vertex_count
            state.split(0)
            continue
        place = state.last_of_highest(size)
        if place != NONE:
            groups = state.listed_group[place]
            if size + groups > best[0]:
                forced = state.first_forced(size) if state.forces else NONE
                state.was_forced[size] = forced != NONE
                place = place if forced == NONE else forced
                log.step(TAKE if forced == NONE else FORCED, size + 1, state.listed[place])
                state.bound[0] = size + groups
                state.take(size, place)
                state.split(size + 1)
                continue
            log.step(PRUNE, size + 1, groups)
            state.bound[0] = size + groups
        elif size > best[0]:
            log.step(BEST, size + 1, size)
            state.keep_as_best()
        if size == 0:
            return True
        log.step(DROP_ALL if state.was_forced[size - 1] else DROP, size, chosen.top())
        state.go_back_to(size - 1)
    return False


def largest_set(work: Work, tables: SetTables, *, joined: bool) -> FoundSet:
    """A clique if its vertices are to be `joined`, and otherwise an independent set."""
    graph = work.graph
    if loops := int(np.count_nonzero(graph.tails == graph.heads)):
        work.notes.append(f"{counted(loops, 'self-loop')} {'is' if loops == 1 else 'are'} ignored.")
    if not graph.vertex_count:
        return FoundSet(np.empty(0, np.int32), True)
    with timed(work) as clock:
        fits = _who_fits(simple_star(graph), joined=joined)
        state = SetSearch(work, tables, fits, forces=not joined)
        _start_greedily(work, state, fits)
        is_proved = search_to_the_end(work, clock, search, state)
        for v in state.group.filled().tolist():
            state.group.clear(v)
        while len(state.chosen):
            state.chosen.pop()
    return FoundSet(np.sort(as_array(state.best_set)[: state.best[0]]), is_proved)


def _who_fits(star: Star, *, joined: bool) -> Array:
    fits = np.full((star.vertex_count, star.vertex_count), not joined, np.uint8)
    fits[owners_of(star), as_array(star.to)] = joined
    np.fill_diagonal(fits, False)
    return fits


def _start_greedily(work: Work, state: SetSearch, fits: Array) -> None:
    """So that there is a best from the start. It works on whole rows, and is too quick to need pauses."""
    work.log.step(GREEDY, 0, 0)
    is_candidate, fitting = np.ones(len(fits), np.bool_), fits.sum(axis=1, dtype=np.int64)
    while is_candidate.any():
        v = int(np.where(is_candidate, fitting, NONE).argmax())
        work.log.step(PICK, 1, v)
        state.chosen.push(v)
        work[FITTING][0] = int(fitting[v])
        leaving = is_candidate & (fits[v] == 0)
        fitting -= fits[leaving].sum(axis=0, dtype=np.int64)
        is_candidate &= ~leaving
    work.log.step(BEST, 1, len(state.chosen))
    state.keep_as_best()
