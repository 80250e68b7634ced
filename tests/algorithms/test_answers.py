"""How an answer is printed."""

import numpy as np
import pytest

from tests.runs import FOUR_KINDS, path_of, run_of
from tests.strategies import graph_of


@pytest.mark.parametrize("name", ["bfs", "components", "topo-queue", "mst-kruskal"])
def test_an_answer_for_a_terminal_is_whole_unless_it_says_so(name):
    short, long = (run_of(name, path_of(vertices)).answer for vertices in (200, 202))
    assert list(short.brief_lines()) == list(short.lines())
    *lines, last = long.brief_lines()
    assert any(line.endswith(" more") for line in lines)
    assert "cut short" in last


def test_a_long_table_gives_a_terminal_its_first_rows():
    lines = list(run_of("components", graph_of(2_000, range(2_000))).answer.brief_lines())
    assert lines[-4:-2] == ["9:    18  19", "… and 990 more"]


def test_a_label_cannot_pass_for_a_cut():
    answer = run_of("bfs", "from,to\na,… and 3 more\n").answer
    assert list(answer.brief_lines()) == list(answer.lines())


def overview(name, graph, **parameters):
    run = run_of(name, graph, **parameters)
    assert "overview" not in run.result
    return dict(run.answer.named_lines(3)).get("overview")


def rings(*sizes):
    vertices = np.split(np.arange(sum(sizes)), np.cumsum(sizes)[:-1])
    return graph_of(sum(sizes), np.vstack([np.column_stack((ring, np.roll(ring, 1))) for ring in vertices]))


def test_bfs_counts_the_vertices_that_it_reaches_at_each_distance():
    assert overview("bfs", FOUR_KINDS, source="a") == "1 vertex at distance 0, 3 at 1, 2 at 2 … and 1 more"
    assert overview("bfs", "a b\nc d\nc e\n") == "2 vertices at distance 0, 3 at 1"


@pytest.mark.parametrize("name", ["components", "union-find", "bridges", "scc-tarjan", "kernel-dag"])
@pytest.mark.parametrize(
    ("sizes", "line"),
    [
        ([4], None),
        ([1, 1], "2 components of 1 vertex"),
        ([3, 1, 4, 3], "1 component of 4 vertices, 2 of 3, 1 of 1"),
        (range(3, 9), "1 component of 8 vertices, 1 of 7, 1 of 6, 1 of 5, 1 of 4, 1 of 3"),
        (
            [1, 1, 3, *range(3, 10)],
            "1 component of 9 vertices, 1 of 8, 1 of 7, 1 of 6, 1 of 5, 3 of 3 to 4, 2 of 1",
        ),
    ],
)
def test_components_are_counted_by_size(name, sizes, line):
    assert overview(name, rings(*sizes)) == line


def test_blocks_are_counted_by_size():
    assert overview("biconnected", "a b\nb c\nc a\nc d\n") == "1 block of 3 vertices, 1 of 2"
