from decimal import Decimal

import pytest

from tests.runs import NEGATIVE_WEIGHTS, graph_from, index_of, run_of, with_attributes
from tests.strategies import graph_of
from tui_graph import GraphError
from tui_graph.algorithms.shortest_paths import edge_passes


def test_each_pass_takes_what_the_one_before_changed():
    run = run_of("bellman-ford", NEGATIVE_WEIGHTS, source=4, target=2)
    passes = [step for step in range(len(run.trace)) if run.trace.text(step).startswith("pass")]
    assert ["".join(run.state(step)["queue"]) for step in passes] == ["4", "23", "05", "1", "2"]
    assert (run.result["path"], run.result["distance"]["2"]) == (list("43512"), Decimal("0.2"))


def test_tenths_that_cancel_are_no_negative_cycle():
    assert run_of("negative-cycle", "a b -0.1\nb c -0.2\nc a 0.3\n").result == {"negative_cycle": None}


def test_only_a_cycle_that_the_source_reaches_stops_bellman_ford():
    text = "a b 1\nc d -2\nd c 1\nd b 0\n"
    assert run_of("bellman-ford", text, source="a").result["distance"] == {"a": 0, "b": 1}
    assert run_of("bellman-ford", text, source=["a", "d"]).result["negative_cycle"] == ["c", "d", "c"]


def test_a_negative_undirected_edge_is_named_as_the_cycle():
    run = run_of("bellman-ford", graph_from("a b 1\nb c -1\n", directed=False))
    assert run.result["negative_cycle"] == ["b", "c", "b"]
    assert "there and back" in run.answer.summary


def test_a_cycle_far_down_a_deep_tree_is_found_before_sums_overflow():
    chain = [(v, v + 1) for v in range(2_000)]
    run = run_of("bellman-ford", graph_of(2_001, [*chain, (2_000, 1_999)], [0] * 2_000 + [-(2**60)]))
    assert run.result["negative_cycle"] == ["1999", "2000", "1999"]
    assert min(run.state(-1)["dist"].values()) >= -(2**61)


def test_astar_leaves_alone_what_lies_behind_the_source():
    graph = with_attributes("b a 1\nb c 2\nc d 2\n", x=[0, 1, 3, 5], y=[0] * 4)
    lines = run_of("astar", graph, source="b", target="d").trace.lines()
    assert [line.split()[1] for line in lines if line.startswith("settle")] == ["b", "c", "d"]


def test_astar_scales_estimates_that_would_hide_a_fast_detour():
    run = run_of(
        "astar", with_attributes("a b 1\nb c 1\na c 3\n", x=[0, -50, 3], y=[0] * 3), source="a", target="c"
    )
    assert run.result == {"path": ["a", "b", "c"], "length": 2}
    assert "scaled by about 0.0189" in run.answer.summary


def test_without_a_source_a_longest_path_starts_anywhere():
    text = "a b -5\nb c 2\n"
    assert run_of("dag-longest", text).result["path"] == ["b", "c"]
    assert run_of("dag-longest", text, source="a").result["distance"] == {"a": 0, "b": -5, "c": -3}


@pytest.mark.parametrize(
    ("name", "graph", "words"),
    [
        ("astar", "a b 1\n", "have no x.*--vertices"),
        (
            "astar",
            with_attributes("a b -1\n", x=[0, 1], y=[0, 1]),
            "a-b has the negative weight -1.*bellman-ford",
        ),
        ("dag-shortest", "a b\nb a\n", "cycle a → b → a.*bellman-ford"),
        ("dag-longest", graph_from("a b\n", directed=False), "needs a directed graph"),
    ],
)
def test_what_does_not_suit_is_refused_with_the_cause(name, graph, words):
    with pytest.raises(GraphError, match=words):
        run_of(name, graph)


AGAINST_THE_ORDER = "c d -2\nb c 3\ns c 9\na b -1\ns a 4\ns d 8\n"


def test_passes_over_all_edges_go_in_file_order():
    result = run_of("bellman-ford", AGAINST_THE_ORDER, source="s", passes="all-edges").result
    assert result["after_pass"] == [
        {"s": 0, "c": 9, "a": 4, "d": 8},
        {"s": 0, "c": 9, "a": 4, "d": 7, "b": 3},
        {"s": 0, "c": 6, "a": 4, "d": 7, "b": 3},
        {"s": 0, "c": 6, "a": 4, "d": 4, "b": 3},
    ]
    assert result["distance"] == result["after_pass"][-1]


def test_a_vertex_whose_edge_brings_no_path_is_drawn_as_unreached():
    index = index_of("bellman-ford", AGAINST_THE_ORDER, source="s", passes="all-edges")
    assert index.trace.text(2) == "c-d brings no path"
    assert not index.is_reached(index.graph.labels.require("c"), 3)


def test_too_many_passes_to_keep_are_refused_with_the_cure(monkeypatch):
    monkeypatch.setattr(edge_passes, "MOST_KEPT", 10)
    with pytest.raises(GraphError, match=r"After 3 passes.*--passes queue"):
        run_of("bellman-ford", AGAINST_THE_ORDER, source="s", passes="all-edges")


def test_the_last_pass_may_find_a_cycle_that_its_edge_is_not_on():
    run = run_of("bellman-ford", "% undirected\na b 1\nb c -1\n", source="a", passes="all-edges")
    last = len(run.trace) - 1
    assert [run.trace.text(at) for at in (last - 1, last)] == ["b-a better -2", "c-b is on a negative cycle"]
    assert run.trace.explanation(last).endswith("from the vertex that fell finds it: b-c-b.")
