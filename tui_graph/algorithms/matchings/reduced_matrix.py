"""The reduced costs at a step: as a matrix with the potentials at its margins, and on the drawing's edges."""

from collections.abc import Callable

import numpy as np

from tui_graph.algorithms.common.algorithm import Marks, Overlay
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.matchings.alternating import MATE
from tui_graph.algorithms.matchings.pictures import WORDS, edge_styles, overlaid
from tui_graph.algorithms.matchings.potentials import COST, POTENTIAL, reduced_cost
from tui_graph.algorithms.reductions.by_mincost_flow import costs_of
from tui_graph.algorithms.reductions.matchings import left_side
from tui_graph.base.job import Job
from tui_graph.base.native import Array, as_array
from tui_graph.base.text.sheet import NOTHING, Cell, GraphLocation, Sheet, SheetPosition
from tui_graph.drawing.overlay import Overlaid
from tui_graph.drawing.styles import EdgeStyle
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import edge_of
from tui_graph.trace.trace import Trace, once_for_a_trace

_CORNER, _MARGIN = "reduced", "pot"
_IN_TREE, _MATCHED = ">", "*"
_REDUCED, _GIVEN = "reduced costs", "costs"


def rows_and_columns(graph: Graph, job: Job) -> tuple[Array, Array]:
    """A vertex without edges is neither."""
    left, has_edges = left_side(graph, job), np.diff(as_array(graph.star().first)) > 0
    return np.flatnonzero(left), np.flatnonzero(has_edges & ~left)


def cheapest_arc(graph: Graph, row: int, column: int) -> int | None:
    star = graph.star()
    slots = star.slots(row)
    first, stop = as_array(star.to)[slots.start : slots.stop].searchsorted((column, column + 1))
    arcs = (star.arc[slot] for slot in slots[first:stop])
    return min(arcs, key=lambda arc: costs_of(graph).units[edge_of(arc)], default=None)


@once_for_a_trace
def _reduced_width(trace: Trace) -> int:
    """A row's potential is never below the least cost, and a column's only falls."""
    costs, last = costs_of(trace.graph), len(trace) - 1
    lowest = int(trace.tracks[POTENTIAL.name].filled(last)[1].min(initial=0))
    return max(costs.text_width, costs.width_between(0, costs.greatest - costs.least - lowest))


def reduced_matrix(trace: Trace, position: int) -> Sheet:
    """Of parallel edges, it has the cheapest."""
    graph, potentials, mates = trace.graph, trace.tracks[POTENTIAL.name], trace.tracks[MATE.name]
    rows, columns = graph.derived(rows_and_columns, lambda: rows_and_columns(graph, Job()))

    def heading(side: Array, at: int) -> Cell:
        if at == len(side):
            return Cell(_MARGIN)
        v = int(side[at])
        is_in_tree = trace.tracks[PARENT.name].value(v, position) is not None
        return Cell(_IN_TREE * is_in_tree + graph.labels.shown(v), GraphLocation(v))

    def is_shifted(v: int) -> bool:
        return potentials.written_at(v, position) == position

    def margin(v: int) -> Cell:
        return Cell(f"{potentials.text(v, position)} ", GraphLocation(v), changed=is_shifted(v))

    def cell(row: int, column: int) -> Cell:
        if row == len(rows) or column == len(columns):
            ends = [*rows[row : row + 1], *columns[column : column + 1]]
            return margin(int(ends[0])) if ends else Cell()
        v, w = int(rows[row]), int(columns[column])
        if (arc := cheapest_arc(graph, v, w)) is None:
            return NOTHING._replace(text=f"{NOTHING.text} ")
        before, now = (reduced_cost(trace, edge_of(arc), at) for at in (position - 1, position))
        mark = _MATCHED if mates.value(v, position) == w else " "
        return Cell(COST.text(graph, now) + mark, GraphLocation(v, arc), changed=now != before)

    def locate(location: GraphLocation) -> SheetPosition | None:
        if location.vertex is None:
            return None
        ends = (location.vertex,) if location.arc is None else graph.arc_ends(location.arc)
        row, column = (np.flatnonzero(np.isin(side, ends))[:1].tolist() for side in (rows, columns))
        return SheetPosition(*row, *column) if row else None

    numbers = max(_reduced_width(trace), potentials.text_width) + len(_MATCHED)
    headings = max(graph.labels.text_width + len(_IN_TREE), len(_MARGIN))
    return Sheet(
        rows=len(rows) + 1,
        columns=len(columns) + 1,
        cell=cell,
        row_label=lambda row: heading(rows, row),
        column_label=lambda column: heading(columns, column),
        corner=_CORNER,
        label_width=max(len(_CORNER), headings),
        widths=[max(numbers, headings)],
        locate=locate,
    )


def _drawn(trace: Trace, name: str) -> Overlaid:
    reduced = overlaid(trace, _REDUCED, "0" * _reduced_width(trace))
    return reduced if name == _REDUCED else overlaid(trace, name, reduced.widest, reduced)


def _marks(shown: Callable[[Trace, int, int], int]) -> Callable[[Trace, int], Marks]:
    def at(trace: Trace, position: int) -> Marks:
        style_of = edge_styles(trace, position)

        def marks(arc: int) -> tuple[str, EdgeStyle]:
            style, edge = style_of(arc), edge_of(arc)
            is_dear = style is EdgeStyle.PLAIN and reduced_cost(trace, edge, position)
            return COST.text(
                trace.graph, shown(trace, edge, position)
            ), EdgeStyle.REJECTED if is_dear else style

        return marks

    return at


_WORDS = {**WORDS, EdgeStyle.PLAIN: "zero", EdgeStyle.CURRENT: ""}
COST_OVERLAYS = (
    Overlay(
        name=_REDUCED,
        graph=lambda trace: _drawn(trace, _REDUCED),
        arcs=_marks(reduced_cost),
        shows=lambda _: "reduced cost",
        words=_WORDS,
    ),
    Overlay(
        name=_GIVEN,
        graph=lambda trace: _drawn(trace, _GIVEN),
        arcs=_marks(lambda trace, edge, _: int(costs_of(trace.graph).units[edge])),
        shows=lambda _: "cost",
        words={**_WORDS, EdgeStyle.PLAIN: "tight"},
    ),
)
