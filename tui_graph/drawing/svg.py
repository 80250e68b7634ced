"""A picture as a vector drawing."""

from cmath import phase
from collections.abc import Mapping
from math import degrees
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement, indent, tostring

import numpy as np

from tui_graph.base.native import Array
from tui_graph.base.text.printable import printable, width
from tui_graph.drawing.edge_cells import RoutedEdge
from tui_graph.drawing.notes import MORE
from tui_graph.drawing.overlay import Overlaid
from tui_graph.drawing.picture import Picture
from tui_graph.drawing.routing import bezier_basis
from tui_graph.drawing.styles import (
    BY_IMPORTANCE,
    PLAIN_STYLES,
    AnyStyle,
    EdgeStyle,
    Styles,
    VertexStyle,
    badge,
    legend,
)
from tui_graph.drawing.vertex_grid import Box
from tui_graph.graph.graph import Graph

_UNIT = 10  # pixels across a cell
_MARGIN = 24
_LINE_HEIGHT = 26  # from one line of text to the next
_RADIUS = 14  # half the height of a vertex
_LETTER_WIDTH = 8.5
_ARROW = 11
_SAMPLES = 400
_TEXT_COLOUR, _VALUE_COLOUR, _BACKGROUND = "#1f2328", "#6639ba", "#ffffff"
_GROUP_FILLS = ("#cfe5ff", "#ffe0b8", "#cdefd0", "#f6d3ee", "#fff3ad", "#c8f0ee", "#e0d7ff")


class _Appearance(NamedTuple):
    colour: str
    thickness: float
    dashes: str = "none"
    fill: str = "none"
    corner: float = _RADIUS


_APPEARANCES: dict[AnyStyle, _Appearance] = {
    VertexStyle.PLAIN: _Appearance(_TEXT_COLOUR, 1.5, fill=_BACKGROUND),
    VertexStyle.UNSEEN: _Appearance("#6e7781", 1, fill=_BACKGROUND),
    VertexStyle.FRINGE: _Appearance("#9a6700", 2, "5 3", "#fff8c5"),
    VertexStyle.CURRENT: _Appearance("#cf222e", 4.5, fill="#ffebe9"),
    VertexStyle.FINISHED: _Appearance("#0969da", 1.5, fill="#ddf4ff", corner=2),
    VertexStyle.RESULT: _Appearance("#1a7f37", 4.5, fill="#dafbe1", corner=2),
    EdgeStyle.PLAIN: _Appearance("#57606a", 1.2),
    EdgeStyle.TREE: _Appearance("#0969da", 2.8),
    EdgeStyle.REJECTED: _Appearance("#8c959f", 1.2, "2 4"),
    EdgeStyle.INNER: _Appearance("#8250df", 1.8, "7 2"),
    EdgeStyle.FLOW: _Appearance("#1b7c83", 3.2, "16 2"),
    EdgeStyle.CURRENT: _Appearance("#cf222e", 3.5, "9 4"),
    EdgeStyle.RESULT: _Appearance("#1a7f37", 5.5),
}


def svg(
    picture: Picture,
    styles: Styles = PLAIN_STYLES,
    caption: str = "",
    key: str = "",
    words: Mapping[AnyStyle, str] | None = None,
) -> str:
    """A standalone SVG document, with a legend of the styles that are in it.

    `key` says what the numbers on the vertices are.
    """
    graph = picture.drawn.graph
    root = Element("svg", xmlns="http://www.w3.org/2000/svg")
    _add(root, "title", printable(caption or graph.origin.name))
    _add(root, "rect", width="100%", height="100%", fill=_BACKGROUND)
    page = _add(root, "g", transform=f"translate({_MARGIN} {_MARGIN})", font_family="monospace", font_size=14)
    edge_styles = {
        routed: style for routed in picture.routed_edges if (style := styles.edge(routed.edge.number))
    }
    for routed in sorted(edge_styles, key=lambda routed: BY_IMPORTANCE.index(edge_styles[routed])):
        _edge(page, graph, routed, picture.boxes[routed.edge.head], _APPEARANCES[edge_styles[routed]])
    if graph.weighted:
        label = styles.label if isinstance(graph, Overlaid) else graph.weight_text
        for routed in edge_styles:
            _weight(page, routed, label(routed.edge.number))
    vertex_styles = [styles.vertex(vertex) for vertex in picture.vertices]
    for index, vertex in enumerate(picture.vertices):
        appearance = _APPEARANCES[vertex_styles[index]]
        if (group := styles.group(vertex)) is not None:
            appearance = appearance._replace(fill=_GROUP_FILLS[group % len(_GROUP_FILLS)])
        values = styles.values(vertex) if picture.value_cells else ""
        _vertex(page, picture, index, appearance, group if styles.numbers_groups else None, values)

    top = 2 * picture.rows * _UNIT + _LINE_HEIGHT
    remarks = [printable(remark) for remark in (caption, key, *picture.notes) if remark]
    for line, remark in enumerate(remarks):
        _text(page, remark, complex(0, top + line * _LINE_HEIGHT), "start")
    top += len(remarks) * _LINE_HEIGHT
    corner = _legend(page, {*vertex_styles, *edge_styles.values()}, top, words)
    across = round(
        max(picture.columns * _UNIT, corner.real, *(_LETTER_WIDTH * width(line) for line in remarks))
    )
    size = across + 2 * _MARGIN, round(corner.imag) + _MARGIN
    root.attrib |= {"width": str(size[0]), "height": str(size[1]), "viewBox": f"0 0 {size[0]} {size[1]}"}
    indent(root)
    return tostring(root, encoding="unicode") + "\n"


