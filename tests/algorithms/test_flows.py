from decimal import Decimal

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.runs import graph_from, run_of
from tests.strategies import graphs
from tui_graph.algorithms.common.evident_ends import evident_flow_ends
from tui_graph.algorithms.flows.decomposition import decompose
from tui_graph.base.errors import GraphError

# Its third shortest path takes flow back from 1-3.
REROUTING = "% directed\n0 1 2\n0 2 3\n1 3 3\n1 4 1\n2 3 1\n2 4 1\n3 5 2\n4 5 3\n"
BOUNDED = "% directed\nfrom to capacity lower\n"


def lines_with(run, word):
    return [line.strip() for line in run.trace.lines() if word in line]


def test_shortest_paths_come_in_the_textbook_order():
    run = run_of("maxflow-shortest", REROUTING)
    assert lines_with(run, "augment") == [
        "augment 2 along 0-1-3-5",
        "augment 1 along 0-2-4-5",
        "augment 1 along 0-2-3-1-4-5, against 1-3",
    ]
    assert lines_with(run, "back to") == ["1-3 back to 1/3"]
    assert run.result["cut"] == ["0", "2"]


@pytest.mark.parametrize(("rule", "first"), [("shortest", "0-4"), ("fattest", "0-1-2-4"), ("stack", "0-4")])
def test_the_fringe_decides_the_first_path(rule, first):
    run = run_of(f"maxflow-{rule}", "% directed\n0 4 1\n0 1 9\n1 2 9\n2 4 9\n0 3 2\n3 4 2\n")
    assert lines_with(run, "augment")[0].endswith(f" {first}")


def test_a_stack_drops_the_old_arc_to_a_vertex_that_waits():
    run = run_of("maxflow-stack", "% directed\ns a 1\ns b 1\nb a 1\na t 1\n", source="s", target="t")
    assert lines_with(run, "augment") == ["augment 1 along s-b-a-t"]


@pytest.mark.parametrize("name", ["preflow-fifo", "preflow-highest"])
def test_heights_start_as_distances_to_the_sink(name):
    assert run_of(name, REROUTING).state(0)["height"] == {"0": 6, "1": 2, "2": 2, "3": 1, "4": 1, "5": 0}


def test_a_gap_lifts_all_that_is_cut_off():
    run = run_of("preflow-highest", "% directed\n0 1 5\n1 2 5\n2 3 1\n")
    position = next(p for p in range(len(run.trace)) if run.trace.step(p).kind.name == "gap")
    assert run.state(position)["height"] == {"0": 4, "1": 4, "2": 4, "3": 0}
    assert run.result["flow"] == [1, 1, 1]


def test_flow_against_an_undirected_edge_is_negative():
    result = run_of("maxflow-dinic", "% undirected\n0 1 0.3\n2 1 0.25\n").result
    assert result["flow"] == [Decimal("0.25"), Decimal("-0.25")]
    assert result["cut_edges"] == [["1", "2"]]


def test_added_vertices_are_named_apart_and_stay_out_of_the_result():
    run = run_of("maxflow-dinic", "% directed\nsource t 1\nb t 2\n", source=["source", "b"], target="t")
    assert list(run.graph.labels) == ["b", "source", "t", "source'"]
    assert list(run.trace.lines())[:3] == [
        "reduce the problem",
        "  add source' → source 0/∞",
        "  add source' → b 0/∞",
    ]
    assert (run.result["flow"], run.result["cut"]) == ([1, 2], ["b", "source"])


def test_a_vertex_capacity_has_its_own_scale_and_can_be_the_cut(tmp_path):
    (table := tmp_path / "limits.csv").write_text("vertex,capacity\n1,1.5\n")
    run = run_of("preflow-fifo", graph_from("% directed\n0 1 4\n1 2 4\n", vertices=table))
    assert (run.result["value"], run.result["cut_vertices"], run.result["cut_edges"]) == (
        Decimal("1.5"),
        ["1"],
        [],
    )
    assert [run.graph.arc_text(2 * edge) for edge in run.answer.highlight().edges] == ["1 → 1.out"]


def test_lower_bounds_that_cannot_be_met_give_the_cut():
    result = run_of("maxflow-dinic", BOUNDED + "0 1 5 3\n1 2 2 0\n").result
    assert (result["value"], result["flow"], result["cut"]) == (None, None, ["1"])


