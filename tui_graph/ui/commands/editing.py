"""Adding, removing and reweighting edges and vertices, with undo and redo."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from tui_graph.base.errors import GraphError
from tui_graph.base.job import Job
from tui_graph.base.text.printable import printable
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.base.text.words import counted, listed
from tui_graph.editing.edits import (
    edge_numbers,
    edges_behind,
    typed_numbers,
    typed_row,
    with_numbers,
    with_row,
    without_vertices,
)
from tui_graph.graph.direction import without_edges
from tui_graph.graph.graph import PYTHON_PACKAGE, Graph
from tui_graph.graph.star import edge_of
from tui_graph.ui.background_tasks import TaskSlot
from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.commands.replacing_document import apply_edit
from tui_graph.ui.commands.running import warn_if_added
from tui_graph.ui.dialogs.edge import edge_dialog
from tui_graph.ui.dialogs.prompt import PromptDialog
from tui_graph.ui.state.document import Document


def edited(
    document: Document,
    graph: Graph,
    change: str,
    job: Job,
    shown: tuple[str, ...] = (),
    *,
    transformed: bool = False,
) -> Document:
    """With another whole graph, as a change that can be undone. A subgraph in view gains the `shown`."""
    loading, document = document.loading, document.with_text(job)
    notes = tuple(note for note in graph.notes if note not in document.graph.notes)  # those were on the file
    directed = loading.directed if graph.directed and document.merges_pairs else None
    subgraph = loading.subgraph and (*loading.subgraph, *shown)
    state = replace(
        document,
        as_read=replace(graph, notes=notes),
        loading=replace(loading, directed=directed, subgraph=subgraph),
        transforms=(*document.transforms, *[change] * transformed),
    )
    return document.edited(state, change)


def start_edit(
    context: CommandContext,
    edit: Callable[[Graph, Job], Graph],
    change: str,
    shown: tuple[str, ...] = (),
    *,
    transformed: bool = False,
) -> None:
    document = context.session.scene.document

    def work(job: Job) -> Document:
        job.begin("Changing the graph")
        return edited(document, edit(document.whole, job), change, job, shown, transformed=transformed)

    context.session.start_task(
        TaskSlot.GRAPH, work, lambda new: apply_edit(context, new, f"{change} Z undoes it.")
    )


def can_edit(context: CommandContext, *, merged_too: bool = False) -> bool:
    """If not, the person is told why."""
    document = context.session.scene.document
    if document.mistake:
        context.session.say("The text that you typed has a mistake. Mend it with I, or undo it with Z.")
    elif document.loading.collapse and not merged_too:
        context.session.say("Vertices are merged by name, so they cannot be edited. * shows each again.")
    else:
        return True
    return False


def ask_addition(context: CommandContext) -> None:
    graph, both_ways = context.session.scene.document.whole, context.session.scene.document.merges_pairs

    def parse(text: str) -> tuple[Graph, str]:
        row = typed_row(text)
        new = [row.labels.shown(v) for v, label in enumerate(row.labels) if graph.labels.find(label) is None]
        if not row.edge_count and not new:
            raise GraphError("Now the other end, and a weight if it has one.")
        edges = [
            row.arc_text(2 * edge) + f" ({row.weight_text(edge)})" * (row.weighted or graph.weighted)
            for edge in range(row.edge_count)
        ]
        parts = [_named("edge", edges), _named("vertex", new)]
        return row, " and ".join(filter(None, parts))

    def add(text: str) -> None:
        row, what = parse(text)
        start_edit(
            context,
            lambda whole, job: with_row(whole, row, job, both_ways=both_ways),
            f"Added {what}.",
            tuple(row.labels),
        )

    if can_edit(context):
        prompt = "an edge as in a file, such as: a b 3. One name is a vertex"
        context.show_dialog(PromptDialog("Add", prompt, lambda text: f"Add {parse(text)[1]}.", add))


def _named(noun: str, names: list[str]) -> str:
    if len(names) > 3:
        return counted(len(names), noun)
    return f"the {counted(len(names), noun).partition(' ')[2]} {listed(names)}" if names else ""


def remove(context: CommandContext) -> None:
    """The marked vertices, or else the selected edge or vertex."""
    scene = context.session.scene
    vertex, arc = scene.selection
    if not can_edit(context):
        return
    if arc is not None and not scene.marks.members:
        if edges := _selected_edges(context):
            change = f"Removed the edge {scene.graph.arc_text(scene.graph.stored(arc))}."
            start_edit(context, lambda whole, _: without_edges(whole, edges), change)
        return
    chosen = sorted(scene.marks.members) or ([] if vertex is None else [vertex])
    if not chosen:
        context.session.say("Select a vertex or an edge first: with the arrows, a click, or v.")
    elif not warn_if_added(context, chosen):
        labels = [scene.graph.labels[v] for v in chosen]
        change = f"Removed {_named('vertex', list(map(printable, labels)))}."
        start_edit(
            context, lambda whole, _: without_vertices(whole, list(map(whole.labels.require, labels))), change
        )


def apply_cut(context: CommandContext) -> None:
    """Remove the arcs that the run says to cut. Between merged vertices, that is all that they stand for."""
    scene = context.session.scene
    if not (cut := scene.arcs_to_cut):
        context.session.say("There is no cut to apply. Press @ and ask what to cut.")
        return
    named, loading = set(map(tuple, cut.plain(scene.graph))), scene.document.loading

    def without_cut(whole: Graph, _job: Job) -> Graph:
        names = list(map(loading.name_shown, whole.labels))
        return without_edges(whole, np.array([(names[v], names[w]) in named for v, w in whole.ends.tolist()]))

    if can_edit(context, merged_too=True):
        is_code = scene.graph.origin.format == PYTHON_PACKAGE
        start_edit(
            context,
            without_cut,
            f"Cut {counted(len(cut.edges), 'arc')}{' here, and not in your code' * is_code}.",
            transformed=True,
        )


def _selected_edges(context: CommandContext) -> list[int]:
    """In the whole graph. If there are none, the person is told."""
    scene = context.session.scene
    assert scene.selection.arc is not None
    edges = edges_behind(scene.graph, edge_of(scene.selection.arc), scene.document.whole)
    if not edges:
        context.session.say("This edge was made for the run, and is no edge of your graph.")
    return edges


def ask_weight(context: CommandContext) -> None:
    """Of the selected edge. Without one, the person first picks it."""
    session, scene = context.session, context.session.scene

    def picked(location: GraphLocation) -> None:
        session.select(location)
        ask_weight(context)

    if not can_edit(context):
        return
    if scene.selection.arc is None:
        context.show_dialog(edge_dialog(scene, picked))
        return
    if not (edges := _selected_edges(context)):
        return
    graph, name = scene.document.whole, scene.graph.arc_text(scene.graph.stored(scene.selection.arc))
    old = {column: amounts.text_at(edges[0]) for column, amounts in edge_numbers(graph).items()}

    def describe(text: str) -> str:
        new = {column: amounts.text_at(0) for column, amounts in typed_numbers(text, graph).items()}
        changes = [
            f"{column} of {name} from {old[column]} to {new[column]}"
            for column in new
            if new[column] != old[column]
        ]
        if not changes:
            raise GraphError(f"Type the new {listed(list(old))}.")
        return listed([f"the {change}" for change in changes])

    def change_weight(text: str) -> None:
        numbers = typed_numbers(text, graph)
        start_edit(
            context, lambda whole, _: with_numbers(whole, edges, numbers), f"Changed {describe(text)}."
        )

    title, now = f"The {listed(list(old))} of {name}", " ".join(old.values())
    context.show_dialog(PromptDialog(title, now, lambda text: f"Change {describe(text)}.", change_weight))


def undo(context: CommandContext, way: int = -1) -> None:
    """Or redo, for a way of 1."""
    document = context.session.scene.document
    if not (history := document.history.moved(way)):
        context.session.say(f"There is nothing to {'undo' if way < 0 else 'redo'}.")
        return
    change = history.versions[history.at + (way < 0)].change
    message = f"Undone: {change} Y redoes it." if way < 0 else f"Redone: {change}"
    context.session.start_task(
        TaskSlot.GRAPH, lambda _: document.at(history), lambda new: apply_edit(context, new, message)
    )
