"""Judging a postman's tour, the edges that it repeats, and the cut that shows that there is none."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from tui_graph.checking.answers.exercise import Exercise
from tui_graph.checking.answers.typed.lists import Ends
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.flows import edges_leaving
from tui_graph.checking.judges.instance import Instance
from tui_graph.checking.judges.walks import edges_along, lit


def check_tour(exercise: Exercise, walk: Sequence[int] | None) -> Fault | None:
    """From any start. Of parallel edges, each is walked once, and the cheapest as often again as need be."""
    instance, own = exercise.costs, exercise.run.result["path"]
    if own is None:
        return _no_tour(exercise) if walk else None
    if not walk:
        why = f"You have no tour, but one costs {exercise.run.result['cost']}."
        return Fault(why) if instance.graph.edge_count else None
    if isinstance(fault := edges_along(instance, walk), Fault):
        return fault
    if walk[0] != walk[-1]:
        why = f"You end at {instance.name(walk[-1])}, but the tour must return to {instance.name(walk[0])}."
        return Fault(why, lit([walk[0], walk[-1]]))
    uses, missed = Counter(instance.key(*step) for step in pairwise(walk)), []
    for edge in range(instance.graph.edge_count):
        uses[key := instance.key(*instance.ends(edge))] -= 1
        missed += [edge] * (uses[key] < 0)
    if missed:
        return Fault(f"Your walk leaves out {instance.edge_names(missed)}.", lit(edges=missed))
    return _unless_cheapest(exercise, instance, list(uses.elements()))


def check_repeats(exercise: Exercise, repeats: Sequence[Ends] | None) -> Fault | None:
    """Any that make every degree even, for as little."""
    instance = exercise.costs
    if exercise.run.result["path"] is None:
        return _no_tour(exercise) if repeats else None
    for ends in (ends for ends in repeats or () if not instance.edges_between(*ends)):
        return Fault(f"You repeat {instance.pair_name(*ends)}, but there is no such edge.", lit(ends))
    degree = Counter(v for ends in (*instance.graph.ends.tolist(), *(repeats or ())) for v in ends)
    for v in sorted(v for v in degree if degree[v] % 2):
        why = f"With your repeats, {instance.name(v)} has the odd degree {degree[v]}, so no walk is closed."
        return Fault(why, lit([v]), v)
    return _unless_cheapest(exercise, instance, repeats or ())


def check_cut(exercise: Exercise, side: Sequence[int] | None) -> Fault | None:
    """Any set that no edge leaves, with an end of some edge in it and another outside."""
    instance, inside = exercise.instance, set(side or ())
    if exercise.run.result["path"] is not None or not instance.graph.edge_count:
        return Fault("You have a cut, but one closed walk covers every edge.") if inside else None
    if not inside:
        return _no_tour(exercise)
    for edge in edges_leaving(instance, inside):
        return Fault(f"{instance.edge_name(edge)} leads out of your set.", lit(list(inside), [edge]))
    ends = set(instance.graph.ends.ravel().tolist())
    if ends <= inside or not ends & inside:
        where = "beyond" if ends <= inside else "in or at"
        return Fault(f"No edge lies {where} your set, so it rules out no walk.", lit(list(inside)))
    return None


def _no_tour(exercise: Exercise) -> Fault:
    return Fault(exercise.run.answer.summary, exercise.run.answer.highlight())


def _unless_cheapest(exercise: Exercise, instance: Instance, repeats: Sequence[Ends]) -> Fault | None:
    edges, least = [instance.edges_between(*ends)[0] for ends in repeats], exercise.run.result["cost"]
    cost = sum(instance.weights) + instance.weight_of(edges)
    if cost == instance.units(least):
        return None
    walked = Counter(
        instance.key(*map(instance.graph.labels.require, step))
        for step in pairwise(exercise.run.result["path"])
    )
    walked.subtract(instance.key(*ends) for ends in instance.graph.ends.tolist())
    own = [instance.edges_between(*ends)[0] for ends in walked.elements()]
    why = (
        f"Repeating {instance.edge_names(edges) or 'nothing'} makes your tour cost {instance.amount(cost)}, "
        f"but repeating {instance.edge_names(own) or 'nothing'} makes it only {least}."
    )
    return Fault(why, lit(edges=own))
