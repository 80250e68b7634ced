"""Traced searches of a million edges, already compiled, against SciPy's untraced ones."""

from benchmarks.measuring import EDGES, best_of, report
from benchmarks.targets import cases

# The most that our time may be, as a multiple of SciPy's. The roads are a 500 by 500 grid.
AIMS = {"roads": {"dfs": 3, "bfs": 3}, "random": {"dfs": 1.5, "bfs": 1.5, "scc-tarjan": 1.5}}


def main() -> None:
    for shape, aims in AIMS.items():
        graph = cases.SHAPES[shape](EDGES)
        untraced = cases.with_scipy(graph)
        for name, aim in aims.items():
            traced = cases.ours(name, graph)
            traced()
            report(f"{name}, {shape}", *best_of(traced, untraced[name], rounds=15), aim)
