"""The footer follows the focus."""

from tests.ui.driving import ROADS, SMALL, driving, sample
from tui_graph.ui.commands.actions import ACTIONS
from tui_graph.ui.screen.footer_keys import OWN_KEYS


def footer(app):
    return app.screen.splitlines()[-1]


def test_the_keys_of_each_pane_are_those_of_actions():
    assert {key for own in OWN_KEYS.values() for key in own} <= {one.keys.split()[0] for one in ACTIONS}


async def test_each_pane_has_its_own_keys_on_a_small_screen_and_they_take_clicks():
    async with driving(ROADS, "dijkstra", SMALL) as app:
        for keys, offer in [
            (".", "b break  w why"),
            ("tab", "b break here  w why"),
            ("1", "[ ] zoom"),
            ("2", "enter follow"),
            ("4", "W weight"),
            ("shift+tab", "e save"),
        ]:
            await app.press(keys)
            assert all(words in footer(app) for words in (offer, ". step", "? help", "q quit"))
        await app.click_on("z enlarge")
        assert app.scene.pane_zoomed


async def test_what_a_quiz_forbids_is_not_offered():
    async with driving(sample("detour.txt"), "dijkstra") as app:
        await app.press("Q")
        await app.press("shift+tab shift+tab")
        assert ("b break here" in footer(app), "why" in footer(app)) == (True, False)
