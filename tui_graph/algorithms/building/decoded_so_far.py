"""The figures of decoding: the formulas being read, and the lists and the matrix that they fill."""

from bisect import bisect_left, bisect_right
from dataclasses import replace

import numpy as np

from tui_graph.algorithms.building.figures import StepCounter
from tui_graph.base.native import Array, as_array
from tui_graph.base.text.sheet import NOTHING, Cell, GraphLocation, Sheet, SheetPosition
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import Order, Star, build_star, edge_of
from tui_graph.storage.formulas.formulas import Formulas
from tui_graph.storage.formulas.tokens import FormulaTokens
from tui_graph.trace.domains import VERTEX


class DecodedSoFar:
    """`arcs` are the graph's arcs in the order of decoding, which is how the stars here number them."""

    def __init__(self, graph: Graph, formulas: Formulas, arcs: Array, joins: StepCounter) -> None:
        self._graph, self._formulas, self._arcs, self._joins = graph, formulas, arcs, joins
        self._tokens = FormulaTokens(graph, formulas)
        self._formula_sheet = self._tokens.sheet()
        ends = np.column_stack((graph.ends.take(arcs), graph.ends.take(arcs ^ 1)))
        self._lists, self._rows = (
            build_star(graph.vertex_count, ends, order, directed=graph.directed, incoming=False)
            for order in (Order.INPUT, Order.SORTED)
        )
        self._longest = int(np.diff(as_array(self._lists.first)).max(initial=0))

    def formulas(self, title: str, reading: int | None) -> Sheet:
        """With the mention that is being read marked as changed."""

        def cell(row: int, column: int) -> Cell:
            token = self._formulas.line_tokens(row)[column]
            is_read = self._formulas.mention_at(token)[0] == reading
            return self._tokens.cell(token)._replace(changed=is_read, link=None)

        place = None if reading is None else self._tokens.place(reading)
        return replace(self._formula_sheet, title=title, cell=cell, locate=lambda _: place)

    def lists(self, position: int) -> Sheet:
        star, labels = self._lists, self._graph.labels

        def cell(v: int, column: int) -> Cell:
            slot = star.first[v] + column
            return self._cell(labels.shown(star.to[slot]), v, star.arc[slot], position)

        return Sheet(
            title="Adjacency lists",
            rows=len(labels),
            columns=self._longest,
            row_length=lambda v: len(self._decoded(star, star.slots(v), position)),
            cell=cell,
            row_label=self._label,
            label_width=labels.text_width,
            widths=[labels.text_width],
            align_right=False,
            locate=lambda location: None if location.vertex is None else SheetPosition(location.vertex),
        )

    def matrix(self, position: int) -> Sheet:
        """A cell counts the edges between its two vertices."""
        star, labels = self._rows, self._graph.labels

        def cell(v: int, w: int) -> Cell:
            start = bisect_left(star.to, w, star.first[v], star.first[v + 1])
            stop = bisect_right(star.to, w, start, star.first[v + 1])
            if slots := self._decoded(star, range(start, stop), position):
                return self._cell(str(len(slots)), v, star.arc[slots[-1]], position)
            return NOTHING

        return Sheet(
            title="Matrix",
            rows=len(labels),
            columns=len(labels),
            cell=cell,
            row_label=self._label,
            column_label=self._label,
            label_width=labels.text_width,
            widths=[max(labels.text_width, len(str(self._longest)))],
            locate=lambda location: (
                None if location.arc is None else SheetPosition(*self._graph.arc_ends(location.arc))
            ),
        )

    def _decoded(self, star: Star, slots: range, position: int) -> range:
        """Those of some slots, whose arcs ascend, that are filled by then."""
        stop = bisect_left(star.arc, 2 * self._joins.through(position), slots.start, slots.stop)
        return range(slots.start, stop)

    def _cell(self, text: str, v: int, arc: int, position: int) -> Cell:
        location = GraphLocation(v, self._arcs.item(edge_of(arc)) ^ (arc & 1))
        return Cell(text, location, changed=self._joins.positions.item(edge_of(arc)) == position)

    def _label(self, vertex: int) -> Cell:
        return VERTEX.cell(self._graph, vertex)
