"""A debugged program as printed lines, and as JSON."""

from collections.abc import Iterator
from typing import Any

from tui_graph.base.text.printable import printable, printable_lines
from tui_graph.base.text.words import counted
from tui_graph.programs.tracing.debugging import DebuggedProgram
from tui_graph.programs.tracing.ending import ending_place, ending_sentence
from tui_graph.programs.tracing.tables.table import FRINGES, TableKind
from tui_graph.programs.tracing.traced_program import TracedProgram
from tui_graph.trace.trace import DEEPEST_INDENT

_MOST_OUTPUT = 2**16  # characters, of a program that had to be stopped


def trace_lines(debugged: DebuggedProgram, *, everything: bool = False) -> Iterator[str]:
    """The setting up is one line unless everything is asked for, or the fault lies there."""
    program, marked = debugged.program, debugged.opening_step if debugged.is_at_fault else None
    folded = (
        range(0)
        if everything or (marked or 0) in range(1, program.first_step)
        else range(1, program.first_step)
    )
    for step, depth in enumerate(program.steps.depths):
        if step not in folded:
            indent = "  " * depth if depth <= DEEPEST_INDENT else f"{'  ' * DEEPEST_INDENT}[{depth}] "
            hidden = f" ({counted(len(folded), 'step')}, which --all lists)" * (step == 0 and bool(folded))
            yield f"{indent}{program.words.line(step)}{hidden}{'   <- here' * (step == marked)}"
    if closing := list(closing_lines(debugged)):
        yield from ("", *closing)


def closing_lines(debugged: DebuggedProgram) -> Iterator[str]:
    program, verdict = debugged.program, debugged.verdict
    if program.has_failed:
        yield program.words.ending
    elif (returned := program.recording.returned) is not None:
        yield f"The call returns {printable_lines(returned)}."
    if verdict:
        yield verdict.text
    if verdict and verdict.word == "wrong":
        yield f"See step {debugged.opening_step:,}: {program.words.line(debugged.opening_step)}"


def notes_on(debugged: DebuggedProgram) -> list[str]:
    guess = debugged.guess
    return debugged.program.notes + (
        [f"It looks like {guess.name}: --as {guess.name} judges it."] if guess else []
    )


def result_fields(debugged: DebuggedProgram) -> dict[str, Any]:
    program, verdict = debugged.program, debugged.verdict
    recording, graph, kinds = (
        program.recording,
        program.graph,
        {n: t.kind for n, t in program.tables.by_name.items()},
    )
    fields: dict[str, Any] = {
        "output": recording.run.output[: _MOST_OUTPUT if recording.ending.stopped else None],
        "errors": recording.run.errors,
        "error": _error(program),
        "returned": recording.ending.returned,
        "graph": _graph(program),
        "tables": _last_values(program, TableKind.TABLE, TableKind.SET) | _lists_used_as_sets(program),
        "containers": {name: kind.value for name, kind in kinds.items() if kind in FRINGES},
        "lists": _last_values(program, TableKind.LIST),
        "variables": _last_values(program, TableKind.VARIABLE),
        "steps": len(program.trace),
    }
    if not verdict:
        return fields | (
            {"verdict": "crashed" if recording.error else "slow"} if program.request.problem else {}
        )
    fields |= {"verdict": verdict.word, "table": verdict.table, "why": verdict.why}
    if verdict.word != "wrong":
        return fields
    step, events = debugged.opening_step, program.steps.events
    return fields | {
        "vertex": None if verdict.vertex is None else graph.labels[verdict.vertex],
        "found": verdict.found,
        "expected": verdict.expected,
        "step": step,
        "line": recording.site(events[step]).line,
    }


def _error(program: TracedProgram) -> dict[str, Any] | None:
    if not program.has_failed:
        return None
    recording = program.recording
    file, line = ending_place(recording) or (0, None)
    kind = recording.error.type if recording.error else "Killed" if recording.was_killed else "Stopped"
    message = recording.error.message if recording.error else ending_sentence(recording)
    return {"type": kind, "line": line, "file": recording.paths[file].name, "message": message}


def _graph(program: TracedProgram) -> dict[str, Any] | None:
    if not program.found:
        return None
    graph = program.graph
    columns = graph.labels.of(graph.tails), graph.labels.of(graph.heads), graph.weights.numbers()
    return {
        "variable": program.found.chosen.name,
        "directed": graph.directed,
        "vertices": list(graph.labels),
        "edges": list(map(list, zip(*columns, strict=True))),
    }


def _lists_used_as_sets(program: TracedProgram) -> dict[str, dict[str, bool]]:
    """As in `if v not in visited: visited.append(v)`."""
    vertex_of, sets = program.found.vertex_of if program.found else {}, {}
    for name, table in program.tables.by_name.items():
        if table.kind is TableKind.LIST and table.shown and name in program.evidence.source.searched_names:
            members = program.evidence.objects.last(table.shown)
            if all(member in vertex_of for member in members):
                sets[name] = {program.graph.labels[vertex_of[member]]: True for member in members}
    return sets


def _last_values(program: TracedProgram, *kinds: TableKind) -> dict[str, Any]:
    tracks, last = program.trace.tracks, len(program.trace) - 1
    named = (
        (name, tracks.get(printable(name)))
        for name, table in program.tables.by_name.items()
        if table.kind in kinds
    )
    return {name: track.plain(last) if track else {} for name, track in named}
