"""A list or dict of neighbours, each in a list, set or dict, alone or with a weight."""

from collections import Counter
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import chain, compress, islice, pairwise, repeat
from typing import NamedTuple

import numpy as np

from tui_graph.base.native import Array
from tui_graph.programs.tracing.child.protocol import Contents, ObjectForm, Op, Ref, Value
from tui_graph.programs.tracing.evidence import Evidence
from tui_graph.programs.tracing.graphs.candidate import (
    USES,
    Ends,
    GraphCandidate,
    are_shared,
    is_label,
    moment_to_read,
    without_building,
)
from tui_graph.programs.tracing.graphs.edge_numbers import numbered_edges
from tui_graph.programs.tracing.graphs.entries import (
    are_edges,
    are_weights,
    columns_of,
    field_scores,
    refs_among,
    weight_field,
)
from tui_graph.programs.tracing.graphs.input_edges import start_lines

_MOST_COMPARED = 20_000  # arcs; among more, only one field is likely to fit
_FEW = 100  # events
_WEIGHT_KEYS = ("weight", "capacity", "cost", "length", "distance", "w", "cap")


class _Arcs(NamedTuple):
    heads: Sequence[Value]
    weights: Sequence[Value] | None = None
    by_edge_number: dict[Value, Ends] | None = None


@dataclass(frozen=True)
class NeighbourRows:
    """Rows by vertex, whatever holds them."""

    evidence: Evidence
    name: str
    whole: Ref
    rows_at: Callable[[int], dict[Value, Value]]  # just before an event
    slot_count: int | None = None

    def candidate(self, is_vertex: Callable[[Collection[Value]], bool]) -> GraphCandidate | None:
        objects, end = self.evidence.objects, len(self.evidence.recording)
        row_refs = refs_among(self.rows_at(end).values(), self.rows_at(0).values())
        uses = np.union1d(objects.events_on(row_refs, *USES), objects.events_on([self.whole], Op.READ_CELL))
        uses = uses if row_refs else objects.events_on([self.whole], *USES)
        entry_refs = refs_among(*(_entries(objects.last(row)) for row in row_refs))
        changes = objects.events_on({self.whole, *row_refs, *entry_refs})
        uses = without_building(self.evidence, uses, changes)
        moment = moment_to_read(self.evidence, uses, changes)
        rows = self.rows_at(moment)
        held = {
            key: objects.at(row, moment) if type(row) is complex else row or () for key, row in rows.items()
        }
        tails = list(chain.from_iterable(repeat(key, len(row)) for key, row in held.items()))
        owners = {row: key for key, row in rows.items() if type(row) is complex}
        events = np.concatenate((uses[:1000], changes[:1000], changes[-1:]))
        arcs = _EntryReader(self.evidence, moment, owners, events, is_vertex).arcs(tails, list(held.values()))
        if arcs is None:
            return None
        every = self.rows_at(end) | rows
        found = GraphCandidate(
            name=self.name,
            shape="lists of neighbours" if self.slot_count is not None else "a dict of neighbours",
            whole=self.whole,
            tails=tails,
            heads=list(arcs.heads),
            weights=None if arcs.weights is None else list(arcs.weights),
            keys=list(every) if self.slot_count is None else [],
            slot_count=self.slot_count,
            rows={row: key for key, row in every.items() if type(row) is complex},
            parts={self.whole, *row_refs, *entry_refs},
            uses=uses,
            changes=changes,
            made=objects.first_seen(self.whole),
            by_edge_number=arcs.by_edge_number or {},
            has_shared_rows=are_shared(rows.values(), self.evidence.recording.subjects(changes[:_FEW])),
        )
        found.arc_read = _RowReader(found, held).arc
        return _in_order_of_arrival(self.evidence, found, list(owners), moment)


def adjacency(evidence: Evidence, ref: Ref, name: str) -> GraphCandidate | None:
    objects = evidence.objects
    is_list, last = objects.form(ref) == ObjectForm.LIST, objects.last(ref)
    if objects.form(ref) == ObjectForm.SET or not _are_rows(
        evidence, last if is_list else last.values(), is_list
    ):
        return None

    @cache
    def rows_at(event: int) -> dict[Value, Value]:
        contents = objects.at(ref, event)
        pairs = enumerate(contents) if is_list else contents.items()
        return {key: row for key, row in pairs if objects.holds(row) or type(row) in (tuple, str)}

    def in_range(values: Collection[Value]) -> bool:
        return set(map(type, values)) <= {int} and min(values) >= 0 and max(values) <= len(last)

    def like_the_keys(values: Collection[Value]) -> bool:
        kinds = set(map(type, values))
        return kinds <= set(map(type, last)) and (
            kinds <= {int, str, bytes} or not set(values).isdisjoint(last)
        )

    if not (is_list or all(map(is_label, last))) or _are_values(evidence, ref):
        return None
    found = NeighbourRows(evidence, name, ref, rows_at, len(last) if is_list else None)
    return _checked(_without_missing_edges(evidence, found.candidate(in_range if is_list else like_the_keys)))


