"""The travelling salesman problem: the shortest tour that visits each vertex once."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING, Optimal, Path, Value
from tui_graph.algorithms.common.clock import SECONDS, start_in_time, timed, timed_preparation
from tui_graph.algorithms.common.parameters import Choice, Vertices
from tui_graph.algorithms.common.requirements import Requirement, at_most_vertices
from tui_graph.algorithms.common.work import Preparation, Work
from tui_graph.algorithms.hard import tour_heuristics, tour_search, tour_steps
from tui_graph.algorithms.hard.exact_search import MOST_RECORDED, TIME_DETAILS, unproved
from tui_graph.algorithms.hard.joined_points import with_all_lines
from tui_graph.algorithms.hard.path_search import (
    CUT_FIRST,
    FIRST,
    LENGTH,
    MOST_REMEMBERED,
    NO_FIRST,
    TABLES,
    FoundWalk,
    best_walk,
)
from tui_graph.algorithms.hard.tour_heuristics import Tour, nearest_neighbour, round_the_tree, two_opt
from tui_graph.algorithms.shortest_paths.points import COORDINATES
from tui_graph.base.job import Job
from tui_graph.base.native import Array, new_buffer
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph
from tui_graph.trace.domains import AMOUNT

METHOD = Choice(
    "method",
    "exact finds the shortest tour. nearest goes to the nearest vertex, two-opt then exchanges edges, and "
    "tree walks round a spanning tree.",
    ("exact", "nearest", "two-opt", "tree"),
)
EXACT, NEAREST, TWO_OPT, TREE = range(4)
_MOST_VERTICES = 2_000  # for a V by V table of edges


def _is_only_points(graph: Graph) -> bool:
    return graph.vertex_count > 1 and not graph.edge_count and not {"x", "y"}.isdisjoint(graph.vertex_columns)


def _join_points(graph: Graph, _arguments: Mapping[str, Any], job: Job) -> Preparation:
    if not _is_only_points(graph):
        return Preparation(graph)
    joined = with_all_lines(graph, job)
    note = (
        "There are no edges, so a straight line joins each two points. Each length that needs it is "
        f"rounded to {counted(joined.weights.scale, 'decimal place')}."
    )
    return Preparation(joined, [note])


def _estimate(graph: Graph, arguments: Mapping[str, Any]) -> int:
    """Exchanges take several passes, each of which weighs every two edges. `nearest` is not compiled."""
    return graph.vertex_count**2 * {NEAREST: 0, TREE: 1}.get(arguments[METHOD.name], 10)


def find_tour(work: Work) -> FoundWalk:
    graph, start, method = work.graph, work.vertex("source") or 0, work.arguments[METHOD.name]
    if graph.vertex_count <= 1:
        return FoundWalk(np.empty(0, np.int32) if graph.vertex_count else None, 0, True)
    if method == EXACT:
        return _shortest_tour(work, start)
    tour = Tour(work, start)
    if not (work.call(round_the_tree, tour) if method == TREE else nearest_neighbour(work.log, tour)):
        return FoundWalk(None, 0, False)
    if method == TWO_OPT:
        work.call(two_opt, tour, new_buffer(1))
    is_the_only_one = graph.vertex_count <= (2 if graph.directed else 3)
    return FoundWalk(tour.arcs(), work[LENGTH][0], is_the_only_one)


def _shortest_tour(work: Work, start: int) -> FoundWalk:
    with timed(work) as clock:
        first: Array | None = None
        aside, kind = work.untraced(tour_heuristics.TABLES), NO_FIRST
        tour = Tour(aside, start)
        if nearest_neighbour(aside.log, tour):
            is_settled = start_in_time(aside, clock, two_opt, tour, _estimate(work.graph, work.arguments))
            first, kind = tour.arcs(), FIRST if is_settled else CUT_FIRST
        work.notes += aside.notes
        work.log.step(kind, 0, 0)
        new_search = partial(tour_search.TourSearch, work, start, tour.matrix)
        return best_walk(work, clock, new_search, start, first)


def report(work: Work, found: FoundWalk) -> Answer:
    return Answer(
        work.graph,
        _without_a_tour(work, found) if found.arcs is None else _with_a_tour(work, found),
        length=NOTHING if found.arcs is None else Value(found.length, AMOUNT),
        tour=NOTHING if found.arcs is None else Path(work.vertex("source") or 0, found.arcs),
        optimal=Optimal(found.is_proved),
    )


def _with_a_tour(work: Work, found: FoundWalk) -> str:
    length = AMOUNT.text(work.graph, found.length)
    if work.graph.vertex_count == 1:
        return "There is only one vertex, so the tour stays there, with length 0."
    if found.is_proved:
        return f"A shortest tour through all {work.graph.vertex_count:,} vertices has length {length}."
    if work.arguments[METHOD.name] == EXACT:
        return f"The shortest tour found has length {length}. {unproved(work, 'there may be a shorter one')}"
    return f"The tour has length {length}. This is a heuristic, so there may be a shorter one."


def _without_a_tour(work: Work, found: FoundWalk) -> str:
    if found.is_proved:
        return "No tour along the edges visits each vertex once: the search ruled out every way."
    if work.arguments[METHOD.name] == EXACT:
        return f"No tour was found. {unproved(work, 'it is not known whether there is one')}"
    return "This heuristic found no tour, as an edge that it needed is missing. --method exact may find one."


ALGORITHM: Algorithm = Algorithm(
    name="tsp",
    title="Travelling salesman",
    family=Family.HARD,
    summary="Finds the shortest tour that visits each vertex once and returns, exactly or by a heuristic.",
    cost="V!; V² for a heuristic, and for each pass of two-opt",
    details="The tour keeps to the graph's edges, the lightest of parallel ones, and weights may be "
    "negative. If there are coordinates `x`, `y` and no edges, straight lines join all points. One vertex is "
    "a tour of length 0, and between two it may go there and back by one edge. A `tour` of `null` means that "
    "there is none only if `optimal` is true. `tree` is at most twice the shortest on a complete undirected "
    "graph that obeys the triangle inequality. The exact search remembers earlier paths on graphs of up to "
    f"{MOST_REMEMBERED} vertices, as far as there is room. {TIME_DETAILS}",
    needs=(
        at_most_vertices(_MOST_VERTICES),
        Requirement(
            "edges, or else each vertex's x and y",
            lambda graph, job: COORDINATES.objection(graph, job) if _is_only_points(graph) else None,
        ),
    ),
    parameters=(METHOD, Vertices("source", "Where the tour starts. Without one, the first vertex."), SECONDS),
    prepare=timed_preparation(_estimate, _join_points),
    tables=TABLES,
    execute=find_tour,
    report=report,
    estimate=_estimate,
    sum_terms=lambda graph: 2 * graph.vertex_count + 4,
    runs_once=True,
    most_recorded=MOST_RECORDED,
    variant=lambda given: _HEURISTICS.get(given.get(METHOD.name) or ""),
    code=tour_search.CODE,
    steps=tour_search.STEPS,
)
_HEURISTICS: dict[str, Algorithm] = {
    name: replace(
        ALGORITHM,
        tables=tour_heuristics.TABLES,
        prepare=_join_points,
        runs_once=False,
        most_recorded=None,
        code=code,
        steps=steps,
    )
    for name, code, steps in (
        ("nearest", tour_steps.NEAREST_CODE, tour_steps.NEAREST_STEPS),
        ("two-opt", tour_steps.TWO_OPT_CODE, tour_steps.TWO_OPT_STEPS),
        ("tree", tour_steps.TREE_CODE, tour_steps.TREE_STEPS),
    )
}
