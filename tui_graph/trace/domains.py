"""A trace holds only integers. A domain says what they stand for, and so how to show them."""

from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np

from tui_graph.base.native import Array
from tui_graph.base.text.digits import Texts, as_list
from tui_graph.base.text.sheet import Cell, GraphLocation
from tui_graph.graph.amounts import Amounts, Number
from tui_graph.graph.graph import Graph

Plain: TypeAlias = str | Number | list[str] | None

NO_PARENT = NOWHERE = -1


class Domain:
    """Plain integers, such as a count or a rank."""

    noun = "#"  # heads a column of indexes
    names_vertices = False  # whether a container of these is a fringe

    def plain(self, graph: Graph, value: int) -> Plain:
        """The value as results and JSON give it."""
        return value

    def text(self, graph: Graph, value: int) -> str:
        return str(value)

    def plains(self, graph: Graph, values: Array) -> list[Plain]:
        """For many values at once. The common domains do that much faster."""
        return [self.plain(graph, value) for value in values.tolist()]

    def texts(self, graph: Graph, values: Array) -> Texts:
        return [self.text(graph, value) for value in values.tolist()]

    def text_width(self, graph: Graph, least: int, greatest: int) -> int:
        return max(len(self.text(graph, least)), len(self.text(graph, greatest)))

    def location(self, graph: Graph, value: int) -> GraphLocation:
        """The place in the graph that the value points at."""
        return GraphLocation()

    def far_end(self, graph: Graph, value: int) -> int | None:
        """The second vertex, if the value points at two."""
        arc = self.location(graph, value).arc
        return None if arc is None else graph.arc_ends(arc)[1]

    def locations(self, graph: Graph, values: Array) -> Array:
        """For many values at once: rows of vertices, arcs and far ends, with NOWHERE for none."""
        distinct, where = np.unique(values, return_inverse=True)
        found = [(*self.location(graph, value), self.far_end(graph, value)) for value in distinct.tolist()]
        columns: Array = np.array([[NOWHERE if part is None else part for part in row] for row in found])
        return columns[where].T

    def vertices_in(self, values: Array) -> Array:
        """The vertex that each is an entry for, if it `names_vertices`."""
        return values

    def cell(self, graph: Graph, value: int) -> Cell:
        return Cell(self.text(graph, value), self.location(graph, value))


class Sum(Domain):
    """A sum of a column's numbers, in that column's own units."""

    def __init__(self, column: Callable[[Graph], Amounts]) -> None:
        self.column = column

    def plain(self, graph: Graph, value: int) -> Plain:
        return self.column(graph).number(value)

    def text(self, graph: Graph, value: int) -> str:
        return self.column(graph).text(value)

    def text_width(self, graph: Graph, least: int, greatest: int) -> int:
        return self.column(graph).width_between(least, greatest)


class _Number(Domain):
    def plains(self, graph: Graph, values: Array) -> list[Plain]:
        return list(values.tolist())

    def texts(self, graph: Graph, values: Array) -> Texts:
        return values if values.dtype.kind == "i" else super().texts(graph, values)


class _Amount(Sum):
    def plains(self, graph: Graph, values: Array) -> list[Plain]:
        return super().plains(graph, values) if graph.weights.scale else NUMBER.plains(graph, values)

    def texts(self, graph: Graph, values: Array) -> Texts:
        return super().texts(graph, values) if graph.weights.scale else NUMBER.texts(graph, values)


class _Vertex(Domain):
    noun, names_vertices = "vertex", True

    def plain(self, graph: Graph, value: int) -> Plain:
        return graph.labels[value]

    def text(self, graph: Graph, value: int) -> str:
        return graph.labels.shown(value)

    def text_width(self, graph: Graph, least: int, greatest: int) -> int:
        return graph.labels.text_width

    def location(self, graph: Graph, value: int) -> GraphLocation:
        return GraphLocation(value)

    def locations(self, graph: Graph, values: Array) -> Array:
        return np.stack((values, np.full_like(values, NOWHERE), np.full_like(values, NOWHERE)))


