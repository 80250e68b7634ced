"""The vertices as points, in exact whole numbers."""

from dataclasses import replace
from math import isqrt
from typing import NamedTuple

import numpy as np

from tui_graph.algorithms.common.requirements import vertex_columns
from tui_graph.base.job import Job, polled
from tui_graph.base.native import Array
from tui_graph.graph.amounts import NARROW_LIMIT, Amounts
from tui_graph.graph.graph import Graph

COORDINATES = vertex_columns("x", "y")

PLACES = 9
_MOST_DIGITS = 14  # so that 64 bits hold the sums
_WIDEST_NARROW = 2**31  # below it, 64 bits hold the sum of two squares


class Plane(NamedTuple):
    """Coordinates in units of 10**-scale, counted from the least of each."""

    x: Array
    y: Array
    scale: int
    extent: int  # the greatest coordinate

    @classmethod
    def of(cls, graph: Graph) -> "Plane":
        columns = [graph.vertex_columns.get(name, Amounts.of([])) for name in "xy"]
        scale = max(column.scale for column in columns)
        x, y = ((c.units.astype(object) - c.least) * 10 ** (scale - c.scale) for c in columns)
        extent = max(x.max(initial=0), y.max(initial=0))
        dtype = np.int64 if extent < _WIDEST_NARROW else object
        return cls(x.astype(dtype), y.astype(dtype), scale, extent)

    def squares(self, these: Array, those: Array | int) -> Array:
        """The squares of the distances between points, as Python integers."""
        squares: Array = (self.x[these] - self.x[those]) ** 2 + (self.y[these] - self.y[those]) ** 2
        return squares.astype(object)


def with_straight_lines(graph: Graph, plane: Plane, pairs: Array, job: Job) -> Graph:
    """The graph's points, with an edge for each of these pairs in place of its own."""
    places, squares = _places(plane), plane.squares(pairs[:, 0], pairs[:, 1])
    # The root of 4 times the square is twice the length, so halving it upwards rounds to the nearest.
    units = [
        (isqrt(quadruple) + 1) // 2
        for quadruple in polled(squares * 4 * 100**places // 100**plane.scale, job)
    ]
    lengths = Amounts(np.array(units, np.int64 if max(units, default=0) < NARROW_LIMIT else object), places)
    joined = Graph(
        graph.labels, pairs, False, lengths, vertex_columns=graph.vertex_columns, origin=graph.origin
    )
    return replace(joined, notes=graph.notes)


def _places(plane: Plane) -> int:
    """More than usual for points that lie close together, and fewer for those very far apart."""
    whole_digits = len(str(plane.extent)) - plane.scale
    return max(0, min(PLACES - min(0, whole_digits), _MOST_DIGITS - whole_digits))
