"""The problems that a person's program may solve, each with its usual kind of graph."""

from dataclasses import dataclass

from tui_graph.algorithms.other_names import own_name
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

# None that ignores weights or needs a special graph: a right program for it would be called wrong.
_ALSO_SOLVED_BY = {
    "distances": "bellman-ford",
    "all-distances": "all-pairs-dijkstra johnson",
    "mst": "mst-prim mst-prim-dense mst-boruvka",
    "strong-components": "scc-kosaraju scc-gabow",
    "topological-order": "topo-dfs",
    "max-flow": "maxflow-shortest maxflow-fattest maxflow-stack maxflow-random preflow-fifo preflow-highest",
}
_BY_NAME = {
    name: problem
    for problem in PROBLEMS.values()
    for name in (problem.name, problem.algorithm, *_ALSO_SOLVED_BY.get(problem.name, "").split())
}


def is_problem(name: str) -> bool:
    return own_name(name) in _BY_NAME


def problem_named(name: str) -> Problem:
    """By its own name, or by any name of an algorithm that solves it."""
    if not is_problem(name):
        close = nearest(name, PROBLEMS)
        advice = f"Did you mean {listed(close, 'or')}?" if close else f"Use {listed(list(PROBLEMS), 'or')}."
        raise UsageError(f"There is no problem {name!r}. {advice}")
    return _BY_NAME[own_name(name)]
