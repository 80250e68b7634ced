import pytest

from tests.runs import graph_from, lines_of, run_of
from tui_graph.base.errors import GraphError

DIAMOND = "a b\na c\nb d\nc d\ne c\n"
TWO_RINGS = "a b\nb c\nc a\nc d\nb e\nd e\ne d\n"


def state_after(run, line):
    return run.state([text.strip() for text in run.trace.lines(all=True)].index(line))


def test_topo_dfs_shows_the_postorder_and_the_relabelling():
    lines = [line.split() for line in run_of("topo-dfs", DIAMOND).answer.lines()]
    assert ["order:", "e", "a", "c", "b", "d"] in lines
    assert lines[lines.index(["#", "order", "postorder"]) + 1] == ["0", "e", "d"]
    assert lines[lines.index(["vertex", "relabel"]) + 1] == ["a", "1"]


def test_topo_dfs_promises_no_place_to_a_vertex_that_a_cycle_leaves_unplaced():
    trace = run_of("topo-dfs", "b a\nb c\nc b\n").trace
    assert trace.explanation(2).endswith("What it places goes before all placed so far.")
    assert trace.explanation(3) == "a has place 2 already, and only earlier places are left for b."


def test_topo_queue_seeds_in_vertex_order_and_is_first_in_first_out():
    run = run_of("topo-queue", DIAMOND)
    assert run.state(0)["indegree"] == {"a": 0, "b": 1, "c": 2, "d": 2, "e": 0}
    assert run.result["order"] == list("aebcd")


def test_topo_queue_leaves_out_of_its_cycle_what_merely_follows_it():
    assert run_of("topo-queue", "b a\nb c\nc b\nd b\n").result == {"order": None, "cycle": list("bcb")}


@pytest.mark.parametrize("name", ["topo-dfs", "topo-queue", "tree-to-dag"])
def test_an_undirected_graph_is_refused(name):
    with pytest.raises(GraphError, match="needs a directed graph"):
        run_of(name, graph_from("a b\n", directed=False))


def test_kosaraju_first_follows_edges_backwards():
    assert lines_of("scc-kosaraju", "b a\n")[1:4] == [
        "start at a",
        "b-a reversed: tree, to b",
        "b gets post 0",
    ]


def test_kosaraju_can_search_the_graph_itself_first():
    run = run_of("scc-kosaraju", TWO_RINGS, first="forward")
    lines = [line.strip() for line in run.trace.lines()]
    second = lines.index("pass 2: the reverse graph, by falling post")
    assert lines[:3] == ["pass 1: the graph itself", "start at a", "a-b tree"]
    assert lines[second + 1 : second + 3] == ["a starts component 0", "c-a reversed: tree, to c, id 0"]
    assert run.result["components"] == [["d", "e"], ["a", "b", "c"]]


@pytest.mark.parametrize(("pick", "order"), [("first", "142536"), ("smallest", "123456")])
def test_topo_queue_picks_the_first_or_the_smallest_source(pick, order):
    assert run_of("topo-queue", "1 2\n2 3\n4 5\n3 6\n5 6\n", pick=pick).result["order"] == list(order)


@pytest.mark.parametrize(("offered", "low"), [(None, 0), ("low", 0), ("pre", 1)])
def test_tarjan_takes_the_low_or_the_pre_of_a_finished_vertex(offered, low):
    run = run_of("scc-tarjan", "a b\nb a\na c\nc b\n", low=offered)
    assert run.state(-1)["low"] == {"a": 0, "b": 0, "c": low}


def test_tarjan_lowers_low_only_through_what_is_on_the_stack():
    assert run_of("scc-tarjan", TWO_RINGS).state(-1)["low"] == {"a": 0, "b": 0, "c": 0, "d": 3, "e": 3}
    assert run_of("scc-tarjan", "b a\n").state(-1)["low"] == {"a": 0, "b": 1}


def test_gabow_shrinks_a_cycle_on_its_path_and_not_on_its_stack():
    state = state_after(run_of("scc-gabow", TWO_RINGS), "c-a back, pop c b")
    assert (state["stack"], state["path"]) == (list("abc"), ["a"])


@pytest.mark.parametrize(
    ("text", "labels", "edge"),
    [
        (TWO_RINGS, ["a+b+c", "d+e"], "a+b+c → d+e"),
        (
            "billing shipping\nshipping users\nusers billing\nusers db\n",
            ["billing+…(3)", "db"],
            "billing+…(3) → db",
        ),
        ("a b\nb a\nb a+b\n", ["0:a+b", "1:a+b"], "1:a+b → 0:a+b"),
    ],
)
def test_a_kernel_names_its_vertices_after_their_members(text, labels, edge):
    kernel = run_of("kernel-dag", text).as_graph()
    assert (list(kernel.labels), kernel.edge_count, kernel.arc_text(0)) == (labels, 1, edge)


def test_subtrees_are_compared_by_weight_whatever_their_children_are_called():
    run = run_of("tree-to-dag", "r a 0\nr b 1\na c 1\na d 0\nb e 0\nb f 1\nc g 5\nf h 5\n")
    assert run.result["number"] == {"a": 3, "b": 3, "c": 2, "d": 1, "e": 1, "f": 2, "g": 1, "h": 1, "r": 4}
    assert "[0:#1 1:#2]. a has the same key" in run.trace.explanation(len(run.trace) - 3)


@pytest.mark.parametrize(
    ("text", "reason"), [(DIAMOND, "both a-c and e-c lead into c"), ("a b\nb a\n", "cycle a → b → a")]
)
def test_what_is_no_tree_is_refused_with_the_reason(text, reason):
    with pytest.raises(GraphError, match=reason):
        run_of("tree-to-dag", text)
