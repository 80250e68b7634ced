"""Judging lists of cycles and of paths, chains of dependents, and what to cut."""

from collections.abc import Callable, Mapping, Sequence

from tui_graph.checking.answers import forms
from tui_graph.checking.answers.differences import own_value
from tui_graph.checking.answers.exercise import Exercise, TooCostlyError, at_index
from tui_graph.checking.answers.typed.lists import Ends
from tui_graph.checking.judges.cycles import judge_cycle, judge_feedback_arcs
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.hard import simple_path_edges
from tui_graph.checking.judges.walks import edges_along, lit

Walk = tuple[int, ...]


def check_cycles(exercise: Exercise, typed: Sequence[Walk] | None) -> Fault | None:
    """In any order, and each from any of its vertices."""
    for cycle in typed or ():
        if fault := judge_cycle(exercise.instance, cycle):
            return fault
    yours, own = (
        sorted(map(forms.from_the_least, cycles or ()), key=len)
        for cycles in (typed, own_value(exercise, "cycles", forms.CYCLES))
    )
    fault = _unless_shortest(exercise, yours, own, len)
    return fault and Fault(fault.why, fault.witness)


def check_paths(exercise: Exercise, typed: Sequence[Walk] | None) -> Fault | None:
    """Shortest first. Those that tie may come in any order, and any of them may be the last."""
    instance = exercise.instance
    for index, path in enumerate(typed or ()):
        if isinstance(fault := simple_path_edges(instance, path), Fault):
            return at_index(index, fault)

    def length(path: Walk) -> int:
        edges = edges_along(instance, path)
        assert not isinstance(edges, Fault)
        return len(edges) if exercise.run.arguments["length"] else instance.weight_of(edges)

    return _unless_shortest(exercise, typed or (), own_value(exercise, "paths", forms.WALKS) or (), length)


def _unless_shortest(
    exercise: Exercise, yours: Sequence[Walk], own: Sequence[Walk], length: Callable[[Walk], int]
) -> Fault | None:
    name, seen = exercise.instance.walk_name, set[Walk]()
    for index, walk in enumerate([*yours, None]):
        if walk is not None and walk in seen:
            return at_index(index, Fault(f"You have {name(walk)} twice.", lit(walk)))
        if index < len(own) and (walk is None or length(walk) > length(own[index])):
            missed = next(one for one in own if one not in seen)
            why = f"You leave out {name(missed)}."
            if walk is not None and missed in yours:
                why = f"You have {name(walk)} before {name(missed)}, which is shorter."
            return at_index(index, Fault(why, lit(missed)))
        seen.add(walk or ())
    if len(yours) > len(own):
        raise TooCostlyError(f"You list more than this run does. --limit {len(yours)} would decide.")
    return None


def check_next(exercise: Exercise, steps: Mapping[int, int | None] | None) -> Fault | None:
    """Any arc that leads one nearer to a source."""
    instance, distances = exercise.instance, own_value(exercise, "distance", forms.DISTANCES)
    for v in range(exercise.graph.vertex_count):
        w, own = (steps or {}).get(v), distances.get(v)
        if w is None:
            reason = own and "it depends on a source"
        elif not instance.edges_between(v, w):
            reason = "no arc leads that way"
        elif w not in distances:
            reason = f"{instance.name(w)} depends on no source"
        else:
            reason = (
                distances[w] + 1 != own
                and f"that chain has length {distances[w] + 1}, and the shortest {own}"
            )
        if reason:
            have = "nothing" if w is None else instance.name(w)
            return Fault(f"You have {have} after {instance.name(v)}, but {reason}.", lit([v]), v)
    return None


def is_proved(exercise: Exercise) -> bool:
    return bool(exercise.run.result["optimal"])


def check_feedback_arcs(exercise: Exercise, arcs: Sequence[Ends] | None) -> Fault | None:
    instance, result = exercise.instance, exercise.run.result
    fault = judge_feedback_arcs(instance, arcs or [], int(instance.units(result["weight"])))
    if fault or is_proved(exercise):
        return fault
    cut = {edge for ends in arcs or () for edge in instance.edges_between(*ends)}
    if instance.weight_of(cut) > instance.units(result["lower_bound"]):
        raise TooCostlyError(
            "The search found nothing better than yours, but it did not finish. More --seconds may decide."
        )
    return None
