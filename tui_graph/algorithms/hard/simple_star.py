"""A graph's star without its self-loops, and with one of each set of parallel edges."""

import numpy as np

from tui_graph.base.native import Array, as_array, as_buffer
from tui_graph.graph.graph import Graph
from tui_graph.graph.sorting import running_starts, stable_order
from tui_graph.graph.star import Order, Star, WeightedStar, with_weights

LIGHTEST, HEAVIEST = 1, -1


def simple_star(graph: Graph) -> Star:
    star = graph.star()
    return graph.derived("simple star", lambda: _of_slots(star, np.arange(len(star.to))))


def best_first_star(graph: Graph, order: Order, sign: int, dtype: type) -> WeightedStar:
    """Each vertex's edges from the LIGHTEST or from the HEAVIEST. Ties stay in the order of neighbours."""
    return graph.derived(("best first", order, sign, dtype), lambda: _best_first(graph, order, sign, dtype))


def _best_first(graph: Graph, order: Order, sign: int, dtype: type) -> WeightedStar:
    star = graph.star(order)
    weights: Array = graph.weights.units.astype(dtype)
    ranks = np.unique(sign * weights, return_inverse=True)[1]
    simple = _of_slots(star, stable_order(owners_of(star), ranks[as_array(star.arc) >> 1]))
    return with_weights(simple, as_buffer(weights[as_array(simple.arc) >> 1]))


def owners_of(star: Star) -> Array:
    """The vertex that each slot belongs to."""
    return np.repeat(np.arange(star.vertex_count, dtype=np.int32), degrees_in(star))


def degrees_in(star: Star) -> Array:
    return np.diff(as_array(star.first))


def neighbours_in(star: Star, v: int) -> Array:
    return as_array(star.to)[star.first[v] : star.first[v + 1]]


def _of_slots(star: Star, slots: Array) -> Star:
    """With the slots in this order, in which the first of parallel ones is kept."""
    owners, to = owners_of(star)[slots], as_array(star.to)[slots]
    kept, by_ends = owners != to, stable_order(owners, to)  # which leaves the owners where they are
    kept[by_ends[1:][(np.diff(owners) == 0) & (np.diff(to[by_ends]) == 0)]] = False
    first = running_starts(owners[kept], star.vertex_count)
    arrays = first, to[kept], as_array(star.arc)[slots[kept]]
    return Star(star.vertex_count, star.directed, *map(as_buffer, arrays))
