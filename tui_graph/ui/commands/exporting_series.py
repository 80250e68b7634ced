"""Saving a drawing of each round, for slides."""

import os
from functools import partial
from pathlib import Path

from tui_graph.base.errors import GraphError
from tui_graph.base.job import Job
from tui_graph.base.text.words import counted
from tui_graph.debugger.vertex_numbers import suited_to_run
from tui_graph.export.content import ExportFormat
from tui_graph.export.drawing import round_files, step_drawing
from tui_graph.files.output.atomic_write import write_lines
from tui_graph.ui.background_tasks import TaskSlot
from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.commands.saving import confirm_overwrite
from tui_graph.ui.dialogs.save_path import save_path_dialog
from tui_graph.ui.panes.view import ViewPane

_FORMAT = ExportFormat.SVG


def ask_series_path(context: CommandContext) -> None:
    session, name = context.session, context.session.scene.document.name

    def plan(path: Path, _job: Job) -> dict[Path, int]:
        if path.name in ("", ".."):
            raise GraphError(f"{path} is a folder. Add a name for the files, such as round{_FORMAT.ending}.")
        return round_files(session.index.opening.run, path.with_name(f"{path.stem}{_FORMAT.ending}"), _FORMAT)

    def confirm(files: dict[Path, int]) -> None:
        there = [path for path in files if os.path.lexists(path)]
        objections = [f"{counted(len(there), 'file')} of the series would be replaced."] * bool(there)
        write, back = partial(_write, context, files), partial(ask_series_path, context)
        confirm_overwrite(context, [*there, *files][0], objections, write, back)

    context.show_dialog(
        save_path_dialog(
            "A drawing of each round",
            Path(Path(name).stem),
            f"-round{_FORMAT.ending}",
            "Each file has its round's number added to this name.",
            lambda path: session.start_task(TaskSlot.SAVING, partial(plan, path), confirm),
            (),
        )
    )


def _write(context: CommandContext, files: dict[Path, int]) -> None:
    session, on_screen = context.session, context.pane(ViewPane).picture
    if not session.scene.index_with_steps:
        return
    index = session.index.opening
    options = suited_to_run(session.scene.picture_options, index)
    overlays = index.run.algorithm.overlays
    usual = overlays[0].graph(index.trace) if overlays else index.graph
    pictured = on_screen.drawn.graph if on_screen else usual

    def work(job: Job) -> None:
        for done, (path, step) in enumerate(files.items()):
            job.begin("Drawing the rounds", len(files), (done,))
            write_lines(path, step_drawing(index, pictured, options, _FORMAT, step), job)

    paths = list(files)
    said = f"Saved {counted(len(paths), 'drawing')}, from {paths[0].absolute()} to {paths[-1].name}."
    session.start_task(TaskSlot.SAVING, work, lambda _: session.say(said))
