"""Bellman and Ford's shortest paths."""

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING, Path
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.common.worksheet import Worksheet
from tui_graph.algorithms.shortest_paths import passes
from tui_graph.algorithms.shortest_paths.cycle_detection import negative_cycle_in_words
from tui_graph.algorithms.shortest_paths.single_source import DIST, SOURCES, TARGET, tree_answer


def execute(work: Work) -> Path | None:
    return passes.relax_in_passes(work, work.vertices("source"), passes.Lengths(work, DIST))


def report(work: Work, cycle: Path | None) -> Answer:
    if cycle is None:
        return tree_answer(work, work[DIST].filled(), negative_cycle=NOTHING)
    found = negative_cycle_in_words(work.graph, cycle)
    summary = f"{found}. The source reaches it, so paths can be made as short as one likes."
    return Answer(work.graph, summary, path=NOTHING, negative_cycle=cycle, distance=NOTHING, parent=NOTHING)


ALGORITHM = Algorithm(
    name="bellman-ford",
    title="Bellman-Ford shortest paths",
    family=Family.SHORTEST_PATHS,
    summary="Relaxes the edges of every vertex that changed, pass after pass. Weights may be negative.",
    cost="V E",
    details="Only a negative cycle that a source reaches counts; it is then `negative_cycle`, and the other "
    "keys are null. A negative undirected edge is such a cycle. A target does not stop the search.",
    parameters=(SOURCES, TARGET),
    tables=(DIST, PARENT, passes.QUEUE),
    worksheet=Worksheet(("dist", "parent"), ("pass",), "pass"),
    execute=execute,
    report=report,
    estimate=passes.a_few_passes,
    code="""
        dist[source] = 0, queue it
        while the queue is not empty:
          for each v that is in it now:
            for each edge v-w:
              if dist[v]+weight < dist[w]:
                lower dist[w], queue w
                parents in a cycle: stop
        the distances are final
    """,
    steps=passes.pass_steps(DIST, passes.PLAIN_LINES | {passes.REACH: 6}),
)
