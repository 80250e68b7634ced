"""A program's tables as those of a trace, once all their writes are known."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from tui_graph.base.native import Array
from tui_graph.base.text.printable import printable
from tui_graph.graph.graph import Graph
from tui_graph.programs.tracing.child.protocol import Value
from tui_graph.programs.tracing.objects import ProgramObjects
from tui_graph.programs.tracing.tables.domains import RecordedValues
from tui_graph.programs.tracing.tables.table import NOTHING, EntryTable, ProgramTable, TableKind
from tui_graph.programs.tracing.value_text import ValueWriter
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import NOWHERE, PAIR, PARENT_ARC, VERTEX
from tui_graph.trace.log import Writes
from tui_graph.trace.tables import BLANK, LoggedTable, Recorded, Shape

_SHAPES = {
    TableKind.STACK: Shape.STACK,
    TableKind.QUEUE: Shape.QUEUE,
    TableKind.LIST: Shape.QUEUE,
    TableKind.HEAP: Shape.HEAP,
}
_MOST_CELLS = 2**31 - 1


def declared(
    tables: Iterable[ProgramTable],
    parents: ProgramTable,
    graph: Graph,
    writer: ValueWriter,
    objects: ProgramObjects,
) -> tuple[dict[TableSpec[Recorded], Recorded], Writes]:
    specs: dict[TableSpec[Recorded], Recorded] = {}
    columns: list[tuple[Array, Array, Array]] = [(np.empty(0, np.int32),) * 3]
    offset = 0
    for table in (table for table in (*tables, parents) if table.steps):
        cells = np.array(table.cells, np.int64)
        if isinstance(table, EntryTable):
            cells = cells.max() - cells if table.is_mirrored else cells - cells.min()
        size = {VERTEX: graph.vertex_count, PAIR: graph.vertex_count**2}.get(table.over, int(cells.max()) + 1)
        if offset + size > _MOST_CELLS:
            continue
        if table is parents:
            values = np.array([BLANK if arc is NOTHING else arc for arc in table.values], np.int64)
            spec = TableSpec(table.name, LoggedTable, PARENT_ARC, "the edge that reached it", shown=False)
        else:
            holds, values = _coded(table, objects)
            for domain in (holds, table.over):
                if isinstance(domain, RecordedValues):
                    domain.writer = writer
            meaning = f"the program's {table.kind.value}, from {table.line}"
            spec = TableSpec(printable(table.name), LoggedTable, holds, meaning, table.over)
        specs[spec] = logged = LoggedTable(_SHAPES.get(table.kind, Shape.TABLE), offset, size)
        logged.is_in_cell_order = True
        columns.append((np.array(table.steps, np.int32), (cells + offset).astype(np.int32), values))
        offset += size
    steps, cells, values = map(np.concatenate, zip(*columns, strict=True))
    order = np.argsort(steps, kind="stable")
    return specs, Writes(steps[order], cells[order], values[order].astype(np.int64))


def _coded(table: ProgramTable, objects: ProgramObjects) -> tuple[RecordedValues, Array]:
    """Each distinct value gets a number. In a heap they ascend, as it is listed by them."""
    is_mixed = len(set(map(type, table.values)) - {object}) > 1  # True, 1 and 1.0 are one key
    keys: list[Any] = (
        list(zip(map(type, table.values), table.values, strict=True)) if is_mixed else table.values
    )
    distinct = dict(zip(keys, table.values, strict=True))
    blank = (object, NOTHING) if is_mixed else NOTHING
    distinct.pop(blank, None)
    ordered = _ascending(distinct, objects) if table.kind is TableKind.HEAP else list(distinct)
    codes = dict(zip(ordered, range(len(ordered)), strict=True)) | {blank: BLANK}
    values, vertices = list(map(distinct.__getitem__, ordered)), None
    if isinstance(table, EntryTable) and table.is_fringe:
        vertices = np.array([NOWHERE if v is None else v for v in map(table.vertex_of, values)], np.int64)
    return RecordedValues(values, vertices), np.fromiter(map(codes.__getitem__, keys), np.int64, len(keys))


def _ascending(distinct: dict[Any, Value], objects: ProgramObjects) -> list[Any]:
    try:
        return sorted(distinct, key=distinct.__getitem__)
    except TypeError:  # entries that are or hold objects, which go by their first number

        def first_number(key: Any) -> float:
            fields = objects.fields(distinct[key]) or (distinct[key],)
            return next((field for field in fields if type(field) in (int, float)), 0)

        return sorted(distinct, key=first_number)
