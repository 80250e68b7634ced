"""Planarity on 100,000 vertices, traced and with its witness, against NetworkX."""

from collections.abc import Iterator
from functools import partial

import networkx as nx
import numpy as np
from scipy.spatial import Delaunay

from benchmarks.measuring import VERTICES, best_of, first_run, random_graph, report
from tui_graph.algorithms.common.answer import Answer
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels


def answered(graph: Graph) -> Answer:
    return first_run("planarity", graph).answer


def shapes() -> Iterator[tuple[str, np.ndarray]]:
    triangles = Delaunay(np.random.default_rng(1).random((VERTICES, 2))).simplices
    mesh = np.unique(np.sort(triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)), axis=0)
    cells, ring = np.arange(VERTICES).reshape(250, -1), np.arange(VERTICES)
    rows, columns = (
        np.column_stack((grid[:, :-1].ravel(), grid[:, 1:].ravel())) for grid in (cells, cells.T)
    )
    yield "triangulation", mesh
    yield "grid", np.vstack((rows, columns))
    yield "triangulation and one edge", np.vstack((mesh, (0, 1)))
    yield "random, 2.5 edges a vertex", random_graph(VERTICES, VERTICES * 5 // 2).ends
    # Every K3,3 in it goes all the way round.
    rungs = ring.reshape(2, -1).T
    yield "Möbius ladder", np.vstack((np.column_stack((ring, np.roll(ring, 1))), rungs))


def main() -> None:
    print("  Where it is not planar, ours finds the obstruction too, and NetworkX only says no.")
    for name, ends in shapes():
        graph, peer = Graph(Labels(np.arange(VERTICES)), ends, directed=False), nx.Graph(ends.tolist())
        is_planar = answered(graph).parts["planar"].holds
        ours, theirs = best_of(partial(answered, graph), partial(nx.check_planarity, peer), rounds=3)
        report(name, ours, theirs, aim=0.1 if is_planar else None, more="" if is_planar else "  not planar")
