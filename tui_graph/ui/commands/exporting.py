"""Exporting the trace, the result, the tables or the drawing, to a file or the clipboard."""

import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from tui_graph.algorithms.common.run import Run
from tui_graph.base.errors import GraphError
from tui_graph.base.job import Job, polled
from tui_graph.base.text.words import counted
from tui_graph.debugger.vertex_numbers import suited_to_run
from tui_graph.drawing.picture import Picture
from tui_graph.export.content import Content, ExportFormat
from tui_graph.export.drawing import FORMATS, drawing_lines, page_picture
from tui_graph.export.result import ResultContent
from tui_graph.export.rounds import RoundsContent
from tui_graph.export.trace import TraceContent
from tui_graph.export.worksheet import WorksheetContent
from tui_graph.files.output.atomic_write import is_same_file, write_lines
from tui_graph.storage.catalogue import VIEWS
from tui_graph.ui.background_tasks import TaskSlot
from tui_graph.ui.commands import saving
from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.commands.exporting_series import ask_series_path
from tui_graph.ui.dialogs.choice import ChoiceDialog, filtered_by_words
from tui_graph.ui.dialogs.save_path import save_path_dialog
from tui_graph.ui.panes.view import ViewPane
from tui_graph.ui.state.document import Document
from tui_graph.ui.state.save_plan import SavePlan, original_of, plan_write, table_of
from tui_graph.ui.state.scene import Scene
from tui_graph.ui.widgets.virtual_list import Row

_NOT_WRITTEN = (".png", ".jpg", ".jpeg", ".gif", ".pdf", ".docx", ".xlsx")
MOST_COPIED = 500_000  # characters; terminals drop a longer clipboard without a word


class Exportable(NamedTuple):
    title: str
    file_ending: str
    lines: Callable[[], Iterable[str]]
    warning: str = ""
    is_graph: bool = False
    other_endings: tuple[str, ...] = ()


_SERIES = Exportable("A drawing of each round, as numbered svg files", "", list)


def ask_export(context: CommandContext) -> None:
    def chosen(exportable: Exportable) -> None:
        if exportable is _SERIES:
            ask_series_path(context)
        else:
            ask_export_path(context, exportable)

    _ask_what(context, "Save", chosen, [_SERIES] * bool(context.session.scene.index_with_steps))


def ask_copy(context: CommandContext) -> None:
    def copied(text: str) -> None:
        context.terminal.copy_to_clipboard(text)
        lines = counted(text.count("\n"), "line")
        context.session.say(
            f"Sent {lines} to the terminal's clipboard. If it does not allow that, e saves a file."
        )

    _ask_what(
        context,
        "Copy",
        lambda exportable: context.session.start_task(
            TaskSlot.SAVING, partial(_clipboard_text, exportable), copied
        ),
    )


def _ask_what(
    context: CommandContext, title: str, then: Callable[[Exportable], None], more: Iterable[Exportable] = ()
) -> None:
    rows = [Row([(f" {exportable.title}", "")], exportable) for exportable in (*_exportables(context), *more)]
    context.show_dialog(
        ChoiceDialog(title, "type to filter, as in: rounds markdown", filtered_by_words(rows), then)
    )


def _contents(run: Run) -> list[Content | WorksheetContent]:
    to_hand_in = [WorksheetContent(run)] if run.algorithm.worksheet else []
    return [TraceContent(run), ResultContent(run), RoundsContent(run), *to_hand_in]


def _exportables(context: CommandContext) -> Iterator[Exportable]:
    scene = context.session.scene
    for content in _contents(scene.index.opening.run) if scene.index else ():
        for form in content.formats:
            ending = f"-{content.run.algorithm.name}-{content.name}{form.ending}"
            yield Exportable(f"{content.title}, as {form}", ending, partial(content.lines, form))
    for form in FORMATS:
        title = f"The drawing{' at this step' * bool(scene.index_with_steps)}, as {form}"
        title += " (a picture; there is no PNG)" * (form is ExportFormat.SVG)
        yield Exportable(
            title, f"-drawing{form.ending}", partial(_drawing, context.pane(ViewPane).picture, scene, form)
        )
    if scene.index_with_steps:
        run = scene.index_with_steps.run
        title = "The replay, as html (a web page that plays this run)"
        yield Exportable(title, f"-{run.algorithm.name}.html", partial(_replay, scene, run))
    if scene.view in VIEWS:
        view = VIEWS[scene.view](scene.graph, scene.settings)
        yield Exportable(f"This view ({view.name}), as text", f"-{view.name}.txt", view.lines)


def _drawing(on_screen: Picture | None, scene: Scene, form: ExportFormat) -> list[str]:
    picture = on_screen or page_picture(
        scene.graph, suited_to_run(scene.picture_options, scene.index_with_steps), scene.selection
    )
    return drawing_lines(scene.graph, picture, form, scene.index_with_steps, scene.position)


def _replay(scene: Scene, run: Run) -> list[str]:
    from tui_graph.export.replay.page import replay_page

    details = None
    if scene.program:
        from tui_graph.programs.tracing.replaying import replay_details

        details = replay_details(scene.program)
    return [replay_page(run, scene.picture_options, details)]


def ask_export_path(context: CommandContext, exportable: Exportable) -> None:
    session, document = context.session, context.session.scene.document

    def chosen(path: Path) -> None:
        def write(work: Callable[[Job], None]) -> None:
            session.start_task(TaskSlot.SAVING, work, lambda _: session.say(f"Saved {path.absolute()}"))

        def ask(objections: list[str], work: Callable[[Job], None]) -> None:
            saving.confirm_overwrite(
                context, path, objections, partial(write, work), partial(ask_export_path, context, exportable)
            )

        def stream(job: Job) -> None:
            job.begin(f"Preparing {path.name}")
            write_lines(path, exportable.lines(), job)

        if path.suffix.casefold() in _NOT_WRITTEN:
            ending = exportable.file_ending.rpartition(".")[2]
            session.fail(GraphError(f"A {path.suffix} file cannot be written. End the name in .{ending}."))
        elif exportable.is_graph and os.path.isfile(path):  # noqa: PTH113 (it never raises)
            plan = partial(_plan_overwrite, document, exportable, path)
            session.start_task(TaskSlot.SAVING, plan, lambda plan: ask(plan.objections, plan.write))
        else:
            is_open = any(is_same_file(path, file) for file in (document.source, table_of(document)))
            ask([f"The graph was read from {path.name}, which loses all that it holds."] * is_open, stream)

    stem = Path(Path(document.name).stem)
    context.show_dialog(
        save_path_dialog(
            exportable.title,
            stem,
            exportable.file_ending,
            exportable.warning,
            chosen,
            exportable.other_endings,
        )
    )


def _plan_overwrite(document: Document, exportable: Exportable, path: Path, job: Job) -> SavePlan:
    from tui_graph.editing.saving.graph_text import GraphText

    job.begin(f"Preparing {path.name}")
    new = GraphText(path.name, "".join(f"{line}\n" for line in polled(exportable.lines(), job)))
    if is_same_file(path, document.source):
        new = replace(new, line_ends=original_of(document, job).line_ends)
    return plan_write(document, path, new, job)


def _clipboard_text(exportable: Exportable, job: Job) -> str:
    job.begin("Copying")
    lines, length = [], 0
    for line in exportable.lines():
        job.check()
        lines.append(f"{line}\n")
        if (length := length + len(line) + 1) > MOST_COPIED:
            raise GraphError(
                f"The limit for the clipboard is {MOST_COPIED:,} characters. Press e to save a file."
            )
    return "".join(lines)
