from decimal import Decimal
from fractions import Fraction
from itertools import pairwise
from math import inf

import networkx as nx
from hypothesis import strategies as st

from tests.algorithms.contracts import Contract, final_tables, sources_and_any_target, sources_of, vertex_of
from tests.algorithms.contracts.basic_searches import HUGE, assert_is_cycle, assert_is_walk
from tests.runs import with_attributes
from tests.strategies import WEIGHTS, graph_of, graphs
from tui_graph.graph.amounts import Amounts

# Tenths that cancel, and integers whose sums fit 64 bits only just, or not at all.
SIGNED = st.integers(-2, 6) | st.sampled_from([Decimal("0.1"), Decimal("0.2"), Decimal("-0.3")])
HUGE_SIGNED = st.sampled_from([-1, 0, 2**57, -(2**57), 2**60, -(2**60)]) | HUGE | st.just(-(10**30))
COORDINATES = st.integers(-3, 3) | st.sampled_from([Decimal("0.5"), Decimal("0.01")])


def signed_graphs(**options):
    return st.one_of(graphs(weights=weights, **options) for weights in (WEIGHTS, SIGNED, HUGE_SIGNED))


@st.composite
def without_cycles(draw, strategy):
    graph = draw(strategy)
    rank = draw(st.permutations(range(graph.vertex_count)))
    ends = [sorted(pair, key=rank.__getitem__) for pair in graph.ends.tolist()]
    dag = graph_of(graph.vertex_count, ends, graph.weights.numbers())
    return dag.with_edges(dag.tails != dag.heads)


@st.composite
def with_columns(draw, strategy, names, numbers):
    graph = draw(strategy)
    for name in names:
        graph.vertex_columns[name] = Amounts.of([draw(numbers) for _ in range(graph.vertex_count)])
    return graph


def exact(numbers):
    """Sums of Decimals are rounded to 28 digits, and those of Fractions never."""
    return {key: Fraction(number) for key, number in numbers.items()}


def lightest_arcs(graph, sign=1):
    """A simple digraph. With the sign -1 its weights are negated, so that its shortest paths are longest."""
    peer = nx.DiGraph()
    peer.add_nodes_from(graph.labels)
    weights = (sign * Fraction(weight) for weight in graph.weights.numbers())
    for weight, (v, w) in sorted(zip(weights, graph.ends.astype(str).tolist(), strict=True), reverse=True):
        peer.add_edges_from([(v, w), (w, v)][: 2 - graph.directed], weight=weight)
    return peer


def length_in(peer, path):
    return sum(peer[v][w]["weight"] for v, w in pairwise(path))


def distances_from(peer, sources):
    """None, if they reach a negative cycle."""
    rooted = peer.copy()
    rooted.add_node("root")
    rooted.add_edges_from((("root", source) for source in sources), weight=0)
    try:
        distances = nx.single_source_bellman_ford_path_length(rooted, "root")
    except nx.NetworkXUnbounded:
        return None
    return {v: distance for v, distance in distances.items() if v != "root"}


def assert_is_negative_cycle(peer, cycle):
    assert cycle[0] == cycle[-1]
    assert len(set(cycle)) == len(cycle) - 1
    assert length_in(peer, cycle) < 0


def assert_is_shortest_path(peer, path, sources, target, distances):
    if target not in distances:
        assert path is None
    else:
        assert (path[0] in sources, path[-1], length_in(peer, path)) == (True, target, distances[target])


def shortest_tree(run, order, source, target):
    peer, result, tables = lightest_arcs(run.graph), run.result, final_tables(run)
    distances = distances_from(peer, source)
    if distances is None:
        assert_is_negative_cycle(peer, result["negative_cycle"])
        assert any(nx.has_path(peer, v, result["negative_cycle"][0]) for v in source)
        assert [result[key] for key in ("distance", "parent", "path")] == [None] * 3
        return
    assert result.get("negative_cycle") is None
    assert exact(result["distance"]) == distances
    assert (result["distance"], result["parent"]) == (tables["dist"], tables["parent"])
    for w, v in result["parent"].items():
        assert distances[w] == (0 if v is None else distances[v] + peer[v][w]["weight"])
    assert_is_shortest_path(peer, result["path"], source, target, distances)


def bellman_ford(run, order, source, target, passes):
    shortest_tree(run, order, source, target)
    assert ("after_pass" in run.result) == (passes == "all-edges")
    if passes == "all-edges":
        assert list(map(exact, run.result["after_pass"])) == list(after_each_pass(run.graph, source))


def after_each_pass(graph, sources):
    dist = dict.fromkeys(sources, 0)
    for _ in range(graph.vertex_count - 1):
        before = dict(dist)
        for (a, b), weight in zip(graph.ends.astype(str).tolist(), graph.weights.numbers(), strict=True):
            for v, w in [(a, b), (b, a)][: 1 if graph.directed or a == b else 2]:
                if v in dist and dist[v] + Fraction(weight) < dist.get(w, inf):
                    dist[w] = dist[v] + Fraction(weight)
        if dist != before:
            yield dict(dist)


