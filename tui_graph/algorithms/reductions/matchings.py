"""A matching as a flow: from a source to one side, across, and from the other side to a sink."""

from dataclasses import replace

import numpy as np

from tui_graph.algorithms.common.answer_values import EdgeList, Groups, Part
from tui_graph.algorithms.common.engine import Request, execute
from tui_graph.algorithms.common.highlight import NO_GROUP
from tui_graph.algorithms.common.requirements import Requirement
from tui_graph.algorithms.connectivity import bipartite
from tui_graph.algorithms.flows.reduction import Reduction
from tui_graph.algorithms.flows.results import Flow
from tui_graph.base.job import Job
from tui_graph.base.native import Array
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.components import component_leaders
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import Order


def _colouring(graph: Graph, job: Job) -> dict[str, Part]:
    request = Request(bipartite.ALGORITHM)
    return graph.derived(
        _colouring, lambda: dict(execute(request, graph, Order.SORTED, job, budget=0).answer.parts)
    )


def _odd_cycle(graph: Graph, job: Job) -> str | None:
    cycle = _colouring(graph, job)["odd_cycle"].text(graph, 12)
    advice = (
        "If the rows and the columns are separate things, --format cost-matrix reads them so"
        if graph.origin.format == "adjacency-matrix"
        else "The algorithm bipartite shows how it was found"
    )
    return cycle and f"the cycle {cycle} has odd length. {advice}"


BIPARTITE = Requirement("a bipartite graph", _odd_cycle)


def left_side(graph: Graph, job: Job) -> Array:
    """Flags, in each component, the side from which its first edge is written. A lone vertex has no flag."""

    def build() -> Array:
        sides = _colouring(graph, job)["sides"]
        assert isinstance(sides, Groups)
        side, leaders = sides.numbers(graph.vertex_count), component_leaders(graph)
        first_edge = np.full(graph.vertex_count, graph.edge_count)
        np.minimum.at(first_edge, leaders[graph.tails], np.arange(graph.edge_count))
        left: Array = side == np.append(side[graph.tails], NO_GROUP)[first_edge[leaders]]
        return left

    return graph.derived(left_side, build)


def matching_reduction(graph: Graph, job: Job, cost: Amounts | None = None) -> Reduction:
    """Flow starts on the left side."""
    backward = ~left_side(graph, job)[graph.tails]
    arcs = replace(graph, ends=np.where(backward[:, None], graph.ends[:, ::-1], graph.ends), directed=True)
    reduction = Reduction(arcs, Amounts(np.ones(graph.edge_count, np.int64)), cost=cost)
    return reduction.between(np.unique(arcs.tails).tolist(), np.unique(arcs.heads).tolist(), most=1)


def matched_edges(flow: Flow) -> tuple[Graph, EdgeList]:
    """The graph without direction again, and its edges that carry flow."""
    graph = replace(flow.network.given, directed=False)
    return graph, EdgeList.of(graph, 2 * np.flatnonzero(flow.units))
