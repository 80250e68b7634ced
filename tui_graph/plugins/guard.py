"""Running a person's code: it may recurse deeply, can be stopped anywhere, and is kept off our streams."""

import ctypes
import io
import sys
import threading
from collections.abc import Callable
from types import FrameType
from typing import Any, Generic, TypeVar

from tui_graph.errors import GraphError
from tui_graph.job import Job

Value = TypeVar("Value")

LEAST_DEPTH, MOST_DEPTH = 10_000, 500_000
# A call that passes through C, as `any` and `sorted` do, takes machine stack, and to run out is a crash.
# The stack is only address space until it is used.
_STACK_A_CALL = 4096
_POLL = 0.05  # seconds


class _Interpreter:
    """The settings that all threads share. They are changed for as long as any plugin is running."""

    def __init__(self) -> None:
        self._lock, self._guests = threading.Lock(), 0
        self._usual_limit = 0
        self._streams: dict[str, tuple[Any, Any]] = {}  # the usual one, and the plugin's

    def admit(self, thread: threading.Thread, depth: int, ready: threading.Event) -> None:
        with self._lock:
            room = _start_with_deep_stack(thread)
            if not self._guests:
                self._usual_limit = sys.getrecursionlimit()
                self._streams = {"stdout": (sys.stdout, sys.stderr), "stdin": (sys.stdin, io.StringIO())}
                for name, (_, stream) in self._streams.items():
                    setattr(sys, name, stream)
            self._guests += 1
            # Never lower: that could be fatal to a thread that is already deeper.
            sys.setrecursionlimit(max(sys.getrecursionlimit(), min(depth, room)))
            ready.set()

    def release(self) -> None:
        with self._lock:
            self._guests -= 1
            if not self._guests:
                sys.setrecursionlimit(self._usual_limit)
                for name, (usual, stream) in self._streams.items():
                    if getattr(sys, name) is stream:  # or the app has closed, and put back its own
                        setattr(sys, name, usual)


_INTERPRETER = _Interpreter()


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


class _Guest(threading.Thread, Generic[Value]):
    outcome: Value

    def __init__(self, work: Callable[[], Value], failed: Callable[[BaseException], Value]) -> None:
        super().__init__(daemon=True)
        self._work, self._failed = work, failed
        self.ready, self.done = threading.Event(), threading.Event()

    def run(self) -> None:
        try:
            self.ready.wait()
            self.outcome = self._work()
        except BaseException as error:
            self.outcome = self._failed(error)  # here, where there is the stack to free a deep traceback
        finally:
            self.done.set()

    def end(self) -> None:
        """Raise SystemExit in it, wherever it is: again and again, as it may catch everything."""
        while self.is_alive():
            if not self.done.is_set():
                ctypes.pythonapi.PyThreadState_SetAsyncExc(
                    ctypes.c_ulong(self.ident or 0), ctypes.py_object(SystemExit)
                )
            self.join(_POLL)


def guarded(
    work: Callable[[], Value],
    failed: Callable[[BaseException], Value],
    job: Job,
    depth: int = LEAST_DEPTH,
    watch: Callable[[FrameType | None], None] = lambda _: None,
) -> Value:
    """What `work` returns, or what `failed` makes of its exception. It may nest so many calls.

    Meanwhile `watch` is often given the frame that it is in.
    """
    guest = _Guest(work, failed)
    _INTERPRETER.admit(guest, depth, guest.ready)
    try:
        while not guest.done.wait(_POLL):
            job.check()
            watch(sys._current_frames().get(guest.ident or 0))
    finally:
        guest.end()
        _INTERPRETER.release()
    job.check()
    return guest.outcome
