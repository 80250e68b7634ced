"""Two columns, with every edge between them."""

import numpy as np

from tui_graph.base.errors import GraphError
from tui_graph.drawing.drawn_graph import DrawnGraph
from tui_graph.drawing.layouts.plan import Chance, LayoutPlan
from tui_graph.drawing.layouts.ranks import barycentre_places

_WIDEST = 0.6  # any wider, and edges run together


def bipartite(drawn: DrawnGraph, random: Chance) -> LayoutPlan:
    # A component is measured from its first vertex that an edge leaves, so that arcs tend to point right.
    root = (np.isfinite(drawn.hops) * (1 + drawn.counts.any(axis=1))).argmax(axis=1)
    side = drawn.hops[np.arange(drawn.size), root] % 2
    if len(within := np.argwhere((drawn.counts > 0) & (side == side[:, None]))):
        edge = drawn.graph.edge_separator.join(drawn.labels[end] for end in within[0])
        raise GraphError(f"The graph is not bipartite: the edge {edge} lies on a cycle of odd length.")
    return LayoutPlan(side[:, None] + 1j * barycentre_places(drawn, side, random), widest=_WIDEST)
