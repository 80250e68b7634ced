"""Each vertex's distance to a target, untraced, for the algorithms that steer by it or judge estimates."""

from dataclasses import replace

from tui_graph.algorithms.common.answer_values import VertexMap
from tui_graph.algorithms.common.engine import Request, answer_aside
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.shortest_paths import dijkstra


def distances_to(work: Work, target: int) -> VertexMap:
    """Of the vertices that can reach it."""
    backward = replace(work.graph, ends=work.graph.ends[:, ::-1])
    request = Request(dijkstra.ALGORITHM, {"source": backward.labels[target]})
    distance = answer_aside(request, backward, work.job).parts["distance"]
    assert isinstance(distance, VertexMap)
    return distance
