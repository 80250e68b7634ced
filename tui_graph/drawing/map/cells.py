"""The map's characters, from the shade of each spot and each edge."""

from typing import NamedTuple

import numpy as np

from tui_graph.base.native import Array
from tui_graph.base.text.braille import BLANK
from tui_graph.drawing.map.shades import AGES, Shade
from tui_graph.drawing.map.spots import Spots
from tui_graph.drawing.styles import GROUP_COLOURS

_CELLS_FOR_A_DISC = 5


class Shading(NamedTuple):
    spots: Array
    edges: Array  # for `Spots.edges`; asked for only where lines are drawn


class Cells(NamedTuple):
    characters: Array  # code points, in rows
    ink: Array
    paper: Array
    is_thin: bool = True  # False if it is made of blocks


def signs(*, ascii: bool) -> Array:
    """A character for each shade, which tells it without colour."""
    empty, line, unseen, partly, reached, *rest = list("  .:+*#@" if ascii else "  ·∘●◇■◉")
    return np.array(list(map(ord, [empty, line, unseen, partly, *reached * (AGES + GROUP_COLOURS), *rest])))


def cells_of(spots: Spots, shading: Shading, *, ascii: bool, coloured: bool) -> Cells:
    shape = spots.rows, spots.columns
    if not spots.is_dense:
        characters, ink = _with_lines(spots, shading, ascii)
        return Cells(characters.reshape(shape), ink.reshape(shape), np.zeros(shape, np.uint8))
    upper, lower = shading.spots.reshape(spots.rows, 2, spots.columns).transpose(1, 0, 2)
    if ascii or not coloured:
        ink = np.maximum(upper, lower)
        return Cells(signs(ascii=ascii)[ink], ink, np.zeros(shape, np.uint8))
    # A cell of one shade is all paper, since some fonts leave a gap round a block.
    is_whole, is_on_top = upper == lower, upper > lower
    characters = np.where(is_whole, ord(" "), np.where(is_on_top, ord("▀"), ord("▄")))
    return Cells(characters, np.maximum(upper, lower), np.minimum(upper, lower), is_thin=False)


def _with_lines(spots: Spots, shading: Shading, ascii: bool) -> tuple[Array, Array]:
    """A cell has one colour, so it shows only the dots of its most important edges."""
    lines, own = spots.lines, spots.own_dots
    cells = np.append(lines.cells(spots.columns), own.cells(spots.columns))
    shades = np.append(shading.edges[lines.owners], shading.spots[own.cells(spots.columns)])
    ink, dots = np.zeros((2, spots.count), np.uint8)
    np.maximum.at(ink, cells, shades)
    shown = (shades == ink[cells]) | (ink[cells] <= Shade.UNSEEN)
    np.bitwise_or.at(dots, cells[shown], np.append(lines.bits(), own.bits())[shown])
    characters = np.where(dots, ord(".") if ascii else BLANK + dots.astype(np.int32), ord(" "))
    has_room = len(spots.inside) * _CELLS_FOR_A_DISC <= spots.count
    marked = spots.filled[has_room | ascii | (shading.spots[spots.filled] >= Shade.FRINGE)]
    ink[marked] = shading.spots[marked]
    characters[marked] = np.where(
        ink[marked] == Shade.UNSEEN, ord("o" if ascii else "○"), signs(ascii=ascii)[ink[marked]]
    )
    return characters, ink
