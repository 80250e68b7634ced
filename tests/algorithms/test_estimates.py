"""A person's own estimates, in A* and in greedy best-first search."""

from decimal import Decimal

import pytest

import tui_graph
from tests.runs import run_of, with_attributes
from tui_graph import GraphError

ROADS = "start long 2\nstart short 7\nlong short 2\nshort goal 6\n"
ENDS = {"source": "start", "target": "goal"}


def with_table(folder, table):
    (folder / "roads.txt").write_text(ROADS)
    (folder / "roads.vertices.csv").write_text(table)
    return tui_graph.load(folder / "roads.txt")


def with_h(start=0, long=8, short=0, goal=0):
    return with_attributes(ROADS, h=[goal, long, short, start])


@pytest.mark.parametrize("name", ["h", "Heuristic", "estimate"])
def test_astar_reopens_a_vertex_that_inconsistent_estimates_settled_too_soon(tmp_path, name):
    run = run_of("astar", with_table(tmp_path, f"vertex,{name}\nstart,0\nlong,8\nshort,0\ngoal,0\n"), **ENDS)
    assert run.result == {
        "path": ["start", "long", "short", "goal"],
        "length": 10,
        "admissible": True,
        "overestimated": None,
        "consistent": False,
        "inconsistent_edge": ["long", "short"],
    }
    assert any(line.endswith("short reopen 4+0") for line in run.trace.lines())


def test_an_estimate_that_is_too_high_is_used_and_named():
    run = run_of("astar", with_h(long=20), **ENDS)
    assert (run.result["length"], run.result["overestimated"]) == (13, "long")
    assert "but the shortest has 10" in run.answer.summary
    assert "long has the h 20, but is 8 from the target" in run.answer.summary


def test_estimates_may_have_more_decimal_places_than_the_weights():
    run = run_of("astar", with_h(long=Decimal("8.01")), **ENDS)
    assert (run.state(3)["heap"]["long"], run.result["admissible"]) == (Decimal("10.01"), False)


def test_greedy_search_goes_by_the_estimate_alone():
    result = run_of("greedy-best-first", with_h(), **ENDS).result
    assert (result["path"], result["length"]) == (["start", "short", "goal"], 13)


def test_greedy_search_takes_straight_lines_unscaled():
    graph = with_attributes("a b 0\na c 1\nb d 1\nc d 1\n", x=[0, 0, 2, 3], y=[0, 1, 1, 0])
    run = run_of("greedy-best-first", graph)
    assert (run.result["path"], run.state(-1)["rest"]["c"]) == (["a", "c", "d"], Decimal("1.41"))


@pytest.mark.parametrize("name", ["astar", "greedy-best-first"])
@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("vertex,h\nstart,1\nlong,1\nshort,1\n", "goal has no h"),
        ("vertex,h\nstart,1\nlong,-1\nshort,1\ngoal,0\n", "long has the negative h -1"),
        ("vertex,supply\nstart,1\n", "no x.*vertex,h"),
    ],
)
def test_estimates_that_cannot_be_used_are_refused(tmp_path, name, table, words):
    with pytest.raises(GraphError, match=words):
        run_of(name, with_table(tmp_path, table), **ENDS)


@pytest.mark.parametrize("table", ["vertex,x,estimate\nstart,1,soon\n", "vertex,x,w,h\nstart,1,40,30\n"])
def test_words_and_heights_are_no_estimates(tmp_path, table):
    assert list(with_table(tmp_path, table).vertex_columns) == ["x"]
