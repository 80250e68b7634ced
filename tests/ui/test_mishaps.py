"""The app with settings that cannot be used, a slow compiler, and work that will not stop."""

import json
import shlex
import sys
import threading

import pytest

from tests.ui.driving import driving
from tests.ui.test_terminal import PROGRAM, terminal
from tui_graph.algorithms import engine
from tui_graph.ui.preferences import Preferences
from tui_graph.ui.tasks import Lane, Tasks

JUNK = [b"", b"\xff\x00{", b"[1]", b'{"theme": [], "recent": 7}', b"[" * 10**5]
JUNK += [b'{"a":' * depth + b"1" + b"}" * depth for depth in (600, 900)]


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


async def test_the_wait_for_numba_is_named_and_can_be_cancelled(monkeypatch):
    imported = threading.Event()
    async with driving("a b\n") as user:
        monkeypatch.setattr(engine, "LARGE_WORK", 1)
        monkeypatch.setattr(engine, "numba_is_usable", lambda: not imported.wait())
        await user.pilot.press("r")
        await user.pilot.pause(0.1)
        assert "Starting the compiler" in user.screen
        await user.press("escape")
        imported.set()
        assert "Cancelled" in user.screen


def test_closing_removes_the_draft_of_a_writer_that_is_cancelled_but_busy(tmp_path):
    tasks, begun, released = Tasks(), threading.Event(), threading.Event()

    def stuck(job):
        job.draft = tmp_path / "draft"
        job.draft.touch()
        begun.set()
        released.wait()

    tasks.start(Lane.SAVING, stuck, print, lambda _: None, 0)
    begun.wait()
    tasks.cancel()
    tasks.close()
    released.set()
    assert not list(tmp_path.iterdir())


@pytest.mark.skipif(sys.platform == "win32", reason="there are no pseudo-terminals")
def test_work_that_never_looks_up_is_cancelled_and_left_behind(tmp_path):
    (plugin := tmp_path / "endless.py").write_text(
        "import numpy\nfrom tui_graph import algorithm\n\n@algorithm\ndef endless(graph, trace):\n"
        "    while True:\n        numpy.random.random(10**6).sort()\n"
    )
    with terminal(f"exec {PROGRAM} --plugin {shlex.quote(str(plugin))} --algorithm endless") as app:
        assert app.shows("Running endless")
        assert app.shows("Cancelled", after="\x03")
        assert app.shows("Running endless", after="r")
        assert app.status(after="q") == 0
        assert b"\x1b[?1049l" in app.process.before  # the terminal has its own screen back
