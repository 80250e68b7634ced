"""Searches that may miss the shortest path are not judged as if they could not."""

import json

import pytest

from tests.runs import run_of, with_attributes
from tui_graph.checking.answers.check import check_answers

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


def test_another_tie_in_a_greedy_search_is_not_called_wrong():
    run = run_of("greedy-best-first", with_attributes(TWO_WAYS, h=[0] * 4))
    assert all(check_answers(run, [answer]).compared for answer in ("path: a c d", "length: 6"))


def test_from_both_ends_any_shortest_path_is_right():
    run = run_of("dijkstra-bidirectional", "a b 1\na c 1\nb d 1\nc d 1\na d 3\n")
    verdicts = [check_answers(run, [f"path: {path}"]).right for path in ("a b d", "a c d", "a d")]
    assert verdicts == [True, True, False]
