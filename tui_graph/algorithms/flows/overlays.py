"""The two drawings of a flow: flow over capacity, and the residual network."""

from tui_graph.algorithms.common.algorithm import Marks, Overlay
from tui_graph.algorithms.flows.network import ABSENT, PRICE, FlowNetwork, Purpose, as_network
from tui_graph.algorithms.flows.residual import FLOW, PATH
from tui_graph.algorithms.flows.wording import undoes
from tui_graph.drawing.layouts.left_to_right import LeftToRight
from tui_graph.drawing.layouts.plan import Layout
from tui_graph.drawing.overlay import Overlaid
from tui_graph.drawing.styles import EdgeStyle
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import edge_of
from tui_graph.trace.moment import ReadableTrace
from tui_graph.trace.trace import Trace

_FLOW, _RESIDUAL = "flow", "residual network"
POTENTIAL_NAME = "potential"
_REDUCED_COST_SPREAD = 5  # room is left for reduced costs of so many times the largest cost


def reduced_cost(trace: ReadableTrace, arc: int, position: int) -> int:
    """The arc's cost, less the fall in potential along it if the run has potentials by now."""
    network, potentials = as_network(trace.graph), trace.tracks.get(POTENTIAL_NAME)
    at_v, at_w = ((potentials and potentials.value(end, position)) or 0 for end in network.arc_ends(arc))
    return network.arc_cost(arc) - at_v + at_w


def reduced_cost_width(trace: Trace) -> int:
    costs = trace.graph.edge_columns["cost"]
    most = max(-costs.least, costs.greatest) * (_REDUCED_COST_SPREAD if POTENTIAL_NAME in trace.tracks else 1)
    return costs.width_between(-most, most)


def _path(trace: Trace, position: int) -> set[int]:
    track = trace.tracks.get(PATH.name)
    return {entry.value for entry in track.lifespans.entries(position)} if track else set()


def _priced(graph: Graph) -> bool:
    return "cost" in graph.edge_columns


def _capacity_width(network: FlowNetwork) -> int:
    units = network.weights.units
    finite = units[units != network.unlimited]
    return network.weights.width_between(0, int(finite.max(initial=0)) * (1 if network.directed else 2))


def _flow_graph(trace: Trace) -> Overlaid:
    def build() -> Overlaid:
        network = as_network(trace.graph)
        sign = "-" * bool((network.least < 0).any())
        widest = f"{sign}{'0' * trace.tracks[FLOW.name].text_width}/{'0' * _capacity_width(network)}"
        if _priced(network):
            real = network.edge_columns["cost"].take(network.purposes == Purpose.GIVEN)
            widest += "@" + "0" * real.text_width
        return Overlaid.upon(network, _FLOW, widest, both_ways=False)

    return trace.graph.derived(_FLOW, build)


def _flow_marks(trace: Trace, position: int) -> Marks:
    network, on_path = as_network(trace.graph), set(map(edge_of, _path(trace, position)))

    def marks(arc: int) -> tuple[str, EdgeStyle] | None:
        if (flow := trace.tracks[FLOW.name].value(edge_of(arc), position)) is None:
            return None
        label = network.flow_text(edge_of(arc), flow)
        if _priced(network) and network.purposes[edge_of(arc)] == Purpose.GIVEN:
            label += f"@{PRICE.text(network, network.arc_cost(arc))}"
        usual = EdgeStyle.FLOW if flow else EdgeStyle.REJECTED
        return label, EdgeStyle.RESULT if edge_of(arc) in on_path else usual

    return marks


def _residual_graph(trace: Trace) -> Overlaid:
    def build() -> Overlaid:
        network = as_network(trace.graph)
        widest = "0" * max(trace.tracks[FLOW.name].text_width, _capacity_width(network))
        if _priced(network):
            widest += "@" + "0" * reduced_cost_width(trace)
        return Overlaid.upon(network, _RESIDUAL, widest, both_ways=True, placed_like=_flow_graph(trace))

    return trace.graph.derived(_RESIDUAL, build)


def _residual_marks(trace: Trace, position: int) -> Marks:
    network, on_path = as_network(trace.graph), _path(trace, position)

    def marks(arc: int) -> tuple[str, EdgeStyle] | None:
        flow = trace.tracks[FLOW.name].value(edge_of(arc), position)
        if flow is None or not network.room(arc, flow):
            return None
        label = network.room_text(arc, flow)
        if _priced(network):
            label += f"@{PRICE.text(network, reduced_cost(trace, arc, position))}"
        usual = EdgeStyle.REJECTED if undoes(network, arc) else EdgeStyle.PLAIN
        return label, EdgeStyle.RESULT if arc in on_path else usual

    return marks


def source_to_sink(trace: Trace) -> Layout | None:
    network = as_network(trace.graph)
    ends = (network.source, network.sink), (network.surplus, network.deficit)
    return next((LeftToRight(*pair) for pair in ends if ABSENT not in pair), None)


def overlays(*, lit: str = "path, cut", price: str = "cost") -> tuple[Overlay, Overlay]:
    return (
        Overlay(
            name=_FLOW,
            graph=_flow_graph,
            arcs=_flow_marks,
            shows=lambda graph: "flow/capacity" + "@cost" * _priced(graph),
            words={EdgeStyle.REJECTED: "empty", EdgeStyle.RESULT: lit},
        ),
        Overlay(
            name=_RESIDUAL,
            graph=_residual_graph,
            arcs=_residual_marks,
            shows=lambda graph: "residual capacity" + f"@{price}" * _priced(graph),
            words={EdgeStyle.PLAIN: "forward", EdgeStyle.REJECTED: "back", EdgeStyle.RESULT: lit},
        ),
    )
