"""Calling Python from compilable code, by the address of a C function that takes the GIL."""

from collections.abc import Callable
from ctypes import CFUNCTYPE, c_int32, c_void_p, cast

_Function = CFUNCTYPE(c_int32)


class Callback:
    """Its address is good for as long as it is kept. It answers yes to an error, which it keeps."""

    def __init__(self, function: Callable[[], bool]) -> None:
        self.errors = errors = list[BaseException]()

        def guarded() -> bool:
            try:
                return function()
            except BaseException as error:  # nothing can be raised through machine code
                errors.append(error)
                return True

        self._function = _Function(guarded)
        self.address = cast(self._function, c_void_p).value or 0


def call_back(address: int) -> bool:
    return bool(_Function(address)())
