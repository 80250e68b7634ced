"""Judging paths and cycles: simple, shortest, longest, Hamilton's, odd and negative."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from tui_graph.checking.answers import forms
from tui_graph.checking.answers.differences import compare, own_value
from tui_graph.checking.answers.exercise import Exercise, at_index
from tui_graph.checking.answers.rules.distances import lightest
from tui_graph.checking.answers.rules.path_search import RightPaths, locate
from tui_graph.checking.judges.cycles import (
    judge_cycle,
    judge_negative_cycle,
    judge_odd_cycle,
)
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.instance import Instance
from tui_graph.checking.judges.shortest_paths import judge_shortest_path, true_distances
from tui_graph.checking.judges.walks import edges_along, lit

Walk = Sequence[int] | None


def check_simple_path(exercise: Exercise, walk: Walk, *, spans: bool = False) -> Fault | None:
    paths = RightPaths(exercise.neighbours, exercise.given("source"), exercise.given("target"), spans=spans)
    return _check(exercise, "path", paths, walk)


def check_hamilton_cycle(exercise: Exercise, walk: Walk) -> Fault | None:
    return _check(exercise, "cycle", replace(_cycles(exercise, judge_cycle), spans=True), walk)


def check_shortest_path(exercise: Exercise, walk: Walk) -> Fault | None:
    instance = exercise.lengths
    if instance.target is None:
        if not walk:
            return None
        instance = replace(instance, target=walk[-1])
        exercise.notes.append(
            f"No target was given, so it is where your path ends, {instance.name(walk[-1])}."
        )
    distances = true_distances(instance)
    if distances is None or not walk:
        return judge_shortest_path(instance, walk) if walk or distances is not None else None
    tight = [
        [w for w in onward if v in distances and distances[v] + lightest(instance, v, w) == distances[w]]
        for v, onward in enumerate(exercise.neighbours)
    ]
    starts = [source for source in instance.sources if not distances[source]]
    paths = RightPaths(tight, starts, [instance.target or 0])
    return locate(
        exercise,
        paths,
        walk,
        lambda at: judge_shortest_path(instance, walk) or _stray(exercise, paths, walk, at),
    )


def check_longest_path(exercise: Exercise, walk: Walk) -> Fault | None:
    instance, own = exercise.instance, own_value(exercise, "distance", forms.NUMBERS)
    distances = {v: instance.units(value) for v, value in own.items()}
    tight = [
        [
            w
            for w in onward
            if v in own and distances[v] + instance.weights[instance.edges_between(v, w)[-1]] == distances[w]
        ]
        for v, onward in enumerate(exercise.neighbours)
    ]
    starts = [v for v in instance.sources or own if not distances[v]]
    longest = exercise.run.result["length"]
    paths = RightPaths(tight, starts, {v for v in own if own[v] == longest})
    if not walk or isinstance(edges_along(instance, walk), Fault):
        return _check(exercise, "path", paths, walk)
    best = own_value(exercise, "path", forms.WALK)
    why = (
        f"Yours is not a longest path{' from the source' * bool(instance.sources)}: "
        f"{instance.walk_name(best)} has length {longest}."
    )
    return locate(exercise, paths, walk, lambda _: Fault(why, lit(best)))


def check_critical_path(exercise: Exercise, walk: Walk) -> Fault | None:
    """Any chain of tasks that takes as long as the whole schedule."""
    durations, length = exercise.graph.vertex_columns["duration"], exercise.run.result["length"]
    if isinstance(fault := edges_along(exercise.instance, walk or ()), Fault):
        return fault
    if (yours := sum(durations[v] for v in walk or ())) == length:
        return None
    best = own_value(exercise, "path", forms.WALK)
    return Fault(
        f"Your tasks take {yours}, but {exercise.instance.walk_name(best)} takes {length}.", lit(best)
    )


def check_diameter_path(exercise: Exercise, walk: Walk) -> Fault | None:
    """Any shortest path between two vertices that are as far apart as any."""
    instance, best = exercise.instance, own_value(exercise, "path", forms.WALK)
    if not walk:
        return compare(exercise, "path", forms.WALK, walk)
    between = replace(instance, sources=(walk[0],), target=walk[-1])
    if fault := judge_shortest_path(between, walk):
        return fault
    yours, length = (true_distances(between) or {})[walk[-1]], exercise.run.result["length"]
    if yours == instance.units(length):
        return None
    why = (
        f"Your ends are {instance.amount(yours)} apart, but those of {instance.walk_name(best)} are {length}."
    )
    return Fault(why, lit(best))


def _check_cycle(
    judge: Callable[[Instance, Walk], Fault | None], exercise: Exercise, walk: Walk
) -> Fault | None:
    fault = judge(exercise.instance, walk or None)
    if fault is None or not walk:
        return fault
    if judge(exercise.instance, None) is None:  # there is no such cycle at all
        return at_index(0, fault)
    return locate(exercise, _cycles(exercise, judge), walk, lambda _: fault)


check_cycle = partial(_check_cycle, judge_cycle)
check_odd_cycle = partial(_check_cycle, judge_odd_cycle)
check_negative_cycle = partial(_check_cycle, judge_negative_cycle)


def _cycles(exercise: Exercise, judge: Callable[[Instance, Walk], Fault | None]) -> RightPaths:
    every = range(exercise.graph.vertex_count)
    return RightPaths(exercise.neighbours, every, None, lambda walk: judge(exercise.instance, walk) is None)


def _check(exercise: Exercise, key: str, paths: RightPaths, walk: Walk) -> Fault | None:
    own = own_value(exercise, key, forms.WALK)
    if not walk:
        return (
            Fault(f"You have no {key}, but there is {exercise.instance.walk_name(own)}.", lit(own))
            if own
            else None
        )
    if own is None:
        fault = _stray(exercise, paths, walk, paths.legal_length(walk))
        return at_index(0, Fault(f"There is no such {key}. {fault.why}", fault.witness))
    return locate(exercise, paths, walk, partial(_stray, exercise, paths, walk))


def _stray(exercise: Exercise, paths: RightPaths, walk: Sequence[int], index: int) -> Fault:
    """Why a walk cannot go on as it does at an index."""
    instance = exercise.instance
    edges = edges_along(instance, walk[: index + 1], once_each=True)
    if isinstance(edges, Fault):
        return edges
    missing = [v for v in range(len(paths.neighbours)) if v not in walk] if paths.spans else []
    goal = instance.names(walk[:1] if paths.ends is None else sorted(paths.ends))
    if index == len(walk):
        why = (
            f"You leave out {instance.names(missing)}."
            if missing
            else f"You stop at {instance.name(walk[-1])}, and not at {goal}."
        )
    elif not index and walk[0] not in paths.starts:
        why = f"You start at {instance.name(walk[0])}, and not at {instance.names(paths.starts)}."
    elif walk[index] in walk[:index]:
        why = (
            "You come back to "
            f"{instance.name(walk[index])}{f' and leave out {instance.names(missing)}' if missing else ''}."
        )
    else:
        through = "through all the other vertices" if paths.spans else "without repeating a vertex"
        why = f"After {instance.walk_name(walk[: index + 1])}, no way leads on to {goal} {through}."
    return Fault(why, lit(walk[: index + 1], edges))
