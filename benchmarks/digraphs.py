"""Strong components and topological sorts, fully traced, against igraph; and their growth from a tenth."""

from dataclasses import replace
from functools import partial

import igraph
import numpy as np

from benchmarks.measuring import EDGES, VERTICES, best_of, compiled_answer, peak_bytes, random_graph, report
from tui_graph.graph.graph import Graph


def random_dag(vertices: int, edges: int) -> Graph:
    """Each edge of a random graph, turned to follow a random order. A self-loop is dropped."""
    graph = random_graph(vertices, edges)
    graph = graph.with_edges(graph.tails != graph.heads)
    return replace(graph, ends=np.random.default_rng(2).permutation(vertices)[np.sort(graph.ends, axis=1)])


def main() -> None:
    trials = [
        (random_graph, "connected_components", ["scc-kosaraju", "scc-tarjan", "scc-gabow"]),
        (random_dag, "topological_sorting", ["topo-dfs", "topo-queue"]),
    ]
    for make, method, names in trials:
        graph, tenth = make(VERTICES, EDGES), make(VERTICES // 10, EDGES // 10)
        untraced = getattr(igraph.Graph(VERTICES, graph.ends.tolist(), directed=True), method)
        for name in names:
            large, small = (partial(compiled_answer, name, each) for each in (graph, tenth))
            ours, peers, smaller = best_of(large, untraced, small)
            memory = peak_bytes(large) / peak_bytes(small)
            growth = f"; from a tenth, time x{ours / smaller:.1f} and memory x{memory:.1f}"
            report(name, ours, peers, aim=1.5, more=growth)
