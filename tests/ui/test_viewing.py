import re

import numpy as np

from tests.runs import DETOUR
from tests.strategies import graph_of
from tests.ui.driving import SMALL, driving, sample
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.storage.catalogue import VIEWS


def ring(vertices):
    return graph_of(vertices, np.roll(np.arange(vertices).repeat(2), -1))


async def test_the_current_edge_is_bracketed_in_every_representation():
    async with driving(DETOUR, "dijkstra", source="s") as app:
        await app.press(". .")
        for name, view in VIEWS.items():
            app.main_screen.session.change(view=name)
            await app.settle()
            text = app.text_of(app.pane("view"))
            assert "[" in text[: text.index(view(app.scene.graph, app.scene.settings).reading[:12])], name


async def test_enter_follows_a_chain_of_links_and_backspace_returns():
    async with driving(DETOUR) as app:
        await app.answer("s", "linked-lists")
        await app.answer("v", "s")
        await app.press("right")
        for keys, edge in [("enter", "s-a"), ("enter", "s-b"), ("enter", "s-t"), ("backspace", "s-b")]:
            await app.press(keys)
            assert app.scene.graph.arc_text(app.scene.selection.arc) == edge
        await app.press("3")
        assert app.main_screen.focused.cell.text == "7"


async def test_long_labels_keep_the_ends_that_tell_them_apart():
    prefix = "com.example.a.very.long.package.name."
    async with driving(f"{prefix}Alpha {prefix}Beta\n", "dfs", SMALL) as app:
        await app.press("2 .")
        assert "Beta tree" in app.text_of(app.pane("trace"))
        assert re.findall(r"\.(\w+) +│", app.text_of(app.pane("view")))[-2:] == ["Alpha", "Beta"]


async def test_incoming_neighbours():
    async with driving("a c\nb c\n") as app:
        await app.press("i")
        assert "c │ a  b" in app.screen


async def test_a_marked_set_shows_what_is_adjacent_and_opens_as_a_subgraph():
    async with driving("% undirected\n1 2\n2 3\n3 4\n") as app:
        await app.press("2 home m down m")
        assert "Y = {1, 2}  ○ Adj(Y) = {3}  Deg(Y) = 1" in app.screen
        await app.press("M")
        assert "2 vertices · 1 edge" in app.screen
        await app.press("M")
        assert "4 vertices · 3 edges" in app.screen


async def test_a_large_matrix_scrolls_both_ways_under_frozen_labels_and_zooms_out():
    async with driving(ring(50_000), None, SMALL) as app:
        await app.press("3 end $ left")
        lines = app.text_of(app.pane("view")).splitlines()
        assert "49998" in lines[1]
        assert any("▸49999 │" in line for line in lines)
        await app.press("0")
        assert "bandwidth 49,999" in app.screen
        await app.press("] " * 13)
        assert "▸49999 │" in app.screen


async def test_relabelling_shows_the_matrix_before_and_after():
    async with driving(sample("scrambled-band.txt")) as app:
        await app.press("r")
        result = app.scene.index.run.result
        assert f"before: bandwidth {result['bandwidth_before']}" in app.screen
        assert f"after: bandwidth {result['bandwidth_after']}" in app.screen


async def test_costs_have_bars_and_a_recommendation():
    async with driving(DETOUR) as app:
        await app.press("6")
        assert ("Cells stored" in app.screen, "━━━" in app.screen) == (True, True)
        await app.press("end")
        assert "Recommended" in app.screen


async def test_a_click_in_the_drawing_selects_a_vertex_and_a_double_click_runs_from_it():
    async with driving() as app:
        await app.click_on("(e)")
        assert app.scene.selection == GraphLocation(4)
        await app.click_on("(f)", times=2)
        assert app.step == "f-f tree"


async def test_a_drawing_of_an_earlier_graph_cannot_be_selected_from():
    async with driving() as app:
        await app.press("2 home m M")
        app.pane("view").choose_tab("drawing")
        assert app.pane("view").picture is None


async def test_a_step_moves_nothing_in_the_drawing():
    async with driving(None, "dfs") as app:
        picture = app.pane("view").picture
        await app.press(". . . } {")
        assert app.pane("view").picture is picture


async def test_in_a_large_graph_the_drawing_follows_the_step_and_says_that_it_is_a_part():
    async with driving(ring(500), "dfs") as app:
        await app.press("1")
        await app.answer(":", "300")
        assert ("▐299 " in app.screen, "500 vertices" in app.text_of(app.pane("view"))) == (True, True)


async def test_a_layout_that_does_not_suit_is_refused_and_the_old_one_stays():
    async with driving() as app:
        await app.answer("L", "circle")
        await app.answer("L", "coordinates")
        assert "That did not work" in app.screen
        await app.press("escape A")
        inside = "".join(line[1:-1] for line in app.text_of(app.pane("view")).splitlines()[1:-1])
        assert (app.scene.picture_options.layout.__name__, "(a)" in inside, inside.isascii()) == (
            "circle",
            True,
            True,
        )


async def test_a_table_that_is_too_wide_ends_in_a_sign_and_not_in_a_stump_of_a_column():
    path = "".join(f"{v} {v + 1}\n" for v in range(1000, 1020))
    async with driving(path, "dfs", SMALL) as app:
        heading = next(line for line in app.text_of(app.pane("state")).splitlines() if "1001" in line)
        assert heading.strip("│ ").split() == ["1000", "1001", "1002", "1003", "›"]


async def test_vertices_that_have_their_groups_colour_are_not_called_unseen():
    other = sample("two-rings-renamed.txt")
    async with driving(sample("two-rings.txt"), "isomorphism", other=other) as app:
        await app.press("}")
        view = app.text_of(app.pane("view"))
        assert ("#0 #1 colour" in view, "unseen" in view) == (True, False)
