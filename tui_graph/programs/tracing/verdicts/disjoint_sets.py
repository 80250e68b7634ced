"""The fault that a program's disjoint sets can have."""

from tui_graph.checking.judges.vertex_sets import VertexSets
from tui_graph.programs.tracing.tables.table import NOTHING
from tui_graph.programs.tracing.verdicts.inquiry import Blame, Inquiry
from tui_graph.trace.domains import VERTEX


def split_set(inquiry: Inquiry) -> Blame:
    """A write that moves a vertex which is no root to another set."""
    for table in (table for table in inquiry.tables(VERTEX) if table.is_forest):
        sets, above = VertexSets(), dict[int, int | None]()
        for step, vertex, value in inquiry.writes(table):
            old, new = above.get(vertex), None if value is NOTHING else table.cell_of(value)
            above[vertex] = new
            if new is not None and sets.join(vertex, new) and old is not None and old != vertex:
                name, parted = inquiry.name(vertex), inquiry.name(old)
                words = f"links {name} itself, which is no root, and so parts it from {parted}."
                return inquiry.blame(step, f"{words} Link the root of {name} instead.")
    return None
