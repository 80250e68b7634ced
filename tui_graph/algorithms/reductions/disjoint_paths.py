"""What the two connectivities answer alike: the disjoint paths, and how many there are."""

from dataclasses import dataclass

import numpy as np

from tui_graph.algorithms.common.answer_values import NOTHING, Groups, Part
from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.flows.decomposition import decompose
from tui_graph.algorithms.flows.results import Cut, Flow
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph


@dataclass(frozen=True, eq=False, kw_only=True)
class _Paths(Groups):
    lit: Highlight

    def highlight(self, graph: Graph) -> Highlight:
        return self.lit


def paths_found(work: Work) -> Part:
    """Between the source and the target, if they were given."""
    if not work.arguments["source"]:
        return NOTHING
    flow = Flow.of(work)
    network, given = flow.network, flow.network.given
    walks = [piece.walk for piece in decompose(given, flow.units) if not piece.closed]
    visited = [walk.vertices(given) for walk in walks]
    members, arcs = (
        np.concatenate([np.empty(0, np.intp), *some]) for some in (visited, [w.arcs for w in walks])
    )
    edges = arcs >> 1
    if network.vertex_count > given.vertex_count:  # the ways back, if any, and then the ways through
        inner = members[~np.isin(members, work.arguments["source"] + work.arguments["target"])]
        edges = np.append(
            edges + (arcs & 1) * given.edge_count, network.edge_count - given.vertex_count + inner
        )
    lit = Highlight(np.unique(network.ends[edges]), edges)
    return _Paths(members, np.cumsum([0, *map(len, visited)]), lit=lit)


def _paths_in_words(count: int, between: str, unshared: str) -> str:
    if count > 1:
        return f"There are {count:,} paths {between} that share no {unshared}, but not {count + 1:,}."
    if count:
        return f"There is a path {between}, but not 2 that share no {unshared}."
    return f"There is no path {between}."


def connectivity_summary(
    work: Work, cut: Cut, tried: tuple[int, ...], value: int, *, removed: str, unshared: str
) -> tuple[str, Part]:
    """The summary, and if the whole graph is parted as it is, a vertex and one that it cannot reach.

    `tried` is the pair whose flow gave the cut.
    """
    shown = cut.network.given.labels.shown
    if work.arguments["source"]:
        source, target = map(shown, tried)
        return _paths_in_words(value, f"from {source} to {target}", unshared), NOTHING
    if value:
        removal = counted(value, removed)
        return f"It takes the removal of {removal} to cut one vertex off from another.", NOTHING
    if not tried:
        return "There is nothing to part.", NOTHING
    named = tuple(cut.parted.vertices.tolist())
    source, target, inside, outside = map(shown, (*tried, *named))
    summary = f"There is no path from {source} to {target}, so no {removed} need be removed to part them."
    if named != tried:  # `parted` is the first vertex on each side of the cut
        reason = f", as {source} reaches {inside} but not {outside}" * (named[0] != tried[0])
        summary += f" Nor is there one from {inside} to {outside}{reason}."
    return summary, cut.parted
