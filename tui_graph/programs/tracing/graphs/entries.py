"""Telling the ends of an edge from its weight, where both stand in one tuple, list or object."""

from collections.abc import Collection, Sequence
from itertools import chain
from math import inf

from tui_graph.base.native import Array
from tui_graph.programs.tracing.child.protocol import Op, Ref, Value
from tui_graph.programs.tracing.evidence import Evidence
from tui_graph.programs.tracing.graphs.candidate import NUMBERS
from tui_graph.programs.tracing.infinity import looks_infinite

MOST_FIELDS = 8


def columns_of(evidence: Evidence, entries: Sequence[Value], moment: int) -> list[Sequence[Value]] | None:
    """If the entries all have the same few fields."""
    are_tuples = set(map(type, entries)) == {tuple}
    rows = entries if are_tuples else [evidence.objects.fields(entry, moment) or () for entry in entries]
    widths = set(map(len, rows))
    return list(zip(*rows, strict=True)) if len(widths) == 1 and 0 < widths.pop() <= MOST_FIELDS else None


def field_scores(
    evidence: Evidence, entry: Value, width: int, holders: Collection[Ref], events: Array
) -> list[int]:
    """How much each field is treated like a vertex, by the names that the program gives it."""
    recording, source = evidence.recording, evidence.source
    namings = [evidence.objects.field_names(entry)]
    for number in set(recording.site_numbers[events].tolist()):
        site = recording.sites[number]
        namings += [list(site.names), *source.written_names(recording.file(site), site.line)]
    for number in recording.sites_with(Op.ITERATE):
        site = recording.sites[number]
        looped = recording.events_at(site.iterable)[:1] if site.iterable is not None else events[:0]
        namings += [list(site.names)] * any(subject in holders for subject in recording.subjects(looped))
    fitting = [names for names in namings if len(names) == width and any(names)]
    fitting = fitting or [[f"[{at}]" for at in range(width)]]  # as in `dist[edge[1]]`
    return [sum(source.vertex_score(names[at]) for names in fitting if names[at]) for at in range(width)]


def weight_field(
    columns: Sequence[Sequence[Value]], ends: Collection[int], scores: Sequence[int]
) -> int | None:
    numeric = [at for at, column in enumerate(columns) if at not in ends and are_weights(column)]
    # One that is used as a key is an edge's number, or its place in another row.
    fitting = (at for at in numeric if scores[at] < 0 or (scores[at] < 4 and not _are_serial(columns[at])))
    return min(fitting, key=scores.__getitem__, default=None)


def _are_serial(column: Sequence[Value]) -> bool:
    """0, 1, 2 and so on, each once or at both ends of its edge."""
    distinct = set(column)
    return len(column) in (len(distinct), 2 * len(distinct)) and distinct == set(range(len(distinct)))


def are_weights(column: Collection[Value]) -> bool:
    kinds = set(map(type, column))
    return kinds <= NUMBERS and kinds != {bool}


def are_edges(evidence: Evidence, weights: list[Value], vertex_count: int, moment: int) -> list[bool]:
    """Where every pair has a weight, infinity stands for no edge."""
    top = max(weights, default=0)
    is_full = len(weights) >= vertex_count * (vertex_count - 1)
    limit = top if is_full and looks_infinite(top, evidence.variables.first_numbers(moment)) else inf
    return [abs(weight) < limit for weight in weights]


def refs_among(*groups: Collection[Value]) -> set[Ref]:
    return {
        value
        for value in chain(*(g for g in groups if complex in set(map(type, g))))
        if type(value) is complex
    }
