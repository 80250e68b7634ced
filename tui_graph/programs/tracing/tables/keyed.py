"""Whether a list, dict or set is a table by vertex, by pair of vertices, or by something else."""

import re
from collections.abc import Callable, Collection
from functools import cached_property
from typing import TypeAlias

from tui_graph.base.native import Array
from tui_graph.programs.tracing.child.protocol import ObjectForm, Op, Ref, Value
from tui_graph.programs.tracing.evidence import Evidence
from tui_graph.programs.tracing.graphs.edge_list import is_identity
from tui_graph.programs.tracing.graphs.found_graph import INPUT_NAME, FoundGraph
from tui_graph.programs.tracing.objects import items_in
from tui_graph.programs.tracing.recording import spread
from tui_graph.programs.tracing.tables.domains import ListedKeys
from tui_graph.programs.tracing.tables.table import KeyedTable, TableKind
from tui_graph.trace.domains import NUMBER, PAIR, VERTEX

CellFinder: TypeAlias = Callable[[Value], int | None]

_MOST_IN_A_MATRIX = 10_000  # vertices: all cells of all tables are numbered in 31 bits
_SPARE_SLOTS, _OVERSIZED = 10, 100
_SAMPLE = 200
_FOREST_NAME = re.compile(r"(?i)_?(par\w*|p|uf|dsu|root|leader|boss|fa|link|data|e)s?")
_KEY_NAME = re.compile(r"\[([\w.]+)\]$")


