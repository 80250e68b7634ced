"""Bridges, and the 2-edge-connected components between them."""

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import EdgeList, Groups
from tui_graph.algorithms.common.depth_first import PRE, depth_first_search
from tui_graph.algorithms.common.depth_first_steps import BACK, OWN_KINDS
from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.algorithms.common.overviews import BySize
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.connectivity.component_answers import GroupsWithCuts
from tui_graph.algorithms.connectivity.low_points import LOW, LOW_TABLES, LowPointVisitor, low_steps
from tui_graph.base.native import compilable
from tui_graph.base.text.words import counted
from tui_graph.trace.declarations import ChoicePrompt, Role, StepKind, TableSpec
from tui_graph.trace.domains import ARC, EDGE, NO_PARENT, NUMBER, VERTEX
from tui_graph.trace.tables import Table

ID = TableSpec("id", Table, NUMBER, "its 2-edge-connected component, numbered as they are found", asked=False)

BRIDGE, ROOT_COMPONENT = OWN_KINDS, OWN_KINDS + 1


@compilable
class Bridges(LowPointVisitor):
    def enter(self, v: int) -> None:
        self.low[v] = self.pre[v]
        self.pending.push(v)

    def after_child(self, v: int, w: int, arc: int) -> None:
        self.lower_low(v, self.low[w])
        if self.low[w] == self.pre[w]:
            self.log.step(BRIDGE, self.depth() + 1, arc)
            self.pop_group(w)

    def other_edge(self, v: int, w: int, arc: int, kind: int) -> None:
        if kind == BACK:
            self.lower_low(v, self.pre[w])

    def leave(self, v: int) -> None:
        if not len(self.calls):  # v is a root
            self.log.step(ROOT_COMPONENT, 1, v)
            self.pop_group(v)


def execute(work: Work) -> None:
    work.call(depth_first_search, Bridges(work, group=ID), work.every_vertex())


def report(work: Work, _outcome: None) -> Answer:
    arcs = work.final(PARENT)[work.final(LOW) == work.final(PRE)]
    edges, groups = np.sort(arcs[arcs != NO_PARENT] >> 1), Groups.numbered(work.final(ID))
    if len(edges):
        summary = (
            f"The graph has {counted(len(edges), 'bridge')}, without which it is in {len(groups):,} pieces."
        )
    else:
        summary = "There is no bridge: removing any one edge disconnects nothing."
    return Answer(
        work.graph,
        summary,
        overview=BySize(groups),
        components=GroupsWithCuts(groups.members, groups.starts, Highlight(edges=edges)),
        bridges=EdgeList.of(work.graph, 2 * edges),
    )


ALGORITHM = Algorithm(
    name="bridges",
    title="Bridges",
    family=Family.CONNECTIVITY,
    summary="Finds the edges whose removal disconnects their ends: tree edges that no back edge passes over.",
    cost="V + E",
    details="`bridges` are in file order. A self-loop is none, and nor is an edge with a parallel one. "
    "`components` are what is left without them, in the order in which the search closes them.",
    ignores_direction=True,
    tables=(*LOW_TABLES, ID),
    group="component",
    numbers=("pre", "low"),
    execute=execute,
    report=report,
    code="""
        for each unseen root: visit(root)
        visit(v):
          low[v] = pre[v] = the next number
          push v on pending
          for each edge v-w:
            the edge we came by: pass
            w finished: pass
            w unfinished, a back edge:
              low[v] = min(low[v], pre[w])
            w unseen: visit(w), and then
              low[w] = pre[w]: a bridge; pop
                down to w, as a component
          v is finished; its parent u, if any,
            gets low[u] = min(low[u], low[v])
          v a root: pop all, as a component
    """,
    steps=low_steps(root_lines=(3, 4), finish_line=13)
    | {
        BRIDGE: StepKind("bridge", ARC, Role.IMPROVE, code_line=11, more_lines=(12,)).says(
            line="{v}-{w} is a bridge",
            why="low[{w}] = pre[{w}] = {pre[w]}: no back edge leaves {w}'s subtree, so {v}-{w} is its only "
            "link. What is pending from {w} on is component {id[w]}.",
            choice_prompt=ChoicePrompt("Which edge has just turned out to be a bridge?", EDGE),
        ),
        ROOT_COMPONENT: StepKind("component", VERTEX, Role.FINISH, code_line=15).says(
            line="{v} closes component {id[v]}",
            why="No bridge parts the root {v} from what is still pending, so all that is component {id[v]}.",
        ),
    },
)
