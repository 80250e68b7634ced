"""Where reading the input and filling the tables end, and the algorithm starts."""

from collections.abc import Iterator

import numpy as np

from tui_graph.base.native import Array
from tui_graph.programs.tracing.child.protocol import Op
from tui_graph.programs.tracing.evidence import Evidence
from tui_graph.programs.tracing.looks import EdgeLooks
from tui_graph.programs.tracing.objects import POPS
from tui_graph.programs.tracing.recording import Recording


def algorithm_start(evidence: Evidence, looks: EdgeLooks) -> int:
    """The outermost loop or recursion around the first look at an edge, once the graph is built."""
    recording, found = evidence.recording, looks.found
    first = _first_look(recording, looks) if len(looks.events) else looks.first_use
    if not len(looks.events) and not any(len(one.uses) for one in found.choice.related):
        return 0
    built = found.chosen.made
    for one in found.choice.related:
        built = max(
            built,
            int(one.changes[one.changes < min(first, one.first_use)].max(initial=0)) * (one.made < first),
        )
    beginnings = [event for event in _beginnings(recording, first) if event > built]
    return min(beginnings, default=first)


def _first_look(recording: Recording, looks: EdgeLooks) -> int:
    """Past any plain passes over the edges, such as one that counts degrees, if a search follows them."""
    sites = recording.site_numbers[looks.events]
    for at in sorted(np.unique(sites, return_index=True)[1].tolist()):
        events, site = looks.events[sites == sites[at]], recording.sites[sites[at]]
        is_one_pass = len(site.loops or ()) == 2 - (sites[at] in looks.list_sites)
        is_searching = np.isin(recording.ops[events[0] : events[-1]], (Op.CALL, *POPS)).any()
        is_driven = any(recording.sites[loop].text.startswith("while ") for loop in site.loops or ())
        changes = looks.found.chosen.changes
        is_rewriting = ((changes > events[0]) & (changes < events[-1])).any()
        if not is_one_pass or is_searching or is_driven or is_rewriting or _has_choices(recording, events):
            return int(events[0])
    return int(looks.events[0])


def _has_choices(recording: Recording, events: Array) -> bool:
    """Whether it writes at some edges and not at others, as a relaxation does."""
    changes = np.flatnonzero(recording.ops[events[0] : events[-1]] >= Op.STORE) + events[0]
    return 0 < len(np.unique(events.searchsorted(changes))) < len(events) - 1


def _beginnings(recording: Recording, event: int) -> Iterator[int]:
    """Of each loop that is under way at an event, and of each call of a function that calls itself."""
    inner: int | None = event
    while inner is not None:
        frame = recording.frame_of[inner]
        call = recording.call_of(frame)
        since = -1 if call is None else call
        for loop in recording.site(inner).loops or ():
            turns = recording.events_at(loop)
            turns = turns[(turns > since) & (turns <= inner) & (recording.frames[turns] == frame)]
            if len(turns):
                yield int(turns[0])
                since = int(turns[-1])
        if call is not None and _is_recursive(recording, call):
            yield call
        inner = None if call is None else recording.caller_event(call)


def _is_recursive(recording: Recording, call: int) -> bool:
    calls = recording.events_at(recording.site_of[call])
    callers = (recording.caller_event(later) for later in calls[calls >= call][:50].tolist())
    return any(
        event is not None and recording.site(event).scope == recording.site(call).scope for event in callers
    )
