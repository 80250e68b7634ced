from tui_graph.base.text.words import some_of


def test_a_list_that_is_cut_short_leaves_out_at_least_two():
    assert [some_of(range(count), 3) for count in (0, 1, 3, 4)] == ["", "0", "0, 1 and 2", "0, 1 and 2 more"]
    assert some_of(range(1_002), 2, "v{}".format, "or") == "v0 or 1,001 more"
