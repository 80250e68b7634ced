"""The answer: the mapping, or else the invariant that differs."""

from dataclasses import dataclass

import numpy as np

from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING, Part, VertexMap, YesOrNo
from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.isomorphism.backtracking import TRY, Outcome
from tui_graph.algorithms.isomorphism.colouring import COLOUR
from tui_graph.algorithms.isomorphism.graph_pair import as_pair
from tui_graph.algorithms.isomorphism.invariants import COLOURS, Difference, differences, sizes_differ
from tui_graph.algorithms.isomorphism.refinement import EDGES
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph
from tui_graph.trace.domains import Domain, Plain


class _Partner(Domain):
    """A vertex of the second graph, by the number and the name that it has there."""

    def plain(self, graph: Graph, value: int) -> Plain:
        return as_pair(graph).second.labels[value]

    def text(self, graph: Graph, value: int) -> str:
        return as_pair(graph).second.labels.shown(value)

    def text_width(self, graph: Graph, least: int, greatest: int) -> int:
        return as_pair(graph).second.labels.text_width

    def location(self, graph: Graph, value: int) -> GraphLocation:
        return GraphLocation(as_pair(graph).boundary + value)


@dataclass(frozen=True, eq=False)
class Invariant(Part):
    name: str
    difference: Difference
    colours_differ: bool  # whether refinement alone tells the graphs apart

    def plain(self, graph: Graph) -> str:
        return self.name

    def text(self, graph: Graph, most: int | None) -> str:
        return self.name

    def highlight(self, graph: Graph) -> Highlight:
        return self.difference.witness


def _uneven_colour(work: Work, v: int) -> Difference:
    """The vertices that refinement could not tell from this one."""
    colour, count = work.final(COLOUR), work.final(EDGES)
    alike = np.flatnonzero((colour == colour[v]) & (count == count[v]))
    first = int(alike.searchsorted(as_pair(work.graph).boundary))
    words = (
        f"by their degrees, their neighbours' degrees and so on, the first has {counted(first, 'vertex')} "
        f"like {work.graph.labels.shown(v)}, and the second has {len(alike) - first:,}"
    )
    return Difference(words, Highlight(alike))


def report(work: Work, outcome: Outcome) -> Answer:
    pair = as_pair(work.graph)
    if outcome.isomorphic:
        own, others = np.split(work.final(COLOUR), [pair.boundary])
        mapping = VertexMap(others.argsort()[own], _Partner(), vertices=np.arange(pair.boundary))
        way = "one way to map" if work.count(TRY) else "the only way to map"
        summary = f"The graphs are isomorphic. This is {way} the first onto the second, edge for edge."
        return Answer(pair, summary, isomorphic=YesOrNo(True), mapping=mapping, invariant=NOTHING)
    found = next(differences(pair, work.job), None)
    if not found and outcome.uneven is not None:
        found = COLOURS, _uneven_colour(work, outcome.uneven)
    guesses = counted(work.count(TRY), "guess")
    reason = found[1].words if found else f"no simple invariant shows it, but a search of {guesses} does"
    invariant = (
        Invariant(*found, outcome.uneven is not None or bool(sizes_differ(pair))) if found else NOTHING
    )
    summary = f"The graphs are not isomorphic: {reason}."
    return Answer(pair, summary, isomorphic=YesOrNo(False), mapping=NOTHING, invariant=invariant)
