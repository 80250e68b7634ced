from decimal import Decimal
from types import SimpleNamespace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.checking.quiz.asking import every_question
from tests.runs import index_of, run_of, sample_run, with_attributes
from tui_graph.algorithms.mincost.ancestors import Ancestors
from tui_graph.base.errors import GraphError
from tui_graph.trace.domains import NO_PARENT

TOLLS = "% directed\n0 1 3 3\n0 2 3 1\n1 3 2 1\n1 4 2 1\n2 3 1 4\n2 4 2 2\n3 5 2 2\n4 5 2 1\n"
each = pytest.mark.parametrize("name", ["mincost-cycle-canceling", "mincost-successive", "mincost-simplex"])


@each
def test_the_cheapest_maximum_flow(name):
    run = run_of(name, TOLLS)
    assert run.result == {"value": 4, "cost": 20, "flow": [2, 2, 2, 0, 0, 2, 2, 2], "cut": None}
    assert run.algorithm.figures[-1](run.trace, len(run.trace) - 1).line(0) == "total cost  20"


@each
def test_supplies_take_the_place_of_source_and_target(name):
    run = run_of(
        name, with_attributes(TOLLS, supply=[0, Decimal("0.5"), 0, 0, 0, Decimal("-0.5")]), source="0"
    )
    assert (run.result["value"], run.result["cost"]) == (Decimal("0.5"), 1)
    assert [note for note in run.notes if "source" in note or "target" in note] == [
        "The vertices have supplies to meet, so the source is not used."
    ]


@each
def test_a_cost_beyond_64_bits_is_exact(name):
    run = run_of(name, f"% directed\nfrom to capacity cost\na b {10**15 + 1} {10**15}.5\n")
    assert run.result["cost"] == Decimal("1000000000000001500000000000000.5")


@each
def test_supplies_must_balance(name):
    with pytest.raises(GraphError, match="the supplies total 4 and the demands 3"):
        run_of(name, with_attributes(TOLLS, supply=[4, 0, 0, 0, 0, -3]))


def test_every_vertex_can_always_send_flow_to_the_root():
    """This is what keeps degenerate pivots from cycling."""
    run = run_of("mincost-simplex", TOLLS)
    network, tracks = run.graph, run.trace.tracks
    pivots = [p for p in range(len(run.trace)) if run.trace.step(p).kind.name in ("enter", "optimal")]
    assert len(pivots) > 5
    for position in pivots:
        for arc in tracks["parent"].filled(position)[1][:-1].tolist():
            assert network.room(arc ^ 1, tracks["flow"].value(arc >> 1, position)) > 0


@given(st.lists(st.tuples(st.integers(0, 7), st.integers(0, 7)) | st.none(), max_size=60))
def test_ancestors_agree_with_following_parents_as_they_change(moves):
    """Arc v starts at vertex v, so a parent arc is also the parent."""
    parent = [NO_PARENT] * 8
    ancestors = Ancestors(SimpleNamespace(tails=range(8), star=SimpleNamespace(vertex_count=8)), parent)
    for move in moves:
        if move is None:
            ancestors.clear()
            parent[:] = [NO_PARENT] * 8
            continue
        w, v = move
        line = [v]
        while parent[line[-1]] != NO_PARENT:
            line.append(parent[line[-1]])
        assert ancestors.is_ancestor(w, v) == (w in line)
        if w not in line:
            parent[w] = v


def told(run, kind):
    """The line and the explanation of each step of a kind."""
    trace = run.trace
    steps = (at for at in range(len(trace)) if trace.step(at).kind.name == kind)
    return [(trace.text(at).strip(), trace.explanation(at)) for at in steps]


def test_the_arc_that_closes_a_cycle_has_a_step():
    run = sample_run("mincost-cycle-canceling")
    [(line, why)] = told(run, "closes")
    assert line == "going along b-c closes a cycle"
    assert "-6 + 2 = -4 < -1" in why
    assert told(run, "relax")[0][0] == "relax against s-a: s -1"


def test_a_pivot_that_moves_nothing_claims_no_saving():
    run = sample_run("mincost-simplex")
    assert told(run, "enter")[0][0] == "pivot along t → s, reduced cost -100"
    assert "moves no flow and saves nothing" in told(run, "cycle")[0][1]


def test_an_edge_leaves_the_tree_in_its_own_direction_full_or_empty():
    lines = [line for line, _ in told(sample_run("mincost-simplex"), "leave")]
    assert (lines[0], lines[-1]) == ("t → root leaves the tree, empty", "c → t leaves the tree, full")


def test_an_infeasible_flow_is_not_called_cheapest_nor_a_roots_edge_full():
    run = run_of("mincost-simplex", with_attributes("a b 5\nb c 1\n", supply=[2, 0, -2]))
    assert "no feasible flow" in told(run, "optimal")[0][1]
    assert ["full" in why for line, why in told(run, "crosses") if "root" in line] == [False]


def test_successive_paths_grow_dearer_and_may_take_flow_back():
    assert [line for line, _ in told(sample_run("mincost-successive"), "augment")] == [
        "augment 2 along s-a-b-t, at 3 each",
        "augment 1 along s-a-t, at 5 each",
        "augment 2 along s-b-a-t, against a-b, at 8 each",
    ]


@each
def test_a_negative_cycle_is_filled_even_away_from_the_source(name):
    run = run_of(name, "from to capacity cost\ns t 1 2\na b 3 -4\nb a 2 1\n", source="s", target="t")
    assert run.result == {"value": 1, "cost": -4, "flow": [1, 2, 2], "cut": None}


@pytest.mark.parametrize("name", ["mincost-cycle-canceling", "mincost-simplex"])
def test_the_quiz_does_not_call_a_cycle_a_path(name):
    index = index_of(
        name, "% directed\ns a 4 1\ns b 3 6\na b 2 1\na c 3 7\nb c 4 2\nc t 4 1\n", source="s", target="t"
    )
    first_cycle = next(
        at for at in range(len(index.trace)) if index.trace.kind(at).name in ("cancel", "cycle")
    )
    questions = [each for each in every_question(index) if each.cell.startswith(("flow", "bottleneck"))]
    on_cycles = [f"{each.prompt} {each.note}" for each in questions if each.position >= first_cycle]
    assert any("more is sent round the cycle" in words for words in on_cycles)
    assert not any("path" in words for words in on_cycles)
    on_paths = [each.prompt for each in questions if each.position < first_cycle]
    assert all("path" in words for words in on_paths)
    assert bool(on_paths) == (name == "mincost-cycle-canceling")
