"""The stack of conflict pairs: two lists of back edges, which must lie on opposite sides of the tree."""

from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.planarity.tables import DEEPEST, FLIP, LEFT, NONE, PAIR_COUNT, RANK, RIGHT, TIE
from tui_graph.base.native import Buffer, compilable, new_buffer
from tui_graph.graph.star import edge_of
from tui_graph.trace.tables import Table

NEW = 0  # the place of the pair that is being made. The stack's places count from 1.


@compilable
class ConflictPairs:
    """The list `2 * place + side` runs from the edge that ends deepest to the one that ends highest.

    Each edge is tied to the next in its list, so that swapping two lists moves all that was ever in them.
    """

    rank: Table
    count: Table
    deepest: Table
    highest: Buffer
    tie: Table
    flip: Table

    def __init__(self, work: Work) -> None:
        self.rank, self.count, self.deepest = work[RANK], work[PAIR_COUNT], work[DEEPEST]
        self.tie, self.flip = work[TIE], work[FLIP]
        self.highest = new_buffer(self.deepest.cell_count)

    def __len__(self) -> int:
        return self.count[0]

    def low(self, arc: int) -> int:
        """The least pre that an edge leads to."""
        return self.rank[edge_of(arc)] >> 1

    def on_top(self, side: int) -> int:
        """Of one side of the top pair, the arc that ends deepest, or NONE."""
        return self.first(2 * len(self) + side)

    def in_new(self, side: int) -> int:
        return self.first(2 * NEW + side)

    def first(self, which: int) -> int:
        return self.deepest[which] if self.deepest.has(which) else NONE

    def ends_below(self, side: int, pre: int) -> bool:
        """Whether that side of the top pair has an edge which ends deeper than this."""
        arc = self.on_top(side)
        return arc != NONE and self.low(arc) > pre

    def deeper_side(self) -> int:
        right = self.on_top(RIGHT)
        return LEFT if right == NONE or self.ends_below(LEFT, self.low(right)) else RIGHT

    def push(self, arc: int) -> None:
        self.count[0] = len(self) + 1
        self.deepest[2 * len(self) + RIGHT] = arc
        self.highest[2 * len(self) + RIGHT] = arc

    def pop_into_new(self, side: int, new_side: int) -> None:
        """One side of the top pair joins a side of the new pair, and the other joins the other."""
        for other in range(2):
            self.move(2 * len(self) + (side ^ other), 2 * NEW + (new_side ^ other))
        self.count[0] = len(self) - 1

    def push_new(self) -> None:
        self.count[0] = len(self) + 1
        for side in range(2):
            self.move(2 * NEW + side, 2 * len(self) + side)

    def move(self, source: int, target: int) -> None:
        """One list goes on the end of another."""
        if not self.deepest.has(source):
            return
        if self.deepest.has(target):
            self.tie[edge_of(self.highest[target])] = self.deepest[source]
        else:
            self.deepest[target] = self.deepest[source]
        self.highest[target] = self.highest[source]
        self.deepest.clear(source)

    def pop_beside(self, side: int, arc: int) -> None:
        """The top pair has only this side, which from now on goes wherever that arc does."""
        self.tie[edge_of(self.highest[2 * len(self) + side])] = arc
        self.deepest.clear(2 * len(self) + side)
        self.count[0] = len(self) - 1

    def drop(self, side: int) -> None:
        """Take the deepest edge from a side of the top pair, and the pair from the stack if it is empty."""
        which = 2 * len(self) + side
        edge = edge_of(self.deepest[which])
        if self.tie.has(edge):
            self.deepest[which] = self.tie[edge]
            return
        self.deepest.clear(which)
        if self.deepest.has(which ^ 1):
            self.tie[edge] = self.highest[which ^ 1]
            self.flip[edge] = 1
        else:
            if side == LEFT:
                self.flip[edge] = 1
            self.count[0] = len(self) - 1
