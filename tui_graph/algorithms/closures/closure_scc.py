"""Transitive closure by way of the kernel DAG."""

from dataclasses import replace

from tui_graph.algorithms.closures.closure_answer import REACH_DETAILS, VERTEX_LIMIT, report_closure
from tui_graph.algorithms.closures.reach import REACH, GainsWording, Reach, fill_estimate
from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer_values import Groups
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.digraphs import kernel_dag
from tui_graph.algorithms.digraphs.kernel_dag import AFTER_KERNEL, FIND
from tui_graph.algorithms.digraphs.strong_components import ID
from tui_graph.base.native import Buffer, as_buffer, compilable
from tui_graph.graph.sorting import running_starts
from tui_graph.graph.star import Star
from tui_graph.trace.declarations import Role, StepKind
from tui_graph.trace.domains import ARC, NUMBER, PAIR, VERTEX
from tui_graph.trace.log import Log

FILL, COMPONENT, MERGE, KNOWN, COPY = range(AFTER_KERNEL, AFTER_KERNEL + 5)


@compilable
def find_closure(log: Log, kernel: Star, members: Buffer, starts: Buffer, reach: Reach) -> None:
    """A component's row is that of its first member. The kernel's arcs lead to vertices of the graph."""
    log.step(FILL, 0, 0)
    for component in range(kernel.vertex_count):
        first = members[starts[component]]
        log.step(COMPONENT, 1, first)
        for at in range(starts[component], starts[component + 1]):
            reach.add(first, members[at])
        for slot in kernel.slots(component):
            if reach.holds(first, kernel.to[slot]):
                log.step(KNOWN, 2, kernel.arc[slot])
            else:
                log.step(MERGE, 2, kernel.arc[slot])
                reach.merge(first, reach.rows, kernel.to[slot])
        for at in range(starts[component] + 1, starts[component + 1]):
            log.step(COPY, 2, reach.pair(members[at], first))
            reach.merge(members[at], reach.rows, first)


def execute(work: Work) -> None:
    graph, edges = work.graph, kernel_dag.find_links(work)
    components = Groups.numbered(work.final(ID))
    first = running_starts(work.final(ID)[graph.tails[edges]], len(components))
    kernel = Star(len(components), True, *map(as_buffer, (first, graph.heads[edges], 2 * edges)))
    work.call(find_closure, kernel, as_buffer(components.members), as_buffer(components.starts), work[REACH])


ALGORITHM = Algorithm(
    name="closure-scc",
    title="Closure by strong components",
    family=Family.CLOSURES,
    summary="Finds what each vertex reaches by closing the kernel DAG: a strong component shares one row.",
    cost="E + V (V + K), for K kernel edges",
    details=f"{REACH_DETAILS} Tarjan's method numbers the components in a postorder of the kernel, and "
    "rows are merged in that order. A link to what the row already has, such as a down edge, is skipped.",
    needs=(VERTEX_LIMIT,),
    tables=(*kernel_dag.ALGORITHM.tables, REACH),
    numbers=("pre", "low"),
    execute=execute,
    report=report_closure,
    estimate=lambda graph, arguments: kernel_dag.ALGORITHM.estimate(graph, arguments) + fill_estimate(graph),
    code="""
        find the strong components (Tarjan)
        link them into a DAG, as kernel-dag does
        for each component, sinks first:
          its row = its members
          for each of its links v-w:
            if w is in the row: skip
            else the row = the row OR row w
          copy the row to each member
    """,
    steps={
        **{
            kind: replace(step, code_line=1 if kind <= FIND else 2)
            for kind, step in kernel_dag.ALGORITHM.steps.items()
        },
        FILL: StepKind("phase", NUMBER, Role.START, code_line=3).says(
            line="fill the rows",
            why="Every link leads to a lower id, so by rising id each row needs only rows that are complete.",
        ),
        COMPONENT: StepKind("row", VERTEX, Role.VISIT, code_line=4).says(
            line=GainsWording("row {v}: {gains}"),
            why=GainsWording("Row {v} stands for component {id[v]}, so it starts with its members: {gains}."),
        ),
        KNOWN: StepKind("known", ARC, Role.SKIP, code_line=6).says(
            line="{v}-{w} known",
            why="Component {id[v]} reaches {w} already, and so all of row {w}: the link {v}-{w} is skipped.",
        ),
        MERGE: StepKind("merge", ARC, Role.ACROSS, code_line=7).says(
            line=GainsWording("{v}-{w} gains {gains}"),
            why=GainsWording("Row {w} is complete, so by the link {v}-{w} component {id[v]} gains {gains}."),
        ),
        COPY: StepKind("copy", PAIR, Role.IMPROVE, code_line=8).says(
            line="row {v} copies row {w}",
            why="{v} and {w} are both in component {id[v]}, so they reach the very same vertices.",
        ),
    },
)
