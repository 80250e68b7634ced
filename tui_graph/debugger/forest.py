"""The search forest at one step: a row for each vertex, with the other edges out of it marked by kind."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

import numpy as np

from tui_graph.base.job import Job
from tui_graph.debugger.chunks import step_chunks
from tui_graph.debugger.index import RunIndex
from tui_graph.trace.declarations import Role
from tui_graph.trace.domains import NOWHERE

MOST_STEPS = 500  # up to this step the whole forest is listed; after it, only the current branch
_LEVELS, _EDGES_A_LEVEL = 5, 6
_POSITION_BITS = 32


class OtherEdge(NamedTuple):
    arc: int
    kind: str
    role: Role


class ForestRow(NamedTuple):
    branches: str  # the lines that lead to it
    vertex: int
    arc: int | None  # from its parent
    others: list[OtherEdge]
    left_out: int  # edges that it has looked at, and that are not listed


class SearchForest:
    def __init__(self, index: RunIndex, job: Job) -> None:
        self._index = index
        keys = [np.empty(0, np.int64)]
        for steps in step_chunks(index.trace, 0, len(index.trace), job, "Indexing the forest"):
            at = np.flatnonzero(steps.arcs != NOWHERE)
            keys.append(steps.vertices[at].astype(np.int64) << _POSITION_BITS | at + steps.start)
        self._arc_steps = np.sort(np.concatenate(keys))  # by the vertex that the arc leaves, then in order
        early = np.flatnonzero(index.reached <= MOST_STEPS)
        self._early: list[int] = early[np.argsort(index.reached[early], kind="stable")].tolist()

    def nodes(self, position: int, selected: int | None = None) -> list[ForestRow]:
        index, branch = self._index, None
        if position <= MOST_STEPS:
            reached = (vertex for vertex in self._early if index.reached[vertex] <= position)
            roots = [vertex for vertex in reached if index.parent_arc(vertex, position) is None]
        else:
            tip = index.trace.location(position).vertex if selected is None else selected
            # Parents can form a cycle, if it is a negative one.
            branch = list(dict.fromkeys(islice(self._upward(tip, position), _LEVELS)))
            roots = branch[-1:]
        nodes: list[ForestRow] = []
        tops = set(roots)
        waiting = [("", "", root) for root in reversed(roots)]
        while waiting:
            branches, below, vertex = waiting.pop()
            children, others, left_out = self._edges(vertex, position, branch)
            nodes.append(ForestRow(branches, vertex, index.parent_arc(vertex, position), others, left_out))
            for number, child in enumerate(child for child in reversed(children) if child not in tops):
                fork, stem = ("├ ", "│ ") if number else ("└ ", "  ")
                waiting.append((below + fork, below + stem, child))
        return nodes

    def _upward(self, vertex: int | None, position: int) -> Iterator[int]:
        while vertex is not None:
            yield vertex
            arc = self._index.parent_arc(vertex, position)
            vertex = None if arc is None else self._index.graph.arc_ends(arc)[0]

    def _edges(
        self, vertex: int, position: int, branch: list[int] | None
    ) -> tuple[list[int], list[OtherEdge], int]:
        """A vertex's children, its other edges, and how many of both are left out."""
        index, key = self._index, vertex << _POSITION_BITS
        start, stop = self._arc_steps.searchsorted([key, key + position + 1]).tolist()
        most = stop if branch is None else _EDGES_A_LEVEL * (vertex in branch)
        latest: dict[int, int] = {}  # an arc may be looked at many times
        for step in (self._arc_steps[max(start, stop - most) : stop] - key).tolist():
            if (arc := index.trace.location(step).arc) is not None:
                latest[arc] = step
        children, others = [], []
        for arc, step in latest.items():
            kind, far_end = index.trace.kind(step), index.graph.arc_ends(arc)[1]
            if index.parent_arc(far_end, position) == arc:
                children.append(far_end)
            elif kind.role.takes and not index.in_other_tree(arc >> 1, position):
                others.append(OtherEdge(arc, "replaced", Role.SKIP))
            elif index.parent_arc(vertex, position) != arc ^ 1:
                others.append(OtherEdge(arc, kind.name, kind.role))
        if branch and vertex in branch[1:] and (onward := branch[branch.index(vertex) - 1]) not in children:
            children.insert(0, onward)
        return children, others, max(0, stop - start - most)
