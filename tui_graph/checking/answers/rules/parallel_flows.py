"""Sharing out a flow among parallel edges, which their ends alone do not tell apart."""

from collections.abc import Sequence

from tui_graph.checking.answers.exercise import Exercise
from tui_graph.checking.answers.typed.maps import NamedFlows
from tui_graph.graph.amounts import Number


def shared_out(exercise: Exercise, flows: Sequence[Number]) -> Sequence[Number]:
    """One number is their total. Several are in file order, or by capacity if they do not fit that way."""
    if not isinstance(flows, NamedFlows):
        return flows
    instance, graph, shared = exercise.instance, exercise.graph, list(flows)
    is_limited = exercise.run.algorithm.name != "transportation"
    for edges in {tuple(instance.edges_between(*instance.ends(edge))) for edge in flows.named}:
        if len(edges) == 1:
            continue
        signs = {edge: 1 if instance.ends(edge) == instance.ends(edges[0]) else -1 for edge in edges}
        amounts = [flows[edge] * signs[edge] for edge in edges]
        if len(flows.named.intersection(edges)) == 1:
            amounts = _cheapest_first(exercise, edges, sum(amounts)) or amounts
        elif is_limited and any(_size(flows[edge]) > graph.weights[edge] for edge in edges):
            amounts.sort(key=_size)
        for edge, amount in zip(edges, amounts, strict=True):
            shared[edge] = amount * signs[edge]
    return shared


def _size(flow: Number) -> Number:
    return max(flow, -flow)


def _cheapest_first(exercise: Exercise, edges: Sequence[int], total: Number) -> list[Number] | None:
    """None if the edges cannot carry it."""
    graph, is_limited = exercise.graph, exercise.run.algorithm.name != "transportation"
    lower = graph.edge_columns.get("lower") if is_limited else None
    amounts: dict[int, Number] = {edge: lower[edge] if lower else 0 for edge in edges}
    left = _size(total) - sum(amounts.values())
    for edge in sorted(edges, key=exercise.costs.weights.__getitem__):
        more = max(0, min(left, graph.weights[edge] - amounts[edge]) if is_limited else left)
        amounts[edge], left = amounts[edge] + more, left - more
    return None if left else [amounts[edge] if total > 0 else -amounts[edge] for edge in edges]
