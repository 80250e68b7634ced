"""The postman's tour: a cheapest circulation that uses every edge, walked as an Euler tour.

An undirected graph goes to `odd_vertices` instead.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from tui_graph.algorithms.common.algorithm import Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING
from tui_graph.algorithms.common.work import Preparation, Work
from tui_graph.algorithms.flows.network import Purpose, as_network
from tui_graph.algorithms.flows.reduction import Reduction
from tui_graph.algorithms.flows.residual import RAISE
from tui_graph.algorithms.flows.results import Cut, Flow
from tui_graph.algorithms.flows.stages import Outcome
from tui_graph.algorithms.mincost.figures import cost_at
from tui_graph.algorithms.mincost.simplex import AFTER_SIMPLEX
from tui_graph.algorithms.mincost.simplex_algorithm import simplex_algorithm
from tui_graph.algorithms.reductions.by_mincost_flow import costs_of, without_limits
from tui_graph.algorithms.reductions.odd_vertices.algorithm import by_pairing
from tui_graph.algorithms.reductions.odd_vertices.pairings import MOST_LISTED
from tui_graph.algorithms.reductions.odd_vertices.tour import LONGEST_WALK, MOST_ODD, too_long
from tui_graph.algorithms.reductions.odd_vertices.tour_steps import WALKING_CODE, WALKING_PLACES
from tui_graph.algorithms.search import euler_walk as euler
from tui_graph.base.job import Job
from tui_graph.base.text.words import counted
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.components import component_leaders
from tui_graph.graph.graph import Graph
from tui_graph.trace.declarations import Role, StepKind
from tui_graph.trace.domains import NUMBER, VERTEX
from tui_graph.trace.moment import Moment

APART, COUNT, _WALKING = range(AFTER_SIMPLEX, AFTER_SIMPLEX + 3)


def _most_stacked(graph: Graph) -> int:
    """Each unit that a vertex has too many adds at most a simple path."""
    network = as_network(graph)
    extra = int(network.initial[network.purposes == Purpose.TO_ROOT].sum()) * graph.vertex_count
    return min(network.given.edge_count + extra, LONGEST_WALK) + 1


STACK, POPPED = (replace(spec, size=_most_stacked) for spec in (euler.STACK, euler.POPPED))


def prepare(graph: Graph, _arguments: Mapping[str, Any], _job: Job) -> Preparation:
    once = Amounts(np.ones(graph.edge_count, np.int64))
    return Reduction(graph, None, lower=once, cost=costs_of(graph)).by_spanning_tree()


def _start(graph: Graph) -> int:
    return int(graph.tails.min()) if graph.edge_count else 0


def execute(work: Work) -> Outcome:
    outcome, network = without_limits(work), as_network(work.graph)
    given = network.given
    if outcome.shortfall or not given.edge_count:
        return outcome
    leaders = component_leaders(given)
    if not (together := leaders == leaders[_start(given)])[given.tails].all():
        work.log.step(APART, 0, _start(given))
        return Outcome(np.append(together, False))
    times = np.zeros(network.edge_count, np.int64)
    times[: given.edge_count] = Flow.of(work).units
    if (length := int(times.sum())) > LONGEST_WALK:
        raise too_long(length, LONGEST_WALK)
    work.log.step(COUNT, 0, length)
    work.call(euler.walk_from, euler.EulerWalk(work, times, (STACK, POPPED), _WALKING), _start(given))
    return outcome


def report(work: Work, outcome: Outcome) -> Answer:
    cut = Cut.of(work, outcome)
    given = cut.network.given
    if outcome.reached is not None:
        summary = f"No closed walk covers every edge: no edge leads out of {{{cut.text(given, 8)}}}."
        return Answer(given, summary, cost=NOTHING, path=NOTHING, cut=cut)
    cost, path = Flow.of(work).cost, euler.path_walked(_start(given), work[POPPED])
    repeats = counted(len(path.arcs) - given.edge_count, "repeat")
    summary = f"The cheapest closed walk over every edge costs {cost.text(given, None)}, with {repeats}."
    return Answer(given, summary, cost=cost, path=path if given.vertex_count else NOTHING, cut=NOTHING)


def _cost_text(moment: Moment) -> str:
    return cost_at(moment.trace, moment.position)


_WALKING_STEPS = euler.euler_steps(dict.fromkeys(WALKING_PLACES, 1), _WALKING)
_DESCRIPTION: dict[str, Any] = {
    "name": "postman",
    "title": "The postman's tour",
    "family": Family.REDUCTIONS,
    "summary": "Finds the cheapest closed walk over every edge, repeating those that balance the vertices.",
    "cost": "about V E",
    "details": "The cost is the `cost` column, or else the weight. The walk starts at the first vertex with "
    f"an edge, and has a limit of {LONGEST_WALK:,} edges. "
    "If there is none, `cut` is a set that no edge leaves, though edges lie beyond it. A negative "
    "cycle is refused, and an undirected edge of negative cost is one. A digraph is solved as a flow. "
    "In an undirected graph the vertices of odd degree are "
    "paired by shortest paths, whose edges the result lists as `repeated`. The trace tries every pairing of "
    f"up to {MOST_LISTED}; more are paired exactly but untraced, up to a limit of {MOST_ODD:,}.",
}

ALGORITHM = simplex_algorithm(
    **_DESCRIPTION,
    undirected=by_pairing(**_DESCRIPTION),
    prepare=prepare,
    execute=execute,
    report=report,
    opening=("give each edge lower bound 1, no limit", "start each edge with a flow of 1"),
    closing=(
        "if the edges are not connected: stop",
        "left[e] = the flow on e, for each edge",
        *WALKING_CODE,
    ),
    more_tables=(euler.LEFT, STACK, POPPED),
    places={RAISE: ("a flow of 1",), APART: ("not connected",), COUNT: ("left[e] = ", "not connected")}
    | {_WALKING + kind: place for kind, place in WALKING_PLACES.items()},
    more_steps=_WALKING_STEPS
    | {
        _WALKING + euler.START: replace(
            _WALKING_STEPS[_WALKING + euler.START],
            why="The walk starts at {v}, and takes edges until it is stuck, none more often than its flow.",
        ),
        APART: StepKind("apart", VERTEX, Role.FINISH, code_line=1).says(
            line="the edges are not connected",
            why="Every vertex balances, but some edges cannot be reached from {v}, so no one walk covers "
            "them all.",
        ),
        COUNT: StepKind("count", NUMBER, Role.START, code_line=1).says(
            line=lambda moment: f"walk {counted(moment.subject, 'edge')}, at cost {_cost_text(moment)}",
            why="Each edge is to be walked as often as its flow says. Then the walk enters each vertex as "
            "often as it leaves it, and the edges are connected, so there is an Euler tour.",
        ),
    },
)
