"""Matchings and their proofs are accepted exactly when brute force says that they are right."""

import random
from itertools import combinations, product

import networkx as nx
import pytest

from tests.checking.answers.brute_force import matchings_of, subsets
from tests.checking.answers.test_every_answer import SEEDS, typed, typed_map
from tests.runs import run_of
from tests.strategies import graph_of
from tui_graph.checking.answers.check import check_answers


def is_right(run, key, items):
    return check_answers(run, [f"{key}: {typed(items) or 'none'}"]).right


def two_sides(chance, rows=3, columns=3, count=5):
    ends = chance.sample(list(product(range(rows), range(rows, rows + columns))), count)
    costs = dict(zip(ends, chance.choices([-1, 0, 1, 1], k=count), strict=True))
    return costs, graph_of(rows + columns, ends, costs.values(), directed=False)


def test_any_graphs_matchings_and_barriers():
    for seed in SEEDS:
        ends = random.Random(seed).sample([(v, w) for w in range(6) for v in range(w + 1)], 6)
        run, matchings = run_of("matching-blossom", graph_of(6, ends, directed=False)), matchings_of(ends)
        most, peer = max(map(len, matchings)), nx.Graph(ends)
        peer.add_nodes_from(range(6))
        for pairs in subsets(ends):
            assert is_right(run, "edges", pairs) == (pairs in matchings and len(pairs) == most), (ends, pairs)
        for barrier in subsets(range(6)):
            parts = nx.connected_components(peer.subgraph(set(peer) - set(barrier)))
            proves = sum(len(part) % 2 for part in parts) - len(barrier) == 6 - 2 * most
            assert is_right(run, "barrier", barrier) == proves, (ends, barrier)
        assert [size for size in range(4) if is_right(run, "size", [size])] == [most]


def test_two_sides_matchings_covers_and_costs():
    for seed in SEEDS[:5]:
        costs, graph = two_sides(random.Random(seed))
        kuhn, hungarian, matchings = (
            run_of("matching-kuhn", graph),
            run_of("hungarian", graph),
            matchings_of(costs),
        )
        largest = [pairs for pairs in matchings if len(pairs) == len(matchings[-1])]
        least = min(sum(map(costs.get, pairs)) for pairs in largest)
        for pairs in subsets(costs):
            assert is_right(kuhn, "edges", pairs) == (pairs in largest)
            assert is_right(hungarian, "edges", pairs) == (
                pairs in largest and sum(map(costs.get, pairs)) == least
            )
        for cover in subsets(range(6)):
            touches_all = all(set(pair) & set(cover) for pair in costs)
            assert is_right(kuhn, "cover", cover) == (touches_all and len(cover) == len(largest[0]))
        assert [cost for cost in range(-3, 4) if is_right(hungarian, "cost", [cost])] == [least]


@pytest.mark.parametrize("seed", range(3))
def test_potentials_are_right_if_they_bound_every_choice_of_rows_and_columns(seed):
    costs, graph = two_sides(random.Random(seed), rows=3, columns=2, count=5)
    run, verdicts = run_of("hungarian", graph), set()
    for values in product((-1, 0, 1), repeat=5):
        bound = min(sum(rows) for rows in combinations(values[:3], 2)) + sum(values[3:])
        fits = all(values[v] + values[w] <= cost for (v, w), cost in costs.items())
        verdict = check_answers(run, [f"potential: {typed_map(enumerate(values))}"]).right
        assert verdict == (fits and bound == run.result["cost"]), (costs, values)
        verdicts.add(verdict)
    assert verdicts == {True, False}


SQUARE = "a x 2\na y 4\nb x 3\nb y 8\n"


@pytest.mark.parametrize(
    ("name", "graph", "answer", "why"),
    [
        ("matching-blossom", "a a\nb c\n", "edges: a-a", "You pair a with itself"),
        ("matching-blossom", "a b\nb c\nc a\nc d\n", "edges: b-c", "swapping along a → b → c → d"),
        ("matching-blossom", "a b\nb c\n", "barrier: a", "Without a, the graph has 0 components of odd size"),
        ("hungarian", SQUARE, "potential: a=2.25 b=3", "add up to 2.25, but a-x costs only 2"),
        ("hungarian", SQUARE, "potential: a=2 b=3", "add up to 5, which does not prove"),
        ("hungarian", SQUARE, "cost: 10", "the cheapest such matching costs 7"),
    ],
)
def test_a_wrong_answer_is_told_why(name, graph, answer, why):
    verdict = check_answers(run_of(name, graph), [answer])
    assert not verdict.right
    assert why in verdict.why


def test_potentials_from_reducing_the_columns_too_are_right():
    assert check_answers(run_of("hungarian", SQUARE), ["potential: a=2 b=3 x=0 y=2"]).right
