"""The minimum-cost flow problem: the parameters, reduction and result that its algorithms share."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING
from tui_graph.algorithms.common.parameters import Default, as_labels
from tui_graph.algorithms.common.requirements import DIRECTED
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.flows.ends import End, from_and_to, suggestion
from tui_graph.algorithms.flows.reduction import Reduction
from tui_graph.algorithms.flows.requirements import BALANCED, BOUNDS, offered_units, terminals
from tui_graph.algorithms.flows.results import Cut, Flow, amount, shortfall_in_words
from tui_graph.algorithms.flows.stages import Outcome
from tui_graph.base.native import Buffer, as_buffer
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.graph import Graph

NEEDS = (DIRECTED, *BOUNDS, BALANCED)
DETAILS = (
    "The weight is the capacity; `cost` and `lower` are edge columns, `supply` and `capacity` vertex "
    "attributes. It meets the supplies if there are any, and `value` is their positive total; otherwise it "
    "finds the cheapest maximum flow. If no flow will do, the values are null and `cut` is a set that cannot "
    "send out what it must."
)


@dataclass(frozen=True)
class _UnlessSupplies(End):
    def resolve(self, graph: Graph, given: Mapping[str, Any], notes: list[str]) -> list[int]:
        if not offered_units(graph):
            return super().resolve(graph, given, notes)
        if as_labels(given.get(self.name)):
            notes.append(f"The vertices have supplies to meet, so the {self.name} is not used.")
        return []


PARAMETERS = (
    _UnlessSupplies(
        "source", "Where the flow starts, if there are no supplies.", Default.FIRST, repeats=True
    ),
    _UnlessSupplies("target", "Where the flow ends, if there are no supplies.", Default.LAST, repeats=True),
)


def mincost_reduction(graph: Graph, arguments: Mapping[str, Any]) -> Reduction:
    columns, free = graph.vertex_columns, Amounts(np.zeros(graph.edge_count, np.int64))
    lower, cost = graph.edge_columns.get("lower"), graph.edge_columns.get("cost", free)
    supply, through = columns.get("supply"), columns.get("capacity")
    reduction = Reduction(graph, graph.weights, lower=lower, cost=cost, supply=supply, through=through)
    return reduction.between(*terminals(graph, arguments)) if arguments["source"] else reduction


def arc_costs(work: Work) -> Buffer:
    """Undoing a unit of flow gives its cost back."""
    costs = work.graph.edge_columns["cost"].units.astype(work.sum_type)
    return as_buffer(np.column_stack((costs, -costs)).reshape(-1))


def report(work: Work, outcome: Outcome) -> Answer:
    cut = Cut.of(work, outcome)
    given = cut.network.given
    if outcome.shortfall:
        summary = shortfall_in_words(work, outcome)
        return Answer(given, summary, value=NOTHING, cost=NOTHING, flow=NOTHING, cut=cut)
    flow, offered = Flow.of(work), offered_units(given)
    value = amount(offered, given.vertex_columns["supply"].scale) if offered else flow.value
    size, cost = value.text(given, None), flow.cost
    ends = from_and_to(given, work.arguments)
    aim = f"meet the demands of {size}" if offered else f"send the maximum flow of {size}{ends}"
    summary = f"The cheapest way to {aim} costs {cost.text(given, None)}."
    summary += " No edge has a cost: give it in a fourth column." * ("cost" not in given.edge_columns)
    summary += suggestion(given, work.arguments, work.job)
    return Answer(given, summary, [flow.paths_and_cycles()], value=value, cost=cost, flow=flow, cut=NOTHING)
