"""The loop that takes a program through the cases of its input, and the turn that works on this one."""

from typing import NamedTuple

from tui_graph.programs.tracing.child.protocol import Op
from tui_graph.programs.tracing.recording import Recording
from tui_graph.programs.tracing.traced_program import TracedProgram


class CaseTurn(NamedTuple):
    loop: int  # its site
    number: int  # from 0
    turn_count: int
    events: range


def case_turn(program: TracedProgram) -> CaseTurn | None:
    """Of the outermost loop in which the graph is made."""
    recording, found = program.recording, program.found
    if not found or not found.chosen.whole or (loop := outermost_loop(recording, found.chosen.made)) is None:
        return None
    turns = recording.events_at(loop)
    number = int(turns.searchsorted(found.chosen.made, "right")) - 1
    end = int(turns[number + 1]) if number + 1 < len(turns) else len(recording)
    return CaseTurn(loop, number, len(turns), range(int(turns[number]), end)) if number >= 0 else None


def outermost_loop(recording: Recording, event: int) -> int | None:
    """Of those under way at an event, in its own function or in the ones that called that."""
    inner, outermost = min(event, len(recording) - 1), None
    loops = recording.site(inner).loops
    while True:
        outermost = loops[0] if loops else outermost
        call = recording.call_of(recording.frame_of[inner])
        if call is None or (caller := recording.caller_event(call)) is None:
            return outermost
        inner, loops = caller, recording.site(caller).loops
        if loops and recording.op_of[inner] >= Op.STORE:  # the call rather follows a loop that this ended
            loops = loops[:-1]
