"""The verdict on one key of an answer."""

from typing import Any

from tui_graph.base.text.printable import printable
from tui_graph.checking.answers import forms
from tui_graph.checking.answers.differences import AnswerDifference, compare, difference, own_value
from tui_graph.checking.answers.exercise import Exercise, SequenceFault, TooCostlyError
from tui_graph.checking.answers.rules.catalogue import Rule
from tui_graph.checking.answers.steps import deciding_step
from tui_graph.checking.answers.verdict import AnswerVerdict
from tui_graph.checking.judges.fault import Fault


def check_key(
    exercise: Exercise, key: str, rule: Rule, value: Any, *, strict: bool, all_same: bool
) -> AnswerVerdict:
    """`all_same` says that the keys before this one are the run's own, so that the run's own fits them."""
    name, differs = printable(key), difference(exercise, key, rule.form, value)
    compared = rule.judge is None and not rule.is_unique
    if compared:
        exercise.notes.append(f"{name} was only compared with this run, so other ties are not allowed for.")
    if rule.form in forms.OF_PAIRS and value and len(value) < (pairs := exercise.graph.vertex_count**2):
        exercise.notes.append(f"You give {len(value):,} of the {pairs:,} pairs, and only those were checked.")
    if differs is None and (all_same or rule.judge is None) and rule.trusts_run(exercise):
        return AnswerVerdict(right=True, same_as_run=True)
    try:
        fault = rule.judge(exercise, value) if rule.judge else compare(exercise, key, rule.form, value)
    except TooCostlyError as error:
        if not (strict and differs):
            why = f"There are too many choices to try, so it is not known whether one gives your {name}."
            return AnswerVerdict(right=False, unsure=True, key=name, why=str(error) or why)
        fault = differs.fault()
    if strict and differs and fault is None:
        fault = differs.fault(". Other ties give yours, but a strict check takes only the run's own")
    elif strict and differs and differs.index not in (None, getattr(fault, "index", None)):
        fault = differs.fault()
    if fault is None:
        return AnswerVerdict(right=True, same_as_run=differs is None, why=_tie(exercise, key, rule, differs))
    return AnswerVerdict(
        right=False,
        unsure=compared and not strict,
        compared=compared and not strict,
        key=name,
        at=_place(exercise, fault, is_map=isinstance(value, dict)),
        why=fault.why,
        witness=fault.witness,
        step=deciding_step(exercise, key, own_value(exercise, key, rule.form), fault),
    )


def _place(exercise: Exercise, fault: Fault, *, is_map: bool) -> int | str | None:
    if isinstance(fault, SequenceFault):
        return fault.index + 1
    return exercise.graph.labels[fault.vertex] if is_map and fault.vertex is not None else None


def _tie(exercise: Exercise, key: str, rule: Rule, differs: AnswerDifference | None) -> str:
    if differs is None or exercise.run.result[key] is None:
        return ""
    reason = rule.tie if isinstance(rule.tie, str) else rule.tie(exercise, differs)
    return f"In {key.replace('_', ' ')}, {differs.words}: {reason}."
