"""The Hungarian method's potentials, and the cheapest edges that lead out of its tree."""

import numpy as np

from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.matchings.alternating import Matching
from tui_graph.algorithms.reductions.by_mincost_flow import costs_of
from tui_graph.algorithms.reductions.matchings import left_side
from tui_graph.base.native import Buffer, as_array, as_buffer, compilable, new_buffer
from tui_graph.graph.star import NO_ARC, WeightedStar, with_weights
from tui_graph.trace.declarations import TableSpec, variable
from tui_graph.trace.domains import Sum
from tui_graph.trace.moment import ReadableTrace
from tui_graph.trace.tables import Table

COST = Sum(costs_of)
POTENTIAL = TableSpec("potential", Table, COST, "what is taken from each cost in its row or column")
DELTA = variable("delta", "the least reduced cost from a row in the tree to a column outside it", COST)


@compilable
class Potentials(Matching):
    """The fringe is the columns outside the tree that an edge joins to a row in it."""

    star: WeightedStar
    is_row: Buffer
    potential: Table
    delta: Table
    shifted: Buffer  # shifted[0]: the sum of this tree's shifts
    # Of a column's cheapest arc from the tree: its reduced cost plus `shifted`, which no shift changes.
    slack: Buffer
    cheapest: Buffer
    fringe: Buffer
    fringe_size: Buffer

    def __init__(self, work: Work) -> None:
        super().__init__(work)
        graph, star, count = work.graph, work.star, work.graph.vertex_count
        costs = graph.derived(
            (Potentials, star), lambda: as_buffer(costs_of(graph).units[as_array(star.arc) >> 1])
        )
        self.star, self.is_row = (
            with_weights(star, costs),
            as_buffer(left_side(graph, work.job).view(np.uint8)),
        )
        self.potential, self.delta = work[POTENTIAL], work[DELTA]
        self.potential.preload(np.zeros(count, work.sum_type))
        self.shifted, self.slack = new_buffer(1, work.sum_type), new_buffer(count, work.sum_type)
        self.cheapest = new_buffer(count, fill=NO_ARC)
        self.fringe, self.fringe_size = new_buffer(count), new_buffer(1)

    def reduce(self, row: int) -> None:
        least = self.star.weight[self.star.first[row]]
        for slot in self.star.slots(row):
            least = min(least, self.star.weight[slot])
        self.potential[row] = least

    def scan(self, row: int) -> None:
        """Offer the edges of a row that has joined the tree. None can beat that of a column in the tree."""
        star, offset = self.star, self.shifted[0] - self.potential[row]
        for slot in star.slots(row):
            column = star.to[slot]
            slack = star.weight[slot] + offset - self.potential[column]
            if self.cheapest[column] == NO_ARC:
                self.fringe[self.fringe_size[0]] = column
                self.fringe_size[0] += 1
            elif slack >= self.slack[column]:
                continue
            self.slack[column], self.cheapest[column] = slack, star.arc[slot]

    def take_nearest(self) -> int:
        """The column of the fringe with the least slack. In a tie a free one wins, and then the earlier."""
        fringe, best = self.fringe, 0
        least = self.slack[fringe[0]]
        for place in range(1, self.fringe_size[0]):
            slack = self.slack[fringe[place]]
            if slack <= least and (slack < least or self.wins_tie(fringe[place], fringe[best])):
                best, least = place, slack
        column = fringe[best]
        self.fringe_size[0] -= 1
        fringe[best] = fringe[self.fringe_size[0]]
        return column

    def wins_tie(self, column: int, other: int) -> bool:
        return column < other if self.is_free(column) == self.is_free(other) else self.is_free(column)

    def gap(self, column: int) -> int:
        """The least reduced cost from the tree to a column."""
        return self.slack[column] - self.shifted[0]

    def shift(self, amount: int) -> None:
        self.shifted[0] += amount
        for place in range(self.tree_size[0] if amount else 0):
            v = self.tree[place]
            self.potential[v] += amount if self.is_row[v] else -amount

    def dearest_row(self) -> int:
        """Of the tree, by its potential. In a tie the root wins, and then the one that joined first."""
        dearest = self.tree[0]
        for place in range(2, self.tree_size[0], 2):
            if self.potential[self.tree[place]] > self.potential[dearest]:
                dearest = self.tree[place]
        return dearest

    def forget_search(self) -> None:
        self.drop_tree()
        for place in range(self.tree_size[0]):
            self.cheapest[self.tree[place]] = NO_ARC
        for place in range(self.fringe_size[0]):
            self.cheapest[self.fringe[place]] = NO_ARC
        self.shifted[0] = self.fringe_size[0] = 0


def reduced_cost(trace: ReadableTrace, edge: int, position: int) -> int:
    potentials = trace.tracks[POTENTIAL.name]
    taken = sum(potentials.value(end, position) or 0 for end in trace.graph.arc_ends(2 * edge))
    return int(costs_of(trace.graph).units[edge]) - taken
