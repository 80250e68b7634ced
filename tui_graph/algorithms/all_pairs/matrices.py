"""The two matrices that hold all shortest paths, while they are filled and as an answer."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING, Part, Path
from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.algorithms.common.requirements import at_most_vertices
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.shortest_paths.cycle_detection import negative_cycle_in_words
from tui_graph.base.native import Array, Buffer, as_buffer, compilable
from tui_graph.base.text import sheet
from tui_graph.base.text.sheet import Cell, GraphLocation, Sheet
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import opposite
from tui_graph.trace.declarations import TableSpec, matrix
from tui_graph.trace.domains import AMOUNT, VERTEX, Domain, Plain
from tui_graph.trace.tables import Table

MATRIX_LIMIT = at_most_vertices(5_000, "dijkstra and bellman-ford give the paths from one source")


@compilable
def staying_at(v: int) -> int:
    """What `next` holds on the diagonal, where there is no arc to take."""
    return -1 - v


class _FirstArc(Domain):
    """The arc that a path starts with, shown as where it leads. An arc tells parallel edges apart."""

    def plain(self, graph: Graph, value: int) -> Plain:
        return graph.labels[self._vertex(graph, value)]

    def text(self, graph: Graph, value: int) -> str:
        return graph.labels.shown(self._vertex(graph, value))

    def text_width(self, graph: Graph, least: int, greatest: int) -> int:
        return graph.labels.text_width

    def location(self, graph: Graph, value: int) -> GraphLocation:
        return GraphLocation(self._vertex(graph, value))

    def _vertex(self, graph: Graph, value: int) -> int:
        return staying_at(value) if value < 0 else graph.arc_ends(value)[1]


DISTANCE = matrix("distance", AMOUNT, "the length of the shortest path found from the row to the column")
NEXT = matrix("next", _FirstArc(), "the first vertex after the row's on the way to the column's")


@compilable
class Matrices:
    """The cell of the pair v, w is v * count + w."""

    count: int  # of the vertices
    distance: Table
    next_arc: Table

    def __init__(self, work: Work) -> None:
        self.count, self.distance, self.next_arc = work.graph.vertex_count, work[DISTANCE], work[NEXT]

    def store(self, v: int, root: int, length: int, parent_arc: int) -> None:
        """The shortest path from v to the root, as a search backward from there finds it."""
        self.distance[v * self.count + root] = length
        self.next_arc[v * self.count + root] = staying_at(v) if v == root else opposite(parent_arc)


@compilable
class MatricesByRow(Matrices):
    tails: Buffer  # by arc

    def __init__(self, work: Work) -> None:
        super().__init__(work)
        self.tails = as_buffer(work.graph.ends.reshape(-1))

    def store(self, v: int, root: int, length: int, parent_arc: int) -> None:
        """The shortest path from the root to v, whose parent's is stored already."""
        row = root * self.count
        self.distance[row + v] = length
        if v == root:
            self.next_arc[row + v] = staying_at(v)
        elif self.tails[parent_arc] == root:
            self.next_arc[row + v] = parent_arc
        else:
            self.next_arc[row + v] = self.next_arc[row + self.tails[parent_arc]]


@dataclass(frozen=True, eq=False)
class _MatrixPart(Part):
    """A map of maps, which leaves out the pairs that have no path."""

    values: Array
    filled: Array
    holds: Domain

    @classmethod
    def of(cls, work: Work, spec: TableSpec[Table]) -> "_MatrixPart":
        values = work.final(spec).reshape(work.graph.vertex_count, work.graph.vertex_count)
        return cls(values, values != work[spec].blank, spec.holds)

    def plain(self, graph: Graph) -> dict[str, dict[str, Plain]]:
        labels = np.array(list(graph.labels), object)
        distinct = {value: self.holds.plain(graph, value) for value in set(self.values[self.filled].tolist())}
        return {
            label: dict(zip(labels[filled], map(distinct.get, row[filled].tolist()), strict=True))
            for label, row, filled in zip(labels, self.values, self.filled, strict=True)
        }

    def sheet(self, graph: Graph, title: str) -> Sheet:
        def cell(v: int, w: int) -> Cell:
            if not self.filled[v, w]:
                return sheet.NOTHING
            return Cell(self.holds.text(graph, int(self.values[v, w])), GraphLocation(w))

        least, greatest = (int(end(self.values, where=self.filled, initial=0)) for end in (np.min, np.max))
        return Sheet(
            title=title,
            rows=graph.vertex_count,
            columns=graph.vertex_count,
            cell=cell,
            row_label=lambda v: VERTEX.cell(graph, v),
            column_label=lambda w: VERTEX.cell(graph, w),
            label_width=graph.labels.text_width,
            widths=[max(graph.labels.text_width, self.holds.text_width(graph, least, greatest))],
        )


class _NextPart(_MatrixPart):
    def route(self, graph: Graph, v: int, w: int) -> Highlight | None:
        if not self.filled[v, w]:
            return None
        return Path(v, np.array(arcs_between(graph, self.values, v, w))).highlight(graph)


def arcs_between(graph: Graph, first_arcs: Array, v: int, w: int) -> list[int]:
    arcs = []
    while v != w:
        arcs.append(first_arcs.item(v * graph.vertex_count + w))
        v = graph.arc_ends(arcs[-1])[1]
    return arcs


def report(work: Work, cycle: Path | None, further: Sequence[TableSpec[Table]] = ()) -> Answer:
    """Each of the `further` matrices is a key of the result too."""
    graph = work.graph
    parts: dict[str, Any] = {
        spec.name: _MatrixPart.of(work, spec) if cycle is None else NOTHING for spec in further
    }
    if cycle is not None:
        summary = f"{negative_cycle_in_words(graph, cycle)}, so some paths can be made as short as one likes."
        return Answer(graph, summary, negative_cycle=cycle, distance=NOTHING, next=NOTHING, **parts)
    distance, count = _MatrixPart.of(work, DISTANCE), graph.vertex_count
    joined, pairs = np.count_nonzero(distance.filled) - count, count * (count - 1)
    summary = f"{joined:,} of the {pairs:,} ordered pairs of vertices are joined by a path."
    if joined == pairs:
        summary = "Every vertex has a path to every other."
    greatest = int(np.max(distance.values, where=distance.filled, initial=0))
    summary += f" The greatest distance is {graph.weights.text(greatest)}."
    return Answer(
        graph, summary, negative_cycle=NOTHING, distance=distance, next=_NextPart.of(work, NEXT), **parts
    )
