"""The value of any cell at any position, found in an index of the writes and never by replay."""

from bisect import bisect_left

import numpy as np

from tui_graph.base.native import Array, as_buffer

_NUMBER_BITS = 32
_NUMBER_MASK = (1 << _NUMBER_BITS) - 1


class History:
    """The writes, numbered in the order in which they were made, and sorted by cell."""

    def __init__(self, steps: Array, cells: Array, values: Array) -> None:
        self.steps, self.cells, self.values = steps, cells, values
        self._index = cells.astype(np.int64)
        self._index <<= _NUMBER_BITS
        self._index |= np.arange(len(cells), dtype=np.uint32)
        self._index.sort()
        self._index_buffer, self._step_buffer = as_buffer(self._index), as_buffer(steps)

    def count_through(self, position: int) -> int:
        """How many writes have been made once this step is over."""
        return bisect_left(self._step_buffer, position + 1)

    def of_step(self, position: int) -> range:
        return range(self.count_through(position - 1), self.count_through(position))

    def latest(self, cell: int, position: int) -> int | None:
        """The write whose value a cell holds once this step is over."""
        at = bisect_left(self._index_buffer, cell << _NUMBER_BITS | self.count_through(position)) - 1
        if at < 0 or self._index_buffer[at] >> _NUMBER_BITS != cell:
            return None
        return self._index_buffer[at] & _NUMBER_MASK

    def latest_of(self, cells: Array, position: int) -> Array:
        """As `latest`, for many cells at once, with -1 for those that are not yet written."""
        if not len(self._index):
            return np.full(len(cells), -1)
        at = (
            self._index.searchsorted(cells.astype(np.int64) << _NUMBER_BITS | self.count_through(position))
            - 1
        )
        found = self._index[at]
        return np.where((at >= 0) & (found >> _NUMBER_BITS == cells), found & _NUMBER_MASK, -1)

    def values_at(self, cells: Array, positions: Array) -> Array | None:
        """What each cell holds at its own position, if all have been written by then."""
        counts = self.steps.searchsorted(positions.astype(self.steps.dtype), "right")
        at = self._index.searchsorted(cells.astype(np.int64) << _NUMBER_BITS | counts) - 1
        if (at < 0).any() or (self._index[at] >> _NUMBER_BITS != cells).any():
            return None
        return np.asarray(self.values[self._index[at] & _NUMBER_MASK])

    def of_cells(self, first: int, count: int) -> tuple[Array, Array]:
        """All writes to a run of cells, cell by cell and then in order: their numbers and their cells."""
        start, stop = np.searchsorted(self._index, [first << _NUMBER_BITS, (first + count) << _NUMBER_BITS])
        entries = self._index[start:stop]
        return entries & _NUMBER_MASK, entries >> _NUMBER_BITS
