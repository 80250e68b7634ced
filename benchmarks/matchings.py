"""Fully traced matchings, against NetworkX's blossoms and SciPy's assignment, which are untraced."""

from dataclasses import replace
from functools import partial

import networkx as nx
import numpy as np
from scipy.optimize import linear_sum_assignment

import tui_graph
from benchmarks.measuring import best_of, random_graph, report, timed
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels

VERTICES, EDGES, SIDE = 10_000, 30_000, 500


def blossoms() -> None:
    graph = replace(random_graph(VERTICES, EDGES), directed=False, written_weights=None)
    peer = nx.Graph(graph.ends.tolist())
    ours = partial(tui_graph.run, "matching-blossom", graph)
    matching, untraced = timed(partial(nx.max_weight_matching, peer, maxcardinality=True))
    assert ours().result["size"] == len(matching)
    report("matching-blossom, random", *best_of(ours), untraced, aim=0.1)


def assignments() -> None:
    """The wider the range of costs, the fewer the ties, and the more often the potentials shift."""
    ends = np.indices((SIDE, SIDE)).reshape(2, -1).T + np.array([0, SIDE])
    for most in 1_000, 1_000_000:
        costs = np.random.default_rng(1).integers(1, most, (SIDE, SIDE), endpoint=True)
        graph = Graph(Labels(np.arange(2 * SIDE)), ends, False, Amounts(costs.reshape(-1)))
        ours, untraced = partial(tui_graph.run, "hungarian", graph), partial(linear_sum_assignment, costs)
        assert ours().result["cost"] == costs[untraced()].sum()
        report(f"hungarian, costs to {most:,}", *best_of(ours, untraced), aim=5)
        # A graph keeps its sides and its lists of neighbours, which a copy has to work out again.
        afresh = best_of(lambda graph=graph: tui_graph.run("hungarian", replace(graph)), untraced)
        report("  on a graph's first run", *afresh)


def main() -> None:
    blossoms()
    assignments()
