"""The quiz: the run goes on only as far as the person has answered."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from tui_graph.base.native import as_array
from tui_graph.debugger.listed_steps import ListedSteps
from tui_graph.ui.background_tasks import TaskSlot
from tui_graph.ui.commands.context import CommandContext
from tui_graph.ui.commands.running import next_request, start_run
from tui_graph.ui.state.scene import QuizState

if TYPE_CHECKING:
    from tui_graph.checking.quiz.question import QuizQuestion
    from tui_graph.checking.quiz.score import QuizScore


def toggle_quiz(context: CommandContext) -> None:
    """From the current step; from the start if that is the first or last listed. It obeys the filter."""
    from tui_graph.checking.quiz.score import QuizScore

    scene = context.session.scene
    if scene.quiz:
        end_quiz(context)
    elif scene.index:
        is_at_an_end = scene.at_last_step or scene.row in (0, scene.last_row)
        _ask_after(context, 0 if is_at_an_end else scene.position, QuizScore(), scene.listed_steps)
    elif not context.session.tasks.busy(TaskSlot.GRAPH):
        start_run(context, next_request(context), then=lambda: toggle_quiz(context))


def submit(context: CommandContext, typed: str) -> None:
    if not (quiz := context.session.scene.quiz):
        return
    if quiz.verdict:
        _ask_after(context, quiz.question.position, quiz.score, quiz.whole_trace)
        return
    verdict = quiz.question.reveal() if typed.strip() == "?" else quiz.question.judge(typed)
    if verdict.right is None:
        context.session.say(verdict.explanation)
    else:
        _show(context, replace(quiz, verdict=verdict, score=quiz.score.after(verdict)))


def end_quiz(context: CommandContext, why: str = "The quiz is over") -> None:
    scene = context.session.scene
    assert scene.quiz is not None
    context.session.change(quiz=None, listed_steps=scene.quiz.whole_trace.showing(scene.position))
    context.focus_pane("trace")
    context.session.say(f"{why}: {scene.quiz.score.text}.")


def _ask_after(context: CommandContext, position: int, score: QuizScore, listed: ListedSteps) -> None:
    from tui_graph.checking.quiz.next_question import next_question

    session, index, is_first = context.session, context.session.index, not context.session.scene.quiz
    kept = None if isinstance(listed.kept, range) else as_array(listed.kept)

    def found(question: QuizQuestion | None) -> None:
        if session.scene.index is not index:
            return
        if question:
            _show(context, QuizState(question, score, listed))
        elif session.scene.quiz:
            end_quiz(context, "That was the last question")
        elif listed.filter_text:
            session.say("The filter lists no later step to ask about. Esc lists all the steps again.")
        else:
            session.say(
                "The rest of this run has nothing to ask about." + " { goes to its start." * bool(position)
            )

    session.start_task(
        TaskSlot.SEARCH, lambda job: next_question(index, position, job, kept, first=is_first), found
    )


def _show(context: CommandContext, quiz: QuizState) -> None:
    at, lit = quiz.last_visible_step, quiz.question.location
    selection = (
        lit if lit.vertex is not None and not quiz.verdict else context.session.index.trace.location(at)
    )
    context.session.change(
        quiz=quiz,
        position=at,
        listed_steps=quiz.whole_trace.up_to(at),
        selection=selection,
        comparison=None,
        wrong_answer=None,
        steps_past_end=0,
        search=None,
        playing=False,
    )
    context.focus_pane("quiz")
