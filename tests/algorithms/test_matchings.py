"""Matchings by alternating paths: known values, larger graphs, and what is shown at each step."""

import random
from dataclasses import replace
from decimal import Decimal

import networkx as nx
import numpy as np
import pytest
from scipy.optimize import linear_sum_assignment

from tests.runs import graph_from, run_of, sample_run
from tests.strategies import as_networkx, graph_of
from tui_graph.algorithms.matchings.reduced_matrix import reduced_matrix
from tui_graph.base.errors import GraphError
from tui_graph.base.job import Job
from tui_graph.debugger.index import RunIndex
from tui_graph.debugger.step_styles import styles_at
from tui_graph.debugger.vertex_numbers import suited_to_run
from tui_graph.drawing.picture import PictureOptions, draw
from tui_graph.drawing.styles import EdgeStyle
from tui_graph.graph.amounts import Amounts


def undirected(edges):
    return graph_from("% undirected\n" + edges.replace(", ", "\n"))


def position_of(run, line):
    return next(position for position, text in run.trace.texts() if text == line)


@pytest.mark.parametrize(
    ("edges", "size"),
    [
        ("a f 3, a g 8, b d 3, b f 3, b g 1, c d 1, c e 4, c f 4, c g 3, d e 3, d f 5, e g 6", 3),
        ("a b 7, a d 5, a h 9, b f 5, c g 1, c h 4, d e 3, d h 8, f g 3", 4),
        ("a c 4, a d 5, a g 8, b c 2, b d 5, b f 1, c d 7, c e 5, c g 8, f g 5", 3),
        ("a g 1, b c 1, b d 8, c d 8, c e 3, c f 2, c g 6, d e 5, d f 8, e f 4", 3),
        ("0 1, 1 2, 2 3, 3 4, 4 0, 0 5, 1 6, 2 7, 3 8, 4 9, 5 7, 6 8, 7 9, 8 5, 9 6", 5),
    ],
)
def test_known_sizes(edges, size):
    assert run_of("matching-blossom", undirected(edges)).result["size"] == size


@pytest.mark.parametrize(
    ("edges", "size", "cost"),
    [
        ("a y 6, y c 2, b x 2, b z 6, b w 5, x d 9", 3, 16),
        ("a w 2, w b 4, b y 9, y c 8, y d 4, d v 4", 3, 14),
        ("a v 2, a z 4, v b 8, v c 1, v d 2, b w 3, b y 3, w c 2, y c 4, y d 5, d x 1", 4, 8),
        ("a y 5, a x 3, a z 8, x b 8, z d 7, b v 3, c w 4", 4, 17),
    ],
)
def test_known_sizes_and_costs_of_two_sides(edges, size, cost):
    assert run_of("matching-kuhn", undirected(edges)).result["size"] == size
    assert run_of("hungarian", undirected(edges)).result["cost"] == cost


def test_paths_through_nested_blossoms_leave_a_matching_that_the_barrier_proves():
    for seed in range(150):
        chance, count = random.Random(seed), 50
        ends = [chance.sample(range(count), 2) for _ in range(chance.randint(50, 110))]
        graph = graph_of(count, ends, directed=False)
        result, peer = run_of("matching-blossom", graph).result, nx.Graph(as_networkx(graph))
        assert nx.is_matching(peer, set(map(tuple, result["edges"])))
        peer.remove_nodes_from(result["barrier"])
        odd = sum(len(part) % 2 for part in nx.connected_components(peer))
        assert odd - len(result["barrier"]) == count - 2 * len(result["edges"])


@pytest.mark.parametrize("shape", [(25, 25), (12, 30), (30, 12)])
def test_a_full_matrix_costs_what_scipy_finds(shape):
    costs = np.random.default_rng(1).integers(-50, 200, shape)
    ends = [(row, shape[0] + column) for row, column in np.ndindex(shape)]
    run = run_of("hungarian", graph_of(sum(shape), ends, costs.reshape(-1).tolist(), directed=False))
    assert run.result["cost"] == costs[linear_sum_assignment(costs)].sum()


