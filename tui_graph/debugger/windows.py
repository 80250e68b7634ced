"""A run that is longer than its trace is run again, to record a window of steps anywhere in it."""

from collections import deque
from copy import copy

import numpy as np

from tui_graph.base.job import Job
from tui_graph.debugger.chunks import StepChunk
from tui_graph.debugger.conditions import Condition
from tui_graph.debugger.first_steps import FirstSteps
from tui_graph.debugger.index import RunIndex
from tui_graph.trace.earlier_writes import EarlierWrites, Tables
from tui_graph.trace.log import FinishedLog, Writes
from tui_graph.trace.segmented_log import Segment
from tui_graph.trace.trace import Trace

SEGMENT = 2**19  # steps, or writes
SEGMENTS = 24  # in a window


def window_at(index: RunIndex, step: int, job: Job) -> RunIndex:
    """With the step near its middle."""
    if step < len(index.opening.trace):
        return index.opening
    window = _Window(index.opening, job)
    index.run.repeat(lambda segment: window.add(segment, step), SEGMENT, job)
    return window.indexed()


def window_at_next(index: RunIndex, condition: Condition, job: Job) -> tuple[RunIndex, int | None]:
    """The first matching step after this window, with a window round it. Failing that, the run's last."""
    window, start = _Window(index.opening, job), index.trace.first_step + len(index.trace)
    found: list[int] = []

    def take(segment: Segment) -> bool:
        if not found and segment.stop > start:
            found.extend(_matches(index, condition, segment, range(start, segment.stop), job)[:1])
        return window.add(segment, found[0] if found else None)

    index.run.repeat(take, SEGMENT, job)
    return window.indexed(), found[0] if found else None


def step_before(index: RunIndex, condition: Condition, job: Job) -> int | None:
    """The last matching step before this window."""
    stop, opening = index.trace.first_step, index.opening.trace
    found: list[int] = []

    def take(segment: Segment) -> bool:
        if segment.stop > len(opening):
            found.extend(_matches(index, condition, segment, range(len(opening), stop), job)[-1:])
        return segment.stop >= stop

    if stop > len(opening):
        index.run.repeat(take, SEGMENT, job)
    return found[-1] if found else condition.find(opening, min(stop, len(opening)), job, backwards=True)


def _matches(index: RunIndex, condition: Condition, segment: Segment, within: range, job: Job) -> list[int]:
    """The first and the last."""
    trace = _trace_of(index, segment, index.trace.tables)
    steps = np.flatnonzero(condition.matches(StepChunk(trace, 0, len(trace), job))) + segment.first_step
    steps = steps[(steps >= within.start) & (steps < within.stop)]
    return [int(steps[0]), int(steps[-1])] if len(steps) else []


def _trace_of(index: RunIndex, segment: Segment, tables: Tables) -> Trace:
    log = FinishedLog(segment.kinds, segment.depths, segment.subjects, segment.writes)
    return Trace(
        index.graph, index.trace.kinds_by_code, tables, log, (segment.first_step, index.trace.steps_taken)
    )


class _Window:
    """The latest segments. Of those before them, only the outcome is kept."""

    def __init__(self, opening: RunIndex, job: Job) -> None:
        self._opening, self._job = opening, job
        self._segments = deque[Segment]()
        self._earlier, self._firsts = EarlierWrites(opening.trace.tables), FirstSteps(opening.graph)

    def add(self, segment: Segment, wanted_step: int | None) -> bool:
        """Whether half of the window now lies beyond the wanted step."""
        self._segments.append(segment)
        if len(self._segments) > SEGMENTS:
            oldest = self._segments.popleft()
            self._earlier.add(oldest.writes)
            trace = _trace_of(self._opening, oldest, self._opening.trace.tables)
            self._firsts.note(StepChunk(trace, 0, len(trace), self._job), earlier=True)
        return (
            wanted_step is not None
            and sum(own.first_step > wanted_step for own in self._segments) >= SEGMENTS // 2
        )

    def indexed(self) -> RunIndex:
        self._job.begin("Keeping the window")
        tables, set_up = self._earlier.as_set_up()
        steps = Segment.joined(*self._segments)
        self._segments.clear()
        steps = steps._replace(writes=Writes(*map(np.concatenate, zip(set_up, steps.writes, strict=True))))
        run = copy(self._opening.run)
        run.trace = _trace_of(self._opening, steps, tables)
        return RunIndex(run, self._job, self._opening, self._firsts)
