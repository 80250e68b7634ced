"""Judging searches whose result depends on their ties: greedy best-first, A* on estimates that are too
high, and Dijkstra's on negative weights. Each way of breaking the ties is tried."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from math import isqrt
from typing import Any

import numpy as np

from tui_graph.algorithms.shortest_paths.estimates import own_estimates
from tui_graph.algorithms.shortest_paths.points import Plane
from tui_graph.checking.answers import forms
from tui_graph.checking.answers.differences import AnswerDifference, difference_between, own_value
from tui_graph.checking.answers.exercise import Exercise, TooCostlyError, WorkLimit, at_index
from tui_graph.checking.answers.rules.distances import lightest
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.shortest_paths import true_distances
from tui_graph.checking.judges.walks import edges_along, lit

FORMS = {
    "order": forms.ORDER,
    "path": forms.WALK,
    "length": forms.NUMBER,
    "distance": forms.DISTANCES,
    "parent": forms.PARENTS,
    "wrong": forms.VERTEX_SET,
}


@dataclass(frozen=True)
class _State:
    reached: Mapping[int, tuple[int, int | None]]  # each with its distance and parent
    waiting: frozenset[int]
    order: tuple[int, ...] = ()


class _Search:
    def __init__(self, exercise: Exercise) -> None:
        self._exercise, self._name = exercise, exercise.run.algorithm.name
        self._instance, self._limit = exercise.instance, WorkLimit(exercise.job)
        self._estimates = _estimates(exercise)
        sources = self._instance.sources
        self.start = _State(dict.fromkeys(sources, (0, None)), frozenset(sources))

    def key(self, state: _State, v: int) -> Any:
        return self._estimates[v] + (0 if self._name == "greedy-best-first" else state.reached[v][0])

    def ties(self, state: _State) -> list[int]:
        """The vertices that may be next, or none once the search is over."""
        if state.order[-1:] == (self._instance.target,):
            return []
        keys = {v: self.key(state, v) for v in state.waiting}
        least = min(keys.values(), default=None)
        return sorted(v for v in keys if keys[v] == least)

    def after(self, state: _State, v: int) -> _State:
        reached, waiting = dict(state.reached), set(state.waiting) - {v}
        onward = [] if v == self._instance.target else self._exercise.neighbours[v]
        self._limit.spend(3 + len(onward) + len(reached) // 2)
        for w in onward:
            length = reached[v][0] + lightest(self._instance, v, w)
            may_change = self._name == "astar" or (self._name == "dijkstra" and w in waiting)
            if w not in reached or (may_change and length < reached[w][0]):
                reached[w] = length, v
                waiting.add(w)
        return _State(reached, frozenset(waiting), (*state.order, v))

    def ends(self, order: Sequence[int]) -> Iterator[_State]:
        """Each state in which a run can end, of those that begin with a right order."""
        pending, tried = [(self.start, iter(order[:1] or self.ties(self.start)))], set[object]()
        while pending:
            before, choices = pending[-1]
            if (v := next(choices, None)) is None:
                pending.pop()
                continue
            state = self.after(before, v)
            if (alike := (frozenset(state.reached.items()), state.waiting)) in tried:
                continue
            tried.add(alike)
            if ties := self.ties(state):
                pending.append((state, iter(order[len(state.order) :][:1] or ties)))
            else:
                yield state


def is_misled(exercise: Exercise) -> bool:
    run, name = exercise.run, exercise.run.algorithm.name
    if name == "dijkstra":
        return exercise.graph.weights.least < 0
    return name == "greedy-best-first" or (name == "astar" and not run.result.get("admissible", True))


def check_order(exercise: Exercise, order: Sequence[int] | None) -> Fault | None:
    """Of Dijkstra's algorithm. Vertices that are never reached may come last."""
    instance, search = exercise.instance, _Search(exercise)
    state = search.start
    for index, v in enumerate([*(order or ()), None]):
        ties = search.ties(state)
        if v is None and not ties:
            break
        if v is not None and v in ties:
            state = search.after(state, v)
            continue
        if v in state.order:
            reason = "it is settled already"
        elif ties:
            reason = f"{instance.name(ties[0])} is waiting at {instance.amount(state.reached[ties[0]][0])}"
        elif v is None or instance.target in state.order:
            reason = "the search stops once the target is settled"
        else:
            state = replace(state, order=(*state.order, v))
            continue
        yours = "You stop" if v is None else f"You settle {instance.name(v)}"
        if v in state.waiting:
            yours += f", which stands at {instance.amount(state.reached[v][0])}"
        return at_index(index, Fault(f"{yours}, but {reason}.", lit(ties[:1] + ([] if v is None else [v]))))
    return None


