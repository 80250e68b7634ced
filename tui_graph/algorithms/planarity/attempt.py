"""One left-right test of one graph, and what follows from its outcome."""

import numpy as np

from tui_graph.algorithms.common.answer_values import Groups
from tui_graph.algorithms.common.depth_first import PRE
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.planarity.left_right import LeftRight, choose_sides
from tui_graph.algorithms.planarity.ranks import ranked_star
from tui_graph.algorithms.planarity.rotations import embed
from tui_graph.algorithms.planarity.smoothing import without_trees
from tui_graph.algorithms.planarity.tables import NONE, SEARCH_TABLES, TEST_TABLES
from tui_graph.base.job import Job
from tui_graph.base.native import Array, as_array
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels
from tui_graph.graph.star import Order
from tui_graph.trace.domains import NO_PARENT
from tui_graph.trace.log import NO_LIMIT


class Attempt:
    def __init__(self, work: Work) -> None:
        self.work, self._ranked = work, ranked_star(work)
        self._test = LeftRight(work, self._ranked)
        self.is_planar = work.call(choose_sides, self._test)

    @classmethod
    def untraced(cls, vertex_count: int, ends: Array, job: Job, *, compile: bool = False) -> "Attempt":
        """The searches take the edges in the order given."""
        graph = Graph(Labels(np.arange(vertex_count)), ends, directed=False)
        return cls(
            Work(
                graph,
                Order.INPUT,
                {},
                TEST_TABLES,
                base=0,
                seed=0,
                capacity=0,
                step_limit=NO_LIMIT,
                wide=False,
                compile=compile,
                job=job,
            )
        )

    def embedding(self) -> Groups:
        """Of a planar graph."""
        return embed(self.work, self._ranked)

    def blamed_edges(self) -> Array:
        """Of a graph that is not planar: the tree, and enough back edges to keep it so.

        Each constraint joined two conflict pairs, so they form a forest until the last closes a cycle.
        That cycle cannot be satisfied, and needs only its own back edges and those that force it.
        """
        work, rows = self.work, self._test.constraints.rows()
        rows = rows[without_trees(work, rows[:, :2] >> 1)]
        tree = work.final(SEARCH_TABLES.parent)
        tree = tree[tree != NO_PARENT]
        tops = as_array(self._test.top)[self._children_toward(tree, rows[:, 3], rows[:, 0])]
        return np.unique(np.concatenate((tree, rows[:, :3].ravel(), tops[tops != NONE])) >> 1)

    def _children_toward(self, tree: Array, forks: Array, arcs: Array) -> Array:
        """For each fork, its child in whose subtree the arc starts."""
        ends, pre = self.work.graph.ends, self.work.final(PRE).astype(np.int64)
        children = ends.take(tree ^ 1)
        keys = pre[ends.take(tree)] * len(pre) + pre[children]
        order = keys.argsort()
        places = keys[order].searchsorted(pre[forks] * len(pre) + pre[ends.take(arcs)], "right") - 1
        return np.asarray(children[order[places]])
