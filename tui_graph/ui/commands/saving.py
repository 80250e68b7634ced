"""Saving and copying what is on screen."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from tui_graph.drawing.picture import Picture
from tui_graph.errors import GraphError
from tui_graph.export.content import Form
from tui_graph.export.drawing import drawing_lines, page_picture
from tui_graph.export.files import write_lines
from tui_graph.export.result import ResultContent
from tui_graph.export.rounds import RoundsContent
from tui_graph.export.trace import TraceContent
from tui_graph.job import Job
from tui_graph.storage.catalogue import VIEWS
from tui_graph.text.words import counted
from tui_graph.ui.commands import keeping
from tui_graph.ui.dialogs.dialog import Choosing, containing
from tui_graph.ui.dialogs.paths import choosing_a_path
from tui_graph.ui.scene import Scene
from tui_graph.ui.tasks import Lane
from tui_graph.ui.widgets.rows import Row
from tui_graph.writers.catalogue import ENDINGS, Conversion, convert

if TYPE_CHECKING:
    from tui_graph.ui.workbench import Workbench

_NOT_WRITTEN = (".png", ".jpg", ".jpeg", ".gif", ".pdf", ".docx", ".xlsx")
MOST_COPIED = 500_000  # characters; terminals drop a longer clipboard without a word


class _Offer(NamedTuple):
    title: str
    file_ending: str
    lines: Callable[[], Iterable[str]]
    warning: str = ""


def ask_save(bench: Workbench) -> None:
    _ask(bench, "Save", partial(_ask_path, bench))


def ask_save_graph(bench: Workbench) -> None:
    document = bench.session.scene.document
    graph, whole = document.graph, document.as_read.vertex_count
    partial_note = f"This is only G(Y): {graph.vertex_count:,} of the {whole:,} vertices. " * bool(
        document.loading.subgraph
    )

    def chosen(format: str) -> None:
        def converted(job: Job) -> Conversion:
            lines, warning, ending = convert(graph, format)
            comments = keeping.original_of(document, job).comments(job)
            warning += " It cannot hold the file's comments." * comments.lost_in(format)
            return Conversion(comments.among(lines, format), warning.strip(), ending)

        def ask_path(conversion: Conversion) -> None:
            lines, warning, ending = conversion
            offer = _Offer(f"The graph, as {format}", ending, lambda: lines, f"{partial_note}{warning}")
            _ask_path(bench, offer)

        if format:
            bench.session.attempt(Lane.SAVING, converted, ask_path)
        else:
            keeping.save(bench, elsewhere=True)

    rows = [Row([(f" {'as it is written':18}", ""), ("and go on with the new file", "muted")], "")]
    rows += [
        Row([(f" {name:18}", ""), (" ".join(endings), "muted")], name) for name, endings in ENDINGS.items()
    ]
    bench.app.push_screen(Choosing("Save the graph as", "type to filter", containing(rows), chosen))


def ask_copy(bench: Workbench) -> None:
    def copied(text: str) -> None:
        bench.app.copy_to_clipboard(text)
        lines = counted(text.count("\n"), "line")
        bench.session.say(
            f"Sent {lines} to the terminal's clipboard. If it does not allow that, e saves a file."
        )

    _ask(bench, "Copy", lambda offer: bench.session.attempt(Lane.SAVING, partial(_gathered, offer), copied))


def _ask(bench: Workbench, title: str, then: Callable[[_Offer], None]) -> None:
    rows = [Row([(f" {offer.title}", "")], offer) for offer in _offers(bench)]
    bench.app.push_screen(Choosing(title, "type to filter, as in: rounds markdown", containing(rows), then))


def _offers(bench: Workbench) -> Iterator[_Offer]:
    scene = bench.session.scene
    for kind in (TraceContent, ResultContent, RoundsContent) if scene.index else ():
        content = kind(bench.index.run)
        for form in content.forms:
            ending = f"-{content.run.algorithm.name}-{content.name}{form.ending}"
            yield _Offer(f"{content.title}, as {form}", ending, partial(content.lines, form))
    for form in (Form.SVG, Form.TEXT):
        title = f"The drawing{' at this step' * bool(scene.stepping)}, as {form}"
        title += " (a picture; there is no PNG)" * (form is Form.SVG)
        yield _Offer(title, f"-drawing{form.ending}", partial(_drawing, bench.view.picture, scene, form))
    if scene.view in VIEWS:
        view = VIEWS[scene.view](scene.graph, scene.settings)
        yield _Offer(f"This view ({view.name}), as text", f"-{view.name}.txt", view.lines)


def _drawing(on_screen: Picture | None, scene: Scene, form: Form) -> list[str]:
    picture = on_screen or page_picture(scene.graph, scene.framing, scene.selection)
    return drawing_lines(scene.graph, picture, form, scene.stepping, scene.position)


def _ask_path(bench: Workbench, offer: _Offer) -> None:
    def save(path: Path) -> None:
        def saved(_: None) -> None:
            bench.session.say(f"Saved {path.absolute()}")

        def write(job: Job) -> None:
            if path.suffix.casefold() in _NOT_WRITTEN:
                ending = offer.file_ending.rpartition(".")[2]
                raise GraphError(f"A {path.suffix} file cannot be written. End the name in .{ending}.")
            job.begin(f"Preparing {path.name}")
            write_lines(path, offer.lines(), job)

        bench.session.attempt(Lane.SAVING, write, saved)

    stem = Path(Path(bench.session.scene.document.name).stem)
    bench.app.push_screen(choosing_a_path(offer.title, stem, offer.file_ending, offer.warning, save))


def _gathered(offer: _Offer, job: Job) -> str:
    job.begin("Copying")
    lines, length = [], 0
    for line in offer.lines():
        job.check()
        lines.append(f"{line}\n")
        if (length := length + len(line) + 1) > MOST_COPIED:
            raise GraphError(
                f"The limit for the clipboard is {MOST_COPIED:,} characters. Press e to save a file."
            )
    return "".join(lines)
