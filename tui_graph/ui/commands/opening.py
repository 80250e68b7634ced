"""Opening a file, opening it with other settings, and reading it again when it changes."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from tui_graph.algorithms.common.engine import Request
from tui_graph.base.deferred import stand_ins
from tui_graph.base.errors import CancelledError, GraphError
from tui_graph.base.job import Job
from tui_graph.drawing.layouts.coordinates import coordinates
from tui_graph.drawing.picture import MOST_DRAWN
from tui_graph.editing.dragged_positions import dragged_positions
from tui_graph.files.loading import Loading
from tui_graph.graph.graph import Graph
from tui_graph.ui.background_tasks import TaskSlot
from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.panes.algorithms import precompile
from tui_graph.ui.panes.files import FilesPane
from tui_graph.ui.state.document import NO_GRAPH, Document
from tui_graph.ui.state.file_watcher import OnDisk, stamp_of
from tui_graph.ui.state.samples import sample_at, sample_for
from tui_graph.ui.state.scene import NO_RUN, NOTHING_CHOSEN, Scene
from tui_graph.ui.state.session import error_message

if TYPE_CHECKING:
    from tui_graph.ui.commands import debugging, replacing_document, running, saving
else:
    globals().update(stand_ins("tui_graph.ui.commands", "debugging replacing_document running saving"))

_MOST_MAPPED_UNASKED = 3_000_000  # vertices and edges; a larger map would hold up the first run


def _first_view(document: Document) -> str:
    graph = document.graph
    if graph.vertex_count <= MOST_DRAWN:
        return "drawing"
    is_quick = graph.vertex_count + graph.edge_count <= _MOST_MAPPED_UNASKED
    return "map" if document.suits_map and is_quick else "adjacency"


def _read(source: object, loading: Loading, job: Job) -> Document:
    on_disk = OnDisk.of(source, loading, job)  # first, so that a change during the reading is noticed
    as_read = loading.read(source, job).with_file_edge_numbers()
    sample = sample_at(source) if isinstance(source, Path) else None
    graph = loading.shape(as_read)
    return Document(
        graph=graph, as_read=as_read, loading=loading, sample=sample, source=source, on_disk=on_disk
    )


def open_graph(
    context: CommandContext,
    source: object,
    loading: Loading | None = None,
    request: Request | None = None,
    failed: Callable[[Exception], None] | None = None,
    then: Callable[[], None] = lambda: None,
) -> None:
    """Read a graph, and run a request on it if there is one. Until it is read, the old graph stays."""
    chosen = loading or Loading()
    if isinstance(source, Path) and source.suffix == ".py" and not (request or chosen.reading.format):
        from tui_graph.programs.tracing.program_files import is_program

        if is_program(source):
            debugging.offer_to_debug(
                context, source, partial(_open, context, source, chosen, None, None, then)
            )
            return
    _open(context, source, chosen, request, failed, then)


def _open(
    context: CommandContext,
    source: object,
    chosen: Loading,
    request: Request | None,
    failed: Callable[[Exception], None] | None,
    then: Callable[[], None],
) -> None:
    session = context.session

    def opened(document: Document) -> None:
        scene, sample = session.scene, document.sample
        last = Scene().request if scene.request.algorithm.is_recorded else scene.request
        suggested = next(sample.requests) if sample else replace(last, given={})
        # A sample knows its own source and sink.
        own = sample.request_for(request.algorithm.name) if sample and request and not request.given else None
        asked_for = scene.picture_options.layout if scene.document.graph is NO_GRAPH else None
        is_drawn = sample or isinstance(source, Graph) or document.graph.origin.format == "maze"
        placed = is_drawn and {"x", "y"} <= set(document.graph.vertex_columns)
        layout = asked_for or dragged_positions(source) or (coordinates if placed else None)
        session.refused_file, session.resume_position = None, None
        session.change(
            **NO_RUN | NOTHING_CHOSEN,
            document=document,
            request=replace(own or request or suggested, seed=scene.request.seed),
            view=_first_view(document) if scene.view in ("drawing", "map") else scene.view,
            picture_options=replace(scene.picture_options, layout=layout),
        )
        context.focus_pane("view")
        if isinstance(source, Path) and not sample and source.is_file():
            session.preferences.remember_file(source)
        context.pane(FilesPane).picker.type("", str(source.resolve()) if isinstance(source, Path) else None)
        if request:
            running.start_run(context, running.next_request(context))
        else:
            precompile(session, suggested.algorithm)
        then()

    def refused(error: Exception) -> None:
        if isinstance(error, GraphError) and isinstance(source, Path) and stamp_of(source, chosen):
            session.refused_file = source, chosen
            error = GraphError(f"{error}\n\nEsc and then ctrl+o lets you choose how it is read.")
        session.fail(error)

    start = partial(
        session.tasks.start, TaskSlot.GRAPH, partial(_read, source, chosen), opened, failed or refused
    )
    if session.scene.document.history.unsaved or session.scene.document.came_from:
        saving.confirm_unsaved(context, start)
    else:  # as at the start, which need not import all that saving does
        start()


def open_sample(context: CommandContext) -> None:
    path, request = sample_for(running.algorithm_in_focus(context).name)
    open_graph(context, path, request=request)


def ask_how_to_open(context: CommandContext) -> None:
    """The file under the cursor in Files, else the one that has just been refused, else the open one."""
    from tui_graph.ui.dialogs.open_with_form import OpenWithForm

    document = context.session.scene.document
    source, loading = context.session.refused_file or (document.source, document.loading)
    if isinstance(focused := context.focused_pane, FilesPane) and (path := focused.file) and path != source:
        source, loading = path, Loading()
    if not isinstance(source, Path | bytes):
        context.session.say("This graph was not read from a file.")
        return

    def accepted(chosen: Loading) -> None:
        if source == document.source:
            read = partial(_read, source, chosen)
            saving.confirm_unsaved(
                context,
                lambda: context.session.start_task(
                    TaskSlot.GRAPH, read, partial(replacing_document.replace_document, context)
                ),
            )
        else:
            open_graph(context, source, chosen)

    context.show_dialog(OpenWithForm(context.session, source, loading, accepted))


def file_changed(context: CommandContext, differs: bool) -> None:
    context.focused_pane.catch_up()
    if differs:
        reload(context)
    else:  # it is again as it was read
        context.session.change(document=replace(context.session.scene.document, out_of_date=""))


def reload(context: CommandContext) -> None:
    """The run is made again and keeps its position. If the file cannot be read, the old graph stays."""
    session, document = context.session, context.session.scene.document
    name = document.name
    if document.history.unsaved:
        why = "It was not read again, as you have changes that are not saved."
        session.change(document=replace(document, out_of_date=why), message=f"{name} has changed. {why}")
        return

    if document.watched is document.watched_files:
        if session.scene.request.algorithm.is_recorded:
            debugging.run_program_again(context, "A file has changed, so it ran again.")
        else:
            session.say(f"{name} or its input has changed. P runs it again.")
        return

    def failed(error: Exception) -> None:
        why = "Reading it was cancelled." if isinstance(error, CancelledError) else error_message(error)
        message = f"{name} has changed but cannot be read, so the graph from before stays. ! says why."
        session.change(document=replace(document, out_of_date=why), message=message)

    def read(new: Document) -> None:
        replacing_document.replace_document(
            context, new, f"{name} has changed, and was read again.", session.scene.position
        )

    session.tasks.start(
        TaskSlot.GRAPH, lambda job: _read(document.source, document.loading, job), read, failed
    )
