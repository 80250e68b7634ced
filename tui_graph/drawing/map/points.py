"""Where each vertex stands on the map: at the file's coordinates, or else by a layout."""

import numpy as np

from tui_graph.base.job import Job
from tui_graph.base.native import Array
from tui_graph.drawing.map.pivot_mds import pivot_mds
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.graph import Graph


def map_points(graph: Graph, job: Job, like: Graph | None = None) -> Array:
    """Complex, with y growing downwards. A version of the graph `like` keeps its vertices where they were."""
    return graph.derived("map", lambda: _placed(graph, like, job))


def _placed(graph: Graph, like: Graph | None, job: Job) -> Array:
    if like is not None and like is not graph and 0 < graph.vertex_count <= 2 * like.vertex_count:
        if like.labels is graph.labels:
            return map_points(like, job)
        there = like.labels.locate(graph.labels, job)
        if (there >= 0).sum() == like.vertex_count:
            return _with_added(graph, map_points(like, job)[there], there < 0)
    if {"x", "y"} <= set(graph.vertex_columns):
        return _coordinates(graph)
    return pivot_mds(graph, job)


def _with_added(graph: Graph, points: Array, is_added: Array) -> Array:
    """A vertex that has no place, such as the single source that a run added, stands among its neighbours."""
    ends = np.vstack((graph.ends, graph.ends[:, ::-1]))
    added, known = ends[is_added[ends[:, 0]] & ~is_added[ends[:, 1]]].T
    sums = np.zeros(len(points), complex)
    np.add.at(sums, added, points[known])
    counts = np.bincount(added, minlength=len(points))
    return np.where(
        is_added, np.where(counts, sums / np.maximum(counts, 1), points[~is_added].mean()), points
    )


def _coordinates(graph: Graph) -> Array:
    """Moved to the origin and scaled as integers, since they may be beyond a float's range or precision."""
    both = Amounts.joined(graph.vertex_columns["x"], graph.vertex_columns["y"])
    lacking: Array = np.asarray(
        np.zeros(graph.vertex_count, np.bool_) if both.gaps is None else both.gaps.reshape(2, -1).any(axis=0)
    )
    lacking &= not lacking.all()
    units = both.units.reshape(2, -1)[:, ~lacking]
    units = units - units.min(axis=1, keepdims=True)
    across, up = (units / (units.max() or 1)).astype(np.float64)
    points = np.zeros(graph.vertex_count, complex)
    points[~lacking] = across - 1j * up
    return _with_added(graph, points, lacking) if lacking.any() else points
