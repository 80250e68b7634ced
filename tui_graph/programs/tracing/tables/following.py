"""Applying a program's changes to its tables, one event after another."""

from collections.abc import Iterator

from tui_graph.programs.tracing.child.protocol import Contents, ObjectForm, Op, Ref, Value
from tui_graph.programs.tracing.evidence import Evidence
from tui_graph.programs.tracing.objects import changed, items_in
from tui_graph.programs.tracing.tables.domains import FrozenText
from tui_graph.programs.tracing.tables.finding import FoundTables
from tui_graph.programs.tracing.tables.table import NOTHING, EntryTable, KeyedTable, ProgramTable, TableKind
from tui_graph.programs.tracing.value_text import ValueWriter


class TableFollower:
    def __init__(self, evidence: Evidence, tables: FoundTables, writer: ValueWriter) -> None:
        self._objects, self._tables, self._writer = evidence.objects, tables, writer
        self._live: dict[Ref, Contents] = {}  # the dicts, sets and tables that have changed since the start
        self.cells_filled = 0

    def begin(self, event: int, step: int) -> None:
        """With what the tables hold by then, where the earlier events are no steps."""
        tables, objects = self._tables, self._objects
        latest = {
            table: ref for at in sorted(tables.rebound) if at < event for table, ref in tables.rebound[at]
        }
        for table, ref in latest.items():
            self.show(table, ref, event, step)
        for owner, vertex in tables.owners.items():
            if objects.form(owner) in (ObjectForm.INSTANCE, ObjectForm.DICT):
                held = objects.at(owner, max(event, objects.first_seen(owner)))
                for name in held.keys() & tables.by_attribute.keys():
                    tables.by_attribute[name].set(step, vertex, self._frozen(held[name], event))

    def show(self, table: ProgramTable, ref: Ref, event: int, step: int) -> None:
        """Let a table show an object, as it is just before an event."""
        table.shown, contents = ref, self._objects.at(ref, event)
        self.cells_filled += len(contents)
        if isinstance(table, EntryTable):
            table.fill(step, contents)
        elif isinstance(table, KeyedTable):
            table.fill(step, self._pairs(table, contents, event))

    def key_and_old(self, ref: Ref, key: Value, event: int) -> tuple[Value, Value]:
        """A list's key counts from its start."""
        contents = self._contents(ref, event)
        if type(contents) is dict:
            return key, contents.get(key, NOTHING)
        key += len(contents) * (key < 0)
        return key, contents[key] if 0 <= key < len(contents) else NOTHING

    def cell_of(self, ref: Ref, key: Value) -> tuple[KeyedTable | None, int | None]:
        """Where a key of an object is shown."""
        tables = self._tables
        table = tables.by_object.get(ref)
        if table is None and ref in tables.rows:
            whole, row_key = tables.rows[ref]
            table = tables.by_object.get(whole)
            key = (row_key, key) if self._is_split(table, ref) else row_key
        if table is None and ref in tables.owners:
            return tables.by_attribute.get(key), tables.owners[ref]
        if table is None:
            return tables.variables.get((ref, key)), 0
        return (table, table.cell_of(key)) if isinstance(table, KeyedTable) else (None, None)

    def apply(self, event: int, step: int, op: int, ref: Ref, detail: Value) -> None:
        tables = self._tables
        whole = tables.rows[ref][0] if ref in tables.rows and ref not in tables.by_object else ref
        table = tables.by_object.get(whole)
        if table is not None and table.shown != whole:
            self.show(table, whole, event, step)
        if ref in self._live:
            self._live[ref] = changed(self._live[ref], op, detail)
        if isinstance(table, EntryTable):
            self.show(table, whole, event + 1, step)  # it was written to in place, or sorted
        elif table is not None and (
            op == Op.REFILL or (whole == ref and self._changes_its_shape(table, op, ref))
        ):
            self.show(table, whole, event + 1, step)
        elif op != Op.REFILL:
            self._change_cell(event, step, op, ref, detail, is_row=whole != ref)

    def _is_split(self, table: ProgramTable | None, row: Ref) -> bool:
        """Whether each item of a row has a cell of its own."""
        return getattr(table, "has_rows", False) and row not in self._tables.inner_rows

    def _changes_its_shape(self, table: ProgramTable, op: int, ref: Ref) -> bool:
        is_list = self._objects.form(ref) == ObjectForm.LIST
        return getattr(table, "has_rows", False) or (is_list and op not in (Op.STORE, Op.PUSH))

    def _change_cell(self, event: int, step: int, op: int, ref: Ref, detail: Value, *, is_row: bool) -> None:
        if op == Op.STORE:
            key, value = detail
        elif op == Op.PUSH:
            key, value = len(self._contents(ref, event + 1)) - 1, detail
        else:
            key, value = detail, True if op == Op.ADD else NOTHING
        table, cell = self.cell_of(ref, key)
        if table is not None and cell is not None:
            is_whole_cell = is_row and not self._is_split(table, ref) and ref not in self._tables.owners
            table.set(step, cell, self._frozen(ref if is_whole_cell else value, event))

    def _contents(self, ref: Ref, event: int) -> Contents:
        if ref not in self._live:
            contents, is_set = self._objects.at(ref, event), self._objects.form(ref) == ObjectForm.SET
            self._live[ref] = dict.fromkeys(contents) if is_set else contents.copy()
        return self._live[ref]

    def _pairs(self, table: KeyedTable, contents: Contents, event: int) -> Iterator[tuple[Value, Value]]:
        if table.kind is TableKind.SET:
            yield from ((key, True) for key in contents)
            return
        for key, value in items_in(contents):
            if not table.has_rows:
                yield key, value if type(value) is not complex else self._frozen(value, event - 1)
            elif self._objects.holds(value):
                self.cells_filled += len(row := self._objects.at(value, event))
                yield from (((key, column), self._frozen(cell, event - 1)) for column, cell in items_in(row))

    def _frozen(self, value: Value, event: int) -> Value:
        is_fixed = type(value) is not complex or not self._objects.holds(value)
        return value if is_fixed else FrozenText(self._writer.text(value, event))
