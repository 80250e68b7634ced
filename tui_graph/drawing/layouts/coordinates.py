"""The file's own positions, with y growing upwards."""

import numpy as np

from tui_graph.base.errors import GraphError
from tui_graph.base.native import Array
from tui_graph.drawing.drawn_graph import DrawnGraph
from tui_graph.drawing.layouts.plan import Chance, LayoutPlan


def coordinates(drawn: DrawnGraph, _random: Chance) -> LayoutPlan:
    if missing := [name for name in "xy" if name not in drawn.graph.vertex_columns]:
        raise GraphError(
            "The coordinates layout needs the vertex columns x and y, "
            f"and this graph has no {' or '.join(missing)}."
        )
    return LayoutPlan((_fractions(drawn, "x") - 1j * _fractions(drawn, "y"))[:, None])


def _fractions(drawn: DrawnGraph, column: str) -> Array:
    """Scaled as integers, since the numbers may be beyond a float's range or precision."""
    units = drawn.graph.vertex_columns[column].units[list(drawn.vertices)].tolist()
    low, high = min(units), max(units)
    return np.array([(value - low) / (high - low or 1) for value in units])
