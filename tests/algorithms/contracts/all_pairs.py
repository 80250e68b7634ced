from itertools import product

from hypothesis import strategies as st

from tests.algorithms.contracts import Contract, final_tables
from tests.algorithms.contracts.basic_searches import HUGE
from tests.algorithms.contracts.shortest_paths import (
    assert_is_negative_cycle,
    distances_from,
    exact,
    length_in,
    lightest_arcs,
    signed_graphs,
    without_cycles,
)
from tests.strategies import graphs


def has_no_negative_cycle(graph):
    peer = lightest_arcs(graph)
    return distances_from(peer, peer) is not None


def way(following, v, w):
    path = [v]
    while path[-1] != w:
        assert following[path[-1]][w] not in path
        path.append(following[path[-1]][w])
    return path


def all_pairs(run, order, search=None):
    graph, peer, result, tables = run.graph, lightest_arcs(run.graph), run.result, final_tables(run)
    if not has_no_negative_cycle(graph):
        assert_is_negative_cycle(peer, result["negative_cycle"])
        assert (result["distance"], result["next"]) == (None, None)
        return
    result = {key: value for key, value in result.items() if key != "predecessor"}
    assert result == {"distance": tables["distance"], "next": tables["next"], "negative_cycle": None}
    for v in peer:
        distances = distances_from(peer, [v])
        assert exact(result["distance"][v]) == distances
        assert (result["next"][v].keys(), result["next"][v][v]) == (distances.keys(), v)
        for w in peer:
            lit = run.answer.route(int(v), int(w))
            assert (lit is None) == (w not in distances)
            if lit is not None:
                path = way(result["next"], v, w)
                assert lit.vertices.tolist() == sorted(map(int, path))
                lit_weight = sum(exact({edge: graph.weights[edge] for edge in lit.edges}).values())
                assert length_in(peer, path) == distances[w] == lit_weight


def floyd(run, order, predecessors=False):
    all_pairs(run, order)
    peer, result, tables = lightest_arcs(run.graph), run.result, final_tables(run)
    assert ("predecessor" in tables) == predecessors
    if result["distance"] is None:
        assert result["predecessor"] is None
        return
    assert tables.get("predecessor", result["predecessor"]) == result["predecessor"]
    for v, before in result["predecessor"].items():
        distances = distances_from(peer, [v])
        assert (before.keys(), before[v]) == (distances.keys(), None)
        for w in distances:
            path = way({u: {v: earlier} for u, earlier in before.items()}, w, v)[::-1]
            assert length_in(peer, path) == distances[w]
    assert result["predecessor"].keys() == set(peer)


def johnson(run, order, search):
    all_pairs(run, order)
    if run.result["distance"] is not None:
        weights = final_tables(run)["reweighted"].values()
        assert [weight >= 0 for weight in weights] == [True] * run.graph.edge_count


def diameter(run, order, search):
    peer, result = lightest_arcs(run.graph), run.result
    pairs = [(-length, v, w) for v in peer for w, length in distances_from(peer, [v]).items()]
    negated, v, w = min(pairs)
    assert (result["length"], result["path"][0], result["path"][-1]) == (-negated, v, w)
    assert length_in(peer, result["path"]) == result["length"] == final_tables(run)["longest"]


# Cycles of weight 0 are where `next` can go round for ever.
_MOSTLY_ZERO = graphs(most_vertices=6, weights=st.sampled_from([0, 0, 1]))
_NEGATIVE_CYCLES = ("a a -1\n", "a b 1\nb a -2\n")
_BOTH_WAYS = ({}, {"search": "forward"})

CONTRACTS = {
    "floyd": Contract(
        floyd,
        signed_graphs(most_vertices=6) | _MOSTLY_ZERO,
        examples=tuple(product(_NEGATIVE_CYCLES, ({}, {"predecessors": True}))),
    ),
    "all-pairs-dijkstra": Contract(
        all_pairs, graphs(most_vertices=6) | graphs(most_vertices=6, weights=HUGE) | _MOSTLY_ZERO
    ),
    "all-pairs-dag": Contract(all_pairs, without_cycles(signed_graphs(most_vertices=6))),
    "johnson": Contract(
        johnson,
        signed_graphs(most_vertices=6) | _MOSTLY_ZERO,
        examples=tuple(product(_NEGATIVE_CYCLES, _BOTH_WAYS)),
    ),
    "diameter": Contract(
        diameter,
        signed_graphs(least_vertices=1, most_vertices=6, most_edges=10).filter(has_no_negative_cycle),
        examples=tuple(product(["a b -1\n"], _BOTH_WAYS)),
    ),
}
