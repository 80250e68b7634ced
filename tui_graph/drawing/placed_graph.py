"""Where everything in a picture stands: a box for each vertex, and cells for each edge."""

from dataclasses import dataclass
from functools import cached_property

from tui_graph.base.text.sheet import GraphLocation
from tui_graph.drawing.drawn_graph import DrawnGraph
from tui_graph.drawing.edge_cells import RoutedEdge
from tui_graph.drawing.overlay import arc_beneath
from tui_graph.drawing.picture_options import PictureOptions
from tui_graph.drawing.vertex_grid import XY, Box, vertices_by_cell

_MOST_TEXT = 0.17  # of the cells


@dataclass(frozen=True, eq=False)
class PlacedGraph:
    picture_options: PictureOptions
    drawn: DrawnGraph
    names: list[str]
    boxes: list[Box]
    routed_edges: list[RoutedEdge]
    value_cells: int = 0  # in each box; 0 if those asked for did not fit

    @property
    def columns(self) -> int:
        return self.picture_options.columns

    @property
    def rows(self) -> int:
        return self.picture_options.rows

    @property
    def vertices(self) -> tuple[int, ...]:
        return self.drawn.vertices

    @cached_property
    def is_crowded(self) -> bool:
        """Whether names and weights together would merge into noise."""
        weights = sum(len(routed.weight_text) for routed in self.routed_edges)
        text = weights + sum(box.width for box in self.boxes)
        return weights > 0 and text > _MOST_TEXT * self.columns * self.rows

    @cached_property
    def vertex_at(self) -> dict[XY, int]:
        return vertices_by_cell(self.boxes)

    def is_between_vertices(self, x: int, y: int) -> bool:
        return 0 <= x < self.columns and 0 <= y < self.rows and (x, y) not in self.vertex_at

    def location_of(self, routed: RoutedEdge) -> GraphLocation:
        graph, number = self.drawn.graph, routed.edge.number
        return GraphLocation(graph.ends.item(2 * number), arc_beneath(graph, number))
