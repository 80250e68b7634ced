"""Each judge accepts just the answers that brute force does, among all that could be given."""

from itertools import combinations, pairwise, permutations, product

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import tui_graph
from tests.checking.answers.brute_force import subsets
from tui_graph.algorithms.catalogue import ALGORITHMS, all_names, find_algorithm, is_algorithm
from tui_graph.base.errors import UsageError
from tui_graph.checking.judges import connectivity, cycles, flows, shortest_paths, spanning_trees, walks
from tui_graph.checking.judges.instance import Instance
from tui_graph.checking.judges.problems import PROBLEMS, is_problem, problem_named
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels

quick = settings(max_examples=40)


@st.composite
def small(draw, directed=None, least_weight=0, least_vertices=1):
    count = draw(st.integers(least_vertices, 4))
    vertex = st.integers(0, count - 1)
    rows = draw(st.lists(st.tuples(vertex, vertex, st.integers(least_weight, 3)), max_size=5))
    directed = draw(st.booleans()) if directed is None else directed
    ends, weights = np.array([row[:2] for row in rows], int), Amounts.of(row[2] for row in rows)
    return Graph(Labels(np.arange(count)), ends, directed, weights)


def edges_of(graph):
    return [
        (v, w, weight) for (v, w), weight in zip(graph.ends.tolist(), graph.weights.numbers(), strict=True)
    ]


def peer(graph, kept=None, directed=None):
    copy = (nx.MultiDiGraph if (graph.directed if directed is None else directed) else nx.MultiGraph)()
    copy.add_nodes_from(range(graph.vertex_count))
    copy.add_weighted_edges_from(row for at, row in enumerate(edges_of(graph)) if kept is None or at in kept)
    return copy


def all_trails(graph, *, reusing=False, longest=None):
    """Each walk as its vertices and its edges."""
    arcs = [(v, w, edge) for edge, (v, w, _) in enumerate(edges_of(graph))]
    arcs += [(w, v, edge) for v, w, edge in arcs if not graph.directed and v != w]
    found = [((v,), ()) for v in range(graph.vertex_count)]
    for vertices, used in found:
        if len(used) < (longest or graph.edge_count):
            found += [
                ((*vertices, w), (*used, e))
                for v, w, e in arcs
                if v == vertices[-1] and (reusing or e not in used)
            ]
    return found


def all_cycles(graph, **how):
    return [
        (w, used)
        for w, used in all_trails(graph, **how)
        if used and w[0] == w[-1] and len(set(w)) == len(used)
    ]


def sequences(graph, longest):
    return [
        walk for size in range(1, longest + 1) for walk in product(range(graph.vertex_count), repeat=size)
    ]


def accepted(judge, instance, claims, **options):
    right = set()
    for claim in claims:
        if fault := judge(instance, claim, **options):
            assert fault.why.endswith(".")
            assert ". " not in fault.why
            assert all(0 <= edge < instance.graph.edge_count for edge in fault.witness.edges)
        else:
            right.add(claim)
    return right


def weight(graph, edges):
    return sum(graph.weights[edge] for edge in edges)


@quick
@given(small(least_weight=-1))
def test_distances_and_paths(graph):
    target, lengths = graph.vertex_count - 1, {}
    instance = Instance(graph, (0,), target)
    from_source = [
        (walk, weight(graph, used))
        for walk, used in all_trails(graph, reusing=True, longest=3)
        if not walk[0]
    ]
    for walk, length in from_source:
        lengths[walk[-1]] = min(length, lengths.get(walk[-1], length))
    is_unbounded = any(
        weight(graph, used) < 0 and w[0] in lengths for w, used in all_cycles(graph, reusing=True, longest=4)
    )
    assert accepted(cycles.judge_has_negative_cycle, instance, [True, False]) == {is_unbounded}

    def one(instance, value):
        return shortest_paths.judge_distances(instance, {target: value})

    assert accepted(one, instance, [None, *range(-4, 10)]) == (
        set() if is_unbounded else {lengths.get(target)}
    )
    shortest = {walk for walk, length in from_source if (walk[-1], length) == (target, lengths.get(target))}
    found = accepted(shortest_paths.judge_shortest_path, instance, [None, *sequences(graph, 4)])
    assert found == (set() if is_unbounded else shortest or {None})


