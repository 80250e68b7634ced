"""Judging the witnesses that estimates are not admissible, or not consistent. Any true ones will do."""

from collections.abc import Sequence
from dataclasses import replace

from tui_graph.checking.answers import forms
from tui_graph.checking.answers.differences import own_value
from tui_graph.checking.answers.exercise import Exercise
from tui_graph.checking.answers.rules.distances import lightest
from tui_graph.checking.answers.typed.lists import Ends
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.instance import Instance
from tui_graph.checking.judges.shortest_paths import true_distances
from tui_graph.checking.judges.walks import lit

VERTEX = replace(forms.VERTEX_SET, example="{0}", from_result=lambda v, graph: [graph.labels.require(v)])
EDGE = replace(
    forms.EDGE_SET,
    example="{0}-{1}",
    from_result=lambda ends, graph: forms.EDGE_SET.from_result([ends], graph),
)


def check_overestimated(exercise: Exercise, vertices: Sequence[int] | None) -> Fault | None:
    instance, graph, h = exercise.instance, exercise.graph, exercise.graph.vertex_columns["h"]
    backward = Instance(
        replace(graph, ends=graph.ends[:, ::-1].copy()), exercise.given("target"), job=exercise.job
    )
    left = true_distances(backward) or {}
    for v in vertices or own_value(exercise, "overestimated", VERTEX) or ():
        if not vertices or v not in left or instance.units(h[v]) <= left[v]:
            way = f"is {instance.amount(left[v])} from" if v in left else "has no path to"
            have = instance.name(v) if vertices else "none"
            why = f"You have {have}, but {instance.name(v)} has the h {h[v]}, and {way} the target."
            return Fault(why, lit([v]), v)
    return None


def check_inconsistent(exercise: Exercise, edges: Sequence[Ends] | None) -> Fault | None:
    instance, h = exercise.instance, exercise.graph.vertex_columns["h"]
    for ends in edges or own_value(exercise, "inconsistent_edge", EDGE) or ():
        if not (between := instance.edges_between(*ends)):
            return Fault(f"You have {instance.pair_name(*ends)}, but there is no such edge.", lit(ends))
        v, w = ends if exercise.graph.directed or h[ends[0]] >= h[ends[1]] else ends[::-1]
        weight = lightest(instance, v, w)
        if not edges or instance.units(h[v]) <= weight + instance.units(h[w]):
            have = instance.pair_name(*ends) if edges else "none"
            why = (
                f"You have {have}, but h({instance.name(v)}) = {h[v]} "
                f"is {'no ' * bool(edges)}more than the weight {instance.amount(weight)} "
                f"plus h({instance.name(w)}) = {h[w]}."
            )
            return Fault(why, lit(ends, between[:1]))
    return None
