"""The grid of cells on which vertices stand."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, TypeAlias

import numpy as np

from tui_graph.base.native import Array

XY: TypeAlias = tuple[int, int]  # a cell's column and row


class Box(NamedTuple):
    """The cells of one vertex."""

    left: int
    row: int
    width: int

    @property
    def centre(self) -> complex:
        return complex(self.left + self.width / 2, 2 * self.row + 1)

    @property
    def cells(self) -> list[XY]:
        return [(x, self.row) for x in range(self.left, self.left + self.width)]

    @property
    def sides(self) -> tuple[XY, XY]:
        """The cells just before and after it."""
        return (self.left - 1, self.row), (self.left + self.width, self.row)

    def seen_from(self, cell: XY) -> complex:
        """The step from a cell towards the nearest of the box's."""
        return complex((cell[0] < self.left) - (cell[0] >= self.left + self.width), self.row - cell[1])

    def touches(self, cell: XY) -> bool:
        return abs(cell[1] - self.row) <= 1 and self.left - 1 <= cell[0] <= self.left + self.width


def vertices_by_cell(boxes: Sequence[Box]) -> dict[XY, int]:
    return {cell: vertex for vertex, box in enumerate(boxes) for cell in box.cells}


def guaranteed_places(columns: int, rows: int, width: int) -> int:
    """How many vertices of this width are sure to find a place, wherever the earlier ones stand."""
    return rows * max(0, -((columns - width + 1) // -(2 * width + 1)))


@dataclass(frozen=True, eq=False)
class VertexGrid:
    """Arrangements of vertices are arrays of their centres: a row for a vertex, a column for a variant."""

    columns: int
    rows: int
    widths: Array

    @cached_property
    def spacing(self) -> float:
        """The distance between vertices that share the grid evenly."""
        return float(np.sqrt(2 * self.columns * self.rows / len(self.widths)))

    def snapped(self, points: Array) -> Array:
        """The nearest centres at which the vertices lie on whole cells, inside the grid."""
        width = self.widths[:, None]
        left = np.minimum(np.maximum(np.rint(points.real - width / 2), 0), self.columns - width)
        row = np.minimum(np.maximum(points.imag // 2, 0), self.rows - 1)
        snapped: Array = (left + width / 2 + 1j * (2 * row + 1)).astype(np.complex64)
        return snapped

    def filled(self, points: Array, widest: float) -> Array:
        """The arrangements stretched over the grid, but to no more than `widest` times its height."""
        margin, label = self.rows // 24, self.widths.max()
        across = min(max(0, self.columns - label - 4 * margin), widest * 2 * self.rows + label)
        down = 2 * (self.rows - 1 - 2 * margin)
        centre = complex(self.columns / 2, self.rows)
        return self.snapped(centre + across * _centred(points.real) + 1j * down * _centred(points.imag))

    def boxes(self, points: Array) -> list[Box]:
        """A box for each vertex of one arrangement, moved to the nearest free place if its own is taken."""
        boxes: list[Box] = []
        for point, width in zip(points.tolist(), self.widths.tolist(), strict=True):
            left, row = round(point.real - width / 2), int(point.imag // 2)
            free = np.ones((self.rows, self.columns - width + 1), np.bool_)
            for box in boxes:
                free[box.row, max(0, box.left - width) : box.left + box.width + 1] = False
            if not free[row, left]:
                rows, lefts = np.nonzero(free)
                nearest = np.hypot(lefts - left, 2 * (rows - row)).argmin()
                left, row = int(lefts[nearest]), int(rows[nearest])
            boxes.append(Box(left, row, width))
        return boxes


def _centred(values: Array) -> Array:
    """Each column scaled to run from -1/2 to 1/2, or 0 if it is flat."""
    low, high = values.min(axis=0), values.max(axis=0)
    centred: Array = (values - (low + high) / 2) / np.where(high - low > 1e-6, high - low, np.inf)
    return centred
