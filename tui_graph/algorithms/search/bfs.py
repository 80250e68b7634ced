"""Breadth-first search."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING, Path, VertexList
from tui_graph.algorithms.common.overviews import ByDistance
from tui_graph.algorithms.common.parameters import Vertices, as_labels
from tui_graph.algorithms.common.search_tree import PARENT, parents_of, path_to
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.search.roots import WHOLE, forest_in_words, roots_of
from tui_graph.base.native import Buffer, compilable
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import Star
from tui_graph.trace.declarations import Role, StepKind, TableSpec
from tui_graph.trace.domains import ARC, NO_PARENT, NUMBER, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Queue, Ranking, Table

DIST = TableSpec("dist", Table, NUMBER, "the fewest edges from the root")
ORDER = TableSpec("order", Ranking, NUMBER, "how many vertices left the queue before it")
QUEUE = TableSpec("queue", Queue, VERTEX, "seen, and waiting for their edges to be looked at")

ROOT, VISIT, TREE, SEEN = range(4)


class _Sources(Vertices):
    """Several may be given, but only one stands in for none, even if the file names more."""

    def resolve(self, graph: Graph, given: Mapping[str, Any], notes: list[str]) -> list[int]:
        return Vertices.resolve(
            replace(self, repeats=bool(as_labels(given.get(self.name)))), graph, given, notes
        )


@compilable
class _Tables:
    dist: Table
    parent: Table
    order: Ranking
    queue: Queue

    def __init__(self, work: Work) -> None:
        self.dist, self.parent, self.order, self.queue = work[DIST], work[PARENT], work[ORDER], work[QUEUE]

    def discover(self, v: int, distance: int, parent_arc: int) -> None:
        self.dist[v] = distance
        self.parent[v] = parent_arc
        self.queue.push(v)


@compilable
def search(log: Log, star: Star, roots: Buffer, source_count: int, tables: _Tables) -> None:
    """The first roots are the sources, which all enter the queue before any leaves it."""
    dist, queue = tables.dist, tables.queue
    for place in range(len(roots)):
        root = roots[place]
        if not dist.has(root):
            log.step(ROOT, 0, root)
            tables.discover(root, 0, NO_PARENT)
        if place + 1 < source_count:
            continue
        while len(queue):
            v = queue.front_to_scan(star)
            log.step(VISIT, 1, v)
            tables.order.add(queue.pop())
            for slot in star.slots(v):
                arc, w = star.arc[slot], star.to[slot]
                if dist.has(w):
                    log.step(SEEN, 2, arc)
                else:
                    log.step(TREE, 2, arc)
                    tables.discover(w, dist[v] + 1, arc)


def execute(work: Work) -> None:
    work.call(search, work.star, roots_of(work), len(work.arguments["source"]), _Tables(work))


def report(work: Work, _outcome: None) -> Answer:
    order, dist, target = work[ORDER].filled(), work[DIST], work.vertex("target")
    summary, path = forest_in_words(work, len(order), ROOT), path_to(work, target)
    if isinstance(path, Path) and path.vertices(work.graph)[0] not in work.arguments["source"]:
        path = NOTHING  # the target is in the tree of a later root
    if work.arguments["source"] and (target is not None or not work.arguments[WHOLE.name]):
        end = int(order[-1]) if target is None else target
        name = work.graph.labels.shown(end)
        name = f"None is farther than vertex {name}, which" if target is None else name
        summary += (
            f" {name} is {counted(dist[end], 'edge')} away."
            if target is None or path is not NOTHING
            else f" No path leads to {name}."
        )
    return Answer(
        work.graph,
        summary,
        overview=ByDistance(work.final(DIST)[order]),
        path=path,
        order=VertexList(order),
        distance=work.map(DIST, order),
        parent=parents_of(work, order),
    )


ALGORITHM = Algorithm(
    name="bfs",
    title="Breadth-first search",
    family=Family.SEARCH,
    summary="Spreads out level by level, and so finds the fewest hops, or degrees of separation.",
    cost="V + E",
    details="Several sources all start at distance 0, so each vertex is measured from the nearest. Without "
    "a source, or with `--whole`, each vertex that is still unseen becomes a root in turn, and distances in "
    "its tree are from it. `path` always starts at a source.",
    parameters=(
        _Sources(
            "source",
            "Where to start; several all start at 0. Without one, the whole graph is searched.",
            repeats=True,
            needed_with="target",
        ),
        Vertices("target", "A vertex to give the path to. It does not stop the search."),
        WHOLE,
    ),
    tables=(DIST, PARENT, ORDER, QUEUE),
    group="tree",
    execute=execute,
    report=report,
    code="""
        for each group of roots:
          each root s: dist[s] = 0, queue s
          while the queue is not empty:
            take v from its front
            for each edge v-w:
              w seen: pass over it
              else dist[w] = dist[v] + 1,
                parent[w] = v, and queue w
        groups: the sources together; then,
          with no source or with --whole,
          each vertex still unseen, alone
    """,
    steps={
        ROOT: StepKind("root", VERTEX, Role.START, code_line=2, more_lines=(9, 10, 11)).says(
            line="start at {v}",
            why="{v} is unseen, so a new tree starts there: it joins the queue at distance 0.",
        ),
        VISIT: StepKind("visit", VERTEX, Role.VISIT, code_line=4, more_lines=(3,)).says(
            line="visit {v} at {dist[v]}",
            why="{v}, at distance {dist[v]}, has waited longest, so it leaves the queue for its turn.",
        ),
        TREE: StepKind("tree", ARC, Role.TAKE, code_line=7, more_lines=(8,)).says(
            line="{v}-{w} tree",
            why="{w} is unseen, so it joins the queue at distance {dist[w]}, one more than dist[{v}].",
        ),
        SEEN: StepKind("seen", ARC, Role.SKIP, code_line=6).says(
            line="{v}-{w} seen",
            why="{w} has been seen already, at distance {dist[w]}, so it does not join the queue again.",
        ),
    },
)
