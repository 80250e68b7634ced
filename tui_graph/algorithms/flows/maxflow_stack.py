"""Ford and Fulkerson's maximum flow, with augmenting paths found by a stack."""

from tui_graph.algorithms.common.randomness import Random
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.flows.augmenting import augmenting_paths, many_paths_estimate
from tui_graph.algorithms.flows.ford_fulkerson import FringeSearch, ford_fulkerson
from tui_graph.algorithms.flows.path_search import REACH, REPLACE, SEARCH, SEEN, VISIT
from tui_graph.algorithms.flows.residual import ResidualNetwork
from tui_graph.algorithms.search.fringe import NEWEST, Fringe
from tui_graph.base.native import compilable
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import VERTEX

STACK = TableSpec("stack", Fringe, VERTEX, "reached and not yet visited, with the top last")


@compilable
class StackSearch(FringeSearch):
    fringe: Fringe
    random: Random  # `Fringe.choose` takes one, whatever the rule

    def __init__(self, work: Work, residual: ResidualNetwork) -> None:
        super().__init__(work, residual)
        self.fringe, self.random = work[STACK], Random(work.seed)

    def put(self, w: int) -> None:
        if self.fringe.has(w):
            self.fringe.remove(w)
        self.fringe.push(w)

    def choose(self) -> int:
        return self.fringe.choose(NEWEST, self.random)

    def remove(self, chosen: int) -> None:
        self.fringe.remove(chosen)

    def prefers(self, v: int, arc: int, w: int) -> bool:
        return self.fringe.has(w)


ALGORITHM = augmenting_paths(
    ford_fulkerson,
    StackSearch,
    STACK,
    name="maxflow-stack",
    title="Augmenting paths by stack",
    summary="Sends flow along the first residual path that a search with a stack finds, however long.",
    cost="E × the flow's value",
    details="A vertex that is reached again moves to the top of the stack, with the new arc.",
    estimate=many_paths_estimate,
    taking="""
        see only the source; stack = [source]
        while the stack is not empty:
          v = pop, from the top
    """,
    reaching="""
        else if w is unseen:
          see w; parent[w] = v; push w
        else if w is still on the stack:
          parent[w] = v; move w to the top
        else: skip it, as w was popped
    """,
    places={
        SEARCH: ("see only",),
        VISIT: ("v = pop",),
        SEEN: ("w was popped",),
        REACH: ("push w",),
        REPLACE: ("move w",),
    },
    why_visited="{v} is on top of the stack: of those that wait, it was reached last.",
    why_reached="{w} was unseen, so it is pushed on the stack.",
    why_seen="But {w} has been popped already, so it keeps the way that it has.",
    why_replaced="{w} is still on the stack, so its arc from {old_parent[w]} is dropped, and it goes on top "
    "with this one.",
)
