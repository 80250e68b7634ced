"""Searching, filtering and folding the trace."""

from collections.abc import Callable
from dataclasses import replace

from tui_graph.base.job import Job
from tui_graph.base.native import Array, as_buffer
from tui_graph.base.text.printable import printable
from tui_graph.debugger.query import Query
from tui_graph.trace.trace import Trace
from tui_graph.ui.background_tasks import TaskSlot
from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.dialogs.choice import ChoiceDialog, filtered_by_words
from tui_graph.ui.panes.trace import toggle_fold
from tui_graph.ui.state.far_steps import can_leave_window, go_to_match
from tui_graph.ui.widgets.styled_text import ROLES
from tui_graph.ui.widgets.virtual_list import Row


def ask_search(context: CommandContext) -> None:
    def search(query: Query | None) -> None:
        context.session.change(search=query)
        if query:
            search_again(context)

    _ask_query(context, "Search the trace", "stop highlighting", search)


def search_again(context: CommandContext, *, backwards: bool = False) -> None:
    session, trace, position = context.session, context.session.index.trace, context.session.scene.position
    if (query := session.scene.search) is None:
        session.say("Press / to say what to search for.")
        return

    # A step's text needs the tables, which only the recorded steps have.
    goes_on = can_leave_window(session.scene, backwards=backwards) and not query.other_words

    def find(job: Job) -> tuple[int | None, str]:
        if (found := query.find(trace, position, job, backwards=backwards)) is not None or goes_on:
            return found, ""
        wrapped = (
            f"No more matches that way, so the search went on from the {'end' if backwards else 'start'}"
        )
        wrapped += "." if trace.is_whole else " of the steps at hand."
        return query.find(trace, len(trace) if backwards else -1, job, backwards=backwards), wrapped

    def arrive(outcome: tuple[int | None, str]) -> None:
        if outcome[0] is None and goes_on:
            go_to_match(session, query, backwards=backwards, otherwise="No more steps match that way.")
        elif outcome[0] is None:
            session.say(f"{_no_match(query, trace)}.")
        else:
            session.go_to(outcome[0], message=outcome[1])

    session.start_task(TaskSlot.SEARCH, find, arrive)


def _no_match(query: Query, trace: Trace) -> str:
    return f"No step{'' if trace.is_whole else ' of those at hand'} matches “{query.text}”"


def ask_filter(context: CommandContext) -> None:
    session, trace = context.session, context.session.index.trace

    def keep(query: Query, kept: Array) -> None:
        if not len(kept):
            session.say(f"{_no_match(query, trace)}, so nothing is filtered.")
            return
        nearest = int(kept[min(len(kept) - 1, int(kept.searchsorted(session.scene.position)))])
        listed_steps = replace(session.scene.listed_steps, kept=as_buffer(kept), filter_text=query.text)
        session.go_to(
            nearest, listed_steps=listed_steps, message="Only matching steps are listed. Esc lists all again."
        )

    def apply(query: Query | None) -> None:
        if query:
            session.start_task(
                TaskSlot.SEARCH, lambda job: query.find_all(trace, job), lambda kept: keep(query, kept)
            )
        else:
            clear_filter(context)

    _ask_query(context, "Filter the trace", "list all steps", apply)


def clear_filter(context: CommandContext) -> None:
    scene = context.session.scene
    context.session.go_to(
        scene.position,
        listed_steps=replace(
            scene.listed_steps, kept=range(len(context.session.index.trace)), filter_text=""
        ),
    )


def _ask_query(
    context: CommandContext, title: str, nothing: str, then: Callable[[Query | None], None]
) -> None:
    trace, vertex = context.session.index.trace, context.session.scene.vertex
    kinds = {kind.name: ROLES[kind.role] for kind in trace.kinds}
    rows = [Row([(f" {sign} ", style), (name, "")], name) for name, (sign, style) in kinds.items()]
    if vertex is not None:
        rows.append(Row([(f"   vertex {trace.graph.labels.shown(vertex)}", "")], trace.graph.labels[vertex]))

    def choices(typed: str) -> list[Row]:
        if not typed.strip():
            return [*rows, Row([(f"   {nothing}", "muted")], "")]
        return [Row([(f"   “{printable(typed)}”", "bold")], typed), *filtered_by_words(rows)(typed)]

    def chosen(text: str) -> None:
        then(Query.parse(text, trace) if text else None)

    context.show_dialog(
        ChoiceDialog(title, "a kind, a vertex, an edge v-w, or several: tree 7", choices, chosen)
    )


def fold(context: CommandContext) -> None:
    toggle_fold(context.session)
