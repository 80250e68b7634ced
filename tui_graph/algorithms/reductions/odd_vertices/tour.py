"""Repeats the shortest paths of the cheapest pairing of the odd vertices, and then walks an Euler tour."""

from dataclasses import replace

import numpy as np

from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.flows.residual import PATH as RESIDUAL_PATH
from tui_graph.algorithms.reductions.odd_vertices.cheapest_pairing import cheapest_pairing
from tui_graph.algorithms.reductions.odd_vertices.pairings import (
    MOST_LISTED,
    ODD_PAIR,
    Pair,
    degrees,
    listed_pairs,
    odd_vertices,
    pairings,
)
from tui_graph.algorithms.reductions.odd_vertices.shortest_ways import ShortestWays
from tui_graph.algorithms.search import euler_walk as euler
from tui_graph.base.errors import GraphError
from tui_graph.base.native import Array, Buffer, as_buffer, compilable
from tui_graph.graph.components import component_leaders
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import edge_of
from tui_graph.trace.declarations import TableSpec, variable
from tui_graph.trace.domains import AMOUNT, NUMBER, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Table

MOST_ODD = 4_000  # the distances between so many take 128 MB
LONGEST_WALK = 20_000_000

APART, EVEN, ODD, MEASURE, BETTER, NO_BETTER, SOLVE, PAIR_UP, REPEAT, COUNT = range(
    euler.OWN_KINDS, euler.OWN_KINDS + 10
)


def _most_stacked(graph: Graph) -> int:
    """Two paths of a cheapest pairing can share an edge only if it costs nothing."""
    free = int(np.count_nonzero(graph.weights.units == 0))
    shared = min(free, graph.vertex_count) * len(odd_vertices(graph)) // 2
    return min(2 * graph.edge_count + shared, LONGEST_WALK) + 1


DEGREE = TableSpec("degree", Table, NUMBER, "how many edges end there, a self-loop counting twice")
DIST = TableSpec(
    "dist",
    Table,
    AMOUNT,
    "the cost of a shortest path between two odd vertices",
    ODD_PAIR,
    lambda graph: len(listed_pairs(graph)),
)
MATE = TableSpec("mate", Table, VERTEX, "the odd vertex that it is paired with")
LEAST = variable("least", "the cost of the cheapest pairing so far", AMOUNT)
COST = variable("cost", "of every edge once, and of the repeats so far", AMOUNT)
PATH = replace(RESIDUAL_PATH, meaning="a shortest path between two odd vertices", shown=False)
STACK, POPPED = (replace(spec, size=_most_stacked) for spec in (euler.STACK, euler.POPPED))
TABLES = (DEGREE, MATE, DIST, LEAST, COST, euler.LEFT, STACK, POPPED, PATH)


def too_long(length: int, limit: int) -> GraphError:
    return GraphError(f"The cheapest walk has {length:,} edges, past postman's limit of {limit:,}.")


def start_of(graph: Graph) -> int:
    return int(graph.ends.min()) if graph.edge_count else 0


@compilable
def _count_degrees(log: Log, counted: Buffer, degree: Table) -> None:
    for v in range(len(counted)):
        log.step(ODD if counted[v] % 2 else EVEN, 0, v)
        degree[v] = counted[v]


def _show_path(work: Work, arcs: list[int]) -> None:
    while len(work[PATH]):
        work[PATH].pop()
    for arc in arcs:
        work[PATH].push(arc)


def _by_trying_all(work: Work, ways: ShortestWays) -> list[Pair]:
    pairs, dist, least, best = listed_pairs(work.graph), work[DIST], work[LEAST], list[int]()
    for at, (v, w) in enumerate(pairs):
        work.log.step(MEASURE, 0, at)
        _show_path(work, arcs := ways.arcs(v, w))
        dist[at] = sum(int(work.graph.weights.units[edge_of(arc)]) for arc in arcs)
    for number, pairing in enumerate(pairings(len(odd_vertices(work.graph)))):
        total = sum(dist[at] for at in pairing)
        if least.has(0) and total >= least[0]:
            work.log.step(NO_BETTER, 0, number)
        else:
            work.log.step(BETTER, 0, number)
            least[0], best = total, pairing
    return [pairs[at] for at in best]


def _by_blossoms(work: Work, ways: ShortestWays) -> list[Pair]:
    odd, job = odd_vertices(work.graph), work.job
    dist = np.zeros((len(odd), len(odd)), work.sum_type)
    with job.aside(job.phase):
        job.begin("Measuring between the odd vertices", len(odd))
        for at, v in enumerate(odd[:-1].tolist()):
            job.advance(at)
            dist[at, at + 1 :] = dist[at + 1 :, at] = ways.lengths(v, odd[at + 1 :])
        job.begin("Pairing the odd vertices", len(odd))
        mates = cheapest_pairing(dist, job)
    firsts = np.flatnonzero(mates > np.arange(len(odd)))
    work.log.step(SOLVE, 0, len(odd))
    work[LEAST][0] = sum(dist[firsts, mates[firsts]].tolist())
    return list(zip(odd[firsts].tolist(), odd[mates[firsts]].tolist(), strict=True))


def _repeat_paths(work: Work) -> None:
    ways, left, cost = ShortestWays(work), work[euler.LEFT], work[COST]
    few = len(odd_vertices(work.graph)) <= MOST_LISTED
    for v, w in _by_trying_all(work, ways) if few else _by_blossoms(work, ways):
        work.log.step(PAIR_UP, 0, v)
        work[MATE][v], work[MATE][w] = w, v
        _show_path(work, arcs := ways.arcs(v, w))
        for arc in arcs:
            work.log.step(REPEAT, 1, arc)
            left[edge_of(arc)] += 1
            cost[0] += int(work.graph.weights.units[edge_of(arc)])


def execute(work: Work) -> Array | None:
    """If there is no tour, it returns the vertices that the start reaches."""
    graph, start = work.graph, start_of(work.graph)
    if not graph.edge_count:
        return None
    walk = euler.EulerWalk(work, np.ones(graph.edge_count, np.int32), (STACK, POPPED))
    work[COST].preload(np.array([sum(graph.weights.units.tolist())], work.sum_type))
    leaders = component_leaders(graph)
    if (leaders[graph.tails] != leaders[start]).any():
        work.log.step(APART, 0, start)
        return np.flatnonzero(leaders == leaders[start])
    if (odd := len(odd_vertices(graph))) > MOST_ODD:
        raise GraphError(
            f"{odd:,} vertices have odd degree, past postman's limit of {MOST_ODD:,}, as it needs the "
            "distance between every two. --subgraph keeps only the vertices that you name."
        )
    work.call(_count_degrees, as_buffer(degrees(graph)), work[DEGREE])
    if odd:
        _repeat_paths(work)
    if (length := int(work.final(euler.LEFT).sum())) > LONGEST_WALK:
        raise too_long(length, LONGEST_WALK)
    work.log.step(COUNT, 0, length)
    work.call(euler.walk_from, walk, start)
    return None
