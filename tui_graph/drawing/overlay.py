"""A graph to draw in place of another, with labels that change from step to step."""

from dataclasses import dataclass

import numpy as np

from tui_graph.base.text.sheet import GraphLocation
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import edge_of


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Overlaid(Graph):
    """Each edge stands for an arc of the graph beneath. Its label, from `Styles`, replaces a weight."""

    name: str
    widest: str  # a label as wide as any, for which every edge keeps room; empty if there are none
    both_ways: bool
    placed_like: "Overlaid | None"  # so that vertices stay where they are when one replaces the other

    @classmethod
    def upon(
        cls, graph: Graph, name: str, widest: str, *, both_ways: bool, placed_like: "Overlaid | None" = None
    ) -> "Overlaid":
        """With an arc for each edge as it is written, or for each edge in each direction."""
        return cls(
            graph.labels,
            np.hstack((graph.ends, graph.ends[:, ::-1])) if both_ways else graph.ends,
            vertex_columns=graph.vertex_columns,
            origin=graph.origin,
            name=name,
            widest=widest,
            both_ways=both_ways,
            placed_like=placed_like,
        )

    @property
    def weighted(self) -> bool:
        return bool(self.widest)

    def weight_text(self, edge: int) -> str:
        return self.widest


def arc_beneath(graph: Graph, edge: int) -> int:
    """The arc that a drawn edge stands for."""
    return edge if isinstance(graph, Overlaid) and graph.both_ways else 2 * edge


def as_drawn(graph: Graph, location: GraphLocation) -> GraphLocation:
    """A place in the graph beneath, as a place in the drawn one."""
    if location.arc is None or not isinstance(graph, Overlaid):
        return location
    return GraphLocation(location.vertex, 2 * (location.arc if graph.both_ways else edge_of(location.arc)))
