"""Which of the distances that a search gave are not the true ones, where weights may be negative."""

import numpy as np

from tui_graph.algorithms.common.answer_values import Path, VertexList, VertexMap
from tui_graph.algorithms.common.engine import Request, answer_aside
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.search import bfs
from tui_graph.algorithms.shortest_paths import bellman_ford
from tui_graph.algorithms.shortest_paths.single_source import DIST
from tui_graph.base.native import Array


def wrong_distances(work: Work, settled: Array) -> dict[int, int | None]:
    """In vertex order, each with its true distance, or None if a negative cycle leaves it without one."""
    if work.graph.weights.least >= 0:
        return {}
    true, dist = _true_distances(work), work[DIST]
    return {v: true.get(v) for v in np.sort(settled).tolist() if true.get(v) != dist[v]}


def _true_distances(work: Work) -> dict[int, int]:
    """What a negative cycle leads to is cut away, since no path to any other vertex passes through it."""
    graph, sources = work.graph, work.arguments["source"]
    unbounded = np.zeros(graph.vertex_count, np.bool_)
    while sources := [v for v in sources if not unbounded[v]]:
        request = Request(bellman_ford.ALGORITHM, {"source": [graph.labels[v] for v in sources]})
        parts = answer_aside(request, graph, work.job).parts
        if isinstance(distance := parts["distance"], VertexMap):
            return dict(zip(distance.vertices.tolist(), distance.values.tolist(), strict=True))
        cycle = parts["negative_cycle"]
        assert isinstance(cycle, Path)
        request = Request(bfs.ALGORITHM, {"source": graph.labels[cycle.start]})
        beyond = answer_aside(request, graph, work.job).parts["order"]
        assert isinstance(beyond, VertexList)
        unbounded[beyond.vertices] = True
        graph = graph.with_edges(np.flatnonzero(~unbounded[graph.heads]))
    return {}
