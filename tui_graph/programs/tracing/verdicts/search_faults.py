"""Faults of a whole search that leave a distance too long. Each function gives a sentence, or nothing."""

from tui_graph.base.text.words import counted
from tui_graph.graph.amounts import Number
from tui_graph.programs.tracing.child.protocol import Op
from tui_graph.programs.tracing.steps.step_list import Act
from tui_graph.programs.tracing.tables.table import FRINGES, NOTHING, EntryTable, TableKind
from tui_graph.programs.tracing.verdicts.distance_tables import DistanceTable
from tui_graph.programs.tracing.verdicts.inquiry import Inquiry

_SAMPLE = 200


def small_infinity(table: DistanceTable, length: Number) -> str:
    filler, recording = table.filler, table.inquiry.recording
    if type(filler) not in (int, float) or not 0 < filler <= length:
        return ""
    firsts = (int(recording.events_at(site)[0]) for site in recording.sites_with(Op.BIND))
    named = min((event for event in firsts if recording.detail_of[event] == (filler,)), default=None)
    place = table.table.line if named is None else recording.place_of(named)
    return f"The {filler} of {place} stands for infinity, so it must be larger than every distance."


def wrong_order(inquiry: Inquiry) -> str:
    """Of the vertices that leave the fringe."""
    for fringe in inquiry.containers(*FRINGES)[:1]:
        last = {inquiry.steps.acts[step]: step for step in fringe.steps}
        if Act.POP not in last or Act.PUSH not in last:
            return ""
        pop, is_weighted = inquiry.at_place(last[Act.POP]), inquiry.graph.weighted
        if fringe.kind is TableKind.STACK:
            needed = "a heap gives the nearest" if is_weighted else "a queue gives the oldest"
            return f"{pop} takes the newest entry of {fringe.name}, as from a stack; {needed}."
        if fringe.kind is TableKind.QUEUE:
            is_plain = (
                is_weighted and not any(inquiry.recording.sites_with(Op.PUSH_LEFT)) and _once_each(fringe)
            )
            return f"{pop} takes the oldest entry of {fringe.name}; a heap gives the nearest." * is_plain
        if _starts_with_its_vertex(inquiry, fringe):
            push = inquiry.place(last[Act.PUSH])
            return f"A heap is ordered by each entry's first item, but {push} puts the vertex there."
        if inquiry.graph.weights.least < 0:
            return "With a negative weight, Dijkstra's algorithm can settle a vertex too soon."
    return ""


def too_few_passes(inquiry: Inquiry, look: int) -> str:
    recording, needed = inquiry.recording, inquiry.graph.vertex_count - 1
    loops = recording.site(inquiry.steps.events[look]).loops or ()
    if len(loops) < 2 or inquiry.containers(*FRINGES) or not inquiry.found.chosen.is_edge_list:
        return ""
    passes = recording.events_at(loops[0])
    made = f"The loop on {recording.place_of(int(passes[0]))} makes {counted(len(passes), 'pass')}"
    return f"{made}, but a path may need {needed}." * (len(passes) < needed)


def _once_each(fringe: EntryTable) -> bool:
    """A queue that takes a vertex again can be right with weights."""
    vertices = [fringe.vertex_of(entry) for entry in fringe.values if entry is not NOTHING]
    return len(vertices) == len(set(vertices))


def _starts_with_its_vertex(inquiry: Inquiry, heap: EntryTable) -> bool:
    entries = [entry for entry in heap.values[:_SAMPLE] if entry is not NOTHING]
    firsts = [entry[0] if type(entry) is tuple else entry for entry in entries]
    pairs = zip(map(inquiry.found.vertex_of.get, firsts), map(heap.vertex_of, entries), strict=True)
    return complex not in set(map(type, firsts)) and all(
        first is not None and first == own for first, own in pairs
    )
