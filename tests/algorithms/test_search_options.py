"""Other books' conventions for the searches and the disjoint sets, and iterative deepening."""

from dataclasses import replace

import pytest

from tests.runs import graph_from, index_of, lines_of, run_of
from tui_graph.algorithms.search import iterative_deepening
from tui_graph.base.errors import GraphError
from tui_graph.debugger.vertex_numbers import choices

TWO_TREES = "u v\nu x\nv y\nw y\nw z\nx v\ny x\nz z\n"
TWO_DEPOTS = "depot1 a\na b\nb shop\ndepot2 c\nc shop\n"
DIAMOND = "a b\na c\nb d\nc d\nd e\n"


def test_one_clock_gives_the_times_of_clrs():
    index = index_of("dfs", TWO_TREES, times=True)
    assert index.run.result["discovered"] == {"u": 1, "v": 2, "y": 3, "x": 4, "w": 9, "z": 10}
    assert index.run.result["finished"] == {"x": 5, "y": 6, "v": 7, "u": 8, "z": 11, "w": 12}
    assert choices(index)[0] == ("discovered", "finished")
    assert list(run_of("dfs", TWO_TREES).result) == ["preorder", "postorder", "parent"]


def test_one_clock_brings_the_words_of_clrs_and_the_same_kinds():
    plain, timed = (run_of("dfs", TWO_TREES, times=times).trace for times in (False, True))
    steps = range(len(plain))
    assert [timed.kind(at).name for at in steps] == [plain.kind(at).name for at in steps]
    reworded = {plain.text(at): timed.text(at) for at in steps if plain.kind(at).name != "finish"}
    assert {old: new for old, new in reworded.items() if old != new} == {
        "u-u tree": "u starts a tree",
        "u-x down": "u-x forward",
        "w-w tree": "w starts a tree",
    }


def test_an_undirected_graph_has_no_forward_edge():
    lines = [text for _, text in run_of("dfs", "a -- b\nb -- c\nc -- a\n", times=True).trace.texts()]
    assert [line for line in lines if "back" in line] == ["c-a back", "a-c back edge again"]


def test_the_whole_graph_is_searched_after_the_source():
    run = run_of("dfs", TWO_TREES, source="w", whole=True)
    assert run.result["preorder"] == list("wyxvzu")
    assert run.answer.summary.startswith("Starting from w, the search forest has 2 trees.")


def test_a_path_starts_at_the_nearest_source_and_never_at_a_later_root():
    run = run_of("bfs", TWO_DEPOTS, source=["depot1", "depot2"], target="shop")
    assert run.result["path"] == ["depot2", "c", "shop"]
    run = run_of("bfs", TWO_DEPOTS, source="depot2", target="b", whole=True)
    assert (run.result["path"], run.result["distance"]["b"]) == (None, 1)
    assert run.answer.summary.endswith("No path leads to b.")


def test_only_the_first_of_a_files_own_sources_stands_in():
    graph = replace(graph_from(TWO_DEPOTS), terminals={"source": ("depot1", "depot2")})
    assert run_of("bfs", graph, target="shop").result["path"] == ["depot1", "a", "b", "shop"]


@pytest.mark.parametrize(("remember", "entries"), [("depths", 2), ("path", 3)])
def test_deepening_enters_a_vertex_by_each_path_only_if_it_keeps_no_depths(remember, entries):
    run = run_of("iterative-deepening", DIAMOND, source="a", target="e", remember=remember)
    assert run.result["path"] == list("abde")
    assert sum(line.endswith("d to depth 2") for line in run.trace.lines()) == entries


def test_deepening_gives_up_at_its_limit(monkeypatch):
    monkeypatch.setattr(iterative_deepening, "MOST_STEPS", 5)
    with pytest.raises(GraphError, match="limit of 5 steps"):
        run_of("iterative-deepening", DIAMOND)


@pytest.mark.parametrize("name", ["union-find", "mst-kruskal"])
def test_rank_and_size_can_choose_different_leaders(name):
    edges = "a b\na c\nd e\na d\n"
    assert run_of(name, edges).state(-1)["link"]["d"] == "a"
    tables = run_of(name, edges, by="rank").state(-1)
    assert (tables["link"]["b"], tables["rank"]["e"]) == ("e", 2)


def test_a_vertex_of_a_digraph_is_unbalanced_and_not_odd():
    assert lines_of("euler-path", "a b\na c\n")[0] == "a: 2 arcs out and 0 in, unbalanced"


@pytest.mark.parametrize(
    ("text", "total"), [("a -- b\nc -- d\ne\n", 4), ("a -> b\na -> b\na -> b\n", 6), ("a -- b\nc\n", None)]
)
def test_the_last_degree_says_so_if_no_euler_walk_starts(text, total):
    trace = run_of("euler-path", text).trace
    stops = [step for step in range(len(trace)) if "no walk starts" in trace.explanation(step)]
    assert stops == ([len(trace) - 1] if total else [])
    assert all(f"is {total} > 2" in trace.explanation(step) for step in stops)


def test_the_farthest_vertex_cannot_be_taken_for_a_distance():
    summary = run_of("bfs", "0 -- 1\n1 -- 8\n", source="0").answer.summary
    assert summary.endswith("None is farther than vertex 8, which is 2 edges away.")
