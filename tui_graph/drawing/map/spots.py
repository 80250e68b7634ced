"""The part of the map that is in view, divided into spots that each have one colour."""

from typing import NamedTuple

import numpy as np

from tui_graph.base.native import Array
from tui_graph.base.text.braille import DOTS
from tui_graph.drawing.vertex_grid import XY
from tui_graph.graph.graph import Graph

OUTSIDE = -1
_MOST_LINES = 6_000  # edges that are drawn as lines
_MOST_FAINT_LINES = 30_000
_DOT_BITS = np.array(DOTS, np.uint8)


class Viewport(NamedTuple):
    columns: int
    rows: int
    zoom: int = 0  # each step doubles the scale
    centre: complex | None = None  # None is the middle of the map


class Lines(NamedTuple):
    """The dots that edges pass through."""

    owners: Array  # indexes into the edges that were asked for
    x: Array
    y: Array

    def cells(self, columns: int) -> Array:
        cells: Array = (self.y >> 2) * columns + (self.x >> 1)
        return cells

    def halves(self, columns: int) -> Array:
        halves: Array = (self.y >> 1) * columns + (self.x >> 1)
        return halves

    def bits(self) -> Array:
        bits: Array = _DOT_BITS[self.y & 3, self.x & 1]
        return bits


class Spots:
    """A spot is a cell, or half of one where the vertices are too many for lines. A cell has 2 by 4 dots."""

    def __init__(self, graph: Graph, points: Array, viewport: Viewport) -> None:
        self.graph, self.viewport, self._points = graph, viewport, points
        columns, rows = viewport.columns, viewport.rows
        self.columns, self.rows = columns, rows
        low, high = (complex(pick(points.real), pick(points.imag)) for pick in (np.min, np.max))
        fitting = max((high - low).real / max(1, 2 * columns - 2), (high - low).imag / max(1, 4 * rows - 1))
        self.dot: float = (fitting or 1) / 2**viewport.zoom  # its side, in the units of the points
        wanted = (low + high) / 2 if viewport.centre is None or not viewport.zoom else viewport.centre
        self.centre: complex = complex(
            np.clip(wanted.real, low.real, high.real), np.clip(wanted.imag, low.imag, high.imag)
        )
        dots = self._dots_of(points)
        self.inside = np.flatnonzero(self._is_in_view(dots))
        x, y = dots.real[self.inside].astype(np.int32), dots.imag[self.inside].astype(np.int32)
        is_inside = np.zeros(len(points), np.bool_)
        is_inside[self.inside] = True
        edges = np.flatnonzero(is_inside[graph.tails] | is_inside[graph.heads])
        self.is_dense = len(self.inside) > columns * rows or len(edges) > _MOST_LINES
        self.count = columns * rows * (1 + self.is_dense)
        self.own_dots = Lines(self.inside, x, y)
        spots = self.own_dots.halves(columns) if self.is_dense else self.own_dots.cells(columns)
        self.spot_of = np.full(len(points), OUTSIDE, np.int32)
        self.spot_of[self.inside] = spots
        self.sizes = np.bincount(spots, minlength=self.count)
        self.filled = np.flatnonzero(self.sizes)
        some = np.empty(self.count, np.intp)
        some[spots[::-1]] = self.inside[::-1]
        self.vertices = some[self.filled]  # the first in each spot that has any
        self.edges = edges if len(edges) <= _MOST_FAINT_LINES else edges[:0]
        self.lines = self.lines_of(self.edges)

    def lines_of(self, edges: Array) -> Lines:
        start, end = self._clipped(*self._dots_of(self._points[self.graph.ends[edges].T]))
        way = end - start
        lengths = np.ceil(np.maximum(np.abs(way.real), np.abs(way.imag))).astype(np.intp) + 1
        owners = np.arange(len(edges)).repeat(lengths)
        steps = np.arange(len(owners)) - (lengths.cumsum() - lengths)[owners]
        dots = start[owners] + (way / np.maximum(lengths - 1, 1))[owners] * steps
        seen = self._is_in_view(dots)
        return Lines(owners[seen], dots.real[seen].astype(np.int32), dots.imag[seen].astype(np.int32))

    def cell_of(self, vertex: int) -> XY | None:
        row, column = divmod(int(self.spot_of[vertex]), self.columns)
        return None if self.spot_of[vertex] == OUTSIDE else (column, row >> self.is_dense)

    def point_of(self, vertex: int) -> complex:
        return complex(self._points[vertex])

    def point_at(self, x: int, y: int) -> complex:
        """The middle of a cell."""
        return self.centre + self.dot * complex(2 * x + 1 - self.columns, 4 * y + 2 - 2 * self.rows)

    def nearest(self, point: complex) -> int | None:
        """Of the vertices in view."""
        return (
            int(self.inside[np.abs(self._points[self.inside] - point).argmin()]) if len(self.inside) else None
        )

    def count_near(self, point: complex) -> int:
        """How many vertices would be in view after zooming in there."""
        return int(
            self._is_in_view(self._dots_of(self.centre + 2 * (self._points[self.inside] - point))).sum()
        )

    def _dots_of(self, points: Array) -> Array:
        dots: Array = (points - self.centre) / self.dot + complex(self.columns, 2 * self.rows)
        return dots

    def _is_in_view(self, dots: Array) -> Array:
        x, y = dots.real, dots.imag
        is_in: Array = (x >= 0) & (x < 2 * self.columns) & (y >= 0) & (y < 4 * self.rows)
        return is_in

    def _clipped(self, start: Array, end: Array) -> tuple[Array, Array]:
        """Lines cut to the circle round the view, as zooming in makes them ever longer."""
        middle = complex(self.columns, 2 * self.rows)
        length = np.abs(end - start)
        heading = (end - start) / np.where(length, length, 1)
        closest = ((middle - start) * heading.conj()).real
        first, last = (np.clip(closest + side * abs(middle), 0, length) for side in (-1, 1))
        return start + heading * first, start + heading * last
