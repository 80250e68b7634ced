"""Two graphs as one, with no edge between them, and the layout that sets them side by side."""

from dataclasses import dataclass

import numpy as np

from tui_graph.algorithms.common.work import Preparation
from tui_graph.base.errors import GraphError
from tui_graph.base.text.printable import printable
from tui_graph.drawing.drawn_graph import DrawnGraph
from tui_graph.drawing.layouts.plan import DOWN, Chance, LayoutPlan
from tui_graph.drawing.layouts.stress import stress
from tui_graph.graph.direction import with_direction
from tui_graph.graph.graph import Graph, Origin
from tui_graph.graph.labels import Labels

_GAP = 1.2  # between the two, in lengths of an edge


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class GraphPair(Graph):
    """The first's vertices and edges keep their numbers, and the second's follow. It has no weights."""

    first: Graph
    second: Graph

    @property
    def boundary(self) -> int:
        """The second's first vertex."""
        return self.first.vertex_count


def as_pair(graph: Graph) -> GraphPair:
    assert isinstance(graph, GraphPair)
    return graph


def paired(first: Graph, second: Graph) -> Preparation:
    notes = []
    if first.directed != second.directed:
        name = printable(second.origin.name)
        if first.origin.states_direction:
            raise GraphError(
                f"This graph is directed, but {name} is not. --undirected, or d in the app, compares them "
                "without direction."
            )
        first = with_direction(first, False)
        notes += [f"This graph states no direction, so it is taken as undirected, like {name}.", *first.notes]
    if first.weighted or second.weighted:
        notes.append("Weights are ignored.")
    taken, mark = set(first.labels), ""
    while any(label + mark in taken for label in second.labels):
        mark += "'"
    if mark:
        notes.append(f"The graphs share names, so the trace adds {mark} to each name in the second.")
    pair = GraphPair(
        Labels([*first.labels, *(label + mark for label in second.labels)]),
        np.concatenate((first.ends, second.ends + first.vertex_count)),
        first.directed,
        origin=Origin(first.origin.name, states_direction=first.origin.states_direction),
        notes=first.notes,
        first=first,
        second=second,
    )
    return Preparation(pair, notes)


def side_by_side(drawn: DrawnGraph, random: Chance) -> LayoutPlan:
    """Each is laid out alone, so the places give nothing away."""
    in_second = np.array(drawn.vertices) >= as_pair(drawn.graph).boundary
    if in_second.all() or not in_second.any():
        return stress(drawn, random)
    sides = [np.flatnonzero(~in_second), np.flatnonzero(in_second)]
    left, right = (
        stress(
            DrawnGraph(
                drawn.graph, tuple(drawn.vertices[at] for at in side), drawn.counts[np.ix_(side, side)], ()
            ),
            random,
        ).points
        for side in sides
    )
    points = np.empty((drawn.size, left.shape[1]), left.dtype)
    points[sides[0]], points[sides[1]] = left - left.real.max(axis=0), right - right.real.min(axis=0) + _GAP
    return LayoutPlan(points, DOWN)  # moving across would close the gap