def test_the_cost_column_counts_before_the_weight_as_in_assignment():
    graph = undirected("a x 1, a y 9, b x 9, b y 1")
    graph = replace(graph, edge_columns={"cost": Amounts.of([5, Decimal("0.1"), Decimal("0.2"), 5])})
    ours, theirs = (run_of(name, graph).result for name in ("hungarian", "assignment"))
    assert (ours["cost"], ours["edges"]) == (Decimal("0.3"), theirs["edges"])


@pytest.mark.parametrize("name", ["matching-kuhn", "hungarian"])
def test_an_odd_cycle_is_refused_by_name(name):
    with pytest.raises(GraphError, match=r"bipartite.*a → b → c → a"):
        run_of(name, undirected("a b, b c, c a"))


def test_the_summaries_say_why_no_matching_is_larger():
    assert "ann, cy and dan have only uma and val" in sample_run("matching-kuhn").answer.summary
    run = run_of("matching-blossom", undirected("h a, h b, h c, c d, d e, e c"))
    assert "Without h there are 3 components of odd size" in run.answer.summary
    assert run.graph.labels.of(run.answer.highlight().vertices) == run.result["barrier"] == ["h"]


def test_the_reduced_matrix_has_the_matching_the_tree_and_the_potentials():
    run = sample_run("hungarian")
    assert len(run.trace) < 25
    sheet = reduced_matrix(run.trace, position_of(run, "shift 1: zero cy – mend"))
    assert [line.split() for line in sheet.lines()] == [
        ["reduced", ">cook", "mend", "wash", "pot"],
        ["ann", "1", "0*", "3", "4"],
        [">bob", "0*", "2", "3", "6"],
        [">cy", "0", "0", "4", "4"],
        ["pot", "-3", "0", "0"],
    ]


def test_the_matrix_has_the_cheapest_of_parallel_edges_and_a_dot_for_none():
    run = run_of("hungarian", undirected("a x 7, x a 3, b y 2, a y 4"))
    rows = [line.split() for line in reduced_matrix(run.trace, 0).lines()]
    assert rows[1:3] == [["a", "3", "4", "0"], ["b", "·", "2", "0"]]


@pytest.mark.parametrize("name", ["matching-kuhn", "matching-blossom", "hungarian"])
def test_the_drawing_has_the_matching_of_each_step(name):
    run = sample_run(name)
    index, labels = RunIndex(run, Job()), run.graph.labels
    for overlay in run.algorithm.overlays:
        for position in range(len(run.trace)):
            styles, mates = styles_at(index, position, overlay), run.state(position)["mate"]
            for edge, (v, w) in enumerate(run.graph.ends.tolist()):
                if run.trace.location(position).arc not in (2 * edge, 2 * edge + 1):
                    assert (styles.edge(edge) is EdgeStyle.RESULT) == (mates.get(labels[v]) == labels[w])


def test_a_blossom_is_a_group_until_the_path_through_it_is_flipped():
    run = sample_run("matching-blossom")
    shrunk, flipped = position_of(run, "d-e: blossom 1, base b"), position_of(run, "match g-a: size 4")
    for position in range(len(run.trace)):
        groups = run.algorithm.groups.of(run.trace, position, np.arange(run.graph.vertex_count))
        inside = "".join(run.graph.labels.of(np.flatnonzero(groups == 1)))
        assert inside == "bcdef" * (shrunk <= position < flipped)


def test_the_side_that_is_written_first_is_drawn_on_the_left():
    run = run_of("matching-kuhn", undirected("x a, y a, y b"))
    options = suited_to_run(PictureOptions(40, 14), RunIndex(run, Job()))
    a, b, x, y = (box.centre.real for box in draw(run.algorithm.overlays[0].graph(run.trace), options).boxes)
    assert max(x, y) < min(a, b)
