"""A problem's source and target, as a person names them or the program's variables hold them."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from tui_graph.programs.tracing.child.protocol import Op
from tui_graph.programs.tracing.graphs.vertices import COUNT_NAME
from tui_graph.programs.tracing.verdicts.case_loop import case_turn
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
    """The latest first."""
    found = (
        (event, vertex)
        for event, bound in _bindings(inquiry)
        for name, vertex in bound.items()
        if vertex is not None and names.fullmatch(name)
    )
    return [vertex for _, vertex in sorted(found, reverse=True)]


def vertex_pairs(inquiry: Inquiry) -> Iterator[tuple[int, int]]:
    """Two that are assigned or passed in side by side, whatever their names, as in `n, m, a, b = ...`."""
    for _, bound in _bindings(inquiry):
        for (name, one), (_, other) in list(pairwise(bound.items()))[-1:]:
            if one is not None and other is not None and one != other and not COUNT_NAME.fullmatch(name):
                yield one, other


def _bindings(inquiry: Inquiry) -> Iterator[tuple[int, dict[str, int | None]]]:
    """The first event for this case of each assignment or call that is in no loop but that over the cases."""
    recording, vertex_of, turn = inquiry.recording, inquiry.found.vertex_of, case_turn(inquiry.program)
    loop = recording.sites[turn.loop] if turn else None
    for number in recording.sites_with(Op.BIND, Op.CALL):
        site, events = recording.sites[number], recording.events_at(number)
        own = events[(events >= turn.events.start) & (events < turn.events.stop)] if turn else events
        if site.loops and not (turn and site.loops == (turn.loop,) and len(own)):
            continue
        # As the t of `for _ in range(t)`, or of `while t` with `t -= 1`.
        may_count = loop and site.scope == loop.scope and (not site.loops or site.accumulates)
        counters = re.findall(r"\w+", loop.text) if loop and may_count else []
        event = int(own[0] if len(own) else events[0])
        yield (
            event,
            {
                name: None if type(value) is bool or name in counters else vertex_of.get(value)
                for name, value in zip(site.names, recording.detail_of[event], strict=True)
            },
        )
