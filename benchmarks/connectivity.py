"""Components, bridges and blocks, traced and compiled, against igraph and against a tenth the size."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import igraph

from benchmarks.measuring import EDGES, VERTICES, best_of, compiled_answer, peak_bytes, random_graph, report
from tui_graph.graph.graph import Graph


def peers_of(graph: Graph) -> dict[str, Callable[[], object]]:
    # igraph remembers that a graph is connected, and would not search again. One lone vertex prevents that.
    peer = igraph.Graph(graph.vertex_count + 1, graph.ends.tolist())
    return {
        "components": peer.connected_components,
        "bridges": peer.bridges,
        "biconnected": peer.biconnected_components,
    }


def main() -> None:
    graph, tenth = (replace(random_graph(VERTICES // n, EDGES // n), directed=False) for n in (1, 10))
    peers, small_peers = peers_of(graph), peers_of(tenth)
    for name in peers:
        large, small = partial(compiled_answer, name, graph), partial(compiled_answer, name, tenth)
        ours, theirs, ours_small, theirs_small = best_of(large, peers[name], small, small_peers[name])
        report(name, ours, theirs, aim=1.5)
        # The smaller graph fits the processor's cache, so time grows by more than 10 for igraph too.
        growth = f"  igraph: {theirs / theirs_small:.1f}  memory: {peak_bytes(large) / peak_bytes(small):.1f}"
        report("  against a tenth the size", ours, ours_small, more=growth)
