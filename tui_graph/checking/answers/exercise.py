"""What a rule is given to judge an answer by, and what it gives back."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from tui_graph.algorithms.common.run import Run
from tui_graph.algorithms.flows.network import FlowNetwork
from tui_graph.algorithms.reductions.by_mincost_flow import costs_of
from tui_graph.base.job import Job
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.instance import Instance
from tui_graph.graph.graph import Graph

_MOST_WORK = 400_000  # in edges looked at: a second or two


class TooCostlyError(Exception):
    """Deciding would take more work than a person will wait for. It may say why, in a sentence."""


class WorkLimit:
    """Counts work and not time, so that an answer gets the same verdict on every machine."""

    def __init__(self, job: Job) -> None:
        self._job, self._left = job, _MOST_WORK

    def spend(self, work: int) -> None:
        self._job.check()
        self._left -= work
        if self._left < 0:
            raise TooCostlyError


@dataclass(frozen=True)
class SequenceFault(Fault):
    index: int = 0  # of the first item that no right answer has after those before it


def at_index(index: int, fault: Fault) -> SequenceFault:
    return SequenceFault(fault.why, fault.witness, index=index)


@dataclass(frozen=True, eq=False)
class Exercise:
    run: Run
    job: Job
    accepted: dict[str, Any] = field(default_factory=dict)  # the person's keys that are right so far
    notes: list[str] = field(default_factory=list)

    @cached_property
    def graph(self) -> Graph:
        """Without what a reduction adds."""
        graph = self.run.answer.graph
        return graph.given if isinstance(graph, FlowNetwork) else graph

    @cached_property
    def instance(self) -> Instance:
        return Instance(self.graph, self.given("source"), next(iter(self.given("target")), None), self.job)

    @cached_property
    def lengths(self) -> Instance:
        """As the algorithm measures paths."""
        counts_edges = self.run.algorithm.name in ("bfs", "iterative-deepening")
        return (
            replace(self.instance, graph=replace(self.graph, written_weights=None))
            if counts_edges
            else self.instance
        )

    @cached_property
    def costs(self) -> Instance:
        """With each edge's cost as its weight."""
        return replace(self.instance, graph=replace(self.graph, written_weights=costs_of(self.graph)))

    @cached_property
    def neighbours(self) -> list[list[int]]:
        """Those that each vertex leads to, ascending and distinct."""
        star = self.graph.star()
        return [sorted({star.to[slot] for slot in star.slots(v)}) for v in range(self.graph.vertex_count)]

    @property
    def searches_all(self) -> bool:
        """Whether a search takes every unseen vertex as a root, after any sources."""
        return bool(self.run.arguments.get("whole")) or not self.given("source")

    def given(self, parameter: str) -> tuple[int, ...]:
        return tuple(self.run.arguments.get(parameter, ()))

    def first_impossible(self, count: int, can_begin: Callable[[int], bool]) -> int:
        """The index of the first item that cannot follow, given that all `count` together cannot."""
        possible, impossible = 0, count
        while impossible - possible > 1:
            middle = (possible + impossible) // 2
            try:
                fits = can_begin(middle)
            except TooCostlyError:
                fits = True
                self.notes.append("It may go wrong sooner than that: there were too many choices to try.")
            possible, impossible = (middle, impossible) if fits else (possible, middle)
        return possible
