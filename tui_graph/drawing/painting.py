"""A picture's characters at one step of a run."""

from collections.abc import Iterable
from enum import Enum, auto
from typing import NamedTuple, TypeAlias

from tui_graph.base.text.printable import pad, width
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.drawing.edge_cells import RoutedEdge, with_leading_space
from tui_graph.drawing.group_numbers import badge_boxes
from tui_graph.drawing.line_characters import arrowhead
from tui_graph.drawing.notes import MORE
from tui_graph.drawing.overlay import Overlaid
from tui_graph.drawing.placed_graph import PlacedGraph
from tui_graph.drawing.shown_weights import shown_weights
from tui_graph.drawing.styles import (
    BY_IMPORTANCE,
    HEAVY,
    AnyStyle,
    EdgeStyle,
    Styles,
    VertexStyle,
    badge,
    bracketed,
    line_character,
)
from tui_graph.drawing.vertex_grid import XY, Box


class Part(Enum):
    LINE = auto()
    WEIGHT = auto()
    BRACKET = auto()
    NAME = auto()
    VALUE = auto()
    VALUE_BRACKET = auto()  # the closing one, after a value
    BADGE = auto()


class StyledSpan(NamedTuple):
    """A run of cells in one style. An edge has a group if both its ends are in it."""

    text: str
    style: AnyStyle | None = None
    location: GraphLocation = GraphLocation()
    group: int | None = None
    part: Part | None = None
    is_faint: bool = False  # of an edge: the run is done with it, or has come to neither end


_Canvas: TypeAlias = list[dict[int, tuple[int, StyledSpan]]]  # in each row, by column: a width and a span


def painted(placed: PlacedGraph, styles: Styles, near: int | None) -> list[list[StyledSpan]]:
    groups = [styles.group(vertex) for vertex in placed.vertices]
    vertex_styles = [styles.vertex(vertex) for vertex in placed.vertices]
    # Among equals the first is on top, as `location_at` has it.
    edges = {r: style for r in reversed(placed.routed_edges) if (style := styles.edge(r.edge.number))}
    spans = {r: _edge_span(placed, r, style, vertex_styles, groups) for r, style in edges.items()}
    canvas: _Canvas = [{} for _ in range(placed.rows)]
    _paint_lines(placed, canvas, spans)
    weights = shown_weights(placed, edges, near)
    for routed, box in weights.items():
        text = _label(placed, routed, styles)
        _put(canvas, box.left + (box.width - len(text)) // 2, box.row, spans[routed], text, Part.WEIGHT)
    for index, (x, row, _) in enumerate(placed.boxes):
        body = StyledSpan("", vertex_styles[index], GraphLocation(placed.vertices[index]), groups[index])
        for text, part in _vertex_parts(placed, index, vertex_styles[index], styles):
            x = _put(canvas, x, row, body, text, part)
    if styles.numbers_groups:
        _paint_badges(placed, canvas, groups, weights.values())
    return [_joined(placed, row) for row in canvas]


def _put(canvas: _Canvas, x: int, row: int, like: StyledSpan, text: str, part: Part) -> int:
    """Returns the column after it."""
    if text:
        canvas[row][x] = width(text), like._replace(text=text, part=part)
    return x + width(text)


def _vertex_parts(
    placed: PlacedGraph, index: int, style: VertexStyle, styles: Styles
) -> list[tuple[str, Part]]:
    """A vertex that has no value yet has its name in the middle."""
    ascii, name, room = placed.picture_options.ascii, placed.names[index], placed.value_cells
    opening, closing = list(bracketed("", style, ascii))
    if values := room and _plain(styles.values(placed.vertices[index]), ascii):
        values = pad(values, room - 1, right=True)
        inside = [(f"{name} ", Part.NAME), (values, Part.VALUE), (closing, Part.VALUE_BRACKET)]
    else:
        inside = [(" " * (room // 2) + name + " " * (room - room // 2), Part.NAME), (closing, Part.BRACKET)]
    return [(opening, Part.BRACKET), *inside, (MORE * placed.drawn.has_hidden_edges[index], Part.BADGE)]


def _paint_badges(
    placed: PlacedGraph, canvas: _Canvas, groups: list[int | None], weights: Iterable[Box]
) -> None:
    ascii = placed.picture_options.ascii
    if texts := {index: badge(group, ascii) for index, group in enumerate(groups) if group is not None}:
        widths = {index: len(text) for index, text in texts.items()}
        for index, box in badge_boxes(widths, placed, weights).items():
            _put(canvas, box.left, box.row, StyledSpan("", group=groups[index]), texts[index], Part.BADGE)


def _edge_span(
    placed: PlacedGraph,
    routed: RoutedEdge,
    style: EdgeStyle,
    vertex_styles: list[VertexStyle],
    groups: list[int | None],
) -> StyledSpan:
    _, tail, head = routed.edge
    group = groups[tail] if groups[tail] == groups[head] else None
    is_unseen = all(vertex_styles[end] is VertexStyle.UNSEEN and groups[end] is None for end in (tail, head))
    is_idle = style is EdgeStyle.REJECTED or (is_unseen and style is EdgeStyle.PLAIN)
    is_faint = is_idle and not isinstance(placed.drawn.graph, Overlaid)
    return StyledSpan("", style, placed.location_of(routed), group, Part.LINE, is_faint)


def _paint_lines(placed: PlacedGraph, canvas: _Canvas, spans: dict[RoutedEdge, StyledSpan]) -> None:
    ascii = placed.picture_options.ascii
    for style in BY_IMPORTANCE:
        dots_in: dict[XY, int] = {}
        for routed in (routed for routed, span in spans.items() if span.style is style):
            marks = spans[routed][1:]
            cells = routed.wide_cells if style in HEAVY and not ascii else routed.cells
            for along, ((x, y), (dots, heading)) in enumerate(cells.items()):
                if placed.is_between_vertices(x, y):
                    dots_in[x, y] = dots = dots | dots_in.get((x, y), 0)
                    canvas[y][x] = 1, StyledSpan(line_character(style, ascii, along)(dots, heading), *marks)
    for routed, span in spans.items():
        if routed.arrowhead:
            head = arrowhead(routed.cells[routed.arrowhead].heading, ascii)
            _put(canvas, *routed.arrowhead, span, head, Part.LINE)


def _label(placed: PlacedGraph, routed: RoutedEdge, styles: Styles) -> str:
    if not isinstance(placed.drawn.graph, Overlaid):
        return routed.weight_text
    ascii = placed.picture_options.ascii
    return with_leading_space(_plain(styles.label(routed.edge.number), ascii), ascii)


def _joined(placed: PlacedGraph, row: dict[int, tuple[int, StyledSpan]]) -> list[StyledSpan]:
    spans: list[StyledSpan] = []
    end = 0
    for x, (cells, span) in sorted(row.items()):
        if x < end:  # under a weight or a badge
            continue
        if x > end:
            spans.append(StyledSpan(" " * (x - end)))
        elif spans and spans[-1][1:] == span[1:]:
            span = StyledSpan(spans.pop().text + span.text, *span[1:])
        spans.append(span)
        end = x + cells
    return [*spans, StyledSpan(" " * (placed.columns - end))] if end < placed.columns else spans


def _plain(text: str, ascii: bool) -> str:
    return text.replace("∞", "~").replace("·", ".").replace("–", "-") if ascii else text
