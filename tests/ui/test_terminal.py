"""The app on a real pseudo-terminal, which sends only the keys that a terminal can."""

import os
import shlex
import sys
from contextlib import contextmanager, suppress
from time import monotonic

import pexpect
import pyte
import pytest

from tests.ui.driving import GIVE_UP, sample

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="there are no pseudo-terminals")

PROGRAM = f"{shlex.quote(sys.executable)} -m tui_graph"


class Terminal:
    def __init__(self, command):
        self.screen = pyte.Screen(80, 24)
        self._stream = pyte.ByteStream(self.screen)
        environment = {name: value for name, value in os.environ.items() if name not in ("COLUMNS", "LINES")}
        self.process = pexpect.spawn(
            "sh", ["-c", command], dimensions=(24, 80), env=environment | {"TERM": "xterm"}
        )

    def shows(self, text, after=""):
        self.process.send(after)
        deadline = monotonic() + GIVE_UP
        while text not in "\n".join(self.screen.display) and monotonic() < deadline:
            with suppress(pexpect.TIMEOUT):
                self._stream.feed(self.process.read_nonblocking(65_536, 0.1))
        return text in "\n".join(self.screen.display)

    def status(self, after):
        self.process.send(after)
        self.process.expect(pexpect.EOF, timeout=GIVE_UP)
        return self.process.wait()


@contextmanager
def terminal(command):
    opened = Terminal(command)
    try:
        yield opened
    finally:
        opened.process.close(force=True)


def test_a_sample_is_traced_stepped_resized_and_left():
    with terminal(f"exec {PROGRAM}") as app:
        assert app.shows("Press r to run")
        assert app.shows("a-a tree", after="r")
        assert app.shows("closes the cycle", after="....")
        assert app.shows("step 21 / 21", after="\x1b[F")
        app.screen.resize(40, 120)
        app.process.setwinsize(40, 120)
        assert app.shows("post[v] = the next number")
        assert app.status(after="q") == 0


@pytest.mark.parametrize(("file", "setting"), [("-", ""), ("", "unset TERM;")])
def test_the_keyboard_works_with_a_graph_piped_in_and_no_colour(file, setting):
    with terminal(f"{setting} echo left right | NO_COLOR=1 {PROGRAM} {file} --algorithm bfs") as app:
        assert app.shows("start at left")
        assert app.shows("right is unseen", after="..")
        assert app.status(after="\x03") == 0


def test_a_first_file_that_cannot_be_read_ends_with_its_cause():
    with terminal(f"printf 'a b 1\\nb c x\\n' | {PROGRAM} -") as app:
        assert app.status(after="") == 1
        assert b"line 2" in app.process.before


def test_explore_opens_the_app_from_python():
    script = "import networkx, tui_graph; tui_graph.explore(networkx.path_graph(3), 'dfs', source=2)"
    with terminal(f"{shlex.quote(sys.executable)} -c {shlex.quote(script)}") as app:
        assert app.shows("2-1 tree")
        assert app.status(after="q") == 0


@pytest.mark.parametrize(
    "command",
    [
        f"TERM=dumb {PROGRAM}",
        f"TERM=unknown {shlex.quote(sys.executable)} -c 'import tui_graph as t; t.explore()'",
    ],
    ids=["command line", "explore"],
)
def test_a_terminal_without_a_cursor_is_refused_with_the_commands_that_print(command):
    with terminal(command) as app:
        assert app.status(after="") == 1
        assert b"cannot. If it can, set TERM" in app.process.before
        assert b"info, show, run, trace" in app.process.before
        assert b"\x1b[?1049h" not in app.process.before  # the app's own screen


def test_on_a_terminal_run_tells_an_assumed_direction_and_cuts_a_long_answer_short(tmp_path):
    (path := tmp_path / "line.txt").write_text("".join(f"v{v} v{v + 1}\n" for v in range(999)))
    shown = pexpect.run(
        shlex.join([sys.executable, "-m", "tui_graph", "run", "bfs", str(path)]),
        encoding="utf-8",
        timeout=GIVE_UP,
    )
    assert ("--undirected" in shown, "cut short" in shown, shown.count("\n") < 30) == (True, True, True)


def test_enter_after_stress_opens_the_fault_in_debug():
    fares = shlex.quote(str(sample("programs") / "cheapest_fares.py"))
    with terminal(
        f"exec {PROGRAM} stress distances --undirected --connected -- {shlex.quote(sys.executable)} {fares}"
    ) as app:
        assert app.shows("Enter opens it there now")
        assert app.shows("▸21", after="\r")
        assert app.status(after="q") == 3
