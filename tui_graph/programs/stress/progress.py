"""One line on a terminal that says how a stress test is going."""

import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from shutil import get_terminal_size

from tui_graph.base.text.printable import clip
from tui_graph.base.text.words import counted
from tui_graph.programs.stress.findings import Findings
from tui_graph.programs.stress.trial import size_of, size_text

_INTERVAL = 0.2  # seconds


def progress_line(findings: Findings, elapsed: float) -> str:
    if findings.shrinker:
        detail = f": a fault shows on {size_text(*size_of(findings.shrinker.best.cases))}"
    elif findings.tried:
        detail = (
            f": {counted(findings.tried, 'graph')}, with up to {counted(findings.most_vertices, 'vertex')}"
        )
    else:
        detail = ""
    return f"{findings.phase}{detail} ({elapsed:.0f} s)"


@contextmanager
def showing_progress(findings: Findings) -> Iterator[None]:
    if not (sys.stderr and sys.stderr.isatty()):
        yield
        return
    start, finished = time.monotonic(), threading.Event()

    def show() -> None:
        with suppress(OSError):
            while not finished.wait(_INTERVAL):
                _replace_line(progress_line(findings, time.monotonic() - start))
            _replace_line("")

    (thread := threading.Thread(target=show)).start()
    try:
        yield
    finally:
        finished.set()
        thread.join()


def _replace_line(text: str) -> None:
    sys.stderr.write(f"\r{clip(text, get_terminal_size().columns - 1)}\x1b[K")
    sys.stderr.flush()
