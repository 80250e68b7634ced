from decimal import Decimal

import numpy as np
import pytest
from scipy.sparse.csgraph import minimum_spanning_tree
from scipy.spatial.distance import cdist

from tests.runs import run_of, with_attributes
from tests.strategies import graph_of
from tui_graph import GraphError
from tui_graph.base.errors import UsageError

EQUAL_WEIGHTS = "c d 1\na d 1\nb c 1\na b 1\na c 5\n"


def points(x, y):
    return with_attributes(graph_of(len(x), []), x=x, y=y)


def edges_of(name, graph, **parameters):
    return ["".join(edge) for edge in run_of(name, graph, **parameters).result["edges"]]


@pytest.mark.parametrize("name", ["mst-prim", "mst-prim-dense"])
def test_prim_starts_at_the_source_and_the_earlier_vertex_wins_a_tie(name):
    assert edges_of(name, EQUAL_WEIGHTS, source="d") == ["da", "ab", "dc"]


def test_kruskal_keeps_the_order_of_the_file_in_a_tie_and_stops_at_a_tree():
    run = run_of("mst-kruskal", EQUAL_WEIGHTS)
    assert edges_of("mst-kruskal", EQUAL_WEIGHTS) == ["cd", "ad", "bc"]
    assert run.state(-1)["taken"] == {0: True, 1: True, 2: True}


def test_boruvka_gives_ties_to_the_earlier_edge():
    assert edges_of("mst-boruvka", EQUAL_WEIGHTS) == ["ad", "bc", "cd"]


def test_boruvka_joins_pairs_before_it_joins_the_pairs():
    lines = run_of("mst-boruvka", "a b 1\nb c 9\nc d 2\n").trace.lines()
    decisive = [line.strip() for line in lines if line.split()[0] in ("stage", "take")]
    assert decisive == ["stage 1", "take a-b 1", "take c-d 2", "stage 2", "take b-c 9"]


@pytest.mark.parametrize(
    ("side", "diagonal", "places"),
    [("1", "1.414213562", 9), ("1e-12", "1.41421356237e-12", 20), ("1e9", "1414213562.3731", 4)],
)
def test_a_note_says_to_what_lengths_are_rounded(side, diagonal, places):
    run = run_of("mst-euclidean", points([0, Decimal(side)], [0, Decimal(side)]))
    assert run.result["weight"] == round(Decimal(diagonal), places)
    assert f"rounded to {places} decimal places" in run.notes[-1]


def test_many_points_get_few_edges_and_still_the_shortest_tree():
    scattered = np.random.default_rng(1).integers(0, 10**6, (300, 2))
    run = run_of("mst-euclidean", points(*scattered.T.tolist()))
    assert run.graph.edge_count <= 4 * 300
    shortest = minimum_spanning_tree(cdist(scattered, scattered)).sum()
    assert float(run.result["weight"]) == pytest.approx(shortest, abs=1e-5)


def test_points_in_one_place_are_chained_and_only_the_last_looks_further():
    run = run_of("mst-euclidean", points([0, 0, 0, 1], [0, 0, 0, -2]))
    assert [run.graph.arc_ends(2 * edge) for edge in range(run.graph.edge_count)] == [(0, 1), (1, 2), (2, 3)]
    assert "the next point in v's place" in run.algorithm.code


def test_what_does_not_suit_is_refused_with_the_cause():
    with pytest.raises(UsageError, match="arity must be a whole number from 2"):
        run_of("mst-prim", EQUAL_WEIGHTS, arity=1)
    with pytest.raises(GraphError, match=r"limit.*mst-prim"):
        run_of("mst-prim-dense", graph_of(50_001, []))
    with pytest.raises(GraphError, match="have no x"):
        run_of("mst-euclidean", EQUAL_WEIGHTS)
