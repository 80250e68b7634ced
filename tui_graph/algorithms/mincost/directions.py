"""Words for a residual arc that always name its edge in the edge's own direction."""

from tui_graph.algorithms.flows.network import PRICE, as_network
from tui_graph.trace.moment import Moment


def say_of_arc(moment: Moment, template: str, **extra: object) -> str:
    """Of the step's arc: `{edge}`, `{way}` (`along a-b` or `against a-b`), and any `{price}` that way."""
    network = as_network(moment.graph)
    edge = network.arc_text(2 * moment.e)
    if "cost" in network.edge_columns:
        extra["price"] = PRICE.text(network, network.arc_cost(moment.arc))
    return moment.say(template, edge=edge, way=f"{'against' if moment.arc & 1 else 'along'} {edge}", **extra)
