"""Fully traced isomorphism of a graph and a shuffled copy, against igraph's untraced test, which is bliss."""

import random
from dataclasses import replace
from functools import partial

import igraph
import numpy as np

import tui_graph
from benchmarks.measuring import best_of, report
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels


def main() -> None:
    random.seed(1)
    shapes = {
        "random, 500,000 edges": igraph.Graph.Erdos_Renyi(100_000, m=500_000),
        "grid, 300 by 300": igraph.Graph.Lattice([300, 300], circular=False),
        "3-regular, 10,000": igraph.Graph.K_Regular(10_000, 3),
        "tree, 10,000": igraph.Graph.Tree_Game(10_000),
    }
    for shape, peer in shapes.items():
        graph = Graph(Labels(np.arange(peer.vcount())), np.array(peer.get_edgelist()), directed=False)
        other = replace(graph, ends=np.random.default_rng(1).permutation(peer.vcount())[graph.ends])
        ours = partial(tui_graph.run, "isomorphism", graph, other=other)
        untraced = partial(peer.isomorphic_bliss, igraph.Graph(peer.vcount(), other.ends.tolist()))
        assert ours().result["isomorphic"]
        report(shape, *best_of(ours, untraced, rounds=3))