@pytest.mark.parametrize(
    ("text", "parameters", "message"),
    [
        ("% directed\na b -1\n", {}, "edge a-b has the negative capacity -1"),
        ("% directed\na b 1\n", {"source": "b"}, "b is both a source and a target"),
        (BOUNDED + "a b 1 1.5\n", {}, "a-b has the lower bound 1.5 and the capacity 1"),
        (BOUNDED.replace("dir", "undir") + "a b 2 1\n", {}, "a-b has a lower bound and no direction"),
    ],
)
def test_a_refusal_names_its_cause(text, parameters, message):
    with pytest.raises(GraphError, match=message):
        run_of("maxflow-shortest", text, **parameters)


@given(graphs(), st.data())
def test_paths_and_cycles_add_up_to_the_flow(graph, data):
    flow = np.array([data.draw(st.integers(-3, 3)) for _ in graph.ends], np.int64)
    rest = flow.copy()
    for amount, walk, closed in decompose(graph, flow):
        vertices = walk.vertices(graph).tolist()
        assert amount > 0
        assert graph.ends.take(walk.arcs).tolist() == vertices[:-1]
        assert len(set(vertices)) == len(vertices) - closed
        rest[walk.arcs >> 1] -= amount * (1 - 2 * (walk.arcs & 1))
    assert not rest.any()


@pytest.mark.parametrize("name", ["maxflow-shortest", "preflow-highest", "mincost-simplex"])
@pytest.mark.parametrize("terminal", ["s", "t"])
@pytest.mark.parametrize(("capacity", "value"), [(1, None), (3, -3)])
def test_flow_forced_backward_keeps_to_a_terminals_capacity(tmp_path, name, terminal, capacity, value):
    (tmp_path / "v.csv").write_text(f"v,capacity\n{terminal},{capacity}\n")
    graph = graph_from(f"{BOUNDED}t s 5 3\n", vertices=tmp_path / "v.csv")
    assert run_of(name, graph, source="s", target="t").result["value"] == value


TEXTBOOK = "% directed\ns v1 16\ns v2 13\nv2 v1 4\nv1 v3 12\nv3 v2 9\nv2 v4 14\nv4 v3 7\nv3 t 20\nv4 t 4\n"


@pytest.mark.parametrize(
    ("ends", "opening", "hint"),
    [
        ({}, "from s to v4 is 14.", " But the evident sink is t: try --target t."),
        ({"target": "v4"}, "from s to v4 is 14.", ""),
        ({"target": "t"}, "from s to t is 23.", ""),
        ({"source": "t"}, "from t to v4 is 0.", ""),
        ({"source": ["v1", "v2"], "target": "t"}, "from v1 and v2 to t is 23.", ""),
    ],
)
def test_the_answer_names_its_ends_and_suggests_evident_ones(ends, opening, hint):
    summary = next(run_of("maxflow-dinic", TEXTBOOK, **ends).answer.lines())
    assert summary.startswith(f"The maximum flow {opening}")
    assert summary.endswith(hint)
    assert ("evident" in summary) == bool(hint)


@pytest.mark.parametrize("name", ["mincost-simplex", "mincost-successive", "mincost-cycle-canceling"])
def test_a_cheapest_flow_names_its_ends_too(name):
    summary = run_of(name, TEXTBOOK).answer.summary
    assert "the maximum flow of 14 from s to v4 costs" in summary
    assert summary.endswith("But the evident sink is t: try --target t.")


def test_ends_between_which_nothing_can_flow_are_not_suggested():
    summary = next(run_of("maxflow-dinic", "% directed\na b 1\nb a 1\ne d 1\nd e 1\nc a 1\n").answer.lines())
    assert "evident" not in summary


@pytest.mark.parametrize(
    ("edges", "chosen", "expected"),
    [
        ("r s,s t,t z", {}, {"source": "s", "target": "t"}),
        ("s a,t a,a z", {}, {"source": "s", "target": "z"}),
        ("r t,r s,t z", {}, {"source": "r", "target": "t"}),
        ("t a,a s", {}, {"source": "t", "target": "s"}),
        ("s a,source b,b t", {}, {"source": "source", "target": "t"}),
        ("s t,t z,b z", {"source": "b"}, {"target": "z"}),
        ("s a,b t", {}, {"source": "s", "target": "t"}),
        ("x a,a b,b a,c d,d c,d y", {}, {}),
        ("x a,a b,b a", {}, {"source": "x"}),
    ],
)
def test_evident_ends_are_joined_by_a_path_if_any_are(edges, chosen, expected):
    graph = graph_from(edges.replace(",", " 1\n") + " 1\n", directed=True)
    ends = evident_flow_ends(graph, {role: [graph.labels.require(v)] for role, v in chosen.items()})
    assert {role: graph.labels[v] for role, v in ends.items()} == expected


