from tests.runs import FOUR_KINDS, graph_from, lines_of, run_of


def test_dfs_tells_the_four_kinds_of_arc_apart():
    assert list(run_of("dfs", FOUR_KINDS, source="a").trace.lines()) == [
        "a-a tree",
        "  a-b tree",
        "    b-c tree",
        "      c-d tree",
        "        d-b back",
        "  a-d down",
        "  a-e tree",
        "    e-d cross",
        "    e-f tree",
        "      f-g tree",
        "        g-e back",
    ]


def test_only_the_very_edge_we_came_by_is_the_parent_edge():
    assert lines_of("dfs", graph_from("1 2\n1 2\n2 2\n", directed=False)) == [
        "1-1 tree",
        "1-2 tree",
        "2-1 parent",
        "2-1 back",
        "2-2 back",
        "1-2 down",
    ]


def test_a_back_edge_is_explained_by_its_cycle():
    assert "b-c-d-b" in run_of("dfs", FOUR_KINDS).trace.explanation(4)
