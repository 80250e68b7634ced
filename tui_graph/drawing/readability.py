"""How hard an arrangement of vertices is to read."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from tui_graph.base.native import Array
from tui_graph.drawing.drawn_graph import MOST_EDGES, DrawnGraph, weight_width
from tui_graph.drawing.vertex_grid import VertexGrid

_TINY = 1e-3
_FORBIDDEN = 200
_CLEARANCE = 4.5  # between a label and an edge that passes it
_NARROW = 0.72  # the cosine of an angle at which two edges begin to share cells


class _Term(NamedTuple):
    """One kind of flaw: each column of `members` is a set of vertices that could show it."""

    cost: Callable[..., Array]
    members: Array
    sizes: Array  # a row for each measure that `cost` needs beside the members' points

    def involving(self, vertex: int) -> "_Term":
        kept = (self.members == vertex).any(axis=0)
        return _Term(self.cost, self.members[:, kept], self.sizes[:, kept])


class ReadabilityCost:
    """Rates many arrangements at once. Lower is better, and a plain crossing costs 1.5."""

    def __init__(self, drawn: DrawnGraph, grid: VertexGrid, *, uncrossed: bool = False) -> None:
        """If the drawing is to be `uncrossed`, a crossing costs more than any other flaws can."""
        pairs = np.argwhere(np.triu(drawn.adjacent))
        a, b = pairs[:: 1 + len(pairs) // MOST_EDGES].T
        weight = weight_width(drawn.graph)
        half = grid.widths / 2
        extra = np.minimum(drawn.lines[a, b] - 1, 3)  # lines beside the first, which bulge
        loop = 2.0 * (drawn.lines.diagonal() > 0)
        marks = 3 + drawn.graph.directed + (weight + 2) * drawn.graph.weighted
        rise = 5 + drawn.graph.directed + 2 * drawn.graph.weighted

        v, w = np.triu_indices(drawn.size, 1)
        passed, edge = np.nonzero(
            (np.arange(drawn.size)[:, None] != a) & (np.arange(drawn.size)[:, None] != b)
        )
        clearance = _CLEARANCE + loop[passed] + 1.5 * extra[edge] + weight / 4
        e, f = np.triu_indices(len(a), 1)
        shares_a, shares_b = (a[e] == a[f]) | (a[e] == b[f]), (b[e] == a[f]) | (b[e] == b[f])
        meet = shares_a | shares_b
        apex = np.where(shares_a, a[e], b[e])
        angles = np.array([apex, a[e] + b[e] - apex, a[f] + b[f] - apex])
        narrow = _NARROW - 0.25 * np.minimum(extra[e] + extra[f], 2)

        bulging = np.flatnonzero(drawn.lines.max(axis=1) + drawn.lines.diagonal() > 1)

        separate = np.array([a[e], b[e], a[f], b[f]])[:, ~meet]
        self._terms = [
            _term(_near_border, [bulging], grid.columns - half[bulging], half[bulging], 2 * grid.rows - 1),
            _term(_crowding, [v, w], half[v] + half[w], loop[v] + loop[w], grid.spacing),
            _term(_length, [a, b], half[a] + half[b] + marks + 2 * extra, rise + 2 * extra, grid.spacing),
            _term(_passing, [passed, a[edge], b[edge]], half[passed] + clearance - 1, clearance),
            _term(_narrow_angle, angles[:, meet], narrow[meet]),
        ]
        # An edge through a vertex is as bad, and so are labels that overlap, as one is then moved blindly.
        self._forbidden = (
            [
                _term(_crossing, separate, _FORBIDDEN),
                _term(_touching, [passed, a[edge], b[edge]], _FORBIDDEN),
                _term(_overlapping, [v, w], half[v] + half[w], _FORBIDDEN),
            ]
            if uncrossed
            else []
        )
        self._terms += self._forbidden or [_term(_crossing, separate, (1 + extra[e] + extra[f])[~meet])]
        self._terms_of = [[term.involving(vertex) for term in self._terms] for vertex in range(drawn.size)]
        self.work: int = sum(term.members.shape[1] for term in self._terms)  # of rating one arrangement

    def __call__(self, points: Array, vertex: int | None = None) -> Array:
        """The cost of each arrangement, or the part of it that depends on one vertex."""
        total = np.zeros(points.shape[1], np.float32)
        for cost, members, sizes in self._terms if vertex is None else self._terms_of[vertex]:
            total += cost(*points[members], *sizes).sum(axis=0)
        return total

    def culprits(self, points: Array) -> Array:
        """The vertices that have a part in what is forbidden, in the first arrangement."""
        found = [
            members[:, cost(*points[:, :1][members], *sizes)[:, 0] > 0].ravel()
            for cost, members, sizes in self._forbidden
        ]
        return np.unique(np.concatenate([np.empty(0, np.intp), *found]))


def _term(cost: Callable[..., Array], members: Array | list[Array], *sizes: Array | float) -> _Term:
    columns = np.broadcast_arrays(members[0], *sizes)[1:]
    return _Term(cost, np.array(members), np.array(columns, np.float32)[..., None])


def _shortfall(offset: Array, across: Array, down: Array) -> Array:
    """How far inside an ellipse with these radii an offset ends: 1 at its centre, 0 outside."""
    inside: Array = np.maximum(1 - np.sqrt((offset.real / across) ** 2 + (offset.imag / down) ** 2), 0)
    return inside


def _crowding(v: Array, w: Array, labels: Array, loops: Array, spacing: Array) -> Array:
    offset = v - w
    touching = _shortfall(offset, labels + 5 + loops, 5 + loops)
    cost: Array = 40 * touching**2 + 2 * _shortfall(offset, 1.3 * spacing, 1.3 * spacing) ** 2
    return cost


def _near_border(v: Array, right: Array, left: Array, bottom: Array) -> Array:
    """A loop, or a pair of edges, with no room to curve because the border is there."""
    room = np.minimum(np.minimum(v.real - left, right - v.real), np.minimum(v.imag - 1, bottom - v.imag))
    cost: Array = 0.8 * np.maximum(1 - room / 4, 0) ** 2
    return cost


def _length(a: Array, b: Array, across: Array, down: Array, spacing: Array) -> Array:
    """Too short for an arrowhead and a weight, needlessly long, or jagged."""
    line = b - a
    jagged = (line.imag != 0) & (np.abs(line.real) > 0.6)
    short, long = _shortfall(line, across, down + 2), np.abs(line) / spacing
    cost: Array = 25 * short**2 + 0.08 * long**2 + np.float32(0.08) * jagged
    return cost


def _passing(v: Array, a: Array, b: Array, across: Array, down: Array) -> Array:
    """An edge so near another vertex that it seems to end there."""
    line, offset = b - a, v - a
    line_x, line_y, x, y = line.real / across, line.imag / down, offset.real / across, offset.imag / down
    along = np.minimum(np.maximum((x * line_x + y * line_y) / (line_x**2 + line_y**2 + _TINY), 0), 1)
    distance = np.sqrt((x - along * line_x) ** 2 + (y - along * line_y) ** 2)
    cost: Array = 12 * np.maximum(1 - distance, 0) ** 2
    return cost


def _touching(v: Array, a: Array, b: Array, price: Array) -> Array:
    turn = (a - v) * (b - v).conj()
    cost: Array = price * ((turn.imag == 0) & (turn.real <= 0))
    return cost


def _overlapping(v: Array, w: Array, labels: Array, price: Array) -> Array:
    offset = v - w
    cost: Array = price * ((offset.imag == 0) & (np.abs(offset.real) < labels + 1))
    return cost


def _narrow_angle(apex: Array, a: Array, b: Array, narrow: Array) -> Array:
    """Two edges that leave a vertex side by side."""
    turn = (a - apex) * (b - apex).conj()
    cost: Array = 3 * (np.maximum(turn.real / (np.abs(turn) + _TINY) - narrow, 0) / (1 - narrow)) ** 3
    return cost


def _crossing(a: Array, b: Array, c: Array, d: Array, lines: Array) -> Array:
    """A crossing, which is worse the shallower it is."""
    first, second, between = (b - a).conj(), d - c, c - a
    turn = first * second
    c_side, a_side = (first * between).imag, (second.conj() * between).imag
    crosses = (c_side * (c_side + turn.imag) < 0) & (a_side * (a_side + turn.imag) < 0)
    along, across = turn.real**2, turn.imag**2
    cost: Array = crosses * lines * (1.5 + 2 * (along / (along + across + _TINY)) ** 2)
    return cost
