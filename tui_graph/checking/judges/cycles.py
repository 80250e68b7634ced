"""Judging cycles, negative cycles, topological orders and two-colourings."""

from collections import Counter
from collections.abc import Hashable, Sequence

import numpy as np

from tui_graph.algorithms.common.answer_values import Path, VertexList
from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.base.text.words import counted
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.instance import Instance
from tui_graph.checking.judges.walks import edges_along, lit, path_length, path_name


def judge_has_cycle(instance: Instance, claimed: bool) -> Fault | None:
    """A self-loop is a cycle, and so are two parallel undirected edges."""
    graph, cycle = instance.graph, instance.solved("cycle", "cycle", Path)
    if cycle and not claimed:
        return Fault(f"You have no cycle, but there is {path_name(instance, cycle)}.", cycle.highlight(graph))
    if cycle or not claimed:
        return None
    if graph.directed and (order := instance.solved("topo-queue", "order", VertexList)):
        names = instance.sequence_name(order.vertices.tolist())
        return Fault(f"You have a cycle, but there is none: every arc points forward in the order {names}.")
    groups = instance.groups("components")
    trees = counted(int(groups.max(initial=-1)) + 1, "tree")
    return Fault(f"You have a cycle, but there is none: the graph is {trees}.", Highlight(groups=groups))


def judge_cycle(instance: Instance, walk: Sequence[int] | None) -> Fault | None:
    """Any cycle, which repeats its first vertex last."""
    if walk is None:
        return judge_has_cycle(instance, False)
    edges = _cycle_edges(instance, walk, once_each=True)
    return edges if isinstance(edges, Fault) else None


def judge_feedback_arcs(instance: Instance, claimed: Sequence[tuple[int, int]], least: int) -> Fault | None:
    """Any set that leaves no cycle and is no heavier than `least`. Parallel arcs go together."""
    edges: set[int] = set()
    for tail, head in claimed:
        if not (parallel := instance.edges_between(tail, head)):
            return Fault(
                f"You cut {instance.pair_name(tail, head)}, but there is no such arc.", lit([tail, head])
            )
        edges.update(parallel)
    rest = instance.without_edges(sorted(edges))
    if cycle := rest.solved("cycle", "cycle", Path):
        kept = np.delete(np.arange(instance.graph.edge_count), sorted(edges))
        witness = lit(cycle.vertices(rest.graph).tolist(), kept[cycle.arcs >> 1].tolist())
        return Fault(f"Your cut leaves the cycle {path_name(rest, cycle)}.", witness)
    if (weight := instance.weight_of(edges)) > least:
        why = (
            f"Your cut weighs {instance.amount(weight)}, but one of {instance.amount(least)} leaves no cycle."
        )
        return Fault(why, lit(edges=sorted(edges)))
    return None


def judge_has_negative_cycle(instance: Instance, claimed: bool) -> Fault | None:
    """Anywhere, or where the sources lead if there are any. A negative undirected edge is one."""
    if instance.sources:
        cycle = instance.solved("bellman-ford", "negative_cycle", Path, source=instance.sources)
    else:
        cycle = instance.solved("negative-cycle", "negative_cycle", Path)
    if cycle and not claimed:
        length = instance.amount(path_length(instance, cycle))
        why = f"You have no negative cycle, but {path_name(instance, cycle)} has length {length}."
        return Fault(why, cycle.highlight(instance.graph))
    if cycle or not claimed:
        return None
    negative = np.flatnonzero(instance.graph.weights.units < 0).tolist()
    reason = (
        f"no cycle through {instance.edge_names(negative)} is negative" if negative else "no edge is negative"
    )
    where = f" that {instance.names(instance.sources)} leads to" if instance.sources else ""
    if where and instance.solved("negative-cycle", "negative_cycle", Path):
        reason = "each of them is out of reach"
    return Fault(f"You have a negative cycle, but there is none{where}: {reason}.", lit(edges=negative))


def judge_negative_cycle(instance: Instance, walk: Sequence[int] | None) -> Fault | None:
    if walk is None:
        return judge_has_negative_cycle(instance, False)
    edges = _cycle_edges(instance, walk, once_each=False)
    if isinstance(edges, Fault):
        return edges
    if (length := instance.weight_of(edges)) >= 0:
        return Fault(
            f"Your cycle has length {instance.amount(length)}, which is not negative.", lit(walk, edges)
        )
    if instance.sources and not any(instance.path_between(source, walk[0]) for source in instance.sources):
        return Fault(
            f"No path leads from {instance.names(instance.sources)} to your cycle.", lit(walk, edges)
        )
    return None


