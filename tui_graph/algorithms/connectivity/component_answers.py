"""The vertices in groups, as the answers about connectivity give them."""

from dataclasses import dataclass, replace

import numpy as np

from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.components import Components
from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.algorithms.common.overviews import BySize
from tui_graph.base.native import Array
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph


@dataclass(frozen=True, eq=False)
class GroupsWithCuts(Components):
    """Groups that are drawn with the cut vertices or bridges between them picked out."""

    cuts: Highlight

    def highlight(self, graph: Graph) -> Highlight:
        return replace(self.cuts, groups=super().highlight(graph).groups)


def components_answer(graph: Graph, numbers: Array) -> Answer:
    """From the number of each vertex's component."""
    components = Components.numbered(numbers)
    largest = counted(int(np.diff(components.starts).max(initial=0)), "vertex")
    summary = (
        f"The graph is connected: one component, of {largest}."
        if len(components) == 1
        else f"The graph has {len(components):,} components. The largest has {largest}."
    )
    return Answer(graph, summary, overview=BySize(components), components=components)
