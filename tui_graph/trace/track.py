"""A track: one table or container as it stood at each step of a run."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any

import numpy as np

from tui_graph.base.native import Array, as_array
from tui_graph.graph.graph import Graph
from tui_graph.trace.domains import NUMBER, ONLY, PAIR, VERTEX
from tui_graph.trace.history import History
from tui_graph.trace.lifespans import ContainerEntry, Lifespans
from tui_graph.trace.log import SET_UP
from tui_graph.trace.stays import Stays, overwritten_at
from tui_graph.trace.table_spec import TableSpec
from tui_graph.trace.tables import Recorded, Shape

_MOST_SCANNED = 20_000


class Track:
    """One table through time. A position means the moment when that step is over."""

    def __init__(self, graph: Graph, spec: TableSpec[Recorded], table: Recorded, history: History) -> None:
        self.graph, self.spec, self.shape, self.size = graph, spec, table.shape, table.cell_count
        self.table, self._history = table, history

    def value(self, index: int, position: int) -> int | None:
        write = self._history.latest(self.table.offset + index, position)
        if write is not None:
            return self.unless_blank(self._history.values.item(write))
        return self.unless_blank(self.table.initial.item(index)) if index < len(self.table.initial) else None

    def values(self, indexes: Array, position: int, missing: int) -> Array:
        """As `value`, for many cells of a table of small numbers at once."""
        writes = self._history.latest_of(indexes + self.table.offset, position)
        values = np.full(len(indexes), self.table.blank, object if self.table.blank is None else np.int64)
        preloaded, written = indexes < len(self.table.initial), writes >= 0
        values[preloaded] = self.table.initial[indexes[preloaded]]
        values[written] = self._history.values[writes[written]]
        return np.where(values == self.table.blank, missing, values).astype(np.int64)

    def written_at(self, index: int, position: int) -> int | None:
        """The step that gave a cell the value that it has at a position."""
        write = self._history.latest(self.table.offset + index, position)
        if write is not None:
            return int(self._history.steps[write])
        return SET_UP if self._starts_filled(index) else None

    def writes(self, index: int) -> tuple[Array, Array]:
        """The steps that write a cell, and the values that they write."""
        writes = self._history.of_cells(self.table.offset + index, 1)[0]
        steps, values = self._history.steps[writes], self._history.values[writes]
        if self._starts_filled(index):
            return np.insert(steps, 0, SET_UP), np.append(self.table.initial[index : index + 1], values)
        return steps, values

    def _starts_filled(self, index: int) -> bool:
        return index < len(self.table.initial) and self.table.initial[index] != self.table.blank

    def used(self) -> Array:
        """The indexes that start with a value or are ever written."""
        written = self._history.of_cells(self.table.offset, self.size)[1] - self.table.offset
        return np.union1d(written, np.flatnonzero(self.table.initial != self.table.blank))

    def contains(self, vertex: int, position: int) -> bool:
        """Whether this is a stack, queue or heap of vertices that holds this one."""
        if self._is_keyed_heap:
            return self.spec.over is VERTEX and self.value(vertex, position) is not None
        return self.spec.holds.names_vertices and self.lifespans.holds(vertex, position)

    def vertex_stays(self) -> Stays | None:
        """As `contains`, for all vertices and steps at once: each entry's vertex, arrival and departure."""
        has_vertices = self.spec.over is VERTEX if self._is_keyed_heap else self.spec.holds.names_vertices
        if not has_vertices:
            return None
        vertices, came, went = self.lifespans.stays(by_cell=self._is_keyed_heap)
        real = (vertices >= 0) & (vertices < self.graph.vertex_count)
        return vertices[real], came[real], went[real]

    def cell_stays(self, *, blank: bool) -> Stays:
        """Each value in a table, or each blank that is written to it: its index, arrival and departure."""
        writes, cells = self._history.of_cells(self.table.offset, self.size)
        indexes, came = cells - self.table.offset, self._history.steps[writes]
        wanted = (self._history.values[writes] == self.table.blank) == blank
        if not blank:
            filled = np.flatnonzero(self.table.initial != self.table.blank)
            at = indexes.searchsorted(filled)
            indexes, came = np.insert(indexes, at, filled), np.insert(came, at, SET_UP)
            wanted = np.insert(wanted, at, True)
        return indexes[wanted], came[wanted], overwritten_at(indexes, came)[wanted]

    @property
    def _is_keyed_heap(self) -> bool:
        """Ours has a key for each vertex. A program's holds whole entries, as a queue does."""
        return self.shape is Shape.HEAP and self.spec.over is not NUMBER

    def cell_name(self, index: int) -> str:
        return self.spec.name + f"[{self.spec.over.text(self.graph, index)}]" * (self.spec.over is not ONLY)

    def text(self, index: int, position: int) -> str:
        return self.value_text(self.value(index, position))

    def value_text(self, value: int | None) -> str:
        return "·" if value is None else self.spec.holds.text(self.graph, value)

    def find_cell(self, name: str) -> int | None:
        """The index whose `cell_name` this is."""
        inside, find = name.removeprefix(f"{self.spec.name}[").removesuffix("]"), self.graph.labels.find
        candidates: Iterable[int | None] = range(min(self.size, _MOST_SCANNED))
        if self.spec.over is VERTEX:
            candidates = [find(inside)]
        elif self.spec.over is PAIR:
            pairs = (
                (find(inside[:at]), find(inside[at + 1 :])) for at, sign in enumerate(inside) if sign == ","
            )
            candidates = (
                v * self.graph.vertex_count + w for v, w in pairs if v is not None and w is not None
            )
        return next(
            (index for index in candidates if index is not None and self.cell_name(index) == name), None
        )

    def changed(self, position: int) -> list[int]:
        """The indexes that a step wrote."""
        writes = self._history.of_step(position)
        indexes = self._history.cells[writes.start : writes.stop] - self.table.offset
        changed: list[int] = indexes[(indexes >= 0) & (indexes < self.size)].tolist()
        return changed

    def filled(self, position: int) -> tuple[Array, Array]:
        """The indexes that have a value, and those values."""
        writes, cells = self._history.of_cells(self.table.offset, self.size)
        made = writes < self._history.count_through(position)
        writes, cells = writes[made], cells[made]
        latest = np.diff(cells, append=-1) != 0
        indexes, values = cells[latest] - self.table.offset, self._history.values[writes[latest]]
        if len(initial := self.table.initial):
            whole = np.full_like(as_array(self.table.cells), self.table.blank)
            whole[: len(initial)] = initial
            whole[indexes] = values
            indexes, values = np.arange(self.size), whole
        standing = values != self.table.blank
        return indexes[standing], values[standing]

    def plain(self, position: int) -> Any:
        """A list for a stack or a queue, otherwise a dict of what has a value."""
        graph, over, holds = self.graph, self.spec.over, self.spec.holds
        if self.shape is Shape.TABLE:
            return self._plain_table(position)
        entries = self.lifespans.entries(position)
        if self._is_keyed_heap:
            return {over.plain(graph, entry.cell): holds.plain(graph, entry.value) for entry in entries}
        return [holds.plain(graph, entry.value) for entry in entries]

    def _plain_table(self, position: int) -> Any:
        """A variable is its value or None, and a matrix a dict of dicts."""
        graph, over = self.graph, self.spec.over
        indexes, values = (column.tolist() for column in self.filled(position))
        cells = zip(indexes, (self.spec.holds.plain(graph, value) for value in values), strict=True)
        if over is ONLY:
            return dict(cells).get(0)
        if over is not PAIR:
            return {over.plain(graph, index): value for index, value in cells}
        rows: dict[str, dict[str, Any]] = {}
        for index, value in cells:
            v, w = divmod(index, graph.vertex_count)
            rows.setdefault(graph.labels[v], {})[graph.labels[w]] = value
        return rows

    def entry_text(self, entry: ContainerEntry) -> str:
        value = self.value_text(entry.value)
        return f"{self.spec.over.text(self.graph, entry.cell)}:{value}" if self._is_keyed_heap else value

    @cached_property
    def lifespans(self) -> Lifespans:
        return Lifespans(self._history, self.table, self.spec.holds.vertices_in)

    @cached_property
    def text_width(self) -> int:
        """Enough cells for every value that the table ever holds."""
        values = self._history.values[self._history.of_cells(self.table.offset, self.size)[0]]
        values = np.append(values, self.table.initial)
        values = values[values != self.table.blank]
        return self.spec.holds.text_width(self.graph, int(values.min(initial=0)), int(values.max(initial=0)))

    def prepare(self) -> None:
        """Do now what the first look at the table would otherwise wait for."""
        _ = self.text_width if self.shape is Shape.TABLE else self.lifespans
        if self.shape is not Shape.TABLE:
            self.contains(0, 0)

    def unless_blank(self, value: int) -> int | None:
        return None if value == self.table.blank else int(value)
