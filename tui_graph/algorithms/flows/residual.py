"""The residual network of a flow, paths in it, and the tables that every flow algorithm has."""

import numpy as np

from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.flows.network import CAPACITY_OR_UNLIMITED, PRICE, as_network
from tui_graph.base.native import Buffer, as_buffer, compilable, new_buffer
from tui_graph.graph.star import Star, build_star, edge_of, opposite
from tui_graph.trace.declarations import TableSpec, by_edge, variable
from tui_graph.trace.domains import AMOUNT, ARC, EDGE
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Stack, Table

FLOW = by_edge("flow", AMOUNT, "what the edge carries; negative if against the way it is written")
CAPACITY = by_edge("capacity", CAPACITY_OR_UNLIMITED, "the most that it can carry")
LOWER = TableSpec(
    "lower",
    Table,
    AMOUNT,
    "the least that it must carry",
    EDGE,
    lambda graph: graph.edge_count * ("lower" in graph.edge_columns),
)
COST = by_edge("cost", PRICE, "of each unit of flow")
EDGE_TABLES = (FLOW, CAPACITY, LOWER)

PATH = TableSpec("path", Stack, ARC, "the residual arcs along which flow is sent")
BOTTLENECK = variable("bottleneck", "the least residual capacity of the arcs that flow is sent along", AMOUNT)
VALUE = variable("value", "how much has got from the source to the sink", AMOUNT, asked=False)

REDUCE, ADD, RAISE, MEET, MET, CUT, CROSS, SEND, AFTER_SHARED = range(9)


@compilable
class ResidualNetwork:
    """Arc 2e can take what edge e has left of its capacity, and arc 2e + 1 can take back its flow."""

    log: Log
    star: Star  # each vertex's arcs, forward and backward
    tails: Buffer  # tails[arc]: the vertex that it leaves
    capacity: Buffer  # capacity[arc]: its residual capacity, or room
    flow: Table

    def __init__(self, work: Work) -> None:
        network = as_network(work.graph)
        self.log, self.flow, self.tails = work.log, work[FLOW], as_buffer(network.ends.reshape(-1))
        self.star = build_star(network.vertex_count, network.ends, work.order, directed=False, incoming=False)
        capacity = np.column_stack((network.weights.units - network.initial, network.initial - network.least))
        self.capacity = as_buffer(capacity.astype(work.sum_type, copy=False).reshape(-1))

    def head(self, arc: int) -> int:
        return self.tails[opposite(arc)]

    def has(self, arc: int) -> bool:
        """False once its edge is removed."""
        return self.flow.has(edge_of(arc))

    def send(self, arc: int, amount: int) -> None:
        self.capacity[arc] -= amount
        self.capacity[opposite(arc)] += amount
        self.flow[edge_of(arc)] += -amount if arc & 1 else amount

    def remove(self, edge: int) -> None:
        self.capacity[2 * edge] = self.capacity[2 * edge + 1] = 0
        self.flow.clear(edge)


@compilable
class ResidualPath:
    """An augmenting path, or a cycle, in the residual network."""

    residual: ResidualNetwork
    arcs: Stack
    bottleneck: Table
    reversed_arcs: Buffer  # a tree path, before it is turned round

    def __init__(self, work: Work, residual: ResidualNetwork) -> None:
        self.residual, self.arcs, self.bottleneck = residual, work[PATH], work[BOTTLENECK]
        self.reversed_arcs = new_buffer(work.graph.vertex_count)

    def clear(self) -> None:
        while len(self.arcs):
            self.arcs.pop()

    def add_tree_path(self, parent: Table, top: int, bottom: int) -> None:
        """Add the tree path that leads down from one vertex to another."""
        length = 0
        while bottom != top:
            self.reversed_arcs[length] = parent[bottom]
            bottom = self.residual.tails[parent[bottom]]
            length += 1
        for at in range(length - 1, -1, -1):
            self.arcs.push(self.reversed_arcs[at])

    def find_bottleneck(self) -> int:
        """The least residual capacity of its arcs."""
        least = self.residual.capacity[self.arcs.top()]
        for at in range(len(self.arcs)):
            least = min(least, self.residual.capacity[self.arcs.cells[at]])
        self.bottleneck[0] = least
        return least

    def augment(self, amount: int, depth: int) -> None:
        """Send so much along each arc, in steps at this depth of the trace."""
        for at in range(len(self.arcs)):
            self.residual.log.step(SEND, depth, self.arcs.cells[at])
            self.residual.send(self.arcs.cells[at], amount)
