"""The rounds of iterative deepening: depth-first searches that go no deeper than a limit."""

from tui_graph.algorithms.common.neighbour_cursor import NeighbourCursor
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.search.backtracking import PATH
from tui_graph.base.native import Buffer, compilable, new_buffer
from tui_graph.trace.declarations import TableSpec, variable
from tui_graph.trace.domains import NO_PARENT, NUMBER
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Stack, Table

DEPTH = TableSpec("depth", Table, NUMBER, "how many edges the path had when this round last entered it")
LIMIT = variable("limit", "the most edges that a path may have in this round", asked=False)

ROUND, DESCEND, PASS, CUT_OFF, BACK_UP, FOUND, EXHAUSTED = range(7)


@compilable
class LimitedPath:
    """Not a `DfsVisitor`, since a vertex may be entered many times."""

    cursor: NeighbourCursor
    path: Stack
    parent: Table
    depth: Table
    limit: Table
    only_path: bool  # whether a vertex loses its depth as it leaves the path
    remembered: Buffer  # the vertices that keep theirs, so that a round need not clear the whole table
    remembered_count: Buffer
    cut_offs: Buffer  # in this round, less those of vertices that were then reached by a shorter way

    def __init__(self, work: Work, *, only_path: bool) -> None:
        self.cursor, self.only_path = NeighbourCursor(work.star), only_path
        self.path, self.parent, self.depth, self.limit = work[PATH], work[PARENT], work[DEPTH], work[LIMIT]
        self.remembered = new_buffer(work.graph.vertex_count)
        self.remembered_count, self.cut_offs = new_buffer(1), new_buffer(1)

    def start_round(self, limit: int, source: int) -> None:
        for place in range(self.remembered_count[0]):
            self.depth.clear(self.remembered[place])
        self.remembered_count[0], self.cut_offs[0] = 0, 0
        self.limit[0] = limit
        self.enter(source, NO_PARENT)

    def enter(self, v: int, arc: int) -> None:
        if self.depth.has(v):
            if self.depth[v] == self.limit[0]:
                self.cut_offs[0] -= 1
        elif not self.only_path:
            self.remembered[self.remembered_count[0]] = v
            self.remembered_count[0] += 1
        self.depth[v], self.parent[v] = len(self.path), arc
        self.path.push(v)
        self.cursor.rewind(v)

    def back_up(self) -> None:
        v = self.path.pop()
        self.parent.clear(v)
        if self.only_path:
            self.depth.clear(v)


@compilable
def deepen(log: Log, search: LimitedPath, source: int, target: int, step_limit: int) -> bool:
    """Returns whether it came to an answer. If there is a path, it is left on the stack."""
    cursor, path, depth = search.cursor, search.path, search.depth
    limit = 0
    while True:
        log.step(ROUND, 0, source)
        search.start_round(limit, source)
        while len(path):
            if log.step_count[0] >= step_limit:
                return False
            v = path.top()
            if v == target:
                log.step(FOUND, len(path), v)
                return True
            if depth[v] == limit:
                log.step(CUT_OFF, len(path), v)
                search.cut_offs[0] += 1
                search.back_up()
            elif not cursor.has_next(v):
                log.step(BACK_UP, len(path), v)
                search.back_up()
            else:
                arc, w = cursor.next(v)
                if depth.has(w) and depth[w] <= depth[v] + 1:
                    log.step(PASS, len(path), arc)
                else:
                    log.step(DESCEND, len(path), arc)
                    search.enter(w, arc)
        if not search.cut_offs[0]:
            log.step(EXHAUSTED, 0, 0)
            return True
        limit += 1
