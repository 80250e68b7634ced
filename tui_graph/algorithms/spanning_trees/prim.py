"""Prim's method, whichever way the nearest vertex is found."""

from typing import Protocol

import numpy as np

from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.parameters import Vertices
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.spanning_trees.forest import TOTAL, forest_answer
from tui_graph.base.native import Buffer, as_buffer, compilable
from tui_graph.graph.star import WeightedStar
from tui_graph.trace.declarations import ChoicePrompt, Role, StepKind, TableSpec, far_end
from tui_graph.trace.domains import AMOUNT, ARC, NO_PARENT, NUMBER, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Ranking, Table

LIGHTEST = TableSpec("lightest", Table, AMOUNT, "the weight of the lightest edge that joins it to the tree")
ORDER = TableSpec("order", Ranking, NUMBER, "how many vertices joined a tree before it")
PRIM_TABLES = (LIGHTEST, PARENT, ORDER, TOTAL)

SOURCE = Vertices("source", "Where the first tree starts. Without it, at the first vertex.")

ROOT, JOIN, REACH, IMPROVE, KEEP, INSIDE = range(6)


class PriorityQueue(Protocol):
    """The vertices next to the tree. `top` comes before each `pop`."""

    def __len__(self) -> int: ...
    def offer(self, vertex: int, key: int) -> None: ...
    def top(self) -> int: ...
    def pop(self) -> int: ...


@compilable
class _Tree:
    """The trees so far, and the lightest edge to each vertex next to them."""

    star: WeightedStar
    lightest: Table
    parent: Table
    order: Ranking
    total: Table

    def __init__(self, work: Work) -> None:
        self.star, self.lightest, self.parent = work.weighted_star(), work[LIGHTEST], work[PARENT]
        self.order, self.total = work[ORDER], work[TOTAL]

    def add(self, log: Log, v: int, fringe: PriorityQueue) -> None:
        """Put v in the tree, and relax its edges."""
        star, lightest, order = self.star, self.lightest, self.order
        order.add(v)
        for slot in star.slots(v):
            arc, w = star.arc[slot], star.to[slot]
            if order.has(w):
                log.step(INSIDE, 1, arc)
            elif not lightest.has(w) or star.weight[slot] < lightest[w]:
                log.step(IMPROVE if lightest.has(w) else REACH, 1, arc)
                fringe.offer(w, star.weight[slot])
                lightest[w], self.parent[w] = star.weight[slot], arc
            else:
                log.step(KEEP, 1, arc)


@compilable
def _grow(log: Log, tree: _Tree, fringe: PriorityQueue, roots: Buffer) -> None:
    for root in roots:
        if not tree.order.has(root):
            log.step(ROOT, 0, root)
            tree.parent[root] = NO_PARENT
            tree.add(log, root, fringe)
        while len(fringe):
            log.step(JOIN, 0, tree.parent[fringe.top()])
            v = fringe.pop()
            tree.total[0] += tree.lightest[v]
            tree.add(log, v, fringe)


def grow(work: Work, fringe: PriorityQueue) -> None:
    roots = np.append(work.arguments.get("source", []), np.arange(work.graph.vertex_count)).astype(np.int32)
    work[TOTAL].preload(np.zeros(1, work.sum_type))
    work.call(_grow, _Tree(work), fringe, as_buffer(roots))


def report(work: Work, _outcome: None) -> Answer:
    arcs = work.final(PARENT)[work[ORDER].filled()]
    return forest_answer(work, arcs[arcs != NO_PARENT])


def prim_code(choosing: str, waiting: str) -> str:
    """`choosing` finds the nearest vertex v of the fringe, and `waiting` puts w on it."""
    return f"""
        each root in no tree, source first:
          add(root)
          while the fringe is not empty:
            {choosing}
            take parent[v]-v, and add(v)
        add(v): put v in the tree
          for each edge v-w:
            w in the tree: pass over it
            w new, or weight < lightest[w]:
              lightest[w] = weight
              parent[w] = v
              {waiting}
    """


def _is_as_near(moment: Moment, other: int) -> bool:
    lightest, order = (
        moment.trace.tracks[spec.name].value(other, moment.position) for spec in (LIGHTEST, ORDER)
    )
    return order is None and lightest == moment.value(LIGHTEST, moment.w)


def prim_steps(found: str) -> dict[int, StepKind]:
    """For `prim_code`. `found` starts a sentence that ends with the nearest vertex."""
    return {
        ROOT: StepKind("root", VERTEX, Role.START, code_line=2, more_lines=(1, 6)).says(
            line="start a tree at {v}",
            why="{v} is in no tree yet, so a new one grows from it.",
        ),
        JOIN: StepKind("take", ARC, Role.TAKE, code_line=5, more_lines=(3, 4, 6)).says(
            line="take {v}-{w} {weight}",
            why=found + " {w}: no edge out of the tree is lighter than {v}-{w}, at {weight}, so it is safe.",
            choice_prompt=ChoicePrompt(
                "Which vertex joins the tree next?",
                answer=far_end,
                ties=_is_as_near,
                why_tied="its lightest edge also weighs {weight}. This run takes {chosen}.",
            ),
        ),
        REACH: StepKind("new", ARC, Role.TAKE, code_line=10, more_lines=(9, 11, 12)).says(
            line="{v}-{w} new {weight}",
            why="This is the first edge from the tree to {w}, so {w} enters the fringe at {weight}.",
        ),
        IMPROVE: StepKind("better", ARC, Role.IMPROVE, code_line=10, more_lines=(9, 11, 12)).says(
            line="{v}-{w} lighter {weight}",
            why="{v}-{w} is lighter than the edge that {w} had from {old_parent[w]}, "
            "{weight} < {old_lightest[w]}, so it takes that one's place.",
        ),
        KEEP: StepKind("no-better", ARC, Role.SKIP, code_line=9).says(
            line="{v}-{w} no lighter",
            why="{v}-{w} is never needed: {weight} ≥ {lightest[w]}, "
            "the weight of {w}'s edge from {parent[w]}.",
        ),
        INSIDE: StepKind("inside", ARC, Role.SKIP, code_line=8).says(
            line="{v}-{w} both in the tree",
            why="{w} is in the tree already, so {v}-{w} leads to nothing new.",
        ),
    }
