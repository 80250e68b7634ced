"""A finished matching as a result, with the witness that none is larger."""

from dataclasses import dataclass

import numpy as np

from tui_graph.algorithms.common.answer_values import EdgeList, VertexMap, joined
from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.matchings.alternating import MATE, TO_MATE
from tui_graph.algorithms.matchings.wording import named
from tui_graph.base.native import Array
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph


@dataclass(frozen=True, eq=False)
class _MatchedEdges(EdgeList):
    witness: Array  # the vertices that are lit with the edges

    def highlight(self, graph: Graph) -> Highlight:
        return Highlight(self.witness, self.edges)


class MapInALine(VertexMap):
    """A table with a row for each vertex would push the edges out of the app's pane."""

    def text(self, graph: Graph, most: int | None) -> str | None:
        pairs = zip(self.vertices[:most].tolist(), self.values[:most].tolist(), strict=True)
        texts = [f"{graph.labels.shown(v)}={self.holds.text(graph, value)}" for v, value in pairs]
        return joined(texts, len(self), " ")


def matched_edges(work: Work, witness: Array, left: Array | None = None) -> EdgeList:
    """Each from its left end, or if there are no sides, from its earlier one."""
    matched = work[MATE].filled()
    firsts = matched[matched < work.final(MATE)[matched] if left is None else left[matched]]
    edges = EdgeList.of(work.graph, work.final(TO_MATE)[firsts])
    return _MatchedEdges(edges.ends, edges.edges, witness)


def in_trees(work: Work) -> Array:
    """Flags the vertices of the trees that still stand."""
    flags: Array = work.final(PARENT) != work[PARENT].blank
    return flags


def size_in_words(graph: Graph, size: int) -> str:
    free = graph.vertex_count - 2 * size
    extent = f"leaves {counted(free, 'vertex')} free" if free else "is perfect: every vertex is matched"
    return f"A maximum matching has {counted(size, 'edge')}, and {extent}."


def shortage_in_words(work: Work, left: Array) -> str:
    """The failed trees break Hall's condition. The sentence, if there is one, has a space before it."""
    wanting, wanted = (np.flatnonzero(in_trees(work) & side) for side in (left, ~left))
    if not len(wanting):
        return ""
    graph = work.graph
    return f" Between them, {named(graph, wanting)} have only {named(graph, wanted)} to be matched with."
