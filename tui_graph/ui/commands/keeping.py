"""Saving the graph, and asking before unsaved changes are lost."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from tui_graph.export.files import write_lines
from tui_graph.graph.graph import Graph
from tui_graph.job import Job
from tui_graph.text.printable import printable
from tui_graph.ui.commands.running import NO_RUN
from tui_graph.ui.dialogs.paths import choosing_a_path
from tui_graph.ui.dialogs.question import Question
from tui_graph.ui.document import Document
from tui_graph.ui.scene import NOTHING_CHOSEN
from tui_graph.ui.tasks import Lane

if TYPE_CHECKING:
    from tui_graph.editing.manuscript import Manuscript
    from tui_graph.ui.workbench import Workbench


def original_of(document: Document, job: Job) -> Manuscript:
    from tui_graph.editing.manuscript import Manuscript

    return document.typed or Manuscript.of(document.source, document.loading.reading, job)


def manuscript_of(document: Document, graph: Graph, job: Job, *, moving: bool = False) -> Manuscript:
    """The document's text, made to hold a graph. One that is `moving` leaves its table of vertices behind."""
    original = original_of(document, job)
    if document.mistake:
        return original
    return original.holding(graph, job, attributes_elsewhere=not moving and bool(_table_of(document)))


def _table_of(document: Document) -> Path | None:
    from tui_graph.formats.vertex_table import table_beside

    source = document.source
    return document.loading.reading.vertices or (table_beside(source) if isinstance(source, Path) else None)


def save(bench: Workbench, then: Callable[[], None] = lambda: None, *, elsewhere: bool = False) -> None:
    """Straight into the file if nothing of it is lost, and otherwise where the person says."""
    session, document = bench.session, bench.session.scene.document
    source, stamp = document.source, bench.watcher.stamp_of(document.source, document.loading)
    own = source if isinstance(source, Path) and stamp and not document.sample and not elsewhere else None
    changed_outside = own and (document.out_of_date or stamp != bench.watcher.seen)

    def prepare(job: Job) -> tuple[Manuscript, Manuscript | None]:
        in_place = manuscript_of(document, document.whole, job) if own else None
        if in_place and not _table_of(document):
            return in_place, in_place
        return manuscript_of(document, document.whole, job, moving=True), in_place

    def ready(manuscripts: tuple[Manuscript, Manuscript | None]) -> None:
        moved, in_place = manuscripts
        warnings = [
            f"{document.name} has changed on disk since it was read." if changed_outside else "",
            f"The text cannot be read as it is: {document.mistake}" if document.mistake else "",
            in_place.warning if in_place else "",
        ]
        if own and in_place and not any(warnings) and in_place.name == own.name:
            _write(bench, own, in_place, then)
            return

        def chosen(path: Path) -> None:
            _write(bench, path, in_place if in_place and path == own else moved, then)

        stem = Path(document.name.removesuffix(".gz")).stem
        ending = Path(moved.name.removesuffix(".gz")).suffix or ".txt"
        folder = own.parent if own else Path()
        warning = " ".join(filter(None, warnings))
        bench.app.push_screen(choosing_a_path("Save the graph", folder / stem, ending, warning, chosen))

    session.attempt(Lane.SAVING, prepare, ready)


def _write(bench: Workbench, path: Path, manuscript: Manuscript, then: Callable[[], None]) -> None:
    session, document = bench.session, bench.session.scene.document
    table = _table_of(document) if path == document.source else None

    def written(_: None) -> None:
        now = session.scene.document
        if now.source is not document.source:
            return
        reading = replace(manuscript.options, vertices=table and document.loading.reading.vertices)
        loading = replace(now.loading, reading=reading)
        bench.watcher.seen = bench.watcher.stamp_of(path, loading)
        bench.preferences.remember_file(path)
        saved = replace(
            now, source=path, loading=loading, sample=None, out_of_date="",
            history=now.history.with_saved(document.history.current),
            typed=now.typed and replace(now.typed, name=path.name, warning=""),
        )  # fmt: skip
        aside = f" {table.name} is as it was: a vertex that it lists will be there again." if table else ""
        session.change(document=saved, message=f"Saved {path.absolute()}{'.' * bool(aside)}{aside}")
        then()

    session.attempt(Lane.SAVING, lambda job: write_lines(path, manuscript.lines(), job), written)


def unless_unsaved(bench: Workbench, then: Callable[[], None], *, behind_too: bool = True) -> None:
    """Go on if nothing would be lost, or once the person has saved it or let it go.

    `behind_too` takes in the graphs that an opened result came from.
    """
    document: Document | None = bench.session.scene.document
    while document and not document.history.unsaved:
        document = document.before if behind_too else None
    if not document:
        then()
        return
    unsaved = document

    def save_first() -> None:
        if unsaved is not bench.session.scene.document:
            bench.session.change(**NO_RUN | NOTHING_CHOSEN, document=unsaved)
        save(bench, lambda: unless_unsaved(bench, then, behind_too=behind_too))

    if not isinstance(bench.app.screen, Question):
        answers = {"Save them": save_first, "Discard them": then, "Go back": lambda: None}
        bench.app.push_screen(
            Question("Unsaved changes", f"{printable(unsaved.name)} has changes that are not saved.", answers)
        )
