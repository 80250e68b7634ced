"""Edmonds and Karp's maximum flow: shortest augmenting paths, found breadth-first."""

from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.flows.augmenting import augmenting_paths, few_paths_estimate
from tui_graph.algorithms.flows.path_search import AUGMENT, REACH, SEARCH, SEEN, VISIT, PathSearch
from tui_graph.algorithms.flows.residual import ResidualNetwork
from tui_graph.base.native import compilable
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import NO_PARENT, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Queue

QUEUE = TableSpec("queue", Queue, VERTEX, "reached and not yet visited, oldest first")


@compilable
class BreadthFirstSearch(PathSearch):
    queue: Queue

    def __init__(self, work: Work, residual: ResidualNetwork) -> None:
        super().__init__(work, residual)
        self.queue = work[QUEUE]

    def restart(self, source: int) -> None:
        """Only the source is seen, and it is in the queue."""
        self.path.clear()
        while len(self.queue):
            self.queue.pop()
        self.clear_parents()
        self.set_parent(source, NO_PARENT)
        self.queue.push(source)


@compilable
def edmonds_karp(log: Log, search: BreadthFirstSearch, source: int, sink: int) -> None:
    residual, star, queue = search.residual, search.residual.star, search.queue
    while True:
        log.step(SEARCH, 0, source)
        search.restart(source)
        while len(queue):
            log.step(VISIT, 1, queue.front())
            v = queue.pop()
            if v == sink:
                break
            for slot in star.slots(v):
                arc, w = star.arc[slot], star.to[slot]
                if residual.capacity[arc] == 0:
                    search.skip_full(arc)
                elif search.has_seen(w):
                    log.step(SEEN, 2, arc)
                else:
                    log.step(REACH, 2, arc)
                    search.set_parent(w, arc)
                    queue.push(w)
        if not search.has_seen(sink):
            return
        log.step(AUGMENT, 0, sink)
        search.augment(source, sink)


ALGORITHM = augmenting_paths(
    edmonds_karp,
    BreadthFirstSearch,
    QUEUE,
    name="maxflow-shortest",
    title="Shortest augmenting paths",
    summary="Sends flow along a residual path of the fewest edges, until there is none (Edmonds-Karp).",
    cost="V E²",
    details="The search is breadth-first, and stops when the sink leaves the queue.",
    estimate=few_paths_estimate,
    taking="""
        see only the source; queue = [source]
        while the queue is not empty:
          v = dequeue, from the front
    """,
    reaching="""
        else if w is seen: skip it
        else: see w; parent[w] = v
          enqueue w, at the back
    """,
    places={
        SEARCH: ("see only",),
        VISIT: ("v = dequeue",),
        SEEN: ("w is seen",),
        REACH: ("parent[w] = v", "enqueue w"),
    },
    why_visited="{v} is at the front of the queue, so no vertex that waits is fewer arcs from the source.",
    why_reached="{w} was unseen, so it joins the back of the queue.",
)
