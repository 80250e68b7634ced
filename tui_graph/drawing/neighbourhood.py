"""The surroundings of one vertex, found at a cost that depends on neither the graph's size nor its degree."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import islice, zip_longest

from tui_graph.base.text.sheet import GraphLocation
from tui_graph.drawing.drawn_graph import (
    DrawnGraph,
    edges_among,
    including_arc,
    spanning_first,
    with_only_edges,
)
from tui_graph.graph.graph import Graph

_EDGES_PER_VERTEX = 1.5


def nearest_vertices(graph: Graph, around: GraphLocation, most: int) -> list[int]:
    """The spot's vertex and the ends of its arc, then others in breadth-first order."""
    found = [] if around.vertex is None else [around.vertex]
    if around.arc is not None:
        found = list(dict.fromkeys([*found, *graph.arc_ends(around.arc)]))
    if not found:
        found = [
            graph.derived("first with an edge", lambda: int(graph.ends.min()) if graph.edge_count else 0)
        ]
    for vertex in found:
        for neighbour in _neighbours(graph, vertex, most):
            if len(found) >= most:
                return found
            if neighbour not in found:
                found.append(neighbour)
    return found


def neighbourhood(graph: Graph, vertices: list[int], wanted_arc: int | None) -> DrawnGraph:
    """These vertices, with the edges of the first and as many others as stay readable."""
    _, found = edges_among(graph, vertices)
    found.sort(key=lambda edge: sorted((edge.tail, edge.head)))
    found = spanning_first(found, len(vertices))
    central = [edge for edge in found if 0 in (edge.tail, edge.head)]
    kept = list(dict.fromkeys(found[: len(vertices) - 1] + central + found))
    most = max(int(_EDGES_PER_VERTEX * len(vertices)), min(len(central), 2 * len(vertices)))
    return with_only_edges(graph, vertices, including_arc(graph, vertices, kept[:most], wanted_arc))


def _neighbours(graph: Graph, vertex: int, most: int) -> Iterator[int]:
    """Out- and in-neighbours by turns, so that neither kind crowds out the other."""
    sides = (islice(_distinct_neighbours(graph, vertex, incoming), most) for incoming in (False, True))
    return (neighbour for pair in zip_longest(*sides) for neighbour in pair if neighbour is not None)


def _distinct_neighbours(graph: Graph, vertex: int, incoming: bool) -> Iterator[int]:
    star = graph.star(incoming=incoming)
    slot, stop = star.first[vertex], star.first[vertex + 1]
    while slot < stop:
        yield star.to[slot]
        slot = bisect_right(star.to, star.to[slot], slot, stop)
