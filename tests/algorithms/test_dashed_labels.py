"""A label that holds a dash is never joined to another by one."""

import pytest

from tests.runs import graph_from, run_of

PACKAGES = "app left-pad\nleft-pad react\nreact app\n"


@pytest.mark.parametrize(("directed", "joint"), [(True, " → "), (False, " – ")])
def test_all_the_edges_and_cycles_of_such_a_graph_are_spaced(directed, joint):
    trace = run_of("dfs", graph_from(PACKAGES, directed=directed)).trace
    back = next(step for step in range(len(trace)) if trace.step(step).kind.name == "back")
    assert trace.text(back) == f"react{joint}app back"
    assert joint.join(["app", "left-pad", "react", "app"]) in trace.explanation(back)


def test_a_minus_sign_is_a_dash():
    assert list(run_of("dfs", "% directed\n-1 2\n").trace.lines()) == ["-1 → -1 tree", "  -1 → 2 tree"]


def test_the_edges_of_an_answer_are_spaced():
    assert "edges: app – left-pad, left-pad – react" in run_of("mst-kruskal", PACKAGES).answer.lines()
