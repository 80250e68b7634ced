"""Matchings by alternating paths, held to NetworkX or brute force, and to their own proofs."""

from fractions import Fraction

import networkx as nx
from hypothesis import strategies as st

from tests.algorithms.contracts import Contract, final_tables
from tests.algorithms.contracts.flows import HUGE, SIZES
from tests.algorithms.contracts.hard import simple
from tests.algorithms.contracts.reductions import bipartite_graphs
from tests.strategies import as_networkx, graphs


def assert_is_largest(run):
    peer, edges = simple(run.graph), run.result["edges"]
    assert all(peer.has_edge(*edge) for edge in edges)
    assert len({end for edge in edges for end in edge}) == 2 * len(edges)
    assert len(edges) == len(nx.max_weight_matching(peer, maxcardinality=True, weight=None))
    assert final_tables(run)["mate"] == dict(edges) | {w: v for v, w in edges}
    for step in range(len(run.trace)):
        state = run.state(step)
        assert all(state["mate"][w] == v != w for v, w in state["mate"].items())
        assert len(state["mate"]) == 2 * state["size"]
    return peer


def verify_kuhn(run, order):
    peer, result = assert_is_largest(run), run.result
    assert result["size"] == len(result["edges"]) == len(result["cover"])
    assert all(set(edge) & set(result["cover"]) for edge in peer.edges)


def verify_blossom(run, order):
    peer, result = assert_is_largest(run), run.result
    parts = nx.connected_components(peer.subgraph(set(peer) - set(result["barrier"])))
    assert result["size"] == len(result["edges"])
    assert sum(len(part) % 2 for part in parts) - len(result["barrier"]) == len(peer) - 2 * result["size"]


def verify_hungarian(run, order):
    assert_is_largest(run)
    result, matchings = run.result, [(frozenset(), 0)]
    potential = {v: Fraction(number) for v, number in result["potential"].items()}
    for v, w, weight in as_networkx(run.graph).edges(data="weight"):
        cost = Fraction(weight)
        assert potential[v] + potential[w] <= cost
        matchings += [(used | {v, w}, paid + cost) for used, paid in matchings if used.isdisjoint((v, w))]
    matched = {end for edge in result["edges"] for end in edge}
    least = min(paid for used, paid in matchings if len(used) == len(matched))
    assert Fraction(result["cost"]) == least == sum(potential[v] for v in matched)
    # The rows are those that were reduced. On each side, the matched vertices have the lowest potentials.
    rows = {line.split()[1].rstrip(":") for line in run.trace.lines() if "least cost" in line}
    for side in rows, potential.keys() - rows:
        assert all(potential[v] <= potential[w] for v in side & matched for w in side - matched)


CONTRACTS = {
    "matching-kuhn": Contract(verify_kuhn, bipartite_graphs(SIZES)),
    "matching-blossom": Contract(verify_blossom, graphs(most_vertices=11, most_edges=20)),
    "hungarian": Contract(
        verify_hungarian,
        bipartite_graphs(SIZES | HUGE | st.integers(-3, 0)),
        examples=(("a x 5\nb x 1\nc x 2\n", {}),),
    ),
}
