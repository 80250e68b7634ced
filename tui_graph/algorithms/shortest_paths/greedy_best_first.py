"""Greedy best-first search, which goes by the estimate alone."""

from math import isqrt

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.requirements import no_negative_weights
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.shortest_paths.estimates import DETAILS, ESTIMATES, appraised_answer, own_estimates
from tui_graph.algorithms.shortest_paths.points import Plane
from tui_graph.algorithms.shortest_paths.relaxing import with_sum
from tui_graph.algorithms.shortest_paths.single_source import END, SOURCES
from tui_graph.base.native import Array, Buffer, as_buffer, compilable
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import WeightedStar
from tui_graph.trace.declarations import Role, StepKind, TableSpec
from tui_graph.trace.domains import AMOUNT, ARC, NO_PARENT, VERTEX, Sum
from tui_graph.trace.heap import Heap
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Table

_MORE_PLACES = 2  # that a straight line has, beyond those of the coordinates


def _scale_of_estimates(graph: Graph) -> Amounts:
    """The person's own, or else a number that no straight line exceeds."""

    def longest_line() -> Amounts:
        plane = Plane.of(graph)
        return Amounts(
            Amounts.of([2 * int(plane.extent) * 10**_MORE_PLACES]).units, plane.scale + _MORE_PLACES
        )

    return own_estimates(graph) or graph.derived("longest straight line", longest_line)


_ESTIMATE = Sum(_scale_of_estimates)
REST = TableSpec("rest", Table, _ESTIMATE, "h, the estimate of the way left to the target", asked=False)
DIST = TableSpec("dist", Table, AMOUNT, "the length of the path by which it was reached")
HEAP = TableSpec("heap", Heap, _ESTIMATE, "reached and not yet expanded, by rest")

SOURCE, EXPAND, REACH, LIGHTER, KEEP, ARRIVE = range(6)


@compilable
class _Paths:
    """The paths found so far."""

    star: WeightedStar
    ends: Buffer  # ends[arc]: where it starts
    estimates: Buffer  # estimates[v]: what `rest` gets when v is reached
    rest: Table
    dist: Table
    parent: Table
    heap: Heap

    def __init__(self, work: Work, estimates: Buffer) -> None:
        self.star, self.ends = work.weighted_star(), as_buffer(work.graph.ends.reshape(-1))
        self.estimates, self.rest = estimates, work[REST]
        self.dist, self.parent, self.heap = work[DIST], work[PARENT], work[HEAP]

    def reach(self, w: int, length: int, arc: int) -> None:
        self.rest[w], self.dist[w], self.parent[w] = self.estimates[w], length, arc
        self.heap.offer(w, self.estimates[w])

    def look_along(self, log: Log, v: int, slot: int) -> None:
        star, dist, parent = self.star, self.dist, self.parent
        arc, w, through_v = star.arc[slot], star.to[slot], dist[v] + star.weight[slot]
        if not dist.has(w):
            log.step(REACH, 1, arc)
            self.reach(w, through_v, arc)
        elif through_v < dist[w] and self.ends[parent[w]] == v:
            log.step(LIGHTER, 1, arc)
            dist[w], parent[w] = through_v, arc
        else:
            log.step(KEEP, 1, arc)


@compilable
def search(log: Log, paths: _Paths, sources: Buffer, target: int) -> None:
    for source in sources:
        log.step(SOURCE, 0, source)
        paths.reach(source, 0, NO_PARENT)
    while len(paths.heap):
        log.step(ARRIVE if paths.heap.top() == target else EXPAND, 0, paths.heap.top())
        v = paths.heap.pop()
        if v == target:
            return
        for slot in paths.star.slots(v):
            paths.look_along(log, v, slot)


def _estimates(work: Work, target: int) -> Array:
    if own := own_estimates(work.graph):
        return own.units.astype(work.sum_type)
    squares = Plane.of(work.graph).squares(np.arange(work.graph.vertex_count), target)
    return np.array([isqrt(square * 100**_MORE_PLACES) for square in squares], work.sum_type)


def execute(work: Work) -> None:
    if (target := work.vertex("target")) is not None:
        work.call(search, _Paths(work, as_buffer(_estimates(work, target))), work.vertices("source"), target)


def report(work: Work, _outcome: None) -> Answer:
    def in_words(name: str, length: int, shortest: int | None) -> str:
        graph = work.graph
        verdict = (
            "need not be the shortest"
            if shortest is None
            else "is a shortest one"
            if shortest == length
            else f"the shortest has {graph.weights.text(shortest)}"
        )
        return (
            f"The path found to {name} has length {graph.weights.text(length)}, and {verdict}. "
            f"Finding it expanded {work.count(EXPAND):,} of the {graph.vertex_count:,} vertices."
        )

    return appraised_answer(work, work[DIST], in_words)


ALGORITHM = Algorithm(
    name="greedy-best-first",
    title="Greedy best-first search",
    family=Family.SHORTEST_PATHS,
    summary="Expands the vertex that seems nearest the target, however long the way there was.",
    cost="V log V + E",
    details="The path need not be a shortest one. A vertex keeps the parent that reached it first, by the "
    f"lightest of parallel edges, and the earlier vertex wins a tie in the heap. {DETAILS} Without that "
    "column, h is the straight line between the points `x`, `y`, rounded down to two more decimal places "
    "than they have.",
    needs=(ESTIMATES, no_negative_weights("Negative weights call for bellman-ford")),
    parameters=(SOURCES, END),
    tables=(REST, DIST, PARENT, HEAP),
    execute=execute,
    report=report,
    code="""
        rest[v] = h(v), the estimate
        dist[source] = 0, put it in the heap
        while the heap is not empty:
          take out the v of least rest
          if v is the target: stop
          for each edge v-w:
            if w is not yet reached:
              dist[w] = dist[v] + weight
              parent[w] = v, put w in the heap
            else if v is its parent already:
              keep the lighter edge's dist
    """,
    steps={
        SOURCE: StepKind("source", VERTEX, Role.START, code_line=2, more_lines=(1,)).says(
            line="start at {v}",
            why="{v} is a source, so it enters the heap at its estimate, {rest[v]}.",
        ),
        EXPAND: StepKind("expand", VERTEX, Role.VISIT, code_line=4).says(
            line="expand {v}, estimate {rest[v]}",
            why="Nothing in the heap has a lower estimate than the {rest[v]} of {v}. The way so far, of "
            "length {dist[v]}, has no say.",
        ),
        REACH: StepKind("new", ARC, Role.TAKE, code_line=8, more_lines=(1, 9)).says(
            line="{v}-{w} new, estimate {rest[w]}",
            why=with_sum(
                DIST,
                "This is the first path to {w}, of length {sum}. It enters the heap at its estimate alone, "
                "{rest[w]}.",
            ),
        ),
        LIGHTER: StepKind("lighter", ARC, Role.IMPROVE, code_line=11).says(
            line="{v}-{w} lighter {dist[w]}",
            why=with_sum(DIST, "This edge is lighter than the parallel one to {w}: {sum} < {old_dist[w]}."),
        ),
        KEEP: StepKind("seen", ARC, Role.SKIP, code_line=7, more_lines=(10,)).says(
            line="{v}-{w} reached already",
            why="{w} has been reached already, and a greedy search never gives a vertex another parent.",
        ),
        ARRIVE: StepKind("target", VERTEX, Role.VISIT, code_line=5, more_lines=(4,)).says(
            line="arrive at {v}, the target",
            why="The target {v} leaves the heap, so the search ends, with a path of length {dist[v]}.",
        ),
    },
)
