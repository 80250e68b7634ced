"""Where the vertices stand: a layout's plan, improved by a seeded local search on the grid.

The search runs first on a grid that depends on the graph alone, and the outcome is only nudged on the
real one. That is why zooming and resizing keep the arrangement.
"""

from math import sqrt
from typing import NamedTuple

import numpy as np

from tui_graph.base.native import Array
from tui_graph.base.text.printable import width
from tui_graph.drawing.drawn_graph import DrawnGraph, weight_width
from tui_graph.drawing.layouts.plan import Layout, LayoutPlan
from tui_graph.drawing.readability import ReadabilityCost
from tui_graph.drawing.vertex_grid import Box, VertexGrid

_ASPECT = 3.6  # columns to a row
_USUAL_LABEL = 10
_MOVES = 12  # places tried for a vertex at once

# Work is counted in flaws examined, never in seconds, so that the picture does not depend on the load.
_TURN_WORK = 5_000  # the fixed cost of one vertex's turn


class _AnnealingRound(NamedTuple):
    work: int
    most_variants: int
    reach: float  # of the longest moves, as a share of the spacing between vertices
    temperature: float = 0  # roughly, the rise in cost that a move may get away with at first


_THOROUGH = (
    _AnnealingRound(2_000_000, 32, 1.5, 1.5),
    _AnnealingRound(1_200_000, 8, 1, 0.4),
    _AnnealingRound(1_200_000, 2, 0.7),
)
_QUICK = (_AnnealingRound(200_000, 3, 1),)  # for a neighbourhood, which is drawn again as a run moves on
_NUDGE = 4  # the longest move on the real grid
_MOST_UNTANGLING_SWEEPS = 160
_SHAKE = 5  # a temperature, at which no crossing is got away with


def ideal_size(drawn: DrawnGraph, value_cells: int = 0) -> tuple[int, int]:
    """Columns and rows in which the graph reads well."""
    label = int(_usual_widths(drawn).max(initial=0)) + value_cells
    lines = min(int(np.triu(drawn.lines).sum()), 3 * drawn.size)
    area = drawn.size * (26 + 7 * label) + lines * (36 + 14 * weight_width(drawn.graph))
    rows = max(3, round(sqrt(area / _ASPECT)))
    return max(round(rows * _ASPECT), label + 1), rows


def place(drawn: DrawnGraph, grid: VertexGrid, layout: Layout, seed: int) -> tuple[list[Box], bool]:
    """The boxes, and whether the grid is too small to keep the edges apart as the layout had them."""
    rounds = _QUICK if drawn.partial else _THOROUGH
    if drawn.partial:
        plan = _arranged(drawn, layout, seed, rounds)
    else:
        plan = drawn.graph.derived(("plan", layout, seed), lambda: _arranged(drawn, layout, seed, rounds))
    points, is_tangled = grid.filled(plan.points, plan.widest), False
    if plan.freedom:
        nudge = _AnnealingRound(rounds[-1].work * 2 // 3, 1, min(0.25, _NUDGE / grid.spacing))
        search = _LocalSearch(drawn, grid, plan, seed)
        points = search.untangled(search.improved(points, nudge))
        is_tangled = bool(len(search.cost.culprits(points)))
    return grid.boxes(points[:, 0]), is_tangled


def _arranged(
    drawn: DrawnGraph, layout: Layout, seed: int, rounds: tuple[_AnnealingRound, ...]
) -> LayoutPlan:
    """The best of the layout's variants, after rounds in which the worse ones drop out."""
    plan = layout(drawn, np.random.default_rng(seed))
    if plan.points.shape[1] == 1 and not plan.freedom:
        return plan
    grid = VertexGrid(*ideal_size(drawn), _usual_widths(drawn))
    search = _LocalSearch(drawn, grid, plan, seed)
    points = grid.filled(plan.points[:, : 1 + rounds[0].work // (3 * search.cost.work + 1)], plan.widest)
    for round_ in rounds if plan.freedom else ():
        points = grid.filled(search.improved(points, round_), plan.widest)
    return plan._replace(points=points[:, [search.cost(points).argmin()]])


def _usual_widths(drawn: DrawnGraph) -> Array:
    return np.array([min(width(label), _USUAL_LABEL) + 2 for label in drawn.labels])


class _LocalSearch:
    def __init__(self, drawn: DrawnGraph, grid: VertexGrid, plan: LayoutPlan, seed: int) -> None:
        self.cost = ReadabilityCost(drawn, grid, uncrossed=plan.uncrossed)
        self._grid, self._freedom, self._random = grid, plan.freedom, np.random.default_rng(seed)

    def improved(self, points: Array, round_: _AnnealingRound) -> Array:
        """The best few arrangements, each annealed for as long as the round's work allows."""
        variants = min(round_.most_variants, 1 + round_.work * 3 // 4 // self._sweep_work(1))
        if points.shape[1] > variants:
            points = points[:, self.cost(points).argsort(kind="stable")[:variants]]
        sweeps = min(max(1, round_.work // self._sweep_work(points.shape[1])), 2 + len(points))
        for temperature in np.linspace(0, round_.temperature, sweeps)[::-1]:
            points = self._swept(points, max(1.5, round_.reach * self._grid.spacing), temperature)
        return points

    def untangled(self, points: Array) -> Array:
        """Whole cells can bring crossings back to a plan that had none. Their vertices get more turns."""
        for sweep in range(1, _MOST_UNTANGLING_SWEEPS):
            if not len(culprits := self.cost.culprits(points)):
                break
            if sweep % 8:
                points = self._swept(points, self._grid.spacing, 0, culprits)
            else:  # others may be in their way, so all are shaken
                points = self._swept(points, self._grid.spacing / 2, _SHAKE)
        return points

    def _sweep_work(self, variants: int) -> int:
        # A flaw is examined in the turn of each of its three or so vertices.
        return len(self._grid.widths) * _TURN_WORK + 3 * self.cost.work * variants * _MOVES

    def _swept(self, points: Array, reach: float, temperature: float, only: Array | None = None) -> Array:
        """Each vertex in turn takes the best of a few places, of which the first is where it stands."""
        size, variants = points.shape
        across, down = self._random.normal(size=(2, size, variants, _MOVES))
        lengths = np.append(0, np.geomspace(1, reach, _MOVES - 1))
        moves = (across * self._freedom.real + 1j * down * self._freedom.imag) * lengths
        places = self._grid.snapped((points[..., None] + moves).reshape(size, -1))
        noise = temperature * self._random.gumbel(size=places.shape)
        trials = points.repeat(_MOVES, axis=1)
        firsts = np.arange(variants) * _MOVES
        for vertex in self._random.permutation(size if only is None else only).tolist():
            trials[vertex] = places[vertex]
            costs = self.cost(trials, vertex) - noise[vertex]
            best = firsts + costs.reshape(variants, -1).argmin(axis=1)
            trials[vertex] = places[vertex, best].repeat(_MOVES)
        return trials[:, firsts]
