"""Finding all of a program's tables, containers and running totals, and the objects that each shows."""

from collections import defaultdict
from collections.abc import Iterator

from tui_graph.programs.tracing.child.protocol import ObjectForm, Op, Ref, Value
from tui_graph.programs.tracing.evidence import Evidence
from tui_graph.programs.tracing.graphs.found_graph import FoundGraph
from tui_graph.programs.tracing.objects import Binding, items_in, values_in
from tui_graph.programs.tracing.tables.containers import container
from tui_graph.programs.tracing.tables.keyed import KeyedTableFinder
from tui_graph.programs.tracing.tables.table import KeyedTable, ProgramTable, TableKind
from tui_graph.trace.domains import ONLY, VERTEX

_MOST_TABLES, _MOST_VARIABLES = 16, 6
_NUMBERS = (int, float, bool)


class FoundTables:
    """A table is a name that some object has first. One object under two names is one table."""

    def __init__(self, evidence: Evidence, found: FoundGraph | None, start: int) -> None:
        self._evidence, self._found, self._start = evidence, found, start
        self._objects, self._recording = evidence.objects, evidence.recording
        self._keyed, self._related = (
            KeyedTableFinder(evidence, found, start),
            found.choice.related if found else [],
        )
        self.by_name: dict[str, ProgramTable] = {}
        self.by_object: dict[Ref, ProgramTable] = {}
        self.rebound: dict[int, list[tuple[ProgramTable, Ref]]] = defaultdict(list)  # by event
        # Each row with what holds it, and its key there.
        self.rows: dict[Ref, tuple[Ref, Value]] = {
            r: (one.whole, k) for one in self._related for r, k in one.rows.items()
        }
        self.inner_rows: set[Ref] = set()  # each is a whole cell, as `steps[r][c]` in `steps[r][c][k]`
        self.owners = self._keyed.owners
        self.by_attribute: dict[str, KeyedTable] = {}  # of those owners
        self.variables: dict[tuple[object, str], KeyedTable] = {}  # by their scope or their instance
        self.total_sites: set[int] = set()  # assignments that are steps
        self._find_named()
        self._find_attributes()
        self._find_variables()

    def _find_named(self) -> None:
        objects, end = self._objects, self._found.end if self._found else len(self._recording)
        bindings: dict[str, list[Binding]] = defaultdict(list)
        for binding in (binding for binding in objects.bindings if binding.event < end):
            bindings[binding.name].append(binding)
        for name in dict.fromkeys(
            objects.names[ref] for ref in sorted(objects.names, key=objects.first_seen)
        ):
            refs = [ref for ref in dict.fromkeys(b.ref for b in bindings[name]) if self._may_be_table(ref)]
            refs = [ref for ref in refs if objects.form(ref) == objects.form(refs[-1])]
            if any(objects.names[ref] == name for ref in refs) and len(self.by_name) < _MOST_TABLES:
                self._add(name, refs, bindings[name])

    def _add(self, name: str, refs: list[Ref], bindings: list[Binding]) -> None:
        objects, own = self._objects, set(refs)
        line = self._recording.place_of(min(bindings[0].event, len(self._recording) - 1))
        is_list = objects.form(refs[-1]) == ObjectForm.LIST
        entries = container(self._evidence, name, refs, line, self._start) if is_list else None
        table: ProgramTable | None = entries or self._keyed.table(name, refs, line)
        if table:
            self.by_name[name] = table
            self.by_object |= {ref: table for ref in refs if objects.names[ref] == name}
            for binding in (binding for binding in bindings if binding.ref in own):
                self.rebound[binding.event].append((table, binding.ref))
        if not entries and objects.form(refs[-1]) != ObjectForm.SET:
            self._note_rows(refs if table else refs[-1:])
        if isinstance(table, KeyedTable) and table.has_rows:
            self._note_inner_rows(own)

    def _may_be_table(self, ref: Ref) -> bool:
        """A part of the graph is none, unless it is a whole that is written to, as a residual matrix is."""
        for one in self._related:
            if ref in one.parts:
                is_written = len(one.changes) and one.changes[-1] >= self._start and not one.is_edge_list
                return bool(ref == one.whole and is_written and not one.by_edge_number)
        return ref not in self.rows

    def _note_rows(self, refs: list[Ref]) -> None:
        objects = self._objects
        for ref, contents in ((ref, when(ref)) for ref in refs for when in (objects.first, objects.last)):
            if complex in set(map(type, values_in(contents))):
                self.rows |= {
                    row: (ref, key)
                    for key, row in items_in(contents)
                    if objects.holds(row) and row not in self.by_object
                }

    def _note_inner_rows(self, wholes: set[Ref]) -> None:
        objects = self._objects
        for row, (whole, row_key) in [one for one in self.rows.items() if one[1][0] in wholes]:
            if type(cells := objects.last(row)) is list and cells and objects.holds(cells[0]):
                inner = {
                    cell: (whole, (row_key, key)) for key, cell in enumerate(cells) if objects.holds(cell)
                }
                self.rows |= inner
                self.inner_rows.update(inner)

    def _find_attributes(self) -> None:
        objects, recording = self._objects, self._recording
        if self._found:
            self.owners |= {
                row: self._found.vertex_of[key] for row, key in self._found.chosen.records.items()
            }
        stores = objects.events_on(self.owners, Op.STORE)
        for event, (name, value) in zip(stores.tolist(), recording.details(stores), strict=True):
            if (
                event >= self._start
                and name not in self.by_attribute
                and type(name) is str
                and value not in self.rows
            ):
                shown = f".{name}" if name in self.by_name else name
                table = KeyedTable(
                    shown, TableKind.TABLE, recording.place_of(event), VERTEX, lambda cell: cell
                )
                self.by_name[shown] = self.by_attribute[name] = table

    def _find_variables(self) -> None:
        recording, owner_of = self._recording, self._evidence.variables.owner
        totals = [*self._totals(), *self._counted_attributes()]
        named = {(owner, name) for owner, name, _ in totals}
        for number in recording.sites_with(Op.BIND):
            site = recording.sites[number]
            if any((owner_of(site.scope, name), name) in named for name in site.names):
                self.total_sites.add(number)
        for owner, name, event in totals:
            if name not in self.by_name and len(self.variables) < _MOST_VARIABLES:
                table = KeyedTable(name, TableKind.VARIABLE, recording.place_of(event), ONLY, lambda _: 0)
                self.by_name[name] = self.variables[owner, name] = table

    def _totals(self) -> Iterator[tuple[object, str, int]]:
        """Numbers that the algorithm adds to, and flags that it sets in a loop. An index is neither."""
        recording = self._recording
        for number in recording.sites_with(Op.BIND):
            site, last = recording.sites[number], int(recording.events_at(number)[-1])
            name, is_flag = (
                site.names[0],
                site.text in ("True", "False") and len(site.names) == 1 and site.loops,
            )
            is_total = site.accumulates and not self._evidence.source.is_used_as_key(name)
            if (
                (is_total or is_flag)
                and type(recording.detail_of[last][0]) in _NUMBERS
                and last >= self._start
            ):
                yield self._evidence.variables.owner(site.scope, name), name, last

    def _counted_attributes(self) -> Iterator[tuple[object, str, int]]:
        """As in `self.time += 1`, of a class's only instance."""
        objects = self._objects
        for instance, *others in objects.instances.values():
            stores = objects.changes(instance)
            for event in (
                stores[stores >= self._start].tolist() if not others and instance not in self.owners else ()
            ):
                name, value = self._recording.detail_of[event]
                if type(value) in _NUMBERS:
                    yield instance, name, event