@quick
@given(small(), st.data())
def test_all_distances(graph, data):
    lengths, vertices = dict(nx.all_pairs_dijkstra_path_length(peer(graph))), range(graph.vertex_count)
    rows = [[lengths[v].get(w) for w in vertices] for v in vertices]
    assert shortest_paths.judge_all_distances(Instance(graph), rows) is None
    v, w = data.draw(st.tuples(*[st.sampled_from(vertices)] * 2))
    rows[v][w] = data.draw(st.sampled_from([None, 0, 1, 7]).filter(lambda value: value != rows[v][w]))
    assert f"for {v} to {w}" in shortest_paths.judge_all_distances(Instance(graph), rows).why


@quick
@given(small(least_weight=-2))
def test_cycles(graph):
    instance, claims = Instance(graph), [None, *sequences(graph, 5)]
    every = {walk for walk, _ in all_cycles(graph)}
    assert accepted(cycles.judge_cycle, instance, claims) == (every or {None})
    assert accepted(cycles.judge_has_cycle, instance, [True, False]) == {bool(every)}
    negative = {walk for walk, used in all_cycles(graph, reusing=True, longest=4) if weight(graph, used) < 0}
    assert accepted(cycles.judge_negative_cycle, instance, claims) == (negative or {None})
    assert accepted(cycles.judge_has_negative_cycle, instance, [True, False]) == {bool(negative)}


@quick
@given(small(directed=True))
def test_topological_orders(graph):
    orders = permutations(range(graph.vertex_count))
    right = {order for order in orders if all(order.index(v) < order.index(w) for v, w, _ in edges_of(graph))}
    claims = [None, *sequences(graph, 4)]
    assert accepted(cycles.judge_topological_order, Instance(graph), claims) == (right or {None})


@quick
@given(small(directed=False))
def test_two_sides(graph):
    instance, colourings = Instance(graph), list(product("abc", repeat=graph.vertex_count))
    right = {c for c in colourings if len(set(c)) < 3 and all(c[v] != c[w] for v, w, _ in edges_of(graph))}
    assert accepted(cycles.judge_sides, instance, [None, *colourings]) == (right or {None})
    assert accepted(cycles.judge_is_bipartite, instance, [True, False]) == {bool(right)}
    odd = {walk for walk, used in all_cycles(graph) if len(used) % 2}
    assert accepted(cycles.judge_odd_cycle, instance, [None, *sequences(graph, 4)]) == (odd or {None})


@quick
@given(small(), st.booleans(), st.sampled_from([(), (0,)]))
def test_euler_paths(graph, closed, sources):
    trails = [walk for walk, _ in all_trails(graph) if not sources or walk[0] == 0]
    right = {walk for walk in trails if len(walk) > graph.edge_count and (walk[0] == walk[-1] or not closed)}
    claims = [None, *trails, *sequences(graph, 3)]
    assert accepted(walks.judge_euler_path, Instance(graph, sources), claims, closed=closed) == (
        right or {None}
    )


@quick
@given(small(), st.booleans())
def test_components(graph, strong):
    parts = list(
        nx.strongly_connected_components(nx.MultiDiGraph(peer(graph, directed=graph.directed and strong)))
    )
    instance, namings = Instance(graph), list(product(range(3), repeat=graph.vertex_count))
    assert accepted(connectivity.judge_component_count, instance, range(6), strong=strong) == {len(parts)}
    pairs = list(combinations(range(graph.vertex_count), 2))
    right = {
        c for c in namings if all((c[v] == c[w]) == any({v, w} <= part for part in parts) for v, w in pairs)
    }
    assert accepted(connectivity.judge_components, instance, namings, strong=strong) == right


@quick
@given(small())
def test_bridges_and_articulation_points(graph):
    instance, whole, edges = Instance(graph), peer(graph, directed=False), range(graph.edge_count)
    count = nx.number_connected_components
    cut = [e for e in edges if count(peer(graph, set(edges) - {e}, directed=False)) > count(whole)]
    bridges = tuple(sorted(tuple(sorted(graph.ends[edge].tolist())) for edge in cut))
    pairs = sorted({(0, graph.vertex_count - 1), *(tuple(sorted(ends)) for ends in graph.ends.tolist())})
    assert accepted(connectivity.judge_bridges, instance, [*subsets(pairs), bridges + bridges[:1]]) == {
        bridges
    }
    assert accepted(connectivity.judge_bridge_count, instance, range(5)) == {len(bridges)}
    points = tuple(v for v in whole if count(whole.subgraph(set(whole) - {v})) > count(whole))
    assert accepted(connectivity.judge_articulation_points, instance, subsets(list(whole))) == {points}
    assert accepted(connectivity.judge_articulation_count, instance, range(5)) == {len(points)}


