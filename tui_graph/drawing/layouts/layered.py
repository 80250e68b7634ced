"""Layers, such that arcs point one way except where they close a cycle, and trees hang from a root."""

import numpy as np

from tui_graph.base.native import Array
from tui_graph.drawing.drawn_graph import DrawnGraph
from tui_graph.drawing.layouts.plan import ACROSS, DOWN, FIXED, Chance, LayoutPlan
from tui_graph.drawing.layouts.ranks import barycentre_places

_MOST_STACKED = 5


def layered(drawn: DrawnGraph, random: Chance) -> LayoutPlan:
    layer_of = _longest_paths(drawn) if drawn.graph.directed else _depths(drawn)
    above = drawn.adjacent & (layer_of < layer_of[:, None])
    is_forest = above.sum(axis=1).max() <= 1 and 2 * above.sum() == drawn.adjacent.sum()
    places = _tree_places(above, layer_of) if is_forest else barycentre_places(drawn, layer_of, random)
    sizes = np.bincount(layer_of)
    if len(sizes) > max(int(sizes.max()), _MOST_STACKED):  # a terminal has more room across than down
        return LayoutPlan(layer_of[:, None] + 1j * places, FIXED if is_forest else DOWN)
    return LayoutPlan(places + 1j * layer_of[:, None], FIXED if is_forest else ACROSS)


def _tree_places(above: Array, layer_of: Array) -> Array:
    """Leaves evenly spaced in depth-first order, and each parent over the middle of its own."""
    lineage: dict[int, list[int]] = {}
    for vertex in layer_of.argsort().tolist():
        parents = lineage[int(above[vertex].argmax())] if above[vertex].any() else []
        lineage[vertex] = [*parents, vertex]
    leaves = sorted(line for vertex, line in lineage.items() if not above[:, vertex].any())
    places = ([place for place, line in enumerate(leaves) if vertex in line] for vertex in range(len(above)))
    return np.array([[np.mean(own)] for own in places])


def _depths(drawn: DrawnGraph) -> Array:
    root = np.isfinite(drawn.hops).argmax(axis=1)
    depths: Array = drawn.hops[np.arange(drawn.size), root].astype(np.int64)
    return depths


def _longest_paths(drawn: DrawnGraph) -> Array:
    arcs = (drawn.counts > 0) & drawn.adjacent
    order = _reverse_postorder(arcs)
    forward = np.triu(arcs[np.ix_(order, order)])
    layers = np.zeros(drawn.size, np.int64)
    for rank in range(drawn.size):
        layers[rank] = layers[forward[:, rank]].max(initial=-1) + 1
    # A source sinks to just above its first successor, which shortens its arcs.
    for rank in np.flatnonzero(forward.any(axis=1) & ~forward.any(axis=0)).tolist():
        layers[rank] = layers[forward[rank]].min() - 1
    return layers[np.argsort(order)]


def _reverse_postorder(arcs: Array) -> list[int]:
    """An order in which only arcs that close a cycle point backwards."""
    unseen = np.ones(len(arcs), np.bool_)
    finished = []
    while unseen.any():
        path = [int(unseen.argmax())]
        while path:
            unseen[path[-1]] = False
            if (onward := arcs[path[-1]] & unseen).any():
                path.append(int(onward.argmax()))
            else:
                finished.append(path.pop())
    return finished[::-1]
