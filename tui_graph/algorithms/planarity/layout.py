"""The layout in which no edges cross."""

from tui_graph.drawing.drawn_graph import DrawnGraph
from tui_graph.drawing.layouts.plan import Chance, LayoutPlan


def planar(drawn: DrawnGraph, random: Chance) -> LayoutPlan:
    # Every command imports the layouts, and few need the test.
    from tui_graph.algorithms.planarity.plane_drawing import plane_drawing

    return plane_drawing(drawn, random)
