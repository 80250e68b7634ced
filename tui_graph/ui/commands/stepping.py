"""Stepping through a run, and playing it."""

from functools import partial

from tui_graph.debugger.conditions import NoDeeperThan
from tui_graph.debugger.query import Query
from tui_graph.ui.background_tasks import TaskSlot
from tui_graph.ui.commands import running
from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.dialogs.choice import ChoiceDialog
from tui_graph.ui.state.far_steps import can_leave_window, go_to_match, go_to_step, steps_in_reach
from tui_graph.ui.state.scene import SPEEDS
from tui_graph.ui.widgets.virtual_list import Row


def forward(context: CommandContext) -> None:
    scene = context.session.scene
    if not scene.index:
        running.run(context)
    elif scene.row < scene.last_row:
        context.session.go_to_row(scene.row + 1)
    elif can_leave_window(scene):
        _leave_window(context, backwards=False)
    elif scene.quiz:
        context.focus_pane("quiz")
    else:
        context.session.change(playing=False, message="This is the last step. { goes back to the first.")


def back(context: CommandContext) -> None:
    scene = context.session.scene
    if not scene.row and can_leave_window(scene, backwards=True):
        _leave_window(context, backwards=True)
    else:
        context.session.go_to_row(scene.row - 1)


def _leave_window(context: CommandContext, *, backwards: bool) -> None:
    """By one step, or to the next that the filter keeps."""
    session, trace = context.session, context.session.index.trace
    query = Query.parse(session.scene.listed_steps.filter_text, trace)
    if query.named and not query.other_words:
        go_to_match(session, query, backwards=backwards)
    else:
        go_to_step(session, trace.first_step - 1 if backwards else trace.first_step + len(trace))


def first(context: CommandContext) -> None:
    if can_leave_window(context.session.scene, backwards=True):
        go_to_step(context.session, 0)
    else:
        context.session.go_to_row(0)


def last(context: CommandContext) -> None:
    if can_leave_window(context.session.scene):
        go_to_step(context.session, context.session.index.trace.steps_taken)
    else:
        context.session.go_to_row(context.session.scene.last_row)


def over(context: CommandContext) -> None:
    _go_on(context, context.session.index.nesting.end(context.session.scene.position), levels_up=0)


def out(context: CommandContext) -> None:
    _go_on(context, context.session.index.nesting.way_out(context.session.scene.position), levels_up=1)


def _go_on(context: CommandContext, position: int, *, levels_up: int) -> None:
    session, trace = context.session, context.session.index.trace
    if position == len(trace) and can_leave_window(session.scene):
        go_to_match(
            session, NoDeeperThan(trace.step(session.scene.position).depth - levels_up), backwards=False
        )
    else:
        session.go_to(position)


def back_over(context: CommandContext) -> None:
    session, scene = context.session, context.session.scene
    if (before := session.index.nesting.before(scene.position)) is None and can_leave_window(
        scene, backwards=True
    ):
        go_to_match(session, NoDeeperThan(session.index.trace.step(scene.position).depth), backwards=True)
    else:
        session.go_to(before or 0)


def up(context: CommandContext) -> None:
    session, scene = context.session, context.session.scene
    depth = session.index.trace.step(scene.position).depth
    if (caller := session.index.nesting.caller(scene.position)) is not None:
        session.go_to(caller)
    elif depth and can_leave_window(scene, backwards=True):
        go_to_match(session, NoDeeperThan(depth - 1), backwards=True)
    else:
        session.say("This step is at the top: nothing called it.")


def ask_step(context: CommandContext) -> None:
    trace, final = context.session.index.trace, steps_in_reach(context.session.scene).stop - 1

    def text(step: int) -> str:
        is_here = 0 <= step - trace.first_step < len(trace)
        return trace.text(step - trace.first_step) if is_here else "(outside the steps that are at hand)"

    def choices(typed: str) -> list[Row]:
        digits = typed.strip().replace(",", "").removesuffix("%")[:18]
        if not digits.isdecimal():
            steps = [] if typed.strip() else [0, final]
        else:
            steps = [min(final, int(digits) * final // 100 if "%" in typed else int(digits))]
        return [Row([(f" step {step:,}  ", "bold"), (text(step), "")], step) for step in steps]

    prompt = f"a number from 0 to {final:,}, or a share such as 50%"
    context.show_dialog(ChoiceDialog("Go to a step", prompt, choices, partial(go_to_step, context.session)))


def toggle_play(context: CommandContext) -> None:
    session, scene = context.session, context.session.scene
    if not scene.index and not session.tasks.busy(TaskSlot.GRAPH):
        running.start_run(context, running.next_request(context), playing=True)
    elif scene.index_with_steps:
        session.go_to_row(0 if scene.row == scene.last_row else scene.row, playing=not scene.playing)


def change_speed(context: CommandContext, way: int) -> None:
    at = SPEEDS.index(context.session.scene.speed) + way
    speed = SPEEDS[max(0, min(at, len(SPEEDS) - 1))]
    context.session.change(speed=speed, message=f"Steps a second: {speed:,}. Space plays and pauses.")
