"""Arguments as compiled code receives them: one flat row of numbers and addresses."""

import ctypes
import inspect
from typing import Any

import numpy as np

from tui_graph.base.native.primitives import COMPILABLE

_NUMBERS = {bool: ctypes.c_int8, int: ctypes.c_int64, float: ctypes.c_double}


class UnusualArgumentError(Exception):
    """Only Numba knows how to pass it."""


class FlatArguments:
    """The addresses are good for as long as the arguments are kept."""

    def __init__(self, arguments: tuple[object, ...]) -> None:
        self.values: list[Any] = []
        # Arguments with the same description have the same types for Numba.
        self.description = ", ".join([self._add(argument, is_field=False) for argument in arguments])

    def _add(self, value: Any, *, is_field: bool) -> str:
        kind = type(value)
        if kind in _NUMBERS and -(2**63) <= value < 2**63:
            self.values.append(_NUMBERS[kind](value))
            return kind.__name__
        if kind is memoryview and value.ndim == 1 and value.c_contiguous:
            start = ctypes.c_void_p(np.asarray(value).ctypes.data)
            if is_field:
                self.values.append(start)
            else:  # an array: its two owners, which are none, its sizes, its items, its shape and its stride
                count, size = ctypes.c_int64(len(value)), ctypes.c_int64(value.itemsize)
                self.values += [ctypes.c_void_p(), ctypes.c_void_p(), count, size, start, count, size]
            return f"{value.format}[{'read-only' * (value.readonly and not is_field)}]"
        if kind in COMPILABLE:
            names = {name: None for base in reversed(kind.__mro__) for name in inspect.get_annotations(base)}
            fields = [self._add(getattr(value, name), is_field=True) for name in names]
            return f"{kind.__module__}.{kind.__qualname__}({', '.join(fields)})"
        raise UnusualArgumentError
