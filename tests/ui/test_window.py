import threading

import pytest

from tests.ui.driving import SMALL, driving, sample
from tui_graph.base.errors import CancelledError
from tui_graph.files.loading import Loading
from tui_graph.ui.commands.action import perform
from tui_graph.ui.commands.actions import ACTIONS
from tui_graph.ui.keyboard.key_names import Motion

AWKWARD = "from,to\n[/],[bold]x\n[bold]x,\x1b[31mred\n[/],東京\n東京,{v}\n"
EVERY_PANE_AND_DIALOG = "1|2|3|4|5|6|7|w|escape b|escape v|escape p|escape /|escape ?|escape !|escape m"


async def test_long_work_shows_progress_leaves_the_keys_alive_and_is_cancelled_by_escape(monkeypatch):
    stopped = threading.Event()

    def endless(_loading, _source, job):
        job.begin("Reading", 10)
        try:
            while not stopped.wait(0.01):
                job.advance(4)
        except CancelledError:
            stopped.set()
            raise

    async with driving(None, "dfs") as app:
        monkeypatch.setattr(Loading, "read", endless)
        await app.pilot.press("o", "x", "y", "z", "enter")
        assert await app.comes_to_show("40%")
        await app.pilot.press("shift+tab", ".")
        await app.press("escape")
        assert await app.until(stopped.is_set)
        assert ("Cancelled" in app.screen, app.step) == (True, "a-b tree")


@pytest.mark.parametrize("environment", [{}, {"NO_COLOR": "1"}])
async def test_labels_are_text_in_every_pane_and_dialog(environment, monkeypatch):
    for name, value in environment.items():
        monkeypatch.setenv(name, value)
    async with driving(AWKWARD, "dfs", source="[/]") as app:
        for text in ("[/] → [bold]x tree", "\\x1b[31mred", "東京 → {v} tree"):
            assert text in app.screen
        for keys in EVERY_PANE_AND_DIALOG.split("|"):
            await app.press(keys)
            assert "\x1b" not in app.screen


@pytest.mark.parametrize("text", ["", "alone\n"])
async def test_every_action_copes_with_next_to_no_graph(text):
    leaving = ("q", "ctrl+c", "ctrl+z")
    async with driving(text, "bfs", SMALL) as app:
        for action in (action for action in ACTIONS if action.keys not in leaving):
            perform(app.main_screen, action)
            await app.pilot.pause()
            assert "fault in tui-graph" not in app.screen, action.title
            if app.app.screen is not app.main_screen:
                await app.app.pop_screen()


async def test_panes_give_way_and_return_as_the_terminal_changes():
    async with driving(None, "dfs", SMALL) as app:
        assert ("─ Files" in app.screen, "─ Code" in app.screen) == (False, False)
        await app.press("o")
        assert "Samples" in app.screen
        await app.press("escape tab tab")
        assert "visit(root)" in app.screen
        await app.pilot.resize_terminal(170, 50)
        await app.settle()
        assert all(
            title in app.screen for title in ("Files", "Algorithms", "Trace", "State", "Code", "Result")
        )
        await app.press("z")
        assert "Trace" not in app.screen


async def test_on_a_small_screen_the_last_step_has_the_state_and_the_results_table():
    async with driving(sample("detour.txt"), "dijkstra", SMALL, source="home", target="work") as app:
        await app.press("} ,")
        before = app.screen
        await app.press(".")
        for text in ("▸ ◇ settle work", "length 11.", "work          11   depot", "heap empty", "«work 11»"):
            assert text in app.screen
        await app.press("tab tab")
        assert "while the heap" in app.screen
        await app.press("tab")
        assert app.screen.index("path: home") < app.screen.index("work          11   depot")
        await app.press("shift+tab shift+tab shift+tab up")
        assert app.screen == before


async def test_a_short_result_leaves_the_trace_its_last_steps():
    async with driving("a b\nb c\nc a\n", "cycle", SMALL) as app:
        await app.press("}")
        assert all(text in app.screen for text in ("a-b tree", "c-a back", "cycle: a → b → c → a"))


async def test_help_and_the_palette_come_from_the_table_of_actions():
    async with driving(None, "dfs", (120, 70)) as app:
        await app.press("?")
        assert "The cursor is the position" in app.screen
        assert [action.title for action in ACTIONS if action.title not in app.screen] == []
        await app.press("escape")
        await app.answer("ctrl+p", "last step")
        assert app.step == "h finished"


def test_no_key_has_two_meanings():
    keys = [key for entry in (*ACTIONS, *Motion) for key in entry.keys.split()]
    assert len(keys) == len(set(keys))
