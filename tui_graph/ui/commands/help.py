"""Help and the command palette, which list the actions that they are given."""

from collections.abc import Mapping, Sequence
from functools import partial

from tui_graph.ui.commands.action import Action, perform
from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.commands.running import algorithm_in_focus
from tui_graph.ui.dialogs.choice import list_dialog
from tui_graph.ui.dialogs.help import help_dialog
from tui_graph.ui.widgets.virtual_list import Row


def show_help(context: CommandContext, groups: Mapping[str, Sequence[Action]]) -> None:
    keys = {name: [(" ".join(a.key_labels), a.title) for a in actions] for name, actions in groups.items()}
    context.show_dialog(
        help_dialog(context.focused_pane, context.session.scene, algorithm_in_focus(context), keys)
    )


def show_palette(context: CommandContext, actions: Sequence[Action]) -> None:
    rows = [Row([(f" {a.title}  ", ""), (" ".join(a.key_labels), "bold primary")], a) for a in actions]
    context.show_dialog(list_dialog("Commands", rows, partial(perform, context)))
