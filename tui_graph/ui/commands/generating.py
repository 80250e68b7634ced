"""Starting a new graph: an empty one, or a generated one."""

from __future__ import annotations

from typing import TYPE_CHECKING

from tui_graph.ui.commands import opening, text_editing
from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.dialogs.choice import list_dialog
from tui_graph.ui.widgets.virtual_list import Row

if TYPE_CHECKING:
    from tui_graph.editing.generators.generator import Generator
    from tui_graph.graph.graph import Graph


def ask_new_graph(context: CommandContext) -> None:
    from tui_graph.editing.generators.catalogue import GENERATORS
    from tui_graph.ui.dialogs.generator_form import GeneratorForm

    def made(graph: Graph) -> None:
        context.session.graphs_generated += 1
        opening.open_graph(context, graph)

    def chosen(kind: Generator | str) -> None:
        if isinstance(kind, str):
            text_editing.start_empty(context)
        else:
            wants_arcs = context.session.scene.request.algorithm.wants_arcs
            filled = {"seed": str(context.session.graphs_generated or ""), "directed": "yes" * wants_arcs}
            context.show_dialog(GeneratorForm(context.session, kind, made, filled))

    rows = [
        Row([(" Empty graph: ", ""), ("type or paste edges", "muted")], "empty"),
        *(Row([(f" {name:14}", ""), (kind.summary, "muted")], kind) for name, kind in GENERATORS.items()),
    ]
    context.show_dialog(list_dialog("New graph", rows, chosen))
