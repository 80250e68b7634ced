"""Finding the events at which the program looks at an edge.

A loop is taken to be over a vertex's edges if what it gives always makes an arc with that vertex. So it
does not matter whether it runs over the row itself, a sorted copy, a generator or a library's view.
"""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property, partial
from itertools import combinations, repeat

import numpy as np

from tui_graph.base.native import Array
from tui_graph.programs.tracing.child.protocol import ObjectForm, Op, Ref, Site, Value
from tui_graph.programs.tracing.evidence import Evidence
from tui_graph.programs.tracing.graphs.candidate import Ends, GraphCandidate
from tui_graph.programs.tracing.graphs.found_graph import INPUT_NAME, FoundGraph
from tui_graph.programs.tracing.recording import spread
from tui_graph.programs.tracing.vertex_places import ValuePlace, places_in

NO_ARC = -1
_NAME = re.compile(r"(?<![\w.])[^\W\d]\w*")
_CELLS_OF_A_TABLE = 3  # a loop that reads so many cells at once works on a table, as Floyd's does


class EdgeLooks:
    def __init__(self, evidence: Evidence, found: FoundGraph) -> None:
        self._evidence, self.found, self._recording = evidence, found, evidence.recording
        self._related = [one for one in found.choice.related if not one.grid_size]
        self._owners = {row: (one, vertex) for one in self._related for row, vertex in one.rows.items()}
        self._lists = {one.whole for one in self._related if one.is_edge_list or not one.rows}
        self.arcs: Array = np.full(len(self._recording), NO_ARC, np.int32)  # by event
        self.list_sites: set[int] = set()  # whose edges come from a list, and not from a vertex
        self.first_use = self._first_use()
        if found.graph.edge_count and not found.chosen.grid_size:
            for site in self._recording.sites_with(Op.ITERATE, Op.BIND):
                self._look_at_values(site)
            for candidate in self._related:
                self._look_at_reads(candidate)
        self.arcs[: self.first_use] = self.arcs[found.end :] = NO_ARC
        self.events = np.flatnonzero(self.arcs != NO_ARC)

    def arc_between(self, tail: int, head: int) -> int:
        return self._by_ends.get(tail * self.found.graph.vertex_count + head, NO_ARC)

    def _first_use(self) -> int:
        """Of any form of the graph, but for one that only serves to build another."""
        chosen = self.found.chosen
        if chosen.grid_size:
            return chosen.first_use
        is_alone = all(one is chosen or one.is_edge_list for one in self._related)
        if not len(chosen.uses) and not chosen.is_changed and is_alone:
            return max(chosen.changes[-1:].tolist(), default=chosen.made)
        built = (one for one in self._related if len(one.uses) and one.made < self.found.end)
        worked_on = [
            one for one in built if one is chosen or (not one.is_edge_list and one.made >= chosen.made)
        ]
        copies = [one.first_use for one in worked_on if one.is_changed and one.arcs == chosen.arcs]
        return min(copies or [one.first_use for one in worked_on] or [chosen.made])

    def _look_at_values(self, number: int) -> None:
        site, events = self._recording.sites[number], self._recording.events_at(number)
        events = events[(events >= self.first_use) & (events < self.found.end)]
        if not len(events):
            return
        is_loop = self._recording.op_of[events[0]] == Op.ITERATE
        looped = self._looped(number, events) if site.iterable is not None else [None] * len(events)
        if not site.names:
            self._look_along_chains(site, events)
        elif looped[0] in self._owners:
            self._look_along_rows(events, looped)
        elif looped[0] in self._lists or (self.found.chosen.name == INPUT_NAME and not is_loop):
            self._look_at_both_ends(number, events)
        elif (is_loop and not site.text.startswith("range(")) or site.text.startswith("next("):
            is_iterator = not is_loop or self._evidence.objects.form(looped[0]) == ObjectForm.OPAQUE
            if not self._look_from_variables(events, is_iterator) and self.found.chosen.is_library:
                self._look_at_both_ends(number, events)

    def _looped(self, number: int, events: Array) -> list[Ref | None]:
        """What the loop is over at each of its turns."""
        frames, begun = (
            self._recording.frames,
            self._recording.events_at(self._recording.sites[number].iterable or 0),
        )
        if not len(begun):
            return [None] * len(events)
        keys = np.sort(frames[begun].astype(np.int64) << 32 | begun)
        latest = keys[(keys.searchsorted(frames[events].astype(np.int64) << 32 | events) - 1).clip(min=0)]
        return list(self._recording.subjects(latest & (2**32 - 1)))

    def _look_along_chains(self, site: Site, events: Array) -> None:
        """For a loop such as `while e != -1`."""
        for one in self._related:
            scope, name = one.edge_variable or (None, "")
            if scope == site.scope and name in _NAME.findall(site.text):
                self._note_edges(
                    events, list(map(one.by_edge_number.get, self._evidence.variables.values(name, events)))
                )

    def _look_along_rows(self, events: Array, rows: list[Ref | None]) -> None:
        candidate = self._owners[rows[0] or 0j][0]
        tails = [self._owners.get(row or 0j, (None, None))[1] for row in rows]
        if candidate.by_edge_number:
            self._note_edges(
                events, [candidate.by_edge_number.get(v[-1]) for v in self._recording.details(events)]
            )
        elif candidate.shape == "a matrix":
            if self._recording.site(events[0]).text.startswith(("enumerate(", "zip(")):
                self._note(events, tails, [values[0] for values in self._recording.details(events)], None)
        else:
            self._look_from(events, tails, needs_all=False)

    def _look_from_variables(self, events: Array, is_iterator: bool) -> bool:
        """From a vertex that the loop names, or for an iterator from any that is in a variable."""
        site, variables = self._recording.site(events[0]), self._evidence.variables
        names = _NAME.findall(site.text)[::-1] + (variables.own_names(site.scope) if is_iterator else [])
        sample = spread(events)
        for name in dict.fromkeys(name for name in names if name not in site.names):
            if self._head_places(sample, variables.values(name, sample), needs_all=True):
                self._look_from(events, variables.values(name, events), needs_all=True)
                return True
        return False

    def _look_from(self, events: Array, tails: list[Value], *, needs_all: bool) -> None:
        chosen = spread(np.arange(len(events)))
        places = self._head_places(events[chosen], [tails[at] for at in chosen.tolist()], needs_all=needs_all)
        if places:
            objects, rows = self._evidence.objects, self._recording.details(events)
            heads = places[0].read_all(objects, rows)
            if places[1:]:  # an edge that names both its ends
                others = places[1].read_all(objects, rows)
                heads = [b if a == tail else a for tail, a, b in zip(tails, heads, others, strict=True)]
            self._note(events, tails, heads, rows)

    def _head_places(self, sample: Array, tails: list[Value], *, needs_all: bool) -> list[ValuePlace]:
        """One place, or two of which one is always the tail."""
        objects, rows = self._evidence.objects, self._recording.details(sample)
        filled = [
            at for at, values in enumerate(rows) if values[0] not in (None, -1)
        ]  # as `next` gives at the end
        tails, rows = [tails[at] for at in filled], [rows[at] for at in filled]
        columns = (
            {place: place.read_all(objects, rows) for place in places_in(objects, rows[0])} if rows else {}
        )
        counts: dict[tuple[ValuePlace, ...], int] = {
            (p,): self._count_arcs(tails, heads) for p, heads in columns.items()
        }
        for one, other in combinations(columns, 2) if max(counts.values(), default=0) < len(rows) else ():
            ends = list(zip(tails, columns[one], columns[other], strict=True))
            if all(tail in (a, b) for tail, a, b in ends):
                counts[one, other] = self._count_arcs(tails, [b if a == tail else a for tail, a, b in ends])
        names, score = self._recording.site(sample[0]).names, self._evidence.source.vertex_score

        def fit(places: tuple[ValuePlace, ...]) -> tuple[int, bool, int]:
            are_forward = NO_ARC not in self._arcs_of(tails, columns[places[0]])
            return counts[places], are_forward, score(names[places[0].at])

        best = max(counts, key=fit, default=None)
        return list(best) if best and counts[best] >= (len(rows) if needs_all else 1) else []

    def _look_at_both_ends(self, number: int, events: Array) -> None:
        objects, sample = self._evidence.objects, self._recording.details(spread(events))
        columns = {place: place.read_all(objects, sample) for place in places_in(objects, sample[0])}
        fitting = [
            pair
            for pair in combinations(columns, 2)
            if self._count_arcs(*map(columns.__getitem__, pair)) == len(sample)
        ]
        is_input = self.found.chosen.name == INPUT_NAME
        if fitting and not (is_input and not self._recording.sites[number].loops):
            fit = partial(self._fit_as_ends, columns, self._recording.sites[number].names)
            ends = max(fitting, key=fit) if fitting[1:] else fitting[0]
            rows = self._recording.details(events)
            self._note(events, ends[0].read_all(objects, rows), ends[1].read_all(objects, rows), rows)
            self.list_sites.add(number)

    def _fit_as_ends(
        self,
        columns: dict[ValuePlace, list[Value]],
        names: Sequence[str],
        pair: tuple[ValuePlace, ValuePlace],
    ) -> tuple[bool, int, int]:
        """Small weights pass for vertices. The true ends leave the weights over, and name the most edges."""
        tails, heads = columns[pair[0]], columns[pair[1]]
        both = zip(self._arcs_of(tails, heads), self._arcs_of(heads, tails), strict=True)
        edges = [(forward if forward != NO_ARC else backward) >> 1 for forward, backward in both]
        weights = [float(self.found.graph.weights[edge]) for edge in edges]
        leaves_weights = any(columns[place] == weights for place in columns if place not in pair)
        score = sum(self._evidence.source.vertex_score(names[place.at]) for place in pair)
        return leaves_weights, len(set(edges)), score

    def _look_at_reads(self, candidate: GraphCandidate) -> None:
        recording = self._recording
        uses = candidate.uses[recording.ops[candidate.uses] != Op.LOOP]
        sites = set(recording.site_numbers[uses].tolist())
        for number in sites:
            site, events = recording.sites[number], uses[recording.site_numbers[uses] == number]
            beside = {
                recording.sites[other].text for other in sites if recording.sites[other].loops == site.loops
            }
            if len(beside) < _CELLS_OF_A_TABLE or candidate.shape != "a matrix" or not candidate.is_changed:
                ops, subjects = recording.ops[events].tolist(), recording.subjects(events)
                edges = list(map(candidate.arc_read, ops, subjects, recording.details(events)))
                self._note_edges(
                    events, edges, may_turn=candidate is not self.found.chosen or candidate.is_changed
                )
                self.list_sites.update([number] * candidate.is_edge_list)

    def _note_edges(self, events: Array, edges: list[Ends | None], *, may_turn: bool = True) -> None:
        filled = [edge or (None, None, None) for edge in edges]
        self._note(
            events, [edge[0] for edge in filled], [edge[1] for edge in filled], filled, may_turn=may_turn
        )

    def _note(
        self,
        events: Array,
        tails: list[Value],
        heads: list[Value],
        rows: Sequence[Value] | None,
        *,
        may_turn: bool = False,
    ) -> None:
        """An arc that is met against its direction, as in a reversed or a residual graph, is its opposite."""
        forward = np.array(self._arcs_of(tails, heads), np.int32)
        if self.found.graph.directed and (forward == NO_ARC).any() and (may_turn or rows):
            backward = np.array(self._arcs_of(heads, tails), np.int32)
            is_turned = (backward != NO_ARC) & ((forward == NO_ARC) | (backward != NO_ARC).all())
            forward = np.where(is_turned, backward ^ 1, forward)
        self.arcs[events] = self._among_parallel(forward, rows) if rows and self._parallel else forward

    def _arcs_of(self, tails: list[Value], heads: list[Value]) -> list[int]:
        vertex, count = self.found.vertex_of.get, self.found.graph.vertex_count
        missing = repeat(-count * count)
        v, w = (np.fromiter(map(vertex, ends, missing), np.int64, len(ends)) for ends in (tails, heads))
        return list(map(self._by_ends.get, (v * count + w).tolist(), repeat(NO_ARC)))

    def _count_arcs(self, tails: list[Value], heads: list[Value]) -> int:
        both = zip(self._arcs_of(tails, heads), self._arcs_of(heads, tails), strict=True)
        return sum(max(pair) != NO_ARC for pair in both)

    def _among_parallel(self, arcs: Array, rows: Sequence[Value]) -> Array:
        """The one whose weight is among the values, and of equal ones each in turn."""
        graph, objects, turns = self.found.graph, self._evidence.objects, dict[int, int]()
        for at in np.flatnonzero(np.isin(arcs, list(self._parallel))).tolist():
            alike = self._parallel[first := int(arcs[at])]
            values = [part for value in rows[at] for part in objects.fields(value) or (value,)]
            fitting = [arc for arc in alike if float(graph.weights[arc >> 1]) in values] or alike
            turns[first] = turns.get(first, -1) + 1
            arcs[at] = fitting[turns[first] % len(fitting)]
        return arcs

    def _all_arcs(self) -> Iterator[tuple[int, int]]:
        graph = self.found.graph
        arcs = np.arange(0, 2 * graph.edge_count, 1 + graph.directed)[::-1]
        keys = graph.ends.take(arcs).astype(np.int64) * graph.vertex_count + graph.ends.take(arcs ^ 1)
        return zip(keys.tolist(), arcs.tolist(), strict=True)

    @cached_property
    def _by_ends(self) -> dict[int, int]:
        """The first of parallel ones."""
        return dict(self._all_arcs())

    @cached_property
    def _parallel(self) -> dict[int, list[int]]:
        graph, alike = self.found.graph, dict[int, list[int]]()
        if len(self._by_ends) < graph.edge_count * (2 - graph.directed):
            for key, arc in self._all_arcs():
                if arc != (first := self._by_ends[key]):
                    alike.setdefault(first, [first]).insert(1, arc)
        return alike
