"""Conditions on a step: breakpoints, and what searches and filters are made of."""

from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np

from tui_graph.base.job import Job
from tui_graph.base.native import Array
from tui_graph.debugger.chunks import StepChunk, step_chunks
from tui_graph.trace.trace import Trace


class Condition(ABC):
    @abstractmethod
    def matches(self, steps: StepChunk) -> Array:
        """A flag for each step."""

    def find(self, trace: Trace, position: int, job: Job, *, backwards: bool = False) -> int | None:
        """The nearest matching step after this position, or before it."""
        start, stop = (0, position) if backwards else (position + 1, len(trace))
        for steps in step_chunks(trace, start, stop, job, "Searching", backwards=backwards):
            if len(found := np.flatnonzero(self.matches(steps))):
                return steps.start + int(found[-1 if backwards else 0])
        return None

    def find_all(self, trace: Trace, job: Job) -> Array:
        parts = step_chunks(trace, 0, len(trace), job, "Filtering")
        found = [np.flatnonzero(self.matches(steps)) + steps.start for steps in parts]
        return np.concatenate([np.empty(0, np.int64), *found])

    def holds_at(self, trace: Trace, position: int) -> bool:
        return bool(self.matches(StepChunk(trace, position, position + 1, Job()))[0])


class Breakpoint(Condition):
    def in_new_run(self, old: Trace, new: Trace) -> "Breakpoint | None":
        """The same in another run of its algorithm, whose vertices may be numbered otherwise, or be gone."""
        return self

    @abstractmethod
    def text(self, trace: Trace) -> str:
        """What it is set on."""


@dataclass(frozen=True)
class OnVertex(Breakpoint):
    """Steps about a vertex, or about an edge at either end of which it is."""

    vertex: int

    def matches(self, steps: StepChunk) -> Array:
        return np.asarray((steps.vertices == self.vertex) | (steps.far_ends == self.vertex))

    def text(self, trace: Trace) -> str:
        return f"vertex {trace.graph.labels.shown(self.vertex)}"

    def in_new_run(self, old: Trace, new: Trace) -> Breakpoint | None:
        vertex = new.graph.labels.find(old.graph.labels[self.vertex])
        return None if vertex is None else OnVertex(vertex)


@dataclass(frozen=True)
class OnEdge(Breakpoint):
    """Steps about any edge from v to w, or if the graph is undirected, between them."""

    v: int
    w: int

    def matches(self, steps: StepChunk) -> Array:
        flags: Array = (steps.vertices == self.v) & (steps.far_ends == self.w)
        if not steps.trace.graph.directed:
            flags |= (steps.vertices == self.w) & (steps.far_ends == self.v)
        return flags

    def text(self, trace: Trace) -> str:
        return "edge " + trace.graph.edge_separator.join(map(trace.graph.labels.shown, (self.v, self.w)))

    def in_new_run(self, old: Trace, new: Trace) -> Breakpoint | None:
        v, w = (new.graph.labels.find(old.graph.labels[end]) for end in (self.v, self.w))
        return None if v is None or w is None else OnEdge(v, w)


@dataclass(frozen=True)
class OnKind(Breakpoint):
    name: str

    def matches(self, steps: StepChunk) -> Array:
        return steps.of_kinds(lambda kind: kind.name == self.name)

    def text(self, trace: Trace) -> str:
        return f"each {self.name} step"


@dataclass(frozen=True)
class OnCodeLine(Breakpoint):
    line: int

    def matches(self, steps: StepChunk) -> Array:
        return steps.of_kinds(lambda kind: kind.code_line == self.line)

    def text(self, trace: Trace) -> str:
        return f"code line {self.line}"


@dataclass(frozen=True)
class OnCell(Breakpoint):
    """Steps that write a cell of a table."""

    table: str
    index: int

    def matches(self, steps: StepChunk) -> Array:
        """From the writes as they were logged, so that a run that is passing by needs no index."""
        numbers, cells, _ = steps.trace.log.writes
        offset = next(table.offset for spec, table in steps.trace.tables.items() if spec.name == self.table)
        span = slice(*numbers.searchsorted(np.array([steps.start, steps.stop], numbers.dtype)))
        flags = np.zeros(len(steps), np.bool_)
        flags[numbers[span][cells[span] == offset + self.index] - steps.start] = True
        return flags

    def text(self, trace: Trace) -> str:
        return f"cell {trace.tracks[self.table].cell_name(self.index)}"

    def in_new_run(self, old: Trace, new: Trace) -> Breakpoint | None:
        if self.table not in new.tracks:  # a plugin may not have made it this time
            return None
        index = new.tracks[self.table].find_cell(old.tracks[self.table].cell_name(self.index))
        return None if index is None else OnCell(self.table, index)


@dataclass(frozen=True)
class NoDeeperThan(Condition):
    depth: int

    def matches(self, steps: StepChunk) -> Array:
        return np.asarray(steps.trace.depths[steps.start : steps.stop] <= self.depth)


@dataclass(frozen=True)
class AnyOf(Condition):
    conditions: tuple[Condition, ...]

    def matches(self, steps: StepChunk) -> Array:
        flags = np.zeros(len(steps), np.bool_)
        for condition in self.conditions:
            flags |= condition.matches(steps)
        return flags
