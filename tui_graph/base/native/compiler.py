"""Compiles a `compilable` function with Numba. Importing this module imports Numba."""

import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from types import FunctionType
from typing import Any

import numba
from numba.core import event

from tui_graph.base.job import Job
from tui_graph.base.native import compiled_callbacks, machine_code, prefetching, structs  # noqa: F401
from tui_graph.base.native.cache import CacheEntry, entry_name
from tui_graph.base.native.primitives import COMPILABLE

_COMPILING = "Compiling to machine code (only the first time)"

_lock = threading.Lock()
_compiled: dict[tuple[object, ...], Any] = {}


def compile_for(function: Callable[..., Any], arguments: Sequence[object], job: Job) -> Callable[..., Any]:
    """The function as machine code for arguments like these. It releases the GIL while it runs."""
    with _compiler_lock(job):
        for item in COMPILABLE:
            structs.register(item)
        key = (function, *map(structs.type_key, arguments))
        if key not in _compiled:
            with event.install_listener("numba:compile", _CompileListener(job)):
                _compiled[key] = _load_or_compile(function, tuple(map(numba.typeof, arguments)))
            machine_code.keep(function, tuple(arguments), _compiled[key])
        return _compiled[key].entry_point  # type: ignore[no-any-return]


@contextmanager
def _compiler_lock(job: Job) -> Iterator[None]:
    """Work that is cancelled while it waits lets go of its memory."""
    while not _lock.acquire(timeout=0.1):
        job.check()
        job.phase = _COMPILING
    try:
        yield
    finally:
        _lock.release()


class _CompileListener(event.Listener):  # type: ignore[misc]
    """Numba calls it only for code that is not in the cache."""

    def __init__(self, job: Job) -> None:
        self._job = job

    def on_start(self, _event: object) -> None:
        self._job.phase = _COMPILING
        self._job.announce(f"{_COMPILING}...")

    def on_end(self, _event: object) -> None:
        """The caller puts the job's phase back."""


def _load_or_compile(function: Any, signature: tuple[object, ...]) -> Any:
    renamed = FunctionType(function.__code__, function.__globals__, function.__name__, function.__defaults__)
    renamed.__qualname__ = name = entry_name(function.__name__, signature)
    jit = numba.njit(nogil=True, error_model="numpy", no_cfunc_wrapper=True)
    dispatcher = jit(renamed)
    # A cache that is unwritable or full fails in many ways. A real fault recurs below.
    with suppress(Exception):
        dispatcher.enable_caching()
        entry = CacheEntry(Path(dispatcher.stats.cache_path), name)
        entry.discard_if_damaged()
        dispatcher.compile(signature)
        if dispatcher.stats.cache_misses:
            entry.save_checksum()
    dispatcher = dispatcher if dispatcher.signatures else jit(renamed)
    dispatcher.compile(signature)
    return dispatcher.overloads[signature]
