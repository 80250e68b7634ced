"""The local variables at a step, for the Code pane."""

from typing import NamedTuple

import numpy as np

from tui_graph.programs.tracing.child.protocol import ObjectForm, Op
from tui_graph.programs.tracing.traced_program import TracedProgram

_LOOK_AHEAD = 8  # events


class ShownVariable(NamedTuple):
    name: str
    text: str
    is_new: bool  # since the step before


def variables_at(program: TracedProgram, step: int) -> list[ShownVariable]:
    """The latest to be assigned come first. Other panes have the graph and the tables."""
    recording, variables, objects = program.recording, program.evidence.variables, program.evidence.objects
    if not len(recording):
        return []
    event = _end_of_statement(program, program.steps.events[step])
    site, before = (
        recording.site(event),
        _end_of_statement(program, program.steps.events[step - 1]) if step else -1,
    )
    own, wholes = (
        variables.own_names(site.scope),
        {c.whole for c in program.found.choice.candidates} if program.found else (),
    )
    found, start = [], program.steps.events[min(program.first_step, len(program.steps) - 1)]
    for name in dict.fromkeys(
        (*own, *program.evidence.source.mentioned_names(recording.file(site), site.line))
    ):
        bound, place = variables.bindings(name, np.array([event]))[0]
        value = recording.detail_of[bound][place] if bound >= 0 else None
        is_shown_elsewhere = value in program.tables.by_object or value in wholes
        is_unreadable = (
            objects.form(value) in (ObjectForm.OPAQUE, ObjectForm.INSTANCE)
            and program.writer.text(value)[:1] == "<"
        )
        is_left_over = 0 <= bound < start <= event and bool(
            recording.site(bound).loops
        )  # from reading the input
        if bound >= 0 and not is_left_over and name != "_" and not is_shown_elsewhere and not is_unreadable:
            shown = ShownVariable(name, program.writer.text(value, event), before < bound <= event)
            found.append(((name not in own, -bound, place), shown))
    return [shown for _, shown in sorted(found)]


def _end_of_statement(program: TracedProgram, event: int) -> int:
    """In `d, u = heappop(heap)`, the names get their values just after the pop."""
    recording = program.recording
    for later in range(event + 1, min(event + _LOOK_AHEAD, len(recording))):
        is_same_line = recording.site(later)[:2] == recording.site(event)[:2]
        if not is_same_line or recording.op_of[later] != Op.BIND:
            break
        event = later
    return event
