"""Articulation points, and the blocks that meet at them."""

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import VertexList
from tui_graph.algorithms.common.depth_first import depth_first_search
from tui_graph.algorithms.common.depth_first_steps import BACK, OWN_KINDS
from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.algorithms.common.overviews import BySize
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.connectivity.component_answers import GroupsWithCuts
from tui_graph.algorithms.connectivity.low_points import LOW_TABLES, LowPointVisitor, low_steps
from tui_graph.algorithms.search.hidden_postorder import root_or_other
from tui_graph.base.native import Array, compilable
from tui_graph.base.text.words import counted
from tui_graph.graph.sorting import running_starts
from tui_graph.trace.declarations import ChoicePrompt, Role, StepKind, TableSpec
from tui_graph.trace.domains import ARC, NO_PARENT, NUMBER
from tui_graph.trace.tables import Table

BLOCK = TableSpec("block", Table, NUMBER, "the block of the edge from its parent", asked=False)
PIECES = TableSpec("pieces", Table, NUMBER, "how many pieces its component falls into without it, if several")

BLOCK_FOUND, ARTICULATION = OWN_KINDS, OWN_KINDS + 1


@compilable
class Blocks(LowPointVisitor):
    pieces: Table

    def __init__(self, work: Work) -> None:
        super().__init__(work, group=BLOCK)
        self.pieces = work[PIECES]

    def enter(self, v: int) -> None:
        self.low[v] = self.pre[v]

    def tree_edge(self, v: int, w: int, arc: int) -> None:
        self.pending.push(w)

    def after_child(self, v: int, w: int, arc: int) -> None:
        self.lower_low(v, self.low[w])
        if self.low[w] >= self.pre[v]:
            self.log.step(BLOCK_FOUND, self.depth() + 1, arc)
            self.pop_group(w)
            first_child_of_root = self.parent[v] == NO_PARENT and self.pre[w] == self.pre[v] + 1
            if not first_child_of_root:
                self.log.step(ARTICULATION, self.depth() + 1, arc)
                self.pieces[v] = self.pieces[v] + 1 if self.pieces.has(v) else 2

    def other_edge(self, v: int, w: int, arc: int, kind: int) -> None:
        if kind == BACK:
            self.lower_low(v, self.pre[w])


def execute(work: Work) -> None:
    work.call(depth_first_search, Blocks(work), work.every_vertex())


def report(work: Work, _outcome: None) -> Answer:
    points = work[PIECES].filled()
    blocks = _blocks(work, points)
    if len(blocks) == 1 and len(blocks.members) == work.graph.vertex_count:
        summary = "The graph is biconnected: removing any one vertex leaves the rest connected."
    else:
        summary = (
            f"The graph has {counted(len(points), 'articulation point')} and {counted(len(blocks), 'block')}."
        )
    return Answer(
        work.graph,
        summary,
        overview=BySize(blocks, "block"),
        articulation_points=VertexList(points),
        blocks=blocks,
    )


def _blocks(work: Work, points: Array) -> GroupsWithCuts:
    """A block's vertices are the ends of its tree edges."""
    children, count = work[BLOCK].filled(), work.graph.vertex_count
    ends = work.graph.ends[work.final(PARENT)[children] >> 1]
    memberships = np.unique(work.final(BLOCK)[children, None].astype(np.int64) * count + ends)
    numbers, members = np.divmod(memberships, count)
    return GroupsWithCuts(members, running_starts(numbers, work.count(BLOCK_FOUND)), Highlight(points))


ALGORITHM = Algorithm(
    name="biconnected",
    title="Articulation points and blocks",
    family=Family.CONNECTIVITY,
    summary="Finds the vertices whose removal disconnects the graph, and the blocks that meet at them.",
    cost="V + E",
    details="`blocks` are lists of vertices, in the order in which the search closes them. An articulation "
    "point is in several. A bridge is a block, and an isolated vertex or a self-loop is none.",
    ignores_direction=True,
    tables=(*LOW_TABLES, BLOCK, PIECES),
    group="block",
    numbers=("pre", "low"),
    execute=execute,
    report=report,
    code="""
        for each unseen root: visit(root)
        visit(v):
          low[v] = pre[v] = the next number
          push v on pending, unless a root
          for each edge v-w:
            the edge we came by: pass
            w finished: pass
            w unfinished, a back edge:
              low[v] = min(low[v], pre[w])
            w unseen: visit(w), and then
              if low[w] ≥ pre[v]:
                pop down to w: with v, a block
                v cuts it off, unless w is
                  the first child of a root
          v is finished; its parent u, if any,
            gets low[u] = min(low[u], low[v])
    """,
    steps=low_steps(root_lines=(3,), finish_line=15)
    | {
        BLOCK_FOUND: StepKind("block", ARC, Role.IMPROVE, code_line=12, more_lines=(11,)).says(
            line="{v}-{w} closes block {block[w]}",
            why="low[{w}] = {low[w]} ≥ pre[{v}] = {pre[v]}: {w}'s subtree reaches nothing above {v}. "
            "So {v} and what is pending from {w} on are block {block[w]}.",
        ),
        ARTICULATION: StepKind("articulation", ARC, Role.IMPROVE, code_line=13, more_lines=(14,)).says(
            line="{v} cuts off {w}",
            why=root_or_other(
                "The root {v} has an earlier child, and only {v} joins that subtree to {w}'s: "
                "it is an articulation point.",
                "Every way from {w} to {parent[v]} passes through {v}, so {v} is an articulation point.",
            ),
            choice_prompt=ChoicePrompt("Which vertex has just turned out to cut a subtree off?"),
        ),
    },
)
