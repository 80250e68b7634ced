"""The style of each vertex and edge through the whole run, as the app's drawing has it."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from tui_graph.algorithms.common.algorithm import Overlay
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.debugger.index import RunIndex
from tui_graph.debugger.step_styles import styles_at
from tui_graph.drawing.overlay import arc_beneath
from tui_graph.drawing.styles import VertexStyle, legend
from tui_graph.export.replay.timeline import Timeline, note
from tui_graph.trace.domains import ONLY, PAIR, Domain
from tui_graph.trace.tables import Shape


def recorded_drawing(index: RunIndex, overlay: Overlay | None) -> dict[str, Any]:
    graph = overlay.graph(index.trace) if overlay else index.graph
    looks, groups = ([Timeline() for _ in range(graph.vertex_count)] for _ in range(2))
    edge_looks, labels = ([Timeline() for _ in range(graph.edge_count)] for _ in range(2))
    drawn_for: list[list[int]] = [[] for _ in range(index.graph.edge_count)]
    for edge in range(graph.edge_count):
        drawn_for[arc_beneath(graph, edge) >> 1].append(edge)
        if graph.weighted and not overlay:
            note(labels[edge], 0, graph.weight_text(edge))
    numbers_groups = True
    for step, (vertices, edges) in enumerate(_Changes(index, has_overlay=bool(overlay))):
        styles = styles_at(index, step, overlay)
        numbers_groups &= styles.numbers_groups
        for vertex in vertices:
            note(looks[vertex], step, styles.vertex(vertex).name.lower())
        for vertex in _regrouped(index, step):
            note(groups[vertex], step, styles.group(vertex))
        for edge in (edge for beneath in edges for edge in drawn_for[beneath]):
            note(edge_looks[edge], step, (style := styles.edge(edge)) and style.name.lower())
            if overlay:
                note(labels[edge], step, styles.label(edge))
    return {
        "name": overlay.name if overlay else "graph",
        "caption": overlay.caption(index.graph) if overlay else "",
        "directed": graph.directed,
        "ends": graph.ends.tolist(),
        "looks": looks,
        "groups": groups,
        "numbersGroups": numbers_groups,
        "edgeLooks": edge_looks,
        "labels": labels,
        "legend": [
            ["vertex" if isinstance(style, VertexStyle) else "edge", style.name.lower(), word]
            for _, word, style in legend(False, overlay.words if overlay else None)
            if any(
                style.name.lower() in timeline
                for timeline in (looks if isinstance(style, VertexStyle) else edge_looks)
            )
        ],
    }


def _regrouped(index: RunIndex, step: int) -> Sequence[int]:
    """The vertices that may be in another group than at the step before."""
    trace, groups, everyone = index.trace, index.run.algorithm.groups, range(index.graph.vertex_count)
    if step in (0, len(trace) - 1):
        return everyone
    if not groups or not trace.history.of_step(step):
        return ()
    before, after = (groups.of(trace, position, np.array(everyone)) for position in (step - 1, step))
    changed: list[int] = np.flatnonzero(before != after).tolist()
    return changed


class _Changes:
    """For each step, the vertices and edges that may look different. Asking about all would take minutes."""

    def __init__(self, index: RunIndex, *, has_overlay: bool) -> None:
        self._trace, self._graph, self._has_overlay = index.trace, index.graph, has_overlay
        self._tracks = [track for track in index.trace.tracks.values() if track.spec.over is not PAIR]
        self._edges_at: list[list[int]] = [[] for _ in range(index.graph.vertex_count)]
        for edge, ends in enumerate(index.graph.ends.tolist()):
            for end in ends:
                self._edges_at[end].append(edge)

    def __iter__(self) -> Iterator[tuple[Sequence[int], Sequence[int]]]:
        everything = range(self._graph.vertex_count), range(self._graph.edge_count)
        for step in range(len(self._trace)):
            yield everything if step in (0, len(self._trace) - 1) else self._touched(step) or everything

    def _touched(self, step: int) -> tuple[list[int], list[int]] | None:
        """None if it cannot be told."""
        places = [self._trace.location(step - 1), self._trace.location(step)]
        edges: set[int] = set()
        for track in self._tracks:
            spec = track.spec
            for cell in track.changed(step):
                if (
                    spec.over is ONLY
                    and self._has_overlay
                    and type(spec.holds).location is not Domain.location
                ):
                    return None
                is_slot = track.shape in (Shape.STACK, Shape.QUEUE)
                places.append(own := GraphLocation() if is_slot else spec.over.location(self._graph, cell))
                values = track.value(cell, step - 1), track.value(cell, step)
                places += (spec.holds.location(self._graph, value) for value in values if value is not None)
                if (
                    self._has_overlay
                    and track.shape is Shape.TABLE
                    and own.arc is None
                    and own.vertex is not None
                ):
                    edges.update(self._edges_at[own.vertex])  # a height or a level decides about its edges
        edges.update(place.arc >> 1 for place in places if place.arc is not None)
        vertices = {place.vertex for place in places if place.vertex is not None}
        vertices.update(
            end for place in places if place.arc is not None for end in self._graph.arc_ends(place.arc)
        )
        return list(vertices), list(edges)
