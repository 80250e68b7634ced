"""Warshall's transitive closure."""

from tui_graph.algorithms.closures.closure_answer import REACH_DETAILS, VERTEX_LIMIT, report_closure
from tui_graph.algorithms.closures.middle_vertices import (
    ROUND,
    copy_edges,
    merge_middle_row,
    middle_vertex_steps,
)
from tui_graph.algorithms.closures.reach import REACH, Reach
from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.work import Work
from tui_graph.base.native import compilable
from tui_graph.graph.star import Star
from tui_graph.trace.declarations import Role, StepKind, variable
from tui_graph.trace.domains import VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Table

MIDDLE = variable("k", "the last vertex that paths may pass through", VERTEX)


@compilable
def find_closure(log: Log, star: Star, reach: Reach, middle: Table) -> None:
    copy_edges(log, star, reach)
    for k in range(star.vertex_count):
        log.step(ROUND, 0, k)
        middle[0] = k
        for v in range(star.vertex_count):
            merge_middle_row(log, reach, v, reach.rows, k)


def execute(work: Work) -> None:
    work.call(find_closure, work.star, work[REACH], work[MIDDLE])


ALGORITHM = Algorithm(
    name="closure-warshall",
    title="Closure (Warshall)",
    family=Family.CLOSURES,
    summary="Finds what each vertex reaches by letting paths pass through one more vertex at a time.",
    cost="V³",
    details=f"{REACH_DETAILS} The outer loop is the middle vertex. The inner loop, along a row, is one "
    "step, and a row that does not reach the middle vertex takes none.",
    needs=(VERTEX_LIMIT,),
    tables=(MIDDLE, REACH),
    execute=execute,
    report=report_closure,
    estimate=lambda graph, _: graph.vertex_count**2 + graph.edge_count,
    code="""
        row v = v and its successors
        for each middle vertex k:
          for each other v with k in row v:
            row v = row v OR row k
    """,
    steps={
        ROUND: StepKind("middle", VERTEX, Role.START, code_line=2).says(
            line="paths through {v}",
            why="All paths that pass only through vertices before {v} are known, so now they may pass "
            "through {v} too.",
        ),
        **middle_vertex_steps(
            merge_line=4,
            merged="row {w}",
            why_gain="{v} reaches {w}, and so all that is in row {w}: row {v} gains {gains}.",
            why_no_gain="{v} reaches {w}, but row {v} already has everything in row {w}.",
        ),
    },
)
