"""The fewest vertices whose removal parts two others."""

from collections.abc import Iterator

import numpy as np

from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING, Value, VertexList
from tui_graph.algorithms.common.work import Preparation, Work
from tui_graph.algorithms.flows.reduction import NO_LIMIT, Reduction
from tui_graph.algorithms.flows.results import Cut
from tui_graph.algorithms.reductions.disjoint_paths import connectivity_summary, paths_found
from tui_graph.algorithms.reductions.menger import FEWEST, Weakest, connectivity
from tui_graph.base.native import Array, as_array
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.graph import Graph
from tui_graph.trace.tables import Table

MOST_VERTICES = 10_000


def network_for(graph: Graph, ends: list[int]) -> Preparation:
    """Only vertices can be cut, and edges that join the source to the target."""
    capacity = np.full(graph.edge_count, NO_LIMIT, np.int64)
    for pair in (ends, ends[::-1])[: 1 if graph.directed else 2] if ends else ():
        capacity[(graph.ends == pair).all(axis=1)] = 1
    ones = Amounts(np.ones(graph.vertex_count, np.int64))
    return Reduction(graph, Amounts(capacity), through=ones).by_maximum_flow()


def pairs(graph: Graph, fewest: Table) -> Iterator[tuple[Array, Array]]:
    """Even's method: a cut of k vertices misses one of the first k + 1, and parts that from a later one."""
    for v in range(graph.vertex_count):
        if fewest.has(0) and v >= fewest[0]:
            return
        for incoming in (False, True)[: 1 + graph.directed]:
            star = graph.star(incoming=incoming)
            adjacent = as_array(star.to)[star.first[v] : star.first[v + 1]]
            others = np.setdiff1d(np.arange(v + 1, graph.vertex_count), adjacent)
            yield (others, np.full_like(others, v)) if incoming else (np.full_like(others, v), others)


def report(work: Work, weakest: Weakest) -> Answer:
    cut = Cut.of(work, weakest.outcome)
    given = cut.network.given
    if not weakest.pair:
        value = max(0, given.vertex_count - 1)
        summary = f"Every vertex has an edge to every other, so none can be parted: that counts as {value:,}."
        return Answer(given, summary, value=Value(value), paths=NOTHING, cut_vertices=NOTHING, parted=NOTHING)
    value = work[FEWEST][0]
    summary, parted = connectivity_summary(
        work, cut, weakest.pair, value, removed="vertex", unshared="inner vertex"
    )
    vertices = VertexList(cut.full_vertices.vertices, picked_out=True)
    return Answer(
        given, summary, value=Value(value), paths=paths_found(work), cut_vertices=vertices, parted=parted
    )


ALGORITHM = connectivity(
    network_for,
    pairs,
    most_vertices=MOST_VERTICES,
    start="source.out",
    if_no_pair=("(if no pair was tried, answer V - 1)",),
    name="vertex-connectivity",
    title="Vertex connectivity",
    summary="Counts the paths that share no vertex, which is how many vertices must fail to part their ends.",
    cost="V E × the answer²",
    details="Weights are ignored. With a source and a target, `paths` are the disjoint paths, each edge "
    "between the two being one; without, `value` is the least over all pairs, V - 1 for a complete graph, "
    f"and the limit is {MOST_VERTICES:,} vertices. `cut_vertices` is a smallest set that meets every path "
    "but such an edge.",
    report=report,
    reduction=(
        "split v: an arc to v.out, capacity 1",
        "make an undirected edge two arcs",
        "edges leave from v.out, with no limit,",
        "  but 1 if they join source to target",
    ),
    each_pair=(
        "the i-th vertex, while i ≤ fewest,",
        "to each later one (if directed, then",
        "from each), unless an edge leads there:",
    ),
)
