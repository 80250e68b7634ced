from dataclasses import replace

import pytest

from tests.drawing.gallery import PETERSEN, pairs
from tests.strategies import graph_of
from tui_graph.algorithms.layouts import LAYOUTS
from tui_graph.base.errors import GraphError
from tui_graph.drawing.picture import PictureOptions, draw
from tui_graph.graph.amounts import Amounts


def positions(graph, layout):
    picture = draw(graph, PictureOptions(76, 20, LAYOUTS[layout]))
    return [picture.position(vertex) for vertex in range(graph.vertex_count)]


def test_layered_arcs_point_down_except_to_close_a_cycle():
    ends = pairs("0-1 0-2 1-3 2-3 0-3 3-4 4-0")
    at = positions(graph_of(5, ends), "layered")
    assert [(tail, head) for tail, head in ends if at[tail][1] >= at[head][1]] == [(4, 0)]


def test_a_deep_graph_is_layered_from_left_to_right():
    columns = [x for x, _ in positions(graph_of(9, [(v, v + 1) for v in range(8)]), "layered")]
    assert columns == sorted(set(columns))


def test_a_tree_hangs_from_its_first_vertex_with_children_in_order():
    at = positions(graph_of(7, pairs("0-1 0-2 1-3 1-4 2-5 2-6"), directed=False), "layered")
    assert sorted(range(7), key=at.__getitem__) == [3, 1, 4, 0, 5, 2, 6]
    assert at[0][1] < at[1][1] == at[2][1] < at[3][1] == at[6][1]


def test_a_circle_runs_clockwise_from_the_top():
    top, right, bottom, left = positions(graph_of(4, []), "circle")
    assert left[0] < top[0] < right[0]
    assert top[1] < right[1] < bottom[1]


def test_bipartite_sides_are_two_columns():
    columns = [x for x, _ in positions(graph_of(5, pairs("1-0 1-2 3-2 3-4")), "bipartite")]
    assert columns[1] == columns[3] < columns[0] == columns[2] == columns[4]


@pytest.mark.parametrize(("ends", "culprit"), [("0-1 1-2 2-3 3-1", "2-3"), ("0-1 3-3", "3-3")])
def test_bipartite_names_an_edge_of_an_odd_cycle(ends, culprit):
    with pytest.raises(GraphError, match=f"edge {culprit} lies on a cycle of odd length"):
        positions(graph_of(4, pairs(ends)), "bipartite")


def test_coordinates_grow_rightwards_and_upwards_and_twins_stand_apart():
    columns = {"x": Amounts.of([0, 10**400, 0, 0]), "y": Amounts.of([0, 0, 5, 5])}
    origin, east, north, twin = positions(replace(graph_of(4, []), vertex_columns=columns), "coordinates")
    assert origin[0] == north[0] < east[0]
    assert origin[1] == east[1] > north[1]
    assert twin != north


def test_coordinates_must_be_in_the_graph():
    with pytest.raises(GraphError, match="has no x or y"):
        positions(PETERSEN, "coordinates")
