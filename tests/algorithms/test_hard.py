"""The hard problems: known values, awkward graphs, and what the traces say."""

import random
import re
from decimal import Decimal

import networkx as nx
import pytest

import tui_graph
from tests.algorithms.contracts.hard import clique_number, with_equal_tours
from tests.runs import graph_from, lines_of, path_of, run_of, sample_run, with_attributes
from tests.strategies import graph_of
from tui_graph.algorithms.catalogue import find_algorithm
from tui_graph.algorithms.questions import questions_for
from tui_graph.base.errors import GraphError, UsageError
from tui_graph.base.job import Job
from tui_graph.debugger.index import RunIndex
from tui_graph.debugger.step_styles import RunStyles
from tui_graph.ui.state.samples import FOLDER

HEURISTICS = ("nearest", "two-opt", "tree")


def undirected(edges):
    """From words such as `ab3`, each an edge and its weight."""
    return graph_from("".join(f"{edge[0]} -- {edge[1]} {edge[2:]}\n" for edge in edges.split()))


@pytest.mark.parametrize(
    ("edges", "values"),
    [
        ("af3 ag8 bd3 bf3 bg1 cd1 ce4 cf4 cg3 de3 df5 eg6", (3, 3, 3, 4, 26, 25)),
        ("ab7 ad5 ah9 bf5 cg1 ch4 de3 dh8 fg3", (3, 3, 4, 4, None, 31)),
        ("ac4 ad5 ag8 bc2 bd5 bf1 cd7 ce5 cg8 fg5", (3, 3, 3, 4, None, 31)),
        ("ag1 bc1 bd8 cd8 ce3 cf2 cg6 de5 df8 ef4", (4, 4, 3, 4, None, 28)),
    ],
)
def test_known_values(edges, values):
    graph = undirected(edges)
    results = [
        run_of(name, graph).result for name in ("colouring", "clique", "independent-set", "vertex-cover")
    ]
    results += [run_of("tsp", graph).result, run_of("longest-path", graph, source="a", target="e").result]
    assert tuple(next(iter(result.values())) for result in results) == values
    assert all(result["optimal"] for result in results)


def test_the_petersen_graph():
    graph = tui_graph.load(FOLDER / "petersen.txt")
    assert run_of("colouring", graph).result["colours"] == 3
    assert run_of("independent-set", graph).result["size"] == 4
    assert run_of("tsp", graph).result == {"length": None, "tour": None, "optimal": True}


def test_a_graph_without_triangles_can_need_four_colours():
    run = run_of("colouring", graph_of(11, list(nx.mycielski_graph(4).edges), directed=False))
    assert run.answer.summary == "4 colours will do, and no fewer: the search ruled out every way with 3."


@pytest.mark.parametrize("share", [0.15, 0.5, 0.8])
def test_sets_in_larger_graphs(share):
    peer = nx.gnp_random_graph(28, share, seed=1)
    graph = graph_of(28, list(peer.edges), directed=False)
    assert run_of("clique", graph).result["size"] == clique_number(peer)
    assert run_of("independent-set", graph).result["size"] == clique_number(nx.complement(peer))


@pytest.mark.parametrize(
    ("name", "key", "quick", "values"),
    [
        ("colouring", "colours", ["dsatur"], [3, 4]),
        ("tsp", "length", HEURISTICS, [28, 31, 29, 29]),
    ],
)
def test_on_the_samples_the_heuristics_fall_short(name, key, quick, values):
    results = [sample_run(name, method=method).result for method in ("exact", *quick)]
    assert [result[key] for result in results] == values
    assert [result["optimal"] for result in results] == [True] + [False] * len(quick)


