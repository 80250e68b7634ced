"""Debugging a person's Python program: recording it, and choosing its graph and its problem."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from tui_graph.algorithms.common.engine import Request
from tui_graph.base.job import Job
from tui_graph.base.text.printable import printable
from tui_graph.base.text.words import counted
from tui_graph.checking.judges.problems import PROBLEMS
from tui_graph.drawing.layouts.coordinates import coordinates
from tui_graph.files.loading import Loading
from tui_graph.graph.star import Order
from tui_graph.programs.tracing.request import DebugRequest
from tui_graph.ui.background_tasks import TaskSlot
from tui_graph.ui.commands import running
from tui_graph.ui.commands.background_run import start_keeping_unfinished
from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.commands.saving import confirm_unsaved
from tui_graph.ui.dialogs.choice import ChoiceDialog, list_dialog, named_row
from tui_graph.ui.state.document import Document
from tui_graph.ui.state.file_watcher import OnDisk
from tui_graph.ui.state.samples import problem_of_sample
from tui_graph.ui.state.scene import NO_RUN, NOTHING_CHOSEN
from tui_graph.ui.widgets import typed_paths
from tui_graph.ui.widgets.virtual_list import Row

if TYPE_CHECKING:
    from tui_graph.programs.tracing.debugging import DebuggedProgram
    from tui_graph.programs.tracing.evidence import Evidence

_NO_PROGRAM = "That needs a Python program. Press o and choose one."
_MOST_TYPED_PATHS = 8


def offer_to_debug(context: CommandContext, program: Path, read_as_graph: Callable[[], None]) -> None:
    """Nothing is run until a row is chosen."""
    from tui_graph.programs.tracing.program_files import likely_inputs, reads_input

    def row(words: str, about: str, **given: Any) -> Row:
        request = DebugRequest(program=program, problem=problem_of_sample(program), **given)
        return named_row(printable(words), about, partial(start_debugging, context, request))

    def choices(typed: str) -> list[Row]:
        if "(" in typed:
            return [row(f"Run it, and evaluate {typed}", "", call=typed)]
        paths = likely_inputs(program) * reads_input(program)
        if typed:
            named = (
                typed_paths.expanded(text)
                for text in typed_paths.completions(typed)
                if not typed_paths.as_folder(text)
            )
            paths = list(named)[:_MOST_TYPED_PATHS]
        rows = [row(f"Run it on {path.name}", "and step through it", input=path) for path in paths]
        if not typed:
            rows.append(row("Run it with no input", "and step through it"))
            rows.append(named_row("Read a graph from its text", "without running it", read_as_graph))
        return rows

    prompt = "choose one, or type an input file, or a call such as solve(3)"
    context.show_dialog(ChoiceDialog(f"Debug {program.name}?", prompt, choices, lambda act: act()))


def start_debugging(
    context: CommandContext,
    request: DebugRequest,
    failed: Callable[[Exception], None] | None = None,
    said: str = "",
) -> None:
    session, earlier = context.session, context.session.scene.document.program
    watched = _watched(request, earlier)
    before: list[OnDisk] = []  # taken first, so that a change during the run is noticed

    def record(job: Job) -> Evidence:
        from tui_graph.programs.tracing.debugging import gather_evidence

        before.append(OnDisk.of(watched, Loading(), job))
        return gather_evidence(request, job)

    def finish(evidence: Evidence, job: Job) -> Document:
        document = _document(evidence, request, job)
        on_disk = before[0] if document.watched == watched else OnDisk.of(document.watched, Loading(), job)
        return replace(document, on_disk=on_disk)

    def start() -> None:
        start_keeping_unfinished(
            session.tasks,
            request.program.name,
            record,
            lambda evidence: evidence.recording.ending.stopped == "asked",
            finish,
            partial(_show, context, said),
            failed or session.fail,
        )

    confirm_unsaved(context, start)


def run_program_again(context: CommandContext, said: str = "") -> None:
    if debugged := context.session.scene.document.program:
        start_debugging(context, debugged.asked, said=said)
    else:
        context.session.say(_NO_PROGRAM)


def run(context: CommandContext) -> None:
    """A program is recorded afresh, where an algorithm is only run."""
    if context.session.scene.request.algorithm.is_recorded:
        run_program_again(context)
    else:
        running.run(context)


def ask_graph(context: CommandContext) -> None:
    debugged = context.session.scene.document.program
    if not debugged or not (found := debugged.program.found):
        context.session.say("No graph was found in this program." if debugged else _NO_PROGRAM)
        return
    chosen, cases = found.chosen, found.choice.cases
    named = [(f"{one.name}#{number}" if cases[1:] else one.name, one) for number, one in enumerate(cases, 1)]
    named += [(other.name, other) for other in found.choice.others]
    rows = []
    for name, one in sorted(named, key=lambda pair: pair[1] is chosen):
        about = f"{one.shape}, {counted(len(one.tails), 'arc')}{', shown now' * (one is chosen)}"
        rows.append(named_row(printable(name), printable(about), name))

    def use(name: str) -> None:
        _interpret_again(context, replace(debugged.asked, graph=name))

    context.show_dialog(list_dialog("Which variable is the graph?", rows, use))


def ask_problem(context: CommandContext) -> None:
    debugged = context.session.scene.document.program
    assert debugged
    likely = debugged.asked.problem or debugged.guess
    rows = [
        named_row(problem.name, problem.question + " (likely)" * (problem is debugged.guess), problem)
        for problem in sorted(PROBLEMS.values(), key=lambda problem: problem is not likely)
    ]
    context.show_dialog(
        list_dialog(
            f"Check {debugged.algorithm.name}: which problem does it solve?",
            rows,
            lambda problem: _interpret_again(context, replace(debugged.asked, problem=problem)),
        )
    )


def _interpret_again(context: CommandContext, request: DebugRequest) -> None:
    session, document = context.session, context.session.scene.document

    def work(job: Job) -> Document:
        assert document.program
        return replace(_document(document.program.program.evidence, request, job), on_disk=document.on_disk)

    confirm_unsaved(context, lambda: session.start_task(TaskSlot.GRAPH, work, partial(_show, context, "")))


def _document(evidence: Evidence, request: DebugRequest, job: Job) -> Document:
    from tui_graph.programs.tracing.debugging import interpret

    debugged = interpret(evidence, request, job)
    graph = debugged.program.graph
    assert debugged.algorithm  # made here, off the interface's thread
    return Document(
        graph=graph, as_read=graph, source=graph, program=debugged, watched_files=_watched(request, debugged)
    )


def _watched(request: DebugRequest, debugged: DebuggedProgram | None) -> tuple[Path, ...]:
    is_same = debugged is not None and debugged.request.program == request.program
    neighbours = debugged.program.recording.paths[1:] if debugged and is_same else []
    return request.program, *neighbours, *([request.input] if isinstance(request.input, Path) else [])


def _show(context: CommandContext, said: str, document: Document) -> None:
    session, scene, debugged = context.session, context.session.scene, document.program
    assert debugged
    earlier = scene.program
    is_again = earlier is not None and earlier.request.program == debugged.request.program
    keeps_place = is_again and said and not (debugged.is_at_fault or (earlier and earlier.is_at_fault))
    is_grid = bool(document.graph.vertex_columns)
    if not is_again:
        session.refused_file, session.resume_position = None, None
        session.change(**NO_RUN | NOTHING_CHOSEN)
    running.start_run(
        context,
        Request(debugged.algorithm, seed=scene.request.seed),
        document=document,
        position=scene.position if keeps_place else debugged.opening_step,
        settings=replace(scene.settings, order=Order.INPUT),  # as the program meets them
        picture_options=replace(scene.picture_options, layout=coordinates if is_grid else None, tables=None),
        message=" ".join(filter(None, [said, _remark(debugged)])),
    )


def _remark(debugged: DebuggedProgram) -> str:
    """What is not in the banner of a fault."""
    if debugged.is_at_fault:
        return ""
    if verdict := debugged.verdict:
        return f"{verdict.headline} {verdict.why}"
    offer = [f"It looks like {debugged.guess.name}: K checks its answer."] if debugged.guess else []
    return " ".join([*offer, *debugged.program.notes[:1]])
