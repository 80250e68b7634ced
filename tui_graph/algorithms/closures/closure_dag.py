"""Transitive closure of a DAG, in one depth-first search."""

from tui_graph.algorithms.closures.closure_answer import REACH_DETAILS, VERTEX_LIMIT, report_closure
from tui_graph.algorithms.closures.reach import REACH, GainsWording, Reach, fill_estimate
from tui_graph.algorithms.common.algorithm import Algorithm, Family, linear
from tui_graph.algorithms.common.depth_first import STACK_ONLY_TABLES, DfsVisitor, depth_first_search
from tui_graph.algorithms.common.depth_first_steps import (
    CROSS,
    DOWN,
    FINISH,
    OWN_KINDS,
    ROOT,
    TREE,
    dfs_steps,
)
from tui_graph.algorithms.common.requirements import DIRECTED
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.search.cycle import acyclic
from tui_graph.base.native import compilable
from tui_graph.trace.declarations import Role, StepKind
from tui_graph.trace.domains import ARC

RETURN = OWN_KINDS


@compilable
class DagClosure(DfsVisitor):
    reach: Reach

    def __init__(self, work: Work) -> None:
        super().__init__(work, STACK_ONLY_TABLES)
        self.reach = work[REACH]

    def enter(self, v: int) -> None:
        self.reach.add(v, v)

    def after_child(self, v: int, w: int, arc: int) -> None:
        self.log.step(RETURN, self.depth(), arc)
        self.reach.merge(v, self.reach.rows, w)

    def other_edge(self, v: int, w: int, arc: int, kind: int) -> None:
        if kind == CROSS:
            self.reach.merge(v, self.reach.rows, w)


def execute(work: Work) -> None:
    work.call(depth_first_search, DagClosure(work), work.every_vertex())


ALGORITHM = Algorithm(
    name="closure-dag",
    title="Closure of a DAG",
    family=Family.CLOSURES,
    summary="Finds what each vertex of a DAG reaches, by merging the finished rows of its successors.",
    cost="V (V + X), for X cross edges",
    details=f"{REACH_DETAILS} Rows are completed in postorder. A down edge is skipped, because its end's "
    "row has come up through the tree already.",
    needs=(DIRECTED, VERTEX_LIMIT, acyclic("closure-scc takes any graph")),
    tables=(*STACK_ONLY_TABLES, REACH),
    execute=execute,
    report=report_closure,
    estimate=lambda graph, arguments: linear(graph, arguments) + fill_estimate(graph),
    code="""
        for each unseen root: visit(root)
        visit(v): put v in row v
          for each edge v-w:
            tree, w unseen: visit(w), and then
              row v = row v OR row w
            cross, w entered before v:
              row v = row v OR row w
            down, w entered after v: skip
          row v is complete
    """,
    steps={
        **dfs_steps(
            {ROOT: 1, TREE: 4, CROSS: 7, DOWN: 8, FINISH: 9},
            why={
                ROOT: "{v} is unseen, so a new search starts there. So far it reaches only itself.",
                TREE: "Row {v} needs row {w}, which is still empty, so the search goes down to fill it.",
                CROSS: GainsWording(
                    "{w} was finished before {v} was entered, so its row is complete: {v} gains {gains}."
                ),
                DOWN: "{w} is a finished descendant of {v}, so its row has come up into row {v} already.",
                FINISH: "Row {v} has the row of each of its successors, so it is complete.",
            },
            lines={CROSS: GainsWording("{v}-{w} cross: {gains}")},
        ),
        RETURN: StepKind("merge", ARC, Role.IMPROVE, code_line=5).says(
            line=GainsWording("{v} via {w} gains {gains}"),
            why=GainsWording(
                "Row {w} is complete, and {v} reaches all of it by {v}-{w}: row {v} gains {gains}."
            ),
        ),
    },
)
