"""A whole stress test: building the programs, searching, and gathering what there is to say."""

from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass

from tui_graph.base.job import Job
from tui_graph.checking.judges.problems import Problem
from tui_graph.programs.processes.runner import RunLimits, process_runner
from tui_graph.programs.processes.toolchains import prepare
from tui_graph.programs.stress.advice import advice_on
from tui_graph.programs.stress.debug_command import debug_request
from tui_graph.programs.stress.findings import Findings
from tui_graph.programs.stress.inputs.sequence import InputSequence
from tui_graph.programs.stress.options import StressOptions, promises_for
from tui_graph.programs.stress.parallel import OrderedPool, core_count
from tui_graph.programs.stress.promises import Promises
from tui_graph.programs.stress.search import FaultSearch, StatementSample
from tui_graph.programs.stress.statement.statement import Statement
from tui_graph.programs.stress.trial import TrialRunner
from tui_graph.programs.tracing.request import DebugRequest


@dataclass(frozen=True)
class StressResult:
    findings: Findings
    statement: Statement  # with what was learned from the program's outputs
    advice: Sequence[str]
    debugging: DebugRequest | None = None  # of the failing input, if the program is Python


@dataclass(frozen=True)
class StressPlan:
    problem: Problem | None  # None if there is another program to compare with
    statement: Statement
    samples: Sequence[StatementSample]
    options: StressOptions

    @property
    def promises(self) -> Promises:
        return promises_for(self.problem, self.statement, self.options)

    def run(self, command: Sequence[str], other: Sequence[str] | None, findings: Findings) -> StressResult:
        problem, options, promises, job = self.problem, self.options, self.promises, Job()
        # The runner is closed first, so that no thread is left waiting for a program.
        with closing(OrderedPool(core_count())) as pool, process_runner() as runner:
            try:
                findings.phase = "Building"
                program, sure = prepare(command, runner), prepare(other, runner) if other else None
                tester = TrialRunner(
                    runner, program, sure, self.statement, RunLimits(options.time_limit), job
                )
                inputs = InputSequence(
                    problem.name if problem else "", self.statement, promises, options.seed
                )
                search = FaultSearch(tester, inputs, pool, findings)
                search.run(self.samples, options.seconds)
                failure = findings.failure
                advice = list(advice_on(failure, problem, promises, search.tester)) if failure else []
                statement = search.tester.statement
                debugging = debug_request(command, failure, problem, statement) if failure else None
                return StressResult(findings, statement, advice, debugging)
            finally:
                job.cancel()
