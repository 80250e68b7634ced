"""Everything that reaches a vertex: a breadth-first search against the arcs."""

from dataclasses import dataclass

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import VertexMap
from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.algorithms.common.overviews import ByDistance
from tui_graph.algorithms.common.parameters import Default, Vertices
from tui_graph.algorithms.common.requirements import DIRECTED
from tui_graph.algorithms.common.work import Work
from tui_graph.base.native import Buffer, compilable
from tui_graph.base.text.words import counted, listed
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import Star, opposite
from tui_graph.trace.declarations import Role, StepKind, TableSpec
from tui_graph.trace.domains import ARC, NO_PARENT, NUMBER, PARENT_ARC, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Queue, Ranking, Table

DIST = TableSpec("dist", Table, NUMBER, "the fewest arcs from it to a source")
NEXT = TableSpec("next", Table, PARENT_ARC, "its next step on a shortest chain to a source")
ORDER = TableSpec("order", Ranking, NUMBER, "how many were found before it", shown=False, recorded=False)
QUEUE = TableSpec("queue", Queue, VERTEX, "found, and waiting for the arcs into them to be looked at")

SOURCE, VISIT, NEW, SEEN = range(4)


@compilable
class _Dependents:
    dist: Table
    next: Table
    order: Ranking
    queue: Queue

    def __init__(self, work: Work) -> None:
        self.dist, self.next, self.order, self.queue = work[DIST], work[NEXT], work[ORDER], work[QUEUE]

    def add(self, v: int, distance: int, arc_to_it: int) -> None:
        self.dist[v], self.next[v] = distance, arc_to_it
        self.order.add(v)
        self.queue.push(v)


@compilable
def search(log: Log, incoming: Star, sources: Buffer, found: _Dependents) -> None:
    for source in sources:
        log.step(SOURCE, 0, source)
        found.add(source, 0, NO_PARENT)
    while len(found.queue):
        w = found.queue.front_to_scan(incoming)
        log.step(VISIT, 0, w)
        found.queue.pop()
        for slot in incoming.slots(w):
            against, v = incoming.arc[slot], incoming.to[slot]
            if found.dist.has(v):
                log.step(SEEN, 1, opposite(against))
            else:
                log.step(NEW, 1, opposite(against))
                found.add(v, found.dist[w] + 1, against)


def execute(work: Work) -> None:
    work.call(search, work.graph.star(work.order, incoming=True), work.vertices("source"), _Dependents(work))


@dataclass(frozen=True, eq=False)
class _NextSteps(VertexMap):
    def highlight(self, graph: Graph) -> Highlight:
        return Highlight(self.vertices, self.values[self.values != NO_PARENT] >> 1)

    def as_graph(self, graph: Graph) -> Graph:
        return graph.with_edges(self.highlight(graph).edges)


def report(work: Work, _outcome: None) -> Answer:
    found, sources = work[ORDER].filled(), work.arguments["source"]
    distances, names = work.final(DIST)[found], listed(list(map(work.graph.labels.shown, sources)), "or")
    count, direct = len(found) - len(sources), int((distances == 1).sum())
    several = len(sources) > 1  # one may depend on another, and is not counted
    who = counted(count, "vertex").replace(" ", " other " if several else " ")
    summary = f"{who} depend{'s' * (count == 1)} on {names}, {direct:,} directly."
    return Answer(
        work.graph,
        summary if count else f"Nothing{' else' * several} depends on {names}.",
        overview=ByDistance(distances),
        distance=work.map(DIST, found),
        next=_NextSteps(work.final(NEXT)[found], PARENT_ARC, vertices=found),
    )


ALGORITHM = Algorithm(
    name="dependents",
    title="What depends on a vertex",
    family=Family.DEPENDENCIES,
    summary="Finds everything that needs the source, directly or not, and the chain by which it does.",
    cost="V + E",
    details="An arc leads from a vertex to what it needs. `distance` counts arcs, and `next` is the "
    "next vertex on a shortest chain to a source. For what a vertex itself needs, use `bfs`.",
    needs=(DIRECTED,),
    parameters=(Vertices("source", "What is depended on.", Default.FIRST, repeats=True),),
    tables=(DIST, NEXT, ORDER, QUEUE),
    execute=execute,
    report=report,
    code="""
        queue each source, at dist 0
        while the queue is not empty:
          take w from its front
          for each arc v-w into w:
            v seen: pass over it
            else dist[v] = dist[w] + 1,
              next[v] = w; queue v
    """,
    steps={
        SOURCE: StepKind("source", VERTEX, Role.START, code_line=1).says(
            line="start at {v}", why="{v} is a source, so it joins the queue at distance 0."
        ),
        VISIT: StepKind("visit", VERTEX, Role.VISIT, code_line=3).says(
            line="visit {v} at {dist[v]}",
            why="{v}, at distance {dist[v]}, has waited longest, so the arcs into it are looked at next.",
        ),
        NEW: StepKind("new", ARC, Role.TAKE, code_line=6, more_lines=(7,)).says(
            line="{v}-{w} new {dist[v]}",
            why="{v} is unseen and needs {w}, so it joins the queue one further away, at {dist[v]}.",
        ),
        SEEN: StepKind("seen", ARC, Role.SKIP, code_line=5).says(
            line="{v}-{w} seen",
            why="{v} has been seen already, at distance {dist[v]}, so {v}-{w} is no shorter way from it.",
        ),
    },
)
