"""Making another graph from the open one."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from tui_graph.base.job import Job
from tui_graph.ui.background_tasks import TaskSlot
from tui_graph.ui.commands import editing
from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.commands.replacing_document import apply_edit
from tui_graph.ui.commands.running import warn_if_added
from tui_graph.ui.dialogs.choice import list_dialog, named_row
from tui_graph.ui.state.document import Document

if TYPE_CHECKING:
    from tui_graph.editing.transforms.transform import Transform


def ask_transform(context: CommandContext) -> None:
    from tui_graph.editing.transforms.catalogue import TRANSFORMS

    if not editing.can_edit(context):
        return
    loading = context.session.scene.document.loading
    if loading.subgraph:
        context.session.say("A transform changes the whole graph. With nothing marked, M goes back to that.")
        return
    if loading.exclude:
        context.session.say("A transform changes the whole graph. * brings back what is left out.")
        return
    widest = max(len(transform.name) for transform in TRANSFORMS)
    rows = [named_row(t.name.replace("-", " ").ljust(widest), t.summary, t) for t in TRANSFORMS]
    context.show_dialog(list_dialog("Transform the graph", rows, partial(_chosen, context)))


def _chosen(context: CommandContext, transform: Transform) -> None:
    from tui_graph.editing.transforms.transform import ArgumentKind
    from tui_graph.ui.dialogs.transform_form import TransformForm

    scene, apply = context.session.scene, partial(_apply, context, transform)
    kind = transform.arguments[0].kind if transform.arguments else None
    if kind is ArgumentKind.RUN and not scene.index:
        context.session.say("That takes the order of a run. Press r to run an algorithm first.")
    elif kind is ArgumentKind.VERTICES and scene.marks.members:
        if not warn_if_added(context, scene.marks.members):
            apply({})
    elif kind in (None, ArgumentKind.RUN):
        apply({})
    else:
        selected = "" if scene.vertex is None else scene.graph.labels[scene.vertex]
        context.show_dialog(TransformForm(transform, scene.document.graph.labels, selected, apply))


def _apply(context: CommandContext, transform: Transform, arguments: Mapping[str, str]) -> None:
    from tui_graph.editing.transforms.transform import TransformInputs

    session, scene = context.session, context.session.scene
    document, run = scene.document, scene.index.run if scene.index else None
    marked = [scene.graph.labels[vertex] for vertex in scene.marks.members]
    source, loading = document.source, document.loading
    if document.text:
        source, loading = document.text.text.encode(), replace(loading, reading=document.text.options)

    def work(job: Job) -> tuple[Document | None, str]:
        job.begin("Transforming the graph")
        graph, what = transform.apply(
            document.graph, TransformInputs(arguments, job, scene.settings, loading, source, run, marked)
        )
        if graph is document.graph:
            return None, what
        return editing.edited(document, graph, what, job, transformed=True), what

    def done(outcome: tuple[Document | None, str]) -> None:
        new, what = outcome
        if new:
            lost = " Earlier changes to the graph are not in it." * bool(
                transform.rereads and document.history.at
            )
            apply_edit(context, new, f"{what}{lost} Z undoes it.")
        else:
            session.say(f"{what} Nothing has changed.")

    session.start_task(TaskSlot.GRAPH, work, done)
