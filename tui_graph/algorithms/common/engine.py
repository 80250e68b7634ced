"""Runs an algorithm: checks the request, sizes the log, and chooses between Python and machine code."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.parameters import GraphFile
from tui_graph.algorithms.common.run import Run
from tui_graph.algorithms.common.work import NOT_COMPILED, Work
from tui_graph.base.errors import GraphError, UsageError
from tui_graph.base.job import Job
from tui_graph.base.native.runner import (
    LARGE_WORK,
    MIDDLING_WORK,
    STARTING,
    has_machine_code,
    numba_is_usable,
)
from tui_graph.base.text.words import listed
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.direction import with_direction
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels
from tui_graph.graph.star import Order
from tui_graph.trace.domains import Sum
from tui_graph.trace.log import NO_LIMIT, OutgrownError
from tui_graph.trace.trace import Trace

# The most steps, and the most writes, that are recorded: about 1.1 GB if both are used up.
BUDGET = 60_000_000
PLUGIN_BUDGET = 2_000_000  # each of a plugin's may keep a Python object too
_SLACK = 4  # the room in the log, as a multiple of the steps expected


@dataclass(frozen=True)
class Request:
    """An algorithm, and its parameters as a person gave them."""

    algorithm: Algorithm
    given: Mapping[str, Any] = field(default_factory=dict)
    seed: int = 0  # for algorithms that make random choices

    def __post_init__(self) -> None:
        known = [parameter.name for parameter in self.algorithm.parameters]
        # Python spells `--allow-negative` with an underscore.
        spelled = {name.replace("-", "_"): name for name in known}
        object.__setattr__(
            self, "given", {spelled.get(name, name): value for name, value in self.given.items()}
        )
        for name, value in self.given.items():
            if value is not None and name not in known:
                takes = f"It takes {listed(known)}." if known else "It has no parameters."
                raise UsageError(f"{self.algorithm.name} takes no {name}. {takes}")


def execute(
    request: Request,
    graph: Graph,
    order: Order,
    job: Job,
    *,
    base: int = 1,
    keep_pairs: bool = False,
    compile: bool | None = None,
    budget: int = BUDGET,
) -> Run:
    """With a budget of 0, nothing is recorded and the steps are only counted.

    With `compile`, code that Numba fails on raises, where it would otherwise be interpreted.
    """
    algorithm = request.algorithm.latest(job) if request.algorithm.latest else request.algorithm
    algorithm = algorithm.variant_for(request.given).suited_to(graph)
    if algorithm.ignores_direction and graph.directed:
        note = f"{algorithm.name} ignores direction, so each arc is taken as an edge."
        graph = with_direction(graph.with_notes(note), False, keep_pairs=keep_pairs)
    notes = list(graph.notes)
    arguments = {p.name: p.resolve(graph, request.given, notes) for p in algorithm.parameters}
    _check_needs(algorithm, graph, job)
    for file in (p for p in algorithm.parameters if isinstance(p, GraphFile)):
        arguments[file.name] = file.load(arguments[file.name], graph, job, notes, keep_pairs=keep_pairs)
    prepared = algorithm.prepare(graph, arguments, job)
    graph = prepared.graph
    notes += prepared.notes
    wide = prepared.wide or _needs_wide_sums(algorithm, graph)

    estimate = algorithm.estimate(graph, arguments)
    is_middling = compile is None and estimate >= MIDDLING_WORK and not (wide or algorithm.is_plugin)
    new_work = partial(
        Work,
        graph,
        order,
        arguments,
        algorithm.tables,
        base=base,
        seed=request.seed,
        wide=wide,
        job=job,
        strict=bool(compile),
        loads_kept=is_middling,
        may_compile=compile is None and not wide,
    )
    budget = min(budget, algorithm.most_recorded or budget)

    def attempt(expected: int) -> Work | int:
        """The run, or if it was longer than expected, what to expect of the next attempt."""
        compiled = (expected >= LARGE_WORK if compile is None else compile) and _can_compile(notes, job, wide)
        room = budget if algorithm.runs_once else _SLACK * expected + 1024
        may_compile = compile is None and expected < LARGE_WORK and not algorithm.runs_once
        worth_restarting = room < budget or may_compile
        step_limit = room if worth_restarting else NO_LIMIT
        work = new_work(capacity=min(room, budget), step_limit=step_limit, compile=compiled)
        job.begin(f"Running {algorithm.name}", expected, work.log.step_count)
        try:
            work.outcome = algorithm.execute(work)
        except OutgrownError:
            return 2 * room
        writes = work.log.write_count[0]
        return writes // _SLACK + 1 if room < min(writes, budget) else work

    work: Work | int = estimate
    if algorithm.is_plugin:  # it may have side effects, so it has all its room at once and never starts again
        budget = min(budget, PLUGIN_BUDGET)
        work = new_work(capacity=budget, step_limit=NO_LIMIT, compile=False)
        job.begin(f"Running {algorithm.name}")
        work.outcome = algorithm.execute(work)
    while isinstance(work, int):  # runs are deterministic, and the attempts before the last are much shorter
        work = attempt(work)
    trace, notes = Trace(graph, work.kinds or algorithm.steps, work.tables, work.log), [*notes, *work.notes]
    if budget and len(trace) < trace.steps_taken:
        whole = "" if work.failure else " The result is that of the whole run."
        whole += " In the app, going to a later step records the steps around it." * (
            not algorithm.is_plugin and not algorithm.runs_once
        )
        notes.append(
            f"The trace holds the first {len(trace):,} of {trace.steps_taken:,} steps, its limit being "
            f"{budget:,} steps or writes.{whole}"
        )
    return Run(algorithm, work, trace, list(dict.fromkeys(notes)))


def answer_aside(request: Request, graph: Graph, job: Job) -> Answer:
    """Untraced, for a part of another algorithm."""
    with job.aside(job.phase):
        return execute(request, graph, Order.SORTED, job, budget=0).answer


def warm_up(algorithm: Algorithm, graph: Graph) -> None:
    """Compile an algorithm ahead of its run on this graph, if that run will need it."""
    if algorithm.is_plugin:
        return
    with suppress(GraphError, UsageError):
        defaults = {p.name: p.resolve(graph, {}, []) for p in algorithm.parameters}
        if algorithm.suited_to(graph).estimate(graph, defaults) >= LARGE_WORK and numba_is_usable():
            ones = {name: Amounts.of([1, -1 if name == "supply" else 1]) for name in graph.vertex_columns}
            one_edge = Graph(Labels(np.arange(2)), np.array([[0, 1]]), graph.directed, vertex_columns=ones)
            execute(Request(algorithm), one_edge, Order.SORTED, Job(), compile=True)


def _check_needs(algorithm: Algorithm, graph: Graph, job: Job) -> None:
    for need in algorithm.needs:
        if objection := need.objection(graph, job):
            raise GraphError(f"{algorithm.name} needs {need.description}, but {objection}.")


def _needs_wide_sums(algorithm: Algorithm, graph: Graph) -> bool:
    columns = (spec.holds.column(graph) for spec in algorithm.tables if isinstance(spec.holds, Sum))
    return not all(column.sums_are_narrow(algorithm.sum_terms(graph)) for column in columns)


def _can_compile(notes: list[str], job: Job, wide: bool) -> bool:
    if wide:
        notes.append("Sums of these weights need more than 64 bits, so the run was exact but not compiled.")
        return False
    job.begin(STARTING)
    if has_machine_code() or numba_is_usable():
        return True
    notes.append(NOT_COMPILED)
    return False