def _vertex(
    page: Element, picture: Picture, index: int, appearance: _Appearance, group: int | None, values: str
) -> None:
    box = picture.boxes[index]
    node = _add(page, "g", class_="vertex")
    _add(node, "title", picture.drawn.labels[index])
    _shape(node, box.centre * _UNIT, _half_width(box), appearance)
    name = picture.names[index]
    _text(node, name, box.centre * _UNIT - _LETTER_WIDTH * picture.value_cells / 2 * bool(values))
    if values:
        at = box.centre * _UNIT + _LETTER_WIDTH * (width(name) + 1) / 2
        _text(node, values, at).attrib |= {"class": "values", "fill": _VALUE_COLOUR, "font-style": "italic"}
    beside = box.centre * _UNIT + _half_width(box)
    if picture.drawn.has_hidden_edges[index]:
        _text(node, MORE, beside - _RADIUS * 1j, "start")
    if group is not None:
        _text(node, badge(group, ascii=False), beside + _RADIUS * 1j, "start").set("font-size", "10")


def _half_width(box: Box) -> float:
    return max(_RADIUS, (box.width * _UNIT - 12) / 2)


def _edge(page: Element, graph: Graph, routed: RoutedEdge, head: Box, appearance: _Appearance) -> None:
    node = _add(page, "g", class_="edge")
    _add(node, "title", graph.arc_text(2 * routed.edge.number))
    curve = routed.curve * _UNIT
    if graph.directed:
        points = curve @ bezier_basis(_SAMPLES)
        offsets = points - head.centre * _UNIT
        across = np.maximum(np.abs(offsets.real) - (_half_width(head) - _RADIUS), 0)
        tip = np.flatnonzero(np.hypot(across, offsets.imag) > _RADIUS + 2).max(initial=1)
        size = _ARROW + appearance.thickness
        base = np.flatnonzero(np.abs(points[:tip] - points[tip]) > 0.8 * size).max(initial=0)
        curve = _up_to(curve, base / (_SAMPLES - 1))
        turn = f"translate({_pair(points[tip])}) rotate({degrees(phase(points[tip] - points[base])):.0f})"
        outline = f"0,0 {_pair(size * (-1 + 0.4j))} {_pair(size * (-1 - 0.4j))}"
        _add(node, "polygon", points=outline, transform=turn, fill=appearance.colour)
    _outlined(node, "path", appearance, d="M{} C{} {} {}".format(*map(_pair, curve)))


def _up_to(curve: Array, t: float) -> Array:
    """The control points of the curve's first part, by de Casteljau's construction."""
    controls = []
    while len(curve):
        controls.append(curve[0])
        curve = curve[:-1] + t * np.diff(curve)
    return np.array(controls)


def _weight(page: Element, routed: RoutedEdge, text: str) -> None:
    points = routed.curve @ bezier_basis(_SAMPLES)
    at = points[np.abs(points - routed.weight.centre).argmin() if routed.weight else _SAMPLES // 2] * _UNIT
    half = _LETTER_WIDTH * len(text) / 2 + 2
    _add(page, "rect", x=at.real - half, y=at.imag - 8, width=2 * half, height=16, rx=4, fill=_BACKGROUND)
    _text(page, text, at).set("class", "weight")


def _legend(page: Element, used: set[AnyStyle], top: float, words: Mapping[AnyStyle, str] | None) -> complex:
    """A row for vertices and a row for edges. Returns the far corner."""
    right = 0.0
    for kind in (VertexStyle, EdgeStyle):
        at = complex(0, top + 4)
        for _, word, style in legend(False, words):
            if style in used and isinstance(style, kind):
                if kind is VertexStyle:
                    _shape(page, at + _RADIUS, _RADIUS, _APPEARANCES[style])
                else:
                    _outlined(page, "path", _APPEARANCES[style], d=f"M{_pair(at)} h{2 * _RADIUS}")
                _text(page, word, at + 2 * _RADIUS + 8, "start")
                at += 130
        if at.real:
            right, top = max(right, at.real), top + _LINE_HEIGHT + 8
    return complex(right, top)


def _shape(parent: Element, centre: complex, half: float, appearance: _Appearance) -> None:
    x, y = centre.real - half, centre.imag - _RADIUS
    _outlined(parent, "rect", appearance, x=x, y=y, width=2 * half, height=2 * _RADIUS, rx=appearance.corner)


def _outlined(parent: Element, tag: str, appearance: _Appearance, **geometry: str | float) -> None:
    colour, thickness, dashes, fill, _ = appearance
    _add(
        parent,
        tag,
        None,
        **geometry,
        fill=fill,
        stroke=colour,
        stroke_width=thickness,
        stroke_dasharray=dashes,
    )


def _text(parent: Element, text: str, at: complex, anchor: str = "middle") -> Element:
    return _add(parent, "text", text, x=at.real, y=at.imag + 5, text_anchor=anchor, fill=_TEXT_COLOUR)


def _add(parent: Element, tag: str, text: str | None = None, /, **attributes: str | float) -> Element:
    element = SubElement(parent, tag)
    element.text = text
    for name, value in attributes.items():
        element.set(name.strip("_").replace("_", "-"), value if isinstance(value, str) else f"{value:.6g}")
    return element


def _pair(point: complex) -> str:
    return f"{point.real:.1f},{point.imag:.1f}"
