"""The undirected postman, held to NetworkX's shortest paths and weighted matching."""

from collections import Counter
from fractions import Fraction
from itertools import combinations, pairwise

import networkx as nx

from tests.algorithms.contracts.flows import HUGE, SIZES
from tests.strategies import as_networkx, graphs

STREETS = graphs(directed=False, most_edges=12, weights=SIZES | HUGE)
UNDIRECTED = [
    (f"% undirected\n{edges}", {})
    for edges in (
        "a a\nb b\n",
        "a b\na c\nc d\nd a\na e\na f\n",
        "".join(f"0 {leaf}\n" for leaf in range(1, 11)),
    )
]


def least_cost(graph):
    """In the graph's units."""
    peer, units = nx.MultiGraph(), graph.weights.units.tolist()
    peer.add_weighted_edges_from(
        (v, w, cost) for (v, w), cost in zip(graph.ends.tolist(), units, strict=True)
    )
    dist = {v: nx.shortest_path_length(peer, v, weight="weight") for v, degree in peer.degree if degree % 2}
    odd = nx.Graph([(v, w, {"weight": dist[v][w]}) for v, w in combinations(dist, 2)])
    return sum(units) + sum(dist[v][w] for v, w in nx.min_weight_matching(odd))


def verify_undirected_postman(run):
    graph, result, peer = run.graph, run.result, as_networkx(run.graph)
    peer.remove_nodes_from(list(nx.isolates(peer)))
    if len(peer) and not nx.is_connected(peer):
        assert (result["cost"], result["path"], result["repeated"]) == (None, None, None)
        assert set(result["cut"]) in nx.connected_components(peer)
        return
    walk, edges = result["path"] or [], run.answer.parts["repeated"].edges
    assert walk[:1] == walk[-1:]
    assert Counter(map(frozenset, pairwise(walk))) == Counter(
        map(frozenset, [*peer.edges(), *result["repeated"]])
    )
    walked = sum(graph.weights.units.tolist()) + sum(graph.weights.units[edges].tolist())
    assert Fraction(result["cost"]) * 10**graph.weights.scale == walked == least_cost(graph)