def _without_missing_edges(evidence: Evidence, found: GraphCandidate | None) -> GraphCandidate | None:
    """A dict of dicts may be a whole matrix, with infinity for no edge and 0 along its diagonal."""
    if (
        found
        and found.weights
        and found.keys
        and len(found.weights) >= len(found.keys) * (len(found.keys) - 1)
    ):
        arcs = zip(found.tails, found.heads, found.weights, strict=True)
        finite = are_edges(evidence, found.weights, len(found.keys), found.first_use)
        kept = [arc for arc in compress(arcs, finite) if arc[2] or arc[0] != arc[1]]
        found.tails, found.heads, found.weights = ([arc[at] for arc in kept] for at in range(3))
    return found


def _checked(found: GraphCandidate | None) -> GraphCandidate | None:
    """In `rows[u - 1].append(v)` the rows count from 0, and the neighbours from 1."""
    if not (found and found.slot_count and found.slot_count in found.heads):
        return found
    if 0 in found.heads:
        return None
    found.tails, found.slot_count = [tail + 1 for tail in found.tails], found.slot_count + 1
    found.rows, found.arc_read = {row: key + 1 for row, key in found.rows.items()}, lambda *_: None
    return found


def _are_rows(evidence: Evidence, values: Collection[Value], is_list: bool) -> bool:
    kinds = set(map(type, values))
    if not kinds & {complex, tuple, str} or not kinds <= {
        complex,
        tuple,
        type(None),
        int if is_list else str,
    }:
        return False
    if str in kinds and (kinds != {str} or max(map(len, values)) < 2):  # as in {"A": "BC"}, and no parents
        return False
    if int in kinds and sum(type(value) is int for value in values) > 1:  # one may stand in slot 0
        return False
    return all(evidence.objects.holds(value) for value in values if type(value) is complex)


def _are_values(evidence: Evidence, ref: Ref) -> bool:
    """Text and tuples may be rows, but are rather a table's values, as in `best[v] = (d, u)`."""
    last = evidence.objects.last(ref)
    rows = [row for row in (last.values() if type(last) is dict else last) if row is not None]
    if all(type(row) is str for row in rows):
        return type(last) is not dict or not all(type(key) is str and len(key) == 1 for key in last)
    is_stored = len(evidence.objects.events_on([ref], Op.STORE)) > 0
    return is_stored and all(type(row) is tuple and len(row) == len(rows[0]) for row in rows)


def _entries(row: Contents) -> Collection[Value]:
    entries: Collection[Value] = row.values() if type(row) is dict else row
    return entries


