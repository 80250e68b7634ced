"""How a matching is drawn at each step: its edges, the tree, the path to flip, and the two sides."""

from collections.abc import Callable, Mapping
from dataclasses import replace

import numpy as np

from tui_graph.algorithms.common.algorithm import Marks, Overlay
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.matchings.alternating import PATH, TO_MATE
from tui_graph.algorithms.reductions.matchings import left_side
from tui_graph.base.job import Job
from tui_graph.drawing.drawn_graph import DrawnGraph
from tui_graph.drawing.layouts.bipartite import bipartite
from tui_graph.drawing.layouts.plan import Chance, LayoutPlan
from tui_graph.drawing.layouts.ranks import barycentre_places
from tui_graph.drawing.overlay import Overlaid
from tui_graph.drawing.styles import AnyStyle, EdgeStyle, VertexStyle
from tui_graph.graph.star import edge_of
from tui_graph.trace.trace import Trace

# Few, so that a narrow legend still has room for the last and most important.
WORDS: Mapping[AnyStyle, str] = {EdgeStyle.REJECTED: "", EdgeStyle.RESULT: "matched"}
_WHOLE, _TREE_ALONE = "all edges", "tree only"


def left_and_right(drawn: DrawnGraph, random: Chance) -> LayoutPlan:
    """The bipartite layout, with the vertices that the sentences call left on the left."""
    side = np.where(left_side(drawn.graph, Job())[list(drawn.vertices)], 0.0, 1.0)
    points = side[:, None] + 1j * barycentre_places(drawn, side, random)
    return bipartite(drawn, random)._replace(points=points)


def overlaid(trace: Trace, name: str, widest: str = "", placed_like: Overlaid | None = None) -> Overlaid:
    def build() -> Overlaid:
        arcs = Overlaid.upon(trace.graph, name, widest, both_ways=False, placed_like=placed_like)
        return replace(arcs, directed=False)

    return trace.graph.derived((overlaid, name, widest), build)


def edge_styles(trace: Trace, position: int, closing: str | None = None) -> Callable[[int], EdgeStyle]:
    """For an arc. `closing` names a table of further arcs that count as the tree's."""
    tracks = trace.tracks
    to_flip = {edge_of(entry.value) for entry in tracks[PATH.name].lifespans.entries(position)}
    closing_edges = set((tracks[closing].filled(position)[1] >> 1).tolist()) if closing else set()

    def is_in(table: str, arc: int) -> bool:
        held = (tracks[table].value(end, position) for end in trace.graph.arc_ends(arc))
        return any(other in (arc, arc ^ 1) for other in held)

    def style(arc: int) -> EdgeStyle:
        if is_in(TO_MATE.name, arc):
            return EdgeStyle.RESULT
        if edge_of(arc) in to_flip:
            return EdgeStyle.CURRENT
        is_in_tree = is_in(PARENT.name, arc) or (edge_of(arc) in closing_edges and not to_flip)
        return EdgeStyle.TREE if is_in_tree else EdgeStyle.PLAIN

    return style


def matching_overlays(proof: str, closing: str | None = None) -> tuple[Overlay, Overlay]:
    """`proof` is the word for the vertices that the result lights."""
    words = {**WORDS, VertexStyle.RESULT: proof}

    def every_edge(trace: Trace, position: int) -> Marks:
        style = edge_styles(trace, position, closing)
        return lambda arc: ("", style(arc))

    def tree_alone(trace: Trace, position: int) -> Marks:
        style, current = edge_styles(trace, position, closing), trace.location(position).arc
        return lambda arc: (
            None if style(arc) is EdgeStyle.PLAIN and current not in (arc, arc ^ 1) else ("", style(arc))
        )

    return (
        Overlay(
            name=_WHOLE,
            graph=lambda trace: overlaid(trace, _WHOLE),
            arcs=every_edge,
            shows=lambda _: "",
            words=words,
        ),
        Overlay(
            name=_TREE_ALONE,
            graph=lambda trace: overlaid(trace, _TREE_ALONE, placed_like=overlaid(trace, _WHOLE)),
            arcs=tree_alone,
            shows=lambda _: "",
            words=words,
        ),
    )
