"""The travelling salesman problem: the shortest tour that visits each vertex once."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING, Path, Value, YesOrNo
from tui_graph.algorithms.common.clock import SECONDS
from tui_graph.algorithms.common.engine import Request, execute
from tui_graph.algorithms.common.parameters import Choice, Vertices
from tui_graph.algorithms.common.requirements import Requirement, at_most_vertices
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Preparation, Work
from tui_graph.algorithms.hard import tour_search, tour_steps
from tui_graph.algorithms.hard.exact_search import MOST_RECORDED, TIME_DETAILS, unproved
from tui_graph.algorithms.hard.path_search import LENGTH, MOST_REMEMBERED, TABLES, FoundWalk, best_walk
from tui_graph.algorithms.hard.tour_heuristics import CHANGE, Tour, nearest_neighbour, round_the_tree, two_opt
from tui_graph.algorithms.shortest_paths.points import COORDINATES, Plane, with_straight_lines
from tui_graph.base.job import Job
from tui_graph.base.native import Array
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
_QUICK = {NEAREST: nearest_neighbour, TWO_OPT: two_opt, TREE: round_the_tree}
_MOST_VERTICES = 2_000  # for a V by V table of edges


def _is_only_points(graph: Graph) -> bool:
    return graph.vertex_count > 1 and not graph.edge_count and not {"x", "y"}.isdisjoint(graph.vertex_columns)


def _join_points(graph: Graph, _arguments: Mapping[str, Any], job: Job) -> Preparation:
    if not _is_only_points(graph):
        return Preparation(graph)
    pairs = np.column_stack(np.triu_indices(graph.vertex_count, 1))
    joined = with_straight_lines(graph, Plane.of(graph), pairs, job)
    note = (
        "There are no edges, so a straight line joins each two points. Each length that needs it is "
        f"rounded to {counted(joined.weights.scale, 'decimal place')}."
    )
    return Preparation(joined, [note])


def _estimate(graph: Graph, arguments: Mapping[str, Any]) -> int:
    """Exchanges take several passes, each of which weighs every two edges."""
    return graph.vertex_count**2 * (10 if arguments[METHOD.name] in (EXACT, TWO_OPT) else 1)


def find_tour(work: Work) -> FoundWalk:
    graph, start, method = work.graph, work.vertex("source") or 0, work.arguments[METHOD.name]
    if graph.vertex_count <= 1:
        return FoundWalk(np.empty(0, np.int32) if graph.vertex_count else None, 0, True)
    if method == EXACT:
        return best_walk(work, tour_search.TourSearch(work, start), start, _quick_tour(work, start))
    tour = Tour(work, start)
    if not work.call(_QUICK[method], tour):
        return FoundWalk(None, 0, False)
    is_the_only_one = graph.vertex_count <= (2 if graph.directed else 3)
    return FoundWalk(tour.arcs(), work[LENGTH][0], is_the_only_one)


def _quick_tour(work: Work, start: int) -> Array | None:
    given = {METHOD.name: METHOD.choices[TWO_OPT], "source": [work.graph.labels[start]]}
    with work.job.aside(work.job.phase):
        run = execute(Request(ALGORITHM, given), work.graph, work.order, work.job, budget=0)
    tour = run.answer.parts["tour"]
    return tour.arcs if isinstance(tour, Path) else None


def report(work: Work, found: FoundWalk) -> Answer:
    return Answer(
        work.graph,
        _without_a_tour(work, found) if found.arcs is None else _with_a_tour(work, found),
        length=NOTHING if found.arcs is None else Value(found.length, AMOUNT),
        tour=NOTHING if found.arcs is None else Path(work.vertex("source") or 0, found.arcs),
        optimal=YesOrNo(found.is_proved),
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
        return f"No tour was found. {unproved(work, 'there may still be one')}"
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
    prepare=_join_points,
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
        tables=(PARENT, LENGTH, CHANGE),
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
