"""Asking why a vertex or a table's cell has its value."""

from functools import partial

from tui_graph.debugger.why import WhyLine, chain_to, values_of
from tui_graph.trace.domains import VERTEX
from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.dialogs.why import WhyDialog
from tui_graph.ui.panes.state import StatePane


def ask_why(context: CommandContext, vertex: int | None = None) -> None:
    session, index, position = context.session, context.session.index, context.session.scene.position
    values = partial(values_of, is_whole=index.trace.is_whole)
    if vertex is None and (cell := context.pane(StatePane).cell):
        table, at = cell
        title, answers = table.cell_name(at), [values(table, at, position)]
        answers += [chain_to(index, at, position)] if table.spec.over is VERTEX and index.parents else []
    elif (vertex := session.scene.vertex if vertex is None else vertex) is not None:
        title = f"vertex {index.graph.labels.shown(vertex)}"
        answers = [values(table, vertex, position) for table in index.tables if table.spec.over is VERTEX]
        answers += [chain_to(index, vertex, position)] if index.parents or not answers else []
    else:
        session.say("Select a vertex with v, or a cell in the State pane, and ask again.")
        return

    def chosen(reason: WhyLine) -> None:
        if reason.earlier_vertex is not None:
            ask_why(context, reason.earlier_vertex)
        else:
            session.go_to(max(0, reason.step or 0))

    context.show_dialog(WhyDialog(title, index.trace, position, answers, chosen))
