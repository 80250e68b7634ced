"""The rules for matchings: their edges, sizes, costs and potentials."""

from typing import Any

from tui_graph.checking.answers.exercise import Exercise
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.matchings import (
    OF_ANY_GRAPH,
    judge_assignment,
    judge_matching,
    judge_potentials,
)
from tui_graph.graph.amounts import Number


def check_assignment(exercise: Exercise, pairs: Any) -> Fault | None:
    return judge_assignment(exercise.costs, pairs or [])


def check_potentials(exercise: Exercise, potentials: Any) -> Fault | None:
    return judge_potentials(exercise.costs, potentials or {})


def check_any_matching(exercise: Exercise, pairs: Any) -> Fault | None:
    return judge_matching(exercise.instance, pairs or [], OF_ANY_GRAPH)


def check_total(key: str, exercise: Exercise, number: Number | None) -> Fault | None:
    """A size or a cost, which the run's own matching and its proof refute."""
    answer = exercise.run.answer
    if number == exercise.run.result[key]:
        return None
    return Fault(f"You have {'none' if number is None else number}. {answer.summary}", answer.highlight())
