"""Curves turned into cells."""

from collections.abc import Mapping
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from tui_graph.base.native import Array
from tui_graph.base.text.braille import DOTS
from tui_graph.drawing.routing import bezier_basis
from tui_graph.drawing.vertex_grid import XY

_SEGMENTS = 24


class CellDots(NamedTuple):
    """What a line leaves in one cell."""

    dots: int
    heading: complex


def rasterise(curve: Array, ascii: bool) -> dict[XY, CellDots]:
    """The cells that a curve passes through, in order."""
    points = 2 * curve @ bezier_basis(_SEGMENTS + 1)  # in braille dots
    headings = np.diff(points)
    # One sample for each step along the longer axis makes a line one dot thick.
    travelled = np.append(0, np.maximum(np.abs(headings.real), np.abs(headings.imag)).cumsum())
    stops = np.arange(int(travelled[-1]) + 1)
    samples = np.interp(stops, travelled, points)
    segments = np.minimum(travelled.searchsorted(stops, "right") - 1, _SEGMENTS - 1)
    xs, ys = (np.floor(part).astype(np.int64).tolist() for part in (samples.real, samples.imag))
    dots: dict[XY, int] = {}
    heading_in: dict[XY, complex] = {}
    for x, y, heading in zip(xs, ys, headings[segments].tolist(), strict=True):
        cell = x >> 1, y >> 2
        dots[cell] = dots.get(cell, 0) | DOTS[y & 3][x & 1]
        heading_in[cell] = heading
    return {cell: CellDots(dots[cell], heading_in[cell]) for cell in (_thinned(dots) if ascii else dots)}


def widened(cells: Mapping[XY, CellDots]) -> dict[XY, CellDots]:
    """With a dot on either side of each, some of which fall in the cells beside."""
    wide: dict[XY, CellDots] = dict(cells)
    for (column, row), (dots, heading) in cells.items():
        across, down = (1, 0) if abs(heading.imag) > abs(heading.real) else (0, 1)
        for y, x in product(range(4), range(2)):
            for way in (-1, 1) if dots & DOTS[y][x] else ():
                new_x, new_y = x + way * across, y + way * down
                cell = column + (new_x >> 1), row + (new_y >> 2)
                old = wide.get(cell, CellDots(0, heading))
                wide[cell] = CellDots(old.dots | DOTS[new_y & 3][new_x & 1], old.heading)
    return wide


def _thinned(dots: dict[XY, int]) -> list[XY]:
    """Without the corner cells that a line only clips: a whole character there would double the line."""
    cells = list(dots)
    kept = cells[:1]
    for cell, following in pairwise(cells[1:]):
        skippable = max(abs(following[0] - kept[-1][0]), abs(following[1] - kept[-1][1])) <= 1
        if not skippable or dots[cell].bit_count() > dots[following].bit_count():
            kept.append(cell)
    return kept + cells[1:][-1:]
