"""Compiles a `compilable` function with Numba. Importing this module imports Numba."""

import hashlib
import threading
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from types import FunctionType
from typing import Any

import numba

from tui_graph.native import prefetching, structs  # noqa: F401 (importing the first teaches Numba)
from tui_graph.native.marks import MARKED

_PACKAGE = Path(__file__).parent.parent
_COMPILED_FOLDERS = ("algorithms", "graph", "native", "storage", "trace")

_lock = threading.Lock()


def compile_for(function: Callable[..., Any], arguments: Sequence[object]) -> Callable[..., Any]:
    """The function as machine code for arguments like these. It releases the GIL while it runs."""
    with _lock:
        for item in MARKED:
            structs.teach(item)
        signature = tuple(map(numba.typeof, arguments))
        try:
            code: Callable[..., Any] = _dispatcher(function, cached=True).compile(signature)
        except Exception:
            # A cache that is unwritable, full or damaged fails in many ways. A real fault recurs here.
            code = _dispatcher(function, cached=False).compile(signature)
        return code


@cache
def _dispatcher(function: FunctionType, *, cached: bool) -> Any:
    # Numba names its cache files after the function, and watches only that function's own file.
    renamed = FunctionType(function.__code__, function.__globals__, function.__name__, function.__defaults__)
    renamed.__qualname__ = f"{function.__qualname__}_{_source_digest()}"
    return numba.njit(renamed, cache=cached, nogil=True, error_model="numpy")


@cache
def _source_digest() -> str:
    files = sorted(file for folder in _COMPILED_FOLDERS for file in (_PACKAGE / folder).rglob("*.py"))
    return hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()[:12]
