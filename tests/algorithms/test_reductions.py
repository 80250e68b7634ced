import pytest

from tests.runs import lines_of, run_of, with_attributes
from tests.strategies import graph_of
from tui_graph.algorithms.reductions import postman, vertex_connectivity
from tui_graph.base.errors import GraphError, UsageError

BOW_TIE = "% undirected\na b\na c\nb c\nc d\nc e\nd e\n"


def test_an_infeasible_flow_gives_the_cut():
    result = run_of("feasible-flow", with_attributes("a b 5\nb c 1\n", supply=[2, 0, -2])).result
    assert result == {"feasible": False, "flow": None, "cut": ["a", "b"]}


def test_surplus_supply_stays_put_with_a_note():
    run = run_of("transportation", with_attributes("a c 5\nb c 1\n", supply=[4, 2, -3]))
    assert (run.result["cost"], run.result["flow"]) == (7, [1, 2])
    assert "Supply exceeds demand by 3, and that surplus stays put." in run.notes


def test_a_cost_column_comes_before_the_weight():
    text = "from,to,weight,cost\nann,x,1,9\nann,y,9,1\n"
    assert run_of("assignment", text).result == {"cost": 1, "edges": [["ann", "y"]]}


def test_a_matching_keeps_the_side_that_edges_are_written_from():
    assert run_of("bipartite-matching", "z a\nz b\ny a\n").result["edges"] == [["z", "b"], ["y", "a"]]


def test_the_postman_repeats_the_cheapest_way_back():
    result = run_of("postman", "% directed\na b 2\na c 4\nb c 1\nc a 3\n").result
    assert (result["cost"], "".join(result["path"])) == (13, "abcaca")


def test_paths_that_share_no_edge_may_share_a_vertex():
    by_edges, by_vertices = (
        run_of(f"{kind}-connectivity", BOW_TIE, source="a", target="e").result for kind in ("edge", "vertex")
    )
    assert by_edges["value"] == 2
    assert by_vertices == {"value": 1, "paths": [["a", "c", "e"]], "cut_vertices": ["c"], "parted": None}


@pytest.mark.parametrize(
    ("name", "graph", "message"),
    [
        ("bipartite-matching", BOW_TIE, "the cycle a → b → c → a has odd length"),
        ("postman", "% directed\na b 1\nb a -2\n", "negative cycle a → b → a costs -1"),
        (
            "transportation",
            with_attributes("a b 1\nb c 1\nc b -2\n", supply=[1, -1, 0]),
            "negative cycle b → c → b",
        ),
        ("transportation", "% directed\na b 1\n", "vertex,supply"),
        ("feasible-flow", "% directed\na b 1\n", "vertex,supply"),
        ("vertex-connectivity", graph_of(vertex_connectivity.MOST_VERTICES + 1, []), "limit"),
    ],
)
def test_a_refusal_names_its_cause(name, graph, message):
    with pytest.raises(GraphError, match=message):
        run_of(name, graph)


def test_the_postmans_walk_has_a_limit(monkeypatch):
    monkeypatch.setattr(postman, "LONGEST_WALK", 2)
    with pytest.raises(GraphError, match="3 edges, past postman's limit of 2"):
        run_of("postman", "% directed\na b\nb c\nc a\n")


def test_connectivity_takes_both_ends_or_neither():
    with pytest.raises(UsageError, match="both a source and a target"):
        run_of("edge-connectivity", BOW_TIE, source="a")


@pytest.mark.parametrize("name", ["edge-connectivity", "vertex-connectivity"])
def test_a_graph_that_is_parted_already_names_a_pair(name):
    run = run_of(name, "% directed\nb a\n")
    summary = f"There is no path from a to b, so no {name.split('-')[0]} need be removed to part them."
    assert (run.result["parted"], run.answer.summary) == (["a", "b"], summary)


@pytest.mark.parametrize(
    ("kind", "edges", "tried", "parted", "more"),
    [
        ("edge", "a b\nb a\nc a\n", "b to c", "ac", "from a to c, as b reaches a but not c."),
        ("edge", "a b\nb c\n", "c to a", "ca", ""),
        ("edge", "a b\nb c\nd c\n", "c to d", "ca", "from c to a."),
        ("vertex", "a b\nb c\nc b\n", "b.out to a", "ba", ""),
    ],
)
def test_a_parted_graphs_summary_starts_from_the_pair_that_was_tried(kind, edges, tried, parted, more):
    name, graph = f"{kind}-connectivity", "% directed\n" + edges
    run = run_of(name, graph)
    assert [line for line in lines_of(name, graph) if line.startswith(("from", "again"))][-1].endswith(tried)
    summary = f"There is no path from {tried.replace('.out', '')}, so no {kind} need be removed to part them."
    assert run.answer.summary == summary + f" Nor is there one {more}" * bool(more)
    assert run.result["parted"] == list(parted)


@pytest.mark.parametrize("name", ["bipartite-matching", "assignment"])
def test_a_matching_is_told_as_one(name):
    graph = "% undirected\na x 1\na y 5\nb x 3\n"
    lines = lines_of(name, graph)
    assert [line for line in lines if line.endswith("matched")] == [
        "a → x now 1/1, matched",
        "b → x now 1/1, matched",
        "a → x back to 0/1, unmatched",
        "a → y now 1/1, matched",
    ]
    assert lines[-2:] == ["a is matched with y", "b is matched with x"]
    assert "matched" in run_of(name, graph).answer.summary


def test_the_postmans_edges_are_not_taken_for_the_cost():
    assert "walk 5 edges, at cost 13" in lines_of("postman", "% directed\na b 2\na c 4\nb c 1\nc a 3\n")


def test_the_postman_says_why_balanced_edges_have_no_walk():
    assert lines_of("postman", "% directed\na a\nb b\n")[-1] == "the edges are not connected"


@pytest.mark.parametrize(
    ("kind", "graph", "summary"),
    [
        ("edge", BOW_TIE, "There are 2 paths from a to e that share no edge, but not 3."),
        ("vertex", BOW_TIE, "There is a path from a to e, but not 2 that share no inner vertex."),
        ("edge", "% directed\ne a\n", "There is no path from a to e."),
    ],
)
def test_disjoint_paths_are_counted_in_plain_words(kind, graph, summary):
    assert run_of(f"{kind}-connectivity", graph, source="a", target="e").answer.summary == summary


def test_an_infeasible_flow_names_the_vertex_that_is_too_narrow():
    graph = with_attributes("a b 5\nb c 5\n", supply=[3, 0, -3], capacity=[9, 1, 9])
    summary = run_of("feasible-flow", graph).answer.summary
    assert summary.endswith("{a b} than can. The cut runs through the capacity of each vertex in {b}.")
