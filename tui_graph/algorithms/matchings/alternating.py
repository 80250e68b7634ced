"""A matching, the alternating tree that is grown from a free vertex, and the flipping of a path in it."""

import numpy as np

from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.base.native import Buffer, as_buffer, compilable, new_buffer
from tui_graph.graph.star import opposite
from tui_graph.trace.declarations import TableSpec, variable
from tui_graph.trace.domains import ARC, NO_PARENT, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Queue, Table

MATE = TableSpec("mate", Table, VERTEX, "the vertex that it is matched with; a free one has none")
TO_MATE = TableSpec("to_mate", Table, ARC, "the very edge by which it is matched", shown=False)
PATH = TableSpec("path", Queue, ARC, "the path's edges that are still to be matched", shown=False)
START = variable("root", "the free vertex from which the latest search started", VERTEX)
SIZE = variable("size", "how many edges are matched", asked=False)
MATCHING_TABLES = (MATE, PARENT, TO_MATE, PATH, START, SIZE)

ROOT, GROW, FREE, MATCH, FAIL, DONE, OWN_KINDS = range(7)


@compilable
class Matching:
    """Only `flip` logs steps: the other writes belong to the caller's latest one."""

    ends: Buffer  # ends[arc]: where it starts
    mate: Table
    to_mate: Table
    parent: Table
    path: Queue  # from the far end back to the root, each arc pointing away from the root
    root: Table
    size: Table
    tree: Buffer  # the latest tree's vertices: the root, then by pairs a vertex and its mate
    tree_size: Buffer

    def __init__(self, work: Work) -> None:
        self.ends = as_buffer(work.graph.ends.reshape(-1))
        self.mate, self.parent, self.to_mate = work[MATE], work[PARENT], work[TO_MATE]
        self.path, self.root, self.size = work[PATH], work[START], work[SIZE]
        self.size.preload(np.zeros(1, np.int32))
        self.tree, self.tree_size = new_buffer(work.graph.vertex_count), new_buffer(1)

    def is_free(self, v: int) -> bool:
        return not self.mate.has(v)

    def start_at(self, root: int) -> None:
        self.root[0], self.tree_size[0] = root, 0
        self.add(root, NO_PARENT)

    def add(self, v: int, parent_arc: int) -> None:
        self.parent[v] = parent_arc
        self.tree[self.tree_size[0]] = v
        self.tree_size[0] += 1

    def grow(self, arc: int, w: int) -> int:
        """Add w, which the arc reaches, and w's mate, which is returned."""
        self.add(w, arc)
        self.add(self.mate[w], self.to_mate[w])
        return self.mate[w]

    def drop_tree(self) -> None:
        """Its vertices stay listed until the next one starts."""
        for place in range(self.tree_size[0]):
            self.parent.clear(self.tree[place])

    def trace_back(self, arc: int) -> None:
        """The path that ends with this arc, in a tree without blossoms."""
        self.path.push(arc)
        while not self.is_free(self.ends[arc]):
            arc = self.parent[self.mate[self.ends[arc]]]
            self.path.push(arc)

    def unmatch(self, v: int) -> None:
        self.size[0] -= 1
        self.set_free(self.mate[v])
        self.set_free(v)

    def set_free(self, v: int) -> None:
        self.mate.clear(v)
        self.to_mate.clear(v)

    def flip(self, log: Log) -> None:
        """From the far end, so that there is a matching after every step."""
        while len(self.path):
            log.step(MATCH, 1, self.ends[self.path.front()])
            arc = self.path.pop()
            v, w = self.ends[arc], self.ends[opposite(arc)]
            if self.is_free(v):
                self.size[0] += 1
            else:
                self.set_free(self.mate[v])
            self.mate[v], self.to_mate[v] = w, arc
            self.mate[w], self.to_mate[w] = v, opposite(arc)
