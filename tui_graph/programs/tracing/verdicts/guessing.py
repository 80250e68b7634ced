"""Guessing the problem that a program solves, where its tables make that plain."""

from tui_graph.checking.judges.instance import Instance
from tui_graph.checking.judges.problems import PROBLEMS, Problem
from tui_graph.programs.tracing.traced_program import TracedProgram
from tui_graph.programs.tracing.verdicts.all_distances import pair_tables
from tui_graph.programs.tracing.verdicts.distance_tables import distance_table
from tui_graph.programs.tracing.verdicts.inquiry import Inquiry
from tui_graph.programs.tracing.verdicts.printed_vertices import printed_sequences
from tui_graph.programs.tracing.verdicts.totals import increases
from tui_graph.trace.domains import VERTEX

_MOST_EDGES = 5000  # guessing must not delay a large run


def guess_problem(program: TracedProgram) -> Problem | None:
    if not program.found or program.has_failed or not 0 < program.graph.edge_count <= _MOST_EDGES:
        return None
    inquiry = Inquiry(program, Instance(program.graph))
    return next((PROBLEMS[name] for name, fits in _SIGNS.items() if fits(inquiry)), None)


def _adds_up_edges(inquiry: Inquiry) -> bool:
    table = distance_table(inquiry)
    is_summed = table is not None and len(table.distances) > 2 and table.explained_share == 1
    return is_summed and not inquiry.has_recursion and not _changes_its_graph(inquiry)


def _changes_its_graph(inquiry: Inquiry) -> bool:
    """As a flow algorithm does, whose levels look like distances."""
    return any(one.is_changed and not one.grid_size for one in inquiry.found.choice.related)


def _has_a_zero_diagonal(inquiry: Inquiry) -> bool:
    count, tables = inquiry.graph.vertex_count, pair_tables(inquiry)
    diagonal = range(0, count**2, count + 1)
    return not len(inquiry.looks) and any(
        all(table.held.get(cell) == 0 for cell in diagonal) for table in tables
    )


def _joins_sets(inquiry: Inquiry) -> bool:
    return not inquiry.graph.directed and any(table.is_forest for table in inquiry.tables(VERTEX))


def _counts_searches(inquiry: Inquiry) -> bool:
    """Its answer is a count that goes up by one outside any look at an edge."""
    numbers = inquiry.printed.numbers
    counted = increases(inquiry, numbers[0]) if len(numbers) == 1 and not inquiry.graph.directed else []
    return bool(counted) and all(size == 1 and inquiry.look_around(step) is None for step, size in counted)


def _orders_all_vertices(inquiry: Inquiry) -> bool:
    """And counts each one's arcs down to 0."""
    count = inquiry.graph.vertex_count
    is_order = any(len(set(order)) == count for order in printed_sequences(inquiry, count))
    counts_down = any(set(t.held.values()) == {0} and any(t.values) for t in inquiry.tables(VERTEX))
    return inquiry.graph.directed and is_order and counts_down


_SIGNS = {
    "distances": _adds_up_edges,
    "all-distances": _has_a_zero_diagonal,
    "mst": lambda inquiry: inquiry.graph.weighted and _joins_sets(inquiry),
    "components": lambda inquiry: _joins_sets(inquiry) or _counts_searches(inquiry),
    "topological-order": _orders_all_vertices,
}
