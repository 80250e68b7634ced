"""A network's flow and cut, in the vertices and edges that were given."""

from dataclasses import dataclass, replace
from itertools import islice

import numpy as np

from tui_graph.algorithms.common.answer_values import EdgeList, Part, Value, VertexList
from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.flows.decomposition import decompose
from tui_graph.algorithms.flows.network import FlowNetwork, Purpose, as_network
from tui_graph.algorithms.flows.residual import FLOW
from tui_graph.algorithms.flows.stages import Outcome
from tui_graph.base.native import Array
from tui_graph.base.text.printable import width
from tui_graph.base.text.sheet import Cell, Column, GraphLocation, Sheet, columns_sheet
from tui_graph.graph.amounts import Amounts, Number
from tui_graph.graph.graph import Graph
from tui_graph.trace.domains import EDGE, Sum

_MOST_LISTED = 1_000
_MOST_NAMED = 40


def amount(units: int, scale: int) -> Value:
    return Value(units, Sum(lambda _: Amounts(np.empty(0, np.int64), scale)))


def cost_of(network: FlowNetwork, edges: Array, flows: Array) -> Value:
    """Exact, though products may pass 64 bits."""
    costs, used = network.edge_columns["cost"], flows != 0
    units = (flows[used].astype(object) * costs.units[edges[used]].astype(object)).sum()
    return amount(int(units), network.weights.scale + costs.scale)


@dataclass(frozen=True, eq=False)
class Flow(Part):
    """A number for each given edge. As a graph, it is the edges that carry some, weighted by that."""

    network: FlowNetwork
    units: Array

    @classmethod
    def of(cls, work: Work) -> "Flow":
        network, flows = as_network(work.graph), work.final(FLOW)
        forth, back = flows[: network.given.edge_count], flows[network.purposes == Purpose.REVERSE]
        return cls(network, forth - back if len(back) else forth)

    @property
    def value(self) -> Value:
        """What leaves the sources, less what enters them."""
        leaves, enters = np.isin(self.network.given.ends, self.network.sources).T
        return amount(int(self.units[leaves].sum() - self.units[enters].sum()), self.network.weights.scale)

    @property
    def cost(self) -> Value:
        return cost_of(self.network, np.arange(len(self.units)), self.units)

    def plain(self, graph: Graph) -> list[Number]:
        return self._amounts.numbers()

    def sheet(self, graph: Graph, title: str) -> Sheet:
        def column(name: str, amounts: Amounts) -> Column:
            return Column(name, amounts.text_width, lambda edge: Cell(amounts.text_at(edge)))

        network = self.network
        capacity = Column(
            "capacity", network.weights.text_width, lambda edge: Cell(network.weight_text(edge))
        )
        others = [column(name, amounts) for name, amounts in network.edge_columns.items()]
        edges = Column("edge", EDGE.text_width(graph, 0, 0), lambda edge: EDGE.cell(graph, edge))
        return columns_sheet(len(self.units), edges, [column(title, self._amounts), capacity, *others])

    def highlight(self, graph: Graph) -> Highlight:
        return Highlight(edges=np.flatnonzero(self.units))

    def as_graph(self, graph: Graph) -> Graph:
        used = np.flatnonzero(self.units)
        carrying = EdgeList.of(graph, 2 * used + (self.units[used] < 0))
        weights = Amounts(np.abs(self.units[used]), self.network.weights.scale)
        return replace(carrying.as_graph(graph), ends=carrying.ends, directed=True, written_weights=weights)

    def paths_and_cycles(self) -> Sheet:
        graph = self.network.given
        found = list(islice(decompose(graph, self.units), _MOST_LISTED + 1))
        amounts = [self.network.weights.text(piece.amount) for piece in found]

        def cell(row: int, column: int) -> Cell:
            _, walk, closed = found[row]
            return Cell(walk.text(graph, _MOST_NAMED) or "" if column else "cycle" if closed else "path")

        extent = f" (the first {_MOST_LISTED:,})" * (len(found) > _MOST_LISTED)
        return Sheet(
            title=f"the flow as paths and cycles{extent}",
            rows=min(len(found), _MOST_LISTED),
            columns=2,
            cell=cell,
            row_label=lambda row: Cell(amounts[row], GraphLocation(found[row].walk.start)),
            label_width=max(map(width, amounts), default=0),
            widths=[len("cycle"), 0],
            align_right=False,
        )

    @property
    def _amounts(self) -> Amounts:
        return Amounts(self.units, self.network.weights.scale)


@dataclass(frozen=True, eq=False, kw_only=True)
class Cut(VertexList):
    """The given vertices on the source's side. It is lit in the network, where a vertex may be an edge."""

    network: FlowNetwork
    reached: Array

    @classmethod
    def of(cls, work: Work, outcome: Outcome) -> "Cut":
        network = as_network(work.graph)
        reached = np.zeros(network.vertex_count, np.bool_) if outcome.reached is None else outcome.reached
        return cls(np.flatnonzero(reached[: network.given.vertex_count]), network=network, reached=reached)

    @property
    def edges(self) -> EdgeList:
        """Each from the source's side to the other."""
        given = self.network.given
        crosses = self.reached[self.network.exits[given.ends]] & ~self.reached[given.ends[:, ::-1]]
        crosses[:, 1] &= not given.directed
        return EdgeList.of(given, np.flatnonzero(crosses))

    @property
    def parted(self) -> VertexList:
        """If nothing crosses it: a vertex on the source's side, and one that it cannot reach."""
        inside = self.reached[self.network.exits[: self.network.given.vertex_count]]
        return VertexList(np.array([inside.argmax(), inside.argmin()]))

    @property
    def full_vertices(self) -> VertexList:
        return VertexList(self.vertices[~self.reached[self.network.exits[self.vertices]]])

    def highlight(self, graph: Graph) -> Highlight:
        tails, heads = self.reached[self.network.ends].T
        crossing = tails & ~heads if self.network.directed else tails != heads
        return Highlight(
            np.flatnonzero(self.reached), np.flatnonzero(crossing), (~self.reached).astype(np.int32)
        )


def shortfall_in_words(work: Work, outcome: Outcome) -> str:
    cut = Cut.of(work, outcome)
    names, full = (vertices.text(work.graph, 8) for vertices in (cut, cut.full_vertices))
    short = work.graph.weights.text(outcome.shortfall)
    if not names:
        return f"No flow meets the demands and lower bounds: they are {short} short of what can reach them."
    through = f" The cut runs through the capacity of each vertex in {{{full}}}." * bool(full)
    return (
        f"No flow meets the demands and lower bounds: {short} more must leave the cut {{{names}}} than can."
        f"{through}"
    )
