"""The vertices in order, clockwise from the top."""

import numpy as np

from tui_graph.drawing.drawn_graph import DrawnGraph
from tui_graph.drawing.layouts.plan import Chance, LayoutPlan


def circle(drawn: DrawnGraph, _random: Chance) -> LayoutPlan:
    ranks = np.argsort(np.argsort(drawn.vertices))
    return LayoutPlan(-1j * np.exp(2j * np.pi * ranks[:, None] / drawn.size), widest=1.6)