@pytest.mark.parametrize(
    ("name", "line"),
    [
        ("colouring", "        prune f: colour 4 ≥ best 4"),
        ("clique", "  prune: bound 3 ≤ best 4"),
        ("independent-set", "  prune: bound 2 ≤ best 3"),
        ("vertex-cover", "  prune: bound 5 ≥ best 4"),
        ("tsp", "      e-d prune: 31 ≥ best 29"),
        ("longest-path", "    d-c prune: 15 ≤ best 18"),
    ],
)
def test_on_its_sample_each_search_prunes_and_beats_its_first_answer(name, line):
    run, first = sample_run(name), sample_run(name, seconds=0)
    assert line in run.trace.lines()
    assert next(iter(run.result.values())) != next(iter(first.result.values()))
    assert (run.result["optimal"], first.result["optimal"]) == (True, False)
    assert [one.answer.parts["optimal"].text(one.graph, None) for one in (run, first)] == [
        "yes",
        "not proved",
    ]
    prunes = [text for _, text in run.trace.texts() if "prune" in text and "dead end" not in text]
    assert all(re.search(r"\d [≤≥] (best|earlier) -?\d", text) and len(text) <= 29 for text in prunes)
    assert ("time ran out" in first.answer.summary, list(first.trace.lines())[-1]) == (True, "out of time")


def test_a_bound_stands_before_the_branch_that_changes_it():
    lines = [line.strip() for line in lines_of("vertex-cover", graph_of(10, list(nx.petersen_graph().edges)))]
    at = lines.index("search")
    assert lines[at + 1].startswith("bound 5 < 6: leave out ")
    assert lines[at + 2] == "prune: bound 6 ≥ best 6"


def test_the_drawing_has_each_colour_from_the_step_that_gives_it():
    index = RunIndex(sample_run("colouring"), Job())
    for position in range(len(index.trace)):
        drawn = {label: RunStyles(index, position).group(v) for v, label in enumerate(index.graph.labels)}
        assert {v: c for v, c in drawn.items() if c is not None} == index.run.state(position)["colour"]
        assert [index.is_reached(v, position) for v in range(len(drawn))] == list(map(bool, drawn.values()))
    assert drawn == index.run.result["colour"]


def test_saturation_is_compared_only_among_the_uncoloured():
    # By then a, b and e have their colours, and each has two colours next to it.
    explanation = sample_run("colouring").trace.explanation(3)
    assert explanation.startswith("No uncoloured vertex beats c in saturation, 1,")


def test_a_clique_is_lit_with_its_edges():
    lit = sample_run("clique").answer.highlight()
    assert (len(lit.vertices), len(lit.edges)) == (4, 6)


def test_a_self_loop_cannot_be_coloured():
    with pytest.raises(GraphError, match="b-b is one"):
        run_of("colouring", "a b\nb b\n", method="greedy")


@pytest.mark.parametrize(("name", "most"), [("clique", 5_000), ("tsp", 2_000), ("colouring", 20_000)])
def test_too_large_a_graph_is_refused(name, most):
    with pytest.raises(GraphError, match=f"at most {most:,} vertices"):
        run_of(name, path_of(most + 1))


def test_greedy_colouring_has_no_such_limit():
    assert run_of("colouring", path_of(20_001), method="greedy").result["colours"] == 2


def test_a_method_of_another_algorithm_is_refused():
    with pytest.raises(UsageError, match="exact, nearest, two-opt or tree"):
        run_of("tsp", "a b\n", method="dsatur")


@pytest.mark.parametrize("method", ["exact", *HEURISTICS])
def test_tours_of_one_and_two_vertices_and_of_points(method):
    def result(graph):
        return run_of("tsp", graph, method=method).result

    assert result(graph_of(1, [(0, 0)], [5])) == {"length": 0, "tour": ["0"], "optimal": True}
    assert result(undirected("ab3 ab2")) == {"length": 4, "tour": ["a", "b", "a"], "optimal": True}
    assert result("a -> b 3\nb -> a -5\n")["length"] == -2
    assert result("a -> b 3\n") == {"length": None, "tour": None, "optimal": method == "exact"}
    assert result(with_attributes(graph_of(3, []), x=[0, 1, 0], y=[0, 0, 1]))["length"] == Decimal(
        "3.414213562"
    )


def test_points_need_both_coordinates():
    with pytest.raises(GraphError, match="have no y"):
        run_of("tsp", with_attributes(graph_of(3, []), x=[0, 1, 2]))


