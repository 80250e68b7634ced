"""Every layout of a drawing, by name. They are named here because some run an algorithm."""

from collections.abc import Mapping

from tui_graph.algorithms.planarity.layout import planar
from tui_graph.drawing.layouts.bipartite import bipartite
from tui_graph.drawing.layouts.circle import circle
from tui_graph.drawing.layouts.coordinates import coordinates
from tui_graph.drawing.layouts.layered import layered
from tui_graph.drawing.layouts.plan import Layout
from tui_graph.drawing.layouts.stress import stress

LAYOUTS: Mapping[str, Layout] = {
    layout.__name__: layout for layout in (stress, layered, circle, bipartite, planar, coordinates)
}
