"""Saving the graph in its own format, CSV or any other, and asking before unsaved changes are lost."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from tui_graph.base.errors import GraphError
from tui_graph.base.job import Job
from tui_graph.base.text.printable import printable
from tui_graph.drawing.layouts.by_hand import ByHand
from tui_graph.editing.dragged_positions import remember_positions
from tui_graph.files.output.atomic_write import is_same_file
from tui_graph.ui.background_tasks import TaskSlot
from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.dialogs.question import QuestionDialog
from tui_graph.ui.dialogs.save_path import save_path_dialog
from tui_graph.ui.state.document import Document
from tui_graph.ui.state.file_watcher import OnDisk, stamp_of
from tui_graph.ui.state.save_plan import SavePlan, graph_text_of, original_of, plan_save
from tui_graph.ui.state.scene import NO_RUN, NOTHING_CHOSEN

if TYPE_CHECKING:
    from tui_graph.editing.saving.graph_text import GraphText


def save(
    context: CommandContext, then: Callable[[], None] = lambda: None, *, elsewhere: bool = False
) -> None:
    """Straight into the file if nothing of it is lost, and otherwise where the person says."""
    session, document = context.session, context.session.scene.document
    source = document.source
    has_file = stamp_of(source, document.loading) and not document.sample and not elsewhere
    own = source if isinstance(source, Path) and has_file else None

    def prepare(job: Job) -> tuple[str, SavePlan | None, list[str]]:
        graph_text = graph_text_of(document, job, moving=not own)
        try:
            plan = plan_save(document, own, job, graph_text) if own else None
        except GraphError as error:  # the file's format cannot hold the graph
            return graph_text.name, None, [str(error)]
        return graph_text.name, plan, plan.objections if plan else []

    def ready(prepared: tuple[str, SavePlan | None, list[str]]) -> None:
        name, plan, objections = prepared
        if plan and not objections:
            _write(context, document, plan, then)
            return

        def ask_path() -> None:
            stem = (own.parent if own else Path()) / Path(document.name.removesuffix(".gz")).stem
            ending = Path(name.removesuffix(".gz")).suffix or ".txt"
            warning = " ".join(["If you replace the file:", *objections]) * bool(objections)
            context.show_dialog(save_path_dialog("Save the graph", stem, ending, warning, chosen))

        def chosen(path: Path) -> None:
            def planned(plan: SavePlan) -> None:
                untold = [] if plan.objections == objections else plan.objections
                confirm_overwrite(
                    context, path, untold, lambda: _write(context, document, plan, then), ask_path
                )

            session.start_task(TaskSlot.SAVING, lambda job: plan_save(document, path, job), planned)

        ask_path()

    session.start_task(TaskSlot.SAVING, prepare, ready)


def confirm_overwrite(
    context: CommandContext,
    path: Path,
    objections: Sequence[str],
    write: Callable[[], None],
    back: Callable[[], None],
) -> None:
    """Write, if there is no objection or the person overrules it. Enter alone replaces nothing."""
    if objections:
        answers = {"Choose another name": back, "Replace it": write}
        context.show_dialog(QuestionDialog(f"Replace {path.name}?", printable(" ".join(objections)), answers))
    else:
        write()


def _write(context: CommandContext, document: Document, plan: SavePlan, then: Callable[[], None]) -> None:
    session, path = context.session, plan.path
    is_own = is_same_file(path, document.source)
    reading = replace(plan.graph_text.options, vertices=document.loading.reading.vertices if is_own else None)

    def write(job: Job) -> tuple[GraphText, OnDisk, list[str]]:
        from tui_graph.editing.saving.losses import left_out

        original = original_of(document, job)
        lacking = [] if is_own else left_out(original, job, plan.graph_text)
        plan.write(job)
        # The file is written by now, so it is too late to cancel.
        on_disk = OnDisk.of(path, replace(document.loading, reading=reading), Job())
        return original, on_disk._replace(transforms=document.transforms), lacking

    def written(outcome: tuple[GraphText, OnDisk, list[str]]) -> None:
        now, (original, on_disk, lacking) = session.scene.document, outcome
        if now.source is not document.source:
            return
        session.preferences.remember_file(path)
        if isinstance(layout := session.scene.picture_options.layout, ByHand):
            remember_positions(path, layout)
        saved = replace(
            now,
            source=path,
            loading=replace(now.loading, reading=reading),
            sample=None,
            out_of_date="",
            on_disk=on_disk,
            text=now.text or original,
            history=now.history.with_saved(document.history.current),
        )
        whole = ["It has the whole graph, and not only what is shown"] * (not now.loading.shows_all)
        session.change(document=saved, message=". ".join([f"Saved {path.absolute()}", *whole, *lacking]))
        then()

    session.start_task(TaskSlot.SAVING, write, written)


def confirm_unsaved(context: CommandContext, then: Callable[[], None], *, earlier_too: bool = True) -> None:
    """Go on if nothing would be lost, or once the person has saved it or let it go.

    `earlier_too` takes in the graphs that an opened result came from.
    """
    document: Document | None = context.session.scene.document
    while document and not document.history.unsaved:
        document = document.came_from.document if earlier_too and document.came_from else None
    if not document:
        then()
        return
    unsaved = document

    def save_first() -> None:
        if unsaved is not context.session.scene.document:
            context.session.change(**NO_RUN | NOTHING_CHOSEN, document=unsaved)
        save(context, lambda: confirm_unsaved(context, then, earlier_too=earlier_too))

    if not isinstance(context.open_dialog, QuestionDialog):
        answers = {"Save them": save_first, "Discard them": then, "Go back": lambda: None}
        context.show_dialog(
            QuestionDialog(
                "Unsaved changes", f"{printable(unsaved.name)} has changes that are not saved.", answers
            )
        )
