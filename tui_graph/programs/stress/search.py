"""The search for an input that breaks a program: the samples, then generated inputs, then shrinking."""

import sys
import time
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from itertools import takewhile

from tui_graph.base.errors import GraphError
from tui_graph.programs.processes.runner import Exceeded
from tui_graph.programs.stress.findings import Findings
from tui_graph.programs.stress.inputs.sequence import ALL_KINDS, FIRST_LARGEST, ONLY_SMALL, InputSequence
from tui_graph.programs.stress.parallel import OrderedPool
from tui_graph.programs.stress.shrinking.shrinker import Shrinker
from tui_graph.programs.stress.trial import (
    Trial,
    TrialRunner,
    TrialVerdict,
    failure_sentence,
    size_of,
    size_text,
)

_AHEAD = 12  # inputs for each thread, so that a long run holds up the others less
_TO_LEARN_FROM = 30  # inputs
_SHRINKING_SECONDS = 20
_SMALL = 300  # vertices and edges, on which a program is slow only if it loops or is exponential
_LEAST_TIME_LIMIT = 0.1
_MOST_SKIPPED = 40  # at the start, in a row


@dataclass(frozen=True)
class StatementSample:
    name: str
    input: str
    output: str


class FaultSearch:
    def __init__(
        self, tester: TrialRunner, inputs: InputSequence, pool: OrderedPool, findings: Findings
    ) -> None:
        self.tester, self._inputs, self._pool, self._findings = tester, inputs, pool, findings
        self._too_large = float("inf")  # for the other program
        self._next = 0  # the number of the input

    def run(self, samples: Sequence[StatementSample], seconds: float) -> None:
        findings, deadline = self._findings, time.monotonic() + seconds
        findings.phase = "Searching"
        failure = self._first_failure(self._sample_trials(samples))
        if failure is None:
            self._settle_statement()
            with closing(self._generated_trials(deadline)) as trials:
                failure = self._first_failure(trials)
        if failure is None and not findings.tried:
            raise GraphError("No input could be tried. The promises may rule out every graph.")
        if failure is None and self._next < ALL_KINDS:
            findings.notes["short"] = (
                "The time ran out before every kind of graph was tried. --seconds gives more."
            )
        findings.failure = (
            failure if not failure or failure.verdict is TrialVerdict.SLOW else self._shrunk(failure)
        )

    def _sample_trials(self, samples: Sequence[StatementSample]) -> Iterator[Trial]:
        statement = self.tester.statement
        for sample, cases in zip(samples, statement.sample_cases, strict=True):
            trial = self._confirmed(self.tester.run(tuple(cases), sample.input))
            if trial.other_failed:
                raise GraphError(f"On {sample.name}: {self._others_failure(trial)}")
            if trial.expected is not None and statement.same_output(trial.expected, sample.output):
                raise GraphError(f"The other program does not print the sample's output for {sample.name}.")
            if trial.failed:
                self._findings.notes["sample"] = f"Your program fails on the sample {sample.name}."
            yield trial

    def _settle_statement(self) -> None:
        """Where the samples leave several layouts of the output open, the program's own outputs choose."""
        tester, statement = self.tester, self.tester.statement
        if statement.is_settled:
            return
        inputs = filter(None, map(self._inputs.input, range(_TO_LEARN_FROM)))
        with closing(self._pool.map(tester.run, inputs)) as results:
            trials = list(takewhile(lambda trial: trial.run.succeeded, (trial for _, trial in results)))
        statement = statement.narrowed([(trial.cases, trial.run.output) for trial in trials], tester.job)
        self.tester = replace(tester, statement=statement, known={trial.text: trial.run for trial in trials})
        self._inputs = replace(self._inputs, statement=statement)

    def _generated_trials(self, deadline: float) -> Generator[Trial, None, None]:
        """The first runs alone, as a program that always takes all the memory should do so only once.

        None of the largest is begun early, as a fault on a cheaper one would then have to wait for it.
        """
        while not self._next or time.monotonic() < deadline:
            stop = next(stop for stop in (1, FIRST_LARGEST, sys.maxsize) if stop > self._next)
            if suspect := (yield from self._until_a_failure(range(self._next, stop), deadline)):
                yield self._confirmed(suspect)

    def _until_a_failure(self, numbers: range, deadline: float) -> Generator[Trial, None, Trial | None]:
        failed: list[int] = []  # nothing is begun after one of these

        def is_wanted(number: int) -> bool:
            return not number or (time.monotonic() < deadline and number <= min(failed, default=sys.maxsize))

        def attempt(number: int) -> Trial | None:
            cases = self._inputs.input(number) if is_wanted(number) else None
            trial = self.tester.run(cases) if cases and sum(size_of(cases)) < self._too_large else None
            if trial and trial.failed:
                failed.append(number)
            return trial

        with closing(self._pool.map(attempt, takewhile(is_wanted, numbers), _AHEAD)) as results:
            for number, trial in results:
                self._next = number + 1
                counts = trial and sum(size_of(trial.cases)) < self._too_large
                if trial and trial.failed:
                    return trial if counts else None
                if trial and counts:
                    if trial.other_failed:
                        self._note_others_failure(trial, number)
                    yield trial
        return None

    def _first_failure(self, trials: Iterator[Trial]) -> Trial | None:
        for trial in trials:
            self._findings.count(trial)
            if trial.failed:
                return trial
        return None

    def _confirmed(self, trial: Trial) -> Trial:
        if not trial.may_be_the_machines_fault:
            return trial
        # A large input that is slow stays as it is: a smaller one would only be nearer the limit. A small
        # one is shrunk first, so that only one more run has to last for the whole limit.
        if trial.verdict is TrialVerdict.SLOW and sum(size_of(trial.cases)) <= _SMALL:
            seconds = min(max(3 * self._findings.longest, _LEAST_TIME_LIMIT), self.tester.limits.seconds)
            if (shrunk := self._shrunk(trial, seconds)) is not trial:
                return shrunk
            self._findings.phase, self._findings.shrinker = "Searching", None
        self._pool.wait_until_idle()
        again = self.tester.run(trial.cases, trial.text)
        if not again.failed:
            self._findings.notes["close"] = (
                "One run passed the time limit, but not when it was repeated alone."
            )
        return again

    def _note_others_failure(self, trial: Trial, number: int) -> None:
        findings, (vertices, edges) = self._findings, size_of(trial.cases)
        if not findings.tried and (findings.skipped >= _MOST_SKIPPED or trial.run.exceeded):
            raise GraphError(f"{self._others_failure(trial)}\n{trial.run.errors[-2000:]}".rstrip())
        size = size_text(vertices, edges)
        if trial.run.exceeded and number >= ONLY_SMALL and vertices + edges > _SMALL // 10:
            self._too_large = (vertices + edges) / 2
            findings.notes["large"] = (
                f"The other program passed a limit on {size}, so such sizes were left out."
            )
        else:
            skipping = f"{self._others_failure(trial)} That was on {size}, and such inputs were skipped."
            findings.notes.setdefault("other", skipping)

    def _others_failure(self, trial: Trial) -> str:
        return failure_sentence(trial.run, self.tester.limits, "The other program")

    def _shrunk(self, failure: Trial, seconds: float | None = None) -> Trial:
        """`seconds` is a shorter time limit to shrink with."""
        findings, tester = self._findings, self.tester
        # Each run that exhausts memory takes a great deal of it, so those take turns.
        pool = OrderedPool(1) if failure.run.exceeded is Exceeded.MEMORY else self._pool
        findings.phase = "Shrinking"
        findings.shrinker = shrinker = Shrinker(
            lambda cases: tester.run(cases, seconds=seconds),
            tester.statement.allows,
            self._inputs.promises,
            pool,
            failure,
        )
        shrunk = shrinker.shrink(_SHRINKING_SECONDS)
        if shrinker.ran_out_of_time:
            findings.notes["time"] = f"Shrinking was stopped after {_SHRINKING_SECONDS} seconds."
        if shrunk is not failure and shrunk.may_be_the_machines_fault:
            self._pool.wait_until_idle()
            shrunk = tester.run(shrunk.cases)
        return shrunk if shrunk.manner == failure.manner else failure
