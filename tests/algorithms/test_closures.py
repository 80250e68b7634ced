import pytest

from tests.runs import lines_of, path_of, run_of
from tests.strategies import graph_of
from tui_graph.base.errors import GraphError

CLOSURES = ["closure-warshall", "closure-squaring", "closure-dfs", "closure-dag", "closure-scc"]
SHORTCUT = "a b\nb c\na c\n"


@pytest.mark.parametrize("name", CLOSURES)
def test_rows_of_more_than_one_word(name):
    reach = run_of(name, path_of(70)).result["reach"]
    assert reach == {str(v): list(map(str, range(v, 70))) for v in range(70)}


def test_warshall_takes_the_middle_vertices_in_its_outer_loop():
    assert lines_of("closure-warshall", "c b\nb a\na d\n")[5:10] == [
        "paths through a",
        "b via a gains d",
        "paths through b",
        "c via b gains a d",
        "paths through c",
    ]


def test_one_squaring_no_more_than_doubles_the_paths():
    run = run_of("closure-squaring", graph_of(6, [(v + 1, v) for v in range(5)]))
    second = list(run.trace.lines(all=True)).index("square: up to 4 edges")
    assert list(run.state(second)["reach"]["5"]) == ["3", "4", "5"]


def test_squaring_stops_when_nothing_changes():
    assert lines_of("closure-squaring", graph_of(9, [(0, 1)]))[-3:] == [
        "square: up to 2 edges",
        "0 via 1: no gain",
        "nothing changed",
    ]


def test_closure_dag_merges_in_postorder_and_skips_down_edges():
    assert lines_of("closure-dag", SHORTCUT)[3:] == ["b via c gains c", "a via b gains b c", "a-c down"]


def test_a_closure_lights_the_path_between_a_pair():
    answer = run_of("closure-dfs", "a b\nb c\nb d\n").answer
    assert answer.route(0, 3).edges.tolist() == [0, 2]
    assert answer.route(3, 0) is None


def test_a_dropped_edge_is_explained_by_its_detour_and_the_rest_keep_their_weights():
    run = run_of("transitive-reduction", "a c 1\nb c 2\na b 3\na b 4\n")
    assert "by way of b" in run.trace.explanation(len(run.trace) - 1)
    assert "parallel" in run.trace.explanation(len(run.trace) - 2)
    assert run.as_graph().weights.numbers() == [2, 3]
    assert run.answer.summary == "Every vertex keeps its reach with only 2 of the 4 edges."


@pytest.mark.parametrize(
    ("name", "instead"), [("closure-dag", "closure-scc"), ("transitive-reduction", "kernel-dag")]
)
def test_a_cycle_is_refused_with_what_to_use_instead(name, instead):
    with pytest.raises(GraphError, match=f"cycle a → b → a. {instead}"):
        run_of(name, "a b\nb a\n")


@pytest.mark.parametrize("name", [*CLOSURES, "transitive-reduction"])
def test_too_large_a_matrix_is_refused(name):
    with pytest.raises(GraphError, match="limit"):
        run_of(name, graph_of(20_001, []))
