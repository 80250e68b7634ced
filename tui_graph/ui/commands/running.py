"""Running an algorithm."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from typing import Any

from tui_graph.algorithms.books import following
from tui_graph.algorithms.common.algorithm import Algorithm
from tui_graph.algorithms.common.engine import Request
from tui_graph.algorithms.common.parameters import Choice
from tui_graph.base.errors import GraphError
from tui_graph.base.job import Job
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.base.text.words import counted
from tui_graph.debugger.conditions import Breakpoint
from tui_graph.debugger.index import RunIndex
from tui_graph.debugger.listed_steps import ListedSteps
from tui_graph.ui.background_tasks import TaskSlot
from tui_graph.ui.commands.background_run import printed_by, start_tracing, trace_run
from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.dialogs.parameter_form import ParameterForm
from tui_graph.ui.panes.algorithms import AlgorithmsPane
from tui_graph.ui.panes.pane import SIDEBAR
from tui_graph.ui.state.algorithm_search import Offer
from tui_graph.ui.state.compared_runs import ComparedRuns
from tui_graph.ui.state.program_fault import ProgramFault
from tui_graph.ui.state.scene import NO_RUN, Marks, Scene

SELECT_A_VERTEX = "Select a vertex first: with the arrows, a click, or v."


def start_run(
    context: CommandContext,
    request: Request,
    failed: Callable[[Exception], None] | None = None,
    *,
    then: Callable[[], None] = lambda: None,
    keep_selection: bool = False,
    **changes: Any,
) -> None:
    """The changes to the scene, such as another order, are made only if there is a run to show.

    `then` follows only a run that finished.
    """
    session = context.session
    planned = replace(session.scene, **{"position": 0, "message": "", **changes}, request=request)

    def compared(index: RunIndex, job: Job) -> tuple[RunIndex, ComparedRuns | None, list[str]]:
        return index, *_compared_again(planned, index, job)

    def done(outcome: tuple[RunIndex, ComparedRuns | None, list[str]]) -> None:
        (index, comparison, ended), scene = outcome, session.scene
        breakpoints, lost = _carried_breakpoints(scene, index)
        score = [f"The quiz is over: {scene.quiz.score.text}."] if scene.quiz else []
        way_back = [f"P goes back to {scene.program.algorithm.name}."] if scene.program else []
        way_back *= not index.run.algorithm.is_recorded
        stopped = [f"Stopped. {index.answer.summary}"] * index.run.was_stopped
        messages = [*stopped, *_plugin_messages(index), planned.message, *way_back, *ended, *lost, *score]
        fresh = changes_to_show(index, scene, planned, keep_selection=keep_selection) | {
            "comparison": comparison,
            "breakpoints": breakpoints,
            "message": " ".join(filter(None, messages)),
        }
        session.tasks.drop(TaskSlot.SEARCH)
        session.change(**changes | fresh)
        if not scene.index and session.scene.wrong_answer:  # where Code takes turns, it is the one in view
            context.focus_pane("code")
        if not scene.index or context.focused_pane.kind in SIDEBAR:
            context.focus_pane("trace")
        if not index.run.failure:
            then()

    start_tracing(session.tasks, planned, compared, done, failed or session.fail)


def changes_to_show(index: RunIndex, scene: Scene, planned: Scene, *, keep_selection: bool) -> dict[str, Any]:
    """The changes that put a run in place of the scene's."""
    steps = len(index.trace)
    position = min(planned.position, max(0, steps - 1))
    changes = NO_RUN | {
        "index": index,
        "request": planned.request,
        "position": position,
        "listed_steps": ListedSteps(range(steps)),
        "selection": index.trace.location(position) if steps else GraphLocation(),
        "view": scene.view if index.answer.arrangement is None else "matrix",
        "playing": planned.playing and steps > 0 and not (scene.index or index.run.failure),
    }
    if (debugged := planned.document.program) and debugged.algorithm is index.run.algorithm:
        folded = range(1, debugged.program.first_step)
        changes["listed_steps"] = ListedSteps(
            range(steps), folds=frozenset([folded] if folded else [])
        ).showing(position)
        changes["wrong_answer"] = ProgramFault.of(debugged)
    if keep_selection and scene.selection != scene.step_spot:
        changes["selection"] = scene.selection_in(index.graph)
    if scene.graph.labels is not index.graph.labels:  # a run may add vertices to its graph
        changes["marks"] = Marks()
    return changes


def _plugin_messages(index: RunIndex) -> list[str]:
    """What a person would otherwise miss at the first step."""
    trace, messages = index.trace, list[str]()
    if index.run.algorithm.is_recorded:
        return messages
    if index.run.failure:
        held = f"The trace holds its first {counted(len(trace), 'step')}."
        messages += [
            f"{index.answer.summary.rstrip('.')}.",
            "} goes to that step." if trace.is_whole else held,
        ]
    if printed_by(index.run):
        messages.append("What it printed is shown at each step, and in the Result pane.")
    return messages


