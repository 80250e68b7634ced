"""Walks and arcs as tables. Long labels get a row each, and an arc shows its name if it has one."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from tui_graph.base.native import Array
from tui_graph.base.text.printable import printable, width
from tui_graph.base.text.sheet import Cell, Column, GraphLocation, Sheet, columns_sheet
from tui_graph.graph.graph import Graph
from tui_graph.trace.domains import VERTEX

_CUT, _ARROW = "cut →", "→"


def walks_sheet(
    graph: Graph,
    title: str,
    walks: Sequence[tuple[int, Array]],
    notes: Sequence[str] = (),
    *,
    starts_with_cut: bool = False,
) -> Sheet:
    """A walk is its start and its arcs. Its note, if it has one, comes at its end."""
    is_tall = graph.labels.are_long or graph.edge_names is not None
    firsts = np.cumsum([0, *(len(arcs) + 1 if is_tall else 1 for _, arcs in walks)])
    passed = [np.append(start, graph.ends.take(arcs ^ 1)) for start, arcs in walks]
    label_width = max(len(f"{len(walks)}:"), len(_CUT) * (starts_with_cut and is_tall))

    def place(row: int) -> tuple[int, int]:
        """The walk, and the place in it."""
        number = int(firsts.searchsorted(row, "right")) - 1
        return number, row - int(firsts[number])

    def label(row: int) -> Cell:
        number, at = place(row)
        arcs = walks[number][1]
        text = (
            f"{number + 1}:"
            if at == 0
            else (_CUT if at == 1 and starts_with_cut else _ARROW).rjust(label_width)
        )
        return Cell(text, GraphLocation(int(passed[number][at]), int(arcs[at]) if at < len(arcs) else None))

    def cell(row: int, column: int) -> Cell:
        number, at = place(row)
        arcs, note = walks[number][1], notes[number] if notes else ""
        if not is_tall:
            return Cell(printable(" → ".join(graph.labels.of(passed[number]))) + f"  ({note})" * bool(note))
        if column == 0:
            return VERTEX.cell(graph, int(passed[number][at]))
        return Cell(edge_name(graph, int(arcs[at])) if at < len(arcs) else note)

    has_second = is_tall and bool(notes or graph.edge_names is not None)
    names = (edge_name(graph, arc) for _, arcs in walks for arc in arcs.tolist()) if has_second else ()
    return Sheet(
        title=title,
        rows=int(firsts[-1]),
        columns=1 + has_second,
        cell=cell,
        row_label=label,
        label_width=label_width,
        widths=[
            _widest(graph, np.concatenate(passed)) if is_tall and walks else 0,
            max(map(width, (*notes, *names)), default=0),
        ],
        align_right=False,
        walk=lambda row: walks[place(row)[0]][1].tolist(),
    )


def arcs_sheet(graph: Graph, title: str, arcs: Array) -> Sheet:
    """A row for each, with its weight and its name if it has them."""

    def texts(arc: int) -> list[str]:
        weight = [f"({graph.weight_text(arc >> 1)})"] * graph.weighted
        name = [edge_name(graph, arc)] * (graph.edge_names is not None)
        return [_ARROW, graph.labels.shown(graph.arc_ends(arc)[1]), *weight, *name]

    rows = list(map(texts, arcs.tolist()))
    return Sheet(
        title=title,
        rows=len(rows),
        columns=len(rows[0]) if rows else 0,
        cell=lambda row, column: Cell(rows[row][column]),
        row_label=lambda row: Cell(
            graph.labels.shown(tail := int(graph.ends.item(arcs[row]))), GraphLocation(tail, int(arcs[row]))
        ),
        label_width=_widest(graph, graph.ends.take(arcs)),
        widths=[max(map(width, column)) for column in zip(*rows, strict=True)] or [0],
        align_right=False,
    )


def arc_records(graph: Graph, noun: str, walks: Sequence[Sequence[int]]) -> Sheet:
    """For a spreadsheet: a row for each arc, with the number of its walk."""
    rows = [(number, arc) for number, arcs in enumerate(walks, 1) for arc in arcs]
    fields: dict[str, Callable[[int], str]] = {
        "from": lambda arc: graph.labels.shown(graph.arc_ends(arc)[0]),
        "to": lambda arc: graph.labels.shown(graph.arc_ends(arc)[1]),
    }
    fields |= {"weight": lambda arc: graph.weight_text(arc >> 1)} if graph.weighted else {}
    fields |= {} if graph.edge_names is None else {"name": partial(edge_name, graph)}

    def column(name: str) -> Column:
        return Column(f"{noun} {name}", 0, lambda row: Cell(fields[name](rows[row][1])))

    return columns_sheet(
        len(rows), Column(noun, 0, lambda row: Cell(str(rows[row][0]))), list(map(column, fields))
    )


def edge_name(graph: Graph, arc: int) -> str:
    return "" if graph.edge_names is None else printable(graph.edge_names[arc >> 1])


def _widest(graph: Graph, vertices: Array) -> int:
    return max((width(graph.labels.shown(vertex)) for vertex in np.unique(vertices).tolist()), default=0)
