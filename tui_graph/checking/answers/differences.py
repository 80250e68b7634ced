"""The first way in which an answer differs from the run's own."""

from dataclasses import dataclass
from itertools import zip_longest
from typing import Any

from tui_graph.checking.answers import forms
from tui_graph.checking.answers.exercise import Exercise, SequenceFault
from tui_graph.checking.answers.forms import ValueForm
from tui_graph.checking.answers.typed.lists import UnorderedEdges
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.walks import lit


@dataclass(frozen=True)
class AnswerDifference:
    words: str  # as in `you have b at place 2, where this run has a`
    yours: Any = None
    own: Any = None
    index: int | None = None  # in a sequence
    vertex: int | None = None  # in a map

    def fault(self, ending: str = "") -> Fault:
        why = f"Y{self.words[1:]}{ending}."
        if self.index is not None:
            return SequenceFault(why, index=self.index)
        return Fault(why, lit([] if self.vertex is None else [self.vertex]), self.vertex)


def compare(exercise: Exercise, key: str, form: ValueForm, value: Any) -> Fault | None:
    differs = difference(exercise, key, form, value)
    return differs.fault() if differs else None


def own_value(exercise: Exercise, key: str, form: ValueForm) -> Any:
    value = exercise.run.result[key]
    return None if value is None else form.from_result(value, exercise.graph)


def difference(exercise: Exercise, key: str, form: ValueForm, value: Any) -> AnswerDifference | None:
    return difference_between(exercise, form, value, own_value(exercise, key, form), "this run")


def difference_between(
    exercise: Exercise, form: ValueForm, value: Any, own: Any, whose: str
) -> AnswerDifference | None:
    instance = exercise.instance
    if isinstance(value, UnorderedEdges):
        form = forms.EDGE_SET
    if form is forms.CYCLE and value and own:
        own = _turned(own, value, both_ways=not exercise.graph.directed)
    if form in forms.OF_PAIRS and value and own:
        own = {pair: own.get(pair) for pair in value}
    yours: Any = None if value is None else form.normal(value, instance)
    own = None if own is None else form.normal(own, instance)
    kind = type(own if yours is None else yours)
    if kind in (list, dict, set):
        yours, own = yours or kind(), own or kind()
    if yours == own:
        return None

    def shown(item: Any) -> str:
        return "nothing" if item is None else form.show(item, instance)

    def has(one: Any, other: Any, where: str = "") -> str:
        return f"you have {shown(one)}{where}, where {whose} has {shown(other)}"

    if kind is list:
        at, (one, other) = next(
            (at, two) for at, two in enumerate(zip_longest(yours, own)) if two[0] != two[1]
        )
        return AnswerDifference(has(one, other, f" at place {at + 1}"), one, other, index=at)
    if kind is dict:
        at = next(at for at in (*own, *yours) if yours.get(at) != own.get(at))
        name, vertex = _entry(exercise, form, at)
        return AnswerDifference(
            has(yours.get(at), own.get(at), f" for {name}"), yours.get(at), own.get(at), vertex=vertex
        )
    if kind is set:
        if extra := yours - own:
            return AnswerDifference(
                f"you have {shown(min(extra)[0])}{' again' * bool(min(extra)[1])}, and {whose} does not"
            )
        return AnswerDifference(f"you leave out {shown(min(own - yours)[0])}, which {whose} has")
    return AnswerDifference(has(yours, own), yours, own)


def _entry(exercise: Exercise, form: ValueForm, index: Any) -> tuple[str, int | None]:
    """What a map's entry is called, and its vertex."""
    instance = exercise.instance
    if isinstance(index, tuple):
        return " to ".join(map(instance.name, index)), index[0]
    return (instance.edge_name(index), None) if form is forms.FLOW else (instance.name(index), index)


def _turned(cycle: list[int], like: list[int], *, both_ways: bool) -> list[int]:
    """The same cycle, begun where the other one is."""
    if like[0] not in cycle:
        return cycle
    at = cycle.index(like[0])
    turned = cycle[at:-1] + cycle[: at + 1]
    return turned[::-1] if both_ways and turned[::-1] == like else turned
