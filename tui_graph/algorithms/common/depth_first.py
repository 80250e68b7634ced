"""Depth-first search without recursion: the one loop, and the class that an algorithm extends."""

from dataclasses import replace
from typing import NamedTuple

from tui_graph.algorithms.common.depth_first_steps import BACK, CROSS, DOWN, FINISH, ROOT, TREE, UP
from tui_graph.algorithms.common.neighbour_cursor import NeighbourCursor
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.base.native import Buffer, compilable, hint, new_buffer, prefetch
from tui_graph.graph.star import NO_ARC, Star, opposite
from tui_graph.trace.declarations import Made, TableSpec
from tui_graph.trace.domains import NO_PARENT, NUMBER, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Ranking, Stack, Table

PRE = TableSpec("pre", Ranking, NUMBER, "how many vertices were entered before it")
POST = TableSpec("post", Ranking, NUMBER, "how many vertices were finished before it")
STACK = TableSpec("stack", Stack, VERTEX, "the path from the root: entered, and not yet finished")

_MOST_PREFETCHED = 16  # of a vertex's neighbours: later ones would leave the cache before their turn


class DfsTables(NamedTuple):
    """The tables that the search itself writes."""

    pre: TableSpec[Ranking] = PRE
    post: TableSpec[Ranking] = POST
    parent: TableSpec[Table] = PARENT
    calls: TableSpec[Stack] = STACK


def hidden(spec: TableSpec[Made], name: str = "") -> TableSpec[Made]:
    """One of those tables, for an algorithm whose reader does not need it. The views need parents."""
    return replace(spec, name=name or spec.name, shown=False, recorded=spec is PARENT)


DFS_TABLES = DfsTables()
STACK_ONLY_TABLES = DfsTables(pre=hidden(PRE), post=hidden(POST), parent=hidden(PARENT))


@compilable
class DfsVisitor:
    """An algorithm adds its tables as fields, and overrides the events that it cares about.

        for each unseen root: start_tree(root); visit(root)
        visit(v):
          enter(v)
          for each edge v-w:
            w unseen: tree_edge(v, w); visit(w); after_child(v, w)
            w seen: other_edge(v, w)
          leave(v)

    The search logs a step for each root, edge and finished vertex. What an event writes belongs to that step.
    """

    log: Log
    cursor: NeighbourCursor
    pre: Ranking
    post: Ranking
    parent: Table
    calls: Stack  # the vertices that are being visited
    stopped: Buffer
    stop_arc: Buffer
    first_kind: int  # with `indent`, lets one trace hold several searches
    indent: int

    def __init__(
        self,
        work: Work,
        tables: DfsTables = DFS_TABLES,
        *,
        star: Star | None = None,
        first_kind: int = 0,
        indent: int = 0,
    ) -> None:
        self.log, self.cursor = work.log, NeighbourCursor(star or work.star)
        self.pre, self.post = work[tables.pre], work[tables.post]
        self.parent, self.calls = work[tables.parent], work[tables.calls]
        self.stopped, self.stop_arc = new_buffer(1), new_buffer(1, fill=NO_ARC)
        self.first_kind, self.indent = first_kind, indent

    def start_tree(self, root: int) -> None:
        """The root is about to be entered."""

    def enter(self, v: int) -> None:
        """v has just got its pre and its parent."""

    def tree_edge(self, v: int, w: int, arc: int) -> None:
        """w is about to be entered."""

    def after_child(self, v: int, w: int, arc: int) -> None:
        """The search has left w, and is back at its parent v. The arc is the tree edge v-w."""

    def other_edge(self, v: int, w: int, arc: int, kind: int) -> None:
        """w has been seen. The kind is UP, BACK, DOWN or CROSS."""

    def leave(self, v: int) -> None:
        """v has just got its post."""

    def stop(self, arc: int) -> None:
        """End the search after this step, and have it return the arc."""
        self.stopped[0], self.stop_arc[0] = True, arc

    def depth(self) -> int:
        """Of the search's next step in the trace."""
        return self.indent + len(self.calls)

    @hint
    def prefetch_descent(self, v: int) -> None:
        """v is about to be entered, and any of its neighbours may be next."""
        star = self.cursor.star
        start, stop = star.first[v], star.first[v + 1]
        star.prefetch_slots(start, stop)
        for slot in range(start, min(stop, start + _MOST_PREFETCHED)):
            w = star.to[slot]
            prefetch(star.to, star.first[w])
            prefetch(self.pre.cells, w)
            prefetch(self.cursor.slot, w)

    @hint
    def prefetch_ascent(self) -> None:
        """A vertex is about to be finished, and the search will go on with those beneath it."""
        soon = self.calls.upcoming(8)
        self.cursor.prefetch(soon, self.calls.upcoming(16))
        prefetch(self.pre.cells, soon)
        prefetch(self.post.cells, soon)


@compilable
def depth_first_search(log: Log, visitor: DfsVisitor, roots: Buffer) -> int:
    """Returns the arc at which the visitor stopped it, or NO_ARC."""
    cursor, calls, first_kind = visitor.cursor, visitor.calls, visitor.first_kind
    pre, post, parent = visitor.pre, visitor.post, visitor.parent
    for root in roots:
        if pre.has(root):
            continue
        log.step(first_kind + ROOT, visitor.depth(), root)
        visitor.start_tree(root)
        _push(visitor, root, NO_PARENT)
        visitor.enter(root)
        while len(calls) and not visitor.stopped[0]:
            v = calls.top()
            if not cursor.has_next(v):
                log.step(first_kind + FINISH, visitor.depth(), v)
                visitor.prefetch_ascent()
                post.add(calls.pop())
                visitor.leave(v)
                if len(calls):
                    visitor.after_child(calls.top(), v, parent[v])
                continue
            arc, w = cursor.next(v)
            if pre.has(w):
                kind = _other_edge_kind(visitor, v, w, arc)
                log.step(first_kind + kind, visitor.depth(), arc)
                visitor.other_edge(v, w, arc, kind)
            else:
                log.step(first_kind + TREE, visitor.depth(), arc)
                visitor.tree_edge(v, w, arc)
                _push(visitor, w, arc)
                visitor.enter(w)
        if visitor.stopped[0]:
            break
    return visitor.stop_arc[0]


@compilable
def _push(visitor: DfsVisitor, v: int, arc: int) -> None:
    visitor.prefetch_descent(v)
    visitor.pre.add(v)
    visitor.parent[v] = arc
    visitor.calls.push(v)


@compilable
def _other_edge_kind(visitor: DfsVisitor, v: int, w: int, arc: int) -> int:
    # Sums rather than branches, which the processor would guess wrong half the time.
    if_finished = CROSS + (DOWN - CROSS) * (visitor.pre[w] > visitor.pre[v])
    if_open = UP if not visitor.cursor.star.directed and visitor.parent[v] == opposite(arc) else BACK
    return if_open + (if_finished - if_open) * visitor.post.has(w)
