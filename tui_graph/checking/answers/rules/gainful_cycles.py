"""Judging the cycles of `arbitrage` and of `difference-constraints`, of which any that gains will do."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise
from math import prod

from tui_graph.checking.answers import forms
from tui_graph.checking.answers.differences import own_value
from tui_graph.checking.answers.exercise import Exercise, TooCostlyError
from tui_graph.checking.judges.cycles import judge_cycle
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.walks import lit
from tui_graph.graph.amounts import Number


def check_cycle(exercise: Exercise, walk: Sequence[int] | None) -> Fault | None:
    instance = exercise.instance
    if not walk:
        own = own_value(exercise, "cycle", forms.CYCLE)
        return Fault(f"You have no cycle, but there is {instance.walk_name(own)}.", lit(own)) if own else None
    if fault := judge_cycle(instance, walk):
        return fault
    edges = _heaviest(exercise, walk)
    if exercise.run.algorithm.name == "arbitrage":
        why, gains = "Your cycle's rates multiply to no more than 1.", _product(exercise, edges) > 1
    else:
        total = instance.weight_of(edges)
        why, gains = f"Your constraints add up to {instance.amount(total)}, so they can all hold.", total > 0
    return None if gains else Fault(why, lit(walk, edges))


def check_gain(exercise: Exercise, gain: Number | None) -> Fault | None:
    """That of the person's own cycle, to as many places as they give."""
    own = exercise.run.result["gain"]
    if gain is None or own is None:
        return None if gain is own else Fault(exercise.run.answer.summary, exercise.run.answer.highlight())
    walk = exercise.accepted.get("cycle") or own_value(exercise, "cycle", forms.CYCLE)
    edges, places = _heaviest(exercise, walk), len(f"{gain:f}".partition(".")[2]) if gain % 1 else 0
    error = abs(Fraction(gain) - _product(exercise, edges))
    if gain > 1 and (not error or (places and 2 * error * 10**places <= 1)):
        return None
    if "cycle" not in exercise.accepted:
        raise TooCostlyError(f"You have {gain}, and this run's cycle gains {own}. Type your cycle too.")
    rates = " × ".join(map(exercise.graph.weight_text, edges))
    return Fault(f"You have {gain}, but your cycle gains {rates}.", lit(walk, edges))


def _heaviest(exercise: Exercise, walk: Sequence[int]) -> list[int]:
    return [exercise.instance.edges_between(*step)[-1] for step in pairwise(walk)]


def _product(exercise: Exercise, edges: list[int]) -> Fraction:
    return prod((Fraction(exercise.graph.weights[edge]) for edge in edges), start=Fraction(1))