@dataclass(frozen=True)
class _EntryReader:
    evidence: Evidence
    moment: int
    owners: dict[Ref, Value]
    events: Array
    is_vertex: Callable[[Collection[Value]], bool]

    def arcs(self, tails: list[Value], rows: list[Contents]) -> _Arcs | None:
        entries = list(chain.from_iterable(rows))
        if not entries:
            return _Arcs([])
        if all(type(row) is dict for row in rows if row):
            values = list(chain.from_iterable(row.values() for row in rows if row))
            return _Arcs(entries, self._weights_among(values)) if self.is_vertex(entries) else None
        if set(map(type, entries)) == {int} and (
            edges := numbered_edges(self.evidence, tails, entries, self.moment)
        ):
            _, heads, weights = zip(*edges, strict=True)
            return _Arcs(heads, None if None in weights else weights, dict(zip(entries, edges, strict=True)))
        if self.is_vertex(entries):
            return _Arcs(entries)
        columns = columns_of(self.evidence, entries, self.moment)
        return self._from_fields(tails, entries[0], columns) if columns else None

    def _from_fields(self, tails: list[Value], entry: Value, columns: list[Sequence[Value]]) -> _Arcs | None:
        scores = field_scores(self.evidence, entry, len(columns), self.owners, self.events)
        possible = [at for at, column in enumerate(columns) if self.is_vertex(column)]
        possible.sort(key=lambda at: -scores[at])
        for one, other in pairwise(possible[:2]):  # an edge may name both its ends
            ends = list(zip(tails, columns[one], columns[other], strict=True))
            if (
                (len(columns) > 2 or scores[other] > 0)
                and scores[other] >= 0
                and all(t in (a, b) for t, a, b in ends)
            ):
                weight = weight_field(columns, (one, other), scores)
                return _Arcs(
                    [b if t == a else a for t, a, b in ends], None if weight is None else columns[weight]
                )
        if not possible:
            return None
        head = max(possible, key=lambda at: self._fit(tails, columns[at])) if possible[1:] else possible[0]
        weight = self._capacity_field(columns, head)
        weight = weight_field(columns, (head,), scores) if weight is None else weight
        return _Arcs(columns[head], None if weight is None else columns[weight])

    def _fit(self, tails: list[Value], heads: Sequence[Value]) -> int:
        """These outweigh the fields' names, which a program with a bug may have the wrong way round.

        On a tiny input, weights may meet either by chance, so neither counts for more than the other.
        """
        return _is_symmetric(tails, heads) + start_lines(self.evidence.recording.input, tails, heads)

    def _capacity_field(self, columns: list[Sequence[Value]], head: int) -> int | None:
        """Of several numbers in a residual graph's entries, it is 0 in each arc that was added."""
        fitting = (
            at
            for at, column in enumerate(columns)
            if at != head and are_weights(column) and 2 * column.count(0) == len(column) and min(column) == 0
        )
        later = self.events[self.events > self.moment]
        is_changed = (self.evidence.recording.ops[later] == Op.STORE).any()
        return next(fitting, None) if len(columns) > 3 and is_changed else None

    def _weights_among(self, values: list[Value]) -> Sequence[Value] | None:
        if are_weights(values):
            return values
        objects = self.evidence.objects
        if all(objects.form(value) in (ObjectForm.DICT, ObjectForm.INSTANCE) for value in values):
            attributes = [objects.at(value, self.moment) for value in values]
            key = next((key for key in _WEIGHT_KEYS if any(key in one for one in attributes)), None)
            weights = [one.get(key, 1) for one in attributes]
            return weights if key and are_weights(weights) else None
        columns = columns_of(self.evidence, values, self.moment) or []
        return next(filter(are_weights, columns), None)


class _RowReader:
    """For `rows[u][i]`, `row[v]` and `row.pop()`."""

    def __init__(self, found: GraphCandidate, held: dict[Value, Contents]) -> None:
        self._whole, self._owners, self._held = found.whole, found.rows, held
        self._heads, self._weights = found.heads, found.weights
        self._starts = dict(zip(held, np.cumsum([0, *map(len, held.values())]).tolist(), strict=False))

    def arc(self, op: int, subject: Ref, detail: Value) -> Ends | None:
        if subject == self._whole:
            if op != Op.READ_CELL:
                return None
            tail, key = detail
        else:
            tail, key = self._owners.get(subject), detail[0] if op == Op.READ_CELL else detail
        row = self._held.get(tail, ())
        if type(row) is dict:
            return tail, key, None
        if op not in (Op.READ, Op.READ_CELL):
            key = row.index(detail) if detail in row else None
        if type(key) is not int or not 0 <= key < len(row):
            return None
        at = self._starts[tail] + key
        return tail, self._heads[at], self._weights and self._weights[at]


def _is_symmetric(tails: Sequence[Value], heads: Sequence[Value]) -> bool:
    """By more than self-loops."""
    arcs = Counter(islice(zip(tails, heads, strict=True), _MOST_COMPARED))
    is_all = len(tails) <= _MOST_COMPARED and any(tail != head for tail, head in arcs)
    return is_all and arcs == Counter(zip(heads, tails, strict=True))


def _in_order_of_arrival(
    evidence: Evidence, found: GraphCandidate, rows: list[Ref], moment: int
) -> GraphCandidate:
    """In that order, a built-in algorithm meets each vertex's neighbours as the program does."""
    pushes = evidence.objects.events_on(rows)
    pushes = pushes[pushes < moment]
    if len(pushes) == len(found.tails) and (evidence.recording.ops[pushes] == Op.PUSH).all():
        rank = dict(zip(rows, range(len(rows)), strict=True))
        by_row = np.argsort(list(map(rank.__getitem__, evidence.recording.subjects(pushes))), kind="stable")
        order = np.argsort(by_row).tolist()
        found.tails, found.heads = (
            list(map(column.__getitem__, order)) for column in (found.tails, found.heads)
        )
        found.weights = found.weights and list(map(found.weights.__getitem__, order))
    return found
