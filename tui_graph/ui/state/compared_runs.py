"""Two runs on the same graph that are compared, and their first difference."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from tui_graph.algorithms.common.engine import Request
from tui_graph.algorithms.common.parameters import Choice, as_labels
from tui_graph.base.job import Job
from tui_graph.base.native import Array
from tui_graph.debugger.index import RunIndex
from tui_graph.debugger.listed_steps import ListedSteps
from tui_graph.storage.view import Settings
from tui_graph.trace.declarations import Role
from tui_graph.trace.domains import ARC

if TYPE_CHECKING:
    from tui_graph.checking.comparison.counts import RunningCounts
    from tui_graph.checking.comparison.first_difference import Difference

RequestAndRun = tuple[Request, RunIndex]


@dataclass(frozen=True, eq=False)
class Side:
    request: Request
    index: RunIndex
    name: str
    tally: RunningCounts

    @cached_property
    def looks(self) -> Array:
        """Its steps on an edge."""
        trace = self.index.trace
        return np.flatnonzero(trace.kind_flags(lambda kind: kind.subject is ARC)[trace.kind_codes])

    def as_changes(self, settings: Settings) -> dict[str, Any]:
        """Those that make it the run of a scene that has these settings."""
        return {
            "request": self.request,
            "settings": replace(settings, order=self.index.run.order),
            "index": self.index,
            "listed_steps": ListedSteps(range(len(self.index.trace))),
        }


@dataclass(frozen=True, eq=False)
class ComparedRuns:
    own: Side
    other: Side
    difference: Difference | None
    verdict: str  # on the results
    is_aligned: bool = False  # they reach their difference together, and not each at its own step's number

    @classmethod
    def between(cls, own: RequestAndRun, other: RequestAndRun, job: Job) -> ComparedRuns:
        from tui_graph.checking.comparison.agreement import results_verdict
        from tui_graph.checking.comparison.counts import RunningCounts
        from tui_graph.checking.comparison.first_difference import first_difference

        left, right = (
            Side(request, index, _name((request, index), beside), RunningCounts(index.trace, job))
            for (request, index), beside in ((own, other), (other, own))
        )
        runs, names = (left.index.run, right.index.run), (left.name, right.name)
        difference = first_difference(*runs, names if left.name != right.name else None, job)
        return cls(left, right, difference, results_verdict(*runs))

    @property
    def goes_by_edges(self) -> bool:
        """A program takes far more steps than our algorithms, so they keep pace by the edges looked at."""
        sides = self.own, self.other
        has_program = sum(side.index.run.algorithm.is_recorded for side in sides) == 1
        return has_program and all(len(side.looks) for side in sides)

    @property
    def lead(self) -> int:
        """By how many steps the other run is ahead, from the difference on."""
        return self.difference.right - self.difference.left if self.difference and self.is_aligned else 0

    def other_position(self, shared_position: int) -> int:
        """It may be past the other run's end."""
        if not self.goes_by_edges:
            if self.difference and self.is_aligned and shared_position < self.difference.left:
                return min(shared_position, self.difference.right)
            return shared_position + self.lead
        if self.difference and shared_position == self.difference.left:
            return self.difference.right
        own, looks = self.own, self.other.looks
        done = int(own.looks.searchsorted(shared_position, "right"))
        if done > len(looks) or shared_position >= len(own.index.trace) - 1:
            return len(self.other.index.trace) - 1
        if done < len(looks) and own.index.trace.kind(shared_position).role is Role.VISIT:
            return max(0, int(looks[done]) - 1)
        return int(looks[done - 1]) if done else 0

    def swapped(self) -> ComparedRuns:
        old = self.difference
        difference = old and old._replace(left=old.right, right=old.left)
        return replace(self, own=self.other, other=self.own, difference=difference)


def _name(ran: RequestAndRun, beside: RequestAndRun) -> str:
    """With whatever tells the two apart."""
    (request, index), (other, other_index) = ran, beside
    name, order = request.algorithm.name, index.run.order
    details = [order.value] * (order is not other_index.run.order)
    if name == other.algorithm.name:
        for parameter in request.algorithm.parameters:
            own, others = (as_labels(some.given.get(parameter.name)) for some in (request, other))
            if isinstance(parameter, Choice):
                own, others = (words or [parameter.choices[0]] for words in (own, others))
            details += [f"{parameter.name} {', '.join(own) or 'default'}"] * (own != others)
    return f"{name} ({', '.join(details)})" if details else name
