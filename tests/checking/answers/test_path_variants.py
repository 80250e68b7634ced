"""Searches that may miss the shortest path are not judged as if they could not."""

import json
import random
from dataclasses import replace
from itertools import permutations

import numpy as np
import pytest

from tests.runs import run_of, with_attributes
from tests.strategies import graph_of
from tui_graph.checking.answers.check import check_answers
from tui_graph.graph.labels import Labels

REBATE = "a b 3\na c 5\nc b -4\nb d 2\n"
TWO_WAYS = "a b 1\na c 1\nb d 1\nc d 5\n"


@pytest.mark.parametrize(
    ("name", "graph", "given"),
    [
        ("dijkstra", REBATE, {"allow_negative": True, "target": "d"}),
        ("dijkstra", REBATE + "d c 0\n", {"allow_negative": True}),
        ("bellman-ford", REBATE, {"passes": "all-edges"}),
        ("astar", with_attributes(TWO_WAYS, h=[0, 9, 0, 0]), {}),
        ("astar", with_attributes(TWO_WAYS, h=[0, 1, 0, 0]), {}),
        ("greedy-best-first", with_attributes(TWO_WAYS, h=[0, 1, 0, 0]), {}),
    ],
)
def test_the_run_s_own_answer_is_right(name, graph, given):
    run = run_of(name, graph, **given)
    assert check_answers(run, [f"{key}: {json.dumps(value)}" for key, value in run.result.items()]).right


@pytest.mark.parametrize("name", ["greedy-best-first", "astar", "dijkstra"])
def test_a_misled_search_is_right_just_if_some_ties_give_it(name):
    """The runs with the vertices in every order break the ties in every way."""
    tied = 0
    for seed in range(12):
        chance = random.Random(seed)
        ends = [(0, 1), (0, 2), (1, 3), (2, 3), *chance.choices(list(permutations(range(4), 2)), k=2)]
        weights, h = [1, 1, *chance.choices([1, 2, 3], k=4)], [0, 9, 9, 0]
        given = {"source": "0", "target": "3"}
        if name == "dijkstra":
            ends, weights, given = [*ends, (2, 1)], [*weights, -1], {**given, "allow_negative": True}
        graph = with_attributes(graph_of(4, ends, weights, directed=True), h=h)
        run, results = run_of(name, graph, **given), []
        for middle in permutations((1, 2)):
            places = np.array([0, *middle, 3])
            other = replace(graph, labels=Labels(graph.labels.of(places)), ends=places.argsort()[graph.ends])
            results.append(run_of(name, other, **given).result)
        tied += results[0]["path"] != results[1]["path"]
        for result in results:
            assert check_answers(run, [f"{key}: {json.dumps(result[key])}" for key in result]).right
            assert all(check_answers(run, [f"{key}: {json.dumps(result[key])}"]).right for key in result)
        for path in ("013", "023", "0123", "0213", "03"):
            is_right = any(result["path"] == list(path) for result in results)
            assert check_answers(run, [f"path: {path}"]).word == ("right" if is_right else "wrong")
    assert tied


def test_from_both_ends_any_shortest_path_is_right():
    run = run_of("dijkstra-bidirectional", "a b 1\na c 1\nb d 1\nc d 1\na d 3\n")
    verdicts = [check_answers(run, [f"path: {path}"]).right for path in ("a b d", "a c d", "a d")]
    assert verdicts == [True, True, False]
