"""Ctrl+c during a search that has a best answer so far."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from tui_graph.base.job import Job


class TerminalJob(Job):
    """The first ctrl+c stops such a search, whose result is then printed. Any other ends the process."""

    @contextmanager
    def keeping_best(self) -> Iterator[None]:
        with super().keeping_best():
            if threading.current_thread() is not threading.main_thread():  # only it may handle signals
                yield
                return
            before = signal.getsignal(signal.SIGINT)

            def stop_searching(*_: object) -> None:
                signal.signal(signal.SIGINT, before)
                self.ask_for_best()

            signal.signal(signal.SIGINT, stop_searching)
            try:
                yield
            finally:
                signal.signal(signal.SIGINT, before)
