"""The source and the target that a person evidently means, where they name none."""

import numpy as np

from tui_graph.graph.graph import Graph

_USUAL_NAMES = {
    "source": ("s", "S", "source", "Source", "src", "start", "Start"),
    "target": ("t", "T", "sink", "Sink", "target", "Target", "goal", "Goal"),
}


def evident_vertex(graph: Graph, role: str, *, by_degree: bool) -> int | None:
    """By a usual name. In a network it may also be the only vertex that has no arcs in, or none out."""
    named = (
        graph.labels.find(label) for label in (*graph.terminals.get(role, ()), *_USUAL_NAMES.get(role, ()))
    )
    if (vertex := next((vertex for vertex in named if vertex is not None), None)) is not None:
        return vertex
    if not (by_degree and graph.directed and role in _USUAL_NAMES):
        return None
    own, other = (graph.tails, graph.heads) if role == "source" else (graph.heads, graph.tails)
    is_end = np.zeros(graph.vertex_count, np.bool_)
    is_end[own] = True
    is_end[other] = False
    ends = np.flatnonzero(is_end)
    return int(ends[0]) if len(ends) == 1 else None
