"""Debugging a program from start to end: record it, trace it, and judge it if a problem is named."""

from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common.algorithm import Algorithm
from tui_graph.algorithms.common.engine import Request
from tui_graph.base.garbage import without_collection
from tui_graph.base.job import Job
from tui_graph.checking.judges.problems import Problem
from tui_graph.programs.tracing.as_algorithm import as_algorithm
from tui_graph.programs.tracing.evidence import Evidence
from tui_graph.programs.tracing.graphs.found_graph import find_graph
from tui_graph.programs.tracing.launching import record
from tui_graph.programs.tracing.request import DebugRequest
from tui_graph.programs.tracing.steps.step_list import About
from tui_graph.programs.tracing.traced_program import TracedProgram
from tui_graph.programs.tracing.verdicts.guessing import guess_problem
from tui_graph.programs.tracing.verdicts.judging import judge_program
from tui_graph.programs.tracing.verdicts.verdict import ProgramVerdict, unsure

_MISREADINGS = (LookupError, TypeError, AttributeError, ValueError, ArithmeticError, AssertionError)


@dataclass(frozen=True, eq=False)
class DebuggedProgram:
    program: TracedProgram
    verdict: ProgramVerdict | None  # None unless it ran to its end, and a problem was named
    asked: DebugRequest  # the program's own request may name one of several cases besides

    @property
    def request(self) -> DebugRequest:
        return self.program.request

    @property
    def is_at_fault(self) -> bool:
        return self.program.has_failed or (self.verdict is not None and self.verdict.word == "wrong")

    @property
    def opening_step(self) -> int:
        """Where it failed or went wrong, or else where the algorithm starts."""
        last = len(self.program.trace) - 1
        if self.program.has_failed:
            return last
        wrong = self.verdict.step if self.verdict else None
        return max(0, min(self.program.first_step if wrong is None else wrong, last))

    @cached_property
    def algorithm(self) -> Algorithm:
        return as_algorithm(self.program, self.verdict, self.request.problem or self.guess)

    @property
    def built_in(self) -> Request | None:
        """One of ours that solves the same problem, from where the program starts."""
        graph, steps = self.program.graph, self.program.steps
        if not (problem := self.request.problem or self.guess):
            return None
        name = problem.algorithm
        if problem.name == "distances":
            name = "bellman-ford" if graph.weights.least < 0 else name if graph.weighted else "bfs"
        arcs = (arc for arc, about in zip(steps.subjects, steps.abouts, strict=True) if about == About.ARC)
        source = None if (first := next(arcs, None)) is None else graph.labels[graph.arc_ends(first)[0]]
        return Request(
            algorithm := ALGORITHMS[name],
            {p.name: source for p in algorithm.parameters if p.name == "source"},
        )

    @cached_property
    def guess(self) -> Problem | None:
        with suppress(*_MISREADINGS):
            return None if self.request.problem else guess_problem(self.program)
        return None


def debug(request: DebugRequest, job: Job) -> DebuggedProgram:
    return interpret(gather_evidence(request, job), request, job)


def gather_evidence(request: DebugRequest, job: Job) -> Evidence:
    with without_collection():
        return Evidence(record(request, job))


def interpret(evidence: Evidence, request: DebugRequest, job: Job) -> DebuggedProgram:
    """Of several cases, the first that is wrong is shown, or the first that is not decided, or the last."""
    with without_collection():
        last = _judged(evidence, request, job)
        found, undecided = last.program.found, None
        if found and request.problem and "#" not in (request.graph or ""):
            for number in range(1, len(found.choice.cases)):
                case = _judged(evidence, replace(request, graph=f"{found.chosen.name}#{number}"), job)
                if case.is_at_fault:
                    return replace(case, asked=request)
                if not undecided and case.verdict and case.verdict.word == "unsure":
                    undecided = replace(case, asked=request)
        return last if last.is_at_fault else undecided or last


def _judged(evidence: Evidence, request: DebugRequest, job: Job) -> DebuggedProgram:
    """Programs hold data of every shape. One that we misread still gets its steps, and is told so."""
    try:
        job.begin("Finding the graph")
        program = TracedProgram(evidence, find_graph(evidence, request), request, job)
    except _MISREADINGS as error:
        program = TracedProgram(evidence, None, request, job)
        program.notes.append(_internal_error("Reading its graph", error))
    if not request.problem or program.has_failed:
        return DebuggedProgram(program, None, request)
    try:
        return DebuggedProgram(program, judge_program(program, request.problem, job), request)
    except _MISREADINGS as error:
        return DebuggedProgram(program, unsure(_internal_error("Judging it", error)), request)


def _internal_error(what: str, error: Exception) -> str:
    return f"{what} failed, which is a fault in tui-graph itself: {type(error).__name__}: {error}"
