import networkx as nx
import numpy as np
import pytest

from tests.algorithms.plane_graphs import crossings, delaunay, stacked_triangles, thinned
from tests.drawing.gallery import PETERSEN
from tests.strategies import graph_of
from tui_graph.algorithms.layouts import LAYOUTS
from tui_graph.base.errors import GraphError
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.drawing.drawn_graph import whole_graph
from tui_graph.drawing.picture import PictureOptions, draw

PLANAR = LAYOUTS["planar"]


def placed_crossings(picture):
    return crossings([box.centre for box in picture.boxes], [edge[1:] for edge in picture.drawn.edges])


@pytest.mark.parametrize("make", [delaunay, stacked_triangles])
@pytest.mark.parametrize(("size", "share"), [(9, 1), (18, 0.4), (25, 0.7), (40, 0.5), (40, 1)])
def test_placed_edges_do_not_cross(make, size, share):
    random = np.random.default_rng(size)
    graph = graph_of(size, thinned(make(size, random), share, random), directed=False)
    for columns, rows in ((76, 20), (120, 36)):
        picture = draw(graph, PictureOptions(columns, rows, PLANAR))
        assert (picture.partial, placed_crossings(picture)) == (False, [])


def test_a_picture_that_is_too_small_to_be_uncrossed_says_so():
    """Each triangle needs a row above and below the one within it."""
    graph = graph_of(24, nested_triangles(24), directed=False)
    small, large = (draw(graph, PictureOptions(*size, PLANAR)) for size in ((120, 5), (120, 40)))
    assert (small.partial, bool(placed_crossings(small)), placed_crossings(large)) == (False, True, [])
    assert (small.omissions, large.omissions) == (("Edges cross only for lack of room.",), ())


@pytest.mark.parametrize(
    ("size", "ends"),
    [
        (1, []),
        (1, [(0, 0)]),
        (2, [(0, 1), (1, 0)]),
        (5, []),
        (3, [(0, 1), (1, 2)]),
        (4, [(0, 1), (2, 3), (3, 3)]),
    ],
)
def test_next_to_no_graph_is_drawn(size, ends):
    picture = draw(graph_of(size, ends), PictureOptions(76, 20, PLANAR))
    assert (len(set(picture.boxes)), picture.notes, placed_crossings(picture)) == (size, (), [])


def nested_triangles(size):
    return [(v, v - v % 3 + (v + 1) % 3) for v in range(size)] + [(v, v + 3) for v in range(size - 3)]


@pytest.mark.parametrize("ends", [nested_triangles(90), list(nx.random_labeled_tree(90, seed=1).edges)])
def test_a_large_plan_is_uncrossed_and_not_crowded(ends):
    points = PLANAR(whole_graph(graph_of(90, ends)), np.random.default_rng(0)).points[:, 0]
    distances = np.abs(points[:, None] - points)[np.triu_indices(90, 1)]
    assert not crossings(points.tolist(), ends)
    assert distances.min() > distances.max() / 150


def test_components_stand_apart():
    peer = nx.disjoint_union_all(
        [nx.cubical_graph(), nx.complete_graph(4), nx.path_graph(3), nx.empty_graph(1)]
    )
    points = PLANAR(whole_graph(graph_of(16, list(peer.edges))), np.random.default_rng(0)).points[:, 0]
    for members in map(list, nx.connected_components(peer)):
        own = points[members]
        inside = [
            (values >= axis.min()) & (values <= axis.max())
            for values, axis in ((points.real, own.real), (points.imag, own.imag))
        ]
        assert np.flatnonzero(inside[0] & inside[1]).tolist() == sorted(members)


def test_a_neighbourhood_of_a_larger_graph_is_uncrossed():
    graph = graph_of(500, delaunay(500, np.random.default_rng(1)), directed=False)
    picture = draw(graph, PictureOptions(100, 30, PLANAR), GraphLocation(7))
    assert (picture.partial, placed_crossings(picture)) == (True, [])


def test_a_graph_that_is_not_planar_is_refused_with_its_obstruction():
    with pytest.raises(
        GraphError, match=r"not planar, so some edges must cross. It contains a subdivided K3,3"
    ):
        draw(PETERSEN, PictureOptions(76, 20, PLANAR))
