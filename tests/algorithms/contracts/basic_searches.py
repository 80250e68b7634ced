from collections import Counter
from itertools import pairwise

import networkx as nx
from hypothesis import strategies as st

from tests.algorithms.contracts import (
    Contract,
    final_tables,
    sources_and_any_target,
    sources_of,
    vertex_of,
    vertices,
)
from tests.strategies import as_networkx, graphs
from tui_graph.graph.star import Order

ONE_EDGE = "% undirected\na b\n"
HUGE = st.sampled_from([0, 1, 2**61, 2**62 - 1, 2**63, 10**30])


def in_neighbour_order(graph, order):
    """A simple digraph whose adjacency NetworkX keeps in the order of insertion."""
    arcs = [arc for v, w in graph.ends.tolist() for arc in [(v, w), (w, v)][: 2 - graph.directed]]
    arcs = {Order.SORTED: sorted(arcs), Order.INPUT: arcs, Order.REVERSED: arcs[::-1]}[order]
    peer = nx.DiGraph()
    peer.add_nodes_from(graph.labels)
    peer.add_edges_from((str(v), str(w)) for v, w in arcs)
    return peer


def ranked(table):
    return sorted(table, key=table.get)


def has_cycle(graph):
    peer = as_networkx(graph)
    if graph.directed:
        return not nx.is_directed_acyclic_graph(peer)
    return graph.edge_count > graph.vertex_count - nx.number_connected_components(peer)


def assert_is_walk(graph, walk, *, repeats_edges=False):
    """Each step of it is an edge, and unless it may repeat them, none is used more often than it stands."""
    key = tuple if graph.directed else frozenset
    there = Counter(key(map(graph.labels.__getitem__, ends)) for ends in graph.ends.tolist())
    for edge, times in Counter(map(key, pairwise(walk))).items():
        assert there[edge] >= (1 if repeats_edges else times)


def assert_is_cycle(graph, cycle):
    assert cycle[0] == cycle[-1]
    assert len(set(cycle)) == len(cycle) - 1 > 0
    assert_is_walk(graph, cycle)


def length_of(peer, path):
    return sum(min(edge["weight"] for edge in peer[v][w].values()) for v, w in pairwise(path))


def dfs(run, order, source, times=False, whole=False):
    peer, result, tables = in_neighbour_order(run.graph, order), run.result, final_tables(run)
    if whole and source:  # NetworkX takes its roots in the order of insertion
        reordered = nx.DiGraph()
        reordered.add_nodes_from([source, *peer])
        reordered.add_edges_from(peer.edges)
        peer, source = reordered, None
    entered, left = (tables[name] for name in (("discovered", "finished") if times else ("pre", "post")))
    assert result["preorder"] == list(nx.dfs_preorder_nodes(peer, source)) == ranked(entered)
    assert result["postorder"] == list(nx.dfs_postorder_nodes(peer, source)) == ranked(left)
    assert result["parent"] == tables["parent"]
    assert {v: p for v, p in result["parent"].items() if p} == nx.dfs_predecessors(peer, source)
    if source is None:
        assert any(line.endswith("back") for line in run.trace.lines()) == has_cycle(run.graph)
    if times:
        events = [(way, w) for _, w, way in nx.dfs_labeled_edges(peer, source) if way != "nontree"]
        for key, wanted in (("discovered", "forward"), ("finished", "reverse")):
            assert (
                result[key] == tables[key] == {w: t for t, (way, w) in enumerate(events, 1) if way == wanted}
            )


def bfs(run, order, source, target, whole=False):
    peer, result, tables = in_neighbour_order(run.graph, order), run.result, final_tables(run)
    assert [result[key] for key in ("distance", "parent")] == [tables["dist"], tables["parent"]]
    sources = [v for v in dict.fromkeys(source or [target and "0"]) if v]
    parents, distances, path = {}, {}, None
    for roots in [sources, *([v] for v in run.graph.labels if whole or not sources)]:
        peer.add_node("above")
        peer.add_edges_from(("above", root) for root in roots if root in peer)
        paths = nx.single_source_shortest_path(peer, "above")
        for v, w in nx.bfs_edges(peer, "above"):
            parents[w], distances[w] = None if v == "above" else v, len(paths[w]) - 2
        if roots is sources and target in paths:
            path = paths[target][1:]
        peer.remove_nodes_from(paths)
    assert result == {"path": path, "order": list(parents), "distance": distances, "parent": parents}


def iterative_deepening(run, order, source, target, remember):
    """The first of the shortest paths in the order of the neighbours is also the one that BFS finds."""
    peer = in_neighbour_order(run.graph, order)
    assert run.result["path"] == nx.single_source_shortest_path(peer, source).get(target)
    assert final_tables(run)["path"] == (run.result["path"] or [])
    if run.result["path"]:
        assert final_tables(run)["limit"] == len(run.result["path"]) - 1


def dijkstra(run, order, source, target, allow_negative=False):
    peer, result = as_networkx(run.graph), run.result
    assert result.get("wrong") == ([] if allow_negative else None)
    distances = nx.multi_source_dijkstra_path_length(peer, set(source))
    assert result["distance"].items() <= final_tables(run)["dist"].items()
    assert [result["distance"][v] for v in result["order"]] == sorted(distances.values())[
        : len(result["order"])
    ]
    assert result["distance"].items() <= distances.items()
    if target in distances:
        assert result["path"][0] in source
        assert result["path"][-1] == result["order"][-1] == target
        assert length_of(peer, result["path"]) == distances[target]
    else:
        assert (result["path"], result["distance"]) == (None, distances)


def cycle(run, order):
    found = run.result["cycle"]
    assert (found is not None) == has_cycle(run.graph)
    if found:
        assert_is_cycle(run.graph, found)
        assert final_tables(run)["stack"][1 - len(found) :] == found[:-1]


CONTRACTS = {
    "dfs": Contract(
        dfs,
        parameters=vertices(optional=["source"]),
        examples=tuple(
            (ONE_EDGE, {"times": times, "whole": whole}) for times in (False, True) for whole in (False, True)
        ),
    ),
    "bfs": Contract(
        bfs,
        parameters=lambda graph: {
            "source": st.none() | sources_of(graph) if graph.vertex_count else st.none(),
            "target": st.none() | vertex_of(graph),
        },
    ),
    "iterative-deepening": Contract(
        iterative_deepening,
        graphs(least_vertices=1),
        vertices("source", "target"),
        examples=tuple((f"{ONE_EDGE}c d\n", {"remember": kept}) for kept in ("depths", "path")),
    ),
    "dijkstra": Contract(
        dijkstra,
        graphs(least_vertices=1) | graphs(least_vertices=1, weights=HUGE),
        sources_and_any_target,
        examples=(("a b 1\na c 2\nc b -2\n", {"allow-negative": True}),),
    ),
    "cycle": Contract(cycle, examples=((ONE_EDGE, {}), ("a b\na c\nc b\n", {}))),
}
