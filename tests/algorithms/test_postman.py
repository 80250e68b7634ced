from itertools import combinations

import networkx as nx
import numpy as np
import pytest

import tui_graph
from tests.algorithms.postman_peer import verify_undirected_postman
from tests.algorithms.test_every_algorithm import assert_has_words
from tests.runs import graph_from, run_of
from tests.strategies import graph_of
from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.reductions.odd_vertices import tour
from tui_graph.algorithms.reductions.odd_vertices.cheapest_pairing import cheapest_pairing
from tui_graph.base.errors import CancelledError, GraphError
from tui_graph.base.job import Job
from tui_graph.ui.state.samples import FOLDER


def test_every_pairing_of_a_few_is_shown_with_its_cost():
    run = tui_graph.run("postman", FOLDER / "paper-round.txt")
    assert [line for line in run.trace.lines() if line.startswith("(")] == [
        "(a,b) (d,f): 2 + 7 = 9, best",
        "(a,d) (b,f): 5 + 5 = 10",
        "(a,f) (b,d): 3 + 3 = 6, best",
    ]
    assert run.answer.highlight().edges.tolist() == [1, 2, 4]


@pytest.mark.parametrize("scale", [1, 10**20])
@pytest.mark.parametrize("seed", range(4))
def test_many_odd_vertices_are_paired_exactly(seed, scale):
    """With the larger scale, only digits that no float holds tell the pairings apart."""
    chance = np.random.default_rng(seed)
    ends = [*((v, chance.integers(v)) for v in range(1, 40)), *chance.integers(0, 40, (20, 2))]
    weights = [
        scale * int(large) + int(small) for large, small in chance.integers(0, 2 + seed, (len(ends), 2))
    ]
    run = run_of("postman", graph_of(40, ends, weights, directed=False))
    verify_undirected_postman(run)
    assert_has_words(run)
    assert sum("is not traced" in run.trace.explanation(at) for at in range(len(run.trace))) == 1


def test_the_blossom_method_agrees_with_networkx():
    """Points in the plane make blossoms nest and expand, and a narrow range makes ties."""
    for seed in range(60):
        chance = np.random.default_rng(seed)
        points = chance.integers(0, chance.choice([4, 1000]), (2 * chance.integers(1, 13), 2))
        costs, every = np.hypot(*(points[:, None] - points).T).astype(np.int64), np.arange(len(points))
        peer = nx.Graph([(v, w, {"weight": int(costs[v, w])}) for v, w in combinations(every.tolist(), 2)])
        mate = cheapest_pairing(costs, Job())
        assert (mate[mate] == every).all()
        assert (mate != every).all()
        assert costs[every, mate].sum() == 2 * sum(costs[pair] for pair in nx.min_weight_matching(peer))


def test_the_pairing_can_be_cancelled():
    (job := Job()).cancel()
    with pytest.raises(CancelledError):
        cheapest_pairing(np.zeros((2, 2), np.int64), job)


def test_the_cost_column_comes_before_the_weight():
    assert run_of("postman", "% undirected\nfrom to weight cost\na b 1 0.25\nb b 1 2\n").result["cost"] == 2.5


def test_refusals_name_their_cause(monkeypatch):
    with pytest.raises(GraphError, match="b-c costs -1, so going to and fro along it is a negative cycle"):
        run_of("postman", "a -- b 1\nb -- c -1\n")
    star = graph_from("a -- b\na -- c\na -- d\n")
    monkeypatch.setattr(tour, "LONGEST_WALK", 5)
    with pytest.raises(GraphError, match="6 edges, past postman's limit of 5"):
        run_of("postman", star)
    monkeypatch.setattr(tour, "MOST_ODD", 2)
    with pytest.raises(GraphError, match="4 vertices have odd degree, past postman's limit of 2"):
        run_of("postman", star)


def test_graphs_that_are_generated_for_it_are_still_directed():
    assert ALGORITHMS["postman"].wants_arcs
