"""The numbers that people write beside an answer's items, as in `a(0) b(2)` and `a-b (4)`."""

import re
from collections.abc import Sequence
from itertools import accumulate

from tui_graph.checking.answers import forms
from tui_graph.checking.answers.exercise import Exercise
from tui_graph.checking.answers.rules.distances import lightest
from tui_graph.checking.answers.steps import deciding_step
from tui_graph.checking.answers.typed.lists import (
    bracketed_words,
    is_by_partner,
    read_numbered_edges,
    says_none,
    split_length,
)
from tui_graph.checking.answers.typed.tokens import find_number, find_vertex, means_nothing, split_tokens
from tui_graph.checking.answers.verdict import AnswerVerdict
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.walks import edges_along, lit
from tui_graph.graph.amounts import Number

_NOT_CHECKED = "What stands beside each {} was not checked."


def distances_in_order(
    exercise: Exercise, text: str, order: Sequence[int] | None
) -> dict[int, Number | None]:
    """Empty unless they can only be distances, and neither places nor parents."""
    words = bracketed_words(split_tokens(text, exercise.graph))
    numbers = [find_number(word) for word in words if find_number(word) is not None or means_nothing(word)]
    could_be_parents = all(find_vertex(word, exercise.graph) is not None for word in words[1:])
    if not order or len(numbers) != len(order) or could_be_parents or _are_places(numbers):
        return {}
    return dict(zip(order, numbers, strict=True))


def check_annotations(exercise: Exercise, key: str, form: forms.ValueForm, text: str) -> AnswerVerdict | None:
    """Of a key that is right otherwise. A note owns up to what is not checked."""
    graph = exercise.graph
    if form in (forms.ORDER, forms.WALK, forms.CYCLE) and bracketed_words(split_tokens(text, graph)):
        exercise.notes.append(_NOT_CHECKED.format("vertex"))
    if form in (forms.WALK, forms.CYCLE) and (length := split_length(text, graph)[1]) is not None:
        return _check_length(exercise, key, form.read(text, graph) or [], length)
    if form in (forms.WALKS, forms.WALK_SET, forms.CYCLES) and re.search(r"[=:]|\([^\s,]+\)", text):
        exercise.notes.append(_NOT_CHECKED.format("path or cycle"))
    if form not in forms.OF_EDGES or says_none(text, graph) or is_by_partner(text, graph):
        return None
    edges = [(ends, find_number(word or "")) for ends, word in read_numbered_edges(text, graph)]
    numbers = [number for _, number in edges if number is not None]
    if not numbers:
        return None
    is_priced = form is forms.MATCHING and "cost" in exercise.run.result
    instance = exercise.costs if is_priced else exercise.instance
    weights = [lightest(instance, *ends) for ends, _ in edges]
    units = [None if number is None else instance.units(number) for _, number in edges]
    if units in (weights, list(accumulate(weights))):
        return None
    if not is_priced and (form is not forms.EDGES or _are_places(numbers)):
        exercise.notes.append(_NOT_CHECKED.format("edge"))
        return None
    for place, ((ends, number), own, weight) in enumerate(zip(edges, units, weights, strict=True), 1):
        if own not in (None, weight):
            between = instance.edges_between(*ends)
            which = "the lightest edge between them" if between[1:] else "it"
            name, right = instance.pair_name(*ends), instance.amount(weight)
            why = f"You have {number} for {name}, but {which} {'costs' if is_priced else 'weighs'} {right}."
            fault = Fault(why, lit(edges=between[:1]))
            step = deciding_step(exercise, key, None, fault)
            at = None if is_priced else place
            return AnswerVerdict(right=False, key=key, at=at, why=why, witness=fault.witness, step=step)
    return None


def _check_length(exercise: Exercise, key: str, walk: Sequence[int], length: Number) -> AnswerVerdict | None:
    """Where the algorithm does not measure paths, the number may mean something else."""
    instance = exercise.lengths
    edges = edges_along(instance, walk)
    if isinstance(edges, Fault) or instance.units(length) == instance.weight_of(edges):
        return None
    if exercise.run.result.keys().isdisjoint(("distance", "negative_cycle")):
        exercise.notes.append(f"The {length} after your {key.replace('_', ' ')} was not checked.")
        return None
    right = instance.amount(instance.weight_of(edges))
    why = f"You have {length} for {instance.walk_name(walk)}, but its length is {right}."
    fault = Fault(why, lit(walk, edges))
    step = deciding_step(exercise, key, None, fault)
    return AnswerVerdict(right=False, key=key, why=why, witness=fault.witness, step=step)


def _are_places(numbers: Sequence[Number | None]) -> bool:
    return any(list(numbers) == list(range(first, first + len(numbers))) for first in (0, 1))
