from hypothesis import given, settings
from hypothesis import strategies as st

from tests.runs import DETOUR, FOUR_KINDS, index_of, path_of
from tests.strategies import graphs
from tui_graph.base.job import Job
from tui_graph.debugger.forest import MOST_STEPS, SearchForest
from tui_graph.debugger.step_styles import RunStyles
from tui_graph.debugger.why import LONGEST_CHAIN, chain_to, values_of
from tui_graph.drawing.styles import EdgeStyle, VertexStyle

searches = st.sampled_from(["dfs", "bfs", "dijkstra"])


def reasons(answer):
    return [answer.reason(number) for number in range(answer.length)]


def test_why_lists_every_value_of_a_cell_with_the_step_that_wrote_it():
    index = index_of("dijkstra", DETOUR, source="s")
    found = reasons(values_of(index.trace.tracks["dist"], index.graph.labels.require("t"), 5))
    assert [(r.text, index.trace.text(r.step), r.standing) for r in found] == [
        ("dist[t] = 9", "s-t new 9", True),
        ("dist[t] = 6", "b-t better 6", False),
    ]


def test_the_chain_to_a_vertex_is_as_it_stands_at_the_position_or_will_at_the_end():
    index = index_of("dijkstra", DETOUR, source="s")
    t = index.graph.labels.require("t")
    assert [reason.text for reason in reasons(chain_to(index, t, 5))] == ["s-t (9)", "from s"]
    assert [reason.text for reason in reasons(chain_to(index, t, 0))][:3] == ["b-t (1)", "a-b (3)", "s-a (2)"]
    assert "never" in chain_to(index_of("dijkstra", DETOUR, source="t"), 0, 0).heading


def test_a_long_chain_is_cut_short_and_says_where_it_goes_on():
    index = index_of("dfs", path_of(1_500))
    assert chain_to(index, 1_499, 1_499).reason(LONGEST_CHAIN).earlier_vertex == 1_499 - LONGEST_CHAIN


@settings(max_examples=40)
@given(graphs(least_vertices=1), searches)
def test_the_forest_and_the_styles_agree_with_the_state(graph, name):
    index = index_of(name, graph)
    forest = SearchForest(index, Job())
    for position in range(len(index.trace) - 1):
        state, styles = index.run.state(position), RunStyles(index, position)
        nodes = forest.nodes(position)
        parents = {str(n.vertex): None if n.arc is None else str(graph.arc_ends(n.arc)[0]) for n in nodes}
        assert (parents, len(nodes)) == (state["parent"], len(state["parent"]))
        fringe, current = list(state.values())[-1], index.trace.location(position)
        for v in set(range(graph.vertex_count)) - {current.vertex}:
            reached = VertexStyle.FINISHED if str(v) in parents else VertexStyle.UNSEEN
            assert styles.vertex(v) is (VertexStyle.FRINGE if str(v) in fringe else reached)
        tree = {e for e in range(graph.edge_count) if styles.edge(e) is EdgeStyle.TREE}
        lit = set() if current.arc is None else {current.arc >> 1}
        assert tree == {n.arc >> 1 for n in nodes if n.arc is not None} - lit


def test_the_forest_marks_other_edges_by_kind():
    index = index_of("dfs", FOUR_KINDS)
    nodes = SearchForest(index, Job()).nodes(len(index.trace) - 1)
    others = {index.graph.arc_text(edge.arc): edge.kind for node in nodes for edge in node.others}
    assert others == {
        "a-d": "down",
        "d-b": "back",
        "g-e": "back",
        "e-d": "cross",
        "h-a": "cross",
        "h-g": "cross",
    }


def test_late_in_a_long_run_the_forest_is_the_current_branch():
    assert [
        node.vertex for node in SearchForest(index_of("dfs", path_of(1_500)), Job()).nodes(MOST_STEPS + 100)
    ] == list(range(595, 601))


def test_the_forest_and_the_chain_end_even_if_the_parents_form_a_cycle():
    index = index_of("bellman-ford", "".join(f"{v} {v + 1} 1\n" for v in range(300)) + "300 299 -5\n")
    last = len(index.trace) - 1
    assert {node.vertex for node in SearchForest(index, Job()).nodes(last, 300)} == {299, 300}
    assert chain_to(index, 300, last).length == 3


def test_the_last_step_shows_the_path_or_else_each_tree_as_a_group():
    index = index_of("dijkstra", DETOUR, source="s", target="b")
    styles = RunStyles(index, len(index.trace) - 1)
    assert [index.graph.arc_text(2 * e) for e in range(5) if styles.edge(e) is EdgeStyle.RESULT] == [
        "s-a",
        "a-b",
    ]
    index = index_of("dfs", "a b\nc d\n")
    assert list(map(RunStyles(index, len(index.trace) - 1).group, range(4))) == [0, 0, 1, 1]
