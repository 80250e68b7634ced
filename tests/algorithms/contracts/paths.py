from collections import Counter
from itertools import pairwise, permutations

import networkx as nx
from hypothesis import strategies as st

from tests.algorithms.contracts import Contract, final_tables, vertices
from tests.algorithms.contracts.basic_searches import (
    assert_is_cycle,
    assert_is_walk,
    in_neighbour_order,
    ranked,
)
from tests.strategies import as_networkx, graph_of, graphs


@st.composite
def trails(draw):
    """The shuffled edges of a walk or two, since few random graphs have an Euler path."""
    walks = draw(st.lists(st.lists(st.integers(0, 5), min_size=2, max_size=8), min_size=1, max_size=2))
    ends = [edge for walk in walks for edge in pairwise(walk + walk[: draw(st.integers(0, 1))])]
    return graph_of(6, draw(st.permutations(ends)), directed=draw(st.booleans()))


def generalized_search(run, order, source, fringe):
    peer, result, tables = in_neighbour_order(run.graph, order), run.result, final_tables(run)
    assert (result["order"], result["parent"]) == (ranked(tables["order"]), tables["parent"])
    visited = []
    for v in result["order"]:
        parent = result["parent"][v]
        could_be = [u for u in visited if peer.has_edge(u, v)]
        assert parent == (could_be[-1 if fringe == "stack" else 0] if could_be else None)
        waiting = [u for u in visited if set(peer[u]) - set(visited)]
        if fringe != "random" or not waiting:
            assert parent == (waiting[-1 if fringe == "stack" else 0] if waiting else None)
        visited.append(v)
    assert set(visited) == (set(peer) if source is None else {source, *nx.descendants(peer, source)})
    if source and fringe == "queue":
        assert visited == list(nx.bfs_tree(peer, source))


def simple_path(run, order, source, target):
    tree = nx.dfs_tree(in_neighbour_order(run.graph, order), source)
    assert run.result["path"] == (nx.shortest_path(tree, source, target) if target in tree else None)
    assert final_tables(run)["stack"] == (run.result["path"] or [])


def is_walk(graph, walk):
    try:
        assert_is_walk(graph, walk)
    except AssertionError:
        return False
    return True


def hamilton_path(run, order, source, target):
    peer = as_networkx(run.graph)
    ways = (list(way) for way in permutations(peer) if (way[0], way[-1]) == (source, target))
    paths = [way for way in ways if nx.is_path(peer, way)]
    assert run.result["path"] in (paths or [None])
    if source != target:
        assert final_tables(run)["path"] == (run.result["path"] or [])


def hamilton_cycle(run, order):
    labels, cycle = list(run.graph.labels), run.result["cycle"]
    if cycle:
        assert_is_cycle(run.graph, cycle)
        assert (cycle[0], sorted(cycle[1:])) == (labels[0], labels)
        assert final_tables(run)["path"] == cycle[:-1]
    elif labels:
        assert not any(is_walk(run.graph, [labels[0], *way, labels[0]]) for way in permutations(labels[1:]))


def euler_starts(peer):
    core = peer.subgraph(v for v in peer if peer.degree(v)).copy()
    if not core:
        return list(peer)
    if nx.is_eulerian(core) or not nx.has_eulerian_path(core):
        return sorted(core) if nx.is_eulerian(core) else []
    return [v for v in peer if excess(peer, v) == 1]


def excess(peer, v):
    return peer.out_degree(v) - peer.in_degree(v) if peer.is_directed() else peer.degree(v) % 2


def euler_path(run, order, source):
    peer, tables = as_networkx(run.graph), final_tables(run)
    path, odd, unreached = run.result.values()
    starts = euler_starts(peer)
    assert tables["excess"] == {v: excess(peer, v) for v in peer}
    assert (path is not None) == (source in starts if source else bool(starts))
    assert [path, odd, unreached].count(None) == (2 if peer else 3)
    if path:
        assert (path[0], len(path)) == (source or starts[0], run.graph.edge_count + 1)
        assert_is_walk(run.graph, path)
        assert tables["popped"][::-1] == list(map(list, pairwise(path)))
    elif odd:
        assert odd == [v for v in peer if excess(peer, v)]
    elif unreached:
        start = source or next(
            v for v in peer if excess(peer, v) == max(tables["excess"].values()) and peer[v]
        )
        assert set(unreached) == {v for v in peer if peer.degree(v) and not nx.has_path(peer, start, v)}
    if not path:
        assert ("does start at" in run.answer.summary) == bool(starts)
        assert not starts or run.answer.summary.endswith(f" {starts[0]}.")


def two_way_euler_tour(run, order, source):
    peer, path = as_networkx(run.graph), run.result["path"]
    edges = peer.subgraph(nx.node_connected_component(peer, source)).edges()
    assert path[0] == path[-1] == source
    assert Counter(pairwise(path)) == Counter(arc for v, w in edges for arc in [(v, w), (w, v)])
    assert final_tables(run)["tour"] == list(map(list, pairwise(path)))


# The first way out of a is there twice, and fails.
_FALSE_START = "a b\na b\na c\nb a\nb d\nc b\nd a\n"

CONTRACTS = {
    "generalized-search": Contract(generalized_search, parameters=vertices(optional=["source"])),
    "simple-path": Contract(simple_path, graphs(least_vertices=1), vertices("source", "target")),
    "hamilton-path": Contract(
        hamilton_path,
        graphs(least_vertices=1, most_vertices=6) | trails(),
        vertices("source", "target"),
        examples=((_FALSE_START, {"source": "a", "target": "d"}),),
    ),
    "hamilton-cycle": Contract(
        hamilton_cycle, graphs(most_vertices=6) | trails(), examples=((_FALSE_START, {}),)
    ),
    "euler-path": Contract(euler_path, graphs() | trails(), vertices(optional=["source"])),
    "two-way-euler-tour": Contract(two_way_euler_tour, graphs(least_vertices=1), vertices("source")),
}
