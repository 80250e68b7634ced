"""Dijkstra's shortest paths."""

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import VertexList
from tui_graph.algorithms.common.parameters import Vertices
from tui_graph.algorithms.common.requirements import no_negative_weights
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.common.worksheet import Worksheet
from tui_graph.algorithms.shortest_paths.single_source import DIST, SOURCES, tree_answer
from tui_graph.base.native import Buffer, compilable
from tui_graph.graph.star import WeightedStar
from tui_graph.trace.declarations import Role, StepKind, TableSpec
from tui_graph.trace.domains import AMOUNT, ARC, NO_PARENT, NUMBER, VERTEX
from tui_graph.trace.heap import Heap
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Ranking, Table

ORDER = TableSpec("order", Ranking, NUMBER, "how many vertices were settled before it")
HEAP = TableSpec("heap", Heap, AMOUNT, "reached and not yet settled, nearest first")

SOURCE, SETTLE, REACH, IMPROVE, KEEP, ARRIVE = range(6)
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
        if not dist.has(w) or through_v < dist[w]:
            log.step(IMPROVE if dist.has(w) else REACH, 1, arc)
            dist[w], self.parent[w] = through_v, arc
            self.heap.offer(w, through_v)
        else:
            log.step(KEEP, 1, arc)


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


ALGORITHM = Algorithm(
    name="dijkstra",
    title="Dijkstra's shortest paths",
    family=Family.SHORTEST_PATHS,
    summary="Settles the nearest unsettled vertex, then tries to shorten the paths to its neighbours.",
    cost="(V + E) log V",
    details="With a target the search stops once that is settled, and the result holds settled vertices "
    "only. An edge is relaxed only on strict improvement, and the earlier vertex wins a tie in the heap.",
    needs=(no_negative_weights("Negative weights call for bellman-ford"),),
    parameters=(SOURCES, Vertices("target", "A vertex to stop at, and give the path to.")),
    tables=(DIST, PARENT, ORDER, HEAP),
    worksheet=Worksheet(("dist", "parent"), ("settle", "target"), "settled", settles=True),
    execute=execute,
    report=report,
    code="""
        dist[source] = 0
        while the heap is not empty:
          settle its nearest vertex v
          if v is the target: stop
          for each edge v-w:
            if dist[v] + weight < dist[w]:
              lower dist[w], parent[w] = v
    """,
    steps={
        SOURCE: StepKind("source", VERTEX, Role.START, code_line=1).says(
            line="start at {v}",
            why="{v} is a source, so it enters the heap at distance 0.",
        ),
        SETTLE: StepKind("settle", VERTEX, Role.VISIT, code_line=3).says(
            line="settle {v} at {dist[v]}",
            why="Nothing in the heap is nearer than {v}, so no path can beat its {dist[v]}: it is settled.",
        ),
        REACH: StepKind("new", ARC, Role.TAKE, code_line=7).says(
            line="{v}-{w} new {dist[w]}",
            why="This is the first path to {w}, so it enters the heap at {dist[v]} + {weight} = {dist[w]}.",
        ),
        IMPROVE: StepKind("better", ARC, Role.IMPROVE, code_line=7).says(
            line="{v}-{w} better {dist[w]}",
            why="{dist[v]} + {weight} = {dist[w]} beats {old_dist[w]}, the way through {old_parent[w]}, "
            "so {w} is now reached by this edge.",
        ),
        KEEP: StepKind("no-better", ARC, Role.SKIP, code_line=6).says(
            line="{v}-{w} no better",
            why="{dist[v]} + {weight} does not beat the {dist[w]} that {w} has already, so nothing changes.",
        ),
        ARRIVE: StepKind("target", VERTEX, Role.VISIT, code_line=4).says(
            line="settle {v} at {dist[v]}, the target",
            why="Nothing in the heap is nearer than the target {v}, so its {dist[v]} is final: the end.",
        ),
    },
)
