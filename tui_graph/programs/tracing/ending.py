"""How a program ended, in words: with an exception, by being stopped, or by itself."""

import numpy as np

from tui_graph.base.text.printable import clip, printable
from tui_graph.programs.processes.runner import RunLimits
from tui_graph.programs.stress.trial import failure_sentence
from tui_graph.programs.tracing.child.protocol import Op
from tui_graph.programs.tracing.recording import Recording

_LONGEST_MESSAGE = 200
_ADVICE = {
    "EOFError": "It reads more than its input has.",
    "RecursionError": "Either the recursion never ends, or it needs a higher sys.setrecursionlimit.",
    "ModuleNotFoundError": "Activate the environment that has it, or name its Python with --python.",
}
_NO_INPUT = "It reads standard input, so name a file for that after the program."


def has_failed(recording: Recording) -> bool:
    return bool(recording.error or recording.ending.stopped or recording.was_killed)


def ending_place(recording: Recording) -> tuple[int, int] | None:
    """The file and the line. For an endless loop it is the loop's, wherever in it the program was."""
    if recording.error:
        return recording.error.file, recording.error.line
    if (loop := _endless_loop(recording)) is not None:
        return recording.file(recording.sites[loop]), recording.sites[loop].line
    return recording.ending.place


def ending_line(recording: Recording) -> str:
    place = f"{recording.place(*where)}: " if (where := ending_place(recording)) else ""
    if error := recording.error:
        return f"{place}{_raised(error.type, error.message)}"
    return f"{place}stopped" if has_failed(recording) else "end"


def ending_sentence(recording: Recording, cause: str = "") -> str:
    place = recording.place(*where) if (where := ending_place(recording)) else "a place that is not known"
    orders, run = recording.orders, recording.run
    if error := recording.error:
        is_unfed = (
            not recording.input
            and error.type in ("EOFError", "ValueError", "IndexError")
            and _reads(recording)
        )
        advice = _NO_INPUT if is_unfed else cause or _ADVICE.get(error.type, "")
        return (
            f"It stopped at {place} with {_raised(error.type, error.message).rstrip('.')}. {advice}".strip()
        )
    if recording.was_killed:
        return failure_sentence(run, RunLimits(run.seconds), "The program")
    if not recording.ending.stopped:
        return f"The program ended{f' with the exit status {run.status}' * bool(run.status)}."
    was = f"It was at {place}" if _endless_loop(recording) is None else f"The loop at {place} had not ended"
    after = {
        "time": f"{orders.seconds:g} s",
        "output": f"printing {orders.most_output // 2**20} MB",
        "memory": f"using {orders.most_memory // 2**30} GB of memory",
    }.get(recording.ending.stopped)
    advice = " If it is only slow, raise --seconds." * (recording.ending.stopped == "time")
    return f"{was} after {after}, so it was stopped.{advice}" if after else f"You stopped it. {was}."


def _raised(kind: str, message: str) -> str:
    return clip(printable(f"{kind}: {message}" if message else kind), _LONGEST_MESSAGE)


def _reads(recording: Recording) -> bool:
    assert recording.error
    line = "".join(
        recording.files[recording.error.file].lines[recording.error.line - 1 : recording.error.line]
    )
    return recording.error.type == "EOFError" or any(
        word in line for word in ("input", "stdin", "read", "data")
    )


def _endless_loop(recording: Recording) -> int | None:
    """The outermost that turned all through the later half of the recording, and never ended there."""
    if not recording.ending.stopped or recording.error:
        return None
    half, turning = len(recording) // 2, []
    ends = recording.events_of(Op.LOOP_END, Op.RETURN)
    for site in recording.sites_with(Op.ITERATE):
        turns = recording.events_at(site)
        turns, line = turns[turns >= half], recording.sites[site].line
        if len(turns) > 2 and len(np.unique(recording.frames[turns])) == 1:
            ended = (
                recording.sites[s] for s in np.unique(recording.site_numbers[ends[ends >= half]]).tolist()
            )
            if not any(end.line == line and end.scope == recording.sites[site].scope for end in ended):
                turning.append((not recording.sites[site].text.startswith("while "), len(turns), site))
    return min(turning)[2] if turning else None
