"""The `.co` file beside a DIMACS road network."""

import gzip

import pytest

import tui_graph

ROADS = "p sp 3 2\na 1 2 5\na 2 3 7\n"
COORDINATES = "c of the corners\np aux sp co 3\nv 2 -73530538 41086098\nv 1 -73530767 41085396\nv 3 0 1\n"


@pytest.fixture
def roads(tmp_path):
    (tmp_path / "NY.gr").write_text(ROADS)
    return tmp_path / "NY.gr"


@pytest.mark.parametrize(("name", "packed"), [("NY.co", bytes), ("NY.co.gz", gzip.compress)])
def test_the_coordinates_beside_a_network_are_read(roads, name, packed):
    roads.with_name(name).write_bytes(packed(COORDINATES.replace("\n", "\r\n").encode()))
    columns = tui_graph.load(roads).vertex_columns
    assert [columns[axis].numbers() for axis in "xy"] == [[-73530767, -73530538, 0], [41085396, 41086098, 1]]


@pytest.mark.parametrize(
    ("last", "words"), [("v 4 0 1", "no vertex '4'"), ("v 2 0 1", "a line already"), ("v 3 0", "incomplete")]
)
def test_wrong_coordinates_are_refused_if_named_and_otherwise_passed_over(roads, last, words):
    (beside := roads.with_suffix(".co")).write_text(COORDINATES.replace("v 3 0 1", last))
    graph = tui_graph.load(roads)
    assert (graph.edge_count, dict(graph.vertex_columns), words in graph.notes[-1]) == (2, {}, True)
    with pytest.raises(tui_graph.GraphError, match=f"line 5.*{words}"):
        tui_graph.load(roads, vertices=beside)


def test_the_coordinates_alone_are_no_graph(roads):
    (beside := roads.with_suffix(".co")).write_text(COORDINATES)
    with pytest.raises(tui_graph.GraphError, match="only the coordinates"):
        tui_graph.load(beside)
