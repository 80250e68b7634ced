"""The judges of `postman` and `isomorphism`, against brute force."""

import random
from collections import Counter
from dataclasses import replace
from itertools import pairwise, permutations, product

import numpy as np
import pytest

from tests.algorithms.contracts.isomorphism import differing_invariants, edges_of
from tests.checking.answers.brute_force import subsets
from tests.runs import graph_from, run_of
from tests.strategies import graph_of
from tui_graph.algorithms.isomorphism import invariants
from tui_graph.base.errors import UsageError
from tui_graph.base.text.exact_json import dumps
from tui_graph.checking.answers.check import check_answers
from tui_graph.export.content import ExportFormat
from tui_graph.export.rounds import RoundsContent


def small_graph(seed, vertices, edges):
    chance = random.Random(seed)
    ends = [chance.choices(range(vertices), k=2) for _ in range(edges)]
    return graph_of(vertices, ends, chance.choices([0, 1, 2], k=edges), directed=seed % 2 == 0)


def is_right(run, answer):
    verdict = check_answers(run, [answer])
    assert verdict.right or (verdict.why.endswith(".") and not verdict.compared and not verdict.unsure)
    return verdict.right


def tour_cost(graph, walk):
    """The least over all choices among parallel edges, or None if no choice covers them all."""
    key, ends = tuple if graph.directed else frozenset, graph.ends.tolist()
    choices = [[e for e in range(len(ends)) if key(ends[e]) == key(step)] for step in pairwise(walk)]
    covering = (edges for edges in product(*choices) if len(set(edges)) == len(ends))
    return min((sum(graph.weights[e] for e in edges) for edges in covering), default=None)


@pytest.mark.parametrize("seed", range(12))
def test_just_the_cheapest_tours_are_right(seed):
    graph, chance = small_graph(seed, 3, 3 + seed % 2), random.Random(seed)
    run = run_of("postman", graph)
    walks = [(*walk, walk[0]) for length in range(1, 7) for walk in product(range(3), repeat=length)]
    costs = {walk: cost for walk in walks if (cost := tour_cost(graph, walk)) is not None}
    assert run.result["cost"] == min(costs.values(), default=None)
    for walk in chance.sample(sorted(costs), min(len(costs), 40)) + chance.sample(walks, 20):
        assert is_right(run, f"path: {' '.join(map(str, walk))}") == (
            costs.get(walk, -1) == run.result["cost"]
        )
    assert is_right(run, "path: none") == is_right(run, "cost: none") == (not costs)


@pytest.mark.parametrize("seed", range(1, 12, 2))
def test_just_the_cheapest_repeats_are_right(seed):
    graph = small_graph(seed, 4, 5)
    run, ends = run_of("postman", graph), graph.ends.tolist()
    lightest = {
        frozenset(ends[e]): graph.weights[e] for e in sorted(range(5), key=lambda e: -graph.weights[e])
    }
    for repeats in subsets(ends):
        is_even = not any(count % 2 for count in Counter(np.ravel([*ends, *repeats])).values())
        cost = sum(graph.weights.numbers()) + sum(lightest[frozenset(pair)] for pair in repeats)
        right = (is_even and cost == run.result["cost"]) if run.result["path"] else not repeats
        assert is_right(run, f"repeated: {', '.join(f'{v}-{w}' for v, w in repeats) or 'none'}") == right


def test_a_wrong_tour_is_refuted():
    run = run_of("postman", "a -- b 1\nb -- c 1\na -- c 5\na -- d 1\nc -- d 9\n")
    faults = {
        "a b c a d c": "You end at c, but the tour must return to a.",
        "a b c a": "Your walk leaves out a-d and c-d.",
        "a b c a d c a": "Repeating a-c makes your tour cost 22, but repeating a-b and b-c makes it only 19.",
    }
    assert {walk: check_answers(run, [f"path: {walk}"]).why for walk in faults} == faults


@pytest.mark.parametrize(
    ("arrow", "right"), [("--", {"a b", "c d", "a b e"}), ("->", {"a b", "b", "c d", "a b e"})]
)
def test_any_set_that_no_edge_leaves_is_a_cut(arrow, right):
    run = run_of("postman", f"a {arrow} b\nc {arrow} d\ne\n")
    tried = ["a", "b", "a b", "c d", "a b e", "e", "a b c d", "none"]
    assert {side for side in tried if is_right(run, f"cut: {side}")} == right


@pytest.mark.parametrize("seed", range(16))
def test_just_the_mappings_that_keep_the_edges_are_right(seed):
    first = small_graph(seed, 4, 1 + seed % 5)
    second = (
        replace(first, ends=np.array([2, 0, 3, 1])[first.ends])
        if seed % 3
        else small_graph(seed + 2, 4, 1 + seed % 5)
    )
    run, any_right = run_of("isomorphism", first, other=second), False
    for partners in [*permutations("0123"), "0012"]:
        mapping = dict(zip("0123", partners, strict=True))
        right = len(set(partners)) == 4 and edges_of(first, mapping.get) == edges_of(second)
        assert is_right(run, f"mapping: {dumps(mapping)}") == right
        any_right |= right
    assert is_right(run, "yes") == any_right != is_right(run, "mapping: none")
    names, differing = [*invariants.INVARIANTS, "colours"], differing_invariants(first, second)
    assert [name for name in names if is_right(run, f"invariant: {name}")] == differing
    assert is_right(run, "invariant: none") == (not differing)


@pytest.mark.parametrize(
    "typed",
    [
        "a=New York b=a c=x",
        "a -> New York, b -> a', c -> x",
        "mapping: (a, New York) (b, a) (c, x)",
        "f(a) = x; f(b) = a; f(c) = New York",
        "a↦x b↦a c↦New York",
        "x, a, New York",
    ],
)
def test_a_mapping_may_be_typed_in_many_ways(typed):
    run = run_of("isomorphism", "a -- b\nb -- c\n", other=graph_from("New York,a\na,x\n"))
    assert is_right(run, typed)


def test_a_wrong_mapping_is_refuted_with_the_edge_that_it_loses():
    run = run_of("isomorphism", "a -- b\nb -- c\n", other=graph_from("x -- y\ny -- z\n"))
    verdict = check_answers(run, ["a=x b=z c=y"])
    assert (
        verdict.why == "The first graph has 1 edge a-b, but you map that to x-z, where the second has none."
    )
    assert (verdict.at, verdict.witness.vertices.tolist()) == ("a", [0, 1, 3, 5])
    assert check_answers(run, ["mapping: a=x b=y"]).why == "You give no partner for c."
    with pytest.raises(UsageError, match="In the second graph: There is no vertex 'c'"):
        check_answers(run, ["mapping: a=x b=y c=c"])


def test_a_table_that_differs_is_only_compared():
    run = run_of("isomorphism", "a -- b\nb -- c\n", other=graph_from("x -- y\ny -- z\n"))
    table = "\n".join(RoundsContent(run).lines(ExportFormat.CSV))
    assert check_answers(run, [table]).same_as_run
    assert check_answers(run, [table.replace(",1,", ",5,")]).compared


def test_an_invariant_that_is_too_long_to_work_out_is_not_decided(monkeypatch):
    run = run_of("isomorphism", "a -- b\nb -- c\nc -- a\n", other=graph_from("x -- y\n"))
    assert is_right(run, "invariant: the degree sequence")
    monkeypatch.setattr(invariants, "_MOST_TRIANGLE_WORK", 0)
    assert check_answers(run, ["invariant: triangles"]).word == "unsure"
