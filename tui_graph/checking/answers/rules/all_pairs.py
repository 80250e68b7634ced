"""Judging the matrices of shortest paths between all pairs."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from tui_graph.checking.answers import forms
from tui_graph.checking.answers.differences import own_value
from tui_graph.checking.answers.exercise import Exercise
from tui_graph.checking.answers.rules.distances import lightest
from tui_graph.checking.judges.cycles import judge_has_negative_cycle
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.instance import Instance
from tui_graph.checking.judges.shortest_paths import judge_all_distances, judge_distances
from tui_graph.checking.judges.walks import lit
from tui_graph.graph.amounts import Number


def check_all_distances(exercise: Exercise, claimed: Mapping[tuple[int, int], Any] | None) -> Fault | None:
    own, every = own_value(exercise, "distance", forms.MATRIX), range(exercise.graph.vertex_count)
    if own is None:
        return None if claimed is None else judge_has_negative_cycle(exercise.instance, False)
    claimed = claimed or dict.fromkeys(own)
    for (v, w), value in claimed.items():
        if value != own.get((v, w)) and (v != w or value is not None):
            rows = [
                [value if (u, x) == (v, w) else own.get((u, x)) for x in every] * (u == v)
                for u in every[: v + 1]
            ]
            fault = judge_all_distances(exercise.instance, rows)
            return fault and replace(fault, vertex=v)
    return None


_Steps = Mapping[tuple[int, int], int | None]
_Distances = Mapping[tuple[int, int], Number]


def check_next(exercise: Exercise, claimed: _Steps | None) -> Fault | None:
    """Each starts a shortest path, and following them arrives."""
    return _check_steps(exercise, claimed, "next from {v} to {w}", _why_not_next)


def check_predecessors(exercise: Exercise, claimed: _Steps | None) -> Fault | None:
    """Each ends a shortest path, and following them back arrives."""
    return _check_steps(exercise, claimed, "before {w} on the way from {v}", _why_not_before)


def _check_steps(
    exercise: Exercise,
    claimed: _Steps | None,
    place: str,
    why_not: Callable[[Instance, _Distances, _Steps, int, int, int], str | None],
) -> Fault | None:
    instance, own = exercise.instance, own_value(exercise, "distance", forms.MATRIX)
    if own is None:
        return None if claimed is None else judge_has_negative_cycle(instance, False)
    claimed = claimed or dict.fromkeys(own)
    for (v, w), step in claimed.items():
        if v == w:
            reason = None if step in (None, v) else "it is there already"
        elif step is None:
            reason = "a path leads there" if (v, w) in own else None
        else:
            reason = why_not(instance, own, claimed, v, w, step)
        if reason:
            name = "nothing" if step is None else instance.name(step)
            shortest = judge_distances(replace(instance, sources=(v,)), {w: None})
            why = f"You have {name} {place.format(v=instance.name(v), w=instance.name(w))}, but {reason}."
            return Fault(why, shortest.witness if shortest else lit([v, w]), v)
    return None


def _why_not_next(
    instance: Instance, distances: _Distances, steps: _Steps, v: int, w: int, step: int
) -> str | None:
    if not instance.edges_between(v, step):
        return f"no edge leads from {instance.name(v)} to {instance.name(step)}"
    if (step, w) not in distances:
        return f"no path leads on from {instance.name(step)}"
    length = lightest(instance, v, step) + int(instance.units(distances[step, w]))
    return _why_too_long(instance, length, distances[v, w]) or _why_endless(
        w, v, lambda at: steps.get((at, w))
    )


def _why_not_before(
    instance: Instance, distances: _Distances, steps: _Steps, v: int, w: int, step: int
) -> str | None:
    if not instance.edges_between(step, w):
        return f"no edge leads from {instance.name(step)} to {instance.name(w)}"
    if (v, step) not in distances:
        return f"no path leads from {instance.name(v)} to {instance.name(step)}"
    length = int(instance.units(distances[v, step])) + lightest(instance, step, w)
    return _why_too_long(instance, length, distances[v, w]) or _why_endless(
        v, w, lambda at: steps.get((v, at))
    )


def _why_too_long(instance: Instance, length: int, shortest: Number) -> str | None:
    if length == instance.units(shortest):
        return None
    return f"that way has length {instance.amount(length)} at best, and the shortest has {shortest}"


def _why_endless(goal: int, at: int | None, follow: Callable[[int], int | None]) -> str | None:
    passed = set()
    while at is not None and at != goal:
        if at in passed:
            return "following your entries goes round a cycle and never arrives"
        passed.add(at)
        at = follow(at)
    return None
