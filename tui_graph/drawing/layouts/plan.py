"""What a layout returns: positions for the vertices, and how they may be moved."""

from collections.abc import Callable
from math import inf
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from tui_graph.base.native import Array
from tui_graph.drawing.drawn_graph import DrawnGraph

if TYPE_CHECKING:
    from numpy.random import Generator

FIXED, ACROSS, DOWN, FREE = 0j, 1 + 0j, 1j, 1 + 1j


class LayoutPlan(NamedTuple):
    points: Array  # complex, at any scale: a row for each vertex, a column for each variant on offer
    freedom: complex = FIXED  # the directions in which a vertex may then be moved
    widest: float = inf  # the most by which its width may exceed its height, as a factor
    uncrossed: bool = False  # no edges cross, and moving the vertices must keep it so


Chance: TypeAlias = "Generator"  # by name, as NumPy's module is slow to import
# One that does not suit the graph raises `GraphError`. Equal layouts share their work, so it is hashable.
Layout: TypeAlias = Callable[[DrawnGraph, Chance], LayoutPlan]
