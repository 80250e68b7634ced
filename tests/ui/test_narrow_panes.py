"""What does not fit is rearranged, or says that it was cut."""

from textual.app import App

from tests.ui.driving import SMALL, driving
from tui_graph.ui.widgets.wrapped_text import WrappedText

FAN = "".join(f"s {v} {100 - number}\n" for number, v in enumerate("abcdefghi"))


async def test_an_explanation_that_is_cut_says_where_the_rest_is():
    async with driving("% undirected\na b\n", "colouring", (60, 24)) as app:
        whole = app.scene.index.trace.explanation(0)
        assert "… ! shows all" in app.screen
        await app.press("!")
        shown = app.app.screen.query_one("#frame").region
        lines = app.screen.splitlines()[shown.y + 1 : shown.bottom - 1]
        assert whole in " ".join(" ".join(line.strip("│ ") for line in lines).split())


async def test_wrapped_text_ends_in_an_ellipsis_only_if_more_would_follow():
    app, text = App(), WrappedText([("one two three four", "")])
    async with app.run_test(size=(10, 2)) as pilot:
        await app.mount(text)
        await pilot.pause()
        assert text.render_line(1).text == "three four"
        text.say([("one two three four five", "")])
        assert text.render_line(1).text == "three fou…"


async def test_the_heap_stands_under_the_tables_and_marks_a_row_that_goes_on():
    async with driving(FAN, "prim", SMALL, source="s") as app:
        await app.answer(":", "9")
        state = app.text_of(app.pane("state"))
        assert all(text in state for text in ("lightest", "[i:92]┬", "├ b:99", "└ d:97"))
        assert "›" in next(line for line in state.splitlines() if "┬" in line)


async def test_a_build_shows_all_its_tables_or_as_much_as_there_are_lines_for():
    async with driving("a b\nb c\n", "build-two-way-lists", SMALL) as app:
        await app.press(". . .")
        assert all(f" {name} " in app.text_of(app.pane("state")) for name in ("head_out", "from", "next_in"))
        assert "⣤⣤⣤ stored" in app.screen
        await app.pilot.resize_terminal(80, 21)
        await app.settle()
        lines = app.text_of(app.pane("state")).splitlines()
        assert all(line.strip("│ ") for line in lines)
        assert ("tail_in" in lines[5], "z shows more" in lines[-1]) == (True, True)


async def test_a_results_headings_give_way_to_its_values():
    async with driving("u v\n", "dfs", times=True) as app:
        lines = [line.strip("│ ").split() for line in app.text_of(app.pane("result")).splitlines()]
        assert ["u", "–", "1", "4"] in lines
        assert ["vertex", "parent", "disco…", "finish…"] in lines


async def test_the_sides_of_an_obstruction_have_their_own_colours_and_no_fringe_is_left():
    k33 = "% undirected\nz a\n" + "".join(f"{v} {w}\n" for v in "abc" for w in "def")
    async with driving(k33, "planarity") as app:
        await app.press("}")
        view = app.pane("view").region
        strips = app.main_screen._compositor.render_strips()[view.y + 1 : view.bottom - 2]
        segments = (segment for strip in strips for segment in strip.crop(view.x, view.right))
        fills = {segment.text.strip(): segment.style.bgcolor for segment in segments}
        assert fills["a"] == fills["b"] == fills["c"] != fills["d"] == fills["e"] == fills["f"]
        assert "fringe" not in app.text_of(app.pane("view"))
