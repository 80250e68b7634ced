"""A graph drawn once, to be painted again at each step of a run."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from tui_graph.base.text.printable import printable
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.drawing.drawn_graph import WantedPart, whole_graph
from tui_graph.drawing.edge_cells import route_edges
from tui_graph.drawing.layouts.by_hand import ByHand
from tui_graph.drawing.layouts.stress import stress
from tui_graph.drawing.notes import omissions, remarks
from tui_graph.drawing.overlay import Overlaid, as_drawn
from tui_graph.drawing.painting import StyledSpan, painted
from tui_graph.drawing.picture_options import (
    MOST_DRAWN,
    PictureOptions,
    names_in,
    part_that_fits,
    value_cells_in,
)
from tui_graph.drawing.placed_graph import PlacedGraph
from tui_graph.drawing.placing import ideal_size, place
from tui_graph.drawing.styles import PLAIN_STYLES, Styles
from tui_graph.drawing.vertex_grid import XY, VertexGrid
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import edge_of

__all__ = ["MOST_DRAWN", "Picture", "PictureOptions", "draw", "natural_size"]

_NOWHERE = GraphLocation()
_NEIGHBOURHOOD_SIZE = 100, 28


@dataclass(frozen=True, eq=False)
class Picture(PlacedGraph):
    """What callers ask of a placed graph: its characters, its notes, and what lies where."""

    is_tangled: bool = False  # edges cross, though the layout has a way without

    @property
    def partial(self) -> bool:
        """Whether some vertices are left out."""
        return self.drawn.partial

    @cached_property
    def omissions(self) -> tuple[str, ...]:
        left_out = () if self.value_cells else self.picture_options.tables or ()
        return tuple(omissions(self.drawn, self.names, list(map(printable, left_out)), self.is_tangled))

    @cached_property
    def notes(self) -> tuple[str, ...]:
        return (*self.omissions, *remarks(self.drawn, self.names, self.routed_edges))

    def point_at(self, x: int, y: int) -> complex:
        """A cell's middle, as `ByHand` has it."""
        return complex((x + 0.5) / self.columns, (y + 0.5) / self.rows)

    def by_hand(self) -> ByHand:
        """The layout that keeps every vertex where it is."""
        labels = self.drawn.graph.labels
        centres = {labels[v]: box.centre for v, box in zip(self.vertices, self.boxes, strict=True)}
        return ByHand(
            {
                label: complex(at.real / self.columns, at.imag / (2 * self.rows))
                for label, at in centres.items()
            }
        )

    def shows(self, location: GraphLocation) -> bool:
        location = as_drawn(self.drawn.graph, location)
        return (location.vertex is None or location.vertex in self.vertices) and (
            location.arc is None or any(edge.number == edge_of(location.arc) for edge in self.drawn.edges)
        )

    def position(self, vertex: int) -> XY | None:
        """The cell in the middle of the vertex's label."""
        if vertex not in self.vertices:
            return None
        box = self.boxes[self.vertices.index(vertex)]
        return box.left + box.width // 2, box.row

    def location_at(self, x: int, y: int) -> GraphLocation:
        if (x, y) in self.vertex_at:
            return GraphLocation(self.vertices[self.vertex_at[x, y]])
        for routed in self.routed_edges:
            if (x, y) in routed.cells or (routed.weight and (x, y) in routed.weight.cells):
                return self.location_of(routed)
        return _NOWHERE

    def lines(self, styles: Styles = PLAIN_STYLES) -> list[str]:
        return ["".join(span.text for span in row).rstrip() for row in self.painted(styles)]

    def painted(self, styles: Styles, near: int | None = None) -> list[list[StyledSpan]]:
        """The spans of each row, which fill the picture's width. In a crowd, only `near` has its weights."""
        return painted(self, styles, near)


def draw(
    graph: Graph, options: PictureOptions, around: GraphLocation = _NOWHERE, wanted: Sequence[WantedPart] = ()
) -> Picture:
    """The whole graph. If that does not fit, the first wanted part that does, or else what is around."""
    drawn = part_that_fits(
        graph, options, as_drawn(graph, around), () if isinstance(graph, Overlaid) else wanted
    )
    if not drawn.size:
        return Picture(options, drawn, [], [], [])
    value_cells = value_cells_in(drawn, options)
    names = names_in(drawn, options, value_cells)
    grid = VertexGrid(options.columns, options.rows, drawn.widths(names) + value_cells)
    model = graph.placed_like if isinstance(graph, Overlaid) and not drawn.partial else None
    layout, seed = options.layout or stress, options.seed % 2**64
    if isinstance(layout, ByHand) and layout.suits(drawn):
        boxes, is_tangled = layout.boxes(drawn, grid), False
    else:
        boxes, is_tangled = place(whole_graph(model) if model else drawn, grid, layout, seed)
    routed_edges = route_edges(drawn, boxes, options.columns, options.rows, options.ascii)
    return Picture(options, drawn, names, boxes, routed_edges, value_cells, is_tangled)


def natural_size(graph: Graph, most_columns: int, value_cells: int = 0) -> tuple[int, int]:
    """Columns and rows for a printed picture. What a narrow page takes from the width goes to the height."""
    fits = graph.vertex_count <= MOST_DRAWN
    columns, rows = ideal_size(whole_graph(graph), value_cells) if fits else _NEIGHBOURHOOD_SIZE
    allowed = max(1, min(columns, most_columns))
    return allowed, min(rows * columns // allowed, 2 * rows)
