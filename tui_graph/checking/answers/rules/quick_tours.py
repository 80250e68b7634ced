"""Whether a heuristic can give a tour, under some ties. It may be typed from any vertex, and either way."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise

from tui_graph.algorithms.common.answer_values import EdgeList
from tui_graph.checking.answers.exercise import Exercise, TooCostlyError, WorkLimit
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.instance import Instance
from tui_graph.checking.judges.walks import lit

TourCheck = Callable[[Exercise, Sequence[int]], Fault | None]


def _weight(instance: Instance, v: int, w: int) -> int | None:
    return next((instance.weights[edge] for edge in instance.edges_between(v, w)), None)


def _in_any_reading(check: TourCheck, exercise: Exercise, tour: Sequence[int]) -> Fault | None:
    """Without a source, the person may have started where their tour does."""
    faults = []
    for start in dict.fromkeys(exercise.given("source") or (tour[0], 0)):
        at = tour.index(start)
        turned = [*tour[at:-1], *tour[: at + 1]]
        for reading in [turned] if exercise.graph.directed else [turned, turned[::-1]]:
            if not (fault := check(exercise, reading)):
                return None
            faults.append(fault)
    return faults[0]


def _check_nearest(exercise: Exercise, tour: Sequence[int]) -> Fault | None:
    instance, visited = exercise.instance, set[int]()
    for v, w in pairwise(tour[:-1]):
        exercise.job.check()
        visited.add(v)
        least, nearest = min(
            (_weight(instance, v, x) or 0, x) for x in exercise.neighbours[v] if x not in visited
        )
        if least < (yours := _weight(instance, v, w) or 0):
            why = (
                f"You go from {instance.name(v)} to {instance.name(w)}, at {instance.amount(yours)}, but "
                f"{instance.name(nearest)} is unvisited and nearer, at {instance.amount(least)}."
            )
            return Fault(why, lit([v, w, nearest], instance.edges_between(v, nearest)[:1]))
    return None


def _check_two_opt(exercise: Exercise, tour: Sequence[int]) -> Fault | None:
    """Exchanges may be made in any order, so any tour that none shortens is accepted."""
    instance, weight = exercise.instance, partial(_weight, exercise.instance)
    for i, (a, b) in enumerate(pairwise(tour)):
        exercise.job.check()
        turning = 0
        for before, c, d in zip(tour[i + 1 :], tour[i + 2 :], tour[i + 3 :], strict=False):
            if (back := weight(c, before)) is None:
                break
            turning += back - (weight(before, c) or 0)
            if (ac := weight(a, c)) is None or (bd := weight(b, d)) is None:
                continue
            if (saved := (weight(a, b) or 0) + (weight(c, d) or 0) - ac - bd - turning) > 0:
                new = [instance.edges_between(*ends)[0] for ends in ((a, c), (b, d))]
                why = (
                    f"Exchanging {instance.pair_name(a, b)} and {instance.pair_name(c, d)} for "
                    f"{instance.pair_name(a, c)} and {instance.pair_name(b, d)} makes your tour shorter by "
                    f"{instance.amount(saved)}."
                )
                return Fault(why, lit(edges=new))
    return None


def _check_tree(exercise: Exercise, tour: Sequence[int]) -> Fault | None:
    """It is right if the lightest tree that has it as a preorder is a minimum spanning tree."""
    if exercise.graph.directed:
        raise TooCostlyError("Yours is a tour, but not this run's. On a digraph, other ties are not tried.")
    instance, limit, count = exercise.instance, WorkLimit(exercise.job), len(tour) - 1
    lightest = {(i, i): 0 for i in range(count)}  # of the trees on the places from i to j, with i as the root
    for span in range(1, count):
        for i, j in zip(range(count), range(span, count), strict=False):
            limit.spend(span)
            lightest[i, j] = min(  # k is the root's last child; the tour's own edges always make a tree
                lightest[i, k - 1] + weight + lightest[k, j]
                for k in range(i + 1, j + 1)
                if (weight := _weight(instance, tour[i], tour[k])) is not None
            )
    tree = instance.solved("mst-prim", "edges", EdgeList)
    edges = tree.edges.tolist() if tree else []
    least, yours = instance.weight_of(edges), lightest[0, count - 1]
    if yours == least:
        return None
    why = (
        f"A tree that has your tour as its preorder weighs at least {instance.amount(yours)}, but a minimum "
        f"spanning tree weighs {instance.amount(least)}."
    )
    return Fault(why, lit(edges=edges))


QUICK_TOURS: dict[str, TourCheck] = {
    name: partial(_in_any_reading, check)
    for name, check in (("nearest", _check_nearest), ("two-opt", _check_two_opt), ("tree", _check_tree))
}
