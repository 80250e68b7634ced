"""Dijkstra's search from both ends at once."""

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING, Path, Value
from tui_graph.algorithms.common.requirements import no_negative_weights
from tui_graph.algorithms.common.search_tree import PARENT, tree_path_arcs
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.shortest_paths.bidirectional_steps import (
    BACK,
    BACK_HEAP,
    BACKWARD,
    BEST,
    CODE,
    EXHAUSTED,
    FORWARD,
    HEAP,
    IMPROVE,
    KEEP,
    MEET,
    MEETING,
    NEXT,
    REACH,
    SETTLE,
    START,
    STEPS,
    STOP,
)
from tui_graph.algorithms.shortest_paths.single_source import DIST, END, SOURCES
from tui_graph.base.native import Buffer, compilable
from tui_graph.base.text.words import counted
from tui_graph.graph.star import WeightedStar, opposite
from tui_graph.trace.domains import AMOUNT, NO_PARENT
from tui_graph.trace.heap import Heap
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Table


@compilable
class _Side:
    """One of the two searches."""

    kinds: int  # FORWARD or BACKWARD, which is added to the kind of each step
    star: WeightedStar
    dist: Table
    parent: Table
    heap: Heap
    other_dist: Table
    best: Table
    meeting: Table

    def __init__(self, work: Work, kinds: int) -> None:
        back = kinds == BACKWARD
        self.kinds, self.star = kinds, work.weighted_star(incoming=back)
        self.dist, self.other_dist = work[BACK if back else DIST], work[DIST if back else BACK]
        self.parent, self.heap = work[NEXT if back else PARENT], work[BACK_HEAP if back else HEAP]
        self.best, self.meeting = work[BEST], work[MEETING]

    def start_at(self, log: Log, v: int) -> None:
        log.step(self.kinds + START, 0, v)
        self._reach(log, v, 0, NO_PARENT)

    def settle_nearest(self, log: Log) -> None:
        log.step(self.kinds + SETTLE, 0, self.heap.top())
        v = self.heap.pop_to_scan(self.star)
        for slot in self.star.slots(v):
            self._relax(log, v, slot)

    def _relax(self, log: Log, v: int, slot: int) -> None:
        star, dist = self.star, self.dist
        arc, w, through_v = star.arc[slot], star.to[slot], dist[v] + star.weight[slot]
        as_walked = opposite(arc) if self.kinds == BACKWARD else arc
        if not dist.has(w) or through_v < dist[w]:
            log.step(self.kinds + (IMPROVE if dist.has(w) else REACH), 1, as_walked)
            self._reach(log, w, through_v, arc)
        else:
            log.step(self.kinds + KEEP, 1, as_walked)

    def _reach(self, log: Log, w: int, length: int, arc: int) -> None:
        self.dist[w], self.parent[w] = length, arc
        self.heap.offer(w, length)
        if self.other_dist.has(w) and (not self.best.has(0) or length + self.other_dist[w] < self.best[0]):
            log.step(MEET, 1, w)
            self.best[0], self.meeting[0] = length + self.other_dist[w], w


@compilable
def search(log: Log, forward: _Side, backward: _Side, sources: Buffer, target: int) -> None:
    for source in sources:
        forward.start_at(log, source)
    backward.start_at(log, target)
    best, is_forward = forward.best, True
    while len(forward.heap) and len(backward.heap):
        if best.has(0) and forward.heap.least_key() + backward.heap.least_key() >= best[0]:
            log.step(STOP, 0, 0)
            return
        if is_forward:
            forward.settle_nearest(log)
        else:
            backward.settle_nearest(log)
        is_forward = not is_forward
    log.step(EXHAUSTED, 0, BACKWARD if len(forward.heap) else FORWARD)


def execute(work: Work) -> None:
    if (target := work.vertex("target")) is not None:
        work.call(search, _Side(work, FORWARD), _Side(work, BACKWARD), work.vertices("source"), target)


def _path_through(work: Work, v: int) -> Path:
    source, arcs = tree_path_arcs(work, v)
    while (arc := work[NEXT][v]) != NO_PARENT:
        arcs.append(opposite(arc))
        v = work.graph.arc_ends(arc)[0]
    return Path(source, np.array(arcs))


def report(work: Work, _outcome: None) -> Answer:
    graph, target = work.graph, work.vertex("target")
    name = "" if target is None else graph.labels.shown(target)
    if not work[BEST].has(0):
        return Answer(graph, f"No path leads to {name}.", path=NOTHING, length=NOTHING)
    length, meeting = work[BEST][0], work[MEETING][0]
    summary = (
        f"The shortest path to {name} has length {graph.weights.text(length)}. The searches met at "
        f"{graph.labels.shown(meeting)}, and settled {counted(work.count(FORWARD + SETTLE), 'vertex')} "
        f"forward and {work.count(BACKWARD + SETTLE):,} backward."
    )
    return Answer(graph, summary, path=_path_through(work, meeting), length=Value(length, AMOUNT))


ALGORITHM = Algorithm(
    name="dijkstra-bidirectional",
    title="Dijkstra from both ends",
    family=Family.SHORTEST_PATHS,
    summary="Searches forward from the source and backward from the target, by turns, until they have met.",
    cost="(V + E) log V",
    details="The searches settle one vertex each in turn, the forward one first. The first meeting need not "
    "be the best, so they go on until the least keys of the two heaps add up to the best path found, or "
    "more. The backward search goes against the edges, but the trace writes each as it points.",
    needs=(no_negative_weights("Negative weights call for bellman-ford"),),
    parameters=(SOURCES, END),
    tables=(DIST, BACK, PARENT, NEXT, HEAP, BACK_HEAP, BEST, MEETING),
    numbers=("dist", "back"),
    execute=execute,
    report=report,
    sum_terms=lambda graph: 2 * graph.vertex_count,
    code=CODE,
    steps=STEPS,
)
