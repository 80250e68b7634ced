"""Judging matchings, and the covers, barriers and potentials that prove them best."""

from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from fractions import Fraction
from itertools import pairwise
from typing import cast

import numpy as np

from tui_graph.algorithms.common.answer_values import EdgeList
from tui_graph.algorithms.reductions.matchings import left_side
from tui_graph.base.text.words import counted
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.instance import Instance
from tui_graph.checking.judges.walks import lit
from tui_graph.graph.amounts import Amounts, Number
from tui_graph.graph.components import component_leaders

_OF_TWO_SIDES, OF_ANY_GRAPH = "bipartite-matching", "matching-blossom"


def judge_matching(
    instance: Instance, pairs: Sequence[tuple[int, int]], solver: str = _OF_TWO_SIDES
) -> Fault | None:
    """Any largest one."""
    mates: dict[int, int] = {}
    for v, w in pairs:
        if not instance.edges_between(v, w):
            return Fault(f"You have {instance.pair_name(v, w)}, but no edge joins them.", lit([v, w]))
        if v == w:
            loop = instance.edges_between(v, w)[:1]
            return Fault(
                f"You pair {instance.name(v)} with itself, but a pair is two vertices.", lit([v], loop)
            )
        for end, other in ((v, w), (w, v)):
            if end in mates:
                why = f"You pair {instance.name(end)} twice, with {instance.names([mates[end], other])}."
                return Fault(
                    why, lit([end], [instance.edges_between(end, u)[0] for u in (mates[end], other)])
                )
        mates |= {v: w, w: v}
    if len(pairs) == len(best := _largest(instance, solver)):
        return None
    path = _augmenting_path(mates, dict(best) | {w: v for v, w in best})
    why = (
        f"You have {counted(len(pairs), 'pair')}, "
        f"but swapping along {instance.walk_name(path)} makes one more."
    )
    return Fault(why, lit(path, [instance.edges_between(*ends)[0] for ends in pairwise(path)]))


def judge_assignment(instance: Instance, pairs: Sequence[tuple[int, int]]) -> Fault | None:
    """Any cheapest of the largest matchings. The weights are the costs."""
    if fault := judge_matching(instance, pairs):
        return fault
    best = _cheapest(instance)
    cost = sum(instance.weights[instance.edges_between(*ends)[0]] for ends in pairs)
    if cost == (least := instance.weight_of(best)):
        return None
    why = (
        f"Your pairs cost {instance.amount(cost)}, "
        f"but {instance.edge_names(best)} cost only {instance.amount(least)}."
    )
    return Fault(why, lit(edges=best))


def judge_cover(instance: Instance, vertices: Collection[int]) -> Fault | None:
    """Any smallest set of vertices that touches every edge."""
    cover = set(vertices)
    for edge, ends in enumerate(instance.graph.ends.tolist()):
        if cover.isdisjoint(ends):
            return Fault(f"Neither end of {instance.edge_name(edge)} is in your cover.", lit(edges=[edge]))
    if len(cover) == (least := len(_largest(instance))):
        return None
    return Fault(
        f"Your cover has {counted(len(cover), 'vertex')}, but one for each pair is enough: {least:,}.",
        lit(sorted(cover)),
    )


def judge_barrier(instance: Instance, vertices: Collection[int]) -> Fault | None:
    """Any set without which the odd components outnumber it by as many as a largest matching leaves free."""
    graph, barrier = instance.graph, sorted(set(vertices))
    rest = graph.with_edges(~(np.isin(graph.tails, barrier) | np.isin(graph.heads, barrier)))
    odd = int(np.count_nonzero(np.bincount(np.delete(component_leaders(rest), barrier)) % 2))
    free = graph.vertex_count - 2 * len(_largest(instance, OF_ANY_GRAPH))
    if odd - len(barrier) == free:
        return None
    without = f"Without {instance.names(barrier)}, the" if barrier else "The"
    why = (
        f"{without} graph has {counted(odd, 'component')} of odd size, and {odd} - {len(barrier)} = "
        f"{odd - len(barrier)}, but a maximum matching leaves {counted(free, 'vertex')} free."
    )
    return Fault(why, lit(barrier))


def judge_potentials(instance: Instance, claimed: Mapping[int, Number | None]) -> Fault | None:
    """Any that prove the least cost, component by component. The weights are the costs; one left out is 0."""
    graph, potentials = instance.graph, defaultdict[int, int | Fraction](int)
    for v, number in claimed.items():
        if number is None:
            return Fault(f"The potential of {instance.name(v)} must be a number.", lit([v]), v)
        potentials[v] = instance.units(number)
    for edge, (v, w) in enumerate(graph.ends.tolist()):
        if (together := potentials[v] + potentials[w]) > instance.weights[edge]:
            why = (
                f"Your potentials of {instance.names([v, w])} add up to {_amount(instance, together)}, "
                f"but {instance.edge_name(edge)} costs only {instance.amount(instance.weights[edge])}."
            )
            return Fault(why, lit([v, w], [edge]), v)
    best, leaders = _cheapest(instance), component_leaders(graph).tolist()
    pairs, sides = Counter(leaders[instance.ends(edge)[0]] for edge in best), defaultdict(list)
    for v, is_left in enumerate(left_side(graph, instance.job).tolist()):
        sides[leaders[v], is_left].append(potentials[v])
    bound = sum(sum(sorted(side)[: pairs[leader]]) for (leader, _), side in sides.items())
    if bound == (least := instance.weight_of(best)):
        return None
    why = (
        f"Your lowest potentials, one of each side for each pair, add up to {_amount(instance, bound)}, "
        f"which does not prove that the least cost is {instance.amount(least)}."
    )
    return Fault(why, lit(edges=best))


def _amount(instance: Instance, units: int | Fraction) -> str:
    """A person's number may have more decimal places than the graph's."""
    number = Amounts.of([cast(Number, Fraction(units, 10**instance.graph.weights.scale))])
    return number.text_at(0)


def _cheapest(instance: Instance) -> list[int]:
    found = instance.solved("assignment", "edges", EdgeList)
    return found.edges.tolist() if found else []


def _largest(instance: Instance, solver: str = _OF_TWO_SIDES) -> list[tuple[int, int]]:
    found = instance.solved(solver, "edges", EdgeList)
    return [(v, w) for v, w in found.ends.tolist()] if found else []


def _augmenting_path(mates: dict[int, int], better: dict[int, int]) -> list[int]:
    """One of the paths that alternate between two matchings has more edges of the larger."""
    for start in sorted(better.keys() - mates.keys()):
        path = [start]
        while path[-1] in better:
            path.append(better[path[-1]])
            if path[-1] not in mates:
                return path
            path.append(mates[path[-1]])
    raise AssertionError("a larger matching gives an augmenting path")
