from itertools import combinations

import networkx as nx
import numpy as np
import pytest

import tui_graph
from tests.algorithms.contracts.planarity import planarity
from tests.algorithms.plane_graphs import delaunay, stacked_triangles, thinned
from tests.checking.quiz.asking import asked
from tests.runs import index_of, lines_of, run_of
from tests.strategies import graph_of
from tui_graph.algorithms.layouts import LAYOUTS
from tui_graph.algorithms.planarity import obstruction
from tui_graph.algorithms.planarity.attempt import Attempt
from tui_graph.algorithms.planarity.figures import pairs_or_orders
from tui_graph.base.errors import CancelledError
from tui_graph.base.job import Job
from tui_graph.graph.star import Order
from tui_graph.ui.state.samples import FOLDER

BOARD, UTILITIES = (tui_graph.load(FOLDER / f"{name}.txt") for name in ("circuit-board", "three-utilities"))


def undirected(ends):
    ends = np.array(list(ends))
    return graph_of(ends.max() + 1, ends, directed=False)


def lettered(edges):
    return tui_graph.load("".join(f"{v} -- {w}\n" for v, w in edges.split()).encode())


@pytest.mark.parametrize(
    ("graph", "planar"),
    [
        (lettered("af ag bd bf bg cd ce cf cg de df eg"), True),
        (lettered("ab ad ah bf cg ch de dh fg"), True),
        (lettered("ac ad ag bc bd bf cd ce cg fg"), True),
        (lettered("ag bc bd cd ce cf cg de df ef"), True),
        (tui_graph.load(FOLDER / "petersen.txt"), False),
    ],
)
def test_known_graphs(graph, planar):
    run = run_of("planarity", graph)
    assert run.result["planar"] is planar
    planarity(run, run.order)


@pytest.mark.parametrize("seed", range(12))
def test_graphs_on_the_edge_of_planarity(seed):
    random = np.random.default_rng(seed)
    ends = thinned((delaunay, stacked_triangles)[seed % 2](60, random), 0.75, random)
    for extra in (0, 1, 3):
        more = np.vstack((ends, ends[:5, ::-1], random.integers(0, 60, (extra, 2))))
        planarity(run_of("planarity", undirected(more), order := list(Order)[seed % 3]), order)


def ladder_with_a_twist(size):
    return [(v, (v + 1) % size) for v in range(size)] + [(v, v + size // 2) for v in range(size // 2)]


def ring_between_joined_hubs(size):
    return [(v, w) for v in range(size) for w in ((v + 1) % size, size, size + 1)] + [(size, size + 1)]


@pytest.mark.parametrize("make", [ladder_with_a_twist, ring_between_joined_hubs])
def test_a_long_obstruction_costs_only_a_few_tests_of_the_whole(make, monkeypatch):
    graph, tested, untraced = undirected(make(600)), [], Attempt.untraced

    def counting(vertex_count, ends, **options):
        tested.append(len(ends))
        return untraced(vertex_count, ends, **options)

    monkeypatch.setattr(Attempt, "untraced", counting)
    run = run_of("planarity", graph)
    planarity(run, run.order)
    assert len(run.result["obstruction"]) > 300
    assert sum(tested) < 5 * graph.edge_count


def test_the_paths_are_short_where_the_graph_allows():
    ends = np.random.default_rng(0).integers(0, 1000, (5000, 2))
    assert len(run_of("planarity", undirected(ends)).result["obstruction"]) < 50


def test_looking_for_the_obstruction_can_be_cancelled():
    failed = Attempt.untraced(200, np.array(ladder_with_a_twist(200)), job := Job())
    job.cancel()
    with pytest.raises(CancelledError):
        obstruction.find_subdivision(failed)


def test_the_summary_names_the_branch_vertices_and_the_drawing_groups_them():
    answer = run_of("planarity", UTILITIES).answer
    assert answer.summary.endswith(
        "a subdivided K3,3, in which separate paths join each of A, B and C to each of gas, power and water."
    )
    lit = answer.highlight()
    assert {label: lit.group(v) for v, label in enumerate(UTILITIES.labels)} == {
        **dict.fromkeys("ABC", 0),
        **dict.fromkeys(("gas", "power", "water"), 1),
        **dict.fromkeys(("pole", "tap")),
    }
    whole = run_of("planarity", undirected(combinations(range(5), 2))).answer
    assert whole.summary.endswith("contains K5, in which edges join every two of 0, 1, 2, 3 and 4.")


def test_loops_and_parallel_edges_make_faces_but_are_not_repeated_in_the_embedding():
    run = run_of("planarity", graph_of(4, [(0, 1), (1, 0), (1, 1), (1, 2)], directed=False))
    assert "3 faces" in run.answer.summary
    assert {v: sorted(own) for v, own in run.result["embedding"].items()} == {
        "0": ["1"],
        "1": ["0", "2"],
        "2": ["1"],
        "3": [],
    }


def test_the_figure_shows_the_pair_that_a_step_stacks():
    trace = run_of("planarity", UTILITIES).trace
    position = next(at for at, text in trace.texts() if text == "push power – B | tap – B")
    left, right = pairs_or_orders(trace, position).lines()
    assert left.startswith("left")
    assert (left.endswith("power – B"), right.endswith("tap – B")) == (True, True)


def test_the_quiz_asks_whether_each_pair_joins_the_new_one():
    questions = asked(index_of("planarity", UTILITIES), "join the new pair")
    assert [question.answer for question in questions][-4:] == ["yes", "no", "yes", "no"]
    assert "tap – B" in questions[-1].prompt


def test_the_sample_needs_both_sides():
    assert {line.split()[-1] for line in lines_of("planarity", BOARD) if "enters" in line} == {
        "left",
        "right",
    }


def test_only_a_planar_run_asks_for_the_planar_layout():
    runs = [run_of("planarity", graph) for graph in (BOARD, UTILITIES, undirected(nx.cycle_graph(4).edges))]
    assert [run.algorithm.layout(run.trace) for run in runs] == [LAYOUTS["planar"], None, LAYOUTS["planar"]]


def test_a_list_that_goes_left_takes_its_opposite_to_the_right():
    trace = run_of("planarity", "a b\na c\na g\nb c\nb d\nb e\nc f\nd e\ne f\ne g\nf g\n").trace
    alone, opposed = (trace.explanation(at) for at in range(len(trace)) if trace.kind(at).name == "left")
    assert alone.endswith("goes left in the new pair.")
    assert opposed.endswith("and the list opposite it goes right.")
