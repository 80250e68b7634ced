"""Transitive closure by a depth-first search from each vertex."""

from tui_graph.algorithms.closures.closure_answer import REACH_DETAILS, VERTEX_LIMIT, report_closure
from tui_graph.algorithms.closures.reach import REACH, Reach
from tui_graph.algorithms.common.algorithm import Algorithm, Family, quadratic
from tui_graph.algorithms.common.depth_first import STACK, hidden
from tui_graph.algorithms.common.neighbour_cursor import NeighbourCursor
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.base.native import compilable
from tui_graph.trace.declarations import ChoicePrompt, Role, StepKind, far_end, variable
from tui_graph.trace.domains import ARC, NO_PARENT, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Stack, Table

SOURCE = variable("s", "the vertex whose row is being filled", VERTEX)
_PARENT = hidden(PARENT)

START, TREE, SEEN, FINISH = range(4)


@compilable
class RowSearch:
    """Not a `DfsVisitor`: keeping pre and post for every source would add up to a third to the time."""

    log: Log
    cursor: NeighbourCursor
    reach: Reach
    source: Table
    parent: Table
    stack: Stack

    def __init__(self, work: Work) -> None:
        self.log, self.cursor, self.reach = work.log, NeighbourCursor(work.star), work[REACH]
        self.source, self.parent, self.stack = work[SOURCE], work[_PARENT], work[STACK]

    def start(self, s: int) -> None:
        self.log.step(START, 0, s)
        self.source[0] = s
        for v in range(self.cursor.star.vertex_count):
            if self.parent.has(v):  # the last search was here
                self.parent.clear(v)
                self.cursor.rewind(v)
        self.enter(s, s, NO_PARENT)

    def enter(self, s: int, v: int, arc: int) -> None:
        self.reach.add(s, v)
        self.parent[v] = arc
        self.stack.push(v)


@compilable
def find_closure(log: Log, search: RowSearch) -> None:
    cursor, stack = search.cursor, search.stack
    for s in range(cursor.star.vertex_count):
        search.start(s)
        while len(stack):
            v = stack.top()
            if not cursor.has_next(v):
                log.step(FINISH, len(stack), v)
                stack.pop()
                continue
            arc, w = cursor.next(v)
            if search.reach.holds(s, w):
                log.step(SEEN, len(stack), arc)
            else:
                log.step(TREE, len(stack), arc)
                search.enter(s, w, arc)


def execute(work: Work) -> None:
    work.call(find_closure, RowSearch(work))


ALGORITHM = Algorithm(
    name="closure-dfs",
    title="Closure by DFS",
    family=Family.CLOSURES,
    summary="Finds what each vertex reaches by a search from each, which suits sparse graphs.",
    cost="V (V + E)",
    details=f"{REACH_DETAILS} The row that is being filled also marks what its search has seen.",
    needs=(VERTEX_LIMIT,),
    tables=(SOURCE, REACH, _PARENT, STACK),
    execute=execute,
    report=report_closure,
    estimate=quadratic,
    code="""
        for each vertex s: visit(s)
        visit(v): put v in row s
          for each edge v-w:
            w not in row s: visit(w)
            else pass
          v is finished
    """,
    steps={
        START: StepKind("source", VERTEX, Role.START, code_line=1, more_lines=(2,)).says(
            line="search from {v}",
            why="Row {v} is still empty, so a fresh search starts at {v}, which reaches itself.",
        ),
        TREE: StepKind("tree", ARC, Role.TAKE, code_line=4, more_lines=(2,)).says(
            line="{v}-{w}: {s} reaches {w}",
            why="{v} is in row {s} and {w} is not, so {v}-{w} puts it there and the search goes on from {w}.",
            choice_prompt=ChoicePrompt(
                "Which vertex does row {s} gain next, from {v}? {order}", answer=far_end
            ),
        ),
        SEEN: StepKind("seen", ARC, Role.SKIP, code_line=5).says(
            line="{v}-{w} seen",
            why="{w} is in row {s} already, so the search does not go along {v}-{w}.",
        ),
        FINISH: StepKind("finish", VERTEX, Role.FINISH, code_line=6, bookkeeping=True).says(
            line="{v} finished",
            why="{v} has no edge left to look at, so it leaves the stack.",
        ),
    },
)
