"""Saving the graph, and asking before unsaved changes are lost."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from tui_graph.export.files import write_lines
from tui_graph.formats.reading import with_vertex_attributes
from tui_graph.formats.vertex_table import table_beside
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
    text = document.with_text(job).text
    assert text is not None
    return text


def manuscript_of(document: Document, job: Job, *, moving: bool = False) -> Manuscript:
    """The document's text, made to hold its graph. One that is `moving` leaves its table of vertices."""
    original = original_of(document, job)
    if document.mistake:
        return original
    return original.holding(
        document.whole, job, attributes_elsewhere=not moving and bool(_table_of(document))
    )


def _table_of(document: Document) -> Path | None:
    source = document.source
    return document.loading.reading.vertices or (table_beside(source) if isinstance(source, Path) else None)


def _objections(document: Document, manuscript: Manuscript, job: Job) -> Iterator[str]:
    """To writing a text over the document's own file."""
    from tui_graph.editing.manuscript import reads_alike

    if manuscript.warning and not document.chosen:
        yield manuscript.warning
    if document.transformed and not document.chosen:
        yield f"A transform has made this another graph than that of {document.name}."
    if document.mistake:
        yield f"The text cannot be read as it is: {document.mistake}"
    elif table := _table_of(document):
        read = with_vertex_attributes(manuscript.read(job), document.source, document.loading.reading, job)
        if not reads_alike(read, document.whole, job):
            yield f"{table.name} no longer fits the graph. A new file holds the attributes itself."


def save(bench: Workbench, then: Callable[[], None] = lambda: None, *, elsewhere: bool = False) -> None:
    """Straight into the file if nothing of it is lost, and otherwise where the person says."""
    session, document = bench.session, bench.session.scene.document
    source, stamp = document.source, bench.watcher.stamp_of(document.source, document.loading)
    own = source if isinstance(source, Path) and stamp and not document.sample and not elsewhere else None
    outside = [f"{document.name} has changed on disk since it was read."]
    outside *= bool(own and (document.out_of_date or stamp != bench.watcher.seen))

    def prepare(job: Job) -> tuple[Manuscript, list[str]]:
        manuscript = manuscript_of(document, job, moving=not own)
        return manuscript, [*outside, *(_objections(document, manuscript, job) if own else ())]

    def ready(prepared: tuple[Manuscript, list[str]]) -> None:
        manuscript, objections = prepared

        def chosen(path: Path) -> None:
            _write(
                bench,
                path,
                None if path != own and own and _table_of(document) else manuscript,
                then,
                asked=bool(objections) or not own,
            )

        if own and not objections:
            chosen(own)
            return
        stem = (own.parent if own else Path()) / Path(document.name.removesuffix(".gz")).stem
        ending = Path(manuscript.name.removesuffix(".gz")).suffix or ".txt"
        bench.app.push_screen(choosing_a_path("Save the graph", stem, ending, " ".join(objections), chosen))

    session.attempt(Lane.SAVING, prepare, ready)


def _write(
    bench: Workbench, path: Path, ready: Manuscript | None, then: Callable[[], None], *, asked: bool
) -> None:
    session, document = bench.session, bench.session.scene.document
    vertices = document.loading.reading.vertices if path == document.source else None

    def write(job: Job) -> tuple[Manuscript, Manuscript]:
        original, manuscript = original_of(document, job), ready or manuscript_of(document, job, moving=True)
        if not document.mistake:
            manuscript = manuscript.named(path.name, document.whole, job)
        write_lines(path, manuscript.lines(), job)
        return original, manuscript

    def written(texts: tuple[Manuscript, Manuscript]) -> None:
        now, (original, manuscript) = session.scene.document, texts
        if now.source is not document.source:
            return
        loading = replace(now.loading, reading=replace(manuscript.options, vertices=vertices))
        bench.watcher.seen = bench.watcher.stamp_of(path, loading)
        bench.preferences.remember_file(path)
        saved = replace(
            now, source=path, loading=loading, sample=None, out_of_date="", chosen=asked or now.chosen,
            text=now.text or original, history=now.history.with_saved(document.history.current),
        )  # fmt: skip
        session.change(document=saved, message=f"Saved {path.absolute()}")
        then()

    session.attempt(Lane.SAVING, write, written)


def unless_unsaved(bench: Workbench, then: Callable[[], None], *, behind_too: bool = True) -> None:
    """Go on if nothing would be lost, or once the person has saved it or let it go.

    `behind_too` takes in the graphs that an opened result came from.
    """
    document: Document | None = bench.session.scene.document
    while document and not document.history.unsaved:
        document = document.before.document if behind_too and document.before else None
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
