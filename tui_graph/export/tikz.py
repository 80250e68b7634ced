"""A picture as TikZ, for slides and homework. It needs no TikZ library, and its styles are easy to change."""

from collections.abc import Iterator
from math import degrees

import numpy as np

from tui_graph.drawing.edge_cells import RoutedEdge
from tui_graph.drawing.overlay import Overlaid
from tui_graph.drawing.picture import Picture
from tui_graph.drawing.routing import bezier_basis
from tui_graph.drawing.styles import BY_IMPORTANCE, AnyStyle, EdgeStyle, Styles, VertexStyle
from tui_graph.export.latex import font_setup, latex_text

_CELL = 0.2  # centimetres
_SAMPLES = 21
_WIDEST = 12  # centimetres, which is a page's text or a slide
_GROUP_COLOURS = ("cyan", "orange", "green", "magenta", "yellow", "teal", "violet")
_LOOKS: dict[AnyStyle, str] = {
    VertexStyle.PLAIN: "draw, fill=white",
    VertexStyle.UNSEEN: "draw=gray, text=gray, fill=white",
    VertexStyle.FRINGE: "draw=orange!80!black, thick, dashed, fill=yellow!25",
    VertexStyle.CURRENT: "draw=red, ultra thick, fill=red!10",
    VertexStyle.FINISHED: "draw=blue, fill=blue!12",
    VertexStyle.RESULT: "draw=green!50!black, ultra thick, fill=green!15",
    EdgeStyle.PLAIN: "black!70",
    EdgeStyle.TREE: "blue, very thick",
    EdgeStyle.REJECTED: "gray, dotted, thick",
    EdgeStyle.INNER: "violet, thick",
    EdgeStyle.FLOW: "teal, very thick",
    EdgeStyle.CURRENT: "red, very thick, dashed",
    EdgeStyle.RESULT: "green!50!black, ultra thick",
}


def tikz(picture: Picture, styles: Styles, remarks: list[str]) -> Iterator[str]:
    """The remarks become comments."""
    graph, cell = picture.drawn.graph, min(_CELL, _WIDEST / picture.columns)
    edges = {routed: style for routed in picture.routed_edges if (style := styles.edge(routed.edge.number))}
    used = {*edges.values(), *map(styles.vertex, picture.vertices)}
    needs = r"Needs \usepackage{tikz}, in a document that has \input for this file."
    remarks = [needs, *filter(None, [font_setup(picture.names).advice]), *remarks]
    yield from (f"% {' '.join(remark.split())}" for remark in remarks)
    yield rf"\begin{{tikzpicture}}[x={cell:.3f}cm, y=-{cell:.3f}cm, >=stealth, font=\small,"
    yield r"  vertex/.style={rounded corners=7pt, minimum size=16pt, inner sep=2.5pt, align=center},"
    yield r"  weight/.style={fill=white, text=black, inner sep=1pt, font=\scriptsize},"
    yield from (f"  {_name(style)}/.style={{{look}}}," for style, look in _LOOKS.items() if style in used)
    yield "]"
    for at, vertex in enumerate(picture.vertices):
        yield _node(picture, at, vertex, styles)
    label = styles.label if isinstance(graph, Overlaid) else graph.weight_text
    for routed in sorted(edges, key=lambda routed: BY_IMPORTANCE.index(edges[routed])):
        weight = _weight(routed, label(routed.edge.number)) if graph.weighted else ""
        way = f"(v{routed.edge.tail}) to{_bend(picture, routed)}{weight} (v{routed.edge.head})"
        yield rf"  \draw[{_name(edges[routed])}{', ->' * graph.directed}] {way};"
    yield r"\end{tikzpicture}"


def _name(style: AnyStyle) -> str:
    return f"{style.name.lower()} {'vertex' if isinstance(style, VertexStyle) else 'edge'}"


def _node(picture: Picture, at: int, vertex: int, styles: Styles) -> str:
    look, text, centre = _name(styles.vertex(vertex)), latex_text(picture.names[at]), picture.boxes[at].centre
    if (group := styles.group(vertex)) is not None:
        look += f", fill={_GROUP_COLOURS[group % len(_GROUP_COLOURS)]}!25"
        look += rf", label={{[font=\tiny, inner sep=0pt]below right:\#{group}}}" * styles.numbers_groups
    if picture.value_cells and (values := styles.values(vertex)):
        text += rf"\\[-3pt]{{\scriptsize\color{{violet}}{latex_text(values)}}}"
    return rf"  \node[vertex, {look}] (v{at}) at ({centre.real:g}, {centre.imag:g}) {{{text}}};"


def _weight(routed: RoutedEdge, text: str) -> str:
    """Where the picture found room for it, which is away from crossings."""
    points, place = routed.curve @ bezier_basis(_SAMPLES), 0.5
    if routed.weight:
        place = np.clip(np.abs(points - routed.weight.centre).argmin() / (_SAMPLES - 1), 0.25, 0.75)
    return f" node[weight, pos={place:.2f}] {{{latex_text(text)}}}"


def _bend(picture: Picture, routed: RoutedEdge) -> str:
    """By its angles at both ends, so that an edge follows a vertex that is moved by hand."""
    tail, head = (picture.boxes[end].centre for end in (routed.edge.tail, routed.edge.head))
    curve = routed.curve
    out, back = (round(-degrees(np.angle(step))) for step in (curve[1] - curve[0], curve[2] - curve[3]))
    if tail == head:
        return f"[out={out}, in={back}, loop, min distance=9mm]"
    return "" if abs((out - back) % 360 - 180) < 2 else f"[out={out}, in={back}]"
