"""A layout in linear time: multidimensional scaling of the distances from a few pivots (Brandes and Pich)."""

import numpy as np

from tui_graph.base.job import Job
from tui_graph.base.native import Array
from tui_graph.drawing.map.hops import Searches
from tui_graph.graph.graph import Graph

_FEWEST_PIVOTS, _MOST_PIVOTS = 12, 50
_WORK = 10_000_000  # vertices and arcs that the searches may visit, beyond the fewest pivots
_MOST_REFINED = 400  # vertices. Up to here every vertex is a pivot, and stress is lowered afterwards
_REFINING_ROUNDS = 60
_MOST_SCALED = 40  # components; smaller ones take their coordinates straight from four pivots
_TURNS = np.exp(1j * np.linspace(-np.pi / 2, np.pi / 2, 61))
_SAMPLE = 4_000
_ASPECT = 1.9  # of a usual pane


def pivot_mds(graph: Graph, job: Job) -> Array:
    count = graph.vertex_count
    affordable = np.clip(_WORK // (count + 2 * graph.edge_count), _FEWEST_PIVOTS, _MOST_PIVOTS)
    pivots = max(count, _FEWEST_PIVOTS) if count <= _MOST_REFINED else int(affordable)
    searches = Searches(graph, pivots, job)
    job.begin("Laying out the map", pivots)
    distances, places = np.empty((pivots, count), np.float32), []
    nearest = searches.from_first
    for pivot in range(pivots):  # each is as far as can be from those before it
        places.append(searches.farthest(nearest))
        distances[pivot] = hops = searches.hops_from(places[-1])
        nearest = np.minimum(nearest, hops) if pivot else hops
        job.advance(pivot)
    points = (distances[0] - distances[1] + 1j * (distances[2] - distances[3])).astype(np.complex64)
    for component in np.argsort(-searches.sizes, kind="stable")[:_MOST_SCALED].tolist():
        start, size = searches.starts[component], searches.sizes[component]
        own = distances[: max(2, size), start : start + size]
        placed = _parted(_scaled(own))
        if count <= _MOST_REFINED:
            placed = _refined(placed, own[np.argsort([place[component] for place in places[:size]])])
        points[start : start + size] = _levelled(placed)
    by_vertex: Array = np.empty_like(points)
    by_vertex[searches.order] = _packed(
        _parted(points) if len(searches.sizes) > _MOST_SCALED else points, searches
    )
    return by_vertex


def _scaled(distances: Array) -> Array:
    """The two main axes of the doubly centred squares, in units of about one edge."""
    centred = distances**2
    centred -= centred.mean(axis=1, keepdims=True)
    centred -= centred.mean(axis=0)
    strengths, axes = np.linalg.eigh((centred @ centred.T).astype(np.float64))
    # Projecting gives each axis the square of its length, so the root is taken.
    weights = axes[:, -2:] / np.maximum(strengths[-2:], 1e-9) ** 0.25
    y, x = weights.T.astype(np.float32) @ centred
    points: Array = (x + 1j * y).astype(np.complex64)
    return points * np.float32(distances.max() / (np.ptp(x) or 1))


def _parted(points: Array) -> Array:
    """Vertices that are equally far from every pivot, such as the leaves of one parent, are moved apart."""
    keys = np.round(points, 2).view(np.int64)
    ascending = np.sort(keys)
    if not len(repeated := np.unique(ascending[1:][ascending[1:] == ascending[:-1]])):
        return points
    shared = np.flatnonzero(repeated.take(repeated.searchsorted(keys), mode="clip") == keys)
    radius, turn = np.random.default_rng(0).random((2, len(shared)), np.float32)
    points[shared] += 0.6 * np.sqrt(radius) * np.exp(2j * np.pi * turn)
    return points


def _refined(points: Array, wanted: Array) -> Array:
    """Stress majorisation: each vertex moves to where the others, by their distances, would have it."""
    stiffness = (wanted > 0) / np.maximum(wanted, 1) ** 2
    for _ in range(_REFINING_ROUNDS * (len(points) > 1)):
        offsets = points[:, None] - points
        proposed = points + offsets * (wanted / (np.abs(offsets) + 1e-6))
        points = (points + 3 * (stiffness * proposed).sum(axis=1) / stiffness.sum(axis=1)) / 4
    return points


def _levelled(points: Array) -> Array:
    """Turned so that it can be shown largest. That also sets a grid square to the screen."""
    turned = points[:: 1 + len(points) // _SAMPLE, None] * _TURNS
    across, down = np.ptp(turned.real, axis=0), np.ptp(turned.imag, axis=0)
    turn = _TURNS[(np.maximum(across / _ASPECT, down) + 0.2 * np.sqrt(across * down)).argmin()]
    levelled: Array = points * np.complex64(turn)
    return levelled


def _packed(points: Array, searches: Searches) -> Array:
    """Each component in a box whose area suits its size, the largest first, in columns from the left."""
    starts, sizes = searches.starts, searches.sizes
    if len(sizes) == 1:
        return points
    low, high = (
        pick.reduceat(points.real, starts) + 1j * pick.reduceat(points.imag, starts)
        for pick in (np.minimum, np.maximum)
    )
    span = high - low
    scale = np.sqrt(sizes) / np.maximum(np.maximum(span.real / _ASPECT, span.imag), 1)
    order = np.argsort(-sizes, kind="stable")
    boxes = (span * scale + 1.5 + 1.5j)[order]
    height = max(boxes.imag.max(), np.sqrt((boxes.real * boxes.imag).sum() / _ASPECT))
    tops = boxes.imag.cumsum() - boxes.imag
    _, firsts, column = np.unique((tops + boxes.imag / 2) // height, return_index=True, return_inverse=True)
    widths = np.maximum.reduceat(boxes.real, firsts)
    corners = np.empty(len(sizes), complex)
    corners[order] = (widths.cumsum() - widths)[column] + 1j * (tops - tops[firsts][column])
    packed: Array = (points - low.repeat(sizes)) * scale.repeat(sizes) + corners.repeat(sizes)
    return packed
