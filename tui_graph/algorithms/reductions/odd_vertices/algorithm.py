"""The declaration and the result of the postman on an undirected graph."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, linear
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING, EdgeList, Value, VertexList
from tui_graph.algorithms.common.work import Preparation, Work
from tui_graph.algorithms.reductions.by_mincost_flow import costs_of
from tui_graph.algorithms.reductions.odd_vertices.pairings import odd_vertices
from tui_graph.algorithms.reductions.odd_vertices.tour import COST, POPPED, TABLES, execute, start_of
from tui_graph.algorithms.reductions.odd_vertices.tour_steps import CODE, STEPS
from tui_graph.algorithms.search.euler_walk import path_walked
from tui_graph.base.errors import GraphError
from tui_graph.base.job import Job
from tui_graph.base.native import Array
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph
from tui_graph.trace.domains import AMOUNT


def prepare(graph: Graph, _arguments: Mapping[str, Any], _job: Job) -> Preparation:
    """The costs become the weights, so that the drawing shows them."""
    costs = costs_of(graph)
    if costs.least < 0:
        edge = int(np.argmax(costs.units < 0))
        raise GraphError(
            f"Edge {graph.arc_in_error(2 * edge)} costs {costs.text_at(edge)}, so going to and fro along it "
            "is a negative cycle, and nothing is cheapest."
        )
    return Preparation(replace(graph, written_weights=costs) if "cost" in graph.edge_columns else graph)


def report(work: Work, reached: Array | None) -> Answer:
    graph = work.graph
    if reached is not None:
        cut = VertexList(reached, picked_out=True)
        summary = f"No closed walk covers every edge: no edge leads out of {{{cut.text(graph, 8)}}}."
        return Answer(graph, summary, cost=NOTHING, repeated=NOTHING, path=NOTHING, cut=cut)
    path = path_walked(start_of(graph), work[POPPED])
    edges = np.arange(graph.edge_count)
    repeated = edges.repeat(np.bincount(path.arcs >> 1, minlength=len(edges)) - 1)
    cost = Value(work[COST][0] if graph.edge_count else 0, AMOUNT)
    odd = len(odd_vertices(graph))
    reason = f" to pair its {odd:,} odd vertices" if odd else ", as no vertex has odd degree"
    summary = (
        f"The cheapest closed walk over every edge costs {cost.text(graph, None)}, with "
        f"{counted(len(repeated), 'repeat')}{reason}."
    )
    return Answer(
        graph,
        summary,
        cost=cost,
        repeated=EdgeList.of(graph, 2 * repeated),
        path=path if graph.vertex_count else NOTHING,
        cut=NOTHING,
    )


def by_pairing(**declared: Any) -> Algorithm:
    """Given the names and words that it shares with the directed postman."""
    return Algorithm(
        prepare=prepare,
        tables=TABLES,
        execute=execute,
        report=report,
        estimate=lambda graph, arguments: (2 + len(odd_vertices(graph))) * linear(graph, arguments),
        sum_terms=lambda graph: 2 * graph.edge_count + 1,
        code=CODE,
        steps=STEPS,
        **declared,
    )
