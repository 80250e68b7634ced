"""Checking typed answers against a run: `check_answers`, and `answer_keys` for what can be typed."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from tui_graph.algorithms.common.run import Run
from tui_graph.base.errors import UsageError
from tui_graph.base.job import Job
from tui_graph.base.text.printable import printable
from tui_graph.checking.answers import forms
from tui_graph.checking.answers.annotations import check_annotations, distances_in_order
from tui_graph.checking.answers.counts import check_count
from tui_graph.checking.answers.exercise import Exercise
from tui_graph.checking.answers.existence import check_exists, split_denial, split_yes
from tui_graph.checking.answers.key_guessing import guess_key
from tui_graph.checking.answers.one_key import check_key
from tui_graph.checking.answers.prim_order import check_prim_order
from tui_graph.checking.answers.rounds.checking import check_rounds
from tui_graph.checking.answers.rules.catalogue import Rule, rules_for
from tui_graph.checking.answers.search_times import check_times, orders_of, read_times
from tui_graph.checking.answers.typed.lines import split_keys
from tui_graph.checking.answers.typed.lists import looks_like_edges, split_length, split_lengths
from tui_graph.checking.answers.verdict import AnswerVerdict


class AnswerKey(NamedTuple):
    name: str
    example: str  # of the values' form, which gives nothing away


class _Typed(NamedTuple):
    text: str
    value: Any


def answer_keys(run: Run) -> list[AnswerKey]:
    exercise = Exercise(run, Job())
    return [
        AnswerKey(key, _example(exercise, rule))
        for key, rule in rules_for(exercise).items()
        if _is_asked(exercise, key)
    ]


def check_answers(
    run: Run, lines: Sequence[str], *, strict: bool = False, job: Job | None = None
) -> AnswerVerdict:
    """Each of `lines` is `KEY: VALUES`, values alone, a table of rounds, or a whole file of these.

    What cannot be read raises UsageError. Steps and tables need a run that was recorded.
    """
    run.require_success()
    exercise = Exercise(run, job or Job())
    rules, verdicts, typed = rules_for(exercise), list[AnswerVerdict](), dict[str, _Typed]()
    times = None
    for whole in lines:
        verdict, rest = check_rounds(exercise, whole, list(rules), strict=strict)
        verdicts += [verdict] if verdict else []
        if "postorder" in rules and (found := read_times(rest, exercise.graph)):
            times, rest = found, ""
            _add(typed, {key: _Typed("", order) for key, order in orders_of(times).items()})
        for named, values in split_keys(rest, rules, exercise.graph):
            if named and not values and rules[named].form is forms.YES_OR_NO and ":" not in rest:
                values = "yes"  # as in `planar`
            if named and not values:
                raise UsageError(f"{printable(named)} has no values. Type none if there are none.")
            worded = split_denial(rules, named, values) or split_yes(exercise, rules, named, values)
            key, text = worded or (named, values)
            if key and not text:
                verdicts.append(check_exists(exercise, key))
            elif verdict := check_count(exercise, key, text) or check_prim_order(exercise, key, text, strict):
                verdicts.append(verdict)
            else:
                _add(
                    typed,
                    _read(exercise, rules, key, text) if key else _guessed(exercise, rules, text, typed),
                )
    if not (typed or verdicts):
        raise UsageError(f"There is no answer to check. {_advice(run)}")
    _check_keys(exercise, rules, typed, verdicts, strict)
    if times and all(verdict.right for verdict in verdicts):
        verdicts.append(check_times(exercise, times))
    return replace(_overall(verdicts), notes=tuple(dict.fromkeys(exercise.notes)))


def _check_keys(
    exercise: Exercise,
    rules: dict[str, Rule],
    typed: dict[str, _Typed],
    verdicts: list[AnswerVerdict],
    strict: bool,
) -> None:
    """Adds to the verdicts."""
    typed = _with_side_numbers(exercise, rules, typed)
    # Orders come first, since they say which ties the other keys must follow.
    for key in sorted(
        typed, key=lambda key: not (rules[key].leads or rules[key].form in (forms.ORDER, forms.SIDE))
    ):
        (text, value), all_same = typed[key], all(verdict.same_as_run for verdict in verdicts)
        verdicts.append(check_key(exercise, key, rules[key], value, strict=strict, all_same=all_same))
        if verdicts[-1].right:
            exercise.accepted[key] = value
            verdicts += filter(None, [check_annotations(exercise, key, rules[key].form, text)])


def _with_side_numbers(
    exercise: Exercise, rules: dict[str, Rule], typed: dict[str, _Typed]
) -> dict[str, _Typed]:
    """The distances beside an order, and the lengths after paths, become keys of their own."""
    lacks_distances = "order" in typed and "distance" in rules.keys() - typed.keys()
    if lacks_distances and (distances := distances_in_order(exercise, *typed["order"])):
        typed = typed | {"order": typed["order"]._replace(text=""), "distance": _Typed("", distances)}
    for key in ("path", "tour"):
        total = next((name for name in ("length", "cost") if name in rules and name not in typed), None)
        if total and key in typed and (split := split_length(typed[key].text, exercise.graph))[1] is not None:
            typed = typed | {key: typed[key]._replace(text=split[0]), total: _Typed("", split[1])}
    if "paths" in typed and "lengths" in rules.keys() - typed.keys():
        lengths = [length for _, length in split_lengths(typed["paths"].text, exercise.graph)]
        if None not in lengths:
            typed = typed | {"paths": typed["paths"]._replace(text=""), "lengths": _Typed("", lengths)}
    return typed


def _overall(verdicts: list[AnswerVerdict]) -> AnswerVerdict:
    if faulty := [verdict for verdict in verdicts if not verdict.right]:
        return min(faulty, key=lambda verdict: (verdict.unsure, verdict.compared))
    ties = [verdict.why for verdict in verdicts if verdict.why]
    return AnswerVerdict(
        right=True, same_as_run=all(verdict.same_as_run for verdict in verdicts), why=" ".join(ties[:1])
    )


def _add(typed: dict[str, _Typed], more: dict[str, _Typed]) -> None:
    for key in more.keys() & typed.keys():
        raise UsageError(f"You give {printable(key)} twice.")
    typed |= more


def _read(exercise: Exercise, rules: dict[str, Rule], key: str, text: str) -> dict[str, _Typed]:
    try:
        return {key: _Typed(text, rules[key].form.read(text, exercise.graph))}
    except UsageError as error:
        if key == "cut" and "cut_edges" in rules and looks_like_edges(text, exercise.graph):
            return _read(exercise, rules, "cut_edges", text)  # courses call both of them the cut
        name = printable(key)
        raise UsageError(
            f"{name} cannot be read. {error} Type it like this: {name}: {_example(exercise, rules[key])}"
        ) from None


def _guessed(
    exercise: Exercise, rules: dict[str, Rule], text: str, taken: dict[str, _Typed]
) -> dict[str, _Typed]:
    """The key that values fit, or one key for each of their lines."""
    free = {key: rule for key, rule in rules.items() if key not in taken and _is_asked(exercise, key)}
    try:
        key, value = guess_key(exercise, free, text)
        return {key: _Typed(text, value)}
    except UsageError as error:
        lines = [line for line in text.splitlines() if line.strip()]
        if not 1 < len(lines) <= len(free):
            raise UsageError(f"{error} {_advice(exercise.run)}") from None
    found: dict[str, _Typed] = {}
    for line in lines:
        found |= _guessed(exercise, rules, line, taken | found)
    return found


def _is_asked(exercise: Exercise, key: str) -> bool:
    """A path to no target is no question."""
    return key != "path" or bool(exercise.run.arguments.get("target", True))


def _example(exercise: Exercise, rule: Rule) -> str:
    count = exercise.graph.vertex_count
    return rule.form.example.format(*(exercise.instance.name(v % count) if count else "a" for v in range(4)))


def _advice(run: Run) -> str:
    examples = "".join(f"\n  {printable(key.name)}: {key.example}" for key in answer_keys(run))
    return f"An answer to {run.algorithm.name} is typed like this:{examples}"
