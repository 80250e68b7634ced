"""Running and indexing an algorithm in a background task."""

import threading
from collections.abc import Callable
from contextlib import nullcontext
from functools import partial
from typing import TypeVar

from tui_graph.algorithms.common.engine import execute
from tui_graph.algorithms.common.run import Run
from tui_graph.base.errors import CancelledError
from tui_graph.base.job import Job
from tui_graph.base.text.sheet import Sheet
from tui_graph.debugger.index import RunIndex
from tui_graph.ui.background_tasks import Tasks, TaskSlot
from tui_graph.ui.state.scene import Scene

Value = TypeVar("Value")
Outcome = TypeVar("Outcome")

_POLL = 0.05  # seconds


def trace_run(scene: Scene, job: Job) -> RunIndex:
    return _indexed(_executed(scene, job), job)


def start_tracing(
    tasks: Tasks,
    scene: Scene,
    more_work: Callable[[RunIndex, Job], Value],
    done: Callable[[Value], None],
    failed: Callable[[Exception], None],
) -> None:
    """A plugin that is cancelled on its way still gives a run."""
    algorithm = scene.request.algorithm

    def finish(run: Run, job: Job) -> Value:
        # An Esc that comes just after a search's time is up still wants its best.
        with job.keeping_best() if run.ran_out and not run.was_stopped else nullcontext():
            return more_work(_indexed(run, job), job)

    if algorithm.is_plugin and not algorithm.is_recorded:
        run = partial(_executed, scene)
        start_keeping_unfinished(
            tasks, algorithm.name, run, lambda run: bool(run.failure), finish, done, failed
        )
    else:
        tasks.start(TaskSlot.GRAPH, lambda job: finish(_executed(scene, job), job), done, failed)


def start_keeping_unfinished(
    tasks: Tasks,
    name: str,
    run: Callable[[Job], Outcome],
    is_unfinished: Callable[[Outcome], bool],
    finish: Callable[[Outcome, Job], Value],
    done: Callable[[Value], None],
    failed: Callable[[Exception], None],
) -> None:
    """If a person's code is cancelled while it runs, a second task takes over what it has done by then."""
    ended = threading.Event()
    unfinished: list[Outcome] = []

    def work(job: Job) -> Value:
        try:
            outcome = run(job)
            unfinished.extend([outcome] * is_unfinished(outcome))
        finally:
            ended.set()
        return finish(outcome, job)

    def take_over(job: Job) -> Value:
        job.begin(f"Stopping {name}")
        while not ended.wait(_POLL):
            job.check()
        if not unfinished:
            raise CancelledError
        return finish(unfinished[0], job)

    def interrupted(error: Exception) -> None:
        if isinstance(error, CancelledError):
            tasks.start(TaskSlot.GRAPH, take_over, done, failed)
        else:
            failed(error)

    tasks.start(TaskSlot.GRAPH, work, done, interrupted)


def _executed(scene: Scene, job: Job) -> Run:
    document, settings = scene.document, scene.settings
    job.begin(f"Preparing {scene.request.algorithm.name}")
    return execute(
        scene.request,
        document.graph,
        settings.order,
        job,
        base=settings.base,
        keep_pairs=document.loading.keep_pairs,
    )


def _indexed(run: Run, job: Job) -> RunIndex:
    index = RunIndex(run, job)
    if printed := printed_by(run):  # anywhere but in the app, it is seen on standard error
        index.sheets = [printed, *index.sheets]
    return index


def printed_by(run: Run) -> Sheet | None:
    if not run.algorithm.is_plugin:
        return None
    from tui_graph.programs.plugins.answers import PluginAnswer

    assert isinstance(run.answer, PluginAnswer)
    return run.answer.printout.sheet() if run.answer.printout else None
