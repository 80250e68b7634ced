"""The interpreter's settings while a plugin runs: recursion limit, stack size, streams and error hook."""

import io
import sys
import threading
from collections.abc import Callable
from contextvars import ContextVar
from functools import partial
from typing import Any, TextIO

from tui_graph.base.errors import GraphError

LEAST_DEPTH, MOST_DEPTH = 10_000, 500_000
# A call that passes through C, as `any` and `sorted` do, takes machine stack, and to run out is a crash.
# The stack is only address space until it is used.
_STACK_A_CALL = 4096

# Who else is told what this thread prints.
listener: ContextVar[Callable[[str], None]] = ContextVar("listener")


class PluginExit(SystemExit):
    """It is raised in a plugin's thread, to end it."""


def _unless_exit(report: Callable[[Any], object], unraisable: Any) -> None:
    """An exit may meet a finaliser, where Python only prints it. The next one ends the thread."""
    if not issubclass(unraisable.exc_type, PluginExit):
        report(unraisable)


class _TeeStream:
    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        if isinstance(text, str) and (tell := listener.get(None)):
            tell(text)
        return self._stream.write(text)


class _Interpreter:
    """The settings are changed for as long as any plugin is running."""

    def __init__(self) -> None:
        self._lock, self._running = threading.Lock(), 0
        self._usual_limit = 0
        self._replaced: dict[str, tuple[Any, Any]] = {}  # in `sys`: the usual one, and the plugin's

    def start(self, thread: threading.Thread, depth: int, ready: threading.Event) -> None:
        with self._lock:
            room = _start_with_deep_stack(thread)
            if not self._running:
                self._usual_limit, output = sys.getrecursionlimit(), _TeeStream(sys.stderr or io.StringIO())
                streams = {"stdin": io.StringIO(), "stdout": output, "stderr": output}
                for name, own in {
                    **streams,
                    "unraisablehook": partial(_unless_exit, sys.unraisablehook),
                }.items():
                    self._replaced[name] = getattr(sys, name), own
                    setattr(sys, name, own)
            self._running += 1
            # Never lower: that could be fatal to a thread that is already deeper.
            sys.setrecursionlimit(max(sys.getrecursionlimit(), min(depth, room)))
            ready.set()

    def release(self) -> None:
        with self._lock:
            self._running -= 1
            if not self._running:
                sys.setrecursionlimit(self._usual_limit)
                for name, (usual, own) in self._replaced.items():
                    if getattr(sys, name) is own:  # or the app has closed, and put back its own
                        setattr(sys, name, usual)


INTERPRETER = _Interpreter()


def _start_with_deep_stack(thread: threading.Thread) -> int:
    """How many calls it has room for: fewer than the most, if the system refuses so large a stack."""
    usual, room = threading.stack_size(), MOST_DEPTH
    try:
        while room >= LEAST_DEPTH:
            try:
                threading.stack_size(room * _STACK_A_CALL)
                thread.start()
            except (RuntimeError, ValueError):
                room //= 2
            else:
                return room
    finally:
        threading.stack_size(usual)
    raise GraphError("There is not enough memory to start the plugin.")
