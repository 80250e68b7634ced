"""One run of the person's program on one input, and the verdict on it."""

import re
import signal
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import Enum

from tui_graph.base.job import Job
from tui_graph.base.text.words import counted
from tui_graph.checking.judges.fault import Fault
from tui_graph.programs.processes.runner import Exceeded, Execution, Invocation, ProcessRunner, RunLimits
from tui_graph.programs.stress.inputs.sequence import Cases
from tui_graph.programs.stress.statement.statement import Statement

_EXCEPTION = re.compile(r"^(?:Exception in thread \S+ )?([\w.$]*(?:Error|Exception))\b.*", re.MULTILINE)
_SIGNALS = {
    "SIGSEGV": "a bad memory access",
    "SIGBUS": "a bad memory access",
    "SIGABRT": "an abort",
    "SIGFPE": "a division by zero",
    "SIGILL": "an illegal instruction",
}
_SPARE_OUTPUT = 2**20  # bytes
_BYTES_FOR_A_NUMBER = 64


class TrialVerdict(Enum):
    RIGHT = "right"
    WRONG = "wrong"
    CRASHED = "crashed"
    SLOW = "slow"
    SKIPPED = "skipped"  # nothing can be said: the other program failed, or the machine was too busy


@dataclass(frozen=True)
class Trial:
    cases: Cases
    text: str
    verdict: TrialVerdict
    run: Execution  # the other program's, if that failed
    fault: Fault | None = None
    case_number: int | None = None  # the one that is wrong, from 0
    expected: str | None = None  # the other program's output
    other_failed: bool = False

    @property
    def failed(self) -> bool:
        return self.verdict not in (TrialVerdict.RIGHT, TrialVerdict.SKIPPED)

    @property
    def manner(self) -> object:
        """What two failures of the same kind have in common."""
        thrown = _EXCEPTION.findall(self.run.errors)[-1:] if self.verdict is TrialVerdict.CRASHED else None
        return self.verdict, self.run.exceeded, None if self.run.exceeded else (self.run.status, thrown)

    @property
    def may_be_the_machines_fault(self) -> bool:
        return self.verdict is TrialVerdict.SLOW or (self.failed and self.run.status == -signal.SIGKILL)


def size_of(cases: Cases) -> tuple[int, int]:
    """Vertices and edges."""
    return sum(case.vertex_count for case in cases), sum(len(case.edges) for case in cases)


def size_text(vertices: int, edges: int) -> str:
    return f"{counted(vertices, 'vertex')} and {counted(edges, 'edge')}"


@dataclass(frozen=True)
class TrialRunner:
    runner: ProcessRunner
    program: Invocation
    other: Invocation | None
    statement: Statement
    limits: RunLimits
    job: Job
    known: Mapping[str, Execution] = field(default_factory=dict)  # runs that need not be repeated, by input

    def run(self, cases: Cases, text: str | None = None, seconds: float | None = None) -> Trial:
        text = self.statement.text(cases) if text is None else text
        expected, limits = None, replace(self.limits, seconds=seconds or self.limits.seconds)
        if self.other:
            sure = self.runner.run(self.other, text, self.limits)
            if not sure.succeeded:
                return Trial(cases, text, TrialVerdict.SKIPPED, sure, other_failed=True)
            expected = sure.output
        limits = replace(limits, output=_most_output(cases, len(text) + len(expected or "")))
        run = self.known.get(text) or self.runner.run(self.program, text, limits)
        if not run.succeeded:
            return Trial(cases, text, _VERDICTS[run.exceeded], run, Fault(failure_sentence(run, limits)))
        if expected is None:
            number, fault = self.statement.judge(cases, run.output, self.job) or (None, None)
        else:
            number, fault = None, self.statement.same_output(run.output, expected)
        if fault and "Exception in thread" in run.errors:  # which leaves the exit status at 0
            return Trial(cases, text, TrialVerdict.CRASHED, run, Fault(failure_sentence(run, limits)))
        return Trial(
            cases, text, TrialVerdict.WRONG if fault else TrialVerdict.RIGHT, run, fault, number, expected
        )


_VERDICTS = {
    None: TrialVerdict.CRASHED,
    Exceeded.MEMORY: TrialVerdict.CRASHED,
    Exceeded.OUTPUT: TrialVerdict.WRONG,
    Exceeded.TIME: TrialVerdict.SLOW,
    Exceeded.PATIENCE: TrialVerdict.SKIPPED,
}


def _most_output(cases: Cases, characters: int) -> int:
    """Far more than any answer needs, even one with a number for each pair of vertices."""
    numbers = sum(min(case.vertex_count, 1000) ** 2 + case.vertex_count for case in cases)
    return _SPARE_OUTPUT + 4 * characters + _BYTES_FOR_A_NUMBER * numbers


def failure_sentence(run: Execution, limits: RunLimits, subject: str = "Your program") -> str:
    match run.exceeded:
        case Exceeded.TIME | Exceeded.PATIENCE:
            return f"{subject} did not finish within the time limit of {limits.seconds:g} s."
        case Exceeded.MEMORY:
            return f"{subject} was ended for using more than {limits.memory // 2**20:,} MB of memory."
        case Exceeded.OUTPUT:
            return f"{subject} was ended for printing more than {limits.output // 2**20:,} MB of output."
    assert run.status is not None
    if run.status < 0:
        name = next((known.name for known in signal.Signals if known == -run.status), f"signal {-run.status}")
        return f"{subject} was ended by {name}{f', {_SIGNALS[name]}' if name in _SIGNALS else ''}."
    if thrown := list(_EXCEPTION.finditer(run.errors)):
        return (
            f"{subject} stopped with {run.errors[thrown[-1].start(1) : thrown[-1].end()][:200].rstrip('. ')}."
        )
    return f"{subject} exited with status {run.status}."
