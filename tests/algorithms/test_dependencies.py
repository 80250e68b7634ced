from dataclasses import replace
from decimal import Decimal
from itertools import permutations
from threading import Thread

import networkx as nx
import numpy as np
import pytest

from tests.runs import graph_from, run_of
from tests.strategies import graph_of
from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common.engine import Request, execute
from tui_graph.algorithms.questions import QUESTIONS, questions_for
from tui_graph.base.errors import CancelledError, GraphError, UsageError
from tui_graph.base.job import Job
from tui_graph.export.result import ResultContent
from tui_graph.graph.star import Order


def diamonds(count):
    """There are 2 ** count paths from the first vertex to the last."""
    ends = [(3 * k + a, 3 * k + b) for k in range(count) for a, b in ((0, 1), (0, 2), (1, 3), (2, 3))]
    return graph_of(3 * count + 1, ends)


def tangle(vertices, arcs):
    return graph_of(vertices, np.random.default_rng(1).integers(0, vertices, (arcs, 2)))


@pytest.mark.parametrize(
    ("name", "edges", "directed", "is_said"),
    [
        ("paths", "a b\na b\nb c\n", True, True),
        ("paths", "a b\nb a\nb c\n", False, True),
        ("paths", "a b\nb a\nb c\n", True, False),
        ("paths", "b a\nb a\nc b\nc d\n", True, False),
        ("cycles", "a b\na b\nb a\n", True, True),
        ("cycles", "a a\na a\n", True, True),
        ("cycles", "a b\nb a\nb c\nb c\n", True, False),
    ],
)
def test_a_count_says_when_parallel_edges_are_taken_as_one(name, edges, directed, is_said):
    summary = run_of(name, graph_from(edges, directed=directed)).answer.summary
    assert ("Parallel edges count as one." in summary) == is_said


def test_the_short_cycles_come_first_however_many_there_are():
    run = run_of("cycles", graph_of(60, list(permutations(range(60), 2))), limit=3)
    assert (list(map(len, run.result["cycles"])), run.result["complete"]) == ([3, 3, 3], False)
    assert len(run.trace) < 2000


def test_few_cycles_among_countless_paths_are_all_found_in_few_steps():
    triangles = [pair for k in range(0, 60, 2) for pair in permutations((k, k + 1, k + 2), 2)]
    run = run_of("cycles", graph_of(61, triangles), limit=1_000)
    assert (len(run.result["cycles"]), run.result["complete"]) == (150, True)
    assert len(run.trace) < 50_000


def test_a_cut_has_each_arc_with_a_cycle_and_leaves_the_rest_as_a_graph():
    run = run_of("feedback-arcs", "api core\ncore db\ndb api\ncore ui\nui api\n")
    assert (run.result["edges"], run.result["cycles"]) == ([["api", "core"]], [["api", "core", "db", "api"]])
    assert run_of("cycle", run.as_graph()).result["cycle"] is None


def test_out_of_time_the_cut_is_whole_and_near_the_best_and_no_arc_can_be_spared():
    graph = tangle(40, 160)
    best, hasty = (run_of("feedback-arcs", graph, seconds=seconds) for seconds in (600, 0))
    assert (best.result["optimal"], hasty.result["optimal"]) == (True, False)
    assert best.result["weight"] <= hasty.result["weight"] <= 1.3 * best.result["weight"]
    assert "None of them can be spared" in hasty.answer.summary
    rest = nx.DiGraph(hasty.as_graph().ends.tolist())
    assert nx.is_directed_acyclic_graph(rest)
    assert all(v == w or nx.has_path(rest, int(w), int(v)) for v, w in hasty.result["edges"])


def test_the_solver_stops_when_it_is_cancelled(monkeypatch):
    from tui_graph.algorithms.dependencies.covering import CycleCover

    job, solve = Job(), CycleCover.solve

    def cancelled_meanwhile(cover, seconds):
        Thread(target=job.cancel).start()
        return solve(cover, seconds)

    monkeypatch.setattr(CycleCover, "solve", cancelled_meanwhile)
    with pytest.raises(CancelledError):
        execute(
            Request(ALGORITHMS["feedback-arcs"], {"seconds": 10**6}), tangle(300, 2000), Order.SORTED, job
        )


def test_weights_beyond_floating_point_are_never_called_optimal_without_proof():
    big = 10**30
    run = run_of("feedback-arcs", graph_of(2, [(0, 1), (1, 0)], [big + 1, big]))
    assert run.result["lower_bound"] == big
    assert run.result["optimal"] == (run.result["edges"] == [["1", "0"]])


@pytest.mark.parametrize("seconds", ["-1", "nan", "inf", "soon"])
def test_a_time_must_be_a_number(seconds):
    with pytest.raises(UsageError, match="seconds must be a number"):
        run_of("feedback-arcs", "a b\n", seconds=seconds)


