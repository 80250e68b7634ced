"""Shortest paths between all pairs in a DAG."""

from dataclasses import replace

from tui_graph.algorithms.all_pairs.matrices import DISTANCE, MATRIX_LIMIT, NEXT, report, staying_at
from tui_graph.algorithms.common.algorithm import Algorithm, Family, quadratic
from tui_graph.algorithms.common.depth_first import PRE, DfsTables, DfsVisitor, depth_first_search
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
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.search.cycle import acyclic
from tui_graph.base.native import Buffer, compilable
from tui_graph.graph.star import edge_of
from tui_graph.trace.declarations import Role, StepKind, Wording
from tui_graph.trace.domains import ARC, PAIR, VERTEX
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table

_DFS_TABLES = DfsTables(pre=replace(PRE, shown=False), parent=replace(PARENT, shown=False))

MERGE, REACH, IMPROVE = range(OWN_KINDS, OWN_KINDS + 3)


@compilable
class DagDistances(DfsVisitor):
    weights: Buffer  # by slot
    distance: Table
    next: Table

    def __init__(self, work: Work) -> None:
        super().__init__(work, _DFS_TABLES)
        self.weights = work.graph.slot_weights(work.star)
        self.distance, self.next = work[DISTANCE], work[NEXT]

    def leave(self, v: int) -> None:
        star, distance, count = self.cursor.star, self.distance, self.cursor.star.vertex_count
        distance[v * count + v], self.next[v * count + v] = 0, staying_at(v)
        for slot in star.slots(v):
            arc, w, weight = star.arc[slot], star.to[slot], self.weights[slot]
            self.log.step(MERGE, self.depth() + 2, arc)
            for t in range(count):
                pair, onward = v * count + t, w * count + t
                if not distance.has(onward):
                    continue
                if not distance.has(pair) or weight + distance[onward] < distance[pair]:
                    self.log.step(IMPROVE if distance.has(pair) else REACH, self.depth() + 3, pair)
                    distance[pair], self.next[pair] = weight + distance[onward], arc


def execute(work: Work) -> None:
    work.call(depth_first_search, DagDistances(work), work.every_vertex())


def _why_shorter(ending: str) -> Wording:
    def why(moment: Moment) -> str:
        graph, arc = moment.graph, moment.value(NEXT, moment.subject)
        rest = moment.value(DISTANCE, graph.arc_ends(arc)[1] * graph.vertex_count + moment.w)
        terms = f"{graph.weight_text(edge_of(arc))} + {graph.weights.text(rest)}"
        return moment.say(
            "By way of {next[v,w]}, the path from {v} to {w} is {terms} = {distance[v,w]}" + ending,
            terms=terms,
        )

    return why


ALGORITHM = Algorithm(
    name="all-pairs-dag",
    title="All-pairs shortest paths in a DAG",
    family=Family.ALL_PAIRS,
    summary="Makes each vertex's row from its successors' rows, which a depth-first search finishes first.",
    cost="V E",
    details="The rows are filled in postorder, and weights may be negative. `next[v][w]` is the first "
    "vertex after v on the way to w. Of the comparisons, only those that improve a pair are steps. The "
    "pseudo-code writes `d` for `distance`.",
    needs=(DIRECTED, MATRIX_LIMIT, acyclic("Use johnson or floyd")),
    tables=(*_DFS_TABLES, DISTANCE, NEXT),
    execute=execute,
    report=report,
    estimate=quadratic,
    code="""
        for each unseen root: visit(root)
        visit(v):
          for each edge v-w:
            if w is unseen: visit(w)
          all d[v,t] = ∞; d[v,v] = 0; next[v,v] = v
          for each edge v-w, and each t:
            if weight + d[w,t] < d[v,t]:
              d[v,t] = weight + d[w,t]
              next[v,t] = w
    """,
    steps=dfs_steps(
        {ROOT: 1, TREE: 4, DOWN: 3, CROSS: 3},
        {
            ROOT: "{v} has no row yet, so a new search starts there.",
            TREE: "The row of {v} needs that of {w}, which has none yet, so the search goes there first.",
            **dict.fromkeys((DOWN, CROSS), "The row of {w} is finished already, and ready for {v} to use."),
        },
    )
    | {
        FINISH: StepKind("row", VERTEX, Role.FINISH, code_line=5).says(
            line="row {v}",
            why="Every successor of {v} has its row, so the row of {v} can be made from them.",
        ),
        MERGE: StepKind("merge", ARC, Role.VISIT, code_line=6).says(
            line="{v}-{w} of {weight}, then row {w}",
            why="A path from {v} may take the edge {v}-{w}, of weight {weight}, then any path in row {w}.",
        ),
        REACH: StepKind("new", PAIR, Role.TAKE, code_line=8, more_lines=(9,)).says(
            line="{v} to {w}: new {distance[v,w]}",
            why=_why_shorter(", the first found."),
        ),
        IMPROVE: StepKind("better", PAIR, Role.IMPROVE, code_line=8, more_lines=(9,)).says(
            line="{v} to {w}: better {distance[v,w]}",
            why=_why_shorter(" < {old_distance[v,w]}."),
        ),
    },
)
