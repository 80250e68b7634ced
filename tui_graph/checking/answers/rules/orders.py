"""Judging topological orders, and the order in which Dijkstra's algorithm settles vertices."""

from collections.abc import Sequence
from heapq import heappop, heappush

from tui_graph.checking.answers import forms
from tui_graph.checking.answers.differences import AnswerDifference, own_value
from tui_graph.checking.answers.exercise import Exercise, at_index
from tui_graph.checking.answers.rules.distances import lightest
from tui_graph.checking.judges.cycles import judge_topological_order
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.shortest_paths import judge_distances, true_distances
from tui_graph.checking.judges.walks import lit


def check_topological_order(exercise: Exercise, order: Sequence[int] | None) -> Fault | None:
    instance = exercise.instance
    fault = judge_topological_order(instance, order)
    if fault is None and order and exercise.run.arguments.get("pick"):
        return _not_the_least(exercise, order)
    if fault is None or order is None:
        return fault
    if exercise.run.result["order"] is None:
        return at_index(0, fault)
    star, placed = exercise.graph.star(incoming=True), set[int]()
    for index, v in enumerate(order):
        if v in placed:
            return at_index(index, Fault(f"You have {instance.name(v)} more than once.", lit([v])))
        for u in (star.to[slot] for slot in star.slots(v) if star.to[slot] not in placed):
            why = (
                f"You have {instance.name(v)} before {instance.name(u)}, "
                f"but there is an arc from {instance.name(u)} to {instance.name(v)}."
            )
            return at_index(index, Fault(why, lit([u, v], instance.edges_between(u, v)[:1])))
        placed.add(v)
    return at_index(len(order), fault)


def _not_the_least(exercise: Exercise, order: Sequence[int]) -> Fault | None:
    """Of a topological order, when the smallest source must go first."""
    instance = exercise.instance
    for index, (v, least) in enumerate(zip(order, own_value(exercise, "order", forms.ORDER), strict=True)):
        if v != least:
            why = f"You place {instance.name(v)}, but {instance.name(least)} is a source too, and smaller."
            return at_index(index, Fault(why, lit([v, least])))
    return None


def check_settling_order(exercise: Exercise, order: Sequence[int] | None) -> Fault | None:
    instance, settled = exercise.instance, set[int]()
    reached = dict.fromkeys(instance.sources, 0)
    heap = sorted((0, source) for source in reached)
    for index, v in enumerate([*(order or ()), None]):
        exercise.job.check()
        while heap and heap[0][1] in settled:
            heappop(heap)
        is_over = not heap or instance.target in settled
        if v is None and is_over:
            break
        if v is not None and (instance.target in settled or v in settled):
            reason = (
                "it is settled already" if v in settled else "the search stops once the target is settled"
            )
            return at_index(index, Fault(f"You settle {instance.name(v)}, but {reason}.", lit([v])))
        if v is not None and is_over:  # CLRS goes on to extract the vertices that are still at infinity
            settled.add(v)
            continue
        least, nearest = heap[0]
        if v is None or reached.get(v) != least:
            return at_index(index, _nearer(exercise, v, reached, nearest))
        settled.add(v)
        for w in exercise.neighbours[v]:
            if (length := least + lightest(instance, v, w)) < reached.get(w, length + 1):
                reached[w] = length
                heappush(heap, (length, w))
    return None


def settling_tie(exercise: Exercise, differs: AnswerDifference) -> str:
    if differs.own is None:
        return "vertices that no path reaches may come last, or be left out"
    distances = true_distances(exercise.instance) or {}
    return f"both are at distance {exercise.instance.amount(distances[differs.own])}, so either may go first"


def _nearer(exercise: Exercise, vertex: int | None, reached: dict[int, int], nearest: int) -> Fault:
    instance = exercise.instance
    waiting = f"{instance.name(nearest)} is waiting at {instance.amount(reached[nearest])}"
    if vertex is None:
        why = f"You stop too soon: {waiting}."
    elif vertex in reached:
        why = (
            f"You settle {instance.name(vertex)}, which stands at {instance.amount(reached[vertex])}, "
            f"but {waiting}."
        )
    else:
        why = f"You settle {instance.name(vertex)}, but no settled vertex leads to it yet, and {waiting}."
    path = judge_distances(instance, {nearest: None})
    return Fault(why, path.witness if path else lit([nearest]))
