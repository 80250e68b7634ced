"""What a flow's tables imply but do not hold: its cost, and the reduced costs."""

from tui_graph.algorithms.flows.network import PRICE, as_network
from tui_graph.algorithms.flows.overlays import reduced_cost, reduced_cost_width
from tui_graph.algorithms.flows.residual import FLOW
from tui_graph.algorithms.flows.results import cost_of
from tui_graph.base.text.printable import width
from tui_graph.base.text.sheet import NOTHING, Cell, Sheet, SheetPosition
from tui_graph.graph.star import edge_of
from tui_graph.trace.domains import EDGE
from tui_graph.trace.moment import ReadableTrace
from tui_graph.trace.trace import Trace


def cost_at(trace: ReadableTrace, position: int) -> str:
    """Over the given edges."""
    network = as_network(trace.graph)
    edges, flows = trace.tracks[FLOW.name].filled(position)
    given = edges < network.given.edge_count
    return cost_of(network, edges[given], flows[given]).text(network, None)


def total_cost(trace: Trace, position: int) -> Sheet:
    text, label = cost_at(trace, position), "total cost"
    return Sheet(
        rows=1,
        columns=1,
        cell=lambda *_: Cell(text),
        row_label=lambda _: Cell(label),
        label_width=len(label),
        widths=[len(text)],
    )


def reduced_costs(trace: Trace, position: int) -> Sheet:
    network, label = as_network(trace.graph), "reduced"

    def cell(_row: int, edge: int) -> Cell:
        if trace.tracks[FLOW.name].value(edge, position) is None:
            return NOTHING
        return Cell(
            PRICE.text(network, reduced_cost(trace, 2 * edge, position)), EDGE.location(network, edge)
        )

    return Sheet(
        rows=1,
        columns=network.edge_count,
        cell=cell,
        row_label=lambda _: Cell(label),
        column_label=lambda edge: EDGE.cell(network, edge),
        label_width=width("capacity"),
        widths=[max(EDGE.text_width(network, 0, 0), reduced_cost_width(trace))],
        locate=lambda location: None if location.arc is None else SheetPosition(0, edge_of(location.arc)),
    )
