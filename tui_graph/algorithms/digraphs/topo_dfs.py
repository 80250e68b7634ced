"""Topological sort by reversing a depth-first search's postorder."""

from dataclasses import replace

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import Columnar
from tui_graph.algorithms.common.depth_first import PRE, DfsTables, DfsVisitor, depth_first_search, hidden
from tui_graph.algorithms.common.depth_first_steps import BACK, CROSS, DOWN, FINISH, ROOT, TREE, dfs_steps
from tui_graph.algorithms.common.requirements import DIRECTED
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.digraphs.topological_order import ORDER, order_or_cycle
from tui_graph.base.native import compilable
from tui_graph.base.text.sheet import Sheet, columns_sheet
from tui_graph.graph.star import NO_ARC
from tui_graph.trace.declarations import ChoicePrompt, TableSpec
from tui_graph.trace.domains import NUMBER, VERTEX
from tui_graph.trace.tables import Table

RELABEL = TableSpec(
    "relabel", Table, NUMBER, "its place in the order: every edge leads to a higher one", asked=False
)
POSTORDER = TableSpec("postorder", Table, VERTEX, "the vertex that finished at this place", over=NUMBER)
_DFS_TABLES = DfsTables(pre=hidden(PRE))


@compilable
class TopologicalSort(DfsVisitor):
    postorder: Table
    relabel: Table
    order: Table

    def __init__(self, work: Work) -> None:
        super().__init__(work, _DFS_TABLES)
        self.postorder, self.relabel, self.order = work[POSTORDER], work[RELABEL], work[ORDER]

    def other_edge(self, v: int, w: int, arc: int, kind: int) -> None:
        if kind == BACK:
            self.stop(arc)

    def leave(self, v: int) -> None:
        last_free_place = self.order.cell_count - 1 - self.post[v]
        self.postorder[self.post[v]] = v
        self.relabel[v] = last_free_place
        self.order[last_free_place] = v


def execute(work: Work) -> int:
    """The arc that closes a cycle, or NO_ARC."""
    return work.call(depth_first_search, TopologicalSort(work), work.every_vertex())


def report(work: Work, back_arc: int) -> Answer:
    if back_arc != NO_ARC:
        return order_or_cycle(work, back_arc)
    return order_or_cycle(work, back_arc, [_sheet_of(work, ORDER, POSTORDER), _sheet_of(work, RELABEL)])


def _sheet_of(work: Work, *specs: TableSpec[Table]) -> Sheet:
    parts = [Columnar(work.final(spec), spec.holds, spec.over) for spec in specs]
    columns = [part.column(work.graph, spec.name) for part, spec in zip(parts, specs, strict=True)]
    return columns_sheet(work.graph.vertex_count, parts[0].row_labels(work.graph), columns)


_STEPS = dfs_steps(
    {ROOT: 1, TREE: 4, BACK: 5, DOWN: 6, CROSS: 6, FINISH: 7},
    why={
        ROOT: "{v} is unseen, so a new search starts there. What it places goes before all placed so far.",
        TREE: "{w} must come after {v}, and the order fills from its end, so {w} is dealt with first.",
        **dict.fromkeys(
            (DOWN, CROSS), "{w} has place {relabel[w]} already, and only earlier places are left for {v}."
        ),
        FINISH: "All that {v} leads to is placed, so {v} takes the last free place, {relabel[v]}.",
    },
    lines={FINISH: "{v} takes place {relabel[v]}"},
)
_STEPS[FINISH] = replace(
    _STEPS[FINISH], choice_prompt=ChoicePrompt("The order fills from its end. Which vertex is placed next?")
)

ALGORITHM = Algorithm(
    name="topo-dfs",
    title="Topological sort by DFS",
    family=Family.DIGRAPHS,
    summary="Orders the vertices so that every edge points forwards: the reverse of depth-first postorder.",
    cost="V + E",
    details="The postorder itself is the reverse sort, with each vertex after all that it leads to; the "
    "relabelling gives each vertex its place in `order`, from 0. The first back edge stops the search, "
    "and then `cycle` is given in place of `order`.",
    needs=(DIRECTED,),
    tables=(*_DFS_TABLES, RELABEL, POSTORDER, ORDER),
    execute=execute,
    report=report,
    code="""
        for each unseen root: visit(root)
        visit(v):
          for each edge v-w:
            w unseen: visit(w)
            w on the stack: a cycle, stop
            w finished: pass
          finish v: it takes the last free place
    """,
    steps=_STEPS,
)
