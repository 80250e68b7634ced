"""A finished run."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from tui_graph.algorithms.common.algorithm import Algorithm
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NamedArcs
from tui_graph.algorithms.common.work import Work
from tui_graph.base.errors import GraphError
from tui_graph.base.job import Job
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import PYTHON_PACKAGE, Graph, Origin
from tui_graph.trace.log import OutgrownError
from tui_graph.trace.trace import Trace

if TYPE_CHECKING:
    from tui_graph.trace.segmented_log import Segment


class Run:
    """An algorithm's result and trace. `result`, `trace`, `notes`, `state` and `as_graph` are public."""

    def __init__(self, algorithm: Algorithm, work: Work, trace: Trace, notes: Sequence[str]) -> None:
        self.algorithm, self.graph, self.trace, self.notes = algorithm, work.graph, trace, tuple(notes)
        self.failure = work.failure  # a plugin's: the run has the steps up to it, and no result
        self.ran_out = work.ran_out  # of time, in a search
        self.was_stopped = work.was_stopped  # by a person, and the result is the best so far
        self.order, self.arguments, self._work = work.order, work.arguments, work
        self.as_html: Callable[[Run], str | None] = lambda _: None  # the API sets it, for notebooks

    def __repr__(self) -> str:
        return f"<Run of {self.algorithm.name}: {counted(len(self.trace), 'step')}>"

    def _repr_html_(self) -> str | None:
        return self.as_html(self)

    @property
    def can_repeat(self) -> bool:
        """A person's code may have side effects, and a search by the clock may end elsewhere."""
        return not (self.algorithm.is_plugin or self.algorithm.runs_once)

    def repeat(self, take: "Callable[[Segment], bool]", room: int, job: Job) -> None:
        """Run again, and give `take` each segment of up to so many steps or writes, until it answers yes."""
        from tui_graph.trace.segmented_log import SegmentedLog

        log = SegmentedLog(room, job.stop, take, wide=self._work.sum_type is object)
        job.begin(f"Running {self.algorithm.name} again", self.trace.steps_taken, log.step_count)
        try:
            self.algorithm.execute(self._work.again(log, job))
            if log.step_count[0] != self.trace.steps_taken:
                raise GraphError("The run went another way this time, so its later steps cannot be shown.")
            log.finish()
        except OutgrownError:
            if log.callback.errors:
                raise log.callback.errors[0] from None
        finally:
            del log.callback  # it refers to the log, and a cycle would keep all of the run's memory

    def require_success(self) -> None:
        if self.failure:
            raise GraphError(self.failure)

    @cached_property
    def answer(self) -> Answer:
        answer = self.algorithm.report(self._work, self._work.outcome)
        if not (self.graph.vertex_count or self.failure or self.algorithm.is_recorded):
            answer.summary = "The graph has no vertices."
        if self.graph.origin.format == PYTHON_PACKAGE and not self.algorithm.is_plugin:
            answer.parts = {**answer.parts, "imports": NamedArcs(answer.highlight().edges)}
        return answer

    @property
    def has_found_cycle(self) -> bool:
        return bool(self.algorithm.finds_cycle and self.algorithm.finds_cycle(self._work.outcome))

    @cached_property
    def result(self) -> dict[str, Any]:
        """The keys that `--json` gives. Vertices are labels, and numbers are int or Decimal."""
        return self.answer.plain()

    def as_graph(self) -> Graph | None:
        """The result as a graph, if it is one: a tree, a kernel, a closure or a reduction."""
        graph = self.answer.as_graph()
        origin = Origin(f"{self.algorithm.name} of {self.graph.origin.name}")
        return graph and replace(graph, origin=origin, notes=())

    def state(self, step: int) -> dict[str, Any]:
        """Each table as it stands after a step, counted from 0, or from the end if negative."""
        if not -len(self.trace) <= step < len(self.trace):
            raise IndexError(f"There is no step {step}: the trace has {counted(len(self.trace), 'step')}.")
        return {name: track.plain(step % len(self.trace)) for name, track in self.trace.tracks.items()}
