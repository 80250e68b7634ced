"""Judging the orders, parents and depths of a search. Those given together must come from one run."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from tui_graph.base.text.words import listed
from tui_graph.checking.answers import forms
from tui_graph.checking.answers.differences import own_value
from tui_graph.checking.answers.exercise import Exercise, TooCostlyError, WorkLimit, at_index
from tui_graph.checking.answers.rules.choices import END, Claims, find_run
from tui_graph.checking.answers.rules.depth_first import DepthFirstChoices
from tui_graph.checking.answers.rules.distances import (
    check_distances,
    check_parent_edges,
    check_shortest_parents,
)
from tui_graph.checking.answers.rules.fringe import FringeChoices
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.walks import lit

_TIMES = {"discovered": "discovery time", "finished": "finish time"}


def check_search_order(key: str, exercise: Exercise, order: Sequence[int] | None) -> Fault | None:
    choices, others, items = _choices(exercise), _accepted(exercise), [*(order or ()), END]

    def run_with(beginning: Sequence[Any], limit: WorkLimit | None = None) -> Any:
        return find_run(choices, others.with_sequence(key, beginning), limit or WorkLimit(exercise.job))

    order = order or []
    repeat = _first_repeat(order)
    if repeat is None and run_with(items) is not None:
        return None
    index = exercise.first_impossible(
        len(items) if repeat is None else repeat + 1, lambda count: run_with(items[:count]) is not None
    )
    instance, before = exercise.instance, order[:index]
    item = order[index] if index < len(order) else None
    opening = (
        f"You stop after {index:,}"
        if item is None
        else f"You have {instance.name(item)} at place {index + 1}"
    )
    reason = Fault(f"{_given(others)}no order of neighbours gives that", lit([] if item is None else [item]))
    limit = WorkLimit(exercise.job)  # one for all, since this only improves the wording
    with suppress(TooCostlyError):
        if item is not None and item in before:
            reason = Fault(f"you have it at place {before.index(item) + 1} already", lit([item]))
        elif item is not None and item not in own_value(exercise, key, forms.ORDER):
            reason = Fault(f"no path leads there from {instance.names(instance.sources)}", lit([item]))
        elif shown := choices.explain(run_with(before, limit), key, item):
            reason = shown
        else:
            able = [
                v for v in range(exercise.graph.vertex_count) if run_with([*before, v], limit) is not None
            ]
            verb = "finish" if key == "postorder" else "come"
            names = listed([instance.name(v) for v in able], "or")
            reason = Fault(f"{_given(others)}{names} must {verb} {'next' if index else 'first'}", lit(able))
    return at_index(index, Fault(f"{opening}, but {reason.why}.", reason.witness))


def check_search_parents(exercise: Exercise, parents: Mapping[int, int | None] | None) -> Fault | None:
    is_by_levels = exercise.run.algorithm.name == "bfs" and not exercise.searches_all
    fault = (check_shortest_parents if is_by_levels else check_parent_edges)(exercise, parents or {})
    return fault or _check_map(exercise, "parent", forms.PARENTS, parents or {})


def check_search_depths(exercise: Exercise, depths: Mapping[int, Any] | None) -> Fault | None:
    if not exercise.searches_all:
        return check_distances(exercise, depths)
    return _check_map(exercise, "distance", forms.NUMBERS, _with_sources(exercise, depths))


def check_search_times(key: str, exercise: Exercise, times: Mapping[int, Any] | None) -> Fault | None:
    return _check_map(exercise, key, forms.NUMBERS, times or {})


def _with_sources(exercise: Exercise, depths: Mapping[int, Any] | None) -> dict[int, Any]:
    """Their 0 goes without saying."""
    return {**dict.fromkeys(exercise.given("source"), 0), **(depths or {})}


def _check_map(
    exercise: Exercise, key: str, form: forms.ValueForm, values: Mapping[int, Any]
) -> Fault | None:
    choices, others, own = _choices(exercise), _accepted(exercise), own_value(exercise, key, form)
    # What agrees with the run comes first, so that the blame falls on something that does not.
    vertices = sorted(range(exercise.graph.vertex_count), key=lambda v: values.get(v) != own.get(v))

    def fits(count: int) -> bool:
        claims = others.with_map(key, {v: values.get(v) for v in vertices[:count]})
        return find_run(choices, claims, WorkLimit(exercise.job)) is not None

    if fits(len(vertices)):
        return None
    instance, vertex = exercise.instance, vertices[exercise.first_impossible(len(vertices), fits)]
    value, noun = values.get(vertex), _TIMES.get(key, key)
    claim = f"no {noun}" if value is None else f"the {noun} {form.show(value, instance)}"
    edges = instance.edges_between(value, vertex)[:1] if key == "parent" and value is not None else []
    why = (
        f"You have {claim} for {instance.name(vertex)}, but {_given(others)}no order of neighbours gives "
        f"that together with your other {noun}s."
    )
    return Fault(why, lit([vertex], edges), vertex)


def _choices(exercise: Exercise) -> Any:
    return (DepthFirstChoices if exercise.run.algorithm.name == "dfs" else FringeChoices)(exercise)


def _accepted(exercise: Exercise) -> Claims:
    claims, every = Claims({}, {}), range(exercise.graph.vertex_count)
    for key, value in exercise.accepted.items():
        if key.endswith("order"):
            claims = claims.with_sequence(key, [*(value or ()), END])
        elif key in ("parent", *_TIMES) or (key == "distance" and exercise.searches_all):
            entries = _with_sources(exercise, value) if key == "distance" else value or {}
            claims = claims.with_map(key, {v: entries.get(v) for v in every})
    return claims


def _given(others: Claims) -> str:
    keys = [*others.sequences, *(f"{_TIMES[key]}s" if key in _TIMES else key for key in others.maps)]
    return f"with your {listed(keys)}, " if keys else ""


def _first_repeat(order: Sequence[int]) -> int | None:
    first: dict[int, int] = {}
    return next(
        (index for index, vertex in enumerate(order) if first.setdefault(vertex, index) != index), None
    )
