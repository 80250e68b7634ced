import pytest

from tests.runs import DETOUR
from tests.ui.driving import SMALL, driving
from tui_graph.ui.panes.trace import relative_indents


async def test_a_breakpoint_finds_the_back_edges_forward_and_backward():
    async with driving(None, "dfs", SMALL) as app:
        await app.answer("b", "back")
        for keys, step in [("c", "d-b back"), ("c", "g-e back"), ("C", "d-b back"), ("C", "a-a tree")]:
            await app.press(keys)
            assert app.step == step
        await app.answer("b", "back")
        assert app.scene.breakpoints == ()


async def test_a_breakpoint_can_be_typed():
    async with driving(None, "dfs", SMALL) as app:
        # Each stops sooner than those before it.
        for typed, step in [("f", "e-f tree"), ("e-d", "e-d cross"), ("post[c]", "c finished")]:
            await app.answer("b", typed)
            await app.press("{ c")
            assert app.step == step


@pytest.mark.parametrize(
    ("name", "cells"), [("floyd", ["distance[s,t]", "k"]), ("maxflow-dinic", ["flow[b-t]"])]
)
async def test_a_cell_of_any_table_can_be_typed(name, cells):
    async with driving(DETOUR, name, SMALL) as app:
        for cell in cells:
            await app.answer("b", cell)
            assert f"Breakpoint on cell {cell}." in app.screen


async def test_a_breakpoint_is_offered_for_the_cell_or_the_code_line_under_the_cursor():
    async with driving(None, "dfs") as app:
        await app.press("tab down right b enter c")
        assert app.step == "b finished"
        await app.press("tab up up b enter c")
        assert app.step == "a-d down"


async def test_stepping_over_and_out_of_calls_both_ways():
    async with driving(None, "dfs") as app:
        moves = [(". >", "a-d down"), ("<", "a-b tree"), (". . u", "b-c tree"), (". U", "b finished")]
        for keys, step in moves:
            await app.press(keys)
            assert app.step == step


async def test_a_fold_is_stepped_over_and_opens_for_a_jump_into_it():
    async with driving(None, "dfs") as app:
        await app.press(". f")
        assert ("a-b tree ⊞ 6" in app.screen, "d-b back" in app.screen) == (True, False)
        await app.press(".")
        assert app.step == "a-d down"
        await app.answer(":", "4")
        assert "⊞" not in app.screen


async def test_search_wraps_and_a_filter_limits_stepping():
    async with driving(None, "dfs") as app:
        await app.answer("/", "back")
        await app.press("n n")
        assert (app.step, "went on from the start" in app.screen) == ("d-b back", True)
        await app.answer("F", "cross")
        await app.press(".")
        assert (app.step, "tree" in app.text_of(app.pane("trace"))) == ("h-a cross", False)
        await app.press("escape ,")
        assert app.step == "h-h tree"


async def test_why_lists_a_vertexs_values_and_jumps_to_the_step_that_wrote_one():
    async with driving(DETOUR, "dijkstra", SMALL, source="s") as app:
        await app.press("}")
        await app.answer("v", "t")
        await app.press("w")
        for text in ("dist[t] = 9", "dist[t] = 6", "s-a (2)", "a-b (3)", "b-t (1)"):
            assert text in app.screen
        await app.press("down enter")
        assert app.step == "b-t better 6"


async def test_the_timeline_the_trace_the_tabs_and_the_footer_take_clicks():
    async with driving(None, "dfs") as app:
        await app.click_on("e-d cross")
        assert app.step == "e-d cross"
        await app.click_on(". step")
        assert app.step == "e-f tree"
        await app.pilot.click("Timeline", offset=(110, 0))
        assert app.step == "h finished"
        await app.click_on("Forest")
        assert "d  ↺ back b" in app.screen


@pytest.mark.parametrize(
    ("depths", "indents"),
    [
        ([900, 901, 902], ["", "  ", "    "]),
        ([5, 8, 10], ["", "   ", "     "]),
        ([0, 900, 901, 999], ["‹", "    ", "     ", "     ›"]),
    ],
)
def test_indents_are_relative_to_what_is_in_view(depths, indents):
    assert relative_indents(depths, depths[1], 6) == indents
