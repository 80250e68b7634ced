"""A second run on the same graph, which keeps step with the first."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, NamedTuple

from tui_graph.algorithms.engine import Request, execute
from tui_graph.algorithms.parameters import as_labels
from tui_graph.debugger.index import RunIndex
from tui_graph.job import Job
from tui_graph.storage.view import Settings
from tui_graph.ui.document import Document

if TYPE_CHECKING:
    from tui_graph.comparison.counts import Tally
    from tui_graph.comparison.difference import Difference


class Entry(NamedTuple):
    """What to run."""

    request: Request
    settings: Settings

    def run(self, document: Document, job: Job) -> RunIndex:
        (request, settings), keep_pairs = self, document.loading.keep_pairs
        job.begin(f"Preparing {request.algorithm.name}")
        run = execute(request, document.graph, settings.order, job, base=settings.base, keep_pairs=keep_pairs)
        return RunIndex(run, job)

    def name_beside(self, other: Entry) -> str:
        """With whatever tells the two apart."""
        name, given = self.request.algorithm.name, self.request.given
        details = [self.settings.order.value] * (self.settings.order is not other.settings.order)
        if name == other.request.algorithm.name:
            for parameter in self.request.algorithm.parameters:
                own, others = (as_labels(some.get(parameter.name)) for some in (given, other.request.given))
                details += [f"{parameter.name} {', '.join(own) or 'default'}"] * (own != others)
        return f"{name} ({', '.join(details)})" if details else name


@dataclass(frozen=True, eq=False)
class Side:
    entry: Entry
    index: RunIndex
    name: str
    tally: Tally


@dataclass(frozen=True, eq=False)
class Rivalry:
    own: Side
    other: Side
    difference: Difference | None
    verdict: str  # on the results

    @classmethod
    def between(cls, own: tuple[Entry, RunIndex], other: tuple[Entry, RunIndex], job: Job) -> Rivalry:
        from tui_graph.comparison.agreement import results_verdict
        from tui_graph.comparison.counts import Tally
        from tui_graph.comparison.difference import first_difference

        left, right = (
            Side(entry, index, entry.name_beside(beside), Tally(index.trace, job))
            for (entry, index), (beside, _) in ((own, other), (other, own))
        )
        runs, names = (left.index.run, right.index.run), (left.name, right.name)
        difference = first_difference(*runs, names if left.name != right.name else None, job)
        return cls(left, right, difference, results_verdict(*runs))

    def swapped(self) -> Rivalry:
        old = self.difference
        difference = old and old._replace(left=old.right, right=old.left)
        return replace(self, own=self.other, other=self.own, difference=difference)
