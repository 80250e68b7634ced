from itertools import zip_longest

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import tui_graph
from tests.runs import DETOUR, FOUR_KINDS, graph_from, run_of
from tests.strategies import graph_of, graphs, orders
from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common.engine import Request, execute
from tui_graph.base.job import Job
from tui_graph.checking.comparison.first_difference import first_difference, sameness
from tui_graph.graph.star import Order
from tui_graph.trace.moment import Moment


def parting(left, right):
    found = first_difference(left, right)
    return left.trace.text(found.left), right.trace.text(found.right)


@settings(max_examples=60)
@given(graphs(), st.sampled_from(["dfs", "bfs", "dijkstra", "mst-prim", "scc-kosaraju"]), orders, orders)
def test_two_orders_part_at_the_first_unequal_step(graph, name, one, other):
    runs = run_of(name, graph, one), run_of(name, graph, other)
    steps = ([run.trace.step(at)[::2] for at in range(len(run.trace))] for run in runs)
    expected = next(((at, at) for at, (a, b) in enumerate(zip_longest(*steps)) if a != b), None)
    found = first_difference(*runs)
    assert (found and found[:2]) == expected


@pytest.mark.parametrize(
    ("names", "sample", "expected"),
    [
        ("mst-prim mst-kruskal", "cable-plan", ("a-b new 4", "take g-h 1")),
        ("dijkstra mst-prim", "cable-plan", ("b-c no better", "b-c lighter 5")),
        ("mst-prim-dense bfs", "cable-plan", ("b-c lighter 5", "b-c seen")),
        ("dijkstra bellman-ford", "detour", ("settle mill at 1", "scan depot at 6")),
        ("dijkstra astar", "streets", ("settle a3 at 2", "settle b2 at 2+4")),
        ("maxflow-shortest maxflow-fattest", "pipelines", ("visit c", "visit d")),
    ],
)
def test_two_algorithms_part_where_they_choose_differently(names, sample, expected):
    graph = tui_graph.load(f"sample_graphs/{sample}.txt")
    assert parting(*(run_of(name, graph) for name in names.split())) == expected


def test_prim_takes_an_edge_where_dijkstra_settles_its_end():
    graph = graph_from("a -- b 4\na -- h 8\nb -- c 8\nb -- h 11\n")
    assert parting(run_of("dijkstra", graph), run_of("mst-prim", graph)) == ("settle h at 8", "take b-c 8")


@settings(max_examples=40)
@given(st.lists(st.tuples(st.integers(0, 5), st.integers(0, 5), st.integers(1, 6)), min_size=1, max_size=9))
def test_dijkstra_and_prim_part_at_the_first_vertex_or_edge_that_they_treat_differently(edges):
    graph = graph_from("".join(f"{v} -- {w} {weight}\n" for v, w, weight in edges))
    runs = run_of("dijkstra", graph), run_of("mst-prim", graph)

    def story(trace):
        """A position and an event, for each vertex that has its turn and each edge that is looked at."""
        for at in range(len(trace)):
            moment, name = Moment(trace, at), trace.kind(at).name
            if name in ("settle", "root", "take"):
                yield at, moment.w if name == "take" else moment.v
            elif name != "source":
                yield at, (moment.v, moment.w, name in ("new", "better"))

    ends = [(len(run.trace) - 1, None) for run in runs]
    stories = ([*story(run.trace), end] for run, end in zip(runs, ends, strict=True))
    expected = next(((i, j) for (i, a), (j, b) in zip(*stories, strict=False) if a != b), None)
    found = first_difference(*runs)
    assert (found and found[:2]) == expected


@pytest.mark.parametrize(
    ("names", "graph"),
    [
        ("dfs mst-prim", "a -- b 1\nb -- c 2\n"),
        ("dfs scc-tarjan", FOUR_KINDS),
        ("bridges biconnected", "a b\nb c\nc a\nc d\nd e\n"),
    ],
)
def test_steps_that_only_one_algorithm_tells_are_no_difference(names, graph):
    runs = [run_of(name, graph) for name in names.split()]
    assert first_difference(*runs) is None
    assert sameness(*runs) == "The runs turn to the same vertices and edges, in the same order."


def test_searches_part_only_at_the_fork_of_a_long_path():
    graph = graph_of(903, [*((v, v + 1) for v in range(901)), (899, 902)])
    assert parting(run_of("dfs", graph), run_of("bfs", graph)) == ("900-901 tree", "899-902 tree")


def test_algorithms_that_walk_alike_do_not_part():
    assert first_difference(run_of("scc-tarjan", FOUR_KINDS), run_of("scc-gabow", FOUR_KINDS)) is None


def test_edges_are_matched_by_their_ends_when_one_run_merged_opposite_arcs():
    graph = graph_from("a b\nb a\nb c\nc b\n", directed=True)
    assert first_difference(run_of("dfs", graph), run_of("components", graph)) is None


def test_a_run_that_is_the_start_of_another_parts_where_it_ends():
    short, long = run_of("dfs", FOUR_KINDS, source="a"), run_of("dfs", FOUR_KINDS)
    left, right, sentence = first_difference(short, long)
    assert (left, right) == (len(short.trace) - 1, len(short.trace))
    assert "the left run has nothing more to turn to, but the right run goes on with “h-h tree”" in sentence


def test_a_cut_trace_is_not_taken_for_a_run_that_ended():
    cut = execute(Request(ALGORITHMS["dfs"]), graph_from(DETOUR), Order.SORTED, Job(), budget=7)
    assert "cut short" in first_difference(cut, run_of("dfs", DETOUR)).sentence


def test_parallel_edges_are_told_apart():
    runs = (run_of("dfs", "a b\na b\n", order) for order in (Order.INPUT, Order.REVERSED))
    assert first_difference(*runs).sentence == "Here both go on with “a-b tree”, but by different edges."
