"""Laying out a map, and dividing it into spots."""

from dataclasses import replace

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.strategies import graph_of, graphs
from tui_graph.base.job import Job
from tui_graph.debugger.map_shades import MapShades
from tui_graph.drawing.map.cells import cells_of
from tui_graph.drawing.map.hops import Searches
from tui_graph.drawing.map.points import map_points
from tui_graph.drawing.map.spots import Spots, Viewport
from tui_graph.editing.generators.catalogue import generate
from tui_graph.graph.amounts import Amounts


@given(graphs())
def test_the_searches_agree_with_networkx(graph):
    peer = nx.Graph(graph.ends.tolist())
    peer.add_nodes_from(range(graph.vertex_count))
    searches = Searches(graph, 1, Job())
    pivots = searches.farthest(searches.from_first) if graph.vertex_count else searches.starts
    assert len(pivots) == nx.number_connected_components(peer)
    wanted = (
        nx.multi_source_dijkstra_path_length(peer, searches.order[pivots].tolist()) if len(pivots) else {}
    )
    assert dict(zip(searches.order.tolist(), searches.hops_from(pivots).tolist(), strict=True)) == wanted


@pytest.mark.parametrize("rows", [8, 20])
def test_a_grid_without_coordinates_comes_out_as_a_level_grid(rows):
    grid = generate("grid", {"rows": rows, "columns": 2 * rows}, Job())
    points = map_points(replace(grid, vertex_columns={}), Job())
    for found, column in (points.real, "x"), (points.imag, "y"):
        assert abs(np.corrcoef(found, grid.vertex_columns[column].units)[0, 1]) > 0.95


@pytest.mark.parametrize("pieces", [3, 150])
def test_components_lie_apart_and_no_two_vertices_coincide(pieces):
    stars = [(5 * piece, 5 * piece + leaf) for piece in range(pieces) for leaf in range(1, 5)]
    points = map_points(graph_of(5 * pieces + 2, stars), Job())
    assert len(np.unique(points)) == len(points)
    for own in points[:-2].reshape(-1, 5):
        across, down = (
            (low(own).min() <= low(points)) & (low(points) <= low(own).max()) for low in (np.real, np.imag)
        )
        assert (across & down).sum() == 5


def test_coordinates_keep_their_shape_whatever_their_size():
    x, y = Amounts.of([10**30, 10**30 + 4, 10**30]), Amounts.of([0, 0, 2])
    points = map_points(replace(graph_of(3, [(0, 1)]), vertex_columns={"x": x, "y": y}), Job())
    assert points.tolist() == [0, 1, -0.5j]


@settings(max_examples=60)
@given(
    graphs(least_vertices=1),
    st.integers(1, 30),
    st.integers(1, 9),
    st.integers(0, 16),
    st.booleans(),
)
def test_any_graph_fills_any_size_and_at_first_all_of_it_is_in_view(graph, columns, rows, zoom, ascii):
    points = map_points(graph, Job())
    spots = Spots(graph, points, Viewport(columns, rows, zoom, complex(points[0])))
    assert spots.cell_of(0)
    assert zoom or len(spots.inside) == graph.vertex_count
    cells = cells_of(spots, MapShades(spots, None).at(0), ascii=ascii, coloured=True)
    assert cells.characters.shape == cells.ink.shape == (rows, columns)
