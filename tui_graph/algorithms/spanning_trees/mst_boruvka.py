"""Boruvka's minimum spanning tree."""

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.connectivity.disjoint_sets import SET_TABLES, DisjointSets, leader_before
from tui_graph.algorithms.connectivity.growing_sets import GROWING_SETS
from tui_graph.algorithms.spanning_trees.forest import TOTAL, Forest, forest_answer
from tui_graph.base.native import Array, Buffer, as_array, as_buffer, compilable, new_buffer
from tui_graph.trace.declarations import ChoicePrompt, Role, StepKind, TableSpec
from tui_graph.trace.domains import EDGE, NUMBER
from tui_graph.trace.log import Log
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table

LIGHTEST = TableSpec("lightest", Table, EDGE, "the lightest edge so far out of the tree that it leads")

STAGE, CHOOSE, KEEP, DROP, TAKE, TWICE = range(6)

_USUAL_STAGES = 6


@compilable
class _Edges:
    """The edges that may still join two trees, and the lightest of them out of each tree."""

    ends: Buffer  # ends[arc]: where it starts
    weights: Buffer  # by edge
    left: Buffer  # in the order of the file
    left_count: Buffer
    lightest: Table

    def __init__(self, work: Work) -> None:
        graph, self.lightest = work.graph, work[LIGHTEST]
        self.ends, self.weights = as_buffer(graph.ends.reshape(-1)), as_buffer(graph.weights.units.copy())
        self.left = as_buffer(np.arange(graph.edge_count, dtype=np.int32))
        self.left_count = new_buffer(1, fill=graph.edge_count)

    def note_lightest(self, log: Log, trees: DisjointSets) -> None:
        """Find each tree's lightest edge out, and drop the edges within a tree."""
        kept = 0
        for place in range(self.left_count[0]):
            edge = self.left[place]
            v, w = self.ends[2 * edge], self.ends[2 * edge + 1]
            first, second = trees.leader(v), trees.leader(w)
            if first == second:
                log.step(DROP, 1, edge)
                continue
            wins = self._is_lighter(edge, first) or self._is_lighter(edge, second)
            log.step(CHOOSE if wins else KEEP, 1, edge)
            for leader in (trees.find(v), trees.find(w)):
                if self._is_lighter(edge, leader):
                    self.lightest[leader] = edge
            self.left[kept] = edge
            kept += 1
        self.left_count[0] = kept

    def _is_lighter(self, edge: int, leader: int) -> bool:
        """Edges come in order, so the earlier wins a tie, and the chosen ones can close no cycle."""
        return not self.lightest.has(leader) or self.weights[edge] < self.weights[self.lightest[leader]]


@compilable
def merge_in_stages(log: Log, edges: _Edges, forest: Forest, taken: Buffer) -> int:
    """Fills `taken`, and gives how many it holds."""
    lightest, trees = edges.lightest, forest.trees
    forest.total[0] = 0
    count, stage = 0, 0
    while edges.left_count[0] and not forest.is_one_tree():
        stage += 1
        log.step(STAGE, 0, stage)
        edges.note_lightest(log, trees)
        for leader in range(lightest.cell_count):
            if lightest.has(leader):
                edge = lightest[leader]
                v, w = edges.ends[2 * edge], edges.ends[2 * edge + 1]
                log.step(TWICE if trees.leader(v) == trees.leader(w) else TAKE, 1, edge)
                lightest.clear(leader)
                if forest.join(v, w, edges.weights[edge]):
                    taken[count] = edge
                    count += 1
    return count


def execute(work: Work) -> Array:
    taken = new_buffer(work.graph.vertex_count)
    count = work.call(merge_in_stages, _Edges(work), Forest(work), taken)
    return 2 * as_array(taken)[:count]


def _trees(moment: Moment) -> str:
    """Those whose lightest edge the step changes."""
    leaders = moment.trace.tracks[LIGHTEST.name].changed(moment.position)
    return " and ".join(f"{moment.graph.labels.shown(leader)}'s tree" for leader in leaders)


