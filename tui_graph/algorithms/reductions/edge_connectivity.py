"""The fewest edges whose removal parts two vertices, or any two."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import Value
from tui_graph.algorithms.common.work import Preparation, Work
from tui_graph.algorithms.flows.reduction import Reduction
from tui_graph.algorithms.flows.results import Cut
from tui_graph.algorithms.reductions.disjoint_paths import connectivity_summary, paths_found
from tui_graph.algorithms.reductions.menger import PAIR, Weakest, connectivity
from tui_graph.base.native import Array
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.graph import Graph
from tui_graph.trace.declarations import StepKind
from tui_graph.trace.tables import Table

MOST_VERTICES = 50_000


def network_for(graph: Graph, _ends: list[int]) -> Preparation:
    return Reduction(graph, Amounts(np.ones(graph.edge_count, np.int64))).by_maximum_flow()


def pairs(graph: Graph, _fewest: Table) -> Iterator[tuple[Array, Array]]:
    """Going once round all the vertices crosses every cut, in both directions."""
    if graph.vertex_count > 1:
        sources = np.arange(graph.vertex_count - (not graph.directed))
        yield sources, (sources + 1) % graph.vertex_count


def report(work: Work, weakest: Weakest) -> Answer:
    cut = Cut.of(work, weakest.outcome)
    given, edges = cut.network.given, cut.edges
    value = len(edges.edges)
    summary, parted = connectivity_summary(work, cut, weakest.pair, value, removed="edge", unshared="edge")
    return Answer(given, summary, value=Value(value), paths=paths_found(work), cut_edges=edges, parted=parted)


def _with_capacities(steps: dict[int, StepKind]) -> dict[int, StepKind]:
    """No edge is added, so the reduction has no step of its own, and is told with each pair."""
    pair = steps[PAIR]
    why = "Each edge has capacity 1 and no flow yet, so the units from {v} to {target} will share no edge."
    return steps | {PAIR: replace(pair, more_lines=(2, *pair.more_lines), why=why)}


ALGORITHM = connectivity(
    network_for,
    pairs,
    most_vertices=MOST_VERTICES,
    name="edge-connectivity",
    title="Edge connectivity",
    summary="Counts the paths that share no edge, which is how many edges must fail to part their ends.",
    cost="V E × the answer",
    details="Weights are ignored, and parallel edges each count. With a source and a target, `paths` are the "
    "disjoint paths; without, `value` is the least over all pairs, and the limit is "
    f"{MOST_VERTICES:,} vertices. `cut_edges` is a smallest set whose removal parts them. If the whole "
    "graph's `value` is 0, `parted` is a vertex and one that it cannot reach.",
    report=report,
    reduction=("give each edge capacity 1",),
    each_pair=("each vertex and the next (if directed,", "also the last and the first):"),
    reword=_with_capacities,
)
