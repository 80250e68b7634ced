"""A* search: Dijkstra's, with the straight-line distance to the target as its heuristic."""

from decimal import Context
from fractions import Fraction

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING, Value
from tui_graph.algorithms.common.parameters import Default, Vertices
from tui_graph.algorithms.common.requirements import no_negative_weights
from tui_graph.algorithms.common.search_tree import PARENT, path_to
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.common.worksheet import Worksheet
from tui_graph.algorithms.shortest_paths.points import COORDINATES
from tui_graph.algorithms.shortest_paths.single_source import DIST, SOURCES
from tui_graph.algorithms.shortest_paths.straight_lines import estimates_to
from tui_graph.base.native import Buffer, as_buffer, compilable
from tui_graph.graph.star import WeightedStar
from tui_graph.trace.declarations import Role, StepKind, TableSpec
from tui_graph.trace.domains import AMOUNT, ARC, NO_PARENT, VERTEX
from tui_graph.trace.heap import Heap
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Table

REST = TableSpec(
    "rest", Table, AMOUNT, "the estimate of the way left to the target, never too high", asked=False
)
HEAP = TableSpec("heap", Heap, AMOUNT, "reached and not yet settled, by dist + rest")

SOURCE, SETTLE, REACH, IMPROVE, KEEP, ARRIVE = range(6)


@compilable
class _Paths:
    """The shortest paths found so far."""

    star: WeightedStar
    estimates: Buffer  # estimates[v]: what `rest` gets when v is reached
    dist: Table
    rest: Table
    parent: Table
    heap: Heap

    def __init__(self, work: Work, estimates: Buffer) -> None:
        self.star, self.estimates = work.weighted_star(), estimates
        self.dist, self.rest, self.parent, self.heap = work[DIST], work[REST], work[PARENT], work[HEAP]

    def start_at(self, log: Log, source: int) -> None:
        log.step(SOURCE, 0, source)
        self.dist[source], self.rest[source], self.parent[source] = 0, self.estimates[source], NO_PARENT
        self.heap.offer(source, self.rest[source])

    def settle_least(self, log: Log, target: int) -> int:
        v = self.heap.top()
        log.step(ARRIVE if v == target else SETTLE, 0, v)
        return self.heap.pop()

    def relax(self, log: Log, v: int, slot: int) -> None:
        star, dist = self.star, self.dist
        arc, w, through_v = star.arc[slot], star.to[slot], dist[v] + star.weight[slot]
        if not dist.has(w):
            log.step(REACH, 1, arc)
            self.rest[w] = self.estimates[w]
        elif through_v < dist[w]:
            log.step(IMPROVE, 1, arc)
        else:
            log.step(KEEP, 1, arc)
            return
        dist[w], self.parent[w] = through_v, arc
        self.heap.offer(w, through_v + self.rest[w])


@compilable
def search(log: Log, paths: _Paths, sources: Buffer, target: int) -> None:
    for source in sources:
        paths.start_at(log, source)
    while len(paths.heap):
        v = paths.settle_least(log, target)
        if v == target:
            return
        for slot in paths.star.slots(v):
            paths.relax(log, v, slot)


def execute(work: Work) -> Fraction:
    target = work.vertex("target")
    if target is None:
        return Fraction(1)
    estimates, squared_factor = estimates_to(work.graph, target, work.sum_type)
    work.call(search, _Paths(work, as_buffer(estimates)), work.vertices("source"), target)
    return squared_factor


def report(work: Work, squared_factor: Fraction) -> Answer:
    graph, target = work.graph, work.vertex("target")
    name = "" if target is None else graph.labels.shown(target)
    if target is None or not work[DIST].has(target):
        return Answer(graph, f"No path leads to {name}.", path=NOTHING, length=NOTHING)
    length, settled = work[DIST][target], work.count(SETTLE) + 1
    summary = (
        f"The shortest path to {name} has length {graph.weights.text(length)}. "
        f"Finding it settled {settled:,} of the {graph.vertex_count:,} vertices."
    )
    if squared_factor < 1:
        factor = Context(3).sqrt(Context().divide(*squared_factor.as_integer_ratio()))
        summary += f" An edge is lighter than its straight line, so estimates were scaled by about {factor}."
    return Answer(graph, summary, path=path_to(work, target), length=Value(length, AMOUNT))


ALGORITHM = Algorithm(
    name="astar",
    title="A* search",
    family=Family.SHORTEST_PATHS,
    summary="Settles the vertex whose distance so far, plus the straight line to the target, is least.",
    cost="(V + E) log V",
    details="The estimate is the straight line between the points `x`, `y`, rounded down to the weights' "
    "last decimal place. If an edge is lighter than its own straight line, all estimates are scaled down "
    "until none is, so the path is always a shortest one.",
    needs=(COORDINATES, no_negative_weights("Negative weights call for bellman-ford")),
    parameters=(SOURCES, Vertices("target", "Where the path ends.", Default.LAST)),
    tables=(DIST, REST, PARENT, HEAP),
    worksheet=Worksheet(("dist", "parent"), ("settle", "target"), "taken", settles=True),
    execute=execute,
    report=report,
    sum_terms=lambda graph: 2 * graph.vertex_count,
    code="""
        rest[v]: straight line to target
        dist[source] = 0
        while the heap is not empty:
          settle v of least dist + rest
          if v is the target: stop
          for each edge v-w:
            if dist[v] + weight < dist[w]:
              lower dist[w], parent[w] = v
    """,
    steps={
        SOURCE: StepKind("source", VERTEX, Role.START, code_line=2).says(
            line="start at {v}",
            why="{v} is a source, at least {rest[v]} from the target, so it enters the heap at {heap[v]}.",
        ),
        SETTLE: StepKind("settle", VERTEX, Role.VISIT, code_line=4).says(
            line="settle {v} at {dist[v]}+{rest[v]}",
            why="A path by {v} needs at least {dist[v]} + {rest[v]} = {old_heap[v]}, and nothing in the "
            "heap promises less.",
        ),
        REACH: StepKind("new", ARC, Role.TAKE, code_line=8).says(
            line="{v}-{w} new {dist[w]}+{rest[w]}",
            why="The first path to {w} has length {dist[w]}, with at least {rest[w]} to go, so it enters "
            "the heap at {heap[w]}.",
        ),
        IMPROVE: StepKind("better", ARC, Role.IMPROVE, code_line=8).says(
            line="{v}-{w} better {dist[w]}+{rest[w]}",
            why="{dist[v]} + {weight} = {dist[w]} beats {old_dist[w]}, so {w} falls from {old_heap[w]} to "
            "{heap[w]} in the heap.",
        ),
        KEEP: StepKind("no-better", ARC, Role.SKIP, code_line=7).says(
            line="{v}-{w} no better",
            why="{w} is reached in {dist[w]} already, and {dist[v]} + {weight} does not beat that.",
        ),
        ARRIVE: StepKind("target", VERTEX, Role.VISIT, code_line=5).says(
            line="settle {v} at {dist[v]}, the target",
            why="No estimate is too high, and nothing in the heap promises less than {dist[v]}: the end.",
        ),
    },
)
