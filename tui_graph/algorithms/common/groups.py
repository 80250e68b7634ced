"""Sets of vertices that form as a run goes on, such as Kruskal's trees and Tarjan's components."""

from collections.abc import Callable
from typing import NamedTuple

from tui_graph.algorithms.common.highlight import NO_GROUP
from tui_graph.base.native import Array
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.tables import Table
from tui_graph.trace.trace import Trace


class Grouping(NamedTuple):
    of: Callable[[Trace, int, Array], Array]  # at a position, each of these vertices' group, or NO_GROUP
    numbered: bool = True  # False if the numbers mean nothing, and the edges show who belongs together


def held_in(table: TableSpec[Table]) -> Grouping:
    """The table gives each vertex the number of its group, once it has one."""

    def of(trace: Trace, position: int, vertices: Array) -> Array:
        return trace.tracks[table.name].values(vertices, position, NO_GROUP)

    return Grouping(of)
