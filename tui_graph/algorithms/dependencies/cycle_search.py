"""The breadth-first search for a shortest way back to a vertex, which closes a cycle."""

from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.dependencies.path_tree import PathTree, way_from_root
from tui_graph.base.native import Array, Buffer, as_buffer, compilable
from tui_graph.graph.star import NO_ARC, Star, edge_of
from tui_graph.trace.declarations import ChoicePrompt, Role, StepKind, TableSpec, Wording
from tui_graph.trace.domains import ARC, EDGE, NUMBER, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Queue, Table

DIST = TableSpec("dist", Table, NUMBER, "the fewest arcs from where the cycle starts")
QUEUE = TableSpec("queue", Queue, VERTEX, "seen, and waiting for their arcs to be looked at")
SEARCH_TABLES = (DIST, PARENT, QUEUE)

VISIT, TREE, SEEN, CLOSE, OWN_KINDS = range(5)


@compilable
class ShortCycleSearch(PathTree):
    star: Star
    queue: Queue
    component: Buffer  # a search stays within one

    def __init__(self, work: Work, components: Array) -> None:
        super().__init__(work, DIST)
        self.star, self.queue, self.component = work.star, work[QUEUE], as_buffer(components)

    def back_to(self, count: int) -> None:
        """As `keep_first`, with nothing left waiting."""
        while len(self.queue):
            self.queue.pop()
        self.keep_first(count)


@compilable
def way_back(log: Log, search: ShortCycleSearch, start: int, goal: int, least: int, longest: int) -> int:
    """From a vertex of the tree, through none before `least`. It gives the arc into the goal, or NO_ARC."""
    star, dist, queue = search.star, search.dist, search.queue
    search.back_to(dist[start] + 1)
    queue.push(start)
    while len(queue) and dist[queue.front()] < longest:
        v = queue.front()
        log.step(VISIT, 2, v)
        queue.pop()
        for slot in star.slots(v):
            arc, w = star.arc[slot], star.to[slot]
            if w < least or search.component[w] != search.component[goal] or search.barred[edge_of(arc)]:
                continue
            if w == goal:
                log.step(CLOSE, 3, arc)
                return arc
            if dist.has(w):
                log.step(SEEN, 3, arc)
            else:
                log.step(TREE, 3, arc)
                search.reach(w, dist[v] + 1, arc)
                queue.push(w)
    return NO_ARC


def cycle_text(moment: Moment) -> str:
    """The tree's path to the step's arc, and that arc."""
    return moment.say("{way}-{w}", way=way_from_root(moment, moment.v))


def search_steps(first_line: int, why_closing: Wording) -> dict[int, StepKind]:
    """For code that has the six lines from taking a vertex to queueing one."""
    return {
        VISIT: StepKind("visit", VERTEX, Role.VISIT, code_line=first_line).says(
            line="visit {v} at {dist[v]}",
            why="{v}, at distance {dist[v]}, has waited longest, so it leaves the queue for its turn.",
            choice_prompt=ChoicePrompt("Which vertex leaves the queue next?"),
        ),
        CLOSE: StepKind("back", ARC, Role.CYCLE, code_line=first_line + 2).says(
            line="{v}-{w} closes a cycle",
            why=why_closing,
            choice_prompt=ChoicePrompt("Which arc closes the cycle?", EDGE),
        ),
        SEEN: StepKind("seen", ARC, Role.SKIP, code_line=first_line + 3).says(
            line="{v}-{w} seen",
            why="{w} has been seen already, at distance {dist[w]}, so {v}-{w} is no shorter way to it.",
        ),
        TREE: StepKind("tree", ARC, Role.TAKE, code_line=first_line + 4, more_lines=(first_line + 5,)).says(
            line="{v}-{w} tree",
            why="{w} is unseen, so it joins the queue at distance {dist[w]}, one more than dist[{v}].",
        ),
    }
