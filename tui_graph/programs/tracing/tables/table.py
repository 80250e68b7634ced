"""One table or container of a program, which is written to as the steps are made."""

from collections import deque
from collections.abc import Callable, Iterable
from enum import StrEnum

from tui_graph.programs.tracing.child.protocol import Op, Ref, Value
from tui_graph.trace.domains import NUMBER, Domain

NOTHING = object()  # what an empty cell holds


class TableKind(StrEnum):
    TABLE = "table"
    SET = "set"
    VARIABLE = "variable"
    STACK = "stack"
    QUEUE = "queue"
    HEAP = "heap"
    LIST = "list"  # it only grows, as an order or a result does


FRINGES = (TableKind.STACK, TableKind.QUEUE, TableKind.HEAP)


class ProgramTable:
    """A name may stand for one object after another. The table shows the one that was used last."""

    def __init__(self, name: str, kind: TableKind, line: str, over: Domain = NUMBER) -> None:
        self.name, self.kind, self.line, self.over = name, kind, line, over
        self.shown: Ref | None = None
        # A column each: the step, the cell and the value of every write.
        self.steps: list[int] = []
        self.cells: list[int] = []
        self.values: list[Value] = []

    def write(self, step: int, cell: int, value: Value) -> None:
        self.steps.append(step)
        self.cells.append(cell)
        self.values.append(value)


class KeyedTable(ProgramTable):
    """A key has a cell by `cell_of`. In a table that has rows, a key is a pair."""

    def __init__(
        self,
        name: str,
        kind: TableKind,
        line: str,
        over: Domain,
        cell_of: Callable[[Value], int | None],
        *,
        has_rows: bool = False,
    ) -> None:
        super().__init__(name, kind, line, over)
        self.cell_of, self.has_rows = cell_of, has_rows
        self.is_forest = False  # a table of disjoint sets
        self.held: dict[int, Value] = {}

    def set(self, step: int, cell: int, value: Value) -> None:
        if value is NOTHING:
            self.held.pop(cell, None)
        else:
            self.held[cell] = value
        self.write(step, cell, value)

    def fill(self, step: int, pairs: Iterable[tuple[Value, Value]]) -> None:
        cells = {cell: value for key, value in pairs if (cell := self.cell_of(key)) is not None}
        for cell in [cell for cell in self.held if cell not in cells]:
            self.set(step, cell, NOTHING)
        for cell, value in cells.items():
            if not is_same(self.held.get(cell, NOTHING), value):
                self.set(step, cell, value)


class EntryTable(ProgramTable):
    """Each entry has a cell, and the cells are in the entries' order."""

    def __init__(self, name: str, kind: TableKind, line: str) -> None:
        super().__init__(name, kind, line)
        self.is_fringe, self._is_heap = kind in FRINGES, kind is TableKind.HEAP
        self.is_mirrored = False  # a queue that is filled from the left, or a stack whose top is there
        self.vertex_of: Callable[[Value], int | None] = lambda _: None
        self._entries: deque[tuple[int, Value]] = deque()
        self._heap_cells: dict[Value, list[int]] = {}

    def fill(self, step: int, entries: Iterable[Value]) -> None:
        taken = [cell for cell, _ in self._entries] + [
            c for cells in self._heap_cells.values() for c in cells
        ]
        for cell in taken:
            self.write(step, cell, NOTHING)
        self._entries, self._heap_cells = deque(), {}
        for entry in entries:
            self.push(step, Op.PUSH, entry)

    def push(self, step: int, op: int, entry: Value) -> None:
        entries = self._entries
        if self._is_heap:
            self._heap_cells.setdefault(entry, []).append(cell := len(self.cells))
        elif op == Op.PUSH_LEFT:
            entries.appendleft((cell := entries[0][0] - 1 if entries else 0, entry))
        else:
            entries.append((cell := entries[-1][0] + 1 if entries else 0, entry))
        self.write(step, cell, entry)

    def pop(self, step: int, op: int, entry: Value) -> None:
        entries = self._entries
        if cells := self._heap_cells.get(entry):
            self.write(step, cells.pop(), NOTHING)
            if not cells:
                del self._heap_cells[entry]
        elif entries and op in (Op.POP, Op.POP_LEFT):
            self.write(step, (entries.pop() if op == Op.POP else entries.popleft())[0], NOTHING)
        elif found := next((one for one in entries if one[1] == entry), None):
            entries.remove(found)
            self.write(step, found[0], NOTHING)


def is_same(one: Value, other: Value) -> bool:
    """True is not 1 here, as it reads otherwise."""
    return bool(one == other) and (type(one) is bool) == (type(other) is bool)
