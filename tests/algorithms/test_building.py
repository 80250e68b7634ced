from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.runs import graph_from, lines_of
from tests.strategies import graph_of, graphs
from tui_graph.algorithms.catalogue import find_algorithm
from tui_graph.algorithms.common.engine import Request, execute
from tui_graph.api import run, show
from tui_graph.base.job import Job
from tui_graph.graph.star import Order
from tui_graph.storage.catalogue import VIEWS
from tui_graph.storage.view import Settings


@pytest.mark.parametrize(
    ("view", "parameters", "order"),
    [
        ("forward-star", {}, Order.INPUT),
        ("linked-lists", {"insert": "tail"}, Order.INPUT),
        ("linked-lists", {"insert": "walk"}, Order.INPUT),
        ("linked-lists", {"insert": "head"}, Order.REVERSED),
        ("two-way-lists", {"insert": "tail"}, Order.INPUT),
        ("two-way-lists", {"insert": "head"}, Order.REVERSED),
        ("head-link", {}, Order.SORTED),
        ("paired-arcs", {}, Order.SORTED),
    ],
)
@given(graph=graphs(), base=st.integers(0, 1), named=st.booleans())
def test_a_builder_gives_the_arrays_of_its_view(view, parameters, order, graph, base, named):
    if named:
        graph = replace(graph, edge_names=np.array([f"e{edge}" for edge in range(graph.edge_count)], object))
    request = Request(find_algorithm(f"build-{view}"), parameters)
    result = execute(request, graph, Order.SORTED, Job(), base=base).result
    arrays = VIEWS[view](graph, Settings(order, base)).arrays()
    assert {name: result[name] for name in arrays} == arrays


def test_the_forward_star_shows_its_counts_and_sums():
    done = run("build-forward-star", graph_of(3, [(2, 0), (0, 1), (2, 1)]))
    assert [line.split() for line in done.answer.sheets[0].lines()] == [
        ["vertex", "counts", "starts", "last"],
        ["–", "0", "0", "0"],
        ["0", "1", "0", "1"],
        ["1", "0", "1", "1"],
        ["2", "2", "1", "3"],
    ]


def test_walking_is_quadratic_and_its_estimate_knows():
    star = graph_of(41, [(0, leaf) for leaf in range(1, 41)])
    done = run("build-linked-lists", star, insert="walk")
    assert f"{39 * 38 // 2} links" in done.answer.summary
    assert done.algorithm.estimate(star, {"insert": 1}) == len(done.trace)
    assert len(run("build-linked-lists", star).trace) == 80


def test_an_arc_joins_the_out_list_of_its_start_and_the_in_list_of_its_end():
    assert lines_of("build-two-way-lists", "% directed\na b\na c\nc b\n") == [
        *("a-b stored at 1", "head_out[a] = 1", "head_in[b] = 1"),
        *("a-c stored at 2", "next_out[1] = 2", "head_in[c] = 2"),
        *("c-b stored at 3", "head_out[c] = 3", "next_in[1] = 3"),
    ]


def test_opposite_arcs_share_a_pair_and_a_self_loop_gets_none():
    text = "% directed\ns a 3\na s 1\na t 2\nt t 9\n"
    assert lines_of("build-paired-arcs", text)[-6:] == [
        "pass 2: place the pairs",
        *("s-a goes to 3, its opposite to 1", "s-a: capacity[3] = 3", "a-s: capacity[1] = 1"),
        *("a-t goes to 2, its opposite to 4", "a-t: capacity[2] = 2"),
    ]
    done = run("build-paired-arcs", graph_from(text))
    assert (done.result["capacity"], done.result["reverse"]) == ([1, 2, 3, 0], [3, 4, 1, 2])
    assert done.answer.summary.endswith("3 edges into 2 pairs of opposite arcs, leaving out 1 self-loop.")


@pytest.mark.parametrize("weight", ["0.1", "-2", str(2**62), str(10**30)])
def test_capacities_are_summed_exactly(weight):
    graph = graph_from("% directed\n" + f"a b {weight}\n" * 5)
    assert run("build-paired-arcs", graph).result["capacity"] == show("paired-arcs", graph)["capacity"]


def test_a_run_shows_only_the_code_of_its_own_choice():
    graph = graph_of(2, [(0, 1)])
    walking = run("build-linked-lists", graph, insert="walk").algorithm
    assert ("walk on" in walking.code, "tail" in walking.code) == (True, False)
    assert walking.variant_for({}) is find_algorithm("build-linked-lists")
