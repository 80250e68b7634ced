"""How an answer is printed."""

import pytest

from tests.runs import path_of, run_of
from tests.strategies import graph_of


@pytest.mark.parametrize("name", ["bfs", "components", "topo-queue", "mst-kruskal"])
def test_an_answer_for_a_terminal_is_whole_unless_it_says_so(name):
    short, long = (run_of(name, path_of(vertices)).answer for vertices in (200, 202))
    assert list(short.brief_lines()) == list(short.lines())
    *lines, last = long.brief_lines()
    assert any(line.endswith(" more") for line in lines)
    assert "cut short" in last


def test_a_long_table_gives_a_terminal_its_first_rows():
    lines = list(run_of("components", graph_of(1_000, [])).answer.brief_lines())
    assert lines[-4:-2] == ["9:    9", "… and 990 more"]


def test_a_label_cannot_pass_for_a_cut():
    answer = run_of("bfs", "from,to\na,… and 3 more\n").answer
    assert list(answer.brief_lines()) == list(answer.lines())
