"""Finding a cycle."""

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING
from tui_graph.algorithms.common.depth_first import DFS_TABLES, DfsVisitor, depth_first_search
from tui_graph.algorithms.common.depth_first_steps import (
    BACK,
    CROSS,
    DOWN,
    FINISH,
    ROOT,
    TREE,
    UP,
    dfs_steps,
    with_edge_classes,
    with_more_lines,
)
from tui_graph.algorithms.common.engine import Request, execute
from tui_graph.algorithms.common.requirements import Requirement
from tui_graph.algorithms.common.search_tree import cycle_closed_by
from tui_graph.algorithms.common.work import Work
from tui_graph.base.job import Job
from tui_graph.base.native import compilable
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import NO_ARC, Order

_MOST_NAMED = 12


@compilable
class CycleSearch(DfsVisitor):
    def other_edge(self, v: int, w: int, arc: int, kind: int) -> None:
        if kind == BACK:
            self.stop(arc)


def first_back_arc(work: Work) -> int:
    return work.call(depth_first_search, CycleSearch(work), work.every_vertex())


def report(work: Work, back_arc: int) -> Answer:
    if back_arc == NO_ARC:
        return Answer(work.graph, "The search met no back edge, so there is no cycle.", cycle=NOTHING)
    cycle = cycle_closed_by(work, back_arc)
    closing = work.graph.arc_text(back_arc)
    summary = f"The back edge {closing} closes a cycle of {counted(len(cycle.arcs), 'edge')}."
    summary += " It is a self-loop: to look past those, use convert --drop-self-loops, or X." * (
        len(cycle.arcs) == 1
    )
    return Answer(work.graph, summary, cycle=cycle)


def _cycle_in(graph: Graph, job: Job) -> str | None:
    found = execute(Request(ALGORITHM), graph, Order.SORTED, job, budget=0).answer.parts["cycle"]
    text = found.text(graph, _MOST_NAMED)
    return text and f"this one has the cycle {text}"


def acyclic(instead: str) -> Requirement:
    """For the algorithms that take only a DAG."""

    def objection(graph: Graph, job: Job) -> str | None:
        found = _cycle_in(graph, job)
        return found and f"{found}. {instead}"

    return Requirement("a graph without cycles", objection)


ALGORITHM = Algorithm(
    name="cycle",
    title="Find a cycle",
    family=Family.SEARCH,
    summary="Searches depth-first until an edge leads back to a vertex that is still on the stack.",
    cost="V + E",
    tables=DFS_TABLES,
    numbers=(),
    execute=first_back_arc,
    report=report,
    finds_cycle=lambda back_arc: back_arc != NO_ARC,
    code="""
        for each unseen root: visit(root)
        visit(v): stack v, pre[v] = the next
          for each edge v-w:
            w unseen: visit(w)
            the edge we came by: pass
            w on the stack: a cycle, stop
            w finished: pass
          v finished: pop it, post[v] = the next
    """,
    steps=with_edge_classes(
        with_more_lines(
            dfs_steps(
                {ROOT: 1, TREE: 4, UP: 5, BACK: 6, DOWN: 7, CROSS: 7, FINISH: 8},
                dict.fromkeys((DOWN, CROSS), "{w} is finished and led to no cycle, so neither does {v}-{w}."),
            ),
            {ROOT: (2,), TREE: (2,)},
        )
    ),
)
