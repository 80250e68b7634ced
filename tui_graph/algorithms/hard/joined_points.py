"""Points with a straight line between each two, which may be millions of lines."""

from dataclasses import replace

import numpy as np

from tui_graph.algorithms.shortest_paths.points import Plane, with_straight_lines
from tui_graph.base.job import Job
from tui_graph.base.native import Array
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.graph import Graph

_ROUNDINGS = 16  # more than the errors that can add up in one length, each a part of the plane's extent


def with_all_lines(graph: Graph, job: Job) -> Graph:
    """As `with_straight_lines` gives it, which is asked only where floating point leaves a doubt."""
    plane, pairs = Plane.of(graph), np.column_stack(np.triu_indices(graph.vertex_count, 1))
    places = with_straight_lines(graph, plane, pairs[:0], job).weights.scale
    if plane.extent >= np.iinfo(np.int64).max ** 2:
        return with_straight_lines(graph, plane, pairs, job)
    unit = np.longdouble(10) ** (places - plane.scale)
    x, y = (column.astype(np.longdouble) * unit for column in (plane.x, plane.y))
    error = float(_ROUNDINGS * np.finfo(np.longdouble).eps * max(x.max(), y.max()))
    if error >= 0.5:
        return with_straight_lines(graph, plane, pairs, job)
    units, is_doubtful = _rounded_lengths(x, y, error)
    exact = with_straight_lines(graph, plane, pairs[is_doubtful], job)
    units[is_doubtful] = exact.weights.units
    return replace(exact, ends=pairs, written_weights=Amounts(units, places))


def _rounded_lengths(x: Array, y: Array, error: float) -> tuple[Array, Array]:
    """From each point to each later one, and whether so large an error could change the rounding."""
    rounded, doubts = [], []
    for v in range(len(x) - 1):
        across, up = x[v + 1 :] - x[v], y[v + 1 :] - y[v]
        lengths = np.sqrt(across * across + up * up)
        rounded.append((lengths + 0.5).astype(np.int64))
        doubts.append(np.abs(lengths - rounded[-1]) >= 0.5 - error)
    return np.concatenate(rounded), np.concatenate(doubts)