class _VertexOrNone(_Vertex):
    names_vertices = False

    def plain(self, graph: Graph, value: int) -> Plain:
        return None if value == NO_PARENT else graph.labels[value]

    def text(self, graph: Graph, value: int) -> str:
        return "–" if value == NO_PARENT else graph.labels.shown(value)

    def location(self, graph: Graph, value: int) -> GraphLocation:
        return GraphLocation(None if value == NO_PARENT else value)


class _Arc(Domain):
    def plain(self, graph: Graph, value: int) -> Plain:
        return [graph.labels[end] for end in graph.arc_ends(value)]

    def text(self, graph: Graph, value: int) -> str:
        return graph.arc_text(value)

    def text_width(self, graph: Graph, least: int, greatest: int) -> int:
        return 2 * graph.labels.text_width + len(graph.edge_separator)

    def location(self, graph: Graph, value: int) -> GraphLocation:
        return GraphLocation(graph.arc_ends(value)[0], value)

    def locations(self, graph: Graph, values: Array) -> Array:
        return np.stack((graph.ends.take(values), values, graph.ends.take(values ^ 1)))


class _Edge(_Arc):
    """An edge's number, for tables with an entry for each edge."""

    noun = "edge"

    def plain(self, graph: Graph, value: int) -> Plain:
        return value

    def text(self, graph: Graph, value: int) -> str:
        return graph.arc_text(2 * value)

    def location(self, graph: Graph, value: int) -> GraphLocation:
        return super().location(graph, 2 * value)

    def locations(self, graph: Graph, values: Array) -> Array:
        return super().locations(graph, 2 * values)


class _Pair(Domain):
    """A cell of a matrix over the vertices: v * V + w."""

    def plain(self, graph: Graph, value: int) -> Plain:
        return [graph.labels[end] for end in divmod(value, graph.vertex_count)]

    def text(self, graph: Graph, value: int) -> str:
        return ",".join(map(graph.labels.shown, divmod(value, graph.vertex_count)))

    def location(self, graph: Graph, value: int) -> GraphLocation:
        return GraphLocation(value // graph.vertex_count)

    def far_end(self, graph: Graph, value: int) -> int:
        return value % graph.vertex_count

    def locations(self, graph: Graph, values: Array) -> Array:
        rows, columns = np.divmod(values, graph.vertex_count)
        return np.stack((rows, np.full_like(values, NOWHERE), columns))


class _Only(Domain):
    """The index of a table that is a single variable."""

    def text(self, graph: Graph, value: int) -> str:
        return ""


class _Parent(_Vertex):
    """The arc that reached a vertex, shown as where it starts. An arc tells parallel edges apart."""

    names_vertices = False

    def plain(self, graph: Graph, value: int) -> Plain:
        return None if value == NO_PARENT else graph.labels[graph.arc_ends(value)[0]]

    def text(self, graph: Graph, value: int) -> str:
        return "–" if value == NO_PARENT else graph.labels.shown(graph.arc_ends(value)[0])

    def location(self, graph: Graph, value: int) -> GraphLocation:
        return GraphLocation() if value == NO_PARENT else GraphLocation(graph.arc_ends(value)[0], value)

    def plains(self, graph: Graph, values: Array) -> list[Plain]:
        return self._with_roots(graph.labels.of(graph.ends.take(values[values != NO_PARENT])), values, None)

    def texts(self, graph: Graph, values: Array) -> Texts:
        parents = graph.labels.shown_all(graph.ends.take(values[values != NO_PARENT]))
        return parents if len(parents) == len(values) else self._with_roots(as_list(parents), values, "–")

    def _with_roots(self, parents: list[str], values: Array, none: str | None) -> list[Any]:
        filled = np.full(len(values), none, object)
        filled[values != NO_PARENT] = np.fromiter(parents, object, len(parents))
        return list(filled.tolist())

    locations = Domain.locations


NUMBER = _Number()
AMOUNT = _Amount(lambda graph: graph.weights)
VERTEX = _Vertex()
VERTEX_OR_NONE = _VertexOrNone()
ARC = _Arc()
EDGE = _Edge()
PAIR = _Pair()
ONLY = _Only()
PARENT_ARC = _Parent()
