"""The style of each vertex and edge in a drawing of one step."""

from collections.abc import Sequence
from functools import cache

import numpy as np

from tui_graph.algorithms.common.algorithm import Overlay
from tui_graph.algorithms.common.highlight import NO_GROUP, Highlight
from tui_graph.base.native import Array
from tui_graph.debugger.index import RunIndex
from tui_graph.debugger.vertex_numbers import BETWEEN
from tui_graph.debugger.why import arcs_up
from tui_graph.drawing.drawn_graph import MOST_EDGES, WantedPart
from tui_graph.drawing.overlay import arc_beneath
from tui_graph.drawing.styles import EdgeStyle, Styles, VertexStyle
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import edge_of


def route_to(index: RunIndex, vertex: int, position: int) -> Highlight | None:
    """The tree path to a vertex as it stands at a position."""
    arcs = np.array(arcs_up(index, vertex, position) if index.parents else [], np.intp)
    return Highlight(np.append(index.graph.ends.take(arcs), vertex), arcs >> 1) if len(arcs) else None


def walk_of(graph: Graph, arcs: Sequence[int]) -> Highlight:
    edges = np.array(arcs, np.intp) >> 1
    return Highlight(np.unique(graph.ends[edges]), edges)


def parts_to_draw(graph: Graph, lit: Highlight, name: str = "The result") -> tuple[WantedPart, ...]:
    """All of it, and failing that the first of its paths."""
    parts = []
    for own_name, own in (name, lit), ("The first in the result", lit.first):
        if own and 0 < max(len(own.vertices), len(own.edges)) <= MOST_EDGES:
            vertices = np.union1d(own.vertices, graph.ends[own.edges])
            parts.append(WantedPart(own_name, tuple(vertices.tolist()), tuple(np.unique(own.edges).tolist())))
    return tuple(parts)


class RunStyles(Styles):
    """At the last step, the result takes the place of the current vertex and edge. So does a route."""

    def __init__(
        self, index: RunIndex, position: int, route: Highlight | None = None, tables: Sequence[str] = ()
    ) -> None:
        self._tracks = [index.trace.tracks[name] for name in tables]
        self._index, self._position = index, position
        self._current = index.trace.location(position)
        self._result = route or (index.highlight if index.trace.ends_run(position) else None)
        self._groups = index.run.algorithm.groups
        self._final_groups = self._result.groups if self._result and index.has_groups else None
        self.numbers_groups = self._final_groups is not None or not self._groups or self._groups.numbered
        has_final_groups = self._final_groups is not None
        self._is_told_by_groups = bool(self._result and has_final_groups and self._result.is_told_by_groups)

    def vertex(self, v: int) -> VertexStyle:
        if self._is_told_by_groups:
            return VertexStyle.FINISHED if self._index.is_reached(v, self._position) else VertexStyle.UNSEEN
        if self._result and self._result.has_vertex(v):
            return VertexStyle.RESULT
        if v == self._current.vertex and not self._result:
            return VertexStyle.CURRENT
        if self._index.in_fringe(v, self._position):
            return VertexStyle.FRINGE
        return VertexStyle.FINISHED if self._index.is_reached(v, self._position) else VertexStyle.UNSEEN

    def edge(self, e: int) -> EdgeStyle | None:
        if self._result and self._result.has_edge(e):
            return EdgeStyle.RESULT
        if self._current.arc is not None and e == edge_of(self._current.arc) and not self._result:
            return EdgeStyle.CURRENT
        if self._index.in_tree(e, self._position):
            return EdgeStyle.TREE
        if self._index.examined[e] > self._position:
            return EdgeStyle.PLAIN
        ends = self._index.graph.arc_ends(2 * e)
        matters = self._index.run.algorithm.keeps_edge(self._index.highlight, *ends)
        return EdgeStyle.INNER if matters else EdgeStyle.REJECTED

    def group(self, v: int) -> int | None:
        group = int(self.groups(np.array([v]))[0])
        return None if group == NO_GROUP else group

    def groups(self, vertices: Array) -> Array:
        if self._final_groups is not None:
            return self._final_groups[vertices]
        if self._groups:
            return self._groups.of(self._index.trace, self._position, vertices)
        return np.full(len(vertices), NO_GROUP)

    def values(self, v: int) -> str:
        values = [track.value(v, self._position) for track in self._tracks]
        texts = (
            "" if value is None else t.value_text(value)
            for t, value in zip(self._tracks, values, strict=True)
        )
        return BETWEEN.join(texts) if any(value is not None for value in values) else ""


class OverlayStyles(RunStyles):
    """The result, the current edge and the tree stand out as ever; the overlay says the rest."""

    def __init__(
        self, index: RunIndex, position: int, route: Highlight | None, tables: Sequence[str], overlay: Overlay
    ) -> None:
        super().__init__(index, position, route, tables)
        self._overlaid, self._marks = overlay.graph(index.trace), cache(overlay.arcs(index.trace, position))
        self._is_over = not route and self._result is not None
        self._has_cut = self._final_groups is not None and index.run.algorithm.is_about_flow
        self.numbers_groups &= not self._has_cut  # the brackets tell its sides apart

    def vertex(self, v: int) -> VertexStyle:
        """Such runs search again and again, so only the present tree counts as finished."""
        if self._has_cut:
            return VertexStyle.UNSEEN if self.group(v) else VertexStyle.FINISHED
        usual, parents = super().vertex(v), self._index.parents
        in_tree = parents and parents.value(v, self._position) is not None
        return VertexStyle.UNSEEN if usual is VertexStyle.FINISHED and not in_tree else usual

    def edge(self, e: int) -> EdgeStyle | None:
        arc = arc_beneath(self._overlaid, e)
        if not (marks := self._marks(arc)):
            return None
        own, usual = marks[1], super().edge(edge_of(arc))
        if self._overlaid.both_ways and usual is EdgeStyle.CURRENT and arc != self._current.arc:
            return own
        if usual is EdgeStyle.TREE and own is not EdgeStyle.RESULT:
            return usual if self._index.parents and not self._is_over and self._leads_down(arc) else own
        return usual if usual in (EdgeStyle.RESULT, EdgeStyle.CURRENT) else own

    def label(self, e: int) -> str:
        marks = self._marks(arc_beneath(self._overlaid, e))
        return marks[0] if marks else ""

    def _leads_down(self, arc: int) -> bool:
        """Of the two arcs of a tree edge, only the one from the parent is in the tree, if it is drawn."""
        child = self._index.graph.arc_ends(arc)[1]
        alone = not (self._overlaid.both_ways and self._marks(arc ^ 1))
        return alone or self._index.parent_arc(child, self._position) == arc


def styles_at(
    index: RunIndex,
    position: int,
    overlay: Overlay | None,
    route: Highlight | None = None,
    tables: Sequence[str] = (),
) -> RunStyles:
    if overlay:
        return OverlayStyles(index, position, route, tables, overlay)
    return RunStyles(index, position, route, tables)
