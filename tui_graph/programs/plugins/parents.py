"""Reading a plugin's `parent` table as a forest."""

import numpy as np

from tui_graph.base.native import Array
from tui_graph.graph.star import edge_of
from tui_graph.programs.plugins.plain_graph import PluginNumbering, arc_of
from tui_graph.programs.plugins.table_writes import TableWrites
from tui_graph.trace.domains import NO_PARENT
from tui_graph.trace.tables import BLANK


def parent_arcs(
    table: TableWrites, numbering: PluginNumbering, step_arcs: Array, taken: Array
) -> Array | None:
    """For each write, the arc that it stands for, given each step's arc and the arcs that were taken.

    None if it is some other table of that name, such as the one in a union-find.
    """
    graph = numbering.graph
    steps, *columns = (column[table.positions].tolist() for column in table.log.writes)
    steps = np.minimum(steps, len(step_arcs)).astype(np.intp)
    current = np.append(step_arcs, NO_PARENT)[steps].tolist()  # the last is for writes outside the steps
    incoming = graph.star(incoming=True)

    def arc_into(w: int, code: int, step_arc: int) -> int | None:
        if code == BLANK:
            return BLANK
        parent = table.values[code]
        if numbering.is_edge(parent):
            return arc_of(parent) if parent.head == numbering.labels[w] else None
        v = w if parent is None else numbering.vertices.get(parent)
        if v == w:
            return NO_PARENT
        if step_arc != NO_PARENT and graph.arc_ends(step_arc) == (v, w):
            return step_arc
        arcs = (incoming.arc[slot] ^ 1 for slot in incoming.slots(w) if incoming.to[slot] == v)
        return min(arcs, key=lambda arc: graph.weights[edge_of(arc)], default=None)

    arcs = []
    for write in zip(*columns, current, strict=True):
        if (arc := arc_into(*write)) is None:
            return None
        arcs.append(arc)
    found = np.array(arcs, np.int64)
    return found if np.isin(taken >> 1, found >> 1).all() else None
