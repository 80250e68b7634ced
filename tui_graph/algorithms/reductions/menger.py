"""What edge and vertex connectivity share: by Menger's theorem, a maximum flow for each pair of vertices."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm
from tui_graph.algorithms.common.parameters import Vertices
from tui_graph.algorithms.common.requirements import at_most_vertices
from tui_graph.algorithms.common.work import Preparation, Work
from tui_graph.algorithms.flows.dinic import AFTER_DINIC, Dinic, dinic_estimate
from tui_graph.algorithms.flows.network import as_network
from tui_graph.algorithms.flows.requirements import terminals
from tui_graph.algorithms.flows.residual import VALUE, ResidualNetwork
from tui_graph.algorithms.flows.stages import Outcome, cut_from, set_up
from tui_graph.algorithms.reductions.by_maximum_flow import by_maximum_flow
from tui_graph.base.errors import GraphError, UsageError
from tui_graph.base.job import Job
from tui_graph.base.native import Array, Buffer, as_buffer, compilable
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph
from tui_graph.trace.declarations import Role, StepKind, Wording, variable
from tui_graph.trace.domains import VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table

TARGET = variable("target", "where this pair's paths end", VERTEX)
FEWEST = variable("fewest", "the fewest disjoint paths that any pair has had")

PAIR, FEWER, NO_FEWER, AGAIN = range(AFTER_DINIC, AFTER_DINIC + 4)
_NONE = -1
_FOUND = "The last search gave {target} no level, so the flow from {v} is a maximum one. It makes {paths}"

# Batches of sources and of their targets, among which a pair is parted by a smallest cut.
PairBatches = Callable[[Graph, Table], Iterable[tuple[Array, Array]]]


class Weakest(NamedTuple):
    """The first pair that had the fewest paths, if any was tried, and its cut."""

    pair: tuple[int, ...] = ()
    outcome: Outcome = Outcome()


@compilable
class _PairFlows:
    dinic: Dinic
    target: Table
    fewest: Table

    def __init__(self, work: Work, residual: ResidualNetwork) -> None:
        self.dinic, self.target, self.fewest = Dinic(work, residual), work[TARGET], work[FEWEST]

    def count_paths(self, source: int, target: int) -> int:
        """By a maximum flow, starting from none."""
        dinic, residual = self.dinic, self.dinic.residual
        self.target[0], dinic.value[0] = target, 0
        for edge in range(residual.flow.cell_count):
            if residual.flow[edge]:
                residual.send(2 * edge, -residual.flow[edge])
        dinic.maximise(source, target, 1)
        return dinic.value[0]


@compilable
def _try_pairs(log: Log, flows: _PairFlows, sources: Buffer, targets: Buffer, kind: int) -> int:
    """Returns the last pair that had fewer paths than any before, if one had. `kind` is PAIR or AGAIN."""
    weakest, fewest = _NONE, flows.fewest
    for pair in range(len(sources)):
        log.step(kind, 0, sources[pair])
        paths = flows.count_paths(sources[pair], targets[pair])
        if kind == PAIR:
            fewer = not fewest.has(0) or paths < fewest[0]
            log.step(FEWER if fewer else NO_FEWER, 1, sources[pair])
            if fewer:
                weakest, fewest[0] = pair, paths
        if paths == 0:
            break
    return weakest


def _with_paths(template: str) -> Wording:
    return lambda moment: moment.say(template, paths=counted(moment.value(VALUE, 0), "path"))


def _why_fewer(moment: Moment) -> str:
    is_first = moment.old_value(FEWEST, 0) is None
    ending = "." if is_first else ", and {value} < {old_fewest}, the fewest until now."
    return moment.say(_with_paths(_FOUND + ending))


def connectivity(
    network_for: Callable[[Graph, list[int]], Preparation],
    pairs: PairBatches,
    *,
    each_pair: tuple[str, ...],
    most_vertices: int,
    start: str = "source",
    if_no_pair: tuple[str, ...] = (),
    **declared: Any,
) -> Algorithm:
    """`network_for` is given the source and the target, or no vertices.

    `each_pair` is the pseudo-code for `pairs`, `start` for where a pair's flow starts, and `if_no_pair`
    for the answer when there is none to try.
    """
    limit = at_most_vertices(most_vertices, "With --source and --target there is none")

    def prepare(graph: Graph, arguments: Mapping[str, Any], job: Job) -> Preparation:
        sources, targets = terminals(graph, arguments)
        if len(sources) != len(targets):
            raise UsageError("Give both a source and a target, or neither to measure the whole graph.")
        if not sources and (objection := limit.objection(graph, job)):
            raise GraphError(
                f"{declared['name']} of a whole graph needs {limit.description}, but {objection}."
            )
        return network_for(graph, sources + targets)

    def execute(work: Work) -> Weakest:
        network, residual, weakest = as_network(work.graph), set_up(work), None
        flows, fewest = _PairFlows(work, residual), work[FEWEST]

        def attempt(sources: Array, targets: Array, kind: int) -> int:
            starts, stops = (as_buffer(ends.astype(np.int32)) for ends in (network.exits[sources], targets))
            return work.call(_try_pairs, flows, starts, stops, kind)

        chosen = np.array(work.arguments["source"]), np.array(work.arguments["target"])
        for sources, targets in [chosen] if len(chosen[0]) else pairs(network.given, fewest):
            if (pair := attempt(sources, targets, PAIR)) != _NONE:
                weakest = sources[pair : pair + 1], targets[pair : pair + 1]
            if fewest.has(0) and fewest[0] == 0:
                break
        if weakest is None:
            return Weakest()
        if work.count(PAIR) > 1:
            attempt(*weakest, AGAIN)
        outcome = cut_from(work, residual, network.exits[weakest[0]])
        return Weakest(tuple(int(end[0]) for end in weakest), outcome)

    def estimate(graph: Graph, arguments: Mapping[str, Any]) -> int:
        return dinic_estimate(graph, arguments) * (1 if arguments["source"] else graph.vertex_count)

    return by_maximum_flow(
        parameters=(
            Vertices("source", "Where the paths start. Without it, the whole graph is measured."),
            Vertices("target", "Where the paths end."),
        ),
        prepare=prepare,
        execute=execute,
        estimate=estimate,
        more_tables=(TARGET, FEWEST),
        solution=(
            "for the given source and target, or",
            *(f"    {line}" for line in each_pair),
            "  take away all flow",
            f"  value = max_flow({start}, target)",
            "  fewest = min(fewest, value)",
            "    (fewest starts at ∞)",
            "  if fewest is 0: try no more pairs",
            "if several pairs were tried, redo the flow",
            "  of the first that had the fewest",
            f"cut = what that pair's {start} reaches",
            *(f"  {line}" for line in if_no_pair),
        ),
        places={
            PAIR: ("for the given", "take away all flow"),
            FEWER: ("fewest = ", "fewest is 0"),
            NO_FEWER: ("fewest = ",),
            AGAIN: ("redo the flow",),
        },
        more_steps={
            PAIR: StepKind("pair", VERTEX, Role.START, code_line=1).says(
                line="from {v} to {target}",
                why="Starting from no flow, each unit that gets from {v} to {target} is one disjoint path.",
            ),
            FEWER: StepKind("fewest", VERTEX, Role.IMPROVE, code_line=1).says(
                line=_with_paths("{paths}, the fewest so far"),
                why=_why_fewer,
            ),
            NO_FEWER: StepKind("no-fewer", VERTEX, Role.SKIP, code_line=1).says(
                line=_with_paths("{paths}, no fewer"),
                why=_with_paths(_FOUND + ", and {value} ≥ {fewest}, the fewest so far."),
            ),
            AGAIN: StepKind("weakest", VERTEX, Role.START, code_line=1).says(
                line="again from {v} to {target}",
                why="No pair has fewer paths than {v} and {target}, so their flow is found again to show its "
                "cut.",
            ),
        },
        **declared,
    )
