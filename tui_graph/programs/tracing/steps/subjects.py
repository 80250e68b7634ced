"""Which vertex a call or a container's entry is for. The edges that are looked at around it tell."""

import re
from collections.abc import Callable, Sequence
from functools import cache

import numpy as np

from tui_graph.base.native import Array
from tui_graph.programs.tracing.child.protocol import Op, Value
from tui_graph.programs.tracing.evidence import Evidence
from tui_graph.programs.tracing.looks import EdgeLooks
from tui_graph.programs.tracing.objects import POPS, PUSHES
from tui_graph.programs.tracing.recording import NO_EVENTS, spread
from tui_graph.programs.tracing.tables.finding import FoundTables
from tui_graph.programs.tracing.tables.table import EntryTable
from tui_graph.programs.tracing.vertex_places import ValuePlace, places_in

VertexReader = Callable[[Sequence[Value]], int | None]

_GIVES_CELLS = re.compile(r"^(?!zip|range|enumerate|product)[\w.]+\(.+\)|\w [-+] 1")  # and not moves


class VertexFinder:
    def __init__(self, evidence: Evidence, looks: EdgeLooks, tables: FoundTables) -> None:
        self._evidence, self._found, self._looks, self._tables = evidence, looks.found, looks, tables
        recording, self.is_grid = evidence.recording, looks.found.chosen.grid_size is not None
        # The events that show a vertex in hand: on a grid the reads of cells, and otherwise the looks.
        self.landmarks = self._on_cells() if self.is_grid else looks.events
        sites = np.unique(recording.site_numbers[self.landmarks]).tolist()
        self._searching_scopes = {
            recording.sites[site].scope for site in sites if self.is_grid or recording.sites[site].loops
        }
        self.of_call = cache(self._of_call)
        for table in tables.by_name.values():
            if isinstance(table, EntryTable):
                self._find_in_entries(table)

    def cell_at(self, event: int) -> int | None:
        """That a read is of, or that a loop over a cell's neighbours gives."""
        detail, vertex_of = self._evidence.recording.detail_of[event], self._found.vertex_of
        is_wrapped = self._evidence.recording.op_of[event] == Op.ITERATE and len(detail) == 1
        is_turned = (
            self._found.chosen.is_column_first and self._evidence.recording.op_of[event] == Op.READ_CELL
        )
        return vertex_of.get(detail[0] if is_wrapped else detail[::-1] if is_turned else detail)

    def _on_cells(self) -> Array:
        recording, found = self._evidence.recording, [NO_EVENTS]
        for site in recording.sites_with(Op.READ, Op.READ_CELL, Op.ITERATE):
            events, text = recording.events_at(site), recording.sites[site].text
            is_offsets = recording.op_of[events[0]] == Op.ITERATE and not _GIVES_CELLS.search(text)
            has_state = text.count("][") > 1  # the last two keys of `steps[r][c][k]` are no cell
            if not (is_offsets or has_state) and any(
                self.cell_at(event) is not None for event in spread(events).tolist()
            ):
                found.append(events)
        return np.sort(np.concatenate(found))

    def searches(self, call_site: int) -> bool:
        """Whether the function looks at edges itself."""
        return self._evidence.recording.sites[call_site].scope in self._searching_scopes

    def _of_call(self, site: int) -> VertexReader | None:
        recording = self._evidence.recording
        events = spread(recording.events_at(site))
        rows, names = recording.details(events), recording.sites[site].names

        def is_plain(place: ValuePlace) -> bool:
            is_number = type(rows[0][place.at]) is int
            return place.field is None and (
                not is_number or self._evidence.source.vertex_score(names[place.at]) > 0
            )

        if not (place := self._place(events, rows, is_plain, by_votes=self.searches(site))):
            return None
        vertex_of, read = self._found.vertex_of.get, place.reader(self._evidence.objects)
        return lambda values: vertex_of(read(values))

    def _find_in_entries(self, table: EntryTable) -> None:
        recording, objects = self._evidence.recording, self._evidence.objects
        refs = [ref for ref, own in self._tables.by_object.items() if own is table]
        events = np.concatenate([spread(objects.events_on(refs, *ops)) for ops in (PUSHES, POPS)])
        rows: list[Sequence[Value]] = [(detail,) for detail in recording.details(events)]
        if place := self._place(events, rows, lambda place: place.field is None, by_votes=True):
            vertex_of, read = self._found.vertex_of.get, place.reader(objects)
            table.vertex_of = lambda entry: vertex_of(read((entry,)))

    def _place(
        self,
        events: Array,
        rows: list[Sequence[Value]],
        is_plain: Callable[[ValuePlace], bool],
        *,
        by_votes: bool,
    ) -> ValuePlace | None:
        objects, vertex_of = self._evidence.objects, self._found.vertex_of
        near = list(map(self._vertices_near, events.tolist()))
        best: tuple[int, bool] = 0, False
        chosen = None
        for place in places_in(objects, rows[-1], pairs=self.is_grid) if rows else ():
            values = list(map(place.reader(objects), rows))
            vertices = [None if type(value) is bool else vertex_of.get(value) for value in values]
            votes = sum(v in around for v, around in zip(vertices, near, strict=True)) * by_votes
            are_all = None not in vertices
            score = votes * (3 * votes >= len(rows) or are_all), are_all and is_plain(place)
            if score > best and (are_all or self.is_grid):
                best, chosen = score, place
        return chosen

    def _vertices_near(self, event: int) -> set[int | None]:
        """The head of the edge before an event, and the tail of the one after it."""
        at, found = int(self.landmarks.searchsorted(event)), set[int | None]()
        for neighbour, end in ((at - 1, 1), (at, 0)):
            if 0 <= neighbour < len(self.landmarks):
                landmark = int(self.landmarks[neighbour])
                if self.is_grid:
                    found.add(self.cell_at(landmark))
                else:
                    found.add(self._found.graph.arc_ends(int(self._looks.arcs[landmark]))[end])
        return found - {None}
