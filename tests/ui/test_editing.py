"""Changing a graph in the app, and taking changes back."""

import pytest
from textual.events import Paste

from tests.runs import graph_from
from tests.ui.driving import ROADS, SMALL, driving
from tui_graph.ui.commands import opening
from tui_graph.ui.dialogs.edge import _edges_like


async def type_in(app, text):
    await app.pilot.press(*["enter" if key == "\n" else key for key in text])
    await app.pilot.pause()
    app.pane("editor").catch_up()
    await app.settle()


async def test_what_if_runs_again_at_the_same_place_and_can_be_undone(roads):
    async with driving(roads, "dijkstra", SMALL, source="s") as app:
        await app.press("}")
        await app.answer("W", "s b")
        await app.answer("4", "")
        assert app.scene.index.run.result["distance"]["b"] == 4
        assert app.scene.position == len(app.scene.index.trace) - 1
        assert "unsaved" in app.screen
        await app.answer("W", "4.5")
        assert app.edges[1] == "s-b 4.5"
        await app.press("Z Z")
        assert (app.scene.index.run.result["distance"]["b"], "unsaved" in app.screen) == (5, False)
        await app.press("Y ctrl+s")
        assert roads.read_text() == ROADS.replace("s b 7", "s b 4")
        assert "unsaved" not in app.screen


async def test_edges_and_vertices_are_added_and_removed(roads):
    async with driving(roads) as app:
        await app.answer("J", "b t 0.5")
        await app.answer("J", "[/]")
        await app.answer("v", "a")
        await app.press("D ctrl+s")
        assert roads.read_text() == "% Roads\n% directed\n# uphill\ns b 7\nb t 0.5\n[/]\n"


async def test_a_bad_weight_is_refused_in_place(roads):
    async with driving(roads) as app:
        await app.answer("J", "a b lots")
        assert "'lots' is not a finite number" in app.screen
        assert not app.scene.document.history.unsaved


async def test_an_edit_that_the_algorithm_refuses_is_kept(roads):
    async with driving(roads, "dijkstra", (70, 24), source="s") as app:
        await app.answer("J", "s b -2")
        assert (app.edges[-1], app.scene.index) == ("s-b -2", None)
        assert ("the run has ended" in app.screen, "! shows all" in app.screen) == (True, True)
        await app.press("!")
        assert "bellman-ford" in app.screen


async def test_a_run_that_an_edit_ended_returns_to_its_step_with_the_first_graph_that_it_takes(roads):
    async with driving(roads, "dijkstra", SMALL, source="s") as app:
        await app.press(". .")
        await app.answer("W", "-1")
        await app.answer("J", "b c")
        assert (app.scene.index, "still cannot run" in app.screen) == (None, True)
        await app.press("Z Z")
        assert (app.step, "Undone" in app.screen) == ("s-a new 2", True)
        await app.press("Y")
        assert app.scene.index is None
        opening.open_graph(app.main_screen, b"x y\n")
        await app.press("d")  # discards the changes
        await app.answer("J", "z")
        assert (app.scene.graph.vertex_count, app.scene.index) == (3, None)


async def test_mending_the_text_brings_the_run_back_and_typing_goes_on(roads):
    async with driving(roads, "dijkstra", SMALL, source="s") as app:
        await app.press("I")
        await type_in(app, "b q -1")
        assert app.scene.index is None
        await app.press("backspace backspace")
        await type_in(app, "1")
        await type_in(app, "0")
        assert (
            app.scene.index.run.result["distance"]["q"],
            app.main_screen.focused_pane.kind == "editor",
        ) == (15, True)


async def test_editing_a_subgraph_keeps_the_rest_of_the_file(roads):
    async with driving(roads) as app:
        for name in "ab":
            await app.answer("v", name)
            await app.press("m")
        await app.press("M")
        await app.answer("J", "b c 1")
        assert app.edges == ["a-b 3", "b-c 1"]
        await app.press("ctrl+s")
        assert roads.read_text() == f"{ROADS}b c 1\n"


