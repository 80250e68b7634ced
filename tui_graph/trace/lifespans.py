"""What a stack, queue or heap holds at any position, at a cost that depends on how much is asked for."""

from collections.abc import Callable, Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from tui_graph.base.native import Array
from tui_graph.trace.history import History
from tui_graph.trace.stays import Presence, Stays, overwritten_at
from tui_graph.trace.tables import Recorded, Shape

_BLOCK = 2048


class ContainerEntry(NamedTuple):
    cell: int  # a slot, or in a heap the vertex
    value: int
    since: int  # the step that put it there


class Lifespans:
    """Every entry that a container ever held, with the steps at which it came and went.

    They are kept in the order in which they are shown: by key in a heap, otherwise by arrival.
    """

    def __init__(self, history: History, container: Recorded, vertices_in: Callable[[Array], Array]) -> None:
        self._vertices_in = vertices_in
        writes, cells = history.of_cells(container.offset, container.cell_count)
        values, came = history.values[writes], history.steps[writes]
        went = overwritten_at(cells, came)
        entries = np.flatnonzero(values != container.blank)
        rank = values if container.shape is Shape.HEAP else cells if container.is_in_cell_order else writes
        entries = entries[np.argsort(rank[entries], kind="stable")]
        self._indexes, self._values = (cells[entries] - container.offset).astype(np.int32), values[entries]
        self._came, self._went = came[entries], went[entries]
        self._arrivals, self._departures = np.sort(self._came), np.sort(self._went)
        block_starts = np.arange(0, len(entries), _BLOCK)
        self._block_came = np.minimum.reduceat(self._came, block_starts)
        self._block_went = np.maximum.reduceat(self._went, block_starts)

    def sizes(self, positions: Array) -> Array:
        positions = positions.astype(np.int32)  # any other type would have the haystack converted
        arrived = np.searchsorted(self._arrivals, positions, "right")
        return arrived - np.searchsorted(self._departures, positions, "right")

    def size(self, position: int) -> int:
        return int(self.sizes(np.array([position]))[0])

    def holds(self, vertex: int, position: int) -> bool:
        """Whether some entry for this vertex has come and not gone."""
        return bool(self._by_vertex.count(vertex, position))

    @cached_property
    def _by_vertex(self) -> Presence:
        return Presence(*self.stays(by_cell=False))

    def stays(self, *, by_cell: bool) -> Stays:
        """For every entry: its vertex, which is its cell or is in its value, and when it came and went."""
        return self._indexes if by_cell else self._vertices_in(self._values), self._came, self._went

    def all_entries(self) -> Iterator[tuple[ContainerEntry, int]]:
        """Each with the step at which it went, or one beyond any run's end."""
        columns = (column.tolist() for column in (self._indexes, self._values, self._came, self._went))
        return ((ContainerEntry(*entry), went) for *entry, went in zip(*columns, strict=True))

    def entries(self, position: int, *, backwards: bool = False) -> Iterator[ContainerEntry]:
        """From the bottom of a stack, the front of a queue or the least of a heap, unless backwards."""
        way = -1 if backwards else 1
        for block in np.flatnonzero((self._block_came <= position) & (position < self._block_went))[::way]:
            span = slice(block * _BLOCK, (block + 1) * _BLOCK)
            alive = np.flatnonzero((self._came[span] <= position) & (position < self._went[span]))
            for at in alive[::way] + span.start:
                yield ContainerEntry(int(self._indexes[at]), int(self._values[at]), int(self._came[at]))
