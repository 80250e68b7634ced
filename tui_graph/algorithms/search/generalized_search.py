"""One search that is breadth-first, depth-first or neither, according to its fringe."""

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import VertexList
from tui_graph.algorithms.common.parameters import Choice, Vertices
from tui_graph.algorithms.common.randomness import Random
from tui_graph.algorithms.common.search_tree import PARENT, extent_in_words, parents_of
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.search.fringe import DRAWN, NEWEST, OLDEST, Fringe, drawn_from
from tui_graph.base.native import Buffer, compilable
from tui_graph.base.text.words import counted
from tui_graph.graph.star import Star
from tui_graph.trace.declarations import ChoicePrompt, Role, StepKind, TableSpec, Wording
from tui_graph.trace.domains import ARC, NO_PARENT, NUMBER, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Ranking, Table

ORDER = TableSpec("order", Ranking, NUMBER, "how many vertices left the fringe before it")
FRINGE = TableSpec("fringe", Fringe, VERTEX, "waiting, oldest first, each with the edge from its parent")

# A vertex leaves by a step whose kind is the fringe's rule, so the other kinds follow those.
ROOT, ADD, REPLACE, KEEP, VISITED = range(DRAWN + 1, DRAWN + 6)


@compilable
class _Tables:
    parent: Table
    order: Ranking
    fringe: Fringe
    rule: int  # by which a vertex leaves the fringe
    random: Random

    def __init__(self, work: Work) -> None:
        self.parent, self.order, self.fringe = work[PARENT], work[ORDER], work[FRINGE]
        self.rule, self.random = work.arguments["fringe"], Random(work.seed)

    def add(self, v: int, parent_arc: int) -> None:
        self.parent[v] = parent_arc
        self.fringe.push(v)

    def take(self, log: Log) -> int:
        v = self.fringe.choose(self.rule, self.random)
        log.step(self.rule, 1, v)
        self.fringe.remove(v)
        self.order.add(v)
        return v


@compilable
def search(log: Log, star: Star, roots: Buffer, tables: _Tables) -> int:
    """Returns the size of the fringe at its largest."""
    order, fringe, largest = tables.order, tables.fringe, 0
    for root in roots:
        if not order.has(root):
            log.step(ROOT, 0, root)
            tables.add(root, NO_PARENT)
        while len(fringe):
            largest = max(largest, len(fringe))
            v = tables.take(log)
            for slot in star.slots(v):
                arc, w = star.arc[slot], star.to[slot]
                if order.has(w):
                    log.step(VISITED, 2, arc)
                elif not fringe.has(w):
                    log.step(ADD, 2, arc)
                    tables.add(w, arc)
                elif tables.rule == NEWEST:
                    log.step(REPLACE, 2, arc)
                    fringe.remove(w)
                    tables.add(w, arc)
                else:
                    log.step(KEEP, 2, arc)
    return largest


def execute(work: Work) -> int:
    return work.call(search, work.star, work.roots(), _Tables(work))


def report(work: Work, largest: int) -> Answer:
    order = work[ORDER].filled()
    extent = extent_in_words(work, len(order), ROOT)
    edges = largest if work.count(ADD) else 0  # a root waits with no edge
    summary = f"{extent} At its largest, the fringe held {counted(edges, 'edge')}."
    return Answer(work.graph, summary, order=VertexList(order), parent=parents_of(work, order))


def _visit(why: Wording, choice_prompt: ChoicePrompt | None = None) -> StepKind:
    return StepKind("visit", VERTEX, Role.VISIT, code_line=3, more_lines=(2, 4)).says(
        line="visit {v}",
        why=why,
        choice_prompt=choice_prompt,
    )


ALGORITHM = Algorithm(
    name="generalized-search",
    title="Generalized search",
    family=Family.SEARCH,
    summary="Grows a tree from a fringe of edges: breadth-first with a queue, depth-first with a stack.",
    cost="V + E",
    details="The fringe holds at most one edge to each vertex: the one from its parent. When another turns "
    "up, a stack drops the old edge and pushes the new, and the others keep the old. `order` is that in "
    "which the vertices leave the fringe, and the timeline plots the fringe's size.",
    parameters=(
        Vertices("source", "Where to start. Without one, the whole graph is searched."),
        Choice("fringe", "Whether the oldest, newest or any edge is next.", ("queue", "stack", "random")),
    ),
    tables=(PARENT, ORDER, FRINGE),
    group="tree",
    execute=execute,
    report=report,
    code="""
        each unseen root: add to the fringe
          while the fringe is not empty:
            take and visit v: a queue's oldest,
              a stack's newest, or one at random
            for each edge v-w:
              w visited: pass over it
              w unseen: add it, with edge v-w
              w on the fringe:
                a stack: w to the top, with v-w
                otherwise: w keeps its edge
        roots: the source, or else all
    """,
    steps={
        ROOT: StepKind("root", VERTEX, Role.START, code_line=1, more_lines=(11,)).says(
            line="start at {v}",
            why="{v} is unseen, so a new tree starts there, with {v} alone on the fringe.",
        ),
        OLDEST: _visit("The fringe is a queue and {v} has waited longest, so it joins the tree."),
        NEWEST: _visit(
            "The fringe is a stack and {v} came last, so it joins the tree.",
            ChoicePrompt("The fringe is a stack. Which vertex leaves it next?"),
        ),
        DRAWN: _visit("{v} is drawn at random from the fringe, and joins the tree.", drawn_from(FRINGE)),
        ADD: StepKind("add", ARC, Role.TAKE, code_line=7).says(
            line="{v}-{w} added",
            why="{w} is unseen, so it joins the fringe with the edge {v}-{w}.",
        ),
        REPLACE: StepKind("replace", ARC, Role.IMPROVE, code_line=9).says(
            line="{v}-{w} replaces {old_parent[w]}-{w}",
            why="{w} was waiting with {old_parent[w]}-{w}. A stack favours the newer edge, "
            "so the old one is dropped and {v}-{w} goes on top.",
        ),
        KEEP: StepKind("keep", ARC, Role.SKIP, code_line=10).says(
            line="{v}-{w} waiting",
            why="{w} is on the fringe already, so it keeps its place and its edge {parent[w]}-{w}.",
        ),
        VISITED: StepKind("visited", ARC, Role.SKIP, code_line=6).says(
            line="{v}-{w} visited",
            why="{w} has been visited already, so {v}-{w} leads to nothing new.",
        ),
    },
)
