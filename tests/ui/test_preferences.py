import json

import pytest

from tests.ui.driving import driving
from tui_graph.ui.state.preferences import Preferences

JUNK = [b"", b"\xff\x00{", b"[1]", b'{"theme": [], "recent": 7}', b'{"recent": [null]}', b"[" * 10**5]
JUNK += [b'{"a":' * depth + b"1" + b"}" * depth for depth in (600, 900)]


async def test_a_theme_is_remembered():
    async with driving(None, "dfs") as app:
        for theme in ("textual-light", "ansi-dark"):
            await app.answer("t", theme)
            assert (app.app.theme, Preferences().theme, "a-a tree" in app.screen) == (theme, theme, True)
    async with driving(None, "dfs") as app:
        assert (app.app.theme, "a-a tree" in app.screen) == (theme, True)


def test_preferences_of_version_1_are_read_and_unknown_keys_are_kept(state_folder):
    path = state_folder / "preferences.json"
    path.write_text('{"version": 1, "theme": "nord", "recent": ["/graphs/a.txt"], "other": 5}')
    preferences = Preferences()
    assert (preferences.theme, [file.name for file in preferences.recent]) == ("nord", ["a.txt"])
    preferences.remember_theme("gruvbox")
    assert json.loads(path.read_text()) == {
        "version": 1,
        "theme": "gruvbox",
        "recent": ["/graphs/a.txt"],
        "other": 5,
    }


@pytest.mark.parametrize("junk", JUNK, ids=range(len(JUNK)))
def test_damaged_settings_are_as_good_as_none(junk, state_folder):
    (state_folder / "preferences.json").write_bytes(junk)
    preferences = Preferences()
    assert preferences.recent == []
    preferences.remember_theme("nord")
    assert preferences.theme == "nord"


def test_what_a_later_version_stored_is_kept(state_folder):
    (file := state_folder / "preferences.json").write_text('{"version": 9, "new": 1}')
    Preferences().remember_theme("nord")
    assert json.loads(file.read_text()) == {"version": 9, "new": 1, "theme": "nord"}


@pytest.mark.parametrize("obstacle", ["a folder for the file", "a file for the folder"])
def test_settings_that_cannot_be_written_last_until_the_end(obstacle, state_folder):
    if obstacle == "a folder for the file":
        (state_folder / "preferences.json").mkdir()
    else:
        state_folder.rmdir()
        state_folder.touch()
    preferences = Preferences()
    preferences.remember_file(state_folder / "graph.txt")
    assert [path.name for path in preferences.recent] == ["graph.txt"]


async def test_impossible_recent_files_do_not_stop_the_app(state_folder):
    stored = {"theme": "gone", "recent": ["x" * 5000, "a\0b", "\ud800", "", 3, "~nobody-at-all/g.txt"]}
    (state_folder / "preferences.json").write_text(json.dumps(stored))
    async with driving("a b\n") as user:
        await user.press("o down down up up enter")
        assert ("That did not work" in user.screen, "fault in" in user.screen) == (True, False)
