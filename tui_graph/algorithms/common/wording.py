"""A path in a sentence, cut short if it is long."""

from collections.abc import Sequence

from tui_graph.graph.graph import Graph


def path_in_words(graph: Graph, vertices: Sequence[int], most: int) -> str:
    """As in `a-b-c`. Of more vertices than the most, only three at each end are named."""
    name = graph.labels.shown
    if len(vertices) <= most:
        return graph.edge_separator.join(map(name, vertices))
    return graph.edge_separator.join([*map(name, vertices[:3]), "…", *map(name, vertices[-3:])])
