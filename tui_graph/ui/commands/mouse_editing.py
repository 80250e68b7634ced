"""Moving, adding and joining vertices with the mouse."""

from dataclasses import replace
from itertools import chain, count
from string import ascii_lowercase, ascii_uppercase

import numpy as np

from tui_graph.base.errors import GraphError
from tui_graph.base.text.words import listed
from tui_graph.drawing.layouts.by_hand import ByHand
from tui_graph.editing.dragged_positions import remember_positions
from tui_graph.editing.edits import edge_numbers, typed_numbers, with_row
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels
from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.commands.editing import can_edit, start_edit
from tui_graph.ui.commands.running import run_with_selected, warn_if_added
from tui_graph.ui.dialogs.prompt import PromptDialog


def run_from_selected(context: CommandContext) -> None:
    run_with_selected(context, "source")


def arrange(context: CommandContext, layout: ByHand) -> None:
    """Vertices that are not drawn now, such as those outside a subgraph, keep their places too."""
    scene = context.session.scene
    if isinstance(before := scene.picture_options.layout, ByHand):
        layout = ByHand({**before.points, **layout.points})
    if not scene.document.sample:
        remember_positions(scene.document.source, layout)
    context.session.change(picture_options=replace(scene.picture_options, layout=layout))


def add_vertex(context: CommandContext, layout: ByHand, point: complex) -> None:
    if can_edit(context):
        label = _next_label(context.session.scene.document.whole.labels)
        arrange(context, layout.moved(label, point))
        row = Graph(Labels.from_text([label])[0], np.empty((0, 2), np.int32))
        change = f"Added the vertex {label}. Drop it on another to join them."
        start_edit(context, lambda whole, job: with_row(whole, row, job), change, (label,))


def _next_label(labels: Labels) -> str:
    """In the manner of those that there are."""
    if len(labels) and labels.are_integers:
        return str(int(labels[len(labels) - 1]) + 1)
    letters = ascii_uppercase if len(labels) and labels[0].isupper() else ascii_lowercase
    return next(label for label in chain(letters, (f"v{n}" for n in count(1))) if labels.find(label) is None)


def join(context: CommandContext, tail: int, head: int) -> None:
    """Where edges have numbers, the person is asked for them first."""
    scene = context.session.scene
    if not can_edit(context) or warn_if_added(context, [tail, head]):
        return
    whole, both_ways = scene.document.whole, scene.document.merges_pairs
    labels, ends = Labels.from_text([scene.graph.labels[tail], scene.graph.labels[head]])
    bare = Graph(labels, ends[None], whole.directed)
    name, columns = bare.arc_text(0), listed(list(edge_numbers(whole)))

    def row_of(text: str) -> Graph:
        numbers = typed_numbers(text, whole)
        return replace(bare, written_weights=numbers.pop("weight", None), edge_columns=numbers)

    def describe(text: str) -> str:
        if not text.strip():
            raise GraphError(f"Type its {columns}.")
        return f"Add the edge {name} ({row_of(text).weight_text(0)})."

    def add(text: str) -> None:
        row, change = row_of(text), f"Added the edge {name}."
        start_edit(context, lambda graph, job: with_row(graph, row, job, both_ways=both_ways), change)

    if whole.weighted:
        context.show_dialog(PromptDialog(f"The {columns} of {name}", "a number", describe, add))
    else:
        add("")
