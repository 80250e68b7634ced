"""Problems that are reduced to flow, held to brute force or to a proof of optimality."""

from collections import Counter
from dataclasses import replace
from fractions import Fraction
from itertools import combinations, pairwise, permutations

import networkx as nx
import numpy as np
from hypothesis import strategies as st

from tests.algorithms.contracts import Contract
from tests.algorithms.contracts.flows import (
    HUGE,
    SIZES,
    Problem,
    assert_tables_hold_the_flow,
    column,
    exact,
    networks,
)
from tests.algorithms.contracts.mincost import (
    TOO_NARROW,
    cost_of,
    has_negative_cycle,
    residual_arcs,
    with_supplies,
)
from tests.algorithms.postman_peer import STREETS, UNDIRECTED, verify_undirected_postman
from tests.runs import with_attributes
from tests.strategies import as_networkx, graphs
from tui_graph.graph.amounts import Amounts

UNLIMITED = float("inf")


def verify_feasible(run, order):
    problem, result = Problem(run.graph.given), run.result
    assert result["feasible"] is (result["flow"] is not None)
    if result["feasible"]:
        problem.check_flow(result["flow"])
        assert_tables_hold_the_flow(run)
    else:
        problem.check_infeasible(run)


def bipartite_graphs(weights):
    """Edges join odd vertices to even ones."""
    some = graphs(most_edges=18, weights=weights)
    return some.map(lambda graph: graph.with_edges((graph.tails + graph.heads) % 2 == 1))


def assert_is_matching(problem, edges):
    assert len({end for edge in edges for end in edge}) == 2 * len(edges)
    assert all(tuple(edge) in problem.ends for edge in edges)


def verify_matching(run, order):
    problem, result = Problem(run.graph.given), run.result
    assert_is_matching(problem, result["edges"])
    assert result["size"] == len(result["edges"]) == len(result["cover"])
    assert all(set(edge) & set(result["cover"]) for edge in problem.ends)


