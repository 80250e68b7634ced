"""Running an algorithm."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from tui_graph.algorithms.algorithm import Algorithm
from tui_graph.algorithms.engine import Request
from tui_graph.debugger.index import RunIndex
from tui_graph.debugger.outline import Outline
from tui_graph.errors import GraphError
from tui_graph.job import Job
from tui_graph.text.sheet import Spot
from tui_graph.ui.dialogs.parameters import ParameterForm
from tui_graph.ui.rival import Entry, Rivalry
from tui_graph.ui.scene import Marks, Scene
from tui_graph.ui.tasks import Lane

if TYPE_CHECKING:
    from tui_graph.ui.workbench import Workbench

NO_RUN: dict[str, Any] = {
    "index": None,
    "position": 0,
    "outline": Outline(),
    "search": None,
    "playing": False,
    "quiz": None,
    "rivalry": None,
    "overrun": 0,
}


def start_run(
    bench: Workbench,
    request: Request,
    failed: Callable[[Exception], None] | None = None,
    *,
    then: Callable[[], None] = lambda: None,
    keep_selection: bool = False,
    **changes: Any,
) -> None:
    """The changes to the scene, such as another order, are made only if the run succeeds."""
    session = bench.session
    planned = replace(session.scene, **changes)
    entry = Entry(request, planned.settings)

    def work(job: Job) -> tuple[RunIndex, dict[str, Any]]:
        index = entry.run(planned.document, job)
        return index, _compared_again(planned, entry, index, job)

    def done(outcome: tuple[RunIndex, dict[str, Any]]) -> None:
        (index, compared), scene = outcome, session.scene
        steps = len(index.trace)
        position = min(changes.get("position", 0), max(0, steps - 1))
        fresh = {
            **NO_RUN,
            "index": index,
            "request": request,
            "position": position,
            "outline": Outline(range(steps)),
            "selection": index.trace.spot(position) if steps else Spot(),
            "view": scene.view if index.answer.arrangement is None else "matrix",
            "playing": planned.playing and not scene.index and steps > 0,
            **_carried_breakpoints(scene, index, changes.get("message", "")),
            **compared,
        }
        if scene.quiz:
            fresh["message"] = (
                f"{fresh.get('message', '')} The quiz is over: {scene.quiz.score.text}.".strip()
            )
        if index.run.failure:
            fresh["message"] = (
                f"{index.answer.summary.rstrip('.')}. It is the last step: press }} to go there."
            )
        if keep_selection and scene.selection != scene.step_spot:
            fresh["selection"] = scene.selection_in(index.graph)
        if scene.graph.labels is not index.graph.labels:  # a run may add vertices to its graph
            fresh["marks"] = Marks()
        session.tasks.drop(Lane.SEARCH)
        session.change(**changes | fresh)
        if not scene.index or bench.in_sidebar:
            bench.focus_pane(bench.trace)
        then()

    session.tasks.start(Lane.GRAPH, work, done, failed or session.fail)


def _compared_again(scene: Scene, entry: Entry, index: RunIndex, job: Job) -> dict[str, Any]:
    """The changes to the scene that keep a comparison going, with the same second run made anew."""
    if not scene.rivalry:
        return {}
    rival = scene.rivalry.other.entry
    try:
        return {"rivalry": Rivalry.between((entry, index), (rival, rival.run(scene.document, job)), job)}
    except GraphError as error:
        return {"message": f"The comparison has ended: {error}"}


def _carried_breakpoints(scene: Scene, new: RunIndex, message: str) -> dict[str, Any]:
    if not (old := scene.index) or old.run.algorithm is not new.run.algorithm:
        return {"breakpoints": ()}
    carried = {point: point.carried(old.trace, new.trace) for point in scene.breakpoints}
    lost = [
        f"The breakpoint on {point.text(old.trace)} is gone." for point, now in carried.items() if not now
    ]
    return {
        "breakpoints": tuple(filter(None, carried.values())),
        "message": " ".join([message, *lost]).strip(),
    }


def is_added(bench: Workbench, vertices: Iterable[int]) -> bool:
    """Whether the run added some of these vertices to its graph. If so, the person is told."""
    scene = bench.session.scene
    added = [
        label
        for label in map(scene.graph.labels.__getitem__, vertices)
        if scene.document.graph.labels.find(label) is None
    ]
    if added:
        bench.session.say(f"{added[0]} was added for this run, and is no vertex of your graph.")
    return bool(added)


def run(bench: Workbench) -> None:
    if not bench.session.tasks.busy(Lane.GRAPH):  # or it would replace the reading of a file
        start_run(bench, bench.session.scene.request)


def choose(bench: Workbench, algorithm: Algorithm) -> None:
    """Parameters that it shares with the last algorithm keep their values, unless a sample suggests some."""
    last = bench.session.scene.request
    given = {p.name: last.given.get(p.name) for p in algorithm.parameters}
    if algorithm is not last.algorithm and (sample := bench.session.scene.document.sample):
        given = dict(suggested.given) if (suggested := sample.request_for(algorithm.name)) else given
    ask_request(bench, Request(algorithm, given, last.seed), partial(start_run, bench))


def ask_parameters(bench: Workbench) -> None:
    ask_request(bench, bench.session.scene.request, partial(start_run, bench))


def run_with_selected(bench: Workbench, name: str) -> None:
    scene = bench.session.scene
    algorithm = scene.request.algorithm
    if name not in (parameter.name for parameter in algorithm.parameters):
        bench.session.say(f"{algorithm.name} takes no {name}.")
    elif scene.vertex is None:
        bench.session.say("Select a vertex first: with the arrows, a click, or v.")
    elif not is_added(bench, [scene.vertex]):
        start_run(
            bench,
            replace(scene.request, given={**scene.request.given, name: scene.graph.labels[scene.vertex]}),
        )


def ask_request(bench: Workbench, request: Request, then: Callable[[Request], None]) -> None:
    if request.algorithm.parameters:
        graph = bench.session.scene.document.graph
        bench.app.push_screen(ParameterForm(request, graph, then))
    else:
        then(request)
