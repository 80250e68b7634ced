"""Two-colouring: the two sides of a bipartite graph, or a cycle that forbids them."""

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING, Groups
from tui_graph.algorithms.common.depth_first import DfsVisitor, depth_first_search
from tui_graph.algorithms.common.depth_first_steps import (
    BACK,
    DOWN,
    FINISH,
    OWN_KINDS,
    ROOT,
    TREE,
    UP,
    with_more_lines,
)
from tui_graph.algorithms.common.groups import held_in
from tui_graph.algorithms.common.search_tree import cycle_closed_by, tree_path_text
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.search.hidden_postorder import TABLES_WITHOUT_POST, steps_without_post
from tui_graph.base.native import compilable
from tui_graph.base.text.words import counted
from tui_graph.graph.sorting import running_starts, stable_order
from tui_graph.graph.star import NO_ARC
from tui_graph.trace.declarations import Role, StepKind, TableSpec
from tui_graph.trace.domains import ARC, NUMBER
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table

SIDE = TableSpec("side", Table, NUMBER, "0 for a root, and otherwise the opposite of its parent's")

CLASH = OWN_KINDS


@compilable
class TwoColouring(DfsVisitor):
    side: Table

    def __init__(self, work: Work) -> None:
        super().__init__(work, TABLES_WITHOUT_POST)
        self.side = work[SIDE]

    def start_tree(self, root: int) -> None:
        self.side[root] = 0

    def tree_edge(self, v: int, w: int, arc: int) -> None:
        self.side[w] = 1 - self.side[v]

    def other_edge(self, v: int, w: int, arc: int, kind: int) -> None:
        if kind == BACK and self.side[v] == self.side[w]:
            self.log.step(CLASH, self.depth() + 1, arc)
            self.stop(arc)


def execute(work: Work) -> int:
    """Returns the first arc with both ends on one side, or NO_ARC."""
    return work.call(depth_first_search, TwoColouring(work), work.every_vertex())


def report(work: Work, clash: int) -> Answer:
    if clash != NO_ARC:
        cycle = cycle_closed_by(work, clash)
        closing, length = work.graph.arc_text(clash), counted(len(cycle.arcs), "edge")
        summary = f"The graph is not bipartite: {closing} closes an odd cycle, of {length}."
        return Answer(work.graph, summary, sides=NOTHING, odd_cycle=cycle)
    sides = Groups(stable_order(work.final(SIDE)), running_starts(work.final(SIDE), 2))
    first, second = np.diff(sides.starts).tolist()
    summary = (
        f"The graph is bipartite, with {counted(first, 'vertex')} on one side and {second:,} on the other."
    )
    return Answer(work.graph, summary, sides=sides, odd_cycle=NOTHING)


def _why_back(moment: Moment) -> str:
    if moment.v == moment.w:
        return moment.say("{v}-{w} is a self-loop, so both its ends are on side {side[v]}.")
    if moment.value(SIDE, moment.v) == moment.value(SIDE, moment.w):
        return moment.say("{w} has been given side {side[w]} already, and that is {v}'s side too.")
    return moment.say(
        "{v} is on side {side[v]} and {w} on side {side[w]}, so {v}-{w} closes an even cycle: no harm."
    )


def _why_clash(moment: Moment) -> str:
    cycle = tree_path_text(moment, moment.w, moment.v)
    return moment.say(
        "Sides must alternate round {cycle}-{w}, but its length is odd, so they cannot.", cycle=cycle
    )


ALGORITHM = Algorithm(
    name="bipartite",
    title="Two-colouring",
    family=Family.CONNECTIVITY,
    summary="Splits the vertices into two sides with every edge between them, or finds an odd cycle.",
    cost="V + E",
    details="`sides` is two lists, and the first vertex of each component is in the first. If there are no "
    "such sides, `odd_cycle` is the first cycle of odd length that the search closes, perhaps a self-loop.",
    ignores_direction=True,
    tables=(SIDE, *TABLES_WITHOUT_POST),
    groups=held_in(SIDE),
    group="side",
    execute=execute,
    report=report,
    code="""
        for each unseen root:
          visit(root) on side 0
        visit(v):
          for each edge v-w:
            w unseen: visit(w) on the
              other side
            the edge we came by: pass
            w seen: compare the sides
              the same: odd cycle, stop
          v is finished
    """,
    steps=with_more_lines(
        steps_without_post(
            {ROOT: 2, TREE: 5, UP: 7, BACK: 8, DOWN: 8, FINISH: 10},
            {
                ROOT: "{v} starts a new component, so either side will do: it gets side 0.",
                TREE: "{w} is unseen and {v} is on side {side[v]}, so {w} must go on side {side[w]}.",
                BACK: _why_back,
                DOWN: "This edge was checked from its other end {w}, and it joins the two sides.",
            },
        ),
        {TREE: (6,)},
    )
    | {
        CLASH: StepKind("clash", ARC, Role.CYCLE, code_line=9).says(
            line="both on side {side[v]}",
            why=_why_clash,
        ),
    },
)
