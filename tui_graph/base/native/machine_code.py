"""Compiled functions that are kept as object files, so that a command need not start Numba."""

import ctypes
import os
import pickle
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from tui_graph.base.job import short_lived
from tui_graph.base.native.arguments import FlatArguments, UnusualArgumentError
from tui_graph.base.native.cache import digest, source_digest

Function = Callable[..., Any]

MOST_CALLS = 500  # flattening the arguments is slow, so more are left to Numba or to Python
_ENDING = ".code"
_RETURNED: dict[str, Any] = {
    "none": ctypes.c_void_p,
    "bool": ctypes.c_bool,
    "int32": ctypes.c_int32,
    "int64": ctypes.c_int64,
}
_MOST_VALUES = 1_000  # that ctypes passes

_calls_left: dict[Function, int] = {}


class _Raised(ctypes.Structure):
    _fields_ = (("pickled", ctypes.c_void_p), ("size", ctypes.c_int32))


def is_in_use() -> bool:
    """Numba's settings would not reach kept code, and only Linux's way of calling it is tested."""
    has_settings = any(name.startswith("NUMBA_") and name != "NUMBA_CACHE_DIR" for name in os.environ)
    return short_lived.get() and sys.platform == "linux" and not has_settings


def has_any() -> bool:
    """If so, Numba has worked here."""
    return is_in_use() and any(_folder().glob(f"*-{source_digest()}-*{_ENDING}"))


def kept_or(function: Function, otherwise: Function) -> Function:
    """The function as kept machine code if there is some for the arguments, and else the other."""
    if not is_in_use():
        return otherwise
    if function not in _calls_left:
        _calls_left[function] = MOST_CALLS * any(_folder().glob(f"{_stem(function)}-*"))

    def call(*arguments: Any) -> Any:
        if _calls_left[function]:
            flat = _flattened(arguments)
            if flat and (code := _loaded(_file(function, flat))):
                _calls_left[function] -= 1
                return code(flat)
            _calls_left[function] = 0
        return otherwise(*arguments)

    return call if _calls_left[function] else otherwise


def keep(function: Function, arguments: tuple[Any, ...], compiled: Any) -> None:
    """Given Numba's result. Code that cannot stand alone leaves an empty file, so it is tried only once."""
    if not (is_in_use() and (flat := _flattened(arguments))):
        return
    # Numba's insides may change, and a cache fails in many ways. The run does not depend on either.
    with suppress(Exception):
        from tui_graph.base.native import object_files

        file, returns = _file(function, flat), str(compiled.signature.return_type)
        if _contents(file) is not None:
            return
        code = object_files.extracted(compiled, flat.values) if returns in _RETURNED else b""
        _write(file, code and b"\n".join([object_files.machine(), returns.encode(), code]))


def _flattened(arguments: tuple[Any, ...]) -> FlatArguments | None:
    with suppress(UnusualArgumentError):
        flat = FlatArguments(arguments)
        return flat if len(flat.values) <= _MOST_VALUES else None
    return None


@cache
def _loaded(file: Path) -> Callable[[FlatArguments], Any] | None:
    try:
        if not (contents := _contents(file)):
            return None
        from tui_graph.base.native import object_files

        _, returns, code = contents.split(b"\n", 2)
        entry = ctypes.CFUNCTYPE(ctypes.c_int32)(object_files.load(code))  # it releases the GIL
    except Exception:  # as Numba can, LLVM can raise anything
        return None

    def call(flat: FlatArguments) -> Any:
        returned, raised = _RETURNED[returns.decode()](), ctypes.POINTER(_Raised)()
        if entry(ctypes.byref(returned), ctypes.byref(raised), *flat.values) > 0:
            kind, details, _place = pickle.loads(ctypes.string_at(raised[0].pickled, raised[0].size))
            raise kind(*details or ())
        return None if returns == b"none" else returned.value

    return call


def _contents(file: Path) -> bytes | None:
    """None if it is missing, damaged, or for another machine."""
    try:
        checksum, _, contents = file.read_bytes().partition(b"\n")
    except OSError:
        return None
    if checksum != digest([contents]).encode():
        return None
    if not contents:
        return contents
    from tui_graph.base.native.object_files import machine

    return contents if contents.startswith(machine() + b"\n") else None


def _write(file: Path, contents: bytes) -> None:
    """A file that is cut short fails its checksum. What earlier versions of the source left is removed."""
    file.parent.mkdir(parents=True, exist_ok=True)
    for other in file.parent.glob(f"*{_ENDING}"):
        if source_digest() not in other.name:
            other.unlink(missing_ok=True)
    file.write_bytes(digest([contents]).encode() + b"\n" + contents)


def _stem(function: Function) -> str:
    return f"{function.__module__}.{function.__name__}"


def _file(function: Function, flat: FlatArguments) -> Path:
    return _folder() / f"{_stem(function)}-{source_digest()}-{digest([flat.description.encode()])}{_ENDING}"


def _folder() -> Path:
    """Chosen as Numba chooses its own."""
    here = Path(__file__).parent
    if not (elsewhere := os.environ.get("NUMBA_CACHE_DIR")):
        if os.access(here, os.W_OK):
            return here / "__pycache__"
        from platformdirs import user_cache_dir

        elsewhere = user_cache_dir("numba")
    return Path(elsewhere, f"tui_graph_{digest([bytes(here)])}")