@pytest.mark.parametrize("method", HEURISTICS)
def test_a_heuristic_that_is_stuck_does_not_deny_the_tour(method):
    graph = undirected("ab5 bc5 cd5 da5 ac1")
    run = run_of("tsp", graph, method=method)
    assert (run.result["tour"], run.result["optimal"], run_of("tsp", graph).result["length"]) == (
        None,
        False,
        20,
    )
    assert "may find one" in run.answer.summary


def test_among_points_the_tour_round_the_tree_is_at_most_twice_the_shortest():
    chance = random.Random(1)
    for _ in range(5):
        graph = with_attributes(graph_of(8, []), x=chance.sample(range(50), 8), y=chance.sample(range(50), 8))
        shortest, quick = (run_of("tsp", graph, method=m).result["length"] for m in ("exact", "tree"))
        assert shortest <= quick <= 2 * shortest


def test_paths_through_the_same_vertices_are_tried_once():
    lines = lines_of("tsp", with_equal_tours(8))
    assert any("≥ earlier" in line for line in lines)
    assert sum("extend" in line for line in lines) <= 7 * 2**6


def test_they_are_found_by_other_names_and_by_words():
    assert find_algorithm("coloring").name == "colouring"
    assert [question.algorithm for question in questions_for(["salesman"])] == ["tsp"]


def test_no_other_path_is_promised_once_the_start_is_left():
    trace = run_of("longest-path", "a b 1\nb c 1\nb d 1\nc d 1\nb e 5\n", source=["a"], target=["d"]).trace
    reasons = {trace.text(at): trace.explanation(at) for at in range(len(trace))}
    assert reasons["retreat from b"].endswith("Another path may still use it.")
    assert reasons["retreat from a"].endswith("Every path starts there, so none is left.")


def test_a_vertex_that_is_pruned_at_once_is_said_to_be_next():
    graph = nx.mycielski_graph(4)
    trace = run_of("colouring", graph_of(len(graph), list(graph.edges)), method="exact").trace
    prunes = [at for at in range(len(trace)) if trace.kind(at).name == "prune"]
    is_fresh = [trace.kind(at - 1).name in ("colour", "retry") for at in prunes]
    assert set(is_fresh) == {True, False}
    assert ["is next" in trace.explanation(at) for at in prunes] == is_fresh


def lit_by(run, name):
    """The pseudo-code that each step of this kind lights."""
    kinds = (kind for kind in map(run.trace.kind, range(len(run.trace))) if kind.name == name)
    code = run.algorithm.code_lines
    return [[code[line - 1].strip() for line in sorted((k.code_line, *k.more_lines))] for k in kinds]


@pytest.mark.parametrize("name", ["clique", "independent-set", "vertex-cover"])
def test_one_statement_keeps_the_best_of_the_greedy_start_and_of_the_search(name):
    greedy, searched = lit_by(sample_run(name), "best")
    assert greedy == searched
    assert greedy[0] == "when no candidate is left, here or below:"
    assert len(greedy) == 2


def test_a_forced_vertex_is_not_put_in_the_cover():
    run = sample_run("vertex-cover")
    assert lit_by(run, "undo") == [["undo that", "v was forced: return"]] * 2
    assert lit_by(run, "drop") == [["undo that", "else put v in the cover"]]


@pytest.mark.parametrize(
    ("name", "kept", "length"), [("tsp", "lightest", 6), ("longest-path", "heaviest", 7)]
)
def test_the_code_says_which_parallel_edge_is_kept(name, kept, length):
    run = run_of(name, undirected("ab1 ab5 bc2 ac3"))
    assert run.result["length"] == length
    assert lit_by(run, "first")[0][0] == f"of parallel edges, keep the {kept}"


def test_a_bound_is_said_to_count_only_the_edges_that_are_still_open():
    """The heaviest edge of f weighs 7, and the lightest arc out of c weighs 2, but neither can be used."""
    path = sample_run("longest-path").trace
    assert "the heaviest edge that is still open to it, add at most 7:" in path.explanation(3)
    tour = run_of("tsp", "a b 2\na c 16\nb a 2\nc a 2\nc b 16\n").trace
    assert "by which c and each unvisited vertex can still go on add up to 18:" in tour.explanation(3)
