"""The size and style asked of a picture, and what fits in it."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import sqrt

from tui_graph.base.text.printable import width
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.base.text.short_labels import shortened
from tui_graph.drawing.drawn_graph import (
    MOST_EDGES,
    DrawnGraph,
    WantedPart,
    only_part,
    weight_width,
    whole_graph,
)
from tui_graph.drawing.layouts.plan import Layout
from tui_graph.drawing.neighbourhood import nearest_vertices, neighbourhood
from tui_graph.drawing.vertex_grid import guaranteed_places
from tui_graph.graph.graph import Graph
from tui_graph.graph.short_names import short_names

MOST_DRAWN = 40
_FEWEST_NEIGHBOURS = 3
_SHORTEST_NAME = 7
_LONGEST_NAME = 40
_LEAST_FOR_PARTS = 9  # cells, for a name to keep more than its last part
_ROOMY_BOX = 20
_MARKS = 3  # two brackets, and the sign of more edges


@dataclass(frozen=True)
class PictureOptions:
    columns: int = 100
    rows: int = 30
    layout: Layout | None = None  # None is the run's own, or else stress
    seed: int = 0
    ascii: bool = False
    tables: tuple[str, ...] | None = None  # whose values are written in the vertices; None is a run's usual
    value_cells: int = 0  # what those of one vertex take, with the space before them


def part_that_fits(
    graph: Graph, options: PictureOptions, around: GraphLocation, wanted: Sequence[WantedPart] = ()
) -> DrawnGraph:
    """The whole graph, or the first wanted part that fits, or as much around the spot as stays readable."""
    if graph.vertex_count <= MOST_DRAWN:
        box = _least_box(graph, range(graph.vertex_count))
        if graph.vertex_count <= _capacity(options, box):
            return whole_graph(graph, around.arc)
    for part in (part for part in wanted if 0 < len(part.vertices) <= MOST_DRAWN):
        is_only = part is wanted[-1]  # then it is better crowded than cut
        box = _least_box(graph, part.vertices) if is_only else _ROOMY_BOX
        if (
            len(part.vertices) <= _capacity(options, box) // (1 if is_only else 2)
            and len(part.edges) <= MOST_EDGES
        ):
            return only_part(graph, part)
    vertices = nearest_vertices(graph, around, MOST_DRAWN)
    box = _least_box(graph, vertices)
    # The edges of a hub crowd round it, so what stays readable grows with the side and not with the area.
    reach = box + options.value_cells + 10 + weight_width(graph)
    readable = max(_FEWEST_NEIGHBOURS, int(1.3 * sqrt(options.columns * options.rows / reach)))
    most = min(readable, guaranteed_places(options.columns, options.rows, box), graph.vertex_count - 1)
    return neighbourhood(graph, vertices[:most], around.arc)


def value_cells_in(drawn: DrawnGraph, options: PictureOptions) -> int:
    """Values give way rather than vertices."""
    box = _least_box(drawn.graph, drawn.vertices) + options.value_cells
    return options.value_cells if drawn.size <= _capacity(options, box) else 0


def names_in(drawn: DrawnGraph, options: PictureOptions, value_cells: int) -> list[str]:
    """The labels, cut to a length that leaves room for the edges."""
    share = options.columns * options.rows // (8 * max(1, drawn.size))
    room = max(
        _SHORTEST_NAME,
        min(min(share, options.columns // (2 if drawn.name else 3)) - value_cells, _LONGEST_NAME),
    )
    beside = _MARKS + value_cells
    while (
        room > _SHORTEST_NAME and guaranteed_places(options.columns, options.rows, room + beside) < drawn.size
    ):
        room -= 1
    if drawn.partial and not options.ascii:  # they must be told from those that are not drawn, too
        names = [short_names(drawn.graph).fit(label, room) for label in drawn.labels]
        if len(set(names)) == len(names) and room >= _LEAST_FOR_PARTS:
            return names
    return shortened(drawn.labels, room, "~" if options.ascii else "…")


def _capacity(options: PictureOptions, box: int) -> int:
    roomy = max(_FEWEST_NEIGHBOURS, options.columns * options.rows // (3 * box + 3))
    return min(roomy, guaranteed_places(options.columns, options.rows, box))


def _least_box(graph: Graph, vertices: Sequence[int]) -> int:
    widest = max((width(graph.labels.shown(vertex)) for vertex in vertices), default=0)
    return min(widest, _SHORTEST_NAME) + _MARKS
