"""A log that hands a run over segment by segment, so that a run of any length passes in bounded memory."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from tui_graph.base.errors import CancelledError
from tui_graph.base.native import Array, Buffer, as_array, as_buffer, compilable, new_buffer
from tui_graph.base.native.callbacks import Callback, call_back
from tui_graph.trace.log import Log, OutgrownError, Writes


class Segment(NamedTuple):
    """Whole steps that follow each other, with their writes, whose steps count from the first of these."""

    first_step: int
    kinds: Array
    depths: Array
    subjects: Array
    writes: Writes

    @property
    def stop(self) -> int:
        return self.first_step + len(self.kinds)

    @classmethod
    def joined(cls, *parts: "Segment") -> "Segment":
        first = parts[0].first_step
        moved = (part.writes._replace(steps=part.writes.steps + (part.first_step - first)) for part in parts)
        writes = Writes(*map(np.concatenate, zip(*moved, strict=True)))
        kinds, depths, subjects = map(np.concatenate, zip(*(part[1:4] for part in parts), strict=True))
        return cls(first, kinds, depths, subjects, writes)

    def split(self, steps: int) -> tuple["Segment", "Segment"]:
        at = int(self.writes.steps.searchsorted(np.int32(steps)))
        (numbers, cells, values), kinds, depths, subjects = (
            self.writes,
            self.kinds,
            self.depths,
            self.subjects,
        )
        before = Writes(numbers[:at], cells[:at], values[:at])
        after = Writes(numbers[at:] - steps, cells[at:], values[at:])
        return (
            Segment(self.first_step, kinds[:steps], depths[:steps], subjects[:steps], before),
            Segment(self.first_step + steps, kinds[steps:], depths[steps:], subjects[steps:], after),
        )


@compilable
class SegmentedLog(Log):
    """`take` is given each segment, and ends the run with `OutgrownError` by answering yes."""

    room: int
    when_full: int  # the address of a callback
    steps_held: Buffer
    writes_held: Buffer
    held_kinds: Buffer
    held_depths: Buffer
    held_subjects: Buffer
    held_steps: Buffer  # of the writes; -1 is the step before the first that is held
    held_cells: Buffer
    held_values: Buffer

    def __init__(self, room: int, stop: Buffer, take: Callable[[Segment], bool], *, wide: bool) -> None:
        super().__init__(0, stop)
        self.room, self._take, self.callback = room, take, Callback(self._hand_over)
        self.when_full = self.callback.address
        self.steps_held, self.writes_held = new_buffer(1), new_buffer(1)
        self.held_kinds = new_buffer(room, np.uint8)
        self.held_depths, self.held_subjects, self.held_steps, self.held_cells = (
            new_buffer(room) for _ in range(4)
        )
        self.held_values = as_buffer(np.empty(room, object if wide else np.int64))
        self._unfinished = self._emptied()  # the last step, which may have more to write

    def step(self, kind: int, depth: int, subject: int) -> None:
        if self.stop[0]:
            raise CancelledError
        if self.steps_held[0] == self.room and call_back(self.when_full):
            raise OutgrownError
        at = self.steps_held[0]
        self.steps_held[0] = at + 1
        self.step_count[0] += 1
        self.held_kinds[at], self.held_depths[at], self.held_subjects[at] = kind, depth, subject

    def write(self, cell: int, value: int) -> None:
        if self.writes_held[0] == self.room and call_back(self.when_full):
            raise OutgrownError
        at = self.writes_held[0]
        self.writes_held[0] = at + 1
        self.held_steps[at], self.held_cells[at], self.held_values[at] = self.steps_held[0] - 1, cell, value

    # Only Python can ask for what follows.

    def finish(self) -> None:
        """Once the run is over, hand over the rest."""
        self._take(Segment.joined(self._unfinished, self._emptied()))

    def _hand_over(self) -> bool:
        held = Segment.joined(self._unfinished, self._emptied())
        if len(held.kinds) < 2:
            self._unfinished = held
            return False
        whole, self._unfinished = held.split(len(held.kinds) - 1)
        return self._take(whole)

    def _emptied(self) -> Segment:
        """What was held. It is good until the next step or write."""
        steps, writes = self.steps_held[0], self.writes_held[0]
        self.steps_held[0] = self.writes_held[0] = 0
        kinds, depths, subjects = (
            as_array(c)[:steps] for c in (self.held_kinds, self.held_depths, self.held_subjects)
        )
        written = Writes(
            *(as_array(c)[:writes] for c in (self.held_steps, self.held_cells, self.held_values))
        )
        return Segment(self.step_count[0] - steps, kinds, depths, subjects, written)
