"""A problem's source and target, as a person names them or the program's variables hold them."""

import re
from collections.abc import Sequence

from tui_graph.programs.tracing.child.protocol import Op
from tui_graph.programs.tracing.verdicts.inquiry import Inquiry

SOURCE_NAME = re.compile(r"(?i)s|src|source|start")


def named_vertex(inquiry: Inquiry, label: str, likely: Sequence[int] = ()) -> int:
    """A program may count from 0 where its input counts from 1. The label is then taken as either has it."""
    labels, given = inquiry.graph.labels, inquiry.found.given
    own, lower = labels.find(label), labels.find(str(int(label) - 1)) if label.isdecimal() else None
    # With no edge, nothing shows whether it does.
    may_shift = given and (given.shift or (not given.tails and labels[0] == "0"))
    if may_shift and lower is not None and (own is None or own not in likely[:1]):
        return lower
    return labels.require(label)


def vertex_in_variable(inquiry: Inquiry, names: re.Pattern[str]) -> list[int]:
    """From those that are assigned or passed in outside any loop."""
    recording, vertex_of, found = inquiry.recording, inquiry.found.vertex_of, []
    for number in recording.sites_with(Op.BIND, Op.CALL):
        site, events = recording.sites[number], recording.events_at(number)
        for name, value in zip(site.names, recording.detail_of[events[0]], strict=True):
            if names.fullmatch(name) and not site.loops and type(value) is not bool and value in vertex_of:
                found.append((int(events[0]), vertex_of[value]))
    return [vertex for _, vertex in sorted(found, reverse=True)]
