"""Which vertices a graph has. Those without edges, and slots that are spare, show only in how it is used."""

import re

from tui_graph.programs.tracing.child.protocol import ObjectForm, Op, Value
from tui_graph.programs.tracing.evidence import Evidence
from tui_graph.programs.tracing.graphs.candidate import GraphCandidate
from tui_graph.programs.tracing.graphs.input_edges import InputEdges

COUNT_NAME = re.compile(
    r"[nNV]|nv|size|(?i:(num|n|no|number|count|total)?_?(of)?_?(node|vert|course|cit)\w*)"
)
_MOST_VERTICES = 10**7
_FEW_SPARE = 3


def vertices_of(evidence: Evidence, found: GraphCandidate, given: InputEdges | None) -> list[Value]:
    """As the program's own values."""
    named = list(dict.fromkeys((*found.keys, *found.tails, *found.heads)))
    if not set(map(type, named)) <= {int} or min(named, default=0) < 0:
        return named
    top, slots = max(named, default=0), found.slot_count
    count = _count(evidence, found, top, given)
    if count is None and slots is None:
        return named
    if count is None:
        assert slots is not None
        starts_at_zero = 0 in named or _row_is_used(evidence, found, 0) or found.shape == "a matrix"
        return list(range(not starts_at_zero, slots if slots - top <= _FEW_SPARE + top else top + 1))
    if count in named:
        return list(range(0 not in named, count + 1))
    first = 0 if 0 in named or slots == count else _first_vertex(evidence, found, count, given)
    return list(range(first, count + first))


def _count(evidence: Evidence, found: GraphCandidate, top: int, given: InputEdges | None) -> int | None:
    slots = found.slot_count
    numbers = evidence.variables.first_numbers(found.first_use)
    possible = {name: count for name, count in numbers.items() if top <= count <= (slots or _MOST_VERTICES)}
    counts = [count for name, count in possible.items() if COUNT_NAME.fullmatch(name)]
    is_stated = given and (given.vertex_count in possible.values() or not found.whole)
    stated = given.vertex_count if given and is_stated else None
    if slots is not None:  # a list may be made far longer than any input needs
        fitting = (count for count in possible.values() if count in (slots, slots - 1))
        return stated or min(counts, default=next(fitting, None))
    is_complete = (
        found.keys and evidence.objects.class_name(found.whole) == "dict" and {*found.heads} <= {*found.keys}
    )
    if stated or is_complete:
        return stated
    lengths = _table_lengths(evidence, found)
    return next(
        (c for c in counts if lengths & {c, c + 1} or _looped_over(evidence, found) & {c, c - 1}), None
    )


def _first_vertex(evidence: Evidence, found: GraphCandidate, count: int, given: InputEdges | None) -> int:
    """Where no edge touches 0 or `count`."""
    if found.slot_count is not None:
        return int(_row_is_used(evidence, found, count) or not _row_is_used(evidence, found, 0))
    lengths, looped = _table_lengths(evidence, found), _looped_over(evidence, found)
    if count + 1 in lengths or count in looped:
        return 1
    return 0 if count in lengths or 0 in looped or not given or given.shift else 1


def _row_is_used(evidence: Evidence, found: GraphCandidate, vertex: int) -> bool:
    rows = [row for row, owner in found.rows.items() if owner == vertex]
    return bool(len(evidence.objects.events_on(rows, Op.LOOP, Op.READ)))


def _table_lengths(evidence: Evidence, found: GraphCandidate) -> set[int]:
    objects = evidence.objects
    tables = (ref for ref, name in objects.names.items() if name in evidence.source.indexed_names)
    return {
        len(objects.last(r)) for r in tables if objects.form(r) == ObjectForm.LIST and r not in found.parts
    }


def _looped_over(evidence: Evidence, found: GraphCandidate) -> set[Value]:
    """The first and last values of the counting loops that come once the graph is built."""
    recording, ends = evidence.recording, set[Value]()
    for site in recording.sites_with(Op.ITERATE):
        events = recording.events_at(site)
        if recording.sites[site].text.startswith("range(") and events[-1] > max(found.changes, default=0):
            ends.update(*recording.details(events[[0, -1]]))
    return ends
