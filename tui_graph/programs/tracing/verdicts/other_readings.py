"""Other graphs that a program's data may stand for. An answer that is right on one is not called wrong."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from tui_graph.checking.judges.problems import ONLY_DIRECTED, Problem
from tui_graph.graph.graph import Graph
from tui_graph.programs.tracing.graphs.found_graph import FoundGraph
from tui_graph.programs.tracing.graphs.input_edges import start_lines
from tui_graph.programs.tracing.steps.step_list import Act
from tui_graph.programs.tracing.traced_program import TracedProgram
from tui_graph.programs.tracing.verdicts.inquiry import Inquiry
from tui_graph.trace.domains import VERTEX

_MOST_VERTICES = 300  # of a matrix whose zeros are tried as edges
_MOST_WRITES = 50_000  # for following each one up to its look
_DIRECTION = "It is wrong if the edges are {0}, and right if they are {1}. --{0} or --{1} says which."


class OtherReading(NamedTuple):
    graph: Graph
    doubt: str  # what to say if the answer is right on it
    must_be_right: bool = True  # or else it is enough that it is not wrong there


def other_readings(inquiry: Inquiry, problem: Problem, truth: Graph) -> Iterator[OtherReading]:
    program, found, chosen = inquiry.program, inquiry.found, inquiry.found.chosen
    if program.request.directed is None and problem.directed and problem.name not in ONLY_DIRECTED:
        # Only rows that are settled before the search show at which ends an edge is stored.
        is_unsettled = chosen.is_edge_list or (chosen.is_changed and problem.name == "cycle")
        is_one_way = problem.name == "negative-cycle" and _lowers_only_heads(inquiry)
        if truth.directed and is_unsettled and not is_one_way:
            yield OtherReading(replace(truth, directed=False), _DIRECTION.format("directed", "undirected"))
        elif not truth.directed and _may_be_opposite_arcs(found, program.recording.input):
            arcs = found.with_edges(chosen.tails, chosen.heads, chosen.weights)
            yield OtherReading(arcs, _DIRECTION.format("undirected", "directed"))
    if problem.name == "distances" and truth.directed and _may_search_backward(program):
        yield OtherReading(
            replace(truth, ends=truth.ends[:, ::-1].copy()),
            "It is wrong for the distances from a vertex, but it has the arcs turned round, "
            "as for the distances to one. --source V says that they are from V.",
            must_be_right=False,
        )
    if found.given and found.given.weights and not problem.weighted and not chosen.weights:
        yield OtherReading(
            replace(program.graph, directed=truth.directed),
            f"It is right on {chosen.name}, which differs from the input's edges. "
            "The third number on their lines may say which count, or in which direction.",
        )
    if (
        problem.weighted
        and problem.name != "max-flow"
        and not found.given
        and (zeros := _zero_cells(program))
    ):
        tails, heads = zip(*zeros, strict=True)
        weights = [*(chosen.weights or [1] * len(chosen.tails)), *[0] * len(zeros)]
        graph = found.with_edges([*chosen.tails, *tails], [*chosen.heads, *heads], weights)
        yield OtherReading(
            replace(graph, directed=truth.directed),
            f"It is wrong if a 0 in {chosen.name} means no edge, and right if it means one of length 0.",
        )


def _lowers_only_heads(inquiry: Inquiry) -> bool:
    """Even of an edge with a negative weight, which would lower both its ends if it were undirected."""
    weights, steps = inquiry.program.graph.weights, inquiry.steps
    at_head = {
        vertex == inquiry.ends_at(look)[1]
        for table in inquiry.tables(VERTEX)
        for step, vertex, _ in islice(inquiry.writes(table), _MOST_WRITES)
        if steps.acts[step] == Act.LOWER and (look := inquiry.look_around(step)) is not None
        if weights[steps.subjects[look] >> 1] < 0
    }
    return at_head == {True}


def _may_search_backward(program: TracedProgram) -> bool:
    """It turns the input's arcs round, or keeps a reversed copy."""
    assert program.found
    found, chosen = program.found, program.found.chosen
    if program.request.source is not None or chosen.arcs == chosen.reversed_arcs:
        return False
    copies = (one for one in found.choice.candidates if len(one.uses) and not one.is_edge_list)
    return bool(found.given and found.given.is_reversed) or any(
        c.arcs == chosen.reversed_arcs for c in copies
    )


def _may_be_opposite_arcs(found: FoundGraph, given: bytes) -> bool:
    """What is stored at both ends may have been given both ways round."""
    chosen = found.chosen
    if found.given or chosen.is_edge_list or chosen.directed is not None or not chosen.arcs:
        return False
    lists = (one for one in found.choice.candidates if one.is_edge_list)
    return any(one.arcs == chosen.arcs for one in lists) or start_lines(given, chosen.tails, chosen.heads)


def _zero_cells(program: TracedProgram) -> list[tuple[int, int]]:
    """Those off the diagonal that were taken as no edge, in a matrix that the program did not fill itself."""
    assert program.found
    found, chosen, objects = program.found, program.found.chosen, program.evidence.objects
    is_filled = (chosen.changes < chosen.first_use).sum() > len(chosen.rows)
    if chosen.shape != "a matrix" or is_filled or len(chosen.rows) > _MOST_VERTICES:
        return []
    return [
        (tail, head)
        for row, tail in chosen.rows.items()
        for head, value in enumerate(objects.at(row, chosen.first_use))
        if value == 0 and tail != head and (tail, head) not in chosen.arcs
        if tail in found.vertex_of and head in found.vertex_of
    ]
