"""Starting from a flow that a person gives, in a column of the file."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from tui_graph.algorithms.common.parameters import Words
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.flows.dinic import AFTER_DINIC
from tui_graph.algorithms.flows.network import FlowNetwork, Purpose, as_network
from tui_graph.algorithms.flows.path_search import AFTER_SEARCH
from tui_graph.algorithms.flows.residual import VALUE, ResidualNetwork
from tui_graph.algorithms.flows.wording import with_room
from tui_graph.base.errors import GraphError
from tui_graph.base.native import Array
from tui_graph.base.text.words import listed
from tui_graph.files.errors import excerpt
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.graph import Graph
from tui_graph.trace.declarations import Role, StepKind
from tui_graph.trace.domains import ARC, VERTEX

_AFTER_LOOPS = max(AFTER_SEARCH, AFTER_DINIC)
GIVEN_FLOW, GIVEN_ON_EDGE, GIVEN_PATH = range(_AFTER_LOOPS, _AFTER_LOOPS + 3)


class _Column(Words):
    def resolve(self, graph: Graph, given: Mapping[str, Any], notes: list[str]) -> list[str]:
        """The column's name as the file spells it. The reader's note that it is not used no longer holds."""
        names = [_find(graph, name) for name in super().resolve(graph, given, notes)]
        for title in map(excerpt, names):
            notes[:] = [
                note.replace(" are not used.", " are not used, except by --start-from.")
                if note.startswith("Columns ") and title in note
                else note
                for note in notes
                if not note.startswith(f"Column {title} is not used")
            ]
        return names


START_FROM = _Column(
    "start-from", "Begin with the flow in this column of the edges, and not with none.", "COLUMN"
)
GIVEN_FLOW_STEPS = {
    GIVEN_FLOW: StepKind("given-flow", VERTEX, Role.START, code_line=1).says(
        line="start from a flow of {value}",
        why="The given flow keeps to every capacity, and balances at each vertex between the source and the "
        "sink. Its value, what leaves {v} less what enters it, is {value}.",
    ),
    GIVEN_ON_EDGE: StepKind("given", ARC, Role.START, code_line=1).says(
        line=with_room("{edge} starts at {load}"),
        why=with_room("The given flow puts {flow[e]} on {edge}, whose capacity is {weight}."),
    ),
}


def _columns(graph: Graph) -> dict[str, Amounts]:
    return {**graph.edge_columns, **graph.spare_columns}


def _find(graph: Graph, wanted: str) -> str:
    names = list(_columns(graph))
    for spelling in (str, str.casefold):
        if found := [name for name in names if spelling(name) == spelling(wanted.strip())]:
            return found[0]
    advice = "Give a table of edges with a header, such as from,to,capacity,flow."
    if names:
        advice = f"Use {listed(list(map(excerpt, names)), 'or')}."
    raise GraphError(
        f"--start-from names {excerpt(wanted)}, but beside the capacity the edges have no such column of "
        f"numbers. {advice}"
    )


def given_flow(graph: Graph, arguments: Mapping[str, Any]) -> Amounts | None:
    if not arguments.get(START_FROM.name):
        return None
    flow = _columns(graph)[arguments[START_FROM.name][0]]
    if graph.added_arcs is None:
        return flow
    # Both arcs of an undirected edge have its number, whose sign says which of them carries it.
    paired = graph.added_arcs | np.roll(graph.added_arcs, -1)
    along = np.where(graph.added_arcs, -flow.units, flow.units)
    return Amounts(np.where(paired, np.maximum(along, 0), along), flow.scale)


def _units(network: FlowNetwork, column: Amounts) -> Array:
    """On the network's scale, as Python's integers."""
    return np.asarray(column.units.astype(object) * 10 ** (network.weights.scale - column.scale))


def _in_and_out(graph: Graph, units: Array) -> tuple[Array, Array]:
    into, out = np.zeros((2, graph.vertex_count), object)
    np.add.at(into, np.where(units < 0, graph.tails, graph.heads), np.abs(units))
    np.add.at(out, np.where(units < 0, graph.heads, graph.tails), np.abs(units))
    return into, out


def check_flow(network: FlowNetwork, flow: Amounts, arguments: Mapping[str, Any]) -> None:
    units = _units(network, flow)
    if fault := _broken_bound(network, units) or _broken_vertex(network, units, arguments["target"]):
        raise GraphError(f"Column {excerpt(arguments[START_FROM.name][0])} is not a flow: {fault}.")


def _broken_bound(network: FlowNetwork, units: Array) -> str | None:
    given, text = network.given, network.weights.text
    most = network.weights.units[: given.edge_count]
    least = network.least[: given.edge_count] if given.directed else -most
    for edge in np.flatnonzero((units < least) | (units > most))[:1].tolist():
        carries = f"edge {given.arc_in_error(2 * edge)} carries {text(units[edge])}"
        if units[edge] > most[edge] or not given.directed:
            return f"{carries}, which is beyond its capacity of {given.weight_text(edge)}"
        if least[edge]:
            return f"{carries}, which is below its lower bound of {text(int(least[edge]))}"
        return f"{carries}, but an arc cannot carry less than 0"
    return None


def _broken_vertex(network: FlowNetwork, units: Array, targets: list[int]) -> str | None:
    given, text = network.given, network.weights.text
    into, out = _in_and_out(given, units)
    unbalanced, may_run_back = into != out, "lower" in network.edge_columns
    unbalanced[network.sources] &= (into > out)[network.sources] & (not may_run_back)
    unbalanced[targets] &= (into < out)[targets] & (not may_run_back)
    for v in np.flatnonzero(unbalanced)[:1].tolist():
        name, amounts = given.labels.shown(v), f"takes in {text(into[v])} and sends out {text(out[v])}"
        if v in network.sources or v in targets:
            return f"the {'sink' if v in targets else 'source'} {name} {amounts}, so it runs the wrong way"
        return f"vertex {name} {amounts}, but only a source or a sink may be out of balance"
    if through := given.vertex_columns.get("capacity"):
        passing = np.maximum(into, out)
        for v in np.flatnonzero(passing > _units(network, through))[:1].tolist():
            name = given.labels.shown(v)
            return f"{text(passing[v])} passes through vertex {name}, whose capacity is {through[v]}"
    return None


def _on_every_edge(network: FlowNetwork, units: Array) -> Array:
    """The flow on the given edges, and what that puts on those that the reduction added."""
    given, purposes = network.given, network.purposes
    into, out = _in_and_out(given, units)
    passing, sent = np.maximum(into, out), out - into
    if (purposes == Purpose.FORCED_IN).any():  # what runs back has edges of its own
        starting, ending = np.maximum(sent, 0), np.maximum(-sent, 0)
    else:
        starting, ending = sent, -sent
    flows = np.zeros(network.edge_count, object)
    flows[: given.edge_count] = np.maximum(units, 0) if network.directed else units
    tails, heads = (network.ends % max(given.vertex_count, 1)).T  # v.out stands for v
    for purpose, amounts, places in (
        (Purpose.THROUGH, passing, tails),
        (Purpose.FROM_SOURCE, starting, heads),
        (Purpose.TO_SINK, ending, tails),
        (Purpose.FORCED_IN, ending, tails),
        (Purpose.FORCED_OUT, starting, heads),
    ):
        flows[purposes == purpose] = amounts[places[purposes == purpose]]
    if (purposes == Purpose.REVERSE).any():
        flows[purposes == Purpose.REVERSE] = np.maximum(-units, 0)
    return flows


def start_from(work: Work, residual: ResidualNetwork, flow: Amounts) -> None:
    network = as_network(work.graph)
    flows = _on_every_edge(network, _units(network, flow))
    work.log.step(GIVEN_FLOW, 0, network.source)
    work[VALUE][0] = int(
        flows[network.tails == network.source].sum() - flows[network.heads == network.source].sum()
    )
    for edge in np.flatnonzero(flows != network.initial).tolist():
        work.log.step(GIVEN_ON_EDGE, 1, 2 * edge)
        residual.send(2 * edge, int(flows[edge]) - int(network.initial[edge]))