def _compared_again(scene: Scene, index: RunIndex, job: Job) -> tuple[ComparedRuns | None, list[str]]:
    """With the same second run made anew, or else why the comparison cannot go on."""
    if not scene.comparison:
        return None, []
    second = replace(scene, **scene.comparison.other.as_changes(scene.settings))
    try:
        return ComparedRuns.between((scene.request, index), (second.request, trace_run(second, job)), job), []
    except GraphError as error:
        return None, [f"The comparison has ended: {error}"]


def _carried_breakpoints(scene: Scene, new: RunIndex) -> tuple[tuple[Breakpoint, ...], list[str]]:
    """Those that the new run can have, and a sentence for each of the others."""
    if not (old := scene.index):
        return (), []
    before, now = old.run.algorithm, new.run.algorithm
    if before is not now and not (now.is_recorded and before.name == now.name):
        return (), []
    in_new_run = {point: point.in_new_run(old.trace, new.trace) for point in scene.breakpoints}
    lost = [
        f"The breakpoint on {point.text(old.trace)} is gone."
        for point, kept in in_new_run.items()
        if not kept
    ]
    return tuple(filter(None, in_new_run.values())), lost


def warn_if_added(context: CommandContext, vertices: Iterable[int]) -> bool:
    """Whether the run added some of these vertices to its graph. If so, the person is told."""
    scene = context.session.scene
    added = [
        label
        for label in map(scene.graph.labels.__getitem__, vertices)
        if scene.document.graph.labels.find(label) is None
    ]
    if added:
        context.session.say(f"{added[0]} was added for this run, and is no vertex of your graph.")
    return bool(added)


def algorithm_in_focus(context: CommandContext) -> Algorithm:
    """The one under the cursor while one is being chosen, and otherwise the current one."""
    focused = context.focused_pane
    highlighted = focused.highlighted if isinstance(focused, AlgorithmsPane) else None
    return highlighted or context.session.scene.request.algorithm


def run(context: CommandContext) -> None:
    if not context.session.tasks.busy(TaskSlot.GRAPH):  # or it would replace the reading of a file
        start_run(context, next_request(context))


def next_request(context: CommandContext) -> Request:
    """That of the run in view. A first run follows the person's textbook."""
    session = context.session
    return following("" if session.scene.index else session.preferences.book, session.scene.request)


def choose_offer(context: CommandContext, offer: Offer) -> None:
    choose(context, offer.algorithm, method=offer.method)


def choose(
    context: CommandContext,
    algorithm: Algorithm,
    then: Callable[[Request], None] | None = None,
    method: str = "",
) -> None:
    """Parameters that it shares with the last algorithm keep their values, unless a sample suggests some."""
    last = context.session.scene.request
    request = request_like(last, algorithm)
    sample = context.session.scene.document.sample if algorithm is not last.algorithm else None
    if sample and (suggested := sample.request_for(algorithm.name)):
        request = replace(request, given=suggested.given)
    ask_request(context, with_method(request, method), then or partial(start_run, context))


def with_method(request: Request, method: str) -> Request:
    return replace(request, given={**request.given, "method": method}) if method else request


def request_like(other: Request, algorithm: Algorithm) -> Request:
    """Two algorithms may have a choice of one name but of other words, and then it is not carried over."""
    given = {p.name: other.given.get(p.name) for p in algorithm.parameters}
    theirs = {p.name: p.choices for p in other.algorithm.parameters if isinstance(p, Choice)}
    for p in algorithm.parameters:
        if isinstance(p, Choice) and theirs.get(p.name) != p.choices:
            given[p.name] = None
    return Request(algorithm, given, other.seed)


def ask_parameters(context: CommandContext) -> None:
    ask_request(context, context.session.scene.request, partial(start_run, context))


def run_with_selected(context: CommandContext, name: str) -> None:
    scene = context.session.scene
    algorithm = scene.request.algorithm
    if name not in (parameter.name for parameter in algorithm.parameters):
        context.session.say(f"{algorithm.name} takes no {name}.")
    elif scene.vertex is None:
        context.session.say(SELECT_A_VERTEX)
    elif not warn_if_added(context, [scene.vertex]):
        request = next_request(context)
        start_run(context, replace(request, given={**request.given, name: scene.graph.labels[scene.vertex]}))


def ask_request(context: CommandContext, request: Request, then: Callable[[Request], None]) -> None:
    if request.algorithm.parameters:
        graph = context.session.scene.document.graph
        context.show_dialog(ParameterForm(request, graph, context.session.preferences, then))
    else:
        then(request)
