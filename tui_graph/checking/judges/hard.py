"""Judging that an answer to a hard problem keeps its rules. Whether it is the best takes a search."""

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import combinations, pairwise

from tui_graph.checking.judges.cycles import judge_each_vertex_once
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.instance import Instance
from tui_graph.checking.judges.walks import edges_along, lit


def judge_proper_colouring(instance: Instance, colours: Mapping[int, object]) -> Fault | None:
    for v in range(instance.graph.vertex_count):
        if v not in colours:
            return Fault(f"You give {instance.name(v)} no colour.", lit([v]), v)
    for edge, (v, w) in enumerate(instance.graph.ends.tolist()):
        if colours[v] == colours[w]:
            why = f"You give {instance.names([v, w])} the same colour, but an edge joins them."
            return Fault(why, lit([v, w], [edge]), w)
    return None


def judge_clique(instance: Instance, vertices: Sequence[int]) -> Fault | None:
    for v, w in combinations(dict.fromkeys(vertices), 2):
        if not instance.edges_between(v, w):
            return Fault(f"You have {instance.names([v, w])}, but no edge joins them.", lit([v, w]))
    return _repeat(instance, vertices)


def judge_independent_set(instance: Instance, vertices: Sequence[int]) -> Fault | None:
    if (edge := _edge_within(instance, set(vertices))) is None:
        return _repeat(instance, vertices)
    ends = instance.ends(edge)
    return Fault(f"You have {instance.names(ends)}, but an edge joins them.", lit(ends, [edge]))


def judge_vertex_cover(instance: Instance, vertices: Sequence[int]) -> Fault | None:
    if (edge := _edge_within(instance, set(range(instance.graph.vertex_count)) - set(vertices))) is None:
        return _repeat(instance, vertices)
    return Fault(f"You have neither end of {instance.edge_name(edge)}.", lit(instance.ends(edge), [edge]))


def tour_edges(instance: Instance, tour: Sequence[int]) -> list[int] | Fault:
    """The lightest for each step. A lone vertex is a tour with none."""
    if tour[0] != tour[-1]:
        why = f"You end at {instance.name(tour[-1])}, but a tour must return to {instance.name(tour[0])}."
        return Fault(why, lit([tour[0], tour[-1]]))
    if fault := judge_each_vertex_once(instance, tour[1:] or tour):
        return fault
    return edges_along(instance, tour) if instance.graph.vertex_count > 1 else []


def simple_path_edges(instance: Instance, path: Sequence[int]) -> list[int] | Fault:
    """The heaviest for each step, if it leads from the source to the target."""
    for verb, noun, yours, wanted in (
        ("start", "source", path[0], instance.sources[0]),
        ("end", "target", path[-1], instance.target or 0),
    ):
        if yours != wanted:
            why = f"You {verb} at {instance.name(yours)}, but the {noun} is {instance.name(wanted)}."
            return Fault(why, lit([yours, wanted]))
    lightest = _repeat(instance, path) or edges_along(instance, path)
    return (
        lightest
        if isinstance(lightest, Fault)
        else [instance.edges_between(*two)[-1] for two in pairwise(path)]
    )


def _edge_within(instance: Instance, vertices: set[int]) -> int | None:
    """Self-loops are ignored."""
    ends = enumerate(instance.graph.ends.tolist())
    return next((edge for edge, (v, w) in ends if v != w and v in vertices and w in vertices), None)


def _repeat(instance: Instance, vertices: Sequence[int]) -> Fault | None:
    for v, times in Counter(vertices).items():
        if times > 1:
            return Fault(f"You have {instance.name(v)} more than once.", lit([v]))
    return None
