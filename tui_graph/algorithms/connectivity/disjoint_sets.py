"""Disjoint sets of vertices (union-find): union by size or by rank, with path compression."""

from textwrap import dedent

import numpy as np

from tui_graph.algorithms.common.parameters import Choice
from tui_graph.algorithms.common.work import Work
from tui_graph.base.native import compilable, prefetch
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import NUMBER, VERTEX
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table

LINK = TableSpec("link", Table, VERTEX, "the next vertex on the way to its set's leader, who links to itself")
SIZE = TableSpec("size", Table, NUMBER, "how many vertices are in the set that it leads")
RANK = TableSpec("rank", Table, NUMBER, "a bound on the height of the links beneath it")
SET_TABLES = (LINK, SIZE)

BY = Choice(
    "by",
    "Whether the leader of less size goes under the other, or of less rank as in CLRS.",
    ("size", "rank"),
)


@compilable
class DisjointSets:
    """Each vertex starts alone. It logs no steps: its writes belong to the caller's latest one."""

    link: Table
    measure: Table  # the size or the rank
    by_rank: bool

    def __init__(self, work: Work) -> None:
        self.by_rank = RANK in work.tables
        self.link, self.measure = work[LINK], work[RANK if self.by_rank else SIZE]
        self.link.preload(np.arange(work.graph.vertex_count, dtype=np.int32))
        self.measure.preload(np.broadcast_to(0 if self.by_rank else 1, work.graph.vertex_count))

    def prefetch(self, v: int) -> None:
        """Have v's cells fetched from memory ahead of their use."""
        prefetch(self.link.cells, v)
        prefetch(self.measure.cells, v)

    def leader(self, v: int) -> int:
        """Of v's set. It writes nothing, so it can decide which step to log."""
        onward = self.link[v]
        while onward != v:
            v, onward = onward, self.link[onward]
        return v

    def find(self, v: int) -> int:
        """The leader of v's set, to which each vertex on the way now links."""
        leader = self.leader(v)
        while self.link[v] != leader:
            onward = self.link[v]
            self.link[v] = leader
            v = onward
        return leader

    def union(self, v: int, w: int) -> bool:
        """Whether the sets were two."""
        first, second = self.find(v), self.find(w)
        if first == second:
            return False
        if self.by_rank:
            self._link_by_rank(first, second)
        else:
            self._link_by_size(first, second)
        return True

    def _link_by_size(self, over: int, under: int) -> None:
        """In a tie the second goes under the first, as Sedgewick has it."""
        size = self.measure
        if size[over] < size[under]:
            over, under = under, over
        self.link[under] = over
        size[over] += size[under]
        size.clear(under)

    def _link_by_rank(self, under: int, over: int) -> None:
        """In a tie the first goes under the second, as CLRS has it."""
        rank = self.measure
        if rank[under] > rank[over]:
            over, under = under, over
        self.link[under] = over
        if rank[under] == rank[over]:
            rank[over] += 1


def leader_before(moment: Moment, v: int) -> int:
    """The leader of v's set as a step began, for that step's wording."""
    links = moment.trace.tracks[LINK.name]
    while (onward := links.value(v, moment.position - 1)) is not None and onward != v:
        v = onward
    return v


def united_leaders(moment: Moment) -> tuple[int, int]:
    """Of the two leaders that a step's edge unites, the one that stays and the one that goes under it."""
    first, second = leader_before(moment, moment.v), leader_before(moment, moment.w)
    return (first, second) if moment.value(LINK, first) == first else (second, first)


def sets_code(by: str, loop: str) -> str:
    """An algorithm's own lines, where `{alone}` makes v a set, then two for find and three for union."""
    start, union = {
        "size": ("1", "if size[x] < size[y]: swap x, y\n  link[y] = x, size[x] += size[y]"),
        "rank": ("0", "if rank[x] > rank[y]: swap x, y\n  link[x] = y; in a tie, rank[y] += 1"),
    }[by]
    return "\n".join(
        [
            dedent(loop).strip("\n").format(alone=f"link[v] = v, {by}[v] = {start}"),
            "find(v): follow links to the leader,",
            "  and link all on the way to it",
            "union(x, y):",
            f"  {union}",
        ]
    )
