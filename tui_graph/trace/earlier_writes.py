"""What the tables hold after the part of a run that a window leaves out."""

from collections.abc import Mapping
from copy import copy

import numpy as np

from tui_graph.trace.log import SET_UP, Writes
from tui_graph.trace.table_spec import TableSpec
from tui_graph.trace.tables import Recorded, Shape

Tables = Mapping[TableSpec[Recorded], Recorded]


class EarlierWrites:
    def __init__(self, tables: Tables) -> None:
        self._tables, self._count = tables, 0
        size = max((table.offset + table.cell_count for table in tables.values()), default=0)
        is_wide = any(table.blank is None for table in tables.values())
        self._values = np.empty(size, object if is_wide else np.int64)
        self._is_written = np.zeros(size, np.bool_)
        # A queue is shown in the order of arrival, which its cells do not tell.
        has_containers = any(table.shape is not Shape.TABLE for table in tables.values())
        self._numbers = np.zeros(size, np.int64) if has_containers else None

    def add(self, writes: Writes) -> None:
        cells = writes.cells.astype(np.intp)
        self._values[cells], self._is_written[cells] = writes.values, True  # the last write to a cell wins
        if self._numbers is not None:
            self._numbers[cells] = np.arange(self._count, self._count + len(cells))
        self._count += len(cells)

    def as_set_up(self) -> tuple[Tables, Writes]:
        """The tables with these values as their first, and writes for what those cannot tell."""
        tables, rewritten = {}, [np.empty(0, np.intp)]
        for spec, table in self._tables.items():
            tables[spec] = own = copy(table)
            span = slice(table.offset, table.offset + table.cell_count)
            values, is_written = self._values[span], self._is_written[span]
            is_blank = values == table.blank
            if table.shape is Shape.TABLE:
                own.initial = np.full(table.cell_count, table.blank, np.asarray(table.cells).dtype)
                own.initial[: len(table.initial)] = table.initial
                np.copyto(own.initial, values, "unsafe", where=is_written)
            # A cell that was cleared is not the same as one that was never written.
            kept = is_written & (is_blank if table.shape is Shape.TABLE else ~is_blank)
            rewritten.append(np.flatnonzero(kept) + table.offset)
        cells = np.concatenate(rewritten)
        if self._numbers is not None:
            cells = cells[self._numbers[cells].argsort()]
        return tables, Writes(
            np.full(len(cells), SET_UP, np.int32), cells.astype(np.int32), self._values[cells]
        )