@quick
@given(small(directed=False, least_weight=-1), st.booleans())
def test_spanning_trees(graph, connected):
    instance, choices = Instance(graph), subsets(range(graph.edge_count))
    pieces = 1 if connected else nx.number_connected_components(peer(graph))
    forests = [c for c in choices if len(c) == graph.vertex_count - pieces and nx.is_forest(peer(graph, c))]
    least = min((weight(graph, forest) for forest in forests), default=None)
    right = {forest for forest in forests if weight(graph, forest) == least}
    assert accepted(spanning_trees.judge_tree_edges, instance, choices, connected=connected) == right
    assert accepted(
        spanning_trees.judge_tree_weight, instance, [None, *range(-4, 10)], connected=connected
    ) == {least}
    for forest in right:
        assert not spanning_trees.judge_tree(instance, [tuple(graph.ends[e].tolist()[::-1]) for e in forest])


@quick
@given(small(least_vertices=2))
def test_flows_and_cuts(graph):
    target, rows = graph.vertex_count - 1, edges_of(graph)
    instance, sides = Instance(graph, (0,), target), subsets(range(graph.vertex_count))

    def capacity(side):
        return sum(c for v, w, c in rows if (v in side) != (w in side) and (v in side or not graph.directed))

    def gain(flow, vertex):
        return sum(
            amount * ((w == vertex) - (v == vertex)) for (v, w, _), amount in zip(rows, flow, strict=True)
        )

    cuts = {side: capacity(side) for side in sides if 0 in side and target not in side}
    most = min(cuts.values())
    assert accepted(flows.judge_flow_value, instance, range(-1, 16)) == {most}
    assert accepted(flows.judge_cut, instance, sides) == {side for side in cuts if cuts[side] == most}
    claims = list(product(*({-1, 0, 1, c} for _, _, c in rows)))
    right = {
        flow
        for flow in claims
        if all(-c * (not graph.directed) <= amount <= c for (_, _, c), amount in zip(rows, flow, strict=True))
        and [gain(flow, v) for v in range(target + 1)] == [-most, *[0] * (target - 1), most]
    }
    assert accepted(flows.judge_flow, instance, claims) == right


def test_the_sentence_names_the_witness():
    graph = tui_graph.load(b"s a 2\na c 3\nc t 2.5\ns t 8\n")
    s, t = graph.labels.find("s"), graph.labels.find("t")
    fault = shortest_paths.judge_distances(Instance(graph, (s,)), {s: 0, t: 8})
    assert fault.why == "You have 8 for t, but s → a → c → t has length 7.5."
    assert (fault.vertex, fault.witness.edges.tolist()) == (t, [0, 1, 2])


def test_a_heavy_edge_is_shown_the_lighter_one_across_its_cut():
    graph = tui_graph.load(b"a b 1\nb c 5\na c 2\n", directed=False)
    fault = spanning_trees.judge_tree(Instance(graph), list(pairwise(range(3))))
    assert fault.why == "You have b-c, of weight 5, but a-c joins the same two parts for 2."


def test_a_problem_is_found_by_its_name():
    assert (len(PROBLEMS), problem_named("mst").directed) == (13, False)
    with pytest.raises(ValueError, match="Did you mean distances"):
        problem_named("distance")


def test_any_name_of_an_algorithm_stands_for_the_problem_that_it_solves():
    assert [problem_named(name) for name in PROBLEMS] == list(PROBLEMS.values())
    solved = {name: problem_named(name).name for name in all_names() if is_problem(name)}
    assert all(solved.get(name) == solved.get(find_algorithm(name).name) for name in all_names())
    assert all(solved[problem.algorithm] == problem.name for problem in PROBLEMS.values())
    for starts, problem in [
        ("topo-", "topological-order"),
        ("scc-", "strong-components"),
        (("mst-prim", "mst-boruvka"), "mst"),
        (("maxflow-", "preflow-"), "max-flow"),
        ("bellman-ford", "distances"),
        (("johnson", "all-pairs-dijkstra"), "all-distances"),
    ]:
        assert {solved[name] for name in ALGORITHMS if name.startswith(starts)} == {problem}
    assert problem_named("Topological_Sort").name == "topological-order"
    assert not {"bfs", "dag-shortest", "astar", "mst-euclidean"} & solved.keys()


def test_a_problems_name_leads_to_an_algorithm_that_solves_it():
    for problem in (problem for problem in PROBLEMS.values() if problem.name not in ALGORITHMS):
        if is_algorithm(problem.name):
            assert find_algorithm(problem.name).name == problem.algorithm
        else:
            with pytest.raises(UsageError, match=f"Did you mean {problem.algorithm}[?]"):
                find_algorithm(problem.name)