async def test_a_run_that_merged_two_arcs_edits_both():
    async with driving("a b 2\nb a 2\n", "mst-kruskal") as app:
        await app.answer("W", "a b")
        await app.press("5 enter")
        assert app.edges == ["a-b 5", "b-a 5"]


def test_the_edges_of_the_very_vertex_that_is_typed_come_first():
    assert _edges_like("a", graph_from("ab b\nb c\nc d\na z\n")).tolist() == [3, 0]


async def test_the_graph_and_the_run_follow_typed_text_and_outlast_a_mistake(roads):
    async with driving(roads, "dijkstra", SMALL, source="s") as app:
        await app.press("I")
        await type_in(app, "b q 1\n")
        assert app.scene.index.run.result["distance"]["q"] == 6
        await type_in(app, "q s x")
        assert "line 7: The weight 'x'" in app.screen
        await app.press("escape J")
        assert (app.edges[-1], "has a mistake" in app.scene.message) == ("b-q 1", True)
        await app.press("I backspace 9 ctrl+s")
        assert roads.read_text() == f"{ROADS}b q 1\nq s 9\n"
        await app.press("escape Z")
        assert len(app.edges) == 3


async def test_pasted_text_becomes_a_new_graph_that_is_saved_under_a_name(roads):
    async with driving(roads) as app:
        app.app.post_message(Paste("x y\r\ny z\r\n"))
        await app.settle()
        assert app.edges == ["x-y 1", "y-z 1"]
        await app.press("ctrl+s enter")
        assert (roads.with_name("untitled.txt").read_text(), roads.read_text()) == ("x y\ny z\n", ROADS)


@pytest.mark.parametrize(
    ("text", "cycle"),
    [
        ("flowchart TD\n  a[Shop] --> b[Cart]\n  b --> c\n  c --> b\n", ["c", "Cart", "c"]),
        ("n = 4, edges = [[0,3],[3,1],[1,3]]", ["3", "1", "3"]),
    ],
)
async def test_a_pasted_chart_or_literal_runs(roads, text, cycle):
    async with driving(roads, "cycle") as app:
        app.app.post_message(Paste(text))
        await app.settle()
        await app.press("escape r")
        assert app.scene.index.run.result["cycle"] == cycle


async def test_pasted_text_can_be_read_in_another_way(roads):
    async with driving(roads) as app:
        app.app.post_message(Paste("[[1,2],[2,0],[0,1]]"))
        await app.settle()
        await app.answer("ctrl+o", "adjacency-list")
        assert app.edges == [f"{ends} 1" for ends in ("0-1", "0-2", "1-2", "1-0", "2-0", "2-1")]


async def test_escape_sequences_in_the_text_do_not_reach_the_terminal():
    async with driving("a b # \x1b[2J\n") as app:
        await app.press("I")
        assert "\x1b" not in app.screen
        assert "[2J" in app.screen


async def test_a_transform_is_refused_in_a_subgraph():
    async with driving(ROADS) as app:
        await app.answer("v", "a")
        await app.press("m M X")
        assert "whole graph" in app.scene.message


async def test_the_text_pane_closes_when_its_text_is_out_of_date(roads):
    async with driving(roads) as app:
        await app.press("I")
        roads.write_text(f"{ROADS}p q 1\n")
        assert await app.comes_to_show("4 edges")
        assert app.main_screen.focused_pane.kind != "editor"
        await app.press("I")
        assert "p q 1" in app.screen


async def test_keys_that_arrive_together_act_in_order(roads):
    async with driving(roads) as app:
        for key in ["J", *"x y 3", "enter", "4", "I", *"p q 1", "ctrl+s"]:
            app.send(key)
        await app.settle()
        assert (app.scene.view, roads.read_text()) == ("edges", f"{ROADS}x y 3\np q 1\n")
