"""The log of a run: its steps and writes in packed columns, with no Python object per step."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from tui_graph.base.errors import CancelledError
from tui_graph.base.native import Array, Buffer, as_array, as_buffer, compilable, new_buffer, reserve_buffer

NO_LIMIT = -1
SET_UP = -1  # the step number of what happens before the first step
_MOST_KINDS = 256
_TICK_BITS = 8
_LAST_TICK = 2**_TICK_BITS - 1
_LEAST_SMALL, _LARGE = -(2**31), 2**31 - 1  # the second stands for any value that is not between them


class OutgrownError(Exception):
    """A run has passed the number of steps that it was expected to stay within."""


class Writes(NamedTuple):
    steps: Array
    cells: Array  # those of all tables are numbered together
    values: Array


@compilable
class Log:
    """A step takes 9 bytes, and so does a write, with 8 more if its value needs over 32 bits.

    When a column is full, counting goes on and recording stops.
    """

    capacity: int
    step_limit: int  # the steps after which the run is given up: at least the capacity, or NO_LIMIT
    stop: Buffer  # stop[0]: set from another thread to end the run
    step_count: Buffer
    write_count: Buffer
    unrecorded: Buffer  # unrecorded[kind]: the steps of that kind that did not fit
    kinds: Buffer
    depths: Buffer
    subjects: Buffer
    write_ticks: Buffer  # the low bits of the step count at the time
    writes_at_lap: Buffer  # writes_at_lap[n]: the write count when those bits came round for the nth time
    writes_when_full: Buffer  # the write count at the first step that did not fit
    write_cells: Buffer
    small_values: Buffer
    large_count: Buffer
    large_values: Buffer

    def __init__(
        self, capacity: int, stop: Buffer, *, step_limit: int = NO_LIMIT, wide: bool = False
    ) -> None:
        self.capacity, self.step_limit, self.stop = capacity, step_limit, stop
        self.step_count, self.write_count, self.large_count, self.writes_when_full = (
            new_buffer(1, np.int64) for _ in range(4)
        )
        self.unrecorded = new_buffer(_MOST_KINDS, np.int64)
        self.writes_at_lap = as_buffer(np.zeros((capacity >> _TICK_BITS) + 1, np.int64))
        self.kinds, self.write_ticks = (reserve_buffer(capacity, np.uint8) for _ in range(2))
        self.depths, self.subjects, self.write_cells, self.small_values = (
            reserve_buffer(capacity, np.int32) for _ in range(4)
        )
        self.large_values = as_buffer(np.empty(capacity, object if wide else np.int64))

    def step(self, kind: int, depth: int, subject: int) -> None:
        """Begin a step. The writes that follow belong to it."""
        if self.stop[0]:
            raise CancelledError
        at = self.step_count[0]
        self.step_count[0] = at + 1
        if at < self.capacity:
            self.kinds[at] = kind
            self.depths[at] = depth
            self.subjects[at] = subject
            if at & _LAST_TICK == _LAST_TICK:
                self.writes_at_lap[(at + 1) >> _TICK_BITS] = self.write_count[0]
        elif at == self.step_limit:
            raise OutgrownError
        else:
            self.unrecorded[kind] += 1  # counting every step like this would add a third to the time
            if at == self.capacity:
                self.writes_when_full[0] = self.write_count[0]

    def write(self, cell: int, value: int) -> None:
        at = self.write_count[0]
        self.write_count[0] = at + 1
        if at < self.capacity:
            self.write_ticks[at] = self.step_count[0] & _LAST_TICK
            self.write_cells[at] = cell
            if value is not None and _LEAST_SMALL <= value < _LARGE:
                self.small_values[at] = value
            else:
                self.small_values[at] = _LARGE
                self.large_values[self.large_count[0]] = value
                self.large_count[0] += 1

    # Only Python can ask for what follows.

    def count(self, kind: int) -> int:
        """The steps of a kind so far."""
        recorded = as_array(self.kinds)[: self.step_count[0]]
        return int(np.count_nonzero(recorded == kind)) + self.unrecorded[kind]

    @cached_property
    def writes(self) -> Writes:
        """Unpacked, once the run is over."""
        count, steps = min(self.write_count[0], self.capacity), self.step_count[0]
        laps = as_array(self.writes_at_lap)[: (min(steps, self.capacity) >> _TICK_BITS) + 1].clip(max=count)
        starts = np.arange(len(laps), dtype=np.int32) << _TICK_BITS
        numbers = np.repeat(starts - 1, np.diff(laps, append=count))
        numbers += as_array(self.write_ticks)[:count]
        if steps > self.capacity:
            numbers[self.writes_when_full[0] :] = self.capacity
        values = as_array(self.small_values)[:count]
        if len(large := as_array(self.large_values)[: self.large_count[0]]):
            values = values.astype(large.dtype)
            values[values == _LARGE] = large
        del self.write_ticks, self.small_values, self.large_values
        return Writes(numbers, as_array(self.write_cells)[:count], values)


class FinishedLog(Log):
    """The log of a run that was recorded elsewhere. It may have any number of kinds."""

    def __init__(self, kinds: Array, depths: Array, subjects: Array, writes: Writes) -> None:
        super().__init__(0, new_buffer(1))
        self.capacity = max(len(kinds), len(writes.steps))
        self.step_count[0], self.write_count[0] = len(kinds), len(writes.steps)
        self.kinds, self.depths, self.subjects = map(as_buffer, (kinds, depths, subjects))
        self.unrecorded, self.writes = new_buffer(int(kinds.max(initial=0)) + 1, np.int64), writes


@compilable
class NoLog:
    """Stands in for the log in a table that nobody is shown."""

    def write(self, cell: int, value: int) -> None:
        """The write is not recorded."""
