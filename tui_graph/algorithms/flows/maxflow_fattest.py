"""Ford and Fulkerson's maximum flow, with augmenting paths of the largest bottleneck."""

from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.flows.augmenting import augmenting_paths, few_paths_estimate
from tui_graph.algorithms.flows.ford_fulkerson import FringeSearch, ford_fulkerson
from tui_graph.algorithms.flows.network import CAPACITY_OR_UNLIMITED, Negated, as_network
from tui_graph.algorithms.flows.path_search import REACH, REPLACE, SEARCH, SEEN, VISIT
from tui_graph.algorithms.flows.residual import FLOW, ResidualNetwork
from tui_graph.base.native import Buffer, compilable, new_buffer
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import NO_PARENT
from tui_graph.trace.heap import Heap
from tui_graph.trace.moment import Moment

HEAP = TableSpec(
    "heap", Heap, Negated(CAPACITY_OR_UNLIMITED), "reached and not yet visited, with how much can get there"
)


@compilable
class FattestSearch(FringeSearch):
    fringe: Heap
    width: Buffer  # width[v]: the bottleneck of the path to it
    unlimited: Buffer  # unlimited[0]: the source's width

    def __init__(self, work: Work, residual: ResidualNetwork) -> None:
        super().__init__(work, residual)
        self.fringe, self.width = work[HEAP], new_buffer(work.graph.vertex_count, work.sum_type)
        self.unlimited = new_buffer(1, work.sum_type)
        self.unlimited[0] = as_network(work.graph).unlimited

    def put(self, w: int) -> None:
        arc = self.parent[w]
        self.width[w] = (
            self.unlimited[0] if arc == NO_PARENT else self.width_through(self.residual.tails[arc], arc)
        )
        self.fringe.offer(w, -self.width[w])

    def choose(self) -> int:
        return self.fringe.top()

    def remove(self, chosen: int) -> None:
        self.fringe.pop()

    def prefers(self, v: int, arc: int, w: int) -> bool:
        """Never for a vertex that has left the heap: it is the source, or at least as wide as v."""
        return self.width_through(v, arc) > self.width[w] and self.parent[w] != NO_PARENT

    def width_through(self, v: int, arc: int) -> int:
        """The bottleneck of the path to v, and on along this arc."""
        capacity = self.residual.capacity[arc]
        return capacity if self.parent[v] == NO_PARENT else min(capacity, self.width[v])


def _why_reached(moment: Moment) -> str:
    if as_network(moment.graph).room_text(moment.arc, moment.value(FLOW, moment.e)) == "∞":
        return moment.say("{w} was unseen, so it enters the heap, and this arc does not narrow its path.")
    return moment.say("{w} was unseen, so it enters the heap with the width of its path, {heap[w]}.")


ALGORITHM = augmenting_paths(
    ford_fulkerson,
    FattestSearch,
    HEAP,
    name="maxflow-fattest",
    title="Fattest augmenting paths",
    summary="Sends flow along the residual path that can take the most, until there is none.",
    cost="E² log V log capacity",
    details="The search is Dijkstra's, on bottlenecks; the earlier vertex wins a tie.",
    estimate=few_paths_estimate,
    taking="""
        see only the source; heap = {source}
        width[source] = ∞
        while the heap is not empty:
          v = take the widest from the heap
    """,
    reaching="""
        new = min(width[v], residual)
        if w is unseen:
          see w; parent[w] = v
          width[w] = new; add w to the heap
        else if new > width[w]:
          parent[w] = v; width[w] = new
        else: skip it, as it is no wider
    """,
    places={
        SEARCH: ("see only", "width[source]"),
        VISIT: ("the widest",),
        SEEN: ("no wider", "new = min"),
        REACH: ("see w;", "add w", "new = min"),
        REPLACE: ("v; width[w]", "new = min"),
    },
    why_visited="No vertex in the heap has a wider path than {v}, a path's width being its bottleneck.",
    why_reached=_why_reached,
    why_seen="But the search has a path to {w} already that is at least as wide, and keeps it.",
    why_replaced="The path to {w} this way is wider than the one that it had: {heap[w]} > {old_heap[w]}.",
)
