"""Disjoint sets of vertices, for following a forest as it grows."""


class VertexSets:
    def __init__(self) -> None:
        self._above: dict[int, int] = {}

    def are_joined(self, one: int, other: int) -> bool:
        return self._root(one) == self._root(other)

    def join(self, one: int, other: int) -> bool:
        """Whether they were apart."""
        if (one := self._root(one)) != (other := self._root(other)):
            self._above[one] = other
        return one != other

    def _root(self, vertex: int) -> int:
        above = self._above
        while vertex in above:
            above[vertex] = above.get(above[vertex], above[vertex])
            vertex = above[vertex]
        return vertex
