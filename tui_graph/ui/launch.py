"""Starting the app on a terminal."""

import gc
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from tui_graph.base.errors import GraphError
from tui_graph.base.garbage import without_collection
from tui_graph.base.job import Job
from tui_graph.ui.start import StartOptions

_KEYBOARD = "CONIN$" if sys.platform == "win32" else "/dev/tty"
# On these Rich assumes 80 by 25 and no cursor, and the app never settles to take a key.
_DUMB_TERMINALS = ("dumb", "unknown")
_PRINTING_COMMANDS = "info, show, run, trace, compare, costs and export"


def launch(start: StartOptions) -> None:
    if obstacle := _obstacle():
        if program := start.debugging.program if start.debugging else _program_in(start.source):
            raise GraphError(
                f"{obstacle} This runs the program and prints its trace: tui-graph debug {program} --all"
            )
        if start.source is not None:
            start.loading.load(start.source, Job())  # a fault in the file is the better thing to hear
        raise GraphError(f"{obstacle} These tui-graph commands print instead: {_PRINTING_COMMANDS}.")
    with without_collection():
        from tui_graph.ui.app import GraphApp

    with tuned_for_repainting():
        app = GraphApp(start)
        try:
            error = app.run()
        finally:
            app.main_screen.session.tasks.close()
    if error:
        raise error
    if app.return_code:
        raise SystemExit(app.return_code)


@contextmanager
def tuned_for_repainting() -> Iterator[None]:
    """Work on other threads would hold up each repaint many times over. And once Numba is loaded, a full
    garbage collection takes a quarter of a second, and by default would come every few steps."""
    interval, thresholds = sys.getswitchinterval(), gc.get_threshold()
    sys.setswitchinterval(0.001)
    gc.set_threshold(50_000, 10, 100)
    try:
        yield
    finally:
        sys.setswitchinterval(interval)
        gc.set_threshold(*thresholds)


def _program_in(source: object) -> Path | None:
    from tui_graph.programs.tracing.program_files import is_program

    return source if isinstance(source, Path) and is_program(source) else None


def _obstacle() -> str:
    """Why the app cannot start here, if it cannot."""
    if not (os.isatty(2) and _has_keyboard()):  # Textual draws on standard error
        return "The app needs a terminal."
    if (kind := os.environ.get("TERM", "")).lower() in _DUMB_TERMINALS:
        return (
            f"The app needs a terminal that can move its cursor, and TERM={kind} says that this one cannot. "
            "If it can, set TERM=xterm-256color."
        )
    return ""


def _has_keyboard() -> bool:
    """If a graph was piped in, the terminal takes the pipe's place."""
    try:
        if not os.isatty(0):
            os.dup2(os.open(_KEYBOARD, os.O_RDWR), 0)
    except OSError:
        return False
    return True
