"""Fully traced flows on up to 100,000 edges, and the postman, against igraph and NetworkX."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import combinations

import igraph
import networkx as nx
import numpy as np

import tui_graph
from benchmarks.measuring import best_of, random_graph, report, timed
from tui_graph.algorithms.common.run import Run
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.graph import Graph

VERTICES, EDGES, TERMINALS = 10_000, 100_000, 100


def layered(layers: int = 100) -> Graph:
    """Arcs lead from each layer to the next, so that paths are long and the flow fills a whole cut."""
    graph, width = random_graph(VERTICES, EDGES), VERTICES // layers
    ends = np.column_stack((graph.tails, (graph.tails // width + 1) * width + graph.heads % width))
    ends[ends[:, 0] < width, 0] = 0
    return replace(graph, ends=np.minimum(ends, VERTICES - 1))


def maximum_flows() -> None:
    for shape, graph in ("random", random_graph(VERTICES, EDGES)), ("layered", layered()):
        peer = igraph.Graph(VERTICES, graph.ends.tolist(), directed=True)
        untraced = partial(peer.maxflow, 0, VERTICES - 1, graph.weights.units.astype(float).tolist())
        for name, aim in ("preflow-highest", 2), ("maxflow-dinic", None):
            ours = partial(tui_graph.run, name, graph, source=0, target=VERTICES - 1)
            assert ours().result["value"] == untraced().value
            report(f"{name}, {shape}", *best_of(ours, untraced), aim=aim)


def with_supplies(vertices: int, edges: int, terminals: int) -> tuple[Graph, nx.MultiDiGraph]:
    """One problem of minimum-cost flow, for us and for NetworkX."""
    graph, supply = random_graph(vertices, edges), np.zeros(vertices, np.int64)
    supply[:terminals], supply[-terminals:] = 500, -500
    costs = np.random.default_rng(2).integers(1, 1_000, edges)
    graph = replace(graph, edge_columns={"cost": Amounts(costs)}, vertex_columns={"supply": Amounts(supply)})
    peer = nx.MultiDiGraph()
    peer.add_nodes_from((v, {"demand": -amount}) for v, amount in enumerate(supply.tolist()))
    rows = np.column_stack((graph.ends, graph.weights.units, costs)).tolist()
    peer.add_edges_from((v, w, {"capacity": capacity, "weight": cost}) for v, w, capacity, cost in rows)
    return graph, peer


def cheapest(title: str, ours: Callable[[], Run], peer: Callable[[], int], aim: float | None = None) -> None:
    """NetworkX is slow, so it runs only once."""
    least, untraced = timed(peer)
    assert ours().result["cost"] == least
    report(title, *best_of(ours, rounds=3), untraced, aim=aim)


def network_simplex() -> None:
    graph, peer = with_supplies(VERTICES, EDGES, TERMINALS)
    ours = partial(tui_graph.run, "mincost-simplex", graph)
    cheapest("mincost-simplex, random", ours, lambda: nx.network_simplex(peer)[0], aim=0.1)


def successive_paths(vertices: int = 2_000, edges: int = 20_000, terminals: int = 20) -> None:
    graph, peer = with_supplies(vertices, edges, terminals)
    ours = partial(tui_graph.run, "mincost-successive", graph)
    cheapest(f"mincost-successive, {edges:,} edges", ours, lambda: nx.capacity_scaling(peer)[0])


def postman(vertices: int = 600, edges: int = 4_000) -> None:
    graph = replace(random_graph(vertices, edges), directed=False)
    peer = nx.MultiGraph()
    peer.add_weighted_edges_from(np.column_stack((graph.ends, graph.weights.units)).tolist())
    odd = [v for v, degree in peer.degree if degree % 2]

    def untraced() -> int:
        dist = {v: nx.shortest_path_length(peer, v, weight="weight") for v in odd}
        pairs = nx.Graph([(v, w, {"weight": dist[v][w]}) for v, w in combinations(odd, 2)])
        return int(peer.size("weight") + sum(dist[v][w] for v, w in nx.min_weight_matching(pairs)))

    cheapest(f"postman, {len(odd)} odd vertices", partial(tui_graph.run, "postman", graph), untraced)


def main() -> None:
    maximum_flows()
    network_simplex()
    successive_paths()
    postman()
