"""Going to a step that may lie outside the window that is recorded, for which the algorithm runs again."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from tui_graph.base.job import Job
from tui_graph.base.native import as_buffer
from tui_graph.debugger.conditions import Condition
from tui_graph.debugger.index import RunIndex
from tui_graph.debugger.listed_steps import ListedSteps
from tui_graph.debugger.query import Query
from tui_graph.ui.background_tasks import TaskSlot
from tui_graph.ui.state.scene import Scene
from tui_graph.ui.state.session import Session


def steps_in_reach(scene: Scene) -> range:
    """By their numbers in the whole run. A quiz and a comparison keep to the steps that they began with."""
    assert scene.index is not None
    trace = scene.index.trace
    if scene.index.run.can_repeat and not (scene.quiz or scene.comparison):
        return range(trace.steps_taken)
    return range(trace.first_step, trace.first_step + len(trace))


def can_leave_window(scene: Scene, *, backwards: bool = False) -> bool:
    assert scene.index is not None
    reach, trace = steps_in_reach(scene), scene.index.trace
    return reach.start < trace.first_step if backwards else trace.first_step + len(trace) < reach.stop


def go_to_step(session: Session, step: int, **changes: Any) -> None:
    index, reach = session.index, steps_in_reach(session.scene)
    step = max(reach.start, min(step, reach.stop - 1))
    if 0 <= step - index.trace.first_step < len(index.trace):
        session.go_to(step - index.trace.first_step, **changes)
        return
    from tui_graph.debugger.windows import window_at

    _change_window(session, lambda job: (window_at(index, step, job), step, changes))


def go_to_match(session: Session, condition: Condition, *, backwards: bool, otherwise: str = "") -> None:
    """The nearest outside the window. Without one it is the first or last step, and `otherwise` is said."""
    from tui_graph.debugger.windows import step_before, window_at, window_at_next

    index = session.index

    def find(job: Job) -> tuple[RunIndex, int, dict[str, Any]]:
        if backwards:
            step = step_before(index, condition, job)
            window = window_at(index, step or 0, job)
        else:
            window, step = window_at_next(index, condition, job)
        end = 0 if backwards else index.trace.steps_taken - 1
        return (window, end, {"message": otherwise}) if step is None else (window, step, {})

    _change_window(session, find)


def show_opening(session: Session) -> None:
    """For what can only work from the first step of the run."""
    if session.scene.index and session.index is not (opening := session.index.opening):
        _show(session, opening, 0, ListedSteps(range(len(opening.trace))), {})


def _change_window(session: Session, find: Callable[[Job], tuple[RunIndex, int, dict[str, Any]]]) -> None:
    before, filter_text = session.index, session.scene.listed_steps.filter_text

    def work(job: Job) -> tuple[RunIndex, int, ListedSteps, dict[str, Any]]:
        window, step, changes = find(job)
        listed = ListedSteps(range(len(window.trace)))
        if filter_text:
            kept = Query.parse(filter_text, window.trace).find_all(window.trace, job)
            listed = ListedSteps(as_buffer(kept), filter_text)
        return window, step - window.trace.first_step, listed, changes

    def arrive(outcome: tuple[RunIndex, int, ListedSteps, dict[str, Any]]) -> None:
        scene = session.scene
        if scene.index is before and not (scene.quiz or scene.comparison):
            _show(session, *outcome)

    session.change(playing=False)
    session.start_task(TaskSlot.SEARCH, work, arrive)


def _show(
    session: Session, window: RunIndex, position: int, listed: ListedSteps, changes: dict[str, Any]
) -> None:
    session.scene = replace(session.scene, index=window, wrong_answer=None)  # `go_to` shows it at once
    session.go_to(position, listed_steps=listed, **changes)
