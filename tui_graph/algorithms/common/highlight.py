"""What a drawing of a result picks out."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from tui_graph.base.native import Array

NO_GROUP = -1


def _none() -> Array:
    return np.empty(0, np.int32)


@dataclass(frozen=True, eq=False)
class Highlight:
    """A path, cycle or tree is vertices and edges; components are groups; a cut is two groups and edges."""

    vertices: Array = field(default_factory=_none)
    edges: Array = field(default_factory=_none)
    groups: Array | None = None  # by vertex
    first: "Highlight | None" = None  # of several paths: the one to draw where there is no room for all

    def __post_init__(self) -> None:
        object.__setattr__(self, "vertices", np.sort(self.vertices).astype(np.int64))
        object.__setattr__(self, "edges", np.sort(self.edges).astype(np.int64))

    @cached_property
    def is_told_by_groups(self) -> bool:
        """Whether it only sorts its own vertices into groups, as a K3,3 does, so that colours say it all."""
        if self.groups is None or not len(self.vertices):
            return False
        return np.array_equal(np.flatnonzero(self.groups != NO_GROUP), self.vertices)

    def has_vertex(self, vertex: int) -> bool:
        return _holds(self.vertices, vertex)

    def has_edge(self, edge: int) -> bool:
        return _holds(self.edges, edge)

    def group(self, vertex: int) -> int | None:
        return None if self.groups is None or self.groups[vertex] == NO_GROUP else int(self.groups[vertex])

    def in_one_group(self, v: int, w: int) -> bool:
        return self.group(v) == self.group(w)


def _holds(ascending: Array, value: int) -> bool:
    at = ascending.searchsorted(value)
    return value in ascending[at : at + 1]
