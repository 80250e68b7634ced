"""The source and the target that a person evidently means, where they name none."""

from collections.abc import Mapping

import numpy as np

from tui_graph.base.native import as_array
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import Order

_USUAL_NAMES = {
    "source": ("s", "S", "source", "Source", "src", "start", "Start"),
    "target": ("t", "T", "sink", "Sink", "target", "Target", "goal", "Goal"),
}
_MOST_SEARCHED = 200_000  # vertices and edges. A form opens at once, so it cannot wait for a longer search


def named_vertex(graph: Graph, role: str) -> int | None:
    """The first that has a usual name."""
    return next(iter(_found(graph, _USUAL_NAMES.get(role, ()))), None)


def evident_flow_ends(graph: Graph, chosen: Mapping[str, list[int]]) -> dict[str, int]:
    """The source and the target, of those that neither the person nor the file has chosen.

    Each has a usual name, or is the only vertex with no arcs in, or none out. A pair that a path joins is
    preferred. If there is none, a name still counts, but a guess from the arcs does not.
    """
    fixed = {role: chosen.get(role) or _found(graph, graph.terminals.get(role, ())) for role in _USUAL_NAMES}
    open_roles = [role for role in _USUAL_NAMES if not fixed[role]]
    if not open_roles:
        return {}
    named = {role: _found(graph, _USUAL_NAMES[role]) for role in open_roles}
    candidates = {role: [*named[role], *_only_end(graph, role)] for role in open_roles}
    sources, targets = (
        [fixed[role]] if fixed[role] else [[v] for v in candidates[role]] for role in _USUAL_NAMES
    )
    if sources and targets and graph.vertex_count + graph.edge_count <= _MOST_SEARCHED:
        if pair := _first_joined(graph, sources, targets):
            return {role: ends[0] for role, ends in zip(_USUAL_NAMES, pair, strict=True) if role in named}
        candidates = named
    return {role: vertices[0] for role, vertices in candidates.items() if vertices}


def _found(graph: Graph, labels: tuple[str, ...]) -> list[int]:
    return [vertex for vertex in map(graph.labels.find, labels) if vertex is not None]


def _only_end(graph: Graph, role: str) -> list[int]:
    if not graph.directed:
        return []
    own, other = (graph.tails, graph.heads) if role == "source" else (graph.heads, graph.tails)
    is_end = np.zeros(graph.vertex_count, np.bool_)
    is_end[own] = True
    is_end[other] = False
    ends = np.flatnonzero(is_end)
    return [int(ends[0])] if len(ends) == 1 else []


def _first_joined(
    graph: Graph, sources: list[list[int]], targets: list[list[int]]
) -> tuple[list[int], list[int]] | None:
    star = graph.star(Order.INPUT)
    first, to = as_array(star.first).tolist(), as_array(star.to).tolist()
    for starts in sources:
        reached, waiting = set(starts), list(starts)
        while waiting:
            v = waiting.pop()
            fresh = set(to[first[v] : first[v + 1]]) - reached
            reached |= fresh
            waiting += fresh
        for goals in targets:
            if reached.intersection(goals) and not set(starts).intersection(goals):
                return starts, goals
    return None
