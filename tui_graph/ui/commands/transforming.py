"""Making another graph from the open one."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from tui_graph.job import Job
from tui_graph.ui.commands import editing
from tui_graph.ui.commands.running import is_added
from tui_graph.ui.dialogs.dialog import Choosing, containing
from tui_graph.ui.tasks import Lane
from tui_graph.ui.widgets.rows import Row

if TYPE_CHECKING:
    from tui_graph.transforms.transform import Change, Transform
    from tui_graph.ui.workbench import Workbench


def ask_transform(bench: Workbench) -> None:
    from tui_graph.transforms.catalogue import TRANSFORMS

    if not editing.can_edit(bench):
        return
    widest = max(len(transform.name) for transform in TRANSFORMS)
    rows = [
        Row([(f" {t.name.replace('-', ' '):{widest}}  ", "bold"), (t.summary, "muted")], t)
        for t in TRANSFORMS
    ]
    bench.app.push_screen(
        Choosing("Transform the graph", "type to filter", containing(rows), partial(_chosen, bench))
    )


def _chosen(bench: Workbench, transform: Transform) -> None:
    from tui_graph.transforms.transform import Kind
    from tui_graph.ui.dialogs.transform import TransformForm

    scene, apply = bench.session.scene, partial(_apply, bench, transform)
    kind = transform.arguments[0].kind if transform.arguments else None
    if kind is Kind.RUN and not scene.index:
        bench.session.say("That takes the order of a run. Press r to run an algorithm first.")
    elif kind is Kind.VERTICES and scene.marks.members:
        if not is_added(bench, scene.marks.members):
            apply({})
    elif kind in (None, Kind.RUN):
        apply({})
    else:
        selected = "" if scene.vertex is None else scene.graph.labels[scene.vertex]
        bench.app.push_screen(TransformForm(transform, scene.document.graph.labels, selected, apply))


def _apply(bench: Workbench, transform: Transform, arguments: Mapping[str, str]) -> None:
    from tui_graph.transforms.transform import Given

    session, scene = bench.session, bench.session.scene
    document, run = scene.document, scene.index.run if scene.index else None
    marked = [scene.graph.labels[vertex] for vertex in scene.marks.members]
    source, loading = document.source, document.loading
    if document.typed:
        source, loading = document.typed.text.encode(), replace(loading, reading=document.typed.options)

    def work(job: Job) -> Change:
        job.begin("Transforming the graph")
        given = Given(arguments, job, scene.settings, loading, source, run, marked)
        return transform.apply(document.graph, given)

    def done(change: Change) -> None:
        if change.graph is document.graph:
            session.say(f"{change.what} Nothing has changed.")
        else:
            editing.commit(bench, *change)

    session.attempt(Lane.GRAPH, work, done)
