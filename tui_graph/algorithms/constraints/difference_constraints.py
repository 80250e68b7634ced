"""Difference constraints, solved as longest paths."""

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING, Path
from tui_graph.algorithms.common.requirements import DIRECTED
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.shortest_paths import passes
from tui_graph.algorithms.shortest_paths.cycle_detection import weight_in_words
from tui_graph.algorithms.shortest_paths.relaxing import with_sum
from tui_graph.algorithms.shortest_paths.single_source import LONGEST
from tui_graph.base.text.words import counted
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import AMOUNT
from tui_graph.trace.tables import Table

X = TableSpec("x", Table, AMOUNT, "the least value that the constraints looked at so far allow")

_DEMAND = "x[{w}] must be at least x[{v}] plus the weight, and {sum}"


def execute(work: Work) -> Path | None:
    return passes.relax_in_passes(work, work.every_vertex(), passes.Lengths(work, X, LONGEST))


def report(work: Work, cycle: Path | None) -> Answer:
    graph = work.graph
    if cycle is None:
        values = work.map(X, work[X].filled())
        greatest = graph.weights.text(int(values.values.max(initial=0)))
        summary = f"Every constraint can be met, with values from 0 to {greatest}."
        return Answer(graph, summary, values=values, cycle=NOTHING)
    summary = (
        f"There is no solution: a cycle of {counted(len(cycle.arcs), 'constraint')} asks that "
        f"{graph.labels.shown(cycle.start)} exceed itself by {weight_in_words(graph, cycle)}."
    )
    return Answer(graph, summary, values=NOTHING, cycle=cycle)


ALGORITHM = Algorithm(
    name="difference-constraints",
    title="Difference constraints",
    family=Family.CONSTRAINTS,
    summary="Starts every value at 0, and raises one whenever a constraint x[w] - x[v] ≥ c demands it.",
    cost="V E",
    details="The edge `u v c` means x[v] - x[u] ≥ c, so the deadline “v starts at most d after u” is the "
    "edge `v u -d`. `values` is the least solution with no negative value; if there is none, `cycle` has "
    "the constraints that contradict each other.",
    needs=(DIRECTED,),
    tables=(X, PARENT, passes.QUEUE),
    execute=execute,
    report=report,
    estimate=passes.a_few_passes,
    code=passes.passes_code("every x = 0, queue them all", "every constraint is met", "x", beats=">"),
    steps=passes.pass_steps(
        X,
        passes.PLAIN_LINES,
        why={
            passes.SOURCE: "No value may be negative, so {v} starts at 0.",
            passes.IMPROVE: with_sum(X, _DEMAND + " > {old_x[w]}, so relaxing the edge raises x[{w}]."),
            passes.KEEP: with_sum(X, _DEMAND + " ≤ {x[w]}, so that is met already."),
            passes.CYCLE: passes.why_cycle(
                "Going round it raised {w}, so no values can meet all its constraints."
            ),
            passes.STABLE: "The queue is empty, so all constraints are met, and no value could be lower.",
        },
        lines={
            passes.IMPROVE: "{v}-{w} raises {w} to {x[w]}",
            passes.KEEP: "{v}-{w} is met",
        },
        more_lines=passes.MORE_LINES,
    ),
)
