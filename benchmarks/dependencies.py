"""The questions about dependencies, fully traced, against igraph and NetworkX."""

from dataclasses import replace
from itertools import islice

import igraph
import networkx as nx
import numpy as np

import tui_graph
from benchmarks.measuring import EDGES, VERTICES, best_of, random_graph, report
from tui_graph.algorithms.common.answer import Answer
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels


def code_base(modules: int = 650, imports: int = 3000, upward: int = 90) -> Graph:
    """Each module imports earlier ones, and the first ones most of all. A few imports lead the other way."""
    random = np.random.default_rng(1)
    tails = random.integers(1, modules, imports)
    ends = np.column_stack((tails, (tails * random.random(imports) ** 2).astype(int)))
    ends[:upward] = ends[:upward, ::-1]
    return Graph(Labels(np.arange(modules)), np.unique(ends, axis=0))


def traced(name: str, graph: Graph) -> Answer:
    return tui_graph.run(name, replace(graph)).answer


def main() -> None:
    code = code_base()
    peer = igraph.Graph(code.vertex_count, code.ends.tolist(), directed=True)
    cut = traced("feedback-arcs", code).parts["edges"].edges
    assert len(cut) == len(peer.feedback_arc_set(method="ip"))
    times = best_of(
        lambda: traced("feedback-arcs", code), lambda: peer.feedback_arc_set(method="ip"), rounds=3
    )
    report(f"feedback-arcs, {code.edge_count:,} arcs", *times, more=f"  cuts {len(cut)}")

    graph = random_graph(VERTICES, EDGES)
    peer, weights = igraph.Graph(VERTICES, graph.ends.tolist(), directed=True), graph.weights.units.tolist()
    other = nx.DiGraph(graph.ends.tolist())
    for name, theirs in {
        "dependents": lambda: peer.bfs(0, mode="in"),
        "dominators": lambda: peer.dominator(0),
        "paths": lambda: peer.get_k_shortest_paths(0, VERTICES - 1, 10, weights=weights),
        "cycles": lambda: list(islice(nx.simple_cycles(other, length_bound=2), 20)),
    }.items():
        report(name, *best_of(lambda name=name: traced(name, graph), theirs, rounds=2))
