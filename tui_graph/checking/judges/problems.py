"""The problems that a person's program may solve, each with its usual kind of graph."""

from dataclasses import dataclass

from tui_graph.base.errors import UsageError
from tui_graph.base.text.words import listed, nearest


@dataclass(frozen=True)
class Problem:
    name: str
    question: str
    algorithm: str  # a built-in one that solves it
    directed: bool = True  # unless told
    weighted: bool = False


PROBLEMS = {
    problem.name: problem
    for problem in (
        Problem("distances", "how far each vertex is from a source", "dijkstra", weighted=True),
        Problem("all-distances", "how far each vertex is from each other", "floyd", weighted=True),
        Problem("negative-cycle", "whether a cycle has negative length", "negative-cycle", weighted=True),
        Problem("mst", "the weight of a minimum spanning tree", "mst-kruskal", directed=False, weighted=True),
        Problem("components", "how many connected components there are", "components", directed=False),
        Problem("strong-components", "how many strong components there are", "scc-tarjan"),
        Problem("topological-order", "an order in which all arcs point forward", "topo-queue"),
        Problem("cycle", "whether there is a cycle", "cycle"),
        Problem("bipartite", "whether two colours are enough", "bipartite", directed=False),
        Problem("bridges", "how many bridges there are", "bridges", directed=False),
        Problem("articulation-points", "how many cut vertices there are", "biconnected", directed=False),
        Problem("euler-path", "a path that uses each edge once", "euler-path", directed=False),
        Problem("max-flow", "the value of a maximum flow", "maxflow-dinic", weighted=True),
    )
}
ONLY_DIRECTED = ("strong-components", "topological-order")


def problem_named(name: str) -> Problem:
    if name not in PROBLEMS:
        close = nearest(name, PROBLEMS)
        advice = f"Did you mean {listed(close, 'or')}?" if close else f"Use {listed(list(PROBLEMS), 'or')}."
        raise UsageError(f"There is no problem {name!r}. {advice}")
    return PROBLEMS[name]
