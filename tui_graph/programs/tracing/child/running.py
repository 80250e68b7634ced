"""The second stage: from the program's first line to its end, however that comes."""

import _thread
import atexit
import builtins
import gc
import marshal
import os
import reprlib
import resource
import sys
import threading
import time
import warnings
from array import array
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from types import FrameType
from typing import Any, NoReturn

from .constant_sets import SETS, constant_sets
from .hooks import Hooks, idle_hooks
from .protocol import (
    ENDING,
    EVENT_WIDTH,
    EVENTS,
    OBJECTS,
    ORDERS,
    SITES,
    STOP,
    Ending,
    Orders,
    RaisedError,
    hidden,
)
from .surroundings import as_if_alone, without_our_names

_EVENTS_A_FILE = 1_000_000  # a file's size is limited
_OBJECTS_BETWEEN_COLLECTIONS = 200_000  # the events are never garbage, and each collection visits them all
_TICK = 0.05  # seconds
_PATIENCE = 4  # time limits, for a program that sleeps or waits for a core
_LONGEST_MESSAGE = 500
_EXIT = os._exit


def start(folder: str) -> None:
    _RecordedProcess(Path(folder))


class _RecordedProcess:
    def __init__(self, folder: Path) -> None:
        self._folder, self._pid, self._lock = folder, os.getpid(), _thread.RLock()
        self._orders = Orders(*marshal.loads((folder / ORDERS).read_bytes()))
        texts, _, _, codes, has_constant_sets = marshal.loads((folder / SITES).read_bytes())
        self._files, self._ending = list(texts), Ending()
        self._is_saved = self._is_over = False
        self._restart_clock()
        self._hooks = Hooks(own_modules := set[str](), self._orders.most_events, self._cut_short)
        if has_constant_sets:
            _install({SETS: _constant_sets(texts)})
        if not any("gc" in text for text in texts.values()):
            gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
        as_if_alone(folder, self._orders, codes, own_modules)
        lasting = {"tidied": without_our_names, "answered": self._answered, "RecursionError": RecursionError}
        _install(self._hooks.by_name() | lasting)
        self._usual_thread_hook, threading.excepthook = threading.excepthook, self._thread_failed
        os._exit = self._exit_now
        atexit.register(self._finish)  # the first to be registered runs last, when all threads have ended
        _thread.start_new_thread(self._watch, ())  # which `threading` does not count

    def _answered(self, value: object) -> None:
        writer = reprlib.Repr()
        writer.maxlist = writer.maxtuple = writer.maxdict = writer.maxset = writer.maxdeque = 10**6
        writer.maxstring = writer.maxlong = 10**4
        self._ending = self._ending._replace(returned=writer.repr(value))

    def _thread_failed(self, failure: threading.ExceptHookArgs) -> None:
        if not isinstance(failure.exc_value, SystemExit | None):
            self._note_error(failure.exc_value)
        self._usual_thread_hook(failure)

    def _note_error(self, error: BaseException) -> None:
        place, entry = (0, 1), error.__traceback__
        while entry:
            if (name := entry.tb_frame.f_code.co_filename) in self._files:
                place = self._files.index(name), entry.tb_lineno
            entry = entry.tb_next
        message = ""
        with suppress(Exception):
            message = str(error)[:_LONGEST_MESSAGE]
        if not self._ending.error:
            self._ending = self._ending._replace(
                error=tuple(RaisedError(type(error).__name__, message, *place))
            )

    def _exit_now(self, status: int) -> NoReturn:
        self._finish()
        _EXIT(status)

    def _cut_short(self) -> None:
        self._save(is_cut=True)
        self._restart_clock()

    def _finish(self) -> None:
        if os.getpid() != self._pid:  # a fork
            return
        with self._lock:
            self._is_over = True
            self._save(is_cut=False)
            if error := getattr(sys, "last_value", None):
                self._note_error(error)
            self._write(ENDING, tuple(self._ending))

    def _save(self, *, is_cut: bool) -> None:
        _install(idle_hooks())
        if os.getpid() != self._pid:
            return
        with self._lock:
            if not self._is_saved:
                self._is_saved, events, size = True, self._hooks.events, _EVENTS_A_FILE * EVENT_WIDTH
                with _other_threads_paused():
                    objects, length = self._hooks.snapshots.table(), len(events)
                for number, first in enumerate(range(0, length, size)):
                    self._write(f"{EVENTS}{number}", _in_columns(events, first, min(first + size, length)))
                self._write(OBJECTS, (objects, is_cut, self._hooks.skipped_deep_calls))
                events.clear()

    def _write(self, name: str, content: object) -> None:
        (draft := self._folder / "draft").write_bytes(marshal.dumps(content))  # type: ignore[arg-type]
        draft.replace(self._folder / name)

    def _restart_clock(self) -> None:
        self._started = time.process_time(), time.monotonic()

    def _watch(self) -> None:
        while not self._is_over:
            time.sleep(_TICK)
            with self._lock:
                if not self._is_over and (reason := self._reason_to_stop()):
                    self._stop(reason)

    def _reason_to_stop(self) -> str:
        orders, (processor, clock) = self._orders, self._started
        memory = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (
            1 if sys.platform == "darwin" else 1024
        )
        seconds = max(time.process_time() - processor, (time.monotonic() - clock) / _PATIENCE)
        output = 0
        with suppress(OSError):
            output = os.fstat(1).st_size
        reasons = {
            "asked": (self._folder / STOP).exists(),
            "output": output > orders.most_output,
            "memory": memory > orders.most_memory,
            "time": seconds > orders.seconds,
        }
        return next((reason for reason, holds in reasons.items() if holds), "")

    def _stop(self, reason: str) -> NoReturn:
        try:
            places = filter(None, map(self._place, reversed(sys._current_frames().values())))
            self._ending = self._ending._replace(stopped=reason, place=next(places, None))
            self._finish()
            sys.stdout.flush()
        finally:
            _EXIT(1)

    def _place(self, frame: FrameType | None) -> tuple[int, int] | None:
        while frame and frame.f_code.co_filename not in self._files:
            frame = frame.f_back
        return frame and (self._files.index(frame.f_code.co_filename), frame.f_lineno or 1)


@contextmanager
def _other_threads_paused() -> Iterator[None]:
    usual = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        yield
    finally:
        sys.setswitchinterval(usual)


def _in_columns(events: list[Any], start: int, stop: int) -> tuple[object, ...]:
    """The three of numbers are packed, which is several times faster to write."""
    columns = [events[start + at : stop : EVENT_WIDTH] for at in range(EVENT_WIDTH)]
    return *(array("i", column).tobytes() for column in columns[:3]), *columns[3:]


def _constant_sets(texts: dict[str, str]) -> dict[str, frozenset[object]]:
    with warnings.catch_warnings(action="ignore"):
        codes = [compile(text, path, "exec", dont_inherit=True) for path, text in reversed(texts.items())]
    return {key: members for code in codes for key, members in constant_sets(code).items()}


def _install(hooks: dict[str, Any]) -> None:
    vars(builtins).update({hidden(name): hook for name, hook in hooks.items()})
