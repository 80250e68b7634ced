"""What flow algorithms require of a graph and of their parameters."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from tui_graph.algorithms.common.requirements import Requirement, vertex_columns
from tui_graph.base.errors import GraphError
from tui_graph.base.job import Job
from tui_graph.graph.graph import Graph


def _bad_capacity(graph: Graph, _job: Job) -> str | None:
    if graph.weights.least < 0:
        edge = int(np.argmax(graph.weights.units < 0))
        return (
            f"edge {graph.arc_in_error(2 * edge)} has the negative capacity {graph.weight_text(edge)}. "
            "The weight is the capacity; a cost belongs in a column named cost"
        )
    if (through := graph.vertex_columns.get("capacity")) and through.least < 0:
        v = int(np.argmax(through.units < 0))
        return f"vertex {graph.labels.shown(v)} has the negative capacity {through[v]}"
    return None


def _bad_lower_bound(graph: Graph, _job: Job) -> str | None:
    if not (lower := graph.edge_columns.get("lower")) or not lower.units.any():
        return None
    bounded, capacity = np.flatnonzero(lower.units), graph.weights
    if not graph.directed:
        return (
            f"edge {graph.arc_in_error(2 * int(bounded[0]))} has a lower bound and no direction. "
            "--directed, or d in the app, takes each row as an arc"
        )
    least, most = lower.units[bounded].astype(object), capacity.units[bounded].astype(object)
    for edge in bounded[(least < 0) | (least * 10**capacity.scale > most * 10**lower.scale)].tolist():
        bounds = f"the lower bound {lower[edge]} and the capacity {capacity[edge]}"
        return f"edge {graph.arc_in_error(2 * edge)} has {bounds}"
    return None


def _imbalance(graph: Graph, _job: Job) -> str | None:
    if not (supply := graph.vertex_columns.get("supply")) or not (over := sum(supply.units.tolist())):
        return None
    offered = offered_units(graph)
    advice = "transportation lets surplus supply stay put" if over > 0 else "Add supply, or lower a demand"
    return (
        f"the supplies total {supply.text(offered)} and the demands {supply.text(offered - over)}. {advice}"
    )


def offered_units(graph: Graph) -> int:
    """The total of the positive supplies."""
    supply = graph.vertex_columns.get("supply")
    return sum(supply.units[supply.units > 0].tolist()) if supply else 0


def terminals(graph: Graph, arguments: Mapping[str, Any]) -> tuple[list[int], list[int]]:
    sources, targets = arguments["source"], arguments["target"]
    if both := set(sources) & set(targets):
        raise GraphError(
            f"{graph.labels.shown(min(both))} is both a source and a target, but a flow needs them to "
            "differ. Name others with --source and --target."
        )
    return sources, targets


BOUNDS = (
    Requirement("capacities of 0 or more", _bad_capacity),
    Requirement("lower bounds from 0 to the capacity, on arcs only", _bad_lower_bound),
)
BALANCED = Requirement("supplies and demands that balance", _imbalance)
SUPPLIES = vertex_columns("supply", of_all=False)
SUPPLIES_OR_BOUNDS = SUPPLIES._replace(
    objection=lambda graph, job: None if "lower" in graph.edge_columns else SUPPLIES.objection(graph, job)
)
