"""Judging components, strong components, bridges and articulation points."""

from collections.abc import Hashable, Sequence
from dataclasses import replace

import numpy as np

from tui_graph.algorithms.common.answer_values import EdgeList, VertexList
from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.base.text.words import counted, listed
from tui_graph.checking.judges.cycles import judge_no_repeats
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.instance import Instance
from tui_graph.checking.judges.walks import lit, path_name
from tui_graph.graph.amounts import Number

_MOST_GROUPS = 5


def judge_component_count(instance: Instance, claimed: Number, *, strong: bool = False) -> Fault | None:
    groups = instance.groups("scc-tarjan" if strong else "components")
    count = int(groups.max(initial=-1)) + 1
    if claimed == count:
        return None
    shown = [instance.set_name(np.flatnonzero(groups == at).tolist()) for at in range(count)[:_MOST_GROUPS]]
    shown += [f"{count - _MOST_GROUPS:,} more"] * (count > _MOST_GROUPS)
    there = f"there {'is' if count == 1 else 'are'} {counted(count, 'strong ' * strong + 'component')}"
    return Fault(f"You have {claimed}, but {there}: {listed(shown)}.", Highlight(groups=groups))


def judge_components(
    instance: Instance, claimed: Sequence[Hashable], *, strong: bool = False
) -> Fault | None:
    """The name of a component for each vertex. Any names will do."""
    groups = instance.groups("scc-tarjan" if strong else "components").tolist()
    if not strong:
        instance = undirected(instance)
    first_of_true: dict[int, int] = {}
    first_of_claimed: dict[Hashable, int] = {}
    for vertex, (group, name) in enumerate(zip(groups, claimed, strict=True)):
        if claimed[other := first_of_true.setdefault(group, vertex)] != name:
            return _wrongly_apart(instance, other, vertex)
        if groups[other := first_of_claimed.setdefault(name, vertex)] != group:
            return _wrongly_together(instance, other, vertex)
    return None


def judge_bridge_count(instance: Instance, claimed: Number) -> Fault | None:
    bridges = true_bridges(instance)
    if claimed == len(bridges):
        return None
    return Fault(_miscount(claimed, "bridge", len(bridges), instance.edge_names(bridges)), lit(edges=bridges))


def judge_bridges(instance: Instance, claimed: Sequence[tuple[int, int]]) -> Fault | None:
    instance = undirected(instance)
    bridges, named = set(true_bridges(instance)), set[int]()
    for tail, head in claimed:
        edges, name = instance.edges_between(tail, head), instance.pair_name(tail, head)
        if not edges:
            return Fault(f"You have the bridge {name}, but no edge joins them.", lit([tail, head]))
        if edges[0] in named:
            return Fault(f"You have {name} more than once.", lit(edges=edges))
        if edges[0] not in bridges:
            return _no_bridge(instance, name, edges)
        named.add(edges[0])
    for edge in sorted(bridges - named)[:1]:
        ends = instance.names(instance.ends(edge))
        why = f"You leave out {instance.edge_name(edge)}, though without it no path joins {ends}."
        return Fault(
            why, Highlight(edges=np.array([edge]), groups=instance.without_edges([edge]).groups("components"))
        )
    return None


def judge_articulation_count(instance: Instance, claimed: Number) -> Fault | None:
    points = true_articulation_points(instance)
    if claimed == len(points):
        return None
    return Fault(_miscount(claimed, "articulation point", len(points), instance.names(points)), lit(points))


def judge_articulation_points(instance: Instance, claimed: Sequence[int]) -> Fault | None:
    instance = undirected(instance)
    if fault := judge_no_repeats(instance, claimed):
        return fault
    for vertex in sorted(set(claimed) ^ set(true_articulation_points(instance)))[:1]:
        graph, name = instance.graph, instance.name(vertex)
        edges = np.flatnonzero((graph.ends == vertex).any(axis=1))
        groups = instance.without_edges(edges.tolist()).groups("components")
        neighbours = sorted(set(graph.ends[edges].ravel().tolist()) - {vertex})
        if vertex in claimed:
            rest = (
                f"{instance.names(neighbours)} stay connected"
                if len(neighbours) > 1
                else "nothing is cut off"
            )
            why = f"You have {name}, but without it {rest}."
        else:
            apart = next(other for other in neighbours if groups[other] != groups[neighbours[0]])
            why = (
                f"You leave out {name}, though without it no path joins "
                f"{instance.names([neighbours[0], apart])}."
            )
        return Fault(why, Highlight(np.array([vertex]), groups=groups), vertex)
    return None


def undirected(instance: Instance) -> Instance:
    """With the same edges, each usable either way."""
    graph = instance.graph
    return (
        replace(instance, graph=replace(graph, directed=False, added_arcs=None))
        if graph.directed
        else instance
    )


def _wrongly_apart(instance: Instance, one: int, other: int) -> Fault:
    there, back = instance.path_between(one, other), instance.path_between(other, one)
    assert there
    assert back
    ways = [there, back] if instance.graph.directed else [there]
    joined = listed([path_name(instance, way) for way in ways])
    verb = "is" if len(ways) == 1 else "are"
    why = f"You have {instance.names([one, other])} apart, but there {verb} {joined}."
    return Fault(why, lit([one, other], [arc >> 1 for way in ways for arc in way.arcs.tolist()]), other)


def _wrongly_together(instance: Instance, one: int, other: int) -> Fault:
    source, target = (other, one) if instance.path_between(one, other) else (one, other)
    reached = instance.solved("bfs", "order", VertexList, source=[source])
    assert reached
    return Fault(
        f"You have {instance.names([one, other])} together, but no path leads from {instance.name(source)} "
        f"to {instance.name(target)}.",
        Highlight(reached.vertices),
        other,
    )


def true_bridges(instance: Instance) -> list[int]:
    found = undirected(instance).solved("bridges", "bridges", EdgeList)
    return sorted(found.edges.tolist()) if found else []


def true_articulation_points(instance: Instance) -> list[int]:
    found = undirected(instance).solved("biconnected", "articulation_points", VertexList)
    return sorted(found.vertices.tolist()) if found else []


def _no_bridge(instance: Instance, name: str, edges: list[int]) -> Fault:
    tail, head = instance.ends(edges[0])
    if tail == head or len(edges) > 1:
        reason = "it is a self-loop" if tail == head else "a second edge joins them too"
        return Fault(f"You have the bridge {name}, but {reason}.", lit(edges=edges))
    rest = instance.without_edges(edges)
    way = rest.path_between(tail, head)
    assert way
    others = [edge + (edge >= edges[0]) for edge in (way.arcs >> 1).tolist()]
    detour = path_name(rest, way)
    return Fault(f"You have the bridge {name}, but {detour} goes round it.", lit([tail, head], others))


def _miscount(claimed: Number, noun: str, count: int, names: str) -> str:
    if not count:
        return f"You have {claimed}, but there is no {noun}."
    return f"You have {claimed}, but there {'is' if count == 1 else 'are'} {counted(count, noun)}: {names}."
