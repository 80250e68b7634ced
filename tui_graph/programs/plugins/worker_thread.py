"""Running a person's code in a thread of its own, where it can be watched, and stopped anywhere."""

import ctypes
import gc
import sys
import threading
from collections.abc import Callable
from types import FrameType
from typing import Generic, TypeVar

from tui_graph.base.job import Job
from tui_graph.programs.plugins.interpreter import INTERPRETER, LEAST_DEPTH, PluginExit

Value = TypeVar("Value")

_POLL = 0.05  # seconds
_MOST_EXITS = 5  # to let an `_Exit` pass


class _Exit(PluginExit):
    """Python makes it in the thread that is to end. One that keeps catching it falls asleep for good."""

    def __init__(self) -> None:
        if isinstance(thread := threading.current_thread(), _PluginThread):
            thread.exits += 1
            if thread.exits > _MOST_EXITS:
                threading.Event().wait()


class _PluginThread(threading.Thread, Generic[Value]):
    outcome: Value

    def __init__(self, work: Callable[[], Value], failed: Callable[[BaseException], Value]) -> None:
        super().__init__(daemon=True)
        self._work, self._failed = work, failed
        self.ready, self.done = threading.Event(), threading.Event()
        self.exits = 0

    def run(self) -> None:
        try:
            self.ready.wait()
            self.outcome = self._work()
        except BaseException as error:
            self.outcome = self._failed(error)  # here, where there is the stack to free a deep traceback
        finally:
            self.done.set()

    def end(self) -> None:
        """Raise `_Exit` in it, wherever it is: again and again, as it may catch everything."""
        was_collecting = gc.isenabled()
        gc.disable()  # if it fell asleep within a collection, there would never be another
        try:
            while self.is_alive() and self.exits <= _MOST_EXITS:
                if not self.done.is_set():
                    ctypes.pythonapi.PyThreadState_SetAsyncExc(
                        ctypes.c_ulong(self.ident or 0), ctypes.py_object(_Exit)
                    )
                self.join(_POLL)
        finally:
            if was_collecting:
                gc.enable()


def run_in_thread(
    work: Callable[[], Value],
    failed: Callable[[BaseException], Value],
    job: Job,
    depth: int = LEAST_DEPTH,
    watch: Callable[[FrameType | None], None] = lambda _: None,
) -> Value:
    """What `work` returns, or what `failed` makes of its exception. It may nest so many calls.

    Meanwhile `watch` is often given the frame that it is in, and last just before it is cancelled.
    """
    thread = _PluginThread(work, failed)
    INTERPRETER.start(thread, depth, thread.ready)
    try:
        while not thread.done.wait(_POLL):
            watch(sys._current_frames().get(thread.ident or 0))
            job.check()
    finally:
        thread.end()
        INTERPRETER.release()
    return thread.outcome
