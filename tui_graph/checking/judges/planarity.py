"""Judging whether a graph is planar, and a subdivided K5 or K3,3 in it."""

from collections.abc import Sequence
from itertools import combinations

from tui_graph.algorithms.planarity.answer_parts import Obstruction
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.instance import Instance
from tui_graph.checking.judges.walks import lit

_MOST_SHOWN = 12


def judge_planar(instance: Instance, planar: bool) -> Fault | None:
    found = instance.solved("planarity", "obstruction", Obstruction)
    if planar == (found is None):
        return None
    if found:
        why = f"The graph is not planar: it contains {found.subdivision.in_words(instance.name)}."
        return Fault(why, found.highlight(instance.graph))
    return Fault("The graph is planar: the layout planar draws it with no crossing.")


def judge_obstruction(instance: Instance, pairs: Sequence[tuple[int, int]] | None) -> Fault | None:
    """The edges of any subdivided K5 or K3,3, and no others."""
    if not pairs:
        return judge_planar(instance, planar=True)
    neighbours: dict[int, list[int]] = {}
    for v, w in pairs:
        name, edges = instance.pair_name(v, w), instance.edges_between(v, w)
        if not edges:
            return Fault(f"You have {name}, but no edge joins them.", lit([v, w]))
        if v == w or w in neighbours.get(v, ()):
            what = "the loop {}" if v == w else "{} twice"
            return Fault(f"You have {what.format(name)}, which no K5 or K3,3 has.", lit(edges=edges))
        neighbours.setdefault(v, []).append(w)
        neighbours.setdefault(w, []).append(v)
    why, vertices = _unlike_kuratowski(instance, neighbours)
    return Fault(why, lit(vertices, [instance.edges_between(*ends)[0] for ends in pairs])) if why else None


def _unlike_kuratowski(instance: Instance, neighbours: dict[int, list[int]]) -> tuple[str, list[int]]:
    """What is amiss with a simple graph, if anything, and at which vertices."""
    for v in (v for v, own in neighbours.items() if len(own) == 1):
        return f"Only one of your edges meets {instance.name(v)}, so it is on no path between others.", [v]
    branches = sorted(v for v, own in neighbours.items() if len(own) > 2)
    if (degrees := [len(neighbours[v]) for v in branches]) not in ([4] * 5, [3] * 6):
        have = f"at {instance.names(branches)}, with degree{'s' * (len(degrees) > 1)} {_degrees(degrees)}"
        return (
            f"Your edges branch {have if branches else 'nowhere'}, "
            "but a K5 has five vertices of degree 4, and a K3,3 six of degree 3."
        ), branches
    joined, passed = dict[int, list[int]](), set(branches)
    for v in branches:
        paths = [_path(neighbours, v, w) for w in neighbours[v]]
        passed.update(*paths)
        joined[v] = [path[-1] for path in paths]
        if v in joined[v]:
            return f"One of your paths leads from {instance.name(v)} back to itself.", [v]
        for w in (w for w in joined[v] if joined[v].count(w) > 1):
            return f"More than one of your paths joins {instance.names([v, w])}.", [v, w]
    if spare := sorted(neighbours.keys() - passed):
        return f"Your edges at {instance.names(spare)} are not joined to the rest.", spare
    for three in combinations(branches, 3) if len(branches) == 6 else ():
        if all(w in joined[v] for v, w in combinations(three, 2)):
            return f"Your paths make a triangle of {instance.names(three)}, which no K3,3 has.", list(three)
    return "", []


def _degrees(degrees: list[int]) -> str:
    return ", ".join(map(str, degrees[:_MOST_SHOWN])) + ", …" * (len(degrees) > _MOST_SHOWN)


def _path(neighbours: dict[int, list[int]], v: int, w: int) -> list[int]:
    """From v by way of w, as far as the next branch vertex."""
    path = [v, w]
    while len(own := neighbours[path[-1]]) == 2:
        path.append(own[own[0] == path[-2]])
    return path
