"""Setting breakpoints, and continuing to them."""

from collections.abc import Iterator

from tui_graph.debugger.conditions import AnyOf, Breakpoint, OnCell, OnCodeLine, OnKind, OnVertex
from tui_graph.debugger.query import edge_between, places_named
from tui_graph.ui.background_tasks import TaskSlot
from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.dialogs.choice import ChoiceDialog, filtered_by_words
from tui_graph.ui.panes.code import CodePane
from tui_graph.ui.panes.state import StatePane
from tui_graph.ui.state.far_steps import can_leave_window, go_to_match
from tui_graph.ui.widgets.virtual_list import Row

_MOST_BY_PART = 20


def ask_breakpoint(context: CommandContext) -> None:
    session, trace, existing = context.session, context.session.index.trace, context.session.scene.breakpoints

    def row(point: Breakpoint) -> Row:
        spans = [(" ● " if point in existing else " ○ ", "error"), (point.text(trace), "")]
        code = (
            f": {session.index.run.algorithm.code_lines[point.line - 1].strip()}"
            if isinstance(point, OnCodeLine)
            else ""
        )
        return Row([*spans, (code + "  (set: Enter removes it)" * (point in existing), "muted")], point)

    offered = filtered_by_words([row(point) for point in dict.fromkeys(_likely_breakpoints(context))])

    def choices(typed: str) -> list[Row]:
        named = [*places_named(typed.strip(), trace.graph), *_cells_named(typed.strip(), context)]
        labels, rows = trace.graph.labels, [*map(row, named)]
        rows += [found for found in offered(typed) if found.value not in named]
        by_part = (
            labels.matching(typed.strip(), _MOST_BY_PART) if typed.strip() and not labels.are_short else []
        )
        further = (row(OnVertex(labels.require(label))) for label in by_part)
        return rows + [found for found in further if all(found.value != other.value for other in rows)]

    def toggle(point: Breakpoint) -> None:
        if point in existing:
            kept = tuple(other for other in existing if other != point)
            session.change(breakpoints=kept, message=f"The breakpoint on {point.text(trace)} is removed.")
        else:
            message = f"Breakpoint on {point.text(trace)}. Press c to continue to it, or C to go backward."
            session.change(breakpoints=(*existing, point), message=message)

    context.show_dialog(
        ChoiceDialog("Break on", "a kind of step, a vertex, an edge v-w or a cell", choices, toggle)
    )


def _likely_breakpoints(context: CommandContext) -> Iterator[Breakpoint]:
    """What is under the cursor comes first."""
    scene, kinds = context.session.scene, context.session.index.trace.kinds
    if cell := context.pane(StatePane).cell:
        yield OnCell(cell[0].spec.name, cell[1])
    yield from (OnCodeLine(kind.code_line) for kind in kinds if kind.code_line == context.pane(CodePane).line)
    if scene.selection.arc is not None:
        yield edge_between(scene.graph, *scene.graph.arc_ends(scene.graph.stored(scene.selection.arc)))
    if scene.vertex is not None:
        yield OnVertex(scene.vertex)
    yield from (OnKind(kind.name) for kind in kinds)
    yield from scene.breakpoints
    yield from map(OnCodeLine, sorted(kind.code_line for kind in kinds))


def _cells_named(typed: str, context: CommandContext) -> Iterator[OnCell]:
    for table in context.session.index.tables:
        if typed.partition("[")[0] == table.spec.name and (index := table.find_cell(typed)) is not None:
            yield OnCell(table.spec.name, index)


def continue_to_breakpoint(context: CommandContext, *, backwards: bool = False) -> None:
    session, trace, scene = context.session, context.session.index.trace, context.session.scene

    def arrive(found: int | None) -> None:
        if found is not None:
            session.go_to(found)
            return
        none = (
            "No further step has a breakpoint" if scene.breakpoints else "There is no breakpoint (b sets one)"
        )
        message = f"{none}, so this is the {'first' if backwards else 'last'} step."
        if can_leave_window(session.scene, backwards=backwards):
            go_to_match(session, stops, backwards=backwards, otherwise=message)
        else:
            session.go_to(0 if backwards else len(trace), message=message)

    stops = AnyOf(scene.breakpoints)
    session.start_task(
        TaskSlot.SEARCH, lambda job: stops.find(trace, scene.position, job, backwards=backwards), arrive
    )
