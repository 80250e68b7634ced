"""Longest paths in a DAG."""

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING, Value
from tui_graph.algorithms.common.parameters import Vertices
from tui_graph.algorithms.common.requirements import DIRECTED
from tui_graph.algorithms.common.search_tree import path_to
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.search.cycle import acyclic
from tui_graph.algorithms.shortest_paths.dag_paths import SWEEP_TABLES, sweep, sweep_code, sweep_steps
from tui_graph.algorithms.shortest_paths.single_source import LONGEST
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import AMOUNT
from tui_graph.trace.tables import Table

DIST = TableSpec("dist", Table, AMOUNT, "the length of the longest path found so far")


def execute(work: Work) -> None:
    sweep(work, DIST, work.weighted_star(), LONGEST, work.roots())


def report(work: Work, _outcome: None) -> Answer:
    graph, reached = work.graph, work[DIST].filled()
    distance = work.map(DIST, reached)
    if not len(reached):
        return Answer(graph, "There is no path.", length=NOTHING, path=NOTHING, distance=distance)
    end = int(reached[distance.values.argmax()])
    length = work[DIST][end]
    summary = (
        f"The longest path has length {graph.weights.text(length)}, and ends at {graph.labels.shown(end)}."
    )
    return Answer(graph, summary, length=Value(length, AMOUNT), path=path_to(work, end), distance=distance)


ALGORITHM = Algorithm(
    name="dag-longest",
    title="Longest paths in a DAG",
    family=Family.SHORTEST_PATHS,
    summary="Takes the vertices in topological order, and keeps the longest path to each.",
    cost="V + E",
    details="Without a source a path may start anywhere, so every vertex is one, at 0. `path` is the "
    "longest of all and `length` its length; of several, it is the one that ends at the earliest vertex.",
    needs=(DIRECTED, acyclic("Longest paths are hard with cycles; kernel-dag contracts them")),
    parameters=(Vertices("source", "Where the paths start. Without it, anywhere.", repeats=True),),
    tables=(DIST, *SWEEP_TABLES),
    execute=execute,
    report=report,
    code=sweep_code(">", "dist[v] = 0 at each source, else -∞"),
    steps=sweep_steps("longer", ">"),
)
