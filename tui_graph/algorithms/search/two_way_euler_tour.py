"""A tour along every edge once in each direction: the way to explore a maze."""

from dataclasses import replace

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING, Path
from tui_graph.algorithms.common.depth_first import DfsVisitor, depth_first_search
from tui_graph.algorithms.common.depth_first_steps import BACK, DOWN, FINISH, ROOT, TREE, UP
from tui_graph.algorithms.common.parameters import Default, Vertices
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.search.hidden_postorder import (
    TABLES_WITHOUT_POST,
    root_or_other,
    steps_without_post,
)
from tui_graph.base.native import compilable
from tui_graph.base.text.words import counted
from tui_graph.graph.star import opposite
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import ARC
from tui_graph.trace.tables import Stack

TOUR = TableSpec("tour", Stack, ARC, "the edges walked so far", size=lambda graph: 2 * graph.edge_count)


@compilable
class TwoWayTour(DfsVisitor):
    tour: Stack

    def __init__(self, work: Work) -> None:
        super().__init__(work, TABLES_WITHOUT_POST)
        self.tour = work[TOUR]

    def tree_edge(self, v: int, w: int, arc: int) -> None:
        self.tour.push(arc)

    def after_child(self, v: int, w: int, arc: int) -> None:
        self.tour.push(opposite(arc))

    def other_edge(self, v: int, w: int, arc: int, kind: int) -> None:
        if kind == BACK:
            self.tour.push(arc)
            self.tour.push(opposite(arc))


def execute(work: Work) -> None:
    work.call(depth_first_search, TwoWayTour(work), work.roots())


def report(work: Work, _outcome: None) -> Answer:
    graph, source, arcs = work.graph, work.vertex("source"), work[TOUR].items()
    if source is None:
        return Answer(graph, "", path=NOTHING)
    walked = len(arcs) // 2
    summary = f"The tour from {graph.labels.shown(source)} takes {counted(walked, 'edge')} once each way."
    if walked < graph.edge_count:
        summary += f" It cannot reach {counted(graph.edge_count - walked, 'other edge')}."
    return Answer(graph, summary, path=Path(source, arcs))


_STEPS = steps_without_post(
    {ROOT: 1, TREE: 4, UP: 5, BACK: 6, DOWN: 7, FINISH: 8},
    {
        ROOT: "{v} is the source, so the tour starts and will end there.",
        TREE: "{w} is unseen, so the tour goes down {v}-{w}, and will come back up when {w} is finished.",
        UP: "{v}-{w} is the edge by which the tour came to {v}. It is kept for the way back.",
        BACK: "{w} has been seen but not this edge, so the tour goes there and back at once: {v}-{w}-{v}.",
        DOWN: "The tour has been along this edge both ways already, from its other end {w}.",
        FINISH: root_or_other(
            "Every edge of the source {v} has been walked both ways, so the tour is complete.",
            "{v} has no other edge left, so the tour goes back up to {parent[v]}.",
        ),
    },
)
_STEPS[FINISH] = replace(
    _STEPS[FINISH],
    more_lines=(9,),
    line=root_or_other("{v} ends the tour", "{v}-{parent[v]} return"),
    bookkeeping=False,
)

ALGORITHM = Algorithm(
    name="two-way-euler-tour",
    title="Two-way Euler tour",
    family=Family.SEARCH,
    summary="Follows a depth-first search along every edge once in each direction, as one explores a maze.",
    cost="V + E",
    details="The tour covers the source's component, whatever the degrees. It goes down and later up each "
    "tree edge, and there and back at once on each back edge, so it goes round a self-loop twice.",
    ignores_direction=True,
    parameters=(Vertices("source", "Where the tour starts and ends.", Default.FIRST),),
    tables=(*TABLES_WITHOUT_POST, TOUR),
    execute=execute,
    report=report,
    code="""
        visit(source)
        visit(v):
          for each edge v-w:
            w unseen: walk v-w, visit(w)
            the edge we came by: pass
            w unfinished: walk v-w-v
            w finished: walked already
          v is finished; walk back along
            the edge we came by, if any
    """,
    steps=_STEPS,
)
