"""Checking a plain yes: that there is a cycle, a path or a split into two sides."""

import re

from tui_graph.checking.answers import forms
from tui_graph.checking.answers.exercise import Exercise
from tui_graph.checking.answers.rules.catalogue import Rule
from tui_graph.checking.answers.steps import deciding_step
from tui_graph.checking.answers.typed.tokens import find_vertex
from tui_graph.checking.answers.verdict import AnswerVerdict
from tui_graph.checking.judges.cycles import judge_has_negative_cycle
from tui_graph.checking.judges.fault import Fault

# The algorithms that answer one question, each with the key that is null if the answer is no.
_QUESTIONS = {
    "bipartite": "sides",
    "negative-cycle": "negative_cycle",
    **dict.fromkeys(("cycle", "hamilton-cycle", "arbitrage"), "cycle"),
    **dict.fromkeys(("simple-path", "hamilton-path", "euler-path"), "path"),
}
_DENIAL = re.compile(r"(?:not\s+|non-?)(\w+)\.?")
_YES = re.compile(r"(yes|true)(?:\.?|\s*[,:;]\s*(\S.*)|\s+(\S.*))", re.IGNORECASE | re.DOTALL)


def split_denial(rules: dict[str, Rule], key: str | None, text: str) -> tuple[str, str] | None:
    """The key that `not planar` or `nonplanar` denies, and its value."""
    denied = _DENIAL.fullmatch(text.lower()) if key is None else None
    is_asked = denied and denied[1] in rules and rules[denied[1]].form is forms.YES_OR_NO
    return (denied[1], "no") if denied and is_asked else None


def split_yes(
    exercise: Exercise, rules: dict[str, Rule], key: str | None, text: str
) -> tuple[str, str] | None:
    """The key to which a text says yes, and any values that follow, as in `yes: a b c`."""
    asked, yes = _QUESTIONS.get(exercise.run.algorithm.name), _YES.fullmatch(text)
    key = key or asked
    if yes is None or key is None or key not in rules or find_vertex(yes[1], exercise.graph) is not None:
        return None
    # A search for a tour may give up, so that having none proves nothing.
    is_asked = key == asked or (rules[key].form is forms.CYCLE and key != "tour")
    return (key, yes[2] or yes[3] or "") if is_asked else None


def check_exists(exercise: Exercise, key: str) -> AnswerVerdict:
    result, answer = exercise.run.result, exercise.run.answer
    if result[key] is not None:
        return AnswerVerdict(right=True, same_as_run=True)
    is_summed_up = key == _QUESTIONS.get(exercise.run.algorithm.name)
    why = (
        f"You have yes. {answer.summary}"
        if is_summed_up
        else f"You have yes, but there is no {key.replace('_', ' ')}."
    )
    fault = judge_has_negative_cycle(exercise.instance, True) if key == "negative_cycle" else None
    fault = fault or Fault(why, answer.highlight())
    return AnswerVerdict(
        right=False,
        key=key,
        why=fault.why,
        witness=fault.witness,
        step=deciding_step(exercise, key, None, fault),
    )
