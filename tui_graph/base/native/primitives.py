"""The `compilable` mark, and the buffers of integers that marked code works in."""

from collections.abc import Callable, Iterator
from functools import wraps
from typing import Any, ParamSpec, Protocol, TypeAlias, TypeVar, cast

import numpy as np
from numpy.typing import DTypeLike, NDArray

Array: TypeAlias = NDArray[Any]
Arguments = ParamSpec("Arguments")
Item = TypeVar("Item")

COMPILABLE: list[Any] = []
_HUGE_PAGE = 2**21


def compilable(item: Item) -> Item:
    """Let compiled code call this function, or receive instances of this class.

    A class lists its fields as annotations: integers, booleans, buffers or other marked classes.
    Compiled code gets a copy of the fields, so whatever changes must live in a buffer, and a buffer
    in a field can only be indexed, from 0 up. Fields and methods are inherited, and a call goes to the
    method of the instance's own class, but compiled code has no `super()`.
    """
    COMPILABLE.append(item)
    return item


class Buffer(Protocol):
    """An array whose items are plain Python integers when interpreted.

    NumPy scalars would be several times slower, and would wrap round where compiled code widens.
    """

    def __getitem__(self, index: int, /) -> int: ...
    def __setitem__(self, index: int, value: int, /) -> None: ...
    def __iter__(self) -> Iterator[int]: ...
    def __len__(self) -> int: ...


def as_buffer(array: Array) -> Buffer:
    """The array's own memory as a buffer. An array of Python integers is one already."""
    return cast(Buffer, array if array.dtype == object else np.ascontiguousarray(array).data)


def as_array(buffer: Buffer) -> Array:
    return np.asarray(buffer)


def new_buffer(size: int, dtype: DTypeLike = np.int32, fill: int = 0) -> Buffer:
    return as_buffer(np.full(size, fill, dtype))


def reserve_buffer(size: int, dtype: DTypeLike) -> Buffer:
    """A buffer that is filled from its start, and costs memory only as far as it is written.

    NumPy asks Linux for huge pages in a large array, but gets none before the first boundary between them.
    Small pages take three times as long to supply, so the buffer starts at that boundary.
    """
    item_size = np.dtype(dtype).itemsize
    if dtype is object or size * item_size < 2 * _HUGE_PAGE:
        return as_buffer(np.empty(size, dtype))
    room = np.empty(size + _HUGE_PAGE // item_size, dtype)
    start = -room.ctypes.data % _HUGE_PAGE // item_size
    return as_buffer(room[start : start + size])


def hint(method: Callable[Arguments, None]) -> Callable[Arguments, None]:
    """Mark a method that only prefetches. Python skips it, as it would gain nothing."""

    @wraps(method)
    def skipped(*_arguments: Arguments.args, **_keywords: Arguments.kwargs) -> None:
        pass

    return skipped


def prefetch(buffer: Buffer, index: int) -> None:
    """Tell the processor that compiled code will soon want an item. The index need not be in range."""
