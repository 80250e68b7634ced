"""A* search: Dijkstra's, guided by an estimate of the way left to the target."""

from decimal import Context
from fractions import Fraction

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.requirements import no_negative_weights
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.common.worksheet import Worksheet
from tui_graph.algorithms.shortest_paths.estimates import (
    DETAILS,
    ESTIMATE,
    ESTIMATES,
    appraised_answer,
    own_estimates,
    weight_unit,
    weights_then_estimates,
)
from tui_graph.algorithms.shortest_paths.relaxing import why_kept, with_sum
from tui_graph.algorithms.shortest_paths.single_source import DIST, END, SOURCES
from tui_graph.algorithms.shortest_paths.straight_lines import estimates_to
from tui_graph.base.native import Buffer, as_buffer, compilable
from tui_graph.base.text.words import counted
from tui_graph.graph.star import WeightedStar
from tui_graph.trace.declarations import Role, StepKind, TableSpec
from tui_graph.trace.domains import ARC, NO_PARENT, VERTEX
from tui_graph.trace.heap import Heap
from tui_graph.trace.log import Log
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table

REST = TableSpec("rest", Table, ESTIMATE, "h, the estimate of the way left to the target", asked=False)
HEAP = TableSpec("heap", Heap, ESTIMATE, "reached and not yet settled, by dist + rest")

SOURCE, SETTLE, REACH, IMPROVE, KEEP, ARRIVE, REOPEN = range(7)


@compilable
class _Paths:
    """The shortest paths found so far."""

    star: WeightedStar
    estimates: Buffer  # estimates[v]: what `rest` gets when v is reached
    unit: int  # of dist, in those of rest
    dist: Table
    rest: Table
    parent: Table
    heap: Heap

    def __init__(self, work: Work, estimates: Buffer) -> None:
        self.star, self.estimates, self.unit = work.weighted_star(), estimates, weight_unit(work.graph)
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
            log.step(IMPROVE if self.heap.holds(w) else REOPEN, 1, arc)
        else:
            log.step(KEEP, 1, arc)
            return
        dist[w], self.parent[w] = through_v, arc
        self.heap.offer(w, through_v * self.unit + self.rest[w])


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
    graph, squared_factor = work.graph, Fraction(1)
    if own_estimates(graph) is None:
        estimates, squared_factor = estimates_to(graph, target, work.sum_type)
    else:
        estimates = weights_then_estimates(graph).units[graph.edge_count :].astype(work.sum_type)
    work.call(search, _Paths(work, as_buffer(estimates)), work.vertices("source"), target)
    return squared_factor


def report(work: Work, squared_factor: Fraction) -> Answer:
    def in_words(name: str, length: int, shortest: int | None) -> str:
        text = work.graph.weights.text
        return (
            f"The shortest path to {name} has length {text(length)}."
            if shortest is None or shortest == length
            else f"The path found to {name} has length {text(length)}, but the shortest has {text(shortest)}."
        ) + _effort_in_words(work, squared_factor)

    return appraised_answer(work, work[DIST], in_words)


def _effort_in_words(work: Work, squared_factor: Fraction) -> str:
    settled = work.count(SETTLE) + 1
    if reopened := work.count(REOPEN):
        return (
            f" Finding it took {settled:,} vertices from the heap, counting {counted(reopened, 'reopening')}."
        )
    words = f" Finding it settled {settled:,} of the {work.graph.vertex_count:,} vertices."
    if squared_factor < 1:
        factor = Context(3).sqrt(Context().divide(*squared_factor.as_integer_ratio()))
        words += f" An edge is lighter than its straight line, so estimates were scaled by about {factor}."
    return words


def _why_arrive(moment: Moment) -> str:
    if own_estimates(moment.graph) is None:
        return moment.say(
            "No estimate is too high, and nothing in the heap promises less than {dist[v]}: the end."
        )
    return moment.say(
        "The target leaves the heap, so the search ends. Its {dist[v]} is sure to be the shortest only if no "
        "estimate is too high."
    )


_KEY = "{dist[w]} + {rest[w]} = {heap[w]}"

ALGORITHM = Algorithm(
    name="astar",
    title="A* search",
    family=Family.SHORTEST_PATHS,
    summary="Settles the vertex whose distance so far, plus an estimate of the way left, is least.",
    cost="(V + E) log V",
    details=f"The books' g, h and f are `dist`, `rest` and the key in the heap. {DETAILS} Inconsistent "
    "estimates may reopen a settled vertex, at worst exponentially often, and inadmissible ones may give a "
    "path that is not the shortest. Without that column, h is the straight line between the points `x`, `y`, "
    "rounded down to the weights' last decimal place. If an edge is lighter than its own straight line, all "
    "of those are scaled down until none is, so the path is always a shortest one.",
    needs=(ESTIMATES, no_negative_weights("Negative weights call for bellman-ford")),
    parameters=(SOURCES, END),
    tables=(DIST, REST, PARENT, HEAP),
    worksheet=Worksheet(("dist", "parent"), ("settle", "target"), "taken", settles=True, estimates="rest"),
    execute=execute,
    report=report,
    sum_terms=lambda graph: 2 * graph.vertex_count,
    code="""
        rest[v] = h(v), the estimate
        dist[source] = 0, all others ∞
        put the source in the heap
        while the heap is not empty:
          take out v of least dist + rest
          if v is the target: stop
          relax each edge v-w:
            if dist[v] + weight < dist[w]:
              dist[w] = dist[v] + weight
              parent[w] = v
              put w in the heap, even again
    """,
    steps={
        SOURCE: StepKind("source", VERTEX, Role.START, code_line=2, more_lines=(1, 3)).says(
            line="start at {v}",
            why="{v} is a source, an estimated {rest[v]} from the target, and enters the heap at that.",
        ),
        SETTLE: StepKind("settle", VERTEX, Role.VISIT, code_line=5).says(
            line="settle {v} at {dist[v]}+{rest[v]}",
            why="The way through {v} is estimated at {dist[v]} + {rest[v]} = {old_heap[v]}, and nothing in "
            "the heap promises less.",
        ),
        REACH: StepKind("new", ARC, Role.TAKE, code_line=9, more_lines=(1, 10, 11)).says(
            line="{v}-{w} new {dist[w]}+{rest[w]}",
            why=with_sum(
                DIST,
                "The first path to {w} has length {sum}. With its estimate it enters the heap at "
                + _KEY
                + ".",
            ),
        ),
        IMPROVE: StepKind("better", ARC, Role.IMPROVE, code_line=9, more_lines=(10, 11)).says(
            line="{v}-{w} better {dist[w]}+{rest[w]}",
            why=with_sum(
                DIST, "{sum} < {old_dist[w]}, so relaxing {v}-{w} lowers {w} in the heap to " + _KEY + "."
            ),
        ),
        REOPEN: StepKind("reopen", ARC, Role.IMPROVE, code_line=11, more_lines=(9, 10)).says(
            line="{v}-{w} reopen {dist[w]}+{rest[w]}",
            why=with_sum(
                DIST,
                "{sum} < {old_dist[w]}, so inconsistent estimates settled {w} too soon. It is reopened, and "
                "enters the heap again at " + _KEY + ".",
            ),
        ),
        KEEP: StepKind("no-better", ARC, Role.SKIP, code_line=8).says(
            line="{v}-{w} no better",
            why=why_kept(DIST),
        ),
        ARRIVE: StepKind("target", VERTEX, Role.VISIT, code_line=6, more_lines=(5,)).says(
            line="settle {v} at {dist[v]}, the target",
            why=_why_arrive,
        ),
    },
)
