"""Starting and ending the comparison of two runs."""

from dataclasses import replace
from functools import partial

from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common.algorithm import Algorithm
from tui_graph.algorithms.common.engine import Request
from tui_graph.algorithms.other_names import other_names
from tui_graph.base.job import Job
from tui_graph.debugger.index import RunIndex
from tui_graph.graph.star import Order
from tui_graph.ui.commands.background_run import start_tracing
from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.commands.running import ask_request, next_request, request_like, start_run, with_method
from tui_graph.ui.dialogs.choice import list_dialog, named_row
from tui_graph.ui.state.algorithm_search import methods_of
from tui_graph.ui.state.compared_runs import ComparedRuns
from tui_graph.ui.state.scene import NOTHING_CHOSEN


def ask_second_run(context: CommandContext) -> None:
    scene = context.session.scene
    request, settings, own = next_request(context), scene.settings, scene.request.algorithm
    model = (scene.program and scene.program.built_in) or request  # a closed dialog must not keep the scene

    def choose(algorithm: Algorithm, method: str = "") -> None:
        like = with_method(request_like(model, algorithm), method)
        ask_request(context, like, partial(_compare, context, order=settings.order))

    rows = []
    if scene.comparison:
        rows.append(named_row("End the comparison", "", partial(end_comparison, context)))
        rows.append(
            named_row("Swap sides", "breakpoints, search and why are for the left", partial(_swap, context))
        )
    for order in (order for order in Order if order is not settings.order and not own.is_recorded):
        about = f"{own.name} with neighbours in that order"
        rows.append(named_row(f"{order.value} order", about, partial(_compare, context, request, order)))
    alike = model.algorithm
    first = alike if own.is_recorded else None
    for algorithm in sorted(
        ALGORITHMS.values(), key=lambda one: (one is not first, one.family != alike.family)
    ):
        if algorithm.name != own.name or own.parameters:
            about = "with other parameters" if algorithm.name == own.name else algorithm.title
            about += "".join(f", {other}" for other in other_names(algorithm.name))
            rows.append(named_row(algorithm.name, about, partial(choose, algorithm)))
        for offer in methods_of(algorithm):
            about = ", ".join([f"a method of {algorithm.name}", *offer.method_names[1:]])
            rows.append(named_row(offer.method, about, partial(choose, algorithm, offer.method)))
    context.show_dialog(list_dialog(f"Compare {own.name} with", rows, lambda act: act()))


def _compare(context: CommandContext, request: Request, order: Order) -> None:
    session, scene = context.session, context.session.scene
    if not (index := scene.index):
        start_run(context, next_request(context), then=partial(_compare, context, request, order))
        return

    def compared(other: RunIndex, job: Job) -> ComparedRuns:
        return ComparedRuns.between((scene.request, index), (request, other), job)

    def done(comparison: ComparedRuns) -> None:
        _show(context, comparison)
        if comparison.other.index.run.failure or comparison.other.index.run.was_stopped:
            session.say(f"{comparison.other.name}: {comparison.other.index.answer.summary}")

    second = replace(scene, request=request, settings=replace(scene.settings, order=order))
    start_tracing(session.tasks, second, compared, done, session.fail)


def _show(context: CommandContext, comparison: ComparedRuns, shared_position: int = 0) -> None:
    scene = context.session.scene
    forgotten = {} if comparison.own.index is scene.index else NOTHING_CHOSEN | {"search": None}
    context.session.change(
        **forgotten,
        **comparison.own.as_changes(scene.settings),
        comparison=comparison,
        quiz=None,
        position=0,
        steps_past_end=0,
    )
    context.session.go_to_shared_position(shared_position)
    context.focus_pane("trace")


def _swap(context: CommandContext) -> None:
    if comparison := (scene := context.session.scene).comparison:
        _show(context, comparison.swapped(), comparison.other_position(scene.shared_position))


def end_comparison(context: CommandContext) -> None:
    context.session.change(comparison=None, steps_past_end=0)
    context.focus_pane("trace")


def to_difference(context: CommandContext) -> None:
    """Both runs go to the steps at which they part, and keep pace from there."""
    session, comparison = context.session, context.session.scene.comparison
    if not comparison and (fault := session.scene.wrong_answer) and fault.step is not None:
        session.go_to(fault.step)
    elif not comparison:
        session.say("That needs two runs. Press V to choose the second.")
    elif not (difference := comparison.difference):
        session.say("The runs do not part.")
    else:
        session.change(comparison=replace(comparison, is_aligned=True))
        session.go_to_shared_position(difference.left)
