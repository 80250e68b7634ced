"""Successive shortest paths and the undirected postman, fully traced, against NetworkX's untraced methods."""

from dataclasses import replace
from functools import partial
from itertools import combinations

import networkx as nx
import numpy as np

import tui_graph
from benchmarks.flows import with_supplies
from benchmarks.measuring import best_of, random_graph, report, seconds


def successive_paths(vertices: int = 2_000, edges: int = 20_000, terminals: int = 20) -> None:
    graph, peer = with_supplies(vertices, edges, terminals)
    ours, untraced = partial(tui_graph.run, "mincost-successive", graph), partial(nx.capacity_scaling, peer)
    least = [ours().result["cost"]]
    peers = seconds(lambda: least.append(untraced()[0]))
    assert least[0] == least[1]
    report(f"mincost-successive, {edges:,} edges", *best_of(ours, rounds=3), peers)


def postman(vertices: int = 600, edges: int = 4_000) -> None:
    graph = replace(random_graph(vertices, edges), directed=False)
    peer = nx.MultiGraph()
    peer.add_weighted_edges_from(np.column_stack((graph.ends, graph.weights.units)).tolist())
    odd = [v for v, degree in peer.degree if degree % 2]

    def untraced() -> int:
        dist = {v: nx.shortest_path_length(peer, v, weight="weight") for v in odd}
        pairs = nx.Graph([(v, w, {"weight": dist[v][w]}) for v, w in combinations(odd, 2)])
        return int(peer.size("weight") + sum(dist[v][w] for v, w in nx.min_weight_matching(pairs)))

    ours = partial(tui_graph.run, "postman", graph)
    least = [ours().result["cost"]]
    peers = seconds(lambda: least.append(untraced()))
    assert least[0] == least[1]
    report(f"postman, {len(odd)} odd vertices", *best_of(ours, rounds=3), peers)


def main() -> None:
    successive_paths()
    postman()
