from fractions import Fraction
from itertools import combinations
from math import dist, isclose

import networkx as nx
from hypothesis import strategies as st

from tests.algorithms.contracts import Contract, final_tables, vertex_of, vertices
from tests.algorithms.contracts.basic_searches import HUGE
from tests.algorithms.contracts.connectivity import assert_united_by_rank
from tests.algorithms.contracts.shortest_paths import (
    COORDINATES,
    length_in,
    lightest_arcs,
    signed_graphs,
    with_columns,
)
from tests.strategies import graphs


def spanning_forest(run, order):
    """Gives the weights of the edges, in the order taken."""
    peer, result = lightest_arcs(run.graph).to_undirected(), run.result
    taken = nx.MultiGraph(result["edges"])
    taken.add_nodes_from(peer)
    assert sorted(map(sorted, nx.connected_components(taken))) == sorted(
        map(sorted, nx.connected_components(peer))
    )
    weights = [length_in(peer, edge) for edge in result["edges"]]
    assert sorted(weights) == sorted(w for _, _, w in nx.minimum_spanning_tree(peer).edges(data="weight"))
    assert result["weight"] == sum(weights) == (final_tables(run)["total"] or 0)
    assert sorted(map(Fraction, run.as_graph().weights.numbers())) == sorted(weights)
    return weights


def prim(run, order, source, arity=None):
    spanning_forest(run, order)
    tables, peer = final_tables(run), lightest_arcs(run.graph)
    joined = sorted(tables["order"], key=tables["order"].get)
    assert source in (None, *joined[:1])
    assert run.result["edges"] == [[tables["parent"][w], w] for w in joined if tables["parent"][w]]
    for count, w in enumerate(joined):
        leaving = [(weight, x) for _, x, weight in nx.edge_boundary(peer, joined[:count], data="weight")]
        assert w == min(leaving, default=(0, w))[1]


def kruskal(run, order, by):
    weights, tables = spanning_forest(run, order), final_tables(run)
    assert list(tables["sorted"].values()) == sorted(run.graph.weights.numbers())
    assert [tables["sorted"][place] for place, taken in tables["taken"].items() if taken] == weights
    if by == "rank":
        edges = sorted(range(run.graph.edge_count), key=run.graph.weights.__getitem__)
        assert_united_by_rank(tables, run.graph.ends[edges[: len(tables["taken"])]].tolist())


def euclidean(run, order, source):
    prim(run, order, source)
    points = list(zip(*(map(float, run.graph.vertex_columns[name].numbers()) for name in "xy"), strict=True))
    complete = nx.Graph()
    complete.add_weighted_edges_from(
        (v, w, dist(points[v], points[w])) for v, w in combinations(range(len(points)), 2)
    )
    assert isclose(run.result["weight"], nx.minimum_spanning_tree(complete).size("weight"), abs_tol=1e-8)
    assert len(run.result["edges"]) == len(points) - 1


_POINTS = graphs(least_vertices=1, most_vertices=10, most_edges=2)

CONTRACTS = {
    "mst-prim": Contract(
        prim,
        signed_graphs(),
        lambda graph: {"source": st.none() | vertex_of(graph), "arity": st.integers(2, 5)},
    ),
    "mst-prim-dense": Contract(prim, signed_graphs(), vertices(optional=["source"])),
    "mst-kruskal": Contract(kruskal, signed_graphs()),
    "mst-boruvka": Contract(spanning_forest, signed_graphs()),
    "mst-euclidean": Contract(
        euclidean,
        with_columns(_POINTS, "xy", COORDINATES)
        | with_columns(_POINTS, "xy", HUGE.map(lambda n: n * 10**20)),
        vertices(optional=["source"]),
    ),
}