def verify_assignment(run, order):
    problem, result = Problem(run.graph.given), run.result
    assert_is_matching(problem, result["edges"])
    matchings = [(frozenset(), 0)]
    for edge, cost in zip(problem.ends, problem.most, strict=True):
        matchings += [(used | set(edge), paid + cost) for used, paid in matchings if used.isdisjoint(edge)]
    best = min((-len(used) // 2, paid) for used, paid in matchings)
    assert (-len(result["edges"]), Fraction(result["cost"])) == best


@st.composite
def markets(draw):
    graph = draw(graphs(directed=True, least_vertices=1, most_vertices=5, weights=SIZES | HUGE))
    supply = column(draw, SIZES | st.integers(-3, 0), graph.vertex_count)
    return replace(graph, vertex_columns={"supply": supply})


def verify_transportation(run, order):
    problem, result = Problem(run.graph.given), run.result
    if result["flow"] is None:
        assert not any(v in result["cut"] and w not in result["cut"] for v, w in problem.ends)
        assert sum(amount for v, amount in problem.supply.items() if v not in result["cut"]) < 0
        return
    costs, count = problem.most, len(problem.ends)
    problem.most, problem.sources = [UNLIMITED] * count, {v for v in problem.labels if problem.supply[v] > 0}
    sent = problem.check_flow(result["flow"])
    assert all(sent[v] <= problem.supply[v] for v in problem.sources)
    arcs = residual_arcs(problem.ends, result["flow"], problem.least, problem.most, costs)
    arcs += [(v, "unused", 0) for v in problem.sources]
    arcs += [("unused", v, 0) for v in problem.sources if sent[v] < problem.supply[v]]
    assert not has_negative_cycle(arcs)
    assert Fraction(result["cost"]) == cost_of(result["flow"], costs)


def verify_postman(run, order):
    if not run.graph.directed:
        verify_undirected_postman(run)
        return
    graph, result = run.graph.given, run.result
    problem, peer = Problem(graph), as_networkx(graph)
    peer.remove_nodes_from(list(nx.isolates(peer)))
    if len(peer) and not nx.is_strongly_connected(peer):
        assert (result["cost"], result["path"]) == (None, None)
        assert not any(v in result["cut"] and w not in result["cut"] for v, w in problem.ends)
        assert set() < set(result["cut"]) < set(peer)
        return
    walk, costs = result["path"] or [], exact(graph.weights, graph.edge_count)
    times = run.trace.tracks["flow"].filled(len(run.trace) - 1)[1][: graph.edge_count].tolist()
    assert walk[:1] == walk[-1:]
    assert min(times, default=1) >= 1
    assert Counter(pairwise(walk)) == Counter(
        e for e, n in zip(problem.ends, times, strict=True) for _ in range(n)
    )
    assert Fraction(result["cost"]) == cost_of(times, costs)
    bounds = [1] * len(times), [UNLIMITED] * len(times)
    assert not has_negative_cycle(residual_arcs(problem.ends, times, *bounds, costs))


@st.composite
def with_pair(draw, graph):
    """The pair travels as the graph's own source and target, for `pair_of` to find."""
    graph = draw(graph)
    pairs = list(permutations(graph.labels, 2))
    pair = draw(st.none() | st.sampled_from(pairs or [None])) or ()
    return replace(graph, terminals={name: (v,) for name, v in zip(("source", "target"), pair, strict=False)})


def pair_of(graph):
    return {name: st.just(graph.terminals.get(name, [None])[0]) for name in ("source", "target")}


def assert_are_disjoint_paths(graph, result, source, target):
    key = tuple if graph.directed else frozenset
    assert [(path[0], path[-1]) for path in result["paths"]] == [(source, target)] * result["value"]
    used = Counter(key(step) for path in result["paths"] for step in pairwise(path))
    assert used <= Counter(map(key, Problem(graph).ends))


def verify_edge_connectivity(run, order, source, target):
    graph, result = run.graph.given, run.result
    problem, labels = Problem(replace(graph, written_weights=None)), list(graph.labels)
    sides = [side for size in range(1, len(labels)) for side in combinations(labels, size)]
    sides = [side for side in sides if not source or (source in side and target not in side)]
    assert result["value"] == len(result["cut_edges"]) == min(map(problem.room_out_of, sides), default=0)
    peer = as_networkx(graph)
    peer.remove_edges_from(map(tuple, result["cut_edges"]))
    assert not sides or is_parted(peer, source, target)
    if source:
        assert_are_disjoint_paths(graph, result, source, target)


def is_parted(peer, source, target):
    return not all(
        nx.has_path(peer, *pair) for pair in ([(source, target)] if source else permutations(peer, 2))
    )


def verify_vertex_connectivity(run, order, source, target):
    graph, result = run.graph.given, run.result
    peer = as_networkx(graph)
    direct = peer.number_of_edges(source, target) if source else 0
    peer.remove_edges_from([(source, target)] * direct)
    others = set(peer) - {source, target}
    cuts = (cut for size in range(len(others) + 1) for cut in combinations(others, size))
    cut = next((cut for cut in cuts if is_parted(peer.subgraph(set(peer) - set(cut)), source, target)), None)
    assert result["value"] == (max(0, len(peer) - 1) if cut is None else len(cut) + direct)
    if cut is not None:
        assert len(result["cut_vertices"]) == len(cut)
        assert is_parted(peer.subgraph(set(peer) - set(result["cut_vertices"])), source, target)
    if source:
        assert_are_disjoint_paths(graph, result, source, target)
        assert max(Counter(v for path in result["paths"] for v in path[1:-1]).values(), default=1) == 1


def on_a_ring(graph):
    """With a cycle through all the vertices, so that it is strongly connected."""
    ring = np.column_stack((np.arange(graph.vertex_count), np.roll(np.arange(graph.vertex_count), 1)))
    weights = graph.weights.numbers() + [1] * graph.vertex_count
    return replace(graph, ends=np.vstack((graph.ends, ring)), written_weights=Amounts.of(weights))


ROADS = graphs(directed=True, most_vertices=6, most_edges=10, weights=SIZES | HUGE)
DENSE = graphs(most_vertices=6, most_edges=20)
PAIRED = with_pair(DENSE | DENSE.map(on_a_ring))

TOO_LITTLE = (with_attributes("a b 3\n", supply=[1, -5]), {})
NO_WAY_BACK = ("% directed\na b\n", {})
APART = ("% directed\na a\nb b\n", {})
WHOLE_GRAPH = ("% undirected\na b\nb c\nc d\n", {})

CONTRACTS = {
    "feasible-flow": Contract(
        verify_feasible, with_supplies(networks(directed=True)), examples=(TOO_NARROW,)
    ),
    "bipartite-matching": Contract(verify_matching, bipartite_graphs(SIZES)),
    "assignment": Contract(verify_assignment, bipartite_graphs(SIZES | HUGE | st.integers(-3, 0))),
    "transportation": Contract(verify_transportation, markets(), examples=(TOO_LITTLE,)),
    "postman": Contract(
        verify_postman, ROADS | ROADS.map(on_a_ring) | STREETS, examples=(NO_WAY_BACK, APART, *UNDIRECTED)
    ),
    "edge-connectivity": Contract(verify_edge_connectivity, PAIRED, pair_of, (WHOLE_GRAPH,)),
    "vertex-connectivity": Contract(verify_vertex_connectivity, PAIRED, pair_of, (WHOLE_GRAPH,)),
}
