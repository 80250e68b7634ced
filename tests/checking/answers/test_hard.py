"""The judges of the hard problems, against brute force."""

import random
from itertools import combinations, permutations, product

import networkx as nx
import pytest

from tests.algorithms.contracts.hard import all_paths, all_tours, lengths_of, simple, without_loops
from tests.checking.answers.brute_force import small_graph, subsets
from tests.runs import run_of
from tests.strategies import as_networkx, graph_of
from tui_graph.checking.answers.check import check_answers

SEEDS = range(8)
TOWNS = "% undirected\na b 9\na c 5\na d 5\na e 5\nb c 8\nb d 6\nb e 6\nc d 7\nc e 6\nd e 5\n"
SQUARE = "a -- b\nb -- c\nc -- d\nd -- a\n"


def word(run, key, items):
    return check_answers(run, [f"{key}: {', '.join(map(str, items)) or 'none'}"]).word


def verdict_for(is_right):
    return "right" if is_right else "wrong"


def complete(seed, *, directed):
    chance, pairs = random.Random(seed), list((permutations if directed else combinations)(range(5), 2))
    return graph_of(5, pairs, chance.choices([-1, 1, 2, 3], k=len(pairs)), directed=directed)


def partitions(count):
    every = product(range(count), repeat=count)
    return [one for one in every if all(c <= max(one[:at], default=-1) + 1 for at, c in enumerate(one))]


def renamed(colours):
    names = {}
    return tuple(names.setdefault(colour, len(names)) for colour in colours)


def first_fit(peer, order, *, saturated):
    """None if DSatur cannot take this order."""
    colour = {}
    for v in order:
        near = {u: {colour[w] for w in peer[u] if w in colour} for u in peer if u not in colour}
        if saturated and len(near[v]) < max(map(len, near.values())):
            return None
        colour[v] = min(set(range(len(peer))) - near[v])
    return renamed(colour[v] for v in peer)


@pytest.mark.parametrize("method", ["exact", "greedy", "dsatur"])
def test_colourings(method):
    for seed in SEEDS:
        graph = without_loops(small_graph(seed, directed=False, most_edges=9))
        run, every = run_of("colouring", graph, method=method), partitions(graph.vertex_count)
        proper = [one for one in every if all(one[v] != one[w] for v, w in graph.ends.tolist())]
        right = {one for one in proper if max(one) == min(map(max, proper))}
        if method != "exact":
            peer = simple(graph)
            right = {first_fit(peer, order, saturated=method == "dsatur") for order in permutations(peer)}
        for one in every:
            typed = [f"{v}={9 - colour}" for v, colour in enumerate(one)]
            assert word(run, "colour", typed) == verdict_for(one in right), (graph.ends, one)


@pytest.mark.parametrize("name", ["clique", "independent-set", "vertex-cover"])
def test_sets(name):
    for seed in SEEDS:
        run = run_of(name, small_graph(seed, most_edges=9))
        peer = simple(run.graph)
        every = list(map(set, subsets(peer)))
        is_valid = {
            "clique": lambda some, peer=peer: not nx.complement(peer.subgraph(some)).edges,
            "independent-set": lambda some, peer=peer: not peer.subgraph(some).edges,
            "vertex-cover": lambda some, peer=peer: not peer.subgraph(set(peer) - some).edges,
        }[name]
        best = (min if name == "vertex-cover" else max)(map(len, filter(is_valid, every)))
        for some in every:
            assert word(run, "vertices", sorted(some)) == verdict_for(is_valid(some) and len(some) == best)
            assert word(run, "size", [len(some)]) == verdict_for(len(some) == best)


def test_shortest_tours_and_longest_paths():
    for seed in SEEDS:
        graph = small_graph(seed, weights=(-1, 0, 1, 2), most_edges=16)
        labels, tours, run = list(graph.labels), all_tours(graph), run_of("tsp", graph)
        assert word(run, "tour", []) == verdict_for(not tours)
        for rest in permutations(labels[1:]):
            length = tours.get((labels[0], *rest, labels[0]))
            is_right = length is not None and length == min(tours.values())
            assert word(run, "tour", [*rest, labels[0]]) == verdict_for(is_right)
        paths, run = all_paths(graph, "0", "1"), run_of("longest-path", graph, source=0, target=1)
        assert word(run, "path", []) == verdict_for(not paths)
        for path in (("0", *some, "1") for size in range(3) for some in product(labels, repeat=size)):
            assert word(run, "path", path) == verdict_for(
                path in paths and paths[path] == max(paths.values())
            )


