"""Judging answers to the hard problems.

An exact search's answer is right if it keeps the rules and is as good as the run's, once that is proved.
A heuristic's is right if some choice of ties gives it.
"""

from collections.abc import Mapping, Sequence
from typing import Any

from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.algorithms.common.parameters import Choice
from tui_graph.base.text.words import counted
from tui_graph.checking.answers import forms
from tui_graph.checking.answers.differences import AnswerDifference, difference, own_value
from tui_graph.checking.answers.exercise import Exercise, TooCostlyError
from tui_graph.checking.answers.rules.quick_colourings import QUICK_COLOURINGS
from tui_graph.checking.answers.rules.quick_tours import QUICK_TOURS
from tui_graph.checking.judges import hard as judges
from tui_graph.checking.judges.fault import Fault
from tui_graph.graph.amounts import Number

Vertices = Sequence[int] | None

_LEAST, _MOST = 1, -1
_MOST_SHOWN = 8  # colours, in a sentence
_SETS = {
    "clique": (judges.judge_clique, _MOST, "is a clique"),
    "independent-set": (judges.judge_independent_set, _MOST, "is an independent set"),
    "vertex-cover": (judges.judge_vertex_cover, _LEAST, "is a cover"),
}
_TIES = {
    "exact": "both are as good",
    "greedy": "greedy gives yours in another order of the vertices",
    "two-opt": "no exchange shortens yours either",
}


def is_settled(exercise: Exercise) -> bool:
    """A search that was cut short has no right answer to show."""
    return _method(exercise) != "exact" or bool(exercise.run.result["optimal"])


def tie(exercise: Exercise, _differs: AnswerDifference) -> str:
    return _TIES.get(_method(exercise), "other ties give yours")


def check_colouring(exercise: Exercise, colours: Mapping[int, object] | None) -> Fault | None:
    colours = colours or {}
    if fault := judges.judge_proper_colouring(exercise.instance, colours):
        return fault
    if quick := QUICK_COLOURINGS.get(_method(exercise)):
        return quick(exercise, colours)
    return check_colour_count(exercise, len(set(colours.values())))


def check_colour_count(exercise: Exercise, count: Number | None) -> Fault | None:
    own = exercise.run.result["colours"]
    if _method(exercise) != "exact":
        given = exercise.accepted.get("colour")
        return _of_heuristic(exercise, count, own, "colour", given and len(set(given.values())))
    colours = own_value(exercise, "colour", forms.COLOURS)
    classes = ([v for v in colours if colours[v] == colour] for colour in range(1, own + 1))
    named = f": {' '.join(map(exercise.instance.set_name, classes))}" if 0 < own <= _MOST_SHOWN else ""
    return _against_run(
        exercise, count or 0, own, _LEAST, f"{own:,} will do{named}", "no fewer will", "colour"
    )


def check_set(exercise: Exercise, vertices: Vertices) -> Fault | None:
    judge = _SETS[exercise.run.algorithm.name][0]
    return judge(exercise.instance, vertices or []) or check_set_size(exercise, len(vertices or []))


def check_set_size(exercise: Exercise, size: Number | None) -> Fault | None:
    _, sign, is_one = _SETS[exercise.run.algorithm.name]
    own = own_value(exercise, "vertices", forms.VERTEX_SET)
    example = f"{exercise.instance.set_name(own)} {is_one} of {len(own):,}"
    limit = f"none is {'smaller' if sign == _LEAST else 'larger'}"
    return _against_run(exercise, size or 0, len(own), sign, example, limit, noun="vertex")


def check_tour(exercise: Exercise, tour: Vertices) -> Fault | None:
    edges = judges.tour_edges(exercise.instance, tour) if tour else None
    if isinstance(edges, Fault):
        return edges
    if not (quick := QUICK_TOURS.get(_method(exercise))):
        return check_tour_length(exercise, _length(exercise, edges))
    if difference(exercise, "tour", forms.CYCLE, tour) is None or (tour and exercise.graph.vertex_count == 1):
        return None
    return quick(exercise, tour) if tour else _stuck(exercise)


