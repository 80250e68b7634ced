"""Small problems whose answers were worked out apart from this program."""

import networkx as nx
import pytest

import tui_graph
from tests.runs import graph_from, run_of


def graph(heading, rows):
    return graph_from("\n".join([heading, *rows.split(", ")]))


# The rows, a second graph, the postman's cost, and whether the two are isomorphic.
UNDIRECTED = [
    (
        "a f 3, a g 8, b d 3, b f 3, b g 1, c d 1, c e 4, c f 4, c g 3, d e 3, d f 5, e g 6",
        "s r 3, s p 8, t q 3, t p 1, t u 1, u q 1, u r 4, u p 3, q v 3, q r 5, v p 6, v r 1",
        50,
        True,
    ),
    (
        "a b 7, a d 5, a h 9, b f 5, c g 1, c h 4, d e 3, d h 8, f g 3",
        "s v 7, s q 5, s r 9, v t 5, u w 1, u r 4, q p 3, q r 8, t w 3",
        57,
        True,
    ),
    (
        "a c 4, a d 5, a g 8, b c 2, b d 5, b f 1, c d 7, c e 5, c g 8, f g 5",
        "r s 4, r t 5, r p 8, q s 2, q t 5, q v 1, s t 7, s p 8, s v 1, u p 1",
        66,
        False,
    ),
    (
        "a g 1, b c 1, b d 8, c d 8, c e 3, c f 2, c g 6, d e 5, d f 8, e f 4",
        "r t 1, p q 1, p v 8, q v 8, q u 3, q w 2, q t 6, v u 5, v w 8, u w 4",
        57,
        True,
    ),
]
# The rows, and the value and cost of the cheapest maximum flow from a to e.
NETWORKS = [
    (
        "a b 9 6, a c 9 8, a e 9 5, a g 6 5, b e 2 8, c a 6 7, c e 1 3, c g 5 2, d a 6 7, d c 9 9, e a 5 "
        "3, e b 8 8, e f 5 6, f b 5 3, f d 6 2, f g 3 8, g c 1 5",
        12,
        84,
    ),
    (
        "a b 8 5, a c 9 5, a d 9 8, a e 5 5, a f 4 7, b a 8 1, b c 1 6, b e 4 5, b g 8 8, c e 5 5, d a 3 "
        "3, d b 5 8, e b 5 1, e d 8 2, e f 8 8, f b 9 4, f e 2 5, f g 1 1, g a 3 3, g b 5 7, g d 5 1",
        16,
        139,
    ),
    (
        "a d 5 3, a f 7 7, b d 6 4, b e 9 2, b g 1 2, c g 4 8, d b 3 4, d f 7 3, d g 2 7, e a 2 6, e c 1 "
        "4, e g 1 5, f b 3 6, f c 4 6, f e 4 7, g b 1 7, g d 8 3, g f 8 6",
        11,
        146,
    ),
    (
        "a b 1 3, a c 4 1, a e 5 5, a f 6 8, b d 2 4, b e 2 9, b f 7 2, c a 6 3, c d 7 5, c e 9 8, c f 1 "
        "2, c g 5 5, d a 3 7, d b 1 6, d c 8 3, d e 3 3, d f 1 9, d g 1 2, e b 7 8, e d 5 4, e g 2 2, f a"
        " 7 7, f b 9 4, g a 3 5, g b 6 1, g d 2 8, g f 5 4",
        13,
        132,
    ),
]


@pytest.mark.parametrize(("rows", "other", "cost", "isomorphic"), UNDIRECTED, ids=range(4))
def test_tours_and_isomorphisms(rows, other, cost, isomorphic):
    first, second = graph("% undirected", rows), graph("% undirected", other)
    assert run_of("postman", first).result["cost"] == cost
    assert run_of("isomorphism", first, other=second).result["isomorphic"] == isomorphic


def test_the_postman_repeats_a_perfect_matching_of_the_petersen_graph():
    assert run_of("postman", tui_graph.load(nx.petersen_graph())).result["cost"] == 20


@pytest.mark.parametrize(("rows", "value", "cost"), NETWORKS, ids=range(4))
def test_cheapest_maximum_flows(rows, value, cost):
    run = run_of("mincost-successive", graph("from to capacity cost", rows), source="a", target="e")
    assert (run.result["value"], run.result["cost"]) == (value, cost)
