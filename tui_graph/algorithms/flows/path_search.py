"""The tables of a search for an augmenting path, apart from its queue, stack or heap."""

from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.flows.residual import AFTER_SHARED, VALUE, ResidualNetwork, ResidualPath
from tui_graph.base.native import Buffer, compilable, new_buffer
from tui_graph.trace.tables import Table

SEARCH, VISIT, REACH, REPLACE, SEEN, FULL, AUGMENT, AFTER_SEARCH = range(AFTER_SHARED, AFTER_SHARED + 8)


@compilable
class PathSearch:
    residual: ResidualNetwork
    parent: Table  # parent[w]: the arc by which the search reached it
    path: ResidualPath  # the augmenting path
    value: Table  # value[0]: of the flow so far
    seen: Buffer  # the vertices that have a parent, so that a short search is soon forgotten
    seen_count: Buffer

    def __init__(self, work: Work, residual: ResidualNetwork) -> None:
        self.residual, self.parent, self.value = residual, work[PARENT], work[VALUE]
        self.path = ResidualPath(work, residual)
        self.seen, self.seen_count = new_buffer(work.graph.vertex_count), new_buffer(1)

    def has_seen(self, v: int) -> bool:
        return self.parent.has(v)

    def set_parent(self, w: int, arc: int) -> None:
        if not self.has_seen(w):
            self.seen[self.seen_count[0]] = w
            self.seen_count[0] += 1
        self.parent[w] = arc

    def clear_parents(self) -> None:
        for at in range(self.seen_count[0]):
            self.parent.clear(self.seen[at])
        self.seen_count[0] = 0

    def augment(self, source: int, sink: int) -> None:
        """Send as much as fits along the path that the parents give."""
        self.path.add_tree_path(self.parent, source, sink)
        bottleneck = self.path.find_bottleneck()
        self.value[0] += bottleneck
        self.path.augment(bottleneck, 1)

    def skip_full(self, arc: int) -> None:
        """A removed edge has no residual capacity either, but the trace does not mention it."""
        if self.residual.has(arc):
            self.residual.log.step(FULL, 2, arc)