def _why_keep(moment: Moment) -> str:
    noted = (moment.value(LIGHTEST, leader_before(moment, v)) for v in (moment.v, moment.w))
    first, second = (f"{EDGE.text(moment.graph, e)} at {moment.graph.weight_text(e)}" for e in noted)
    named = first if first == second else f"{first} nor {second}"
    beats = "does not beat" if first == second else "beats neither"
    return moment.say(
        "{weight} {beats} {noted}, the lightest so far out of its trees.", beats=beats, noted=named
    )


def _is_as_light(moment: Moment, other: int) -> bool:
    """Whether another edge of that weight leaves the tree as the stage found it, and still joins two."""
    graph, lightest = moment.graph, moment.trace.tracks[LIGHTEST.name]
    (leader,) = lightest.changed(moment.position)
    choosing = Moment(moment.trace, moment.written_at(LIGHTEST, leader, ago=1) or 0)
    v, w = graph.arc_ends(2 * other)
    return (
        graph.weights[other] == graph.weights[moment.e]
        and leader in (leader_before(choosing, v), leader_before(choosing, w))
        and leader_before(moment, v) != leader_before(moment, w)
    )


ALGORITHM = Algorithm(
    name="mst-boruvka",
    title="Boruvka's spanning tree",
    family=Family.SPANNING_TREES,
    summary="Lets every tree take its lightest edge out, so each stage at least halves their number.",
    cost="E log V",
    details="Ties go to the earlier edge, which keeps equal weights from closing a cycle. `edges` come stage "
    "by stage, and within one in the order of the trees' leaders.",
    ignores_direction=True,
    tables=(LIGHTEST, *SET_TABLES, TOTAL),
    numbers=(),
    execute=execute,
    groups=GROWING_SETS,
    group="tree",
    report=forest_answer,
    estimate=lambda graph, _: _USUAL_STAGES * graph.edge_count + 2 * graph.vertex_count,
    code="""
        starting with each vertex as a leader,
          while edges and several trees are left:
            for each edge v-w left:
              within one tree: drop it
              else, for each end's leader x:
                if x has none as light:
                  lightest[x] = v-w
            for each x that has a lightest[x]:
              taken in this stage: pass over it
              else take it, and unite its trees
              clear lightest[x]
    """,
    steps={
        STAGE: StepKind("stage", NUMBER, Role.START, code_line=2).says(
            line="stage {subject}",
            why="In stage {subject}, every tree looks for the lightest edge that leaves it.",
        ),
        CHOOSE: StepKind("lightest", EDGE, Role.VISIT, code_line=7, more_lines=(5, 6)).says(
            line="{v}-{w} lightest so far",
            why=lambda moment: moment.say(
                "At {weight}, {v}-{w} is the lightest edge so far out of {trees}.", trees=_trees(moment)
            ),
        ),
        KEEP: StepKind("no-lighter", EDGE, Role.VISIT, code_line=6, more_lines=(5,)).says(
            line="{v}-{w} no lighter",
            why=_why_keep,
        ),
        DROP: StepKind("drop", EDGE, Role.SKIP, code_line=4).says(
            line="{v}-{w} within a tree",
            why="Both ends of {v}-{w} are in one tree, so no later stage need look at it.",
        ),
        TAKE: StepKind("take", EDGE, Role.TAKE, code_line=10, more_lines=(11,)).says(
            line="take {v}-{w} {weight}",
            why=lambda moment: moment.say(
                "As the stage began, no edge out of {trees} was lighter than {v}-{w}, so it is safe.",
                trees=_trees(moment),
            ),
            choice_prompt=ChoicePrompt(
                lambda moment: f"Which edge is taken for {_trees(moment)}, as this stage found it?",
                EDGE,
                ties=_is_as_light,
                why_tied="it leaves that tree and also weighs {weight}. This run takes {chosen}.",
            ),
        ),
        TWICE: StepKind("twice", EDGE, Role.SKIP, code_line=9, more_lines=(11,)).says(
            line="{v}-{w} taken already",
            why="The trees at both ends chose {v}-{w}, and the first of them has taken it.",
        ),
    },
)
