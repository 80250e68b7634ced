"""The answer of the five transitive closures, and the limit on its size."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from tui_graph.algorithms.closures.reach import REACH
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import Part
from tui_graph.algorithms.common.engine import Request, execute
from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.algorithms.common.requirements import at_most_vertices
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.search import bfs
from tui_graph.base.job import Job
from tui_graph.base.native import Array
from tui_graph.base.text.sheet import Cell, Sheet, SheetPosition
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import Order
from tui_graph.trace.domains import VERTEX

# As lists or as a graph, a full answer takes 8 bytes a pair: 800 MB at this limit.
VERTEX_LIMIT = at_most_vertices(
    10_000, "bfs --source gives what one vertex reaches, and kernel-dag may give a smaller graph"
)
REACH_DETAILS = (
    "`reach` lists what each vertex has a path to, itself included. Opened as a graph, it has an edge "
    "for each such pair of different vertices."
)
_CACHED_ROWS = 256


@dataclass(frozen=True, eq=False)
class Closure(Part):
    matrix: Array  # of booleans

    @cached_property
    def counts(self) -> Array:
        return np.array([np.count_nonzero(row) for row in self.matrix], np.int64)

    def plain(self, graph: Graph) -> dict[str, list[str]]:
        labels = np.array(list(graph.labels), object)  # so that the lists share their strings
        return {label: labels[row].tolist() for label, row in zip(labels, self.matrix, strict=True)}

    def sheet(self, graph: Graph, title: str) -> Sheet:
        reached = lru_cache(_CACHED_ROWS)(lambda v: np.flatnonzero(self.matrix[v]).tolist())
        cell_of = lru_cache(None)(lambda w: VERTEX.cell(graph, w))
        return Sheet(
            title=title,
            rows=graph.vertex_count,
            columns=int(self.counts.max(initial=0)),
            row_length=lambda v: len(reached(v)),
            cell=lambda v, column: cell_of(reached(v)[column]),
            row_label=lambda v: Cell(f"{cell_of(v).text}:", cell_of(v).location),
            label_width=graph.labels.text_width + 1,
            widths=[0],
            align_right=False,
            locate=lambda location: None if location.vertex is None else SheetPosition(location.vertex),
        )

    def highlight(self, graph: Graph) -> Highlight | None:
        """The most that any one vertex reaches."""
        if not graph.vertex_count:
            return None
        row = self.matrix[self.counts.argmax()]
        return Highlight(np.flatnonzero(row), np.flatnonzero(row[graph.tails]))

    def route(self, graph: Graph, v: int, w: int) -> Highlight | None:
        request = Request(bfs.ALGORITHM, {"source": graph.labels[v], "target": graph.labels[w]})
        search = execute(request, graph, Order.SORTED, Job(), compile=False, budget=0)
        return search.answer.parts["path"].highlight(graph)

    def as_graph(self, graph: Graph) -> Graph:
        ends = [np.empty((0, 2), np.int32)]
        for v, row in enumerate(self.matrix):
            heads = np.flatnonzero(row).astype(np.int32)
            heads = heads[heads != v if graph.directed else heads > v]
            ends.append(np.column_stack((np.full_like(heads, v), heads)))
        return Graph(graph.labels, np.concatenate(ends), graph.directed, vertex_columns=graph.vertex_columns)


def report_closure(work: Work, _outcome: None) -> Answer:
    graph, size = work.graph, work.graph.vertex_count
    closure = Closure(work.final(REACH).view(np.bool_).reshape(size, size))
    joined, pairs = int(closure.counts.sum()) - size, size * (size - 1)
    if joined == pairs:
        summary = "Every vertex reaches every other."
    elif not joined:
        summary = "No vertex reaches any other."
    else:
        best = int(closure.counts.argmax())
        summary = (
            f"In {joined:,} of the {pairs:,} ordered pairs, the first vertex reaches the second. The widest "
            f"reach is {graph.labels.shown(best)}'s: {counted(int(closure.counts[best]) - 1, 'other')}."
        )
    return Answer(graph, summary, reach=closure)