def is_nearest(graph, tour):
    steps = lengths_of(graph, permutations(graph.labels, 2), min)
    return all(
        steps[tour[at], tour[at + 1]] <= steps[tour[at], w] for at in range(4) for w in tour[at + 1 : -1]
    )


def is_two_optimal(graph, tour):
    turned = [tour[:i] + tour[i:j][::-1] + tour[j:] for i, j in combinations(range(1, len(tour)), 2)]
    lengths = lengths_of(graph, turned, min)
    return lengths[tour] == min(lengths.values())


def is_a_preorder(graph, tour):
    peer = nx.Graph(as_networkx(graph))
    least = nx.minimum_spanning_tree(peer).size("weight")
    for parents in product(*(range(at) for at in range(1, 5))):
        tree = nx.Graph((parent, at) for at, parent in enumerate(parents, 1))
        is_least = sum(peer[tour[v]][tour[w]]["weight"] for v, w in tree.edges) == least
        if is_least and list(nx.dfs_preorder_nodes(tree, 0)) == list(range(5)):
            return True
    return False


@pytest.mark.parametrize(
    ("method", "can_give"), [("nearest", is_nearest), ("two-opt", is_two_optimal), ("tree", is_a_preorder)]
)
def test_quick_tours(method, can_give):
    for seed in SEEDS[:4]:
        graph = complete(seed, directed=seed % 2 == 1 and method != "tree")
        run = run_of("tsp", graph, method=method, source=0)
        assert word(run, "tour", []) == "wrong"
        for tour in all_tours(graph):
            is_right = can_give(graph, tour) or (not graph.directed and can_give(graph, tour[::-1]))
            assert word(run, "tour", tour) == verdict_for(is_right), (seed, tour)


@pytest.mark.parametrize(
    ("answer", "expected"),
    [
        ("tour: a b c d e", "wrong"),
        ("tour: a c b d e", "unsure"),  # the run's own
        ("tour: a c e b d", "unsure"),  # the shortest
        ("tour: a c e b", "wrong"),
        ("length: 30", "wrong"),
        ("length: 29", "unsure"),
        ("length: 3", "unsure"),
    ],
)
def test_a_search_that_ran_out_of_time_refutes_only_what_it_can(answer, expected):
    assert check_answers(run_of("tsp", TOWNS, seconds=0), [answer]).word == expected


def test_a_heuristics_length_follows_the_persons_own_ties():
    run = run_of("tsp", TOWNS, method="nearest")
    assert check_answers(run, ["length: 29", "tour: a e d b c"]).right
    assert check_answers(run, ["length: 31", "tour: a e d b c"]).word == "wrong"
    assert check_answers(run, ["length: 29"]).word == "unsure"


@pytest.mark.parametrize("typed", ["a=red b=blue c=red d=blue", "{b d} {a c}", "a c | b d", "0 1 0 1"])
def test_colours_may_be_called_anything(typed):
    assert check_answers(run_of("colouring", SQUARE), [f"colour: {typed}"]).same_as_run


@pytest.mark.parametrize(
    ("name", "answer", "why"),
    [
        ("colouring", "a=1 b=1 c=2 d=3", "You give a and b the same colour, but an edge joins them."),
        ("colouring", "colours: 3", "You have 3 colours, but 2 will do: {a, c} {b, d}."),
        ("clique", "a c", "You have a and c, but no edge joins them."),
        ("vertex-cover", "a b", "You have neither end of c-d."),
    ],
)
def test_a_wrong_answer_gets_its_witness(name, answer, why):
    verdict = check_answers(run_of(name, SQUARE), [answer])
    assert (verdict.why, len(verdict.witness.vertices) == 2 or verdict.witness.groups is not None) == (
        why,
        True,
    )
