"""Arrangements without crossings: each component is embedded, drawn, spread out, and set by the others."""

from collections.abc import Iterator
from itertools import islice, pairwise
from math import isfinite, sqrt

import numpy as np
from numpy.random import Generator

from tui_graph.algorithms.planarity.attempt import Attempt
from tui_graph.algorithms.planarity.faces import faces_of
from tui_graph.algorithms.planarity.grid_drawing import grid_drawing
from tui_graph.algorithms.planarity.obstruction import find_subdivision
from tui_graph.algorithms.planarity.spreading import Spreader
from tui_graph.base.errors import GraphError
from tui_graph.base.job import Job, current_job
from tui_graph.base.native import Array
from tui_graph.drawing.drawn_graph import DrawnGraph
from tui_graph.drawing.layouts.plan import FREE, LayoutPlan
from tui_graph.drawing.layouts.stress import stress
from tui_graph.drawing.picture_options import MOST_DRAWN

_EMBEDDINGS = 6  # tried for each component, in search of a large face to put outside
_STARTS = 4
_ROUNDS = 60
_TURNS = 6
_ASPECT = 1.8  # of the page that components are set on


def plane_drawing(drawn: DrawnGraph, random: Generator) -> LayoutPlan:
    job = current_job.get(Job())
    attempt = Attempt.untraced(drawn.size, np.argwhere(np.triu(drawn.adjacent)), job)
    if not attempt.is_planar:
        found = find_subdivision(attempt).in_words(drawn.labels.__getitem__)
        raise GraphError(f"The graph is not planar, so some edges must cross. It contains {found}.")
    is_thorough = not drawn.partial and drawn.size <= MOST_DRAWN
    # Where the usual layout happens to have no crossing, it is hard to better.
    usual = stress(drawn, random).points.T[:12] if drawn.size <= MOST_DRAWN else np.empty((0, drawn.size))
    components = [np.flatnonzero(row) for row in np.unique(np.isfinite(drawn.hops), axis=0)[::-1]]
    shapes = [
        _shapes(drawn.hops[np.ix_(own, own)], usual[:, own], _STARTS if is_thorough else 1, random, job)
        for own in components
    ]
    points = np.empty((drawn.size, _TURNS * max(map(len, shapes))), np.complex128)
    for column, (turn, choice) in enumerate(np.ndindex(_TURNS, max(map(len, shapes)))):
        turned = [own[choice % len(own)] * np.exp(1j * np.pi * turn / _TURNS) for own in shapes]
        points[np.concatenate(components), column] = np.concatenate(_side_by_side(turned))
    return LayoutPlan(points, FREE, uncrossed=True)


def _shapes(hops: Array, usual: Array, count: int, random: Generator, job: Job) -> list[Array]:
    """A few drawings of one component, with the least strained first. An edge is about 1 long."""
    if len(hops) < 3:
        return [np.arange(len(hops), dtype=np.complex128)]
    spreader = Spreader(hops)
    starts = sorted((points for points in usual if isfinite(spreader.strain(points))), key=spreader.strain)
    starts += islice(_grid_drawings(hops, random, job), max(0, count - len(starts)))
    shapes = []
    for points in starts[:count]:
        job.check()
        shapes.append(spreader.spread(points, _ROUNDS))
    return [_levelled(points, hops) for points in sorted(shapes, key=spreader.strain)]


def _grid_drawings(hops: Array, random: Generator, job: Job) -> Iterator[Array]:
    """With the outer faces that have most vertices, and among those, most edges at them, first."""
    size, degrees, ends = len(hops), (hops == 1).sum(axis=1), np.argwhere(np.triu(hops == 1))
    embeddings = [_random_faces(size, ends, random, job) for _ in range(_EMBEDDINGS)]
    if size <= MOST_DRAWN:
        largest = max((set(face) for faces in embeddings for face in faces), key=len)
        embeddings.append(_random_faces(size, _with_hub(size, ends, largest, job), random, job))
    choices = {frozenset(face): (face, faces) for faces in embeddings for face in faces}
    for vertices in sorted(choices, key=lambda vertices: (-len(vertices), -degrees[list(vertices)].sum())):
        outer, faces = choices[vertices]
        points = grid_drawing(size, [outer, *(face for face in faces if face is not outer)])
        yield (points.real + 1.7j * points.imag) / sqrt(size)  # about as tall as wide


def _with_hub(size: int, ends: Array, face: set[int], job: Job) -> Array:
    """With a new vertex that is joined to a face and to whatever else it can be. All those can be outside."""
    ends = np.vstack((ends, [(v, size) for v in sorted(face)]))
    for v in sorted(set(range(size)) - face):
        if Attempt.untraced(size + 1, more := np.vstack((ends, (v, size))), job).is_planar:
            ends = more
    return ends


def _random_faces(size: int, ends: Array, random: Generator, job: Job) -> list[list[int]]:
    """Those of some embedding, once any hub is taken out of it."""
    shuffled = random.permutation(size + 1)
    embedding = Attempt.untraced(size + 1, shuffled.argsort()[random.permutation(ends)], job).embedding()
    neighbours, stretches = shuffled[embedding.members].tolist(), pairwise(embedding.starts.tolist())
    return faces_of(
        {
            v: [w for w in neighbours[start:stop] if w < size]
            for v, (start, stop) in zip(shuffled.tolist(), stretches, strict=True)
            if v < size
        }
    )


def _levelled(points: Array, hops: Array) -> Array:
    """With its long axis level, or if it is about as tall as wide, its longest edge."""
    points = points - points.mean()
    axis = (points**2).sum()
    if abs(axis) < 0.2 * (np.abs(points) ** 2).sum():
        lines = (points[:, None] - points)[hops == 1]
        axis = lines[np.abs(lines).argmax()] ** 2
    return np.asarray(points * np.exp(-0.5j * np.angle(axis)))


def _side_by_side(shapes: list[Array]) -> list[Array]:
    """In rows, the tallest first, with the length of an edge between them."""
    shapes = [shape - complex(shape.real.min(), shape.imag.min()) for shape in shapes]
    sizes = [complex(shape.real.max() + 1, shape.imag.max() + 1) for shape in shapes]

    def corners(width: float) -> dict[int, complex]:
        found, x, y, bottom = {}, 0.0, 0.0, 0.0
        for at in sorted(range(len(sizes)), key=lambda at: -sizes[at].imag):
            if x and x + sizes[at].real > width:
                x, y = 0, bottom
            found[at] = complex(x, y)
            x, bottom = x + sizes[at].real, max(bottom, y + sizes[at].imag)
        return found

    def page_width(found: dict[int, complex]) -> float:
        far = np.array([corner + sizes[at] for at, corner in found.items()])
        return float(max(far.real.max(), _ASPECT * far.imag.max()))

    even = sqrt(_ASPECT * sum(size.real * size.imag for size in sizes))
    best = min((corners(even * share) for share in (0.9, 1, 1.15, 1.3, 1.6, 2)), key=page_width)
    return [shape + best[at] for at, shape in enumerate(shapes)]
