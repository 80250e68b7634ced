"""The cheapest way to ship supplies to demands along unlimited routes."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from tui_graph.algorithms.common.algorithm import Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING
from tui_graph.algorithms.common.requirements import DIRECTED
from tui_graph.algorithms.common.work import Preparation, Work
from tui_graph.algorithms.flows.reduction import Reduction
from tui_graph.algorithms.flows.requirements import SUPPLIES
from tui_graph.algorithms.flows.results import Cut, Flow
from tui_graph.algorithms.flows.stages import Outcome
from tui_graph.algorithms.mincost.simplex_algorithm import simplex_algorithm
from tui_graph.algorithms.reductions.by_mincost_flow import costs_of, without_limits
from tui_graph.base.job import Job
from tui_graph.graph.graph import Graph


def _surplus(graph: Graph) -> int:
    return sum(graph.vertex_columns["supply"].units.tolist()) if graph.vertex_count else 0


def prepare(graph: Graph, _arguments: Mapping[str, Any], _job: Job) -> Preparation:
    supply = graph.vertex_columns.get("supply")
    prepared = Reduction(graph, None, cost=costs_of(graph), supply=supply).leaving_unused().by_spanning_tree()
    if supply and (surplus := _surplus(graph)):
        note = (
            f"Supply exceeds demand by {supply.text(surplus)}, and that surplus stays put."
            if surplus > 0
            else f"Demand exceeds supply by {supply.text(-surplus)}, so it cannot be met."
        )
        return replace(prepared, notes=[note, *prepared.notes])
    return prepared


def report(work: Work, outcome: Outcome) -> Answer:
    cut = Cut.of(work, outcome)
    given, text = cut.network.given, work.graph.weights.text
    if not outcome.shortfall:
        flow = Flow.of(work)
        summary = f"The cheapest way to meet every demand costs {flow.cost.text(given, None)}."
        return Answer(given, summary, [flow.paths_and_cycles()], cost=flow.cost, flow=flow, cut=NOTHING)
    summary = f"The demands cannot be met: the vertices outside the cut lack {text(outcome.shortfall)}."
    if (surplus := _surplus(given)) < 0:
        summary = f"The demands cannot be met: they exceed the supplies by {text(-surplus)}."
    return Answer(given, summary, cost=NOTHING, flow=NOTHING, cut=cut)


ALGORITHM = simplex_algorithm(
    name="transportation",
    title="Transportation",
    family=Family.REDUCTIONS,
    summary="Ships the supplies to the demands at the least cost, along routes of unlimited capacity.",
    cost="about V E",
    details="The cost is the `cost` column, or else the weight; `supply` is negative for a demand, and goods "
    "may pass through any vertex. Surplus supply stays put. If the demands cannot be met, the values are "
    "null, no edge leaves `cut`, and the vertices outside it demand more than they supply.",
    needs=(DIRECTED, SUPPLIES),
    prepare=prepare,
    execute=without_limits,
    report=report,
    opening=(
        "give each edge unlimited capacity",
        "if supply exceeds demand, join each v",
        "  with a supply to unused, at cost 0,",
        "  with that supply as the capacity;",
        "  unused demands the excess",
    ),
)
