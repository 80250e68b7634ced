"""Check my answer: an answer worked by hand is judged, and a wrong one leads to its step."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common.engine import Request
from tui_graph.base.job import Job
from tui_graph.debugger.index import RunIndex
from tui_graph.ui.background_tasks import TaskSlot
from tui_graph.ui.commands import debugging, running
from tui_graph.ui.commands.background_run import trace_run
from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.dialogs.choice import list_dialog, named_row
from tui_graph.ui.state.session import error_message
from tui_graph.ui.widgets.verdict_words import verdict_spans

if TYPE_CHECKING:
    from tui_graph.checking.answers.check import AnswerKey
    from tui_graph.checking.answers.verdict import AnswerVerdict


def ask_answer(context: CommandContext) -> None:
    """Without a run, one is made out of sight, since its result would give the answer away."""
    session, scene = context.session, context.session.scene
    if session.tasks.busy(TaskSlot.GRAPH):
        return
    if scene.program:
        debugging.ask_problem(context)
    elif scene.index:
        _prepare(context, scene.request)
    elif not scene.graph.vertex_count:
        session.say("That needs a graph. Press o to open one, or I to type one.")
    else:
        algorithms = dict.fromkeys([scene.request.algorithm, *ALGORITHMS.values()])
        rows = [named_row(one.name, one.title, one) for one in algorithms]
        chosen = partial(running.choose, context, then=partial(_prepare, context))
        title = "Check my answer: to which algorithm?"
        context.show_dialog(list_dialog(title, rows, chosen))


def _prepare(context: CommandContext, request: Request) -> None:
    session = context.session
    planned = replace(session.scene, request=request)

    def work(job: Job) -> tuple[RunIndex, list[AnswerKey]]:
        from tui_graph.checking.answers.check import answer_keys

        index = planned.index or trace_run(planned, job)
        index.run.require_success()
        return index, answer_keys(index.run)

    def ready(outcome: tuple[RunIndex, list[AnswerKey]]) -> None:
        now = session.scene
        if now.document.graph is planned.document.graph and now.settings == planned.settings:
            session.change(request=request, playing=False)
            context.show_dialog(_AnswerCheck(context, *outcome).dialog)

    session.start_task(TaskSlot.GRAPH, work, ready)


class _AnswerCheck:
    """From the opening of the dialog until it closes."""

    def __init__(self, context: CommandContext, index: RunIndex, keys: list[AnswerKey]) -> None:
        from tui_graph.ui.dialogs.answer import AnswerDialog

        self._context, self._session, self._index = context, context.session, index
        typed, exercise = (
            self._session.typed_answers,
            (self._session.scene.document.name, index.run.algorithm.name),
        )
        self.dialog = AnswerDialog(
            f"Check my answer: {_in_words(index)}",
            keys,
            typed.get(exercise, ""),
            entered=self._check,
            changed=partial(typed.__setitem__, exercise),
            cancel=self._cancel,
        )

    def _check(self, text: str) -> None:
        from tui_graph.checking.answers.check import check_answers

        if not text.strip():
            self.dialog.refuse("Type your answer first.")
            return
        self.dialog.reply([("Checking… ", "bold"), ("esc", "bold primary"), (" cancels", "")])
        self._session.tasks.start(
            TaskSlot.SEARCH,
            lambda job: check_answers(self._index.run, [text], job=job),
            self._judged,
            lambda error: self.dialog.refuse(error_message(error)),
        )

    def _cancel(self) -> bool:
        was_checking = self._session.tasks.busy(TaskSlot.SEARCH, self._judged)
        if was_checking:
            self._session.tasks.drop(TaskSlot.SEARCH)
        return was_checking

    def _judged(self, verdict: AnswerVerdict) -> None:
        """Any but a wrong answer leaves the dialog open, and the run unseen, for the other keys."""
        session, scene, index = self._session, self._session.scene, self._index
        if verdict.right or (verdict.unsure and not verdict.compared):
            session.change(wrong_answer=None)
            self.dialog.reply(verdict_spans(verdict))
            return
        self.dialog.action_close()
        if scene.index is not index:
            session.change(**running.changes_to_show(index, scene, scene, keep_selection=False))
        last = len(index.trace) - 1
        step = last if verdict.step is None else min(verdict.step, last)
        session.change(
            wrong_answer=replace(verdict, step=step), view="drawing", comparison=None, pane_zoomed=False
        )
        session.go_to(step)
        self._context.focus_pane("trace")


def _in_words(index: RunIndex) -> str:
    """As in `dijkstra from a`, so that an answer is not judged for another source unawares."""
    words = index.run.algorithm.name
    for word, parameter in (("from", "source"), ("to", "target")):
        if vertices := index.run.arguments.get(parameter):
            words += f" {word} {', '.join(map(index.graph.labels.shown, vertices))}"
    return words
