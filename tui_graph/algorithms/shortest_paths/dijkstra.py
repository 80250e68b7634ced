"""Dijkstra's shortest paths."""

from dataclasses import replace

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import VertexList
from tui_graph.algorithms.common.parameters import Flag, Vertices
from tui_graph.algorithms.common.requirements import no_negative_weights
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.common.worksheet import Worksheet
from tui_graph.algorithms.shortest_paths.relaxing import why_kept, with_sum
from tui_graph.algorithms.shortest_paths.single_source import DIST, SOURCES, tree_answer
from tui_graph.algorithms.shortest_paths.wrong_distances import wrong_distances
from tui_graph.base.native import Buffer, compilable
from tui_graph.base.text.words import counted
from tui_graph.graph.star import WeightedStar
from tui_graph.trace.declarations import Role, StepKind, TableSpec
from tui_graph.trace.domains import AMOUNT, ARC, NO_PARENT, NUMBER, VERTEX
from tui_graph.trace.heap import Heap
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Ranking, Table

ORDER = TableSpec("order", Ranking, NUMBER, "how many vertices were settled before it")
HEAP = TableSpec("heap", Heap, AMOUNT, "reached and not yet settled, nearest first")

SOURCE, SETTLE, REACH, IMPROVE, KEEP, ARRIVE, TOO_LATE = range(7)
NO_TARGET = -1


@compilable
class _Paths:
    """The shortest paths found so far."""

    star: WeightedStar
    dist: Table
    parent: Table
    order: Ranking
    heap: Heap

    def __init__(self, work: Work) -> None:
        self.star = work.weighted_star()
        self.dist, self.parent, self.order, self.heap = work[DIST], work[PARENT], work[ORDER], work[HEAP]

    def start_at(self, log: Log, source: int) -> None:
        log.step(SOURCE, 0, source)
        self.dist[source], self.parent[source] = 0, NO_PARENT
        self.heap.offer(source, 0)

    def settle_nearest(self, log: Log, target: int) -> int:
        v = self.heap.top()
        log.step(ARRIVE if v == target else SETTLE, 0, v)
        self.order.add(self.heap.pop_to_scan(self.star))
        return v

    def relax(self, log: Log, v: int, slot: int) -> None:
        star, dist = self.star, self.dist
        arc, w, through_v = star.arc[slot], star.to[slot], dist[v] + star.weight[slot]
        if dist.has(w) and through_v >= dist[w]:
            log.step(KEEP, 1, arc)
        elif dist.has(w) and not self.heap.holds(w):  # only a negative weight can undercut a settled vertex
            log.step(TOO_LATE, 1, arc)
        else:
            log.step(IMPROVE if dist.has(w) else REACH, 1, arc)
            dist[w], self.parent[w] = through_v, arc
            self.heap.offer(w, through_v)


@compilable
def search(log: Log, paths: _Paths, sources: Buffer, target: int) -> None:
    for source in sources:
        paths.start_at(log, source)
    while len(paths.heap):
        v = paths.settle_nearest(log, target)
        if v == target:
            return
        for slot in paths.star.slots(v):
            paths.relax(log, v, slot)


def execute(work: Work) -> None:
    target = work.vertex("target")
    work.call(search, _Paths(work), work.vertices("source"), NO_TARGET if target is None else target)


def report(work: Work, _outcome: None) -> Answer:
    settled = work[ORDER].filled()
    return tree_answer(work, settled, order=VertexList(settled))


def report_with_wrong(work: Work, _outcome: None) -> Answer:
    graph, settled, summary = work.graph, work[ORDER].filled(), ""
    if wrong := wrong_distances(work, settled):
        v, true = next(iter(wrong.items()))
        truth = (
            "a negative cycle makes paths to it as short as one likes"
            if true is None
            else f"its true distance is {graph.weights.text(true)}"
        )
        summary = (
            f"Negative weights left {counted(len(wrong), 'distance')} wrong: {graph.labels.shown(v)} was "
            f"settled at {graph.weights.text(work[DIST][v])}, but {truth}. Use bellman-ford."
        )
    return tree_answer(
        work, settled, summary, order=VertexList(settled), wrong=VertexList(np.array(list(wrong), np.intp))
    )


_ALLOW_NEGATIVE = Flag("allow-negative", "Run in spite of negative weights, and list the wrong distances.")

