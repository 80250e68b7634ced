"""An adjacency matrix, and a dict that is keyed by pairs."""

import math
import re
from collections import Counter
from itertools import chain, compress

import numpy as np

from tui_graph.programs.tracing.child.protocol import ObjectForm, Op, Ref, Value
from tui_graph.programs.tracing.evidence import Evidence
from tui_graph.programs.tracing.graphs.candidate import (
    NUMBERS,
    Ends,
    GraphCandidate,
    are_shared,
    is_label,
    without_building,
)
from tui_graph.programs.tracing.graphs.entries import are_edges, are_weights, refs_among
from tui_graph.programs.tracing.infinity import looks_infinite

_ROW_WITH_INDEX = re.compile(r"\b(enumerate|zip)\(")


def matrix(evidence: Evidence, ref: Ref, name: str) -> GraphCandidate | None:
    objects, last = evidence.objects, evidence.objects.last(ref)
    if (
        objects.form(ref) != ObjectForm.LIST
        or not last
        or not all(_is_row(evidence, row, len(last)) for row in last)
    ):
        return None
    row_refs = refs_among(last, objects.first(ref))
    reads = objects.events_on([ref], Op.READ_CELL), objects.events_on(row_refs, Op.READ)
    by_pair = [
        e
        for e in objects.events_on([ref], Op.READ).tolist()
        if type(evidence.recording.detail_of[e]) is tuple
    ]
    loops = objects.events_on(row_refs, Op.LOOP)
    indexed = loops[np.isin(evidence.recording.site_numbers[loops], _loops_with_index(evidence))]
    changes = objects.events_on({ref, *row_refs})
    uses = without_building(
        evidence, np.sort(np.concatenate((*reads, indexed, by_pair))).astype(np.int64), changes
    )
    moment = int(uses[0]) if len(uses) else len(evidence.recording)
    rows = [objects.at(row, moment) if type(row) is complex else row for row in objects.at(ref, moment)]
    if any(type(row) not in (list, tuple) or len(row) != len(last) for row in rows):
        return None
    if not set(map(type, chain.from_iterable(rows))) <= {*NUMBERS, type(None)}:
        return None
    filler = _filler(evidence, objects.at(ref, moment))
    absent = _no_edge(evidence, rows, moment, filler)
    is_padded = filler == 0 and _has_blank_border(rows)
    diagonal = {row[at] for at, row in enumerate(rows)}
    has_loops = len(diagonal) > 1 or len(rows) == 1  # the same all along it is only a convention
    cells = [
        (tail, head, value)
        for tail, row in enumerate(rows)
        for head, value in enumerate(row)
        if value not in absent and (tail != head or (value and has_loops))
        if (tail and head) or not is_padded
    ]
    owners = {row: tail for tail, row in enumerate(objects.at(ref, moment)) if type(row) is complex}

    def arc_read(op: int, subject: Ref, key: Value) -> Ends | None:
        if subject == ref:
            return (key[0], key[1], None) if type(key) is tuple and len(key) == 2 else None
        return (owners.get(subject), key, None) if op == Op.READ else None

    weights = [value for *_, value in cells]
    return GraphCandidate(
        name=name,
        shape="a matrix",
        whole=ref,
        tails=[cell[0] for cell in cells],
        heads=[cell[1] for cell in cells],
        weights=None if set(weights) <= {1} else weights,
        slot_count=len(last),
        rows=owners,
        parts={ref, *row_refs},
        uses=uses,
        changes=changes,
        made=objects.first_seen(ref),
        arc_read=arc_read,
        has_shared_rows=are_shared(objects.at(ref, moment), evidence.recording.subjects(changes[:1])),
    )


def pair_dict(evidence: Evidence, ref: Ref, name: str) -> GraphCandidate | None:
    objects = evidence.objects
    if (
        objects.form(ref) != ObjectForm.DICT
        or not objects.last(ref)
        or not all(map(_is_pair, objects.last(ref)))
    ):
        return None
    changes = objects.changes(ref)
    uses = without_building(evidence, objects.events_on([ref], Op.READ, Op.LOOP), changes)
    first = int(uses[0]) if len(uses) else len(evidence.recording)
    held = objects.at(ref, first)
    if not held or not all(map(_is_pair, held)) or any(map(objects.holds, held.values())):
        return None
    if len(objects.last(ref)) > 2 * len(held):  # a table that it fills as it goes
        return None
    if is_weighted := are_weights(held.values()):
        kept = are_edges(evidence, list(held.values()), len({end for pair in held for end in pair}), first)
        held = {pair: held[pair] for pair in compress(held, kept) if held[pair] or pair[0] != pair[1]}
    return GraphCandidate(
        name=name,
        shape="a dict keyed by pairs",
        whole=ref,
        tails=[tail for tail, _ in held],
        heads=[head for _, head in held],
        weights=list(held.values()) if is_weighted else None,
        parts={ref},
        uses=uses,
        changes=changes,
        made=objects.first_seen(ref),
        arc_read=lambda op, _, key: (key[0], key[1], None) if op == Op.READ and _is_pair(key) else None,
    )


def _is_pair(key: Value) -> bool:
    return type(key) is tuple and len(key) == 2 and is_label(key[0]) and type(key[0]) is type(key[1])


def _is_row(evidence: Evidence, row: Value, length: int) -> bool:
    is_list = evidence.objects.form(row) == ObjectForm.LIST
    return (is_list or type(row) is tuple) and len(evidence.objects.last(row) if is_list else row) == length


def _loops_with_index(evidence: Evidence) -> list[int]:
    """A loop over a row that does not count its columns is one over a list of neighbours."""
    sites = evidence.recording.sites
    return [
        site.iterable for site in sites if site.iterable is not None and _ROW_WITH_INDEX.search(site.text)
    ]


def _filler(evidence: Evidence, rows: list[Value]) -> Value:
    """What all cells off the diagonal held at first, or else 0."""
    first = (evidence.objects.first(row) if type(row) is complex else row for row in rows)
    values = {value for tail, row in enumerate(first) for head, value in enumerate(row) if tail != head}
    return values.pop() if len(values) == 1 else 0


def _has_blank_border(rows: list[Value]) -> bool:
    """A matrix for vertices from 1 may have zeros in its unused row and column."""
    return len(rows) > 2 and set(rows[0]) == {row[0] for row in rows} == {0}


def _no_edge(evidence: Evidence, rows: list[Value], moment: int, filler: Value) -> set[Value]:
    """Where infinity or the like marks a missing edge, 0 is a weight."""
    counts = Counter(value for tail, row in enumerate(rows) for head, value in enumerate(row) if tail != head)
    numbers = evidence.variables.first_numbers(moment)
    top = max((value for value in counts if value is not None), default=0)
    is_padded = filler == 0 and _has_blank_border(rows)
    absent = {value for value in counts if value is None or abs(value) == math.inf}
    if looks_infinite(top, numbers) and counts[top] >= counts[0] - 2 * len(rows) * is_padded:
        absent.add(top)
    # The edges may have replaced the filler, but None in no cell at all was only a placeholder.
    if looks_infinite(filler, numbers) or (filler is None and any(None in row for row in rows)):
        absent.add(filler)
    if not absent and [value for value in counts if value < 0] == [-1] and counts[-1] > counts[0]:
        absent.add(-1)
    return {None, math.inf, *absent, *([] if absent else [0])}
