"""What the integers in a program's trace stand for: its own keys and values."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

from tui_graph.base.native import Array
from tui_graph.base.text.printable import width
from tui_graph.graph.graph import Graph
from tui_graph.programs.tracing.child.protocol import Value
from tui_graph.programs.tracing.value_text import ValueWriter
from tui_graph.trace.domains import Domain

_MOST_MEASURED = 2000


class FrozenText(str):
    """A list or an object in a cell, as it read when the cell was written."""


_BLANK = FrozenText("·")  # for the number after the last


class RecordedValues(Domain):
    """Integers that stand for the items of a list."""

    writer: ValueWriter

    def __init__(self, values: Sequence[Value], vertices: Array | None = None) -> None:
        self.values, self._vertices, self.names_vertices = values, vertices, vertices is not None

    def plain(self, graph: Graph, value: int) -> Any:
        held = self.values[value] if value < len(self.values) else None
        return str(held) if type(held) is FrozenText else self.writer.plain(held)

    def text(self, graph: Graph, value: int) -> str:
        held = self.values[value] if value < len(self.values) else _BLANK
        return str(held) if type(held) is FrozenText else self.writer.text(held)

    def text_width(self, graph: Graph, least: int, greatest: int) -> int:
        return max((width(self.text(graph, value)) for value in self._measured), default=1)

    def vertices_in(self, values: Array) -> Array:
        return values if self._vertices is None else self._vertices.take(values)

    @cached_property
    def _measured(self) -> list[int]:
        """Of many values, some and the largest number."""
        every = range(len(self.values))
        numbers = (
            at
            for at in every
            if type(self.values[at]) is int and self.values[at] not in self.writer.infinities
        )
        largest = max(numbers, key=lambda at: abs(self.values[at]), default=None)
        return [*every[:: 1 + len(every) // _MOST_MEASURED], *([] if largest is None else [largest])]


class ListedKeys(RecordedValues):
    """The keys of a dict or a set that are no vertices, in the order in which they come."""

    noun = "key"

    def __init__(self) -> None:
        self._keys: list[Value] = []
        self._cells: dict[Value, int] = {}
        super().__init__(self._keys)

    def plain(self, graph: Graph, value: int) -> str:
        return key if type(key := self._keys[value]) is str else self.text(graph, value)

    def cell_of(self, key: Value) -> int:
        if key not in self._cells:
            self._cells[key] = len(self._keys)
            self._keys.append(key)
        return self._cells[key]
