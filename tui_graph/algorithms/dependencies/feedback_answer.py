"""The answer of `feedback-arcs`: the arcs to cut, each with a cycle that only it breaks."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import EdgeList, Optimal, Path, Value
from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.algorithms.common.path_lists import PathList
from tui_graph.algorithms.common.walk_sheets import arc_records, arcs_sheet
from tui_graph.algorithms.common.work import Work
from tui_graph.base.text.sheet import Sheet
from tui_graph.base.text.words import counted
from tui_graph.graph.direction import without_edges
from tui_graph.graph.graph import Graph
from tui_graph.trace.domains import AMOUNT


class FoundCut(NamedTuple):
    cycles: list[Path]  # each starts with an arc of the cut
    weight: int
    bound: int
    is_exact: bool  # the solver had the weights as they are


@dataclass(frozen=True, eq=False)
class ArcsToCut(EdgeList):
    """As a graph, it is what is left without them."""

    cycles: list[Path]

    def text(self, graph: Graph, most: int | None) -> None:
        return None

    def sheet(self, graph: Graph, title: str) -> Sheet:
        return arc_records(graph, "cut", [[2 * edge] for edge in self.edges.tolist()])

    def sheet_to_read(self, graph: Graph, title: str) -> Sheet:
        sheet = arcs_sheet(graph, "arcs to cut", 2 * self.edges)
        return replace(sheet, walk=lambda row: self.cycles[row].arcs.tolist())

    def highlight(self, graph: Graph) -> Highlight | None:
        return Highlight(edges=self.edges, first=self.cycles[0].highlight(graph)) if self.cycles else None

    def as_graph(self, graph: Graph) -> Graph:
        return without_edges(graph, self.edges)


def report(work: Work, found: FoundCut) -> Answer:
    graph, edges = work.graph, np.array([cycle.arcs[0] >> 1 for cycle in found.cycles], np.intp)
    return Answer(
        graph,
        _summary(graph, found) if found.cycles else "There is no cycle, so nothing has to be cut.",
        edges=ArcsToCut(graph.ends[edges], edges, found.cycles),
        weight=Value(found.weight, AMOUNT),
        optimal=Optimal(found.weight == found.bound),
        lower_bound=Value(found.bound, AMOUNT),
        cycles=PathList(found.cycles, title="for each, a cycle that no other breaks", starts_with_cut=True),
    )


def _summary(graph: Graph, found: FoundCut) -> str:
    weight, bound = map(graph.weights.text, (found.weight, found.bound))
    arcs = counted(len(found.cycles), "arc") + f", of weight {weight}," * graph.weighted
    cut = f"Cutting {arcs} leaves no cycle."
    better = "lighter" if graph.weighted else "smaller"
    if found.weight == found.bound:
        return f"{cut} No {better} set does."
    cause = (
        "More seconds may find a better set."
        if found.is_exact
        else "The weights have too many digits to tell."
    )
    return (
        f"{cut} None of them can be spared, but a {better} set may exist: the lower bound is {bound}. {cause}"
    )
