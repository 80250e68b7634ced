"""Judging the disjoint paths and the smallest cuts of edge and vertex connectivity."""

from collections import Counter
from collections.abc import Collection, Sequence
from itertools import pairwise

from tui_graph.base.text.words import counted
from tui_graph.checking.answers.exercise import Exercise
from tui_graph.checking.answers.rules.flows import edges_cut
from tui_graph.checking.answers.typed.lists import Ends
from tui_graph.checking.judges.cycles import judge_no_repeats
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.hard import simple_path_edges
from tui_graph.checking.judges.walks import lit, path_name


def has_ends(exercise: Exercise) -> bool:
    return bool(exercise.given("source") and exercise.given("target"))


def check_paths(exercise: Exercise, paths: Sequence[Sequence[int]] | None) -> Fault | None:
    instance, paths = exercise.instance, paths or ()
    for path in paths:
        if isinstance(fault := simple_path_edges(instance, path), Fault):
            return fault
    for ends, uses in Counter(instance.key(*step) for path in paths for step in pairwise(path)).items():
        if uses > len(between := instance.edges_between(*ends)):
            return Fault(f"Your paths share {instance.pair_name(*ends)}.", lit(edges=between))
    if exercise.run.algorithm.name == "vertex-connectivity":
        for v, uses in Counter(v for path in paths for v in path[1:-1]).items():
            if uses > 1:
                return Fault(f"Your paths share {instance.name(v)}.", lit([v]))
    return _unless_as_many(exercise, len(paths), exercise.run.result["value"], "path")


def check_cut_edges(exercise: Exercise, pairs: Sequence[Ends] | None) -> Fault | None:
    if isinstance(edges := edges_cut(exercise.instance, pairs), Fault):
        return edges
    return _still_joined(exercise, edges, ()) or _unless_as_many(
        exercise, len(edges), exercise.run.result["value"], "edge"
    )


def check_cut_vertices(exercise: Exercise, vertices: Sequence[int] | None) -> Fault | None:
    """No vertex cuts an edge from the source to the target, so that is left aside."""
    instance, cut = exercise.instance, set(vertices or ())
    ends = (*exercise.given("source"), *exercise.given("target"))
    for v in cut.intersection(ends):
        return Fault(f"You cut {instance.name(v)}, but the paths start or end there.", lit([v]))
    edges = {edge for edge, pair in enumerate(exercise.graph.ends.tolist()) if cut.intersection(pair)}
    edges.update(instance.edges_between(*ends) if ends else ())
    return (
        judge_no_repeats(instance, vertices or ())
        or _still_joined(exercise, edges, cut)
        or _unless_as_many(exercise, len(cut), len(exercise.run.result["cut_vertices"]), "vertex")
    )


def has_cut_vertices(exercise: Exercise) -> bool:
    """A complete graph has none that part it."""
    return exercise.run.result["cut_vertices"] is not None


def _still_joined(exercise: Exercise, edges: set[int], gone: Collection[int]) -> Fault | None:
    rest, target = exercise.instance.without_edges(sorted(edges)), exercise.instance.target
    if target is not None and rest.sources:
        path = rest.path_between(rest.sources[0], target)
        return (
            Fault(f"Your cut leaves {path_name(rest, path)}.", lit(path.vertices(rest.graph).tolist()))
            if path
            else None
        )
    groups = rest.groups("scc-tarjan").tolist()
    if len(groups) < 2 or len({group for v, group in enumerate(groups) if v not in gone}) > 1:
        return None
    return Fault("After your cut, each vertex that is left still reaches every other.")


def _unless_as_many(exercise: Exercise, yours: int, own: int, noun: str) -> Fault | None:
    if yours == own:
        return None
    truth = f"there are {own:,} disjoint ones" if noun == "path" else f"a cut of {own:,} will do"
    return Fault(f"You have {counted(yours, noun)}, but {truth}.", exercise.run.answer.highlight())
