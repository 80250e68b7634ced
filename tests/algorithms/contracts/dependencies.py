from collections import Counter
from itertools import pairwise, permutations

import networkx as nx
from hypothesis import strategies as st

from tests.algorithms.contracts import Contract, sources_of, vertices
from tests.algorithms.contracts.basic_searches import HUGE, length_of
from tests.strategies import WEIGHTS, as_networkx, graphs

DIGRAPHS = graphs(directed=True, most_vertices=7, most_edges=20)
LIMITS = st.sampled_from([1, 2, 5, 10_000])


def verify_cycles(run, _order, limit):
    peer, result = nx.DiGraph(as_networkx(run.graph)), run.result
    from_first = (
        cycle[(at := cycle.index(min(cycle))) :] + cycle[: at + 1] for cycle in nx.simple_cycles(peer)
    )
    every = set(map(tuple, from_first))
    listed = list(map(tuple, result["cycles"]))
    assert len(set(listed)) == len(listed)
    assert set(listed) <= every
    assert list(map(len, listed)) == sorted(map(len, every))[:limit]
    assert result["complete"] == (len(every) <= limit)
    cyclic = [sorted(c) for c in nx.strongly_connected_components(peer) if peer.subgraph(c).edges]
    assert result["components"] == sorted(cyclic, key=lambda members: (-len(members), members))
    assert run.has_found_cycle == bool(every)


def lightest_cut(graph):
    """Some order of the vertices has exactly its arcs pointing backward."""
    arcs = list(zip(graph.ends.tolist(), graph.weights.numbers(), strict=True))
    return min(
        sum(weight for (v, w), weight in arcs if place[v] >= place[w])
        for place in permutations(range(graph.vertex_count))
    )


def verify_feedback_arcs(run, _order, seconds):
    peer, result = as_networkx(run.graph), run.result
    cut = set(map(tuple, result["edges"]))
    arcs = [arc for arc in peer.edges(data="weight") if arc[:2] in cut]
    assert Counter(map(tuple, result["edges"])) == Counter(arc[:2] for arc in arcs)
    assert result["weight"] == sum(weight for *_, weight in arcs)
    assert nx.is_directed_acyclic_graph(nx.DiGraph(arc for arc in peer.edges() if arc not in cut))
    for edge, cycle in zip(result["edges"], result["cycles"], strict=True):
        assert (cycle[:2], cycle[-1]) == (edge, edge[0])
        assert all(peer.has_edge(*arc) and arc not in cut for arc in pairwise(cycle[1:]))
    assert result["lower_bound"] <= lightest_cut(run.graph) <= result["weight"]
    assert result["optimal"] == (result["lower_bound"] == result["weight"])
    assert result["optimal"] or seconds == 0 or run.graph.weights.greatest > 2**30


def verify_dependents(run, _order, source):
    peer, result = as_networkx(run.graph), run.result
    sources = {label for label in source if label is not None}
    assert result["distance"] == nx.multi_source_dijkstra_path_length(
        peer.reverse(), sources, weight=lambda *_: 1
    )
    for vertex, after in result["next"].items():
        assert (after is None) == (vertex in sources)
        assert after is None or peer.has_edge(vertex, after)
        assert after is None or result["distance"][vertex] == result["distance"][after] + 1


def verify_paths(run, _order, source, target, limit, length):
    peer, result = as_networkx(run.graph), run.result
    assert length == "weights" or not run.graph.weighted
    simple = nx.DiGraph(peer) if run.graph.directed else nx.Graph(peer)
    every = {tuple(path): length_of(peer, path) for path in nx.all_simple_paths(simple, source, target)}
    lengths, listed = sorted(every.values()), list(map(tuple, result["paths"]))
    assert len(set(listed)) == len(listed)
    assert [every[path] for path in listed] == result["lengths"] == lengths[:limit]
    assert result["shortest_count"] == lengths.count(min(lengths, default=None))


def verify_dominators(run, _order, source):
    peer, result = nx.DiGraph(as_networkx(run.graph)), run.result
    assert result["dominator"] == nx.immediate_dominators(peer, source) | {source: None}
    for vertex, retained in result["retained"].items():
        rest = peer.subgraph(set(peer) - {vertex})
        still = len(nx.descendants(rest, source)) + 1 if vertex != source else 0
        assert retained == len(result["dominator"]) - still


CONTRACTS = {
    "cycles": Contract(verify_cycles, DIGRAPHS, lambda _: {"limit": LIMITS}),
    "feedback-arcs": Contract(
        verify_feedback_arcs,
        graphs(directed=True, most_vertices=6, most_edges=20, weights=WEIGHTS | st.just(1) | HUGE),
        lambda _: {"seconds": st.sampled_from([0, 600])},
        examples=(("a -> b 0\na -> d 2\nb -> d 0\nd -> a 2\nd -> c 1", {"seconds": 0}),),
    ),
    "dependents": Contract(
        verify_dependents,
        graphs(directed=True, least_vertices=1),
        lambda graph: {"source": sources_of(graph)},
    ),
    "paths": Contract(
        verify_paths,
        graphs(least_vertices=1, most_vertices=6) | graphs(least_vertices=1, most_vertices=6, weights=HUGE),
        lambda graph: vertices("source", "target")(graph) | {"limit": LIMITS},
    ),
    "dominators": Contract(
        verify_dominators, graphs(directed=True, least_vertices=1, most_vertices=10), vertices("source")
    ),
}
