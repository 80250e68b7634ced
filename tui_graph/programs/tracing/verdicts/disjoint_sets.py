"""The faults that a program's disjoint sets can have."""

from tui_graph.checking.judges.vertex_sets import VertexSets
from tui_graph.graph.amounts import Number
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


def counted_parents(inquiry: Inquiry, claimed: Number) -> Blame:
    """If the answer is the number of different parents, some of which are no roots."""
    for table in (table for table in inquiry.tables(VERTEX) if table.is_forest):
        above = {vertex: table.cell_of(value) for vertex, value in table.held.items()}
        if len(set(above.values())) != claimed:
            continue
        for vertex, parent in above.items():
            if parent is not None and above.get(parent) not in (parent, None):
                cell = f"{table.name}[{inquiry.name(vertex)}] = {inquiry.name(parent)}"
                words = f"That is the number of different values in {table.name}, but {cell} is no root."
                return inquiry.answer_step, f"{words} Count the roots instead."
    return None
