"""The judges of embeddings and obstructions, against brute force."""

import random
from itertools import combinations, permutations, product

import networkx as nx
import pytest

from tests.algorithms.claims import false_claims
from tests.algorithms.plane_graphs import branch_vertices, obeys_euler
from tests.runs import run_of
from tests.strategies import graph_of
from tui_graph.base.errors import UsageError
from tui_graph.checking.answers.check import check_answers

K4 = list(combinations(range(4), 2))
K33 = list(product(range(3), range(3, 6)))


def run_on(ends):
    return run_of("planarity", graph_of(1 + max(map(max, ends)), ends, directed=False))


def verdict_on(run, line):
    verdict = check_answers(run, [line])
    assert not false_claims(verdict.why)
    return verdict


def typed(orders):
    return "embedding: " + "; ".join(f"{v}: {' '.join(map(str, own))}" for v, own in orders.items())


@pytest.mark.parametrize(
    "ends",
    [
        K4,
        K33,
        [*K4, (4, 5), (5, 6), (6, 4)],
        [*K4[1:], (0, 1), (0, 1)],
        [(0, 1), (0, 1), (0, 1), (0, 2), (1, 2), (1, 3)],
    ],
)
def test_every_choice_of_orders(ends):
    """Each edge gets a vertex in its middle, so that parallel ones can be told apart."""
    run, right = run_on(ends), {}
    middles = {f"e{edge}": list(pair) for edge, pair in enumerate(ends)}
    around = {v: [e for e, pair in middles.items() if v in pair] for v in range(run.graph.vertex_count)}
    for rests in product(*(permutations(own[1:]) for own in around.values())):
        orders = {v: [own[0], *rest] for (v, own), rest in zip(around.items(), rests, strict=True)}
        line = typed({v: [sum(middles[e]) - v for e in own] for v, own in orders.items()})
        right[line] = right.get(line) or obeys_euler(orders | middles)
    # Two lines that differ only in where a circle starts are one answer, and so have one verdict.
    for line in right:
        assert verdict_on(run, line).right == any(right[other] for other in right if same(line, other)), line


def same(one, other):
    lists = ([part.split(": ")[-1] for part in line.split("; ")] for line in (one, other))
    return all(a in f"{b} {b}" for a, b in zip(*lists, strict=True))


@pytest.mark.parametrize(
    "text",
    [
        "embedding: 0: 1 2 3; 1: 0 3 2; 2: 0 1 3; 3: 0 2 1",
        "0: 3 2 1\n1: 2 3 0\n2: 3 1 0\n3: 1 2 0",
        "embedding: 0=(1,2,3,1), 1=(0,3,2), 2=(0,1,3), 3=(0,2,1)",
        "embedding:\n0 -> 1 2 3\n1 -> 0 3 2\n2 -> 0 1 3\n3 -> 0 2 1",
        'embedding: {"0": ["1", "2", "3"], "1": ["0", "3", "2"], "2": ["0", "1", "3"], "3": ["0", "2", "1"]}',
        "yes",
        "obstruction: none",
    ],
)
def test_ways_to_type_a_right_answer(text):
    assert verdict_on(run_on(K4), text).right


@pytest.mark.parametrize(
    ("ends", "text", "why"),
    [
        (K4, "embedding: 0: 1 2 3; 1: 0 2 3; 2: 0 1 3; 3: 0 1 2", "4 - 6 + 2 = 0, and not 2"),
        (K4, "embedding: 0: 1 2; 1: 0 3 2", "You leave out 3 around 0."),
        (K4, "embedding: 0: 1 2 3", "no order for the neighbours of 1"),
        (K4, "embedding: 0: 1 2 2 3", "2 times, but they share 1 edge"),
        (K4, "embedding: none", "The graph is planar"),
        (K4, "planar: no", "The graph is planar"),
        (K4, "obstruction: 0-1 1-2 2-0", "branch nowhere"),
        (K33, "planar: yes", "each of 0, 1 and 2 to each of 3, 4 and 5"),
        (K33, "obstruction: none", "not planar"),
        (K33, "obstruction: 0-1", "no edge joins them"),
        (K33, "obstruction: 0-3 3-0", "3-0 twice"),
        (
            list(nx.circular_ladder_graph(3).edges),
            "obstruction: 0-1 1-2 2-0 3-4 4-5 5-3 0-3 1-4 2-5",
            "triangle",
        ),
    ],
)
def test_a_wrong_answer_gets_its_reason(ends, text, why):
    verdict = verdict_on(run_on(ends), text)
    assert (verdict.word, why in verdict.why) == ("wrong", True), verdict.why


def test_the_printed_result_is_a_right_answer():
    for run in map(run_on, ([*K4, (3, 4), (6, 6)], K33)):
        assert verdict_on(run, "\n".join(list(run.answer.lines())[1:])).same_as_run


def test_orders_without_their_vertices_are_refused():
    with pytest.raises(UsageError, match="needs its vertex and a colon"):
        check_answers(run_on(K4), ["embedding: 1 2 3"])


def test_too_many_ways_to_pair_parallel_edges_leave_it_undecided():
    ends = [*K33, *((v, w) for v in range(6, 26) for w in (0, 0, v + 20))]
    orders = {v: [w for pair in ends if v in pair for w in pair if w != v] for v in range(26)}
    orders[0] = [3, 4, 5, *range(6, 26), *range(25, 5, -1)]
    assert verdict_on(run_on(ends), typed(orders)).unsure


def test_sets_of_edges():
    chance, every = random.Random(0), list(combinations(range(9), 2))
    run, accepted = run_on(every), 0
    for _ in range(300):
        degree, size = chance.choice([(3, 6), (3, 6), (4, 5), (4, 6)])
        stubs = chance.sample(list(range(size)) * degree, size * degree)
        ends = list(zip(stubs[::2], stubs[1::2], strict=True))
        if chance.random() < 0.5:
            ends = list(nx.random_regular_graph(degree, size, chance.randrange(99)).edges)
        for middle in range(size, chance.randint(size, 9)):
            v, w = ends.pop(chance.randrange(len(ends)))
            ends += [(v, middle), (middle, w)]
        ends = chance.choice([ends, ends, ends[1:], [*ends, (6, 7), (7, 8), (8, 6)]])
        verdict = verdict_on(run, "obstruction: " + " ".join(f"{v}-{w}" for v, w in ends))
        is_simple = len({frozenset(pair) for pair in ends if len(set(pair)) == 2}) == len(ends)
        assert verdict.right == bool(is_simple and branch_vertices(ends)), ends
        accepted += verdict.right
    assert accepted > 20


@pytest.mark.parametrize("words", ["not planar", "Non-planar.", "nonplanar"])
def test_a_denial_in_words_answers_the_question(words):
    verdict = check_answers(run_of("planarity", "a b\nb c\n"), [words])
    assert (verdict.right, verdict.key) == (False, "planar")
    assert not any("fit" in note for note in verdict.notes)
