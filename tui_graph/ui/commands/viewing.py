"""Choosing a view, zooming and laying it out, and selecting and marking vertices."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from tui_graph.algorithms.layouts import LAYOUTS
from tui_graph.base.text.printable import printable, shorten
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.drawing.layouts.by_hand import ByHand
from tui_graph.drawing.layouts.plan import Layout
from tui_graph.drawing.picture import draw
from tui_graph.editing.dragged_positions import dragged_positions, forget_positions
from tui_graph.graph.labels import Labels
from tui_graph.graph.sets import adjacent_set
from tui_graph.storage.catalogue import VIEWS
from tui_graph.ui.background_tasks import TaskSlot
from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.commands.running import SELECT_A_VERTEX
from tui_graph.ui.dialogs.choice import ChoiceDialog, filtered_by_words, list_dialog, named_row
from tui_graph.ui.panes.view import ViewPane
from tui_graph.ui.state.scene import Marks
from tui_graph.ui.widgets.virtual_list import Row

_MOST_OFFERED = 50
_FORGET = "forget where you dragged them"


def show_tab(context: CommandContext, tab: str) -> None:
    context.pane(ViewPane).choose_tab(tab)
    context.focus_pane("view")


def ask_view(context: CommandContext) -> None:
    widest = max(len(view.title) for view in VIEWS.values())
    rows = [named_row(v.title.ljust(widest), v.summary, name) for name, v in VIEWS.items()]

    def choices(typed: str) -> list[Row]:
        named = [row for row in rows if typed and row.value.startswith(typed)]
        return [*named, *(row for row in filtered_by_words(rows)(typed) if row not in named)]

    def show(name: str) -> None:
        context.session.change(view=name)
        context.focus_pane("view")

    context.show_dialog(ChoiceDialog("Representations", "type to filter", choices, show, classes="wide"))


def vertex_dialog(
    title: str, labels: Labels, chosen: Callable[[str], None], first: str | None = None
) -> ChoiceDialog:
    """Any part of a name finds it. Until something is typed, `first` leads the list."""

    def choices(typed: str) -> list[Row]:
        exact = [name for name in [typed or first] if name is not None and labels.find(name) is not None]
        names = dict.fromkeys([*exact, *labels.matching(typed.strip(), _MOST_OFFERED)])
        return [Row([(f" {shorten(printable(name), 70)}", "")], name) for name in names]

    return ChoiceDialog(title, "any part of its name", choices, chosen)


def ask_vertex(context: CommandContext) -> None:
    labels = context.session.scene.graph.labels

    def select(name: str) -> None:
        why = " Press w to ask why it has its values." if context.session.scene.index_with_steps else ""
        context.session.change(
            selection=GraphLocation(labels.require(name)), message=f"Vertex {name} is selected.{why}"
        )

    context.show_dialog(vertex_dialog("Go to a vertex", labels, select))


def activate(context: CommandContext) -> None:
    context.focused_pane.activate()


def back(context: CommandContext) -> None:
    context.pane(ViewPane).current_view.back()


def zoom(context: CommandContext, way: int) -> None:
    context.pane(ViewPane).current_view.zoom(way)
    context.focus_pane("view")


def toggle_incoming(context: CommandContext) -> None:
    scene = context.session.scene
    if not scene.graph.directed:
        context.session.say("In an undirected graph, incoming and outgoing neighbours are the same.")
        return
    incoming = not scene.settings.incoming
    context.session.change(
        settings=replace(scene.settings, incoming=incoming),
        view=scene.view if scene.view in VIEWS else "adjacency",
        message=f"Lists and stars now hold the arcs that {'enter' if incoming else 'leave'} each vertex.",
    )


def toggle_mark(context: CommandContext) -> None:
    scene = context.session.scene
    if scene.vertex is None:
        context.session.say(SELECT_A_VERTEX)
        return
    members = scene.marks.members ^ {scene.vertex}
    context.session.change(marks=Marks(members, adjacent_set(scene.graph, np.array(list(members)))))


def ask_layout(context: CommandContext) -> None:
    source, present = context.session.scene.document.source, context.session.scene.picture_options.layout
    layouts: dict[str, Layout | None] = dict(LAYOUTS)
    if dragged := present if isinstance(present, ByHand) else dragged_positions(source):
        layouts |= {"as you dragged the vertices": dragged, _FORGET: None}

    def lay_out(name: str) -> None:
        scene = context.session.scene
        picture_options = replace(scene.picture_options, layout=layouts[name])
        if name == _FORGET:
            forget_positions(source)
        # A trial, so that a layout that does not suit is refused and the old one stays.
        context.session.start_task(
            TaskSlot.VIEW,
            lambda _: draw(scene.graph, picture_options, scene.selection),
            lambda _: context.session.change(view="drawing", picture_options=picture_options),
        )

    rows = [Row([(f" {name}", "")], name) for name in layouts]
    context.show_dialog(list_dialog("Layout of the drawing", rows, lay_out))


def toggle_ascii(context: CommandContext) -> None:
    scene = context.session.scene
    context.session.change(
        view="map" if scene.view == "map" else "drawing",
        picture_options=replace(scene.picture_options, ascii=not scene.picture_options.ascii),
    )