def test_a_dead_end_says_why_an_arc_with_room_is_of_no_use():
    trace = run_of("maxflow-dinic", "% directed\na c 3\na d 4\nc e 5\nd t 4\ne t 6\n").trace
    first = next(p for p in range(len(trace)) if trace.step(p).kind.name == "dead-end")
    assert "c-e has residual capacity 5, but e is on the sink's level" in trace.explanation(first)


def explanations(run, kind):
    trace = run.trace
    return [trace.explanation(p) for p in range(len(trace)) if trace.step(p).kind.name == kind]


def test_the_deficit_is_not_called_the_sink_while_the_bounds_are_met():
    run = run_of("maxflow-dinic", BOUNDED + "s a 2 0\na sink 2 1\n", source="s", target="sink")
    phases = explanations(run, "phase")
    assert phases[0].endswith("It stops once deficit has one.")
    assert phases[-1].endswith("It stops once the sink has one.")


def test_an_end_that_is_named_after_its_role_is_named_once():
    run = run_of("preflow-highest", "% directed\nsource a 2\na sink 1\n", source="source", target="sink")
    assert "lead to the sink without passing" in explanations(run, "heights")[0]
    assert "the distance to the source, or else" in explanations(run, "return")[0]


@pytest.mark.parametrize("conventions", [{}, {"heights": "zero"}, {"lift": "one"}])
@given(graph=graphs(least_vertices=2, most_vertices=7, weights=st.integers(0, 9)))
def test_the_highest_is_taken_and_each_new_height_is_printed(conventions, graph):
    run = run_of("preflow-highest", graph, **conventions)
    inner, limit = list(graph.labels)[1:-1], graph.vertex_count * (2 if conventions else 1)
    for position in range(1, len(run.trace)):
        before, kind = run.state(position - 1), run.trace.step(position).kind.name
        heights, line = before["height"], run.trace.text(position)
        limit *= 2 if kind == "return" else 1
        if kind == "active":
            waiting = [heights[v] for v in inner if before["excess"][v] and heights[v] < limit]
            assert heights[line.split()[0]] == max(waiting)
        for v, height in run.state(position)["height"].items():
            assert height == heights[v] or f"{v} at {height}" in line or f"{v} to {height}" in line


@pytest.mark.parametrize("name", ["preflow-fifo", "preflow-highest"])
@pytest.mark.parametrize(("lift", "heights"), [("lowest", [1, 4]), ("one", [1, 2, 3, 4])])
def test_the_plain_versions_start_at_zero_and_may_lift_by_one(name, lift, heights):
    run = run_of(name, "% directed\n0 1 5\n1 2 2\n", heights="zero", lift=lift)
    assert run.state(0)["height"] == {"0": 3, "1": 0, "2": 0}
    assert lines_with(run, "relabel") == [f"relabel 1 to {height}" for height in heights]


def explained(run, opening):
    return next(run.trace.explanation(at) for at, line in run.trace.texts(all=True) if opening in line)


def test_a_height_of_v_is_explained_where_the_only_way_passes_the_source():
    run = run_of("preflow-highest", "% directed\nx s 1\ns t 1\ns y 1\n", source="s", target="t")
    assert "without passing the source, or as V = 4" in explained(run, "x at 4")
    assert not lines_with(run, "set it aside")
    assert "the excess that waits at height V = 4" in explained(run, "return excess")


@pytest.mark.parametrize("conventions", [{}, {"lift": "one"}])
def test_a_numbered_vertex_is_not_taken_for_a_height(conventions):
    run = run_of("preflow-highest", "% directed\n0 1 5\n1 2 2\n", **conventions)
    assert "is higher than vertex 1, so" in explained(run, "1 has excess")
    assert "is one above vertex 2." in explained(run, "push 2 on")
    assert "is one above vertex 0." in explained(run, "push 3 back")


def test_a_helping_edge_says_that_it_may_run_backward():
    run = run_of("maxflow-dinic", BOUNDED + "s t 1 0\nt s 2 1\n", source="s", target="t")
    assert explained(run, "add t → s").endswith("may carry flow either way.")
    assert "either way" not in explained(run, "add surplus")
