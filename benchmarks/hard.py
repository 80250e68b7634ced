"""The exact searches, fully traced: clique against igraph, and tsp and colouring against their time."""

from itertools import combinations, permutations

import igraph
import numpy as np

from benchmarks.measuring import best_of, first_run, report
from tui_graph.algorithms.common.clock import SECONDS
from tui_graph.algorithms.common.run import Run
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels

SEEDS = range(1, 6)
TOWNS = 18


def half_joined(vertices: int, seed: int) -> Graph:
    pairs = np.array(list(combinations(range(vertices), 2)))
    return Graph(
        Labels(np.arange(vertices)), pairs[np.random.default_rng(seed).random(len(pairs)) < 0.5], False
    )


def points(seed: int) -> Graph:
    x, y = map(Amounts, np.random.default_rng(seed).integers(0, 1_000, (2, TOWNS)))
    return Graph(Labels(np.arange(TOWNS)), np.empty((0, 2)), False, vertex_columns={"x": x, "y": y})


def all_joined(seed: int, *, directed: bool) -> Graph:
    pairs = np.array(list((permutations if directed else combinations)(range(TOWNS), 2)))
    weights = Amounts(np.random.default_rng(seed).integers(1, 1_000, len(pairs)))
    return Graph(Labels(np.arange(TOWNS)), pairs, directed, weights)


def traced(name: str, graph: Graph) -> Run:
    run = first_run(name, graph)
    assert run.result["optimal"]
    return run


def main() -> None:
    graph = half_joined(200, 1)
    peer, run = igraph.Graph(graph.vertex_count, graph.ends.tolist()), traced("clique", graph)
    assert run.result["size"] == peer.clique_number()
    times = best_of(lambda: traced("clique", graph), peer.clique_number)
    report("clique, G(200, 0.5)", *times, aim=1, more=f"  {len(run.trace):,} steps")

    print(f"\n  The slowest of {len(SEEDS)} graphs to be proved optimal, against the default time:")
    for title, name, graphs in (
        (f"tsp, {TOWNS} points", "tsp", [points(seed) for seed in SEEDS]),
        (f"tsp, {TOWNS}, random weights", "tsp", [all_joined(seed, directed=False) for seed in SEEDS]),
        (f"tsp, {TOWNS}, directed", "tsp", [all_joined(seed, directed=True) for seed in SEEDS]),
        ("colouring, G(50, 0.5)", "colouring", [half_joined(50, seed) for seed in SEEDS]),
    ):
        steps = max(len(traced(name, graph).trace) for graph in graphs)
        times = best_of(*(lambda name=name, graph=graph: traced(name, graph) for graph in graphs), rounds=2)
        report(title, max(times), SECONDS.default, aim=1, more=f"  up to {steps:,} steps")
