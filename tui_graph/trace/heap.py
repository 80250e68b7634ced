"""An indexed heap of vertices.

It records each vertex's key, and not the sifting: that would multiply the writes by log V.
"""

from numpy.typing import DTypeLike

from tui_graph.base.native import Buffer, compilable, new_buffer
from tui_graph.graph.star import Star
from tui_graph.trace.log import Log, NoLog
from tui_graph.trace.tables import Container, Shape

ARITY = 4
_ABSENT = -1


@compilable
def _precedes(key: int, vertex: int, other_key: int, other_vertex: int) -> bool:
    return key < other_key or (key == other_key and vertex < other_vertex)


@compilable
class Heap(Container):
    """Gives up the vertex of least key, the earlier vertex on a tie. `cells[slot]` is a slot's key."""

    shape = Shape.HEAP

    vertices: Buffer  # vertices[slot]
    slots: Buffer  # slots[vertex]

    def __init__(self, log: Log | NoLog, offset: int, cell_count: int, dtype: DTypeLike) -> None:
        super().__init__(log, offset, cell_count, dtype)
        self.vertices, self.slots = new_buffer(cell_count), new_buffer(cell_count, fill=_ABSENT)

    def top(self) -> int:
        return self.vertices[0]

    def holds(self, vertex: int) -> bool:
        return self.slots[vertex] != _ABSENT

    def least_key(self) -> int:
        return self.cells[0]

    def upcoming(self, places: int) -> int:
        """A guess at the vertex that leaves after so many others."""
        return self.vertices[min(places, self.cell_count - 1)]

    def offer(self, vertex: int, key: int) -> None:
        """Add a vertex, or lower its key."""
        self.log.write(self.offset + vertex, key)
        slot = self.slots[vertex]
        if slot == _ABSENT:
            slot = self.size[0]
            self.size[0] += 1
        while slot > 0:
            above = (slot - 1) // self._arity()
            if not _precedes(key, vertex, self.cells[above], self.vertices[above]):
                break
            self._place(slot, self.vertices[above], self.cells[above])
            slot = above
        self._place(slot, vertex, key)

    def pop(self) -> int:
        least = self.vertices[0]
        self.log.write(self.offset + least, self.blank)
        size = self.size[0] - 1
        self.size[0] = size
        vertex, key, slot = self.vertices[size], self.cells[size], 0
        while slot * self._arity() + 1 < size:
            below = self._least_child(slot)
            if not _precedes(self.cells[below], self.vertices[below], key, vertex):
                break
            self._place(slot, self.vertices[below], self.cells[below])
            slot = below
        self._place(slot, vertex, key)
        self.slots[least] = _ABSENT
        return least

    def pop_to_scan(self, star: Star) -> int:
        """As `pop`, for a vertex whose arcs are read next. Those of its likely successors are prefetched."""
        least = self.pop()
        star.prefetch(self.top(), self.upcoming(1))
        return least

    def _arity(self) -> int:
        return ARITY

    def _least_child(self, slot: int) -> int:
        first = least = slot * self._arity() + 1
        for other in range(first + 1, min(first + self._arity(), self.size[0])):
            if _precedes(self.cells[other], self.vertices[other], self.cells[least], self.vertices[least]):
                least = other
        return least

    def _place(self, slot: int, vertex: int, key: int) -> None:
        self.vertices[slot] = vertex
        self.cells[slot] = key
        self.slots[vertex] = slot


@compilable
class AnyArityHeap(Heap):
    """Set `arity` while it is empty. A class apart, so that `Heap` compiles to shifts and not divisions."""

    arity: int = ARITY

    def _arity(self) -> int:
        return self.arity
