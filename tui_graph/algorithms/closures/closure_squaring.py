"""Transitive closure by repeated squaring of the Boolean matrix."""

from collections.abc import Mapping
from typing import Any

from tui_graph.algorithms.closures.closure_answer import REACH_DETAILS, report_closure
from tui_graph.algorithms.closures.middle_vertices import (
    ROUND,
    copy_edges,
    merge_middle_row,
    middle_vertex_steps,
)
from tui_graph.algorithms.closures.reach import REACH, BitRows, Reach
from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.requirements import at_most_vertices
from tui_graph.algorithms.common.work import Work
from tui_graph.base.native import compilable
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import Star
from tui_graph.trace.declarations import Role, StepKind, variable
from tui_graph.trace.domains import NUMBER
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Table

LENGTH = variable("length", "the most edges on the paths that this squaring finds")

SETTLED, LONG_ENOUGH = range(ROUND + 1, ROUND + 3)


@compilable
def find_closure(log: Log, star: Star, reach: Reach, before: BitRows, length: Table) -> None:
    copy_edges(log, star, reach)
    length[0] = 1
    while length[0] < star.vertex_count - 1:
        log.step(ROUND, 0, 0)
        length[0] *= 2
        before.copy_from(reach.rows)
        grew = False
        for v in range(star.vertex_count):
            for k in range(star.vertex_count):
                grew |= merge_middle_row(log, reach, v, before, k)
        if not grew:
            log.step(SETTLED, 0, 0)
            return
    log.step(LONG_ENOUGH, 0, 0)


def execute(work: Work) -> None:
    work.call(find_closure, work.star, work[REACH], BitRows(work.graph.vertex_count), work[LENGTH])


def estimate(graph: Graph, _arguments: Mapping[str, Any]) -> int:
    """The early squarings are of a sparse matrix, and count for little."""
    return graph.vertex_count**2 * (1 + graph.vertex_count.bit_length() // 4) + graph.edge_count


ALGORITHM = Algorithm(
    name="closure-squaring",
    title="Closure by squaring",
    family=Family.CLOSURES,
    summary="Finds what each vertex reaches by squaring the matrix, which doubles the length of its paths.",
    cost="V³ log V",
    details=f"{REACH_DETAILS} Each squaring reads the matrix as the last one left it. They stop when one "
    "changes nothing, or when paths of V - 1 edges are covered.",
    needs=(at_most_vertices(5_000, "closure-scc is much faster, and takes more"),),
    tables=(LENGTH, REACH),
    execute=execute,
    report=report_closure,
    estimate=estimate,
    code="""
        row v = v and its successors; length = 1
        while length < V - 1:
          old = the matrix; double length
          for each v, and other k in old row v:
            row v = row v OR old row k
          if nothing changed: stop
    """,
    steps={
        ROUND: StepKind("square", NUMBER, Role.START, code_line=3).says(
            line="square: up to {length} edges",
            why="A path of up to {length} edges is two of up to {old_length} each, so squaring finds it.",
        ),
        **middle_vertex_steps(
            merge_line=5,
            merged="row {w} as it was before this squaring",
            why_gain="In the old matrix {v} reaches {w}, and {w} reaches {gains}, which row {v} gains.",
            why_no_gain="{v} reaches {w}, but row {v} already has all that row {w} had before this squaring.",
        ),
        SETTLED: StepKind("settled", NUMBER, Role.FINISH, code_line=6).says(
            line="nothing changed",
            why="Paths of up to {length} edges reach nothing new, so longer ones cannot either.",
        ),
        LONG_ENOUGH: StepKind("complete", NUMBER, Role.FINISH, code_line=2).says(
            line="paths are long enough",
            why="Paths up to length {length} are covered, and no vertex needs more than V - 1 edges to reach "
            "another, so the matrix is complete.",
        ),
    },
)
