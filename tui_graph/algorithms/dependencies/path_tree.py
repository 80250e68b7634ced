"""The tree of paths for searches that follow one another, each keeping the start of the last."""

import numpy as np

from tui_graph.algorithms.common.search_tree import PARENT, tree_path_text
from tui_graph.algorithms.common.work import Work
from tui_graph.base.native import Buffer, compilable, new_buffer
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import NO_PARENT
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table


@compilable
class PathTree:
    dist: Table
    parent: Table
    reached: Buffer  # the vertices, in the order in which they came
    reached_count: Buffer
    barred: Buffer  # barred[edge]: the search must not take it

    def __init__(self, work: Work, dist: TableSpec[Table]) -> None:
        self.dist, self.parent = work[dist], work[PARENT]
        self.reached, self.reached_count = new_buffer(work.graph.vertex_count), new_buffer(1)
        self.barred = new_buffer(work.graph.edge_count, np.uint8)

    def reach(self, v: int, distance: int, arc: int) -> None:
        if not self.dist.has(v):
            self.reached[self.reached_count[0]] = v
            self.reached_count[0] += 1
        self.dist[v], self.parent[v] = distance, arc

    def keep_first(self, count: int) -> None:
        """Forget all the vertices that came after so many."""
        while self.reached_count[0] > count:
            self.reached_count[0] -= 1
            v = self.reached[self.reached_count[0]]
            self.dist.clear(v)
            self.parent.clear(v)


def way_from_root(moment: Moment, vertex: int) -> str:
    root = vertex
    while (arc := moment.value(PARENT, root)) != NO_PARENT:
        root = moment.graph.arc_ends(arc)[0]
    return tree_path_text(moment, root, vertex)
