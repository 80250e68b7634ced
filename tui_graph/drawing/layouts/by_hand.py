"""The places to which a person has dragged the vertices."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from tui_graph.base.native import Array
from tui_graph.drawing.drawn_graph import DrawnGraph
from tui_graph.drawing.layouts.plan import Chance, LayoutPlan
from tui_graph.drawing.layouts.stress import stress
from tui_graph.drawing.vertex_grid import Box, VertexGrid

_SPARE_PLACES = (np.linspace(0.04, 0.96, 24)[:, None] + 1j * np.linspace(0.04, 0.96, 12)).ravel()
_PULL = 0.4  # of its neighbours on a new vertex, against its wish for room


@dataclass(frozen=True, eq=False)
class ByHand:
    """By label, so that they outlast edits. Both parts of a point run from 0 to 1 over the picture."""

    points: Mapping[str, complex]

    def __call__(self, drawn: DrawnGraph, random: Chance) -> LayoutPlan:
        return LayoutPlan(self._points(drawn)[:, None]) if self.suits(drawn) else stress(drawn, random)

    def moved(self, label: str, point: complex) -> "ByHand":
        return ByHand({**self.points, label: point})

    def suits(self, drawn: DrawnGraph) -> bool:
        """Not if this is by now mostly another graph."""
        known = sum(drawn.graph.labels[vertex] in self.points for vertex in drawn.vertices)
        return not drawn.partial and 2 * known >= max(1, drawn.size)

    def boxes(self, drawn: DrawnGraph, grid: VertexGrid) -> list[Box]:
        """Unlike any other layout, it is not stretched to fill the picture."""
        points = self._points(drawn)[:, None]
        return grid.boxes(grid.snapped(points.real * grid.columns + 2j * points.imag * grid.rows)[:, 0])

    def _points(self, drawn: DrawnGraph) -> Array:
        """A vertex that has no place yet goes where there is room near its neighbours."""
        points = np.array([self.points.get(drawn.graph.labels[v], np.nan) for v in drawn.vertices], complex)
        for new in np.flatnonzero(np.isnan(points)).tolist():
            placed = ~np.isnan(points)
            distances = np.abs(_SPARE_PLACES[:, None] - points[placed])
            neighbours = drawn.adjacent[new, placed]
            to_neighbours = distances @ neighbours / max(1, neighbours.sum())
            points[new] = _SPARE_PLACES[(distances.min(axis=1) - _PULL * to_neighbours).argmax()]
        return points
