"""The distinct subtrees of a tree: a dictionary of them, its figure, and the DAG that they form."""

from dataclasses import dataclass, replace

import numpy as np

from tui_graph.algorithms.common.answer_values import VertexMap
from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.base.native import Array, Buffer, as_buffer, compilable, new_buffer
from tui_graph.base.text.sheet import Cell, Sheet
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels
from tui_graph.graph.star import Star, edge_of
from tui_graph.trace.declarations import TableSpec, variable
from tui_graph.trace.domains import ARC, NUMBER, VERTEX
from tui_graph.trace.moment import ReadableTrace
from tui_graph.trace.tables import Table
from tui_graph.trace.trace import Trace

SUBTREE_NUMBER = TableSpec("number", Table, NUMBER, "the number of its subtree: equal subtrees have the same")
COUNT = variable("count", "the distinct subtrees so far")
FIRST = TableSpec("first", Table, VERTEX, "the first root of each distinct subtree", NUMBER, shown=False)
CHILDREN = TableSpec(
    "children",
    Table,
    ARC,
    "the arcs to each vertex's children, by weight",
    NUMBER,
    size=lambda graph: graph.edge_count,
    shown=False,
)

_FREE = -1
_PRIME, _FACTOR = 2**31 - 1, 48_271
_MOST_NAMED = 6


@compilable
class SubtreeDictionary:
    """A hash table of vertices, whose keys are their lists of (weight, child's number)."""

    star: Star
    weight: Buffer  # weight[slot]: the rank of the arc's weight, which is small however wide that is
    number: Table
    size: int
    buckets: Buffer

    def __init__(self, star: Star, weight: Array, number: Table) -> None:
        self.star, self.weight, self.number = star, as_buffer(weight), number
        self.size = 2 * star.vertex_count + 1
        self.buckets = new_buffer(self.size, fill=_FREE)

    def find_or_add(self, v: int) -> int:
        """The first vertex that had v's key. If none had, v is entered and is that vertex."""
        at = self._hash(v) % self.size
        while self.buckets[at] != _FREE:
            if self._same_key(v, self.buckets[at]):
                return self.buckets[at]
            at = (at + 1) % self.size
        self.buckets[at] = v
        return v

    def _hash(self, v: int) -> int:
        code = 1
        for slot in self.star.slots(v):
            code = (code + self.weight[slot]) * _FACTOR % _PRIME
            code = (code + self.number[self.star.to[slot]]) * _FACTOR % _PRIME
        return code

    def _same_key(self, v: int, w: int) -> bool:
        first, to = self.star.first, self.star.to
        shift = first[w] - first[v]
        if first[w + 1] - first[v + 1] != shift:
            return False
        for slot in self.star.slots(v):
            other = slot + shift
            if self.weight[slot] != self.weight[other] or self.number[to[slot]] != self.number[to[other]]:
                return False
        return True


def key_text(trace: ReadableTrace, v: int, position: int) -> str:
    """A finished vertex's children by number, as in `[#1 #2]`, or with weights as in `[0:#1 1:#2]`."""
    graph, slots = trace.graph, trace.graph.star().slots(v)
    texts = []
    for slot in slots[:_MOST_NAMED]:
        arc = trace.tracks[CHILDREN.name].value(slot, position) or 0
        weight = f"{graph.weight_text(edge_of(arc))}:" * graph.weighted
        texts.append(f"{weight}#{trace.tracks[SUBTREE_NUMBER.name].text(graph.arc_ends(arc)[1], position)}")
    return f"[{' '.join(texts)}{' …' * (len(slots) > _MOST_NAMED)}]"


def dictionary_figure(trace: Trace, position: int) -> Sheet:
    def cell(row: int, column: int) -> Cell:
        v = trace.tracks[FIRST.name].value(row, position) or 0
        return Cell(key_text(trace, v, position)) if column else VERTEX.cell(trace.graph, v)

    headings = ("first at", "key")
    return Sheet(
        rows=trace.tracks[COUNT.name].value(0, position) or 0,
        columns=len(headings),
        cell=cell,
        row_label=lambda row: Cell(f"#{row + 1}"),
        column_label=lambda column: Cell(headings[column]),
        label_width=len(f"#{trace.graph.vertex_count}"),
        widths=[max(len(headings[0]), trace.graph.labels.text_width), 4 * _MOST_NAMED],
        align_right=False,
    )


@dataclass(frozen=True, eq=False, kw_only=True)
class SubtreeNumbers(VertexMap):
    """Of every vertex. As a graph, it is the DAG in which equal subtrees are one."""

    count: int
    arcs: Array  # to the children of each distinct subtree's first root

    def highlight(self, graph: Graph) -> Highlight:
        return Highlight(groups=self.values)

    def as_graph(self, graph: Graph) -> Graph:
        kept, labels = graph.with_edges(self.arcs >> 1), Labels(np.arange(1, self.count + 1))
        ends = self.values[kept.ends] - 1
        return replace(kept, labels=labels, ends=ends, vertex_columns={}, terminals={}, added_arcs=None)
