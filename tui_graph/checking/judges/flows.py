"""Judging maximum flows and minimum cuts, in a network with capacities on its edges alone."""

from collections.abc import Collection, Sequence
from fractions import Fraction

import numpy as np

from tui_graph.algorithms.common.answer_values import Value, VertexList
from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.instance import Instance
from tui_graph.checking.judges.walks import lit
from tui_graph.graph.amounts import Number


def judge_flow_value(instance: Instance, claimed: Number) -> Fault | None:
    value, side = _maximum(instance)
    if instance.units(claimed) == value:
        return None
    edges, most = edges_leaving(instance, side), instance.amount(value)
    if not edges:
        why = f"You have {claimed}, but no path leads from the source to the target, so the flow is 0."
    elif instance.units(claimed) > value:
        why = (
            f"You have {claimed}, but all flow must cross "
            f"{instance.edge_names(edges)}, with room for only {most}."
        )
    else:
        why = f"You have {claimed}, but {most} can flow, which fills {instance.edge_names(edges)}."
    return Fault(why, _cut(instance, side))


def judge_cut(instance: Instance, side: Collection[int]) -> Fault | None:
    """The vertices on the source's side."""
    if missing := [source for source in instance.sources if source not in side]:
        return Fault(f"Your side of the cut leaves out the source, {instance.names(missing)}.", lit(missing))
    if instance.target is not None and instance.target in side:
        target = instance.target
        return Fault(f"Your side of the cut holds the target, {instance.name(target)}.", lit([target]))
    value, best = _maximum(instance)
    capacity = instance.weight_of(edges_leaving(instance, side))
    if capacity == value:
        return None
    return Fault(
        f"Your cut has capacity {instance.amount(capacity)}, but the cut around "
        f"{instance.set_name(sorted(best))} has only {instance.amount(value)}.",
        _cut(instance, best),
    )


def judge_flow(instance: Instance, flows: Sequence[Number]) -> Fault | None:
    """A number for each edge. On an undirected edge, a negative one runs against the way it is written."""
    graph = instance.graph
    gains: list[int | Fraction] = [0] * graph.vertex_count
    for edge, ((tail, head), flow) in enumerate(zip(graph.ends.tolist(), flows, strict=True)):
        units, capacity = instance.units(flow), instance.weights[edge]
        if not (0 if graph.directed else -capacity) <= units <= capacity:
            is_backward = graph.directed and units < 0
            reason = "it is an arc" if is_backward else f"its capacity is {instance.amount(capacity)}"
            return Fault(f"You have {flow} on {instance.edge_name(edge)}, but {reason}.", lit(edges=[edge]))
        gains[tail] -= units
        gains[head] += units
    for vertex, gain in enumerate(gains):
        if gain and vertex not in (*instance.sources, instance.target):
            name, more = instance.name(vertex), "enters" if gain > 0 else "leaves"
            edges = np.flatnonzero((graph.ends == vertex).any(axis=1)).tolist()
            why = f"More of your flow {more} {name} than {'leaves' if gain > 0 else 'enters'} it."
            return Fault(why, lit([vertex], edges), vertex)
    value, side = _maximum(instance)
    if -sum(gains[source] for source in instance.sources) == value:
        return None
    names = instance.edge_names(edges_leaving(instance, side))
    why = (
        f"Your flow is not the largest: {instance.amount(value)} can "
        f"flow{f', which fills {names}' * bool(names)}."
    )
    return Fault(why, _cut(instance, side))


def _maximum(instance: Instance) -> tuple[int, set[int]]:
    """The largest flow's value, and the source's side of a cut that shows it."""
    assert instance.target is not None
    ends = {"source": instance.sources, "target": (instance.target,)}
    value = instance.solved("maxflow-dinic", "value", Value, **ends)
    side = instance.solved("maxflow-dinic", "cut", VertexList, **ends)
    assert value
    assert side
    return int(value.value), set(side.vertices.tolist())


def edges_leaving(instance: Instance, side: Collection[int]) -> list[int]:
    graph = instance.graph
    tails, heads = np.isin(graph.ends, list(side)).T
    return list(np.flatnonzero(tails & ~heads if graph.directed else tails != heads).tolist())


def _cut(instance: Instance, side: Collection[int]) -> Highlight:
    groups = np.isin(np.arange(instance.graph.vertex_count), list(side), invert=True).astype(np.int32)
    return Highlight(edges=np.array(edges_leaving(instance, side), np.int64), groups=groups)
