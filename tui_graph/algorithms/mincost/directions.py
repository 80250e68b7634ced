"""Words for a residual arc that always name its edge in the edge's own direction."""

from dataclasses import replace

from tui_graph.algorithms.flows.network import PRICE, as_network
from tui_graph.algorithms.flows.residual import PATH
from tui_graph.algorithms.flows.wording import SENT_ALONG_THE_PATH, path_arcs, undoes
from tui_graph.trace.declarations import StepKind
from tui_graph.trace.moment import Moment

_ROUND_THE_CYCLE = "{bottleneck} more is sent round the cycle, which goes from {v} to {w}."


def say_of_arc(moment: Moment, template: str, **extra: object) -> str:
    """Of the step's arc: `{edge}`, `{way}` (`along a-b` or `against a-b`), and any `{price}` that way."""
    network = as_network(moment.graph)
    edge = network.arc_text(2 * moment.e)
    if "cost" in network.edge_columns:
        extra["price"] = PRICE.text(network, network.arc_cost(moment.arc))
    return moment.say(template, edge=edge, way=f"{'against' if moment.arc & 1 else 'along'} {edge}", **extra)


def _is_round_a_cycle(moment: Moment) -> bool:
    last = next(moment.trace.tracks[PATH.name].lifespans.entries(moment.position, backwards=True))
    return moment.graph.arc_ends(path_arcs(moment, 1)[0])[0] == moment.graph.arc_ends(last.value)[1]


def sent_round_cycles(send: StepKind) -> StepKind:
    """The step that sends flow, which does not call a cycle a path."""
    taken_back = (
        "The cycle runs against {edge}, so {bottleneck} of its flow is taken back: "
        "{old_flow[e]} - {bottleneck} = {flow[e]}."
    )

    def why(moment: Moment) -> str:
        is_taken_back = undoes(as_network(moment.graph), moment.arc) and _is_round_a_cycle(moment)
        return say_of_arc(moment, taken_back) if is_taken_back else moment.say(send.why)

    def lead_in(moment: Moment) -> str:
        return moment.say(_ROUND_THE_CYCLE if _is_round_a_cycle(moment) else SENT_ALONG_THE_PATH.lead_in)

    return replace(send, why=why, value_prompt=replace(SENT_ALONG_THE_PATH, lead_in=lead_in))