def check_tour_length(exercise: Exercise, length: Number | None) -> Fault | None:
    if _method(exercise) == "exact":
        return _check_length(exercise, "tour", length, _LEAST)
    given = exercise.accepted.get("tour")
    edges = judges.tour_edges(exercise.instance, given) if given else None
    following = None if isinstance(edges, Fault) else _length(exercise, edges)
    return _of_heuristic(exercise, length, exercise.run.result["length"], "tour", following)


def check_longest_path(exercise: Exercise, path: Vertices) -> Fault | None:
    edges = judges.simple_path_edges(exercise.instance, path) if path else None
    return edges if isinstance(edges, Fault) else check_path_length(exercise, _length(exercise, edges))


def check_path_length(exercise: Exercise, length: Number | None) -> Fault | None:
    return _check_length(exercise, "path", length, _MOST)


def _method(exercise: Exercise) -> str:
    run = exercise.run
    methods = (p.choices[run.arguments[p.name]] for p in run.algorithm.parameters if isinstance(p, Choice))
    return next(methods, "exact")


def _length(exercise: Exercise, edges: list[int] | None) -> Number | None:
    return None if edges is None else exercise.graph.weights.number(exercise.instance.weight_of(edges))


def _check_length(exercise: Exercise, key: str, length: Number | None, sign: int) -> Fault | None:
    own = exercise.run.result["length"]
    if own is None:
        _require_proof(exercise)
        return None if length is None else Fault(f"You have length {length}, but there is no such {key}.")
    walk = exercise.instance.walk_name(own_value(exercise, key, forms.WALK))
    if length is None:
        return Fault(f"You have no {key}, but {walk} is one.", _witness(exercise))
    limit = f"no {key} is {'shorter' if sign == _LEAST else 'longer'}"
    return _against_run(exercise, length, own, sign, f"{walk} has length {own}", limit)


def _against_run(
    exercise: Exercise, yours: Number | None, own: Number, sign: int, example: str, limit: str, noun: str = ""
) -> Fault | None:
    """The run's answer refutes a worse one even if it is not the best."""
    have = "none" if yours is None else _amount(yours, noun)
    if yours is None or sign * yours > sign * own:
        return Fault(f"You have {have}, but {example}.", _witness(exercise))
    _require_proof(exercise)
    if yours == own:
        return None
    return Fault(f"You have {have}, but {example}, and the search shows that {limit}.", _witness(exercise))


def _amount(number: Number, noun: str) -> str:
    if not noun:
        return f"length {number}"
    return counted(number, noun) if isinstance(number, int) else str(number)


def _require_proof(exercise: Exercise) -> None:
    if not exercise.run.result["optimal"]:
        raise TooCostlyError(
            "The search found nothing better than yours, but it did not finish. More --seconds may decide."
        )


def _witness(exercise: Exercise) -> Highlight:
    return exercise.run.answer.highlight()


def _of_heuristic(exercise: Exercise, yours: Any, own: Any, key: str, following: Any) -> Fault | None:
    """A number depends on the ties, so it must follow from the person's own key, if they gave that."""
    said = "none" if yours is None else yours
    if key in exercise.accepted:
        if yours == following or not (yours or following):
            return None
        return Fault(
            f"You have {said}, but your own {key} gives {'none' if following is None else following}."
        )
    if yours == own:
        return None
    raise TooCostlyError(
        f"You have {said}, and this run has {'none' if own is None else own}. Other ties may give yours: "
        f"type {key} too, to have it judged."
    )


def _stuck(exercise: Exercise) -> Fault:
    count = exercise.graph.vertex_count
    if any(len(set(onward) - {v}) < count - 1 for v, onward in enumerate(exercise.neighbours)):
        raise TooCostlyError("This run finds a tour, but with other ties the method may get stuck.")
    why = (
        "You have no tour, but an edge leads from each vertex to each other, so the method cannot get stuck."
    )
    return Fault(why, _witness(exercise))
