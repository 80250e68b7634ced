from itertools import combinations, pairwise, permutations

import networkx as nx
from hypothesis import strategies as st

from tests.algorithms.contracts import Contract, vertices
from tests.algorithms.contracts.basic_searches import HUGE
from tests.runs import path_of
from tests.strategies import WEIGHTS, as_networkx, graph_of, graphs

SECONDS = {"seconds": st.sampled_from([600, 600, 600, 0])}
ANY_WEIGHTS = WEIGHTS | st.integers(-9, 30)


@st.composite
def dense_graphs(draw, most_vertices, weights=WEIGHTS):
    """Most pairs are joined, so that the searches have to branch."""
    count, chance = draw(st.integers(2, most_vertices)), draw(st.randoms(use_true_random=True))
    directed, share = draw(st.booleans()), draw(st.sampled_from([0.4, 0.7, 1]))
    pairs = (permutations if directed else combinations)(range(count), 2)
    ends = [pair for pair in pairs if chance.random() < share]
    some = [draw(weights) for _ in range(6)]
    return graph_of(count, ends, chance.choices(some, k=len(ends)), directed=directed)


def without_loops(graph):
    return graph.with_edges(graph.tails != graph.heads)


def simple(graph):
    return nx.Graph(as_networkx(without_loops(graph)))


def clique_number(peer):
    return max(map(len, nx.find_cliques(peer)), default=0)


def can_colour(peer, count, given=()):
    order = list(peer)
    if len(given) == len(order):
        return True
    barred = {colour for v, colour in zip(order, given, strict=False) if peer.has_edge(v, order[len(given)])}
    colours = set(range(min(count, max(given, default=-1) + 2))) - barred
    return any(can_colour(peer, count, (*given, colour)) for colour in colours)


def chromatic_number(peer):
    return next(count for count in range(len(peer) + 1) if can_colour(peer, count))


def length_of(graph, walk, pick):
    """None unless it follows edges."""
    return lengths_of(graph, [walk], pick).get(tuple(walk))


def lengths_of(graph, walks, pick):
    peer = as_networkx(graph)
    weights = {(v, w): pick(edge["weight"] for edge in peer[v][w].values()) for v in peer for w in peer[v]}
    return {
        tuple(walk): sum(map(weights.get, pairwise(walk)))
        for walk in walks
        if all(pair in weights for pair in pairwise(walk))
    }


def all_tours(graph):
    """With their lengths, from the first vertex."""
    first, *others = list(graph.labels)
    return (
        lengths_of(graph, ((first, *rest, first) for rest in permutations(others)), min)
        if others
        else {(first,): 0}
    )


def all_paths(graph, source, target):
    peer = as_networkx(graph)
    paths = nx.all_simple_paths(nx.DiGraph(peer), source, target)
    return lengths_of(graph, paths, max)


def holds_to(result, key, best, *, must_prove):
    assert result["optimal"] or not must_prove
    assert result[key] == best or not result["optimal"]


def verify_colouring(run, _order, method, seconds):
    peer, result = simple(run.graph), run.result
    colour = result["colour"]
    assert list(colour) == list(peer)
    assert all(colour[v] != colour[w] for v, w in peer.edges)
    assert set(colour.values()) == set(range(1, result["colours"] + 1))
    holds_to(result, "colours", chromatic_number(peer), must_prove=method == "exact" and seconds)
    if method == "greedy":
        assert colour == {v: c + 1 for v, c in nx.greedy_color(peer, lambda *_: list(peer)).items()}


def verify_set(run, _order, seconds):
    name, peer, result = run.algorithm.name, simple(run.graph), run.result
    chosen = set(result["vertices"])
    assert len(chosen) == len(result["vertices"]) == result["size"]
    fitting = peer if name == "clique" else nx.complement(peer)
    together, best = chosen, clique_number(fitting)
    if name == "vertex-cover":
        together, best = set(peer) - chosen, len(peer) - best
    assert all(fitting.has_edge(*pair) for pair in combinations(together, 2))
    holds_to(result, "size", best, must_prove=seconds)
    assert any("self-loop" in note for note in run.notes) == any(run.graph.tails == run.graph.heads)


def verify_tsp(run, _order, method, source, seconds):
    graph, result = run.graph, run.result
    tours, tour = all_tours(graph) if graph.vertex_count else {}, result["tour"]
    holds_to(result, "length", min(tours.values(), default=None), must_prove=method == "exact" and seconds)
    if tour is None:
        assert result["length"] is None
        assert result["optimal"] or "found" in run.answer.summary
        return
    assert tour[0] == tour[-1] == (source or graph.labels[0])
    assert sorted(tour[1:] or tour) == sorted(graph.labels)
    assert result["length"] == length_of(graph, tour, min)
    if method == "two-opt":
        turned = (tour[:i] + tour[i:j][::-1] + tour[j:] for i, j in combinations(range(1, len(tour)), 2))
        assert all(length >= result["length"] for length in lengths_of(graph, turned, min).values())


def verify_longest_path(run, _order, source, target, seconds):
    paths, result = all_paths(run.graph, source, target), run.result
    holds_to(result, "length", max(paths.values(), default=None), must_prove=seconds)
    assert (result["path"] is None) == (not paths)
    assert not paths or paths[tuple(result["path"])] == result["length"]


def weighted(most_vertices, least_vertices):
    sparse = graphs(least_vertices=least_vertices, most_vertices=5, weights=ANY_WEIGHTS)
    return sparse | dense_graphs(most_vertices, ANY_WEIGHTS) | dense_graphs(4, HUGE)


def with_equal_tours(count):
    """Every tour is as long as every other, and the bound is too weak to show it."""
    pairs = list(combinations(range(count), 2))
    return graph_of(count, pairs, [2**v + 2**w for v, w in pairs], directed=False)


SETS = Contract(verify_set, graphs() | dense_graphs(11), lambda _: SECONDS)
CONTRACTS = {
    "colouring": Contract(
        verify_colouring,
        graphs().map(without_loops) | dense_graphs(9),
        lambda _: SECONDS,
        examples=((path_of(400), {"seconds": 0}),),
    ),
    "clique": SETS,
    "independent-set": SETS,
    "vertex-cover": SETS,
    "tsp": Contract(
        verify_tsp,
        weighted(6, 0),
        lambda graph: vertices(optional=["source"])(graph) | SECONDS,
        examples=((with_equal_tours(6), {}),),
    ),
    "longest-path": Contract(
        verify_longest_path,
        weighted(6, 1),
        lambda graph: vertices("source", "target")(graph) | SECONDS,
        examples=(("a -- b\na -- c\n", {"source": "b", "seconds": 0}),),
    ),
}
