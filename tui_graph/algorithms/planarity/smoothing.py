"""Changes that make a graph smaller, and neither more nor less planar."""

import numpy as np

from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.planarity.tables import NONE
from tui_graph.base.native import Array, Buffer, as_array, as_buffer, compilable, new_buffer
from tui_graph.graph.sorting import stable_order
from tui_graph.graph.star import edge_of, opposite
from tui_graph.trace.log import Log

_UNSEEN = -2


def distinct_edges(ends: Array) -> Array:
    """A flag for each edge that is no self-loop, and the first between its ends."""
    lesser, greater = np.minimum(*ends.T), np.maximum(*ends.T)
    order, distinct = stable_order(lesser, greater), lesser != greater
    distinct[order[1:][(np.diff(lesser[order]) == 0) & (np.diff(greater[order]) == 0)]] = False
    return np.asarray(distinct)


@compilable
class _Remainder:
    ends: Buffer  # ends[arc]: where it starts
    degree: Buffer
    arcs: Buffer  # arcs[v]: the exclusive or of those that leave v, which gives the last one or the other one
    path: Buffer  # path[e]: the number of the path that it is on, or NONE
    path_ends: Buffer

    def __init__(self, ends: Array, vertex_count: int) -> None:
        self.ends, self.path_ends = as_buffer(ends.astype(np.int32).ravel()), new_buffer(ends.size)
        self.degree, self.arcs = new_buffer(vertex_count), new_buffer(vertex_count)
        self.path = new_buffer(len(ends), fill=_UNSEEN)

    def count(self, arc: int, change: int) -> None:
        self.degree[self.ends[arc]] += change
        self.arcs[self.ends[arc]] ^= arc


@compilable
def _smooth(_log: Log, graph: _Remainder, vertex_count: int, arc_count: int) -> int:
    """Returns the number of paths."""
    ends, degree, path, count = graph.ends, graph.degree, graph.path, 0
    for arc in range(arc_count):
        graph.count(arc, 1)
    for start in range(vertex_count):
        v = start
        while degree[v] == 1:
            arc = graph.arcs[v]
            path[edge_of(arc)], v = NONE, ends[opposite(arc)]
            graph.count(arc, -1)
            graph.count(opposite(arc), -1)
    for first in range(arc_count):
        if degree[ends[first]] > 2 and path[edge_of(first)] == _UNSEEN:
            path[edge_of(first)], back = count, opposite(first)
            while degree[ends[back]] == 2:
                back = opposite(graph.arcs[ends[back]] ^ back)
                path[edge_of(back)] = count
            graph.path_ends[2 * count], graph.path_ends[2 * count + 1] = ends[first], ends[back]
            count += 1
    return count


def _smoothed(work: Work, ends: Array) -> tuple[Array, Array]:
    vertex_count = int(ends.max(initial=0)) + 1
    graph = _Remainder(ends, vertex_count)
    count = work.call(_smooth, graph, vertex_count, ends.size)
    return as_array(graph.path), as_array(graph.path_ends)[: 2 * count].reshape(-1, 2)


def without_trees(work: Work, ends: Array) -> Array:
    """A flag for each edge that is left when vertices of degree 1 are removed, again and again."""
    return np.asarray(_smoothed(work, ends)[0] != NONE)


def as_paths(work: Work, ends: Array) -> tuple[Array, Array]:
    """Without hanging trees, and with each path through vertices of degree 2 as one edge.

    Returns the new edge that each old one is part of, or NONE, and the ends of the new ones.
    These are distinct, and no loops.
    """
    path, path_ends = _smoothed(work, ends)
    distinct = distinct_edges(path_ends)
    numbers = np.append(np.where(distinct, distinct.cumsum() - 1, NONE), NONE)
    return numbers[np.maximum(path, NONE)], path_ends[distinct]
