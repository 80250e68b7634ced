"""The map says of each vertex what the drawing says."""

import numpy as np
import pytest

from tests.runs import index_of
from tui_graph.base.job import Job
from tui_graph.debugger.map_shades import MapShades
from tui_graph.debugger.step_styles import RunStyles
from tui_graph.drawing.map.points import map_points
from tui_graph.drawing.map.shades import Shade
from tui_graph.drawing.map.spots import Spots, Viewport
from tui_graph.drawing.styles import GROUP_COLOURS, VertexStyle
from tui_graph.editing.generators.catalogue import generate

SHADES = {
    VertexStyle.UNSEEN: [Shade.UNSEEN],
    VertexStyle.FRINGE: [Shade.FRINGE],
    VertexStyle.CURRENT: [Shade.CURRENT],
    VertexStyle.RESULT: [Shade.RESULT],
    VertexStyle.FINISHED: range(Shade.REACHED, Shade.GROUP),
}


def shades_of(name, side, viewport, **given):
    graph = generate("grid", {"rows": side, "columns": side, "weights": "1..9"}, Job())
    index = index_of(name, graph, **given)
    return MapShades(Spots(index.graph, map_points(index.graph, Job(), graph), viewport), index)


@pytest.mark.parametrize(
    ("name", "given"),
    [
        *((name, {}) for name in ("dfs", "bfs", "mst-kruskal", "components", "colouring", "independent-set")),
        *((name, {"target": "9"}) for name in ("astar", "dijkstra-bidirectional", "iterative-deepening")),
    ],
)
def test_a_vertex_with_a_spot_of_its_own_has_the_style_of_the_drawing(name, given):
    shades = shades_of(name, 4, Viewport(40, 12), **given)
    index, spots = shades.index, shades.spots
    assert len(spots.filled) == 16
    for position in range(len(index.trace)):
        styles, shading = RunStyles(index, position), shades.at(position)
        for vertex in range(16):
            style, group = styles.vertex(vertex), styles.group(vertex)
            by_state = group is None or style in (VertexStyle.CURRENT, VertexStyle.RESULT)
            wanted = SHADES[style] if by_state else [Shade.GROUP + group % GROUP_COLOURS]
            assert shading.spots[spots.spot_of[vertex]] in wanted, (position, vertex)
        in_tree = [index.in_tree(edge, position) for edge in spots.edges.tolist()]
        assert index.are_in_tree(spots.edges, position).tolist() == in_tree


def test_a_spot_of_many_vertices_is_reached_when_half_of_them_are():
    shades = shades_of("bfs", 40, Viewport(12, 5))
    index, spots = shades.index, shades.spots
    assert spots.is_dense
    for position in range(0, len(index.trace) - 1, 397):
        shown = shades.at(position).spots
        for spot in spots.filled[shown[spots.filled] < Shade.FRINGE]:
            share = np.mean(index.reached[spots.spot_of == spot] <= position)
            assert (shown[spot] >= Shade.REACHED, shown[spot] == Shade.UNSEEN) == (share >= 0.5, share == 0)


def test_vertices_that_a_run_adds_stand_among_their_neighbours():
    shades = shades_of("maxflow-dinic", 7, Viewport(40, 12), source=["0", "2"])
    spots = shades.spots
    assert spots.graph.vertex_count == 50
    assert spots.point_of(49) == pytest.approx(spots.point_of(1))