def judge_topological_order(instance: Instance, order: Sequence[int] | None) -> Fault | None:
    graph, cycle = instance.graph, instance.solved("topo-queue", "cycle", Path)
    if cycle:
        why = f"You have an order, but {path_name(instance, cycle)} is a cycle, so there is none."
        return None if order is None else Fault(why, cycle.highlight(graph))
    if order is None:
        right = instance.solved("topo-queue", "order", VertexList)
        names = instance.sequence_name(right.vertices.tolist() if right else [])
        return Fault(f"You have no order, but every arc points forward in the order {names}.")
    if fault := judge_each_vertex_once(instance, order):
        return fault
    place = np.argsort(np.array(order, np.int64))
    backward = np.flatnonzero(place[graph.tails] > place[graph.heads])
    if not len(backward):
        return None
    edge = int(backward[place[graph.heads[backward]].argmin()])
    tail, head = instance.ends(edge)
    return Fault(
        f"You have {instance.name(head)} before {instance.name(tail)}, but there is an arc from "
        f"{instance.name(tail)} to {instance.name(head)}.",
        lit([tail, head], [edge]),
        head,
    )


def judge_no_repeats(instance: Instance, vertices: Sequence[int]) -> Fault | None:
    if repeated := [vertex for vertex, count in Counter(vertices).items() if count > 1]:
        return Fault(f"You have {instance.names(repeated)} more than once.", lit(repeated), repeated[0])
    return None


def judge_each_vertex_once(instance: Instance, vertices: Sequence[int]) -> Fault | None:
    if fault := judge_no_repeats(instance, vertices):
        return fault
    if missing := sorted(set(range(instance.graph.vertex_count)).difference(vertices)):
        return Fault(f"You leave out {instance.names(missing)}.", lit(missing), missing[0])
    return None


def judge_is_bipartite(instance: Instance, claimed: bool) -> Fault | None:
    cycle = instance.solved("bipartite", "odd_cycle", Path)
    if cycle and claimed:
        edges = counted(len(cycle.arcs), "edge")
        why = f"You have it bipartite, but the cycle {path_name(instance, cycle)} has {edges}, an odd number."
        return Fault(why, cycle.highlight(instance.graph))
    if cycle or claimed:
        return None
    sides = instance.groups("bipartite", "sides")
    first = instance.set_name(np.flatnonzero(sides == 0).tolist())
    why = f"You have it not bipartite, but every edge has just one end in {first}."
    return Fault(why, Highlight(groups=sides))


def judge_sides(instance: Instance, colours: Sequence[Hashable] | None) -> Fault | None:
    """A colour for each vertex, of two."""
    if colours is None:
        return judge_is_bipartite(instance, False)
    if len(used := set(colours)) > 2:
        return Fault(f"You use {len(used):,} colours, and two sides take two.")
    for edge, (tail, head) in enumerate(instance.graph.ends.tolist()):
        if colours[tail] == colours[head]:
            if tail == head:
                return judge_is_bipartite(instance, True)
            why = f"You have {instance.names([tail, head])} on one side, but an edge joins them."
            return Fault(why, lit([tail, head], [edge]), head)
    return None


def judge_odd_cycle(instance: Instance, walk: Sequence[int] | None) -> Fault | None:
    if walk is None:
        return judge_is_bipartite(instance, True)
    edges = _cycle_edges(instance, walk, once_each=True)
    if isinstance(edges, Fault):
        return edges
    why = f"Your cycle has {counted(len(edges), 'edge')}, which is not an odd number."
    return None if len(edges) % 2 else Fault(why, lit(walk, edges))


def _cycle_edges(instance: Instance, walk: Sequence[int], *, once_each: bool) -> list[int] | Fault:
    if len(walk) < 2 or walk[0] != walk[-1]:
        return Fault("Your cycle does not come back to where it starts.", lit(walk))
    if repeated := [vertex for vertex, count in Counter(walk[1:]).items() if count > 1]:
        return Fault(f"Your cycle passes through {instance.names(repeated)} more than once.", lit(repeated))
    return edges_along(instance, walk, once_each=once_each)
