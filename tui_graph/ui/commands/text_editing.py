"""Typing or pasting a graph as text."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from tui_graph.base.errors import GraphError, UsageError
from tui_graph.base.job import Job
from tui_graph.drawing.layouts.coordinates import coordinates
from tui_graph.files.loading import Loading
from tui_graph.files.reading import with_vertex_attributes
from tui_graph.ui.background_tasks import TaskSlot
from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.commands.opening import ask_how_to_open, open_graph
from tui_graph.ui.commands.replacing_document import apply_edit
from tui_graph.ui.state.document import NO_GRAPH
from tui_graph.ui.state.save_plan import graph_text_of
from tui_graph.ui.widgets import typed_paths

if TYPE_CHECKING:
    from tui_graph.editing.saving.graph_text import GraphText
    from tui_graph.ui.panes.editor import EditorPane

MOST_TYPED = 20_000  # vertices and edges; the text is read again at each pause


def open_editor(context: CommandContext, instead: str | None = None, loading: Loading | None = None) -> None:
    """On the graph's text, or on another `instead`, which `loading` says how to read."""
    document = context.session.scene.document
    if document.as_read.vertex_count + document.as_read.edge_count > MOST_TYPED:
        context.session.say(
            f"The limit for editing as text is {MOST_TYPED:,} vertices and edges. J, D and W edit any graph."
        )
        return

    def ready(graph_text: GraphText) -> None:
        def typed(text: str) -> None:
            nonlocal graph_text
            graph_text = graph_text.typed(text)
            _read_typed_text(context, graph_text, loading.directed if loading else None)

        if loading:
            graph_text = replace(graph_text, options=loading.reading)
        _editor(context).load(instead or graph_text.text, document.as_read, typed)
        context.focus_pane("editor")
        if instead:
            typed(instead)

    context.session.start_task(TaskSlot.SAVING, lambda job: graph_text_of(document, job), ready)


def start_empty(context: CommandContext, text: str | None = None) -> None:
    blank = replace(NO_GRAPH, origin=replace(NO_GRAPH.origin, name="untitled"))
    open_graph(context, blank, then=lambda: open_editor(context, text))


def pasted(context: CommandContext, text: str) -> None:
    """Outside any input: a file that was dragged onto the terminal, or a graph's text."""
    if typed_paths.exists(path := text.strip().strip("'\"")) and path:
        open_graph(context, typed_paths.expanded(path))
    elif text.strip():
        start_empty(context, "\n".join([*text.splitlines(), ""]))


def ask_how_to_read(context: CommandContext) -> None:
    """Text that was typed or pasted takes the options that a file does."""
    from tui_graph.ui.dialogs.open_with_form import OpenWithForm

    document = context.session.scene.document
    is_of_a_file = isinstance(document.source, Path | bytes) or context.focused_pane.kind == "files"
    if is_of_a_file or context.session.refused_file or not document.text:
        ask_how_to_open(context)
        return

    def ready(graph_text: GraphText) -> None:
        accepted = partial(open_editor, context, graph_text.text)
        loading = Loading(graph_text.options)
        context.show_dialog(
            OpenWithForm(context.session, graph_text.text.encode(), loading, accepted, "the text")
        )

    def text_now(job: Job) -> GraphText:
        return document.text if document.text and document.mistake else graph_text_of(document, job)

    context.session.start_task(TaskSlot.SAVING, text_now, ready)


def _read_typed_text(context: CommandContext, graph_text: GraphText, directed: bool | None) -> None:
    """While the text has a mistake, the graph stays as it last was."""
    document, job = context.session.scene.document.with_text(Job()), Job()
    try:
        graph = with_vertex_attributes(graph_text.read(job), document.source, document.loading.reading, job)
        graph = replace(graph, origin=replace(graph.origin, name=document.name))
        directed = document.loading.directed if document.merges_pairs else directed
        loading = replace(document.loading, directed=directed, subgraph=None)
        state = replace(document, as_read=graph, loading=loading, text=graph_text, mistake="")
    except (GraphError, UsageError) as error:
        mistake = str(error).removeprefix(graph_text.name).lstrip(",: ").partition("\n")[0]
        state = replace(document, text=graph_text, mistake=mistake)
    new = document.edited(state, "Typed.", merging=True)
    _editor(context).graph = new.as_read
    if new.as_read.origin.format == "maze" != document.as_read.origin.format:
        context.session.change(
            picture_options=replace(context.session.scene.picture_options, layout=coordinates)
        )
    if state.mistake:
        context.session.change(document=new)
    else:
        apply_edit(context, new)


def _editor(context: CommandContext) -> EditorPane:
    from tui_graph.ui.panes.editor import EditorPane

    return context.pane(EditorPane)
