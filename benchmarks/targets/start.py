"""From starting the process to a sample on a terminal, to the printed result of a run on it, and to that of
`dijkstra` on a file of middling size."""

import os
import sys
from collections.abc import Callable, Iterator
from compileall import compile_dir
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from shutil import which
from statistics import median
from subprocess import run
from time import perf_counter

import pexpect

import tui_graph
from benchmarks.measuring import own_home, process_seconds, report
from benchmarks.targets import cases, processes
from tui_graph.ui.state import samples

EMPTY_APP = """
from textual.app import App
from textual.widgets import Label
class Empty(App):
    def compose(self):
        yield Label("painted")
Empty().run()
"""
Until = Callable[..., float]  # the seconds until a text shows, given it and Python's arguments


def on_a_pseudo_terminal(text: str, *arguments: str) -> float:
    start = perf_counter()
    with pexpect.spawn(sys.executable, list(arguments), dimensions=(40, 120), encoding="utf-8") as process:
        process.expect_exact(text)
        return perf_counter() - start


@contextmanager
def in_tmux(folder: str) -> Iterator[Until]:
    """A server of its own, with a client attached. Each program gets a new window."""
    tmux = ["tmux", "-u", "-f", os.devnull, "-S", str(Path(folder, "socket"))]
    session = [*tmux[1:], "new-session", "echo waiting; cat"]
    with pexpect.spawn("tmux", session, dimensions=(41, 120), encoding="utf-8") as client:

        def until(text: str, *arguments: str) -> float:
            client.expect_exact("waiting")
            start = perf_counter()
            run([*tmux, "new-window", "-c", Path.cwd(), sys.executable, *arguments], check=True)
            client.expect_exact(text)
            taken = perf_counter() - start
            run([*tmux, "kill-window"], check=True)
            return taken

        try:
            yield until
        finally:
            run([*tmux, "kill-server"], check=False)


def compare(name: str, ours: Callable[[], float], peer: Callable[[], float], aim: float | None) -> None:
    rounds = [(ours(), peer()) for _ in range(9)]
    report(name, *map(median, zip(*rounds, strict=True)), aim=aim)


def paints(where: str, until: Until, aim: float) -> None:
    empty = partial(until, "painted", "-c", EMPTY_APP)
    compare(f"first paint, {where}", partial(until, "neighbours", "-m", "tui_graph"), empty, aim)
    compare("  and its drawing", partial(until, "►", "-m", "tui_graph"), empty, None)


def middling_runs(folder: str) -> None:
    """A run of 100,000 edges never compiles, but it uses the code that a larger one has left."""
    os.environ["NUMBA_CACHE_DIR"], path = folder, Path(folder, "edges.txt")
    command = ("-m", "tui_graph", "run", "dijkstra", "--directed", "--source", 0, path)
    ours = partial(process_seconds, *command)
    peer = partial(process_seconds, "-c", processes.script("dijkstra"), path)
    for edges, state in ((100_000, "no cache"), (250_000, "cached"), (100_000, "cached")):
        for shape, make in cases.SHAPES.items():
            processes.write(path, make(edges), weighted=True)
            ours()
            compare(f"{shape}, {edges:,}, {state}", ours, peer, 1)


def main() -> None:
    compile_dir(Path(tui_graph.__file__).parent, quiet=1)  # as an install does, and has done for Textual
    with own_home(TERM="xterm-256color") as folder:
        paints("pseudo-terminal", on_a_pseudo_terminal, 2.5)
        if which("tmux"):
            with in_tmux(folder) as until:
                paints("tmux", until, 2.2)
        ours = partial(process_seconds, "-m", "tui_graph", "run", "dfs", samples.FIRST)
        compare("run / import networkx", ours, partial(process_seconds, "-c", "import networkx"), 1)
        middling_runs(folder)
