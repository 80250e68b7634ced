"""Depth-first search with one clock for discovering and finishing, as in CLRS."""

from dataclasses import replace

from tui_graph.algorithms.common.depth_first import POST, PRE, DfsTables, DfsVisitor, hidden
from tui_graph.algorithms.common.depth_first_steps import CROSS, DOWN, FINISH, ROOT, TREE
from tui_graph.algorithms.common.work import Work
from tui_graph.base.native import Buffer, compilable, new_buffer
from tui_graph.trace.declarations import TableSpec, Wording
from tui_graph.trace.domains import NUMBER
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table

DISCOVERED = TableSpec("discovered", Table, NUMBER, "the time at which it was entered")
FINISHED = replace(DISCOVERED, name="finished", meaning="the time at which it had no edge left")
UNNUMBERED = DfsTables(pre=hidden(PRE), post=hidden(POST))


@compilable
class TimedSearch(DfsVisitor):
    discovered: Table
    finished: Table
    time: Buffer

    def __init__(self, work: Work) -> None:
        super().__init__(work, UNNUMBERED)
        self.discovered, self.finished, self.time = work[DISCOVERED], work[FINISHED], new_buffer(1)

    def enter(self, v: int) -> None:
        self.time[0] += 1
        self.discovered[v] = self.time[0]

    def leave(self, v: int) -> None:
        self.time[0] += 1
        self.finished[v] = self.time[0]


TIMED_CODE = """
    for each unseen root: visit(root)
    visit(v): discovered[v] = tick()
      for each edge v-w:
        w unseen: tree, visit(w) as a child
        the edge we came by: parent
        w unfinished: back
        w discovered after v: forward
        otherwise: cross
      finished[v] = tick()
    {roots}
    tick(): the next time, from 1
    undirected: forward is a back edge again
"""


def _by_direction(directed: str, undirected: str) -> Wording:
    """CLRS classes an undirected edge when it is first met, so none is a forward edge."""

    def words(moment: Moment) -> str:
        return moment.say(directed if moment.graph.directed else undirected)

    return words


_DESCENDANT = (
    "{w} is finished (black) and was discovered after {v} ({discovered[w]} > {discovered[v]}): "
    "it is a descendant"
)
TIMED_WHY: dict[int, Wording] = {
    ROOT: "{v} is unseen, so it becomes the root of a new tree, discovered at time {discovered[v]}.",
    TREE: "{w} is unseen (white), so the search goes down {v}-{w} and discovers it at time {discovered[w]}.",
    DOWN: _by_direction(
        _DESCENDANT + ", so {v}-{w} is a forward edge.", _DESCENDANT + ", and met this edge as a back edge."
    ),
    CROSS: "{w} is finished (black) and was discovered before {v} ({discovered[w]} < {discovered[v]}), "
    "in another branch or tree.",
    FINISH: "{v} has no edge left to look at, so it leaves the stack, finished at time {finished[v]}.",
}
TIMED_LINES: dict[int, Wording] = {
    ROOT: "{v} starts a tree",
    DOWN: _by_direction("{v}-{w} forward", "{v}-{w} back edge again"),
    FINISH: "{v} finished, {discovered[v]}/{finished[v]}",
}
