"""Shortest paths in a DAG."""

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.requirements import DIRECTED
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.search.cycle import acyclic
from tui_graph.algorithms.shortest_paths.dag_paths import SWEEP_TABLES, sweep, sweep_code, sweep_steps
from tui_graph.algorithms.shortest_paths.single_source import DIST, SHORTEST, SOURCES, TARGET, tree_answer


def execute(work: Work) -> None:
    sweep(work, DIST, work.weighted_star(), SHORTEST, work.vertices("source"))


ALGORITHM = Algorithm(
    name="dag-shortest",
    title="Shortest paths in a DAG",
    family=Family.SHORTEST_PATHS,
    summary="Relaxes each edge once, taking the vertices in topological order. Weights may be negative.",
    cost="V + E",
    details="The order is found on the way, as in `topo-queue`. A target does not stop the sweep.",
    needs=(DIRECTED, acyclic("Use dijkstra, or bellman-ford if weights are negative")),
    parameters=(SOURCES, TARGET),
    tables=(DIST, *SWEEP_TABLES),
    execute=execute,
    report=lambda work, _: tree_answer(work, work[DIST].filled()),
    code=sweep_code("<", "dist[source] = 0, all others ∞"),
    steps=sweep_steps("shorter", "<"),
)
