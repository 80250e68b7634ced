"""Judging distances and parents from a source."""

from collections.abc import Mapping

from tui_graph.checking.answers import forms
from tui_graph.checking.answers.differences import difference
from tui_graph.checking.answers.exercise import Exercise
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.instance import Instance
from tui_graph.checking.judges.shortest_paths import judge_distances, true_distances
from tui_graph.checking.judges.walks import lit
from tui_graph.graph.amounts import Number


def lightest(instance: Instance, tail: int, head: int) -> int:
    return instance.weights[instance.edges_between(tail, head)[0]]


def check_distances(exercise: Exercise, claimed: Mapping[int, Number | None] | None) -> Fault | None:
    instance, distances = exercise.lengths, true_distances(exercise.lengths)
    if distances is None and claimed is None:
        return None
    given = dict.fromkeys(instance.sources, 0) | dict(claimed or {})
    values = {v: given.get(v) for v in range(exercise.graph.vertex_count)}
    for v, reached in _beyond_target(exercise, distances or {}).items():
        if (value := values[v]) is None or instance.units(value) in reached.values():
            del values[v]
    return judge_distances(instance, values)


def check_parent_edges(exercise: Exercise, parents: Mapping[int, int | None]) -> Fault | None:
    """That each is joined to its child, and that following them leads to a root."""
    instance, rooted = exercise.instance, set[int]()
    for v, parent in parents.items():
        if parent is not None and not instance.edges_between(parent, v):
            why = (
                f"{_claim(instance, v, parent)}, "
                f"but no edge leads from {instance.name(parent)} to {instance.name(v)}."
            )
            return Fault(why, lit([v, parent]), v)
        if parent is not None and v in instance.sources and exercise.graph.weights.least >= 0:
            return Fault(f"{_claim(instance, v, parent)}, but the search starts there.", lit([v]), v)
    for v in parents:
        chain, at = dict[int, None](), parents.get(v)
        while at is not None and at not in rooted:
            if at in chain:
                why = f"Your parents lead from {instance.name(at)} round to itself, and never to a root."
                return Fault(why, lit(list(chain)), at)
            chain[at], at = None, parents.get(at)
        rooted.update(chain)
    return None


def check_shortest_parents(exercise: Exercise, parents: Mapping[int, int | None] | None) -> Fault | None:
    """Any tree of shortest paths."""
    instance, distances = exercise.lengths, true_distances(exercise.lengths)
    if distances is None:
        return None if parents is None else judge_distances(instance, {})
    parents, beyond = parents or {}, _beyond_target(exercise, distances)
    for v in sorted(range(exercise.graph.vertex_count), key=lambda v: (v not in distances, distances.get(v))):
        parent = parents.get(v)
        if parent is None:
            if v not in distances or v in beyond or (v in instance.sources and not distances[v]):
                continue
            reason = "a path leads there"
        elif not instance.edges_between(parent, v) or parent in beyond.get(v, ()):
            continue
        elif parent not in distances:
            reason = f"no path leads to {instance.name(parent)}"
        elif (length := distances[parent] + lightest(instance, parent, v)) != distances[v]:
            reason = (
                f"the way through it has length {instance.amount(length)}, "
                f"and the shortest has {instance.amount(distances[v])}"
            )
        else:
            continue
        shortest = judge_distances(instance, {v: None})
        return Fault(
            f"{_claim(instance, v, parent)}, but {reason}.", shortest.witness if shortest else lit([v]), v
        )
    return check_parent_edges(exercise, parents)


def check_settled_parents(exercise: Exercise, parents: Mapping[int, int | None] | None) -> Fault | None:
    """With an order as well, the parent is the first that gave the distance."""
    if fault := check_shortest_parents(exercise, parents):
        return fault
    instance, distances, firsts = exercise.instance, true_distances(exercise.instance) or {}, dict[int, int]()
    order = [v for v in exercise.accepted.get("order") or () if v in distances]
    for v in order:
        for w in exercise.neighbours[v]:
            if v != w and distances[v] + lightest(instance, v, w) == distances[w]:
                firsts.setdefault(w, v)
    for v in order:
        if v not in instance.sources and (parent := (parents or {}).get(v)) != firsts[v]:
            why = (
                f"{_claim(instance, v, parent)}, but in your order {instance.name(firsts[v])} gives it "
                f"{instance.amount(distances[v])} first, and only a shorter way replaces a parent."
            )
            return Fault(why, lit([firsts[v], v], instance.edges_between(firsts[v], v)[:1]), v)
    return None


def check_longest_distances(exercise: Exercise, claimed: Mapping[int, Number | None] | None) -> Fault | None:
    differs = difference(exercise, "distance", forms.DISTANCES, claimed)
    if differs is None or differs.vertex is None:
        return None
    have = (
        f"You have {'no distance' if differs.yours is None else differs.yours} for "
        f"{exercise.instance.name(differs.vertex)}"
    )
    truth = (
        "no path leads there" if differs.own is None else f"the longest path to it has length {differs.own}"
    )
    return Fault(f"{have}, but {truth}.", lit([differs.vertex]), differs.vertex)


def _beyond_target(exercise: Exercise, distances: Mapping[int, int]) -> dict[int, dict[int, int]]:
    """Vertices that may be unsettled when Dijkstra stops, each with what its settled neighbours offer it."""
    instance, target = exercise.instance, exercise.instance.target
    if exercise.run.algorithm.name != "dijkstra" or target is None or target not in distances:
        return {}
    settled = {target, *(exercise.accepted.get("order") or ())}
    beyond: dict[int, dict[int, int]] = {
        v: {} for v, distance in distances.items() if distance >= distances[target] and v not in settled
    }
    for v, distance in distances.items():
        for w in exercise.neighbours[v] if distance <= distances[target] and v != target else ():
            if w in beyond:
                beyond[w][v] = distance + lightest(instance, v, w)
    for w, offers in beyond.items():
        sure = [offer for v, offer in offers.items() if distances[v] < distances[target]]
        beyond[w] = {v: offer for v, offer in offers.items() if offer <= min(sure, default=offer)}
    return beyond


def _claim(instance: Instance, vertex: int, parent: int | None) -> str:
    return (
        f"You have {'no parent' if parent is None else f'the parent {instance.name(parent)}'} for "
        f"{instance.name(vertex)}"
    )