@pytest.mark.parametrize("name", ["cycles", "feedback-arcs", "dependents", "dominators"])
def test_an_undirected_graph_is_refused(name):
    with pytest.raises(GraphError, match="needs a directed graph"):
        run_of(name, graph_from("a b\n", directed=False))


@pytest.mark.parametrize(
    ("source", "summary"),
    [
        (["c"], "2 vertices depend on c, 1 directly."),
        (["a"], "Nothing depends on a."),
        (["b", "c"], "1 other vertex depends on b or c, 1 directly."),
        (["a", "b"], "Nothing else depends on a or b."),
    ],
)
def test_a_source_that_depends_on_another_is_not_denied(source, summary):
    assert run_of("dependents", "a b\nb c\n", source=source).answer.summary == summary


def test_ties_are_counted_without_being_listed():
    assert run_of("paths", diamonds(70), limit=2).result["shortest_count"] == 2**70


def test_a_count_of_any_size_can_be_printed():
    run = run_of("paths", diamonds(2100), limit=1)
    assert run.result["shortest_count"] == Decimal(2**2100)
    assert "e+632 paths tie" in run.answer.summary
    assert f'"shortest_count": {2**2100}' in ResultContent(run).json()[0]


def test_ties_along_many_cycles_of_length_zero_are_said_to_be_uncounted(monkeypatch):
    monkeypatch.setattr("tui_graph.algorithms.dependencies.path_counting._MOST_TRIED", 1000)
    run = run_of("paths", graph_of(12, list(permutations(range(12), 2)), [0] * 132))
    assert (run.result["shortest_count"], len(run.result["paths"])) == (None, 10)
    assert "too many to count" in run.answer.summary


def test_dominators_of_a_long_chain_need_no_recursion():
    chain = graph_of(3000, [(v, w) for v in range(2999) for w in (v + 1, v // 2)])
    assert run_of("dominators", chain).result["retained"]["1"] == 2999


def test_people_get_components_largest_first_and_a_spreadsheet_gets_all():
    lone = "".join(f"z{n} a\n" for n in range(9))
    run = run_of("scc-tarjan", "a b\nb a\nc d\nd e\ne c\nc a\n" + lone)
    assert list(run.answer.lines())[-3:] == [
        "components, largest first, and 9 of a single vertex",
        "1:   c  d  e",
        "0:   a  b",
    ]
    assert len(list(ResultContent(run).table().rows)) == len(run.result["components"]) == 11


def test_long_labels_get_an_arrow_except_in_the_printed_lines_of_dfs():
    graph = graph_from("shop.main shop.db\nshop.db shop.main\n")
    run = run_of("dfs", graph)
    assert list(run.trace.lines())[1:] == ["  shop.db-shop.main tree", "    shop.main-shop.db back"]
    assert run.trace.text(1) == "shop.db → shop.main tree"
    assert "closes the cycle shop.db → shop.main → shop.db" in run.trace.explanation(2)
    assert replace(graph, directed=False).arc_text(0) == "shop.main – shop.db"
    assert graph_from("v1 LAX\n").arc_text(0) == "v1-LAX"


@pytest.mark.parametrize(
    ("typed", "wanted"),
    [
        ("cycles", {"cycles", "cycle", "feedback-arcs"}),
        ("circular", {"cycles", "cycle"}),
        ("depends", {"dependents", "paths"}),
        ("remove", {"feedback-arcs", "dominators"}),
        ("shortest", {"dijkstra", "bfs", "paths"}),
        ("order", {"topo-queue"}),
        ("what should I cut?", {"feedback-arcs"}),
    ],
)
def test_a_question_finds_its_algorithms(typed, wanted):
    assert wanted <= {question.algorithm for question in questions_for(typed.split())}
    assert all(question.algorithm in ALGORITHMS for question in QUESTIONS)


def test_out_of_time_no_step_lights_the_solvers_line():
    run = run_of("feedback-arcs", "a b\nb c\nc a\n", seconds=0)
    kinds = {run.trace.kind(at).name: run.trace.kind(at) for at in range(len(run.trace))}
    lit = {name: run.algorithm.code_lines[kind.code_line - 1].strip() for name, kind in kinds.items()}
    assert lit["order"].startswith("out of time")
    assert lit["cut"] == "cut = the chosen arcs"
    assert "choose the lightest" in run.algorithm.code
    assert not any("choose the lightest" in line for line in lit.values())


@pytest.mark.parametrize(
    ("limit", "start"), [(1, "There is more than 1 cycle."), (2, "There are more than 2")]
)
def test_a_list_of_cycles_that_is_cut_short_says_so(limit, start):
    assert run_of("cycles", "a a\nb b\nc c\n", limit=limit).answer.summary.startswith(start)


def test_a_lower_bound_is_not_offered_as_the_size_of_a_cut():
    summary = run_of("feedback-arcs", "a b\nb a\n", seconds=0).answer.summary
    assert "a smaller set may exist: the lower bound is 0." in summary
