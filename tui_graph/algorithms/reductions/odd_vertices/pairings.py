"""The odd vertices of a graph, their pairs, and every way to pair them all."""

from collections.abc import Iterator
from functools import cache
from itertools import combinations

import numpy as np

from tui_graph.base.native import Array
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.graph.graph import Graph
from tui_graph.trace.domains import Domain, Plain

MOST_LISTED = 8  # odd vertices, which have 105 pairings. Ten have 945.

Pair = tuple[int, int]


def degrees(graph: Graph) -> Array:
    return graph.derived(degrees, lambda: np.bincount(graph.ends.reshape(-1), minlength=graph.vertex_count))


def odd_vertices(graph: Graph) -> Array:
    return graph.derived(odd_vertices, lambda: np.flatnonzero(degrees(graph) % 2))


def listed_pairs(graph: Graph) -> list[Pair]:
    """Every two odd vertices, if they are few enough for all their pairings to be tried."""
    odd = odd_vertices(graph)
    return list(combinations(odd.tolist(), 2)) if len(odd) <= MOST_LISTED else []


@cache
def pairings(count: int) -> list[list[int]]:
    """Of so many odd vertices: each as the places of its pairs in `listed_pairs`."""
    places = {pair: at for at, pair in enumerate(combinations(range(count), 2))}

    def of(rest: list[int]) -> Iterator[list[int]]:
        if not rest:
            yield []
        for mate in rest[1:]:
            for others in of([v for v in rest[1:] if v != mate]):
                yield [places[rest[0], mate], *others]

    return list(of(list(range(count))))


class _OddPair(Domain):
    """A place in `listed_pairs`."""

    noun = "pair"

    def plain(self, graph: Graph, value: int) -> Plain:
        return self.text(graph, value)

    def text(self, graph: Graph, value: int) -> str:
        return ",".join(map(graph.labels.shown, listed_pairs(graph)[value]))

    def text_width(self, graph: Graph, least: int, greatest: int) -> int:
        return 2 * graph.labels.text_width + 1

    def location(self, graph: Graph, value: int) -> GraphLocation:
        return GraphLocation(listed_pairs(graph)[value][0])

    def far_end(self, graph: Graph, value: int) -> int:
        return listed_pairs(graph)[value][1]


ODD_PAIR = _OddPair()
