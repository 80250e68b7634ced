"""Working out which key is meant by values that were typed without one."""

from dataclasses import replace
from typing import Any

from tui_graph.base.errors import UsageError
from tui_graph.base.text.printable import printable
from tui_graph.base.text.words import listed
from tui_graph.checking.answers import forms
from tui_graph.checking.answers.differences import own_value
from tui_graph.checking.answers.exercise import Exercise
from tui_graph.checking.answers.one_key import check_key
from tui_graph.checking.answers.rules.catalogue import Rule
from tui_graph.checking.answers.typed.lists import looks_like_edges, says_none
from tui_graph.checking.answers.typed.maps import is_in_levels
from tui_graph.checking.answers.typed.tokens import quoted

_RIGHT = 2  # closer than any wrong answer


def guess_key(exercise: Exercise, rules: dict[str, Rule], text: str) -> tuple[str, Any]:
    """With the values as read. Of several keys, it is one that they are right for, or else the nearest."""
    fitting, errors = {}, list[str]()
    if is_in_levels(text):  # as an order, wrong levels could pass
        rules = {key: rule for key, rule in rules.items() if rule.form is forms.LEVELS} or rules
    for key, rule in rules.items():
        try:
            fitting[key] = rule.form.read(text, exercise.graph)
        except UsageError as error:
            errors.append(str(error))
    if not fitting:
        cause = max(
            errors,
            key=lambda error: ("no vertex" in error, "not a number" not in error),
            default="Each is given already.",
        )
        raise UsageError(f"{quoted(text)} fits no key. {cause}")
    numbers = [key for key in fitting if rules[key].form is forms.NUMBER and fitting[key] is not None]
    if numbers and text.isdigit() and len(text) >= (2 if "size" in numbers else 3):
        # `123` may be three vertices, run together.
        right = [key for key in fitting if _closeness(exercise, key, rules[key], fitting[key]) == _RIGHT]
        numbers = right or numbers
    if not numbers and says_none(text, exercise.graph):
        # Some key is nearly always empty, so taking the one that is right would accept anything.
        rivals = list(fitting)
        key = max(
            rivals,
            key=lambda key: (key.replace("_", " ") in text.casefold(), key == exercise.run.algorithm.name),
        )
    elif len(rivals := numbers or list(fitting)) == 1:
        key = rivals[0]
    else:
        closeness = {key: _closeness(exercise, key, rules[key], fitting[key]) for key in rivals}
        if max(closeness.values()) < _RIGHT and looks_like_edges(text, exercise.graph):
            rivals = [key for key in rivals if rules[key].form in forms.OF_EDGES] or rivals
        key = max(rivals, key=closeness.__getitem__)
        rivals = [other for other in rivals if closeness[other] > 0 or rules[other].form is rules[key].form]
    if len(rivals) > 1:
        exercise.notes.append(
            f"The values fit {listed(list(map(printable, rivals)))}, and were taken as {printable(key)}. "
            "To choose, type the key and a colon first."
        )
    return key, fitting[key]


def _closeness(exercise: Exercise, key: str, rule: Rule, value: Any) -> float:
    """Of a wrong answer, the share of it that is right, and less than any if the run has none."""
    own = own_value(exercise, key, rule.form)
    verdict = check_key(replace(exercise, notes=[]), key, rule, value, strict=False, all_same=True)
    if verdict.right or (verdict.unsure and not verdict.compared):
        return _RIGHT if verdict.right else 1
    if own is None or value is None:
        return -1
    yours, theirs = (rule.form.normal(some, exercise.instance) for some in (value, own))
    if isinstance(yours, list):
        return (verdict.at - 1 if isinstance(verdict.at, int) else 0) / max(len(yours), len(theirs), 1)
    if isinstance(yours, dict):
        yours, theirs = set(yours.items()), set(theirs.items())
    return len(yours & theirs) / max(len(yours | theirs), 1) if isinstance(yours, set) else 0