def assert_is_appraised(run, peer, target):
    """Gives the true distances to the target."""
    result, left = run.result, distances_from(peer.reverse(), [target])
    if "h" not in run.graph.vertex_columns:
        assert list(result) == ["path", "length"]
        return left
    h = exact(dict(zip(run.graph.labels, run.graph.vertex_columns["h"].numbers(), strict=True)))
    assert exact(final_tables(run)["rest"]).items() <= h.items()
    too_high = [v for v in left if h[v] > left[v]]
    too_steep = [[v, w] for v, w, weight in peer.edges(data="weight") if h[v] > weight + h[w]]
    assert (result["admissible"], result["consistent"]) == (not too_high, not too_steep)
    assert result["overestimated"] in (too_high or [None])
    assert result["inconsistent_edge"] in (too_steep or [None])
    return left


def assert_is_some_path(peer, result, sources, target):
    path = result["path"]
    assert (path is not None) == (target in distances_from(peer, sources)) == (result["length"] is not None)
    if path:
        assert (path[0] in sources, path[-1], len(set(path))) == (True, target, len(path))
        assert length_in(peer, path) == Fraction(result["length"])


def astar(run, order, source, target):
    peer, result, tables = lightest_arcs(run.graph), run.result, final_tables(run)
    distances, left = distances_from(peer, source), assert_is_appraised(run, peer, target)
    assert_is_some_path(peer, result, source, target)
    if result.get("admissible", True):
        assert_is_shortest_path(peer, result["path"], source, target, distances)
        assert result["length"] == distances.get(target) == tables["dist"].get(target)
        assert all(rest <= left.get(v, rest) for v, rest in tables["rest"].items())
    if result.get("consistent", True):
        settled = [line.split()[1] for line in run.trace.lines() if line.startswith("settle")]
        assert len(set(settled)) == len(settled)


def greedy_best_first(run, order, source, target):
    peer, tables = lightest_arcs(run.graph), final_tables(run)
    assert_is_appraised(run, peer, target)
    assert_is_some_path(peer, run.result, source, target)
    parent, waiting = dict.fromkeys(source), set(source)
    while waiting and (v := min(waiting, key=lambda v: (tables["rest"][v], int(v)))) != target:
        new = dict.fromkeys(set(peer[v]) - set(parent), v)
        parent, waiting = parent | new, waiting - {v} | set(new)
    assert tables["parent"] == parent


def dijkstra_bidirectional(run, order, source, target):
    peer = lightest_arcs(run.graph)
    assert_is_some_path(peer, run.result, source, target)
    assert_is_shortest_path(peer, run.result["path"], source, target, distances_from(peer, source))


def negative_cycle(run, order):
    peer, cycle = lightest_arcs(run.graph), run.result["negative_cycle"]
    if cycle is None:
        assert exact(final_tables(run)["dist"]) == distances_from(peer, peer)
        return
    assert_is_negative_cycle(peer, cycle)
    assert all(final_tables(run)["parent"][w] == v for v, w in pairwise(cycle))
    if run.graph.directed:
        assert_is_cycle(run.graph, cycle)


def dag_longest(run, order, source):
    peer, result = lightest_arcs(run.graph, -1), run.result
    distances = distances_from(peer, source or peer)
    assert exact(result["distance"]) == {v: -distance for v, distance in distances.items()}
    assert result["distance"] == final_tables(run)["dist"]
    assert result["length"] == max(result["distance"].values())
    assert_is_walk(run.graph, result["path"])
    assert length_in(peer, result["path"]) == min(distances.values())
    assert result["path"][0] in (source or peer)


_DAGS = without_cycles(signed_graphs(least_vertices=1))

_WITH_ESTIMATES = st.one_of(
    with_columns(graphs(least_vertices=1), "xy", COORDINATES),
    with_columns(graphs(least_vertices=1, weights=WEIGHTS | HUGE), "xy", COORDINATES | HUGE),
    with_columns(graphs(least_vertices=1), "h", st.integers(0, 9) | st.just(Decimal("0.125"))),
    with_columns(graphs(least_vertices=1, weights=WEIGHTS | HUGE), "h", WEIGHTS | HUGE),
)


def _ends(graph):
    return {"source": sources_of(graph), "target": vertex_of(graph)}


CONTRACTS = {
    "astar": Contract(astar, _WITH_ESTIMATES, _ends),
    "greedy-best-first": Contract(
        greedy_best_first,
        _WITH_ESTIMATES,
        _ends,
        examples=((with_attributes("a b 2\na b 1\n", h=[1, 0]), {}),),
    ),
    "dijkstra-bidirectional": Contract(
        dijkstra_bidirectional, graphs(least_vertices=1) | graphs(least_vertices=1, weights=HUGE), _ends
    ),
    "bellman-ford": Contract(
        bellman_ford,
        signed_graphs(least_vertices=1),
        sources_and_any_target,
        examples=tuple(("a b 1\nb a -2\n", {"passes": word}) for word in ("queue", "all-edges")),
    ),
    "negative-cycle": Contract(negative_cycle, signed_graphs(), examples=(("a b -1\n", {}),)),
    "dag-shortest": Contract(shortest_tree, _DAGS, sources_and_any_target),
    "dag-longest": Contract(dag_longest, _DAGS, lambda graph: {"source": st.none() | sources_of(graph)}),
}