ALGORITHM = Algorithm(
    name="dijkstra",
    title="Dijkstra's shortest paths",
    family=Family.SHORTEST_PATHS,
    summary="Settles the nearest unsettled vertex, then relaxes the edges that leave it.",
    cost="(V + E) log V",
    details="With a target the search stops once that is settled, and the result holds settled vertices "
    "only. Relaxing an edge changes a distance only on strict improvement, and the earlier vertex wins a tie "
    "in the heap. With `--allow-negative` a settled vertex still never changes: the step `too-late` marks an "
    "edge that would have lowered one, and `wrong` lists the settled vertices whose distance is not the true "
    "one, which includes all that a negative cycle leads to.",
    needs=(no_negative_weights("Negative weights call for bellman-ford; --allow-negative shows why"),),
    parameters=(SOURCES, Vertices("target", "A vertex to stop at, and give the path to."), _ALLOW_NEGATIVE),
    tables=(DIST, PARENT, ORDER, HEAP),
    worksheet=Worksheet(("dist", "parent"), ("settle", "target"), "settled", settles=True, wrong="wrong"),
    execute=execute,
    report=report,
    variant=lambda given: _WITH_NEGATIVE if _ALLOW_NEGATIVE.is_on(given) else None,
    code="""
        dist[source] = 0, all others ∞
        put the source in the heap
        while the heap is not empty:
          take its nearest v, settle it
          if v is the target: stop
          relax each edge v-w:
            if dist[v] + weight < dist[w]:
              dist[w] = dist[v] + weight
              parent[w] = v
              put w in the heap
    """,
    steps={
        SOURCE: StepKind("source", VERTEX, Role.START, code_line=1, more_lines=(2,)).says(
            line="start at {v}",
            why="{v} is a source, so it enters the heap at distance 0.",
        ),
        SETTLE: StepKind("settle", VERTEX, Role.VISIT, code_line=4).says(
            line="settle {v} at {dist[v]}",
            why="Nothing in the heap is nearer than {v}, so no path can beat its {dist[v]}: it is settled.",
        ),
        REACH: StepKind("new", ARC, Role.TAKE, code_line=8, more_lines=(9, 10)).says(
            line="{v}-{w} new {dist[w]}",
            why=with_sum(
                DIST, "This is the first path to {w}: relaxing {v}-{w} puts it in the heap at {sum}."
            ),
        ),
        IMPROVE: StepKind("better", ARC, Role.IMPROVE, code_line=8, more_lines=(9, 10)).says(
            line="{v}-{w} better {dist[w]}",
            why=with_sum(
                DIST,
                "{sum} < {old_dist[w]}, the old way through {old_parent[w]}, so relaxing {v}-{w} lowers {w}.",
            ),
        ),
        KEEP: StepKind("no-better", ARC, Role.SKIP, code_line=7).says(
            line="{v}-{w} no better",
            why=why_kept(DIST),
        ),
        ARRIVE: StepKind("target", VERTEX, Role.VISIT, code_line=5, more_lines=(4,)).says(
            line="settle {v} at {dist[v]}, the target",
            why="Nothing in the heap is nearer than the target {v}, so its {dist[v]} is final: the end.",
        ),
    },
)

_STEPS = ALGORITHM.steps
_WITH_NEGATIVE: Algorithm = replace(
    ALGORITHM,
    needs=(),
    report=report_with_wrong,
    code="""
        dist[source] = 0, all others ∞
        put the source in the heap
        while the heap is not empty:
          take its nearest v, settle it
          if v is the target: stop
          relax each edge v-w:
            if dist[v] + weight < dist[w]:
              if w is settled: too late, skip
              dist[w] = dist[v] + weight
              parent[w] = v
              put w in the heap
    """,
    steps={
        **_STEPS,
        SETTLE: replace(
            _STEPS[SETTLE],
            why="Nothing in the heap is nearer than {v}, so it is settled at {dist[v]} and never changes. "
            "That is sure to be right only if no weight is negative.",
        ),
        REACH: replace(_STEPS[REACH], code_line=9, more_lines=(10, 11)),
        IMPROVE: replace(
            _STEPS[IMPROVE],
            code_line=9,
            more_lines=(10, 11),
            # A negative edge may lower a source, which has no old parent to name.
            why=with_sum(DIST, "Relaxing {v}-{w} lowers {w}: {sum} < {old_dist[w]}. Its parent is now {v}."),
        ),
        ARRIVE: replace(
            _STEPS[ARRIVE],
            why="Nothing in the heap is nearer than the target {v}, so the search ends at {dist[v]}. That is "
            "sure to be right only if no weight is negative.",
        ),
        TOO_LATE: StepKind("too-late", ARC, Role.ACROSS, code_line=8).says(
            line="{v}-{w} too late, {w} stays at {dist[w]}",
            why=with_sum(
                DIST, "{sum} < {dist[w]}, but {w} is settled, so {v}-{w} comes too late and {w} stays wrong."
            ),
        ),
    },
)
