"""The tables and containers that an algorithm works in. Each records its own changes."""

from enum import Enum, auto

import numpy as np
from numpy.typing import DTypeLike

from tui_graph.base.native import Array, Buffer, as_array, compilable, new_buffer
from tui_graph.graph.star import Star
from tui_graph.trace.log import Log, NoLog

BLANK = -(2**63)  # in a `LoggedTable`
_EMPTY: Array = np.empty(0, np.int32)


class Shape(Enum):
    TABLE = auto()
    STACK = auto()
    QUEUE = auto()
    HEAP = auto()


class Recorded:
    """A run of cells whose changes go to the log."""

    shape = Shape.TABLE
    is_in_cell_order = False  # a container's entries are listed by their cells, and not as they arrived
    initial = _EMPTY  # what the first cells held before any step, which is not logged

    log: Log | NoLog
    offset: int  # the log's number for the first cell
    cell_count: int
    blank: int  # what a cell without a value holds
    cells: Buffer

    def __init__(self, log: Log | NoLog, offset: int, cell_count: int, dtype: DTypeLike) -> None:
        self.log, self.offset, self.cell_count = log, offset, cell_count
        # No integer is safe as a blank among unbounded ones; None is, as those are never compiled.
        self.blank = None if dtype is object else int(np.iinfo(dtype).min)  # type: ignore[assignment]
        self.cells = new_buffer(cell_count, dtype, self.blank)


class LoggedTable(Recorded):
    """Only the place of a table in the log: a person's code kept the contents itself."""

    def __init__(self, shape: Shape, offset: int, cell_count: int) -> None:
        self.shape, self.offset, self.cell_count, self.blank = shape, offset, cell_count, BLANK


@compilable
class Table(Recorded):
    """A value for each index, or none yet."""

    def __getitem__(self, index: int) -> int:
        return self.cells[index]

    def __setitem__(self, index: int, value: int) -> None:
        self.cells[index] = value
        self.log.write(self.offset + index, value)

    def clear(self, index: int) -> None:
        self[index] = self.blank

    def has(self, index: int) -> bool:
        return self.cells[index] != self.blank

    def preload(self, values: Array) -> None:
        """Fill the table from its start, before the first step. It keeps `values`, which must not change."""
        as_array(self.cells)[: len(values)] = self.initial = values

    def fix(self, values: Array) -> None:
        """As `preload`, for a table that no step changes, which needs no second copy."""
        self.preload(values)
        self.initial = as_array(self.cells)

    def filled(self) -> Array:
        """The indexes that have a value."""
        return np.flatnonzero(as_array(self.cells) != self.blank)


@compilable
class Ranking(Table):
    """Numbers indexes 0, 1, 2, ... in the order in which they are added."""

    count: Buffer

    def __init__(self, log: Log | NoLog, offset: int, cell_count: int, dtype: DTypeLike) -> None:
        super().__init__(log, offset, cell_count, dtype)
        self.count = new_buffer(1)

    def add(self, index: int) -> None:
        self[index] = self.count[0]
        self.count[0] += 1

    def filled(self) -> Array:
        """The indexes that have a value, in the order in which they were added."""
        indexes = super().filled()
        ranked = np.empty_like(indexes)
        ranked[as_array(self.cells)[indexes]] = indexes
        return ranked


class Container(Recorded):
    """An entry is in a container from the write of its cell until that cell's next write."""

    size: Buffer

    def __init__(self, log: Log | NoLog, offset: int, cell_count: int, dtype: DTypeLike) -> None:
        super().__init__(log, offset, cell_count, dtype)
        self.size = new_buffer(1)

    def __len__(self) -> int:
        return self.size[0]


@compilable
class Stack(Container):
    shape = Shape.STACK

    def push(self, item: int) -> None:
        slot = self.size[0]
        self.size[0] = slot + 1
        self.cells[slot] = item
        self.log.write(self.offset + slot, item)

    def upcoming(self, places: int) -> int:
        """So many places below the top, or else the bottom."""
        return self.cells[max(self.size[0] - 1 - places, 0)]

    def items(self) -> Array:
        """From the bottom up. Only Python can ask."""
        return as_array(self.cells)[: len(self)]

    def top(self) -> int:
        return self.cells[self.size[0] - 1]

    def pop(self) -> int:
        slot = self.size[0] - 1
        self.size[0] = slot
        self.log.write(self.offset + slot, self.blank)
        return self.cells[slot]


@compilable
class Queue(Container):
    shape = Shape.QUEUE

    head: Buffer  # the slot of the front; the slots form a ring

    def __init__(self, log: Log | NoLog, offset: int, cell_count: int, dtype: DTypeLike) -> None:
        super().__init__(log, offset, cell_count, dtype)
        self.head = new_buffer(1)

    def push(self, item: int) -> None:
        slot = self._wrapped(self.head[0] + self.size[0])
        self.size[0] += 1
        self.cells[slot] = item
        self.log.write(self.offset + slot, item)

    def _wrapped(self, slot: int) -> int:
        return slot if slot < self.cell_count else slot - self.cell_count  # a division would be slower

    def upcoming(self, places: int) -> int:
        """So many places behind the front, or else the last."""
        return self.cells[self._wrapped(self.head[0] + min(places, self.size[0] - 1))]

    def front(self) -> int:
        return self.cells[self.head[0]]

    def front_to_scan(self, star: Star) -> int:
        """As `front`, for a vertex whose arcs are read next. Those of the ones behind it are prefetched."""
        star.prefetch(self.upcoming(8), self.upcoming(16))
        return self.front()

    def pop(self) -> int:
        slot = self.head[0]
        self.head[0] = self._wrapped(slot + 1)
        self.size[0] -= 1
        self.log.write(self.offset + slot, self.blank)
        return self.cells[slot]
