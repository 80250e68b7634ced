"""Finding a negative cycle anywhere in a graph."""

from dataclasses import replace

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING, Path
from tui_graph.algorithms.common.engine import Request, execute
from tui_graph.algorithms.common.requirements import Requirement
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.shortest_paths import passes, single_source
from tui_graph.algorithms.shortest_paths.cycle_detection import negative_cycle_in_words
from tui_graph.base.job import Job
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import Order

DIST = replace(single_source.DIST, meaning="the length of the shortest path found so far that ends here")

_MOST_NAMED = 12


def search(work: Work) -> Path | None:
    return passes.relax_in_passes(work, work.every_vertex(), passes.Lengths(work, DIST))


def report(work: Work, cycle: Path | None) -> Answer:
    if cycle is None:
        summary = "The distances stopped falling, so there is no negative cycle."
        return Answer(work.graph, summary, negative_cycle=NOTHING)
    return Answer(work.graph, f"{negative_cycle_in_words(work.graph, cycle)}.", negative_cycle=cycle)


def no_negative_cycle(instead: str) -> Requirement:
    def objection(graph: Graph, job: Job) -> str | None:
        if graph.weights.least >= 0:
            return None
        run = execute(Request(ALGORITHM), graph, Order.SORTED, job, budget=0)
        cycle = run.answer.parts["negative_cycle"].text(graph, _MOST_NAMED)
        return cycle and f"this one has the negative cycle {cycle}. {instead}"

    return Requirement("a graph without negative cycles", objection)


ALGORITHM = Algorithm(
    name="negative-cycle",
    title="Find a negative cycle",
    family=Family.SHORTEST_PATHS,
    summary="Runs Bellman-Ford from every vertex at once, until nothing changes or the parents form a cycle.",
    cost="V E",
    details="It gives one negative cycle, not the lightest. Sums are exact, so a cycle of weight 0 is never "
    "taken for one. A negative undirected edge is such a cycle, there and back.",
    tables=(DIST, PARENT, passes.QUEUE),
    execute=search,
    report=report,
    estimate=passes.a_few_passes,
    code=passes.passes_code("every dist = 0, queue them all", "there is no negative cycle"),
    steps=passes.pass_steps(
        DIST,
        passes.PLAIN_LINES,
        {
            passes.SOURCE: "A cycle may lie anywhere, so {v} is a source like every other vertex.",
            passes.STABLE: "The queue is empty. A negative cycle would have kept it going, so there is none.",
        },
        more_lines=passes.MORE_LINES,
    ),
)
