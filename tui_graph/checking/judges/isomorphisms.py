"""Judging that a mapping from one graph to another keeps every edge."""

from collections.abc import Mapping

from tui_graph.algorithms.isomorphism.graph_pair import GraphPair
from tui_graph.algorithms.isomorphism.invariants import sizes_differ
from tui_graph.base.text.words import counted
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.instance import Instance
from tui_graph.checking.judges.walks import lit


def judge_mapping(pair: GraphPair, partners: Mapping[int, int]) -> Fault | None:
    """It needs no search. Partners are numbered as in their own graph, and witnesses as in the pair."""
    first, second = Instance(pair.first), Instance(pair.second)
    if difference := sizes_differ(pair):
        return Fault(f"No mapping can be right: {difference.words}.")
    taken_by: dict[int, int] = {}
    for v in range(pair.boundary):
        if v not in partners:
            return Fault(f"You give no partner for {first.name(v)}.", lit([v]), v)
        if (rival := taken_by.setdefault(partners[v], v)) != v:
            why = f"You map both {first.names([rival, v])} to {second.name(partners[v])}."
            return Fault(why, lit([rival, v, pair.boundary + partners[v]]), v)
    # With as many edges in all, the second can have no more than these.
    for v, w in pair.first.ends.tolist():
        own, others = first.edges_between(v, w), second.edges_between(partners[v], partners[w])
        if len(own) != len(others):
            why = (
                f"The first graph has {counted(len(own), 'edge')} {first.pair_name(v, w)}, but you map "
                f"that to {second.pair_name(partners[v], partners[w])}, "
                f"where the second has {len(others) or 'none'}."
            )
            vertices = {v, w, pair.boundary + partners[v], pair.boundary + partners[w]}
            return Fault(
                why, lit(list(vertices), [*own, *(pair.first.edge_count + edge for edge in others)]), v
            )
    return None
