"""Judging minimum spanning trees. A graph that is not connected has a forest, unless `connected` is asked."""

from collections.abc import Sequence

import numpy as np

from tui_graph.algorithms.common.answer_values import EdgeList, Path
from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.checking.judges.connectivity import undirected
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.instance import Instance
from tui_graph.checking.judges.walks import lit, path_name
from tui_graph.graph.amounts import Number


def judge_tree_weight(instance: Instance, claimed: Number | None, *, connected: bool = False) -> Fault | None:
    best = _lightest_forest(instance)
    if connected and len(best) < instance.graph.vertex_count - 1:
        return None if claimed is None else _not_connected(instance, str(claimed))
    weight = instance.weight_of(best)
    if claimed is not None and instance.units(claimed) == weight:
        return None
    tree = f"the tree of {instance.edge_names(best)}" if best else "the tree, which has no edge,"
    if claimed is None or instance.units(claimed) > weight:
        why = (
            f"You have {'no tree' if claimed is None else claimed}, "
            f"but {tree} weighs {instance.amount(weight)}."
        )
    else:
        why = (
            f"You have {claimed}, but no tree is that light: {tree} is "
            f"the lightest, at {instance.amount(weight)}."
        )
    return Fault(why, lit(edges=best))


def judge_tree(
    instance: Instance, claimed: Sequence[tuple[int, int]] | None, *, connected: bool = False
) -> Fault | None:
    """Edges by their ends, in any order. Of parallel edges, the lightest is meant."""
    if claimed is None:
        return judge_tree_weight(instance, None, connected=connected)
    instance = undirected(instance)
    for tail, head in claimed:
        if not instance.edges_between(tail, head):
            return Fault(
                f"You have {instance.pair_name(tail, head)}, but no edge joins them.", lit([tail, head])
            )
    return judge_tree_edges(
        instance, [instance.edges_between(*ends)[0] for ends in claimed], connected=connected
    )


def judge_tree_edges(instance: Instance, edges: Sequence[int], *, connected: bool = False) -> Fault | None:
    """Edges by their numbers."""
    instance = undirected(instance)
    graph, best, tree = instance.graph, _lightest_forest(instance), instance.with_edges(edges)
    if connected and len(best) < graph.vertex_count - 1:
        return _not_connected(instance, "a tree")
    if cycle := tree.solved("cycle", "cycle", Path):
        used = [edges[arc >> 1] for arc in cycle.arcs.tolist()]
        if len(set(used)) < len(used):
            return Fault(f"You have {instance.edge_name(used[0])} more than once.", lit(edges=used))
        return Fault(f"Your edges close the cycle {path_name(tree, cycle)}.", lit(edges=used))
    if len(edges) < len(best):
        groups = tree.groups("components")
        edge = next(edge for edge in best if groups[graph.tails[edge]] != groups[graph.heads[edge]])
        why = f"Your edges do not connect {instance.names(instance.ends(edge))}, though an edge joins them."
        return Fault(why, Highlight(edges=np.array([edge]), groups=groups))
    return None if instance.weight_of(edges) == instance.weight_of(best) else _exchange(instance, edges, best)


def _exchange(instance: Instance, edges: Sequence[int], best: list[int]) -> Fault:
    """A lighter edge across the cut of one of these, which span the graph and weigh too much."""
    weights, graph = instance.weights, instance.graph
    # At the least weight up to which the best tree has more edges, one of those joins two of our pieces.
    ours = sorted(edges, key=weights.__getitem__)
    at = next(at for at, edge in enumerate(best) if weights[edge] < weights[ours[at]])
    pieces = instance.with_edges(ours[:at]).groups("components")
    lighter = next(edge for edge in best[: at + 1] if pieces[graph.tails[edge]] != pieces[graph.heads[edge]])
    tail, head = instance.ends(lighter)
    way = instance.with_edges(ours).path_between(tail, head)
    assert way
    heavier = max((ours[arc >> 1] for arc in way.arcs.tolist()), key=weights.__getitem__)
    sides = instance.with_edges([edge for edge in ours if edge != heavier]).groups("components")
    return Fault(
        f"You have {instance.edge_name(heavier)}, of weight {instance.amount(weights[heavier])}, but "
        f"{instance.edge_name(lighter)} joins the same two parts for {instance.amount(weights[lighter])}.",
        Highlight(edges=np.array([heavier, lighter]), groups=sides),
    )


def _lightest_forest(instance: Instance) -> list[int]:
    """Its edges, the lightest first."""
    forest = undirected(instance).solved("mst-kruskal", "edges", EdgeList)
    return list(forest.edges.tolist()) if forest else []


def _not_connected(instance: Instance, claimed: str) -> Fault:
    groups = instance.groups("components")
    apart = instance.names([0, int(np.argmax(groups != groups[0]))])
    return Fault(
        f"You have {claimed}, but no path joins {apart}, so no tree spans the graph.",
        Highlight(groups=groups),
    )
