"""The writes to one of a plugin's tables or containers. What it holds is known only when the run is over."""

from array import array
from typing import Any

import numpy as np

from tui_graph.base.errors import GraphError
from tui_graph.base.native import Array
from tui_graph.graph.star import edge_of
from tui_graph.programs.plugins.plain_graph import Edge, PluginNumbering, arc_of
from tui_graph.programs.plugins.values import ListedValues, snapshot
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import ARC, EDGE, NUMBER, PAIR, VERTEX, Domain
from tui_graph.trace.log import Log
from tui_graph.trace.tables import BLANK, LoggedTable, Recorded, Shape

REMOVED = object()  # written to a cell to empty it
_KEYS = {VERTEX: "vertices", EDGE: "edges", PAIR: "pairs"}


class TableWrites:
    """Until it is declared, its writes in the log have its own indexes, and the numbers of its `values`."""

    def __init__(self, name: str, shape: Shape, meaning: str, log: Log, numbering: PluginNumbering) -> None:
        self.name, self.shape, self._meaning = name, shape, meaning
        self.log, self._numbering = log, numbering
        self.over: Domain | None = NUMBER if shape in (Shape.STACK, Shape.QUEUE) else None
        self.owner: object = None  # the collection that was made last under this name
        self.values: list[Any] = []
        self._codes: dict[tuple[type, object], int] = {}
        self._positions = array("i")

    @property
    def positions(self) -> Array:
        """Where its writes stand among all those in the log."""
        return np.asarray(self._positions)

    def index(self, key: object) -> int:
        """The first key decides what all the others are."""
        over, index = self._numbering.place(key)
        if over is ARC:
            over, index = EDGE, edge_of(index)
        if over is PAIR and self.shape is Shape.HEAP:
            raise GraphError("A heap holds vertices or edges.")
        self.over = self.over or over
        if over is not self.over:
            raise GraphError(f"{self.name} is for {_KEYS[self.over]}, so it cannot take {key!r}.")
        return index

    def write(self, index: int, value: object) -> None:
        at = self.log.write_count[0]
        if at < self.log.capacity:
            self.log.write(index, BLANK if value is REMOVED else self._code(value))
            self._positions.append(at)
        else:
            self.log.write(0, 0)  # only counted

    def _code(self, value: object) -> int:
        if not (self.shape is Shape.HEAP or self._numbering.is_vertex(value)):
            value = snapshot(value)
        key = type(value), arc_of(value) if isinstance(value, Edge) else value
        if key not in self._codes:
            self.values.append(value)
            self._codes[key] = len(self.values) - 1
        return self._codes[key]

    def declare(self, offset: int, holds: Domain | None = None) -> tuple[TableSpec[Recorded], Recorded]:
        """Give it its place in the log. `holds` is for values that have been rewritten already."""
        graph, over, cells = self._numbering.graph, self.over or VERTEX, self.log.writes.cells
        sizes = {VERTEX: graph.vertex_count, EDGE: graph.edge_count, PAIR: graph.vertex_count**2}
        size = sizes.get(over, int(cells[self.positions].max(initial=-1)) + 1)
        cells[self.positions] += offset
        spec = TableSpec(self.name, LoggedTable, holds or self._recode(), self._meaning, over, lambda _: size)
        return spec, LoggedTable(self.shape, offset, size)

    def _recode(self) -> Domain:
        """The debugger knows a fringe by its vertices, and lists a heap by its integers."""
        values = self.values
        holds: Domain = VERTEX
        if self.shape is Shape.HEAP:
            ascending = sorted(set(values))
            holds, codes = ListedValues(ascending), {value: rank for rank, value in enumerate(ascending)}
        elif all(map(self._numbering.is_vertex, values)):
            codes = self._numbering.vertices
        else:
            return ListedValues(values)
        logged = self.log.writes.values
        filled = self.positions[logged[self.positions] != BLANK]
        logged[filled] = np.array([codes[value] for value in values], np.int64)[logged[filled]]
        return holds
