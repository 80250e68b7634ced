"""The two witnesses in a result: an embedding, and an obstruction."""

from dataclasses import dataclass, replace

import numpy as np

from tui_graph.algorithms.common.answer_values import EdgeList, Groups, Part
from tui_graph.algorithms.common.highlight import NO_GROUP, Highlight
from tui_graph.algorithms.planarity.obstruction import Subdivision
from tui_graph.base.text.sheet import GraphLocation, Sheet, SheetPosition
from tui_graph.graph.graph import Graph
from tui_graph.trace.domains import VERTEX


@dataclass(frozen=True, eq=False)
class Embedding(Part):
    orders: Groups  # a list for each vertex

    def plain(self, graph: Graph) -> dict[str, list[str]]:
        return dict(zip(graph.labels, self.orders.plain(graph), strict=True))

    def sheet(self, graph: Graph, title: str) -> Sheet:
        def locate(location: GraphLocation) -> SheetPosition | None:
            return None if location.vertex is None else SheetPosition(location.vertex)

        def label(v: int) -> str:
            return f"{graph.labels.shown(v)}:"

        return replace(
            self.orders.sheet_with(graph, title, label, graph.labels.text_width + 1),
            row_label=lambda v: VERTEX.cell(graph, v)._replace(text=label(v)),
            locate=locate,
        )


@dataclass(frozen=True, eq=False)
class Obstruction(EdgeList):
    subdivision: Subdivision

    def highlight(self, graph: Graph) -> Highlight:
        """The branch vertices are in groups: the two sides of a K3,3, or each alone in a K5."""
        groups = np.full(graph.vertex_count, NO_GROUP, np.int32)
        for number, part in enumerate(self.subdivision.parts):
            groups[part] = number
        return Highlight(np.flatnonzero(groups != NO_GROUP), self.edges, groups)