class KeyedTableFinder:
    def __init__(self, evidence: Evidence, found: FoundGraph | None, start: int) -> None:
        self._evidence, self._found, self._start = evidence, found, start
        self._objects, self._recording = evidence.objects, evidence.recording
        self._vertex_of = found.vertex_of if found else {}
        # The objects whose attributes are tables, each with its vertex.
        self.owners = {value: vertex for value, vertex in self._vertex_of.items() if type(value) is complex}

    def table(self, name: str, refs: list[Ref], line: str) -> KeyedTable | None:
        objects, changes = self._objects, self._objects.events_on(refs)
        sample = next((ref for ref in reversed(refs) if objects.last(ref)), refs[-1])
        kind = TableKind.SET if objects.form(sample) == ObjectForm.SET else TableKind.TABLE
        is_written = bool(len(changes)) and changes[-1] >= self._start
        if objects.form(sample) == ObjectForm.LIST:
            if table := self._from_list(name, refs, line):
                return table
            is_stored = (objects.events_on(refs, Op.STORE) >= self._start).any()
            return KeyedTable(name, kind, line, NUMBER, lambda key: key) if is_stored else None
        keys = [*objects.last(sample), *self._keys_in(changes)]
        if self._are_vertices(keys):
            return self._by_vertex(KeyedTable(name, kind, line, VERTEX, self._vertex_of.get), refs)
        are_pairs = all(type(key) is tuple and len(key) == 2 for key in keys)
        if self._has_matrices and are_pairs and self._are_vertices([end for key in keys for end in key]):
            return KeyedTable(name, kind, line, PAIR, self._pair_cells(self._vertex_of.get))
        listed = ListedKeys()
        return KeyedTable(name, kind, line, listed, listed.cell_of) if is_written else None

    def _from_list(self, name: str, refs: list[Ref], line: str) -> KeyedTable | None:
        objects, last = self._objects, self._objects.last(refs[-1])
        size = self._found.chosen.grid_size if self._found else None
        if size and len(last) >= size[0] and all(objects.form(row) == ObjectForm.LIST for row in last):
            return KeyedTable(name, TableKind.TABLE, line, VERTEX, self._grid_cell, has_rows=True)
        stores = objects.events_on(refs, Op.STORE)
        is_nested = bool(last) and all(map(objects.holds, last[1:]))
        is_used = len(stores) or is_nested or name in self._evidence.source.indexed_names
        cell_of = self._list_cells(len(last), stores) if is_used else None
        return (
            self._by_vertex(KeyedTable(name, TableKind.TABLE, line, VERTEX, cell_of), refs)
            if cell_of
            else None
        )

    def _grid_cell(self, key: Value) -> int | None:
        is_turned = self._found and self._found.chosen.is_column_first and type(key) is tuple
        return self._vertex_of.get(key[::-1] if is_turned else key)

    def _by_vertex(self, table: KeyedTable, refs: list[Ref]) -> KeyedTable | None:
        """Unless it has a row or a record for each vertex."""
        objects, last = self._objects, self._objects.last(refs[-1])
        if table.kind is TableKind.SET:
            return table
        held = {cell: value for key, value in items_in(last) if (cell := table.cell_of(key)) is not None}
        if held and all(self.owners.get(value) == cell for cell, value in held.items()):
            is_written = (objects.events_on(refs) >= self._start).any()
            return table if is_written else None  # or it only finds a vertex by its name
        forms = set(map(objects.form, held.values()))
        if (
            held
            and forms <= {ObjectForm.LIST, ObjectForm.DICT, ObjectForm.INSTANCE}
            and not self._are_vertices(held.values())
        ):
            rows = list(map(objects.last, held.values()))
            are_by_vertex = forms == {ObjectForm.DICT} and self._are_vertices(
                [key for row in rows for key in row]
            )
            is_square = (
                forms == {ObjectForm.LIST} and type(last) is list and set(map(len, rows)) == {len(last)}
            )
            if self._has_matrices and (are_by_vertex or is_square):
                return KeyedTable(
                    table.name, table.kind, table.line, PAIR, self._pair_cells(table.cell_of), has_rows=True
                )
            if ObjectForm.LIST not in forms and all(rows):
                self.owners |= {value: cell for cell, value in held.items()}
                return None
        table.is_forest = self._starts_as_sets(table.name, refs[-1])
        return table

    def _starts_as_sets(self, name: str, ref: Ref) -> bool:
        first = self._objects.at(ref, max(self._start, self._objects.first_seen(ref) + 1))
        is_listed = self._found and self._found.chosen.is_edge_list and not self._found.graph.directed
        is_unset = is_listed and _FOREST_NAME.fullmatch(name) and type(first) is list and set(first) == {-1}
        return bool(is_identity(first) or is_unset)

    def _list_cells(self, length: int, stores: Array) -> CellFinder | None:
        """For a list that has a slot for each vertex."""
        if not self._found or not self._numbers or self._numbers[0] < 0:
            return None
        top, vertex_of, chosen, keys = (
            self._numbers[-1],
            self._vertex_of,
            self._found.chosen,
            self._keys_in(stores),
        )
        texts = {self._recording.site(event).text for event in spread(stores, _SAMPLE).tolist()}
        if texts and all(map(self._is_filled_in_order, texts)):
            return None
        if self._numbers[0] == 1 and length == top:
            is_shifted = (
                0 in keys or chosen.name == INPUT_NAME or any(text.endswith(" - 1]") for text in texts)
            )
            return (lambda key: vertex_of.get(key + 1)) if is_shifted else vertex_of.get if keys else None
        edges = self._found.graph.edge_count
        is_roomy = (length - top <= _SPARE_SLOTS or length >= _OVERSIZED) and length not in (edges, 2 * edges)
        fits = length in (top + 1, top + 2, chosen.slot_count) or (
            is_roomy and keys and self._are_vertices(keys)
        )
        return vertex_of.get if length > top and fits else None

    def _is_filled_in_order(self, cell: str) -> bool:
        """As in `queue[tail] = v; tail += 1`, where the key is a place and no vertex."""
        key = _KEY_NAME.search(cell)
        return key is not None and key[1] in self._counters

    def _keys_in(self, changes: Array) -> list[Value]:
        some = spread(changes[self._recording.ops[changes] != Op.REFILL], _SAMPLE)
        details = zip(self._recording.ops[some].tolist(), self._recording.details(some), strict=True)
        return [detail[0] if op == Op.STORE else detail for op, detail in details]

    def _are_vertices(self, keys: Collection[Value]) -> bool:
        """A few may be none, such as an added source."""
        return 2 * sum(key in self._vertex_of and type(key) is not bool for key in keys) > len(keys)

    def _pair_cells(self, cell_of: CellFinder) -> CellFinder:
        count = self._found.graph.vertex_count if self._found else 0

        def pair_cell(key: Value) -> int | None:
            v, w = map(cell_of, key) if type(key) is tuple and len(key) == 2 else (None, None)
            return None if v is None or w is None else v * count + w

        return pair_cell

    @cached_property
    def _counters(self) -> set[str]:
        """The names that are counted up by one, and never read from the input or a loop."""
        sites = self._recording.sites
        counted = {
            site.names[0] for site in sites if site.accumulates and site.text == "1" and site.loops != ()
        }
        others = (
            site for site in sites if not site.accumulates and not re.fullmatch(r"[-\d(), ]+", site.text)
        )
        return counted - {name for site in others for name in site.names}

    @cached_property
    def _numbers(self) -> list[int]:
        return sorted(value for value in self._vertex_of if type(value) is int)

    @property
    def _has_matrices(self) -> bool:
        return self._found is not None and self._found.graph.vertex_count <= _MOST_IN_A_MATRIX
