"""A flow that meets every supply and demand, or the cut that forbids one."""

from collections.abc import Mapping
from typing import Any

from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING, YesOrNo
from tui_graph.algorithms.common.requirements import DIRECTED
from tui_graph.algorithms.common.work import Preparation, Work
from tui_graph.algorithms.flows.reduction import Reduction
from tui_graph.algorithms.flows.requirements import BALANCED, BOUNDS, SUPPLIES_OR_BOUNDS
from tui_graph.algorithms.flows.residual import MEET, MET, RAISE
from tui_graph.algorithms.flows.results import Cut, Flow, shortfall_in_words
from tui_graph.algorithms.flows.stages import Outcome
from tui_graph.algorithms.reductions.by_maximum_flow import by_maximum_flow
from tui_graph.base.job import Job
from tui_graph.graph.graph import Graph


def prepare(graph: Graph, _arguments: Mapping[str, Any], _job: Job) -> Preparation:
    lower, columns = graph.edge_columns.get("lower"), graph.vertex_columns
    return Reduction(
        graph, graph.weights, lower=lower, supply=columns.get("supply"), through=columns.get("capacity")
    ).by_maximum_flow()


def report(work: Work, outcome: Outcome) -> Answer:
    if outcome.shortfall:
        cut, summary = Cut.of(work, outcome), shortfall_in_words(work, outcome)
        return Answer(cut.network.given, summary, feasible=YesOrNo(False), flow=NOTHING, cut=cut)
    flow, summary = Flow.of(work), "There is a flow that meets every supply and demand within the bounds."
    sheets = [flow.paths_and_cycles()]
    return Answer(flow.network.given, summary, sheets, feasible=YesOrNo(True), flow=flow, cut=NOTHING)


ALGORITHM = by_maximum_flow(
    name="feasible-flow",
    title="Feasible flow",
    summary="Gets every supply to the demands, by a maximum flow from all that have to all that lack.",
    cost="V² E",
    details="Outflow less inflow equals `supply` at every vertex, which is negative for a demand; supplies "
    "must balance. The weight is the capacity, and `lower` and a vertex's `capacity` are heeded. If there is "
    "no such flow, `cut` is a set of vertices that must send out more than its edges and vertex "
    "capacities allow.",
    needs=(DIRECTED, SUPPLIES_OR_BOUNDS, *BOUNDS, BALANCED),
    prepare=prepare,
    report=report,
    reduction=(
        "start each edge at its lower bound",
        "if vertices have capacities: split them",
        "join surplus to each v with too much,",
        "  and each with too little to deficit,",
        "  with that amount as the capacity",
    ),
    solution=(
        "max_flow(surplus, deficit)",
        "feasible if surplus's edges are full",
        "if not: cut = what surplus reaches",
    ),
    places={RAISE: ("lower bound",), MEET: ("max_flow(",), MET: ("feasible if",)},
)