def check_outcome(key: str, exercise: Exercise, value: Any) -> Fault | None:
    """Right if one run gives both this and the keys that were accepted before it."""
    earlier = {name: one for name, one in exercise.accepted.items() if name in FORMS and name != "order"}
    misses: list[tuple[int, AnswerDifference]] = []  # each with how much of it agrees
    if key == "path" and value and isinstance(fault := edges_along(exercise.instance, value), Fault):
        return fault
    for end in _Search(exercise).ends(exercise.accepted.get("order") or ()):
        if not any(_differs(exercise, end, name, one) for name, one in earlier.items()):
            if (differs := _differs(exercise, end, key, value)) is None:
                return None
            own = _outcome(exercise, end, key, value)
            shared = own.items() & value.items() if isinstance(value, dict) else ()
            misses.append((differs.index or len(shared), differs))
    if not misses:
        raise TooCostlyError
    given = [name for name in exercise.accepted if name in FORMS]
    also = f" together with your {' and '.join(given)}" if given else ""
    nearest = max(misses, key=lambda miss: miss[0])[1]
    return nearest.fault(f", and no choice of ties gives your {'list' if key == 'wrong' else key}{also}")


def _differs(exercise: Exercise, end: _State, key: str, value: Any) -> AnswerDifference | None:
    return difference_between(
        exercise, FORMS[key], value, _outcome(exercise, end, key, value), "the closest run"
    )


def _outcome(exercise: Exercise, end: _State, key: str, typed: Any) -> Any:
    """A vertex that still waits has a distance and a parent only if the person gives it one."""
    target, number = exercise.instance.target, exercise.graph.weights.number
    if key == "wrong":
        return _wrong(exercise, {v: end.reached[v][0] for v in end.order})
    if key in ("distance", "parent"):
        return {
            v: number(length) if key == "distance" else parent
            for v, (length, parent) in end.reached.items()
            if v not in end.waiting or (typed or {}).get(v) is not None
        }
    if target is None and typed:
        target = typed[-1]
    if target is None or target not in end.reached:
        return None
    path = [target]
    while (parent := end.reached[path[-1]][1]) is not None:
        path.append(parent)
    return path[::-1] if key == "path" else number(end.reached[target][0])


def _wrong(exercise: Exercise, settled: Mapping[int, int]) -> list[int]:
    if (true := true_distances(exercise.instance)) is not None:
        return [v for v in settled if settled[v] != true[v]]
    own = own_value(exercise, "distance", forms.DISTANCES)
    if settled != {v: exercise.instance.units(length) for v, length in own.items()}:
        raise TooCostlyError(
            "Given a negative cycle, the wrong distances are known only for this run's ties."
        )
    return list(own_value(exercise, "wrong", forms.VERTEX_SET))


def _estimates(exercise: Exercise) -> Sequence[Any]:
    graph, target = exercise.graph, exercise.instance.target
    if exercise.run.algorithm.name == "dijkstra" or target is None:
        return [0] * graph.vertex_count
    if own := own_estimates(graph):
        return list(map(exercise.instance.units, own.numbers()))
    # Straight lines mislead only the greedy search, which rounds them down to two more places.
    return [
        isqrt(square * 100**2) for square in Plane.of(graph).squares(np.arange(graph.vertex_count), target)
    ]
