"""Dominators, by the semidominators of Lengauer and Tarjan and then nearest common ancestors."""

from dataclasses import dataclass

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family, linear
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import VertexMap
from tui_graph.algorithms.common.depth_first import (
    POST,
    PRE,
    STACK,
    DfsTables,
    DfsVisitor,
    depth_first_search,
    hidden,
)
from tui_graph.algorithms.common.depth_first_steps import (
    BACK,
    CROSS,
    DOWN,
    FINISH,
    OWN_KINDS,
    ROOT,
    TREE,
    dfs_steps,
)
from tui_graph.algorithms.common.parameters import Default, Vertices
from tui_graph.algorithms.common.requirements import DIRECTED
from tui_graph.algorithms.common.search_tree import PARENT, reach_in_words
from tui_graph.algorithms.common.work import Work
from tui_graph.base.native import Buffer, as_buffer, compilable, new_buffer
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import Star, opposite
from tui_graph.trace.declarations import Role, StepKind, TableSpec
from tui_graph.trace.domains import ARC, NO_PARENT, NUMBER, VERTEX, VERTEX_OR_NONE
from tui_graph.trace.log import Log
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table

SEMI = TableSpec("semi", Table, VERTEX, "the earliest vertex with a way to it through later ones only")
DOMINATOR = TableSpec("dominator", Table, VERTEX_OR_NONE, "the nearest vertex that is on every path to it")
RETAINED = TableSpec("retained", Table, NUMBER, "how many are cut off without it, itself included")
_DFS_TABLES = DfsTables(post=hidden(POST), calls=hidden(STACK))

TURN, EARLIER, NO_EARLIER, BEGIN, CLIMB, COUNT = range(OWN_KINDS, OWN_KINDS + 6)
_NONE = -1


@compilable
class _Dominance:
    incoming: Star
    pre: Table
    parent: Buffer  # as a vertex
    semi: Table
    dominator: Table
    retained: Table
    # The vertices that have had their turn, as a forest whose paths are compressed.
    above: Buffer
    earliest: Buffer  # earliest[v]: the earliest semi from v up to, but without, above[v]
    path: Buffer

    def __init__(self, work: Work) -> None:
        graph, arcs = work.graph, work.final(PARENT)
        self.incoming, self.pre = graph.star(work.order, incoming=True), work[PRE]
        self.semi, self.dominator, self.retained = work[SEMI], work[DOMINATOR], work[RETAINED]
        self.parent = as_buffer(np.append(graph.ends, _NONE).astype(np.int32)[np.maximum(arcs, _NONE)])
        self.above, self.earliest, self.path = (new_buffer(graph.vertex_count, fill=_NONE) for _ in range(3))

    def offer_of(self, v: int) -> int:
        """v itself before its turn, and then the earliest semi among it and its ancestors that had theirs."""
        if self.above[v] == _NONE:
            return v
        length, top = 0, v
        while self.above[self.above[top]] != _NONE:
            self.path[length], top = top, self.above[top]
            length += 1
        for at in range(length - 1, -1, -1):
            lower = self.path[at]
            upper = self.above[lower]
            if self.pre[self.earliest[upper]] < self.pre[self.earliest[lower]]:
                self.earliest[lower] = self.earliest[upper]
            self.above[lower] = self.above[upper]
        return self.earliest[v]


@compilable
def find_dominators(log: Log, tables: _Dominance, preorder: Buffer) -> None:
    pre, semi, dominator, incoming = tables.pre, tables.semi, tables.dominator, tables.incoming
    for at in range(len(preorder) - 1, 0, -1):
        w = preorder[at]
        log.step(TURN, 0, w)
        semi[w] = tables.parent[w]
        for slot in incoming.slots(w):
            if pre.has(incoming.to[slot]):
                offer = tables.offer_of(incoming.to[slot])
                is_earlier = pre[offer] < pre[semi[w]]
                log.step(EARLIER if is_earlier else NO_EARLIER, 1, opposite(incoming.arc[slot]))
                if is_earlier:
                    semi[w] = offer
        tables.above[w], tables.earliest[w] = tables.parent[w], semi[w]
    for w in preorder:
        log.step(BEGIN, 0, w)
        dominator[w], tables.retained[w] = tables.parent[w], 1
        while dominator[w] != _NONE and pre[dominator[w]] > pre[semi[w]]:
            log.step(CLIMB, 1, w)
            dominator[w] = dominator[dominator[w]]
    for at in range(len(preorder) - 1, 0, -1):
        w = preorder[at]
        log.step(COUNT, 0, w)
        tables.retained[dominator[w]] += tables.retained[w]


def execute(work: Work) -> None:
    work.call(depth_first_search, DfsVisitor(work, _DFS_TABLES), work.vertices("source"))
    work.call(find_dominators, _Dominance(work), as_buffer(work[PRE].filled().astype(np.int32)))


@dataclass(frozen=True, eq=False)
class _DominatorTree(VertexMap):
    def as_graph(self, graph: Graph) -> Graph:
        return Graph(graph.labels, np.column_stack((self.values, self.vertices))[self.values != NO_PARENT])


def report(work: Work, _outcome: None) -> Answer:
    reached, retained = np.sort(work[PRE].filled()), work.final(RETAINED)
    ranked = reached[np.argsort(-retained[reached], kind="stable")]
    summary = reach_in_words(work, len(ranked))
    if len(ranked) > 1 and (most := int(retained[ranked[1]]) - 1):
        name = work.graph.labels.shown(ranked[1])
        summary += f" Removing {name} cuts off the most: {counted(most, 'other')}."
    elif len(ranked) > 1:
        summary += " None but the source lies on every path to another."
    return Answer(
        work.graph,
        summary,
        dominator=_DominatorTree(work.final(DOMINATOR)[ranked], VERTEX_OR_NONE, vertices=ranked),
        retained=work.map(RETAINED, ranked),
    )


def _why_earlier(moment: Moment) -> str:
    if moment.value(SEMI, moment.w) == moment.v:
        return moment.say(
            "{v} was entered before {old_semi[w]} and has an arc to {w}, so it is the new semi."
        )
    return moment.say(
        "{semi[w]} leads to {v} through vertices later than {w}, and was entered before {old_semi[w]}."
    )


def _why_begin(moment: Moment) -> str:
    if moment.value(DOMINATOR, moment.v) == NO_PARENT:
        return moment.say("{v} is the source, so it has no dominator.")
    return moment.say(
        "The dominator of {v} is its parent {parent[v]}, unless its semi, {semi[v]}, came before that."
    )


def _why_count(moment: Moment) -> str:
    above = moment.value(DOMINATOR, moment.v)
    return moment.say(
        "What is cut off without {v} is cut off without {dominator[v]} too, which now retains {total}.",
        total=moment.value(RETAINED, above),
    )


ALGORITHM = Algorithm(
    name="dominators",
    title="What goes with a vertex (dominators)",
    family=Family.DEPENDENCIES,
    summary="Finds which vertices are reached only through another, and so what removing one would drop.",
    cost="E log V + V × depth",
    details="`dominator` is the immediate dominator of each vertex that is reached, and `null` for the "
    "source. `retained` is how many vertices, itself included, the source cannot reach without it. Those "
    "that retain most come first.",
    needs=(DIRECTED,),
    parameters=(Vertices("source", "Where all paths start, such as the application.", Default.FIRST),),
    tables=(*_DFS_TABLES, SEMI, DOMINATOR, RETAINED),
    numbers=("retained",),
    execute=execute,
    report=report,
    estimate=lambda graph, given: 3 * linear(graph, given),
    code="""
        pre, parent = a depth-first search
        for each w but the source, last first:
          semi[w] = parent[w]
          for each arc v-w, with v reached:
            x = v if pre[v] <= pre[w], or else
              the earliest semi of v and of its
              ancestors that are later than w
            if x is earlier: semi[w] = x
        for each w, in preorder:
          dominator[w] = parent[w]
          retained[w] = 1
          while dominator[w] is later than semi[w]:
            dominator[w] = dominator[dominator[w]]
        for each w but the source, last first:
          add retained[w] to its dominator's
    """,
    steps=dfs_steps(
        dict.fromkeys((ROOT, TREE, BACK, DOWN, CROSS, FINISH), 1),
        why={
            **dict.fromkeys((BACK, DOWN, CROSS), "{w} has been entered already, so {v}-{w} is no tree arc."),
            FINISH: "{v} has no arc left to look at, so the search backs out of it.",
        },
    )
    | {
        TURN: StepKind("turn", VERTEX, Role.VISIT, code_line=3).says(
            line="find the semi of {v}",
            why="Semis are found in reverse preorder, and {v} is next. Its semi starts as its parent, "
            "{parent[v]}.",
        ),
        EARLIER: StepKind("earlier", ARC, Role.IMPROVE, code_line=8, more_lines=(5, 6, 7)).says(
            line="{v}-{w} gives semi {semi[w]}", why=_why_earlier
        ),
        NO_EARLIER: StepKind("no-earlier", ARC, Role.SKIP, code_line=8, more_lines=(5, 6, 7)).says(
            line="{v}-{w} gives no earlier semi",
            why="The way through {v} offers nothing that was entered before {semi[w]}, the semi of {w}.",
        ),
        BEGIN: StepKind("dominator", VERTEX, Role.VISIT, code_line=10, more_lines=(11,)).says(
            line="find the dominator of {v}", why=_why_begin
        ),
        CLIMB: StepKind("climb", VERTEX, Role.IMPROVE, code_line=13).says(
            line="up to {dominator[v]}",
            why="A way from {semi[v]} to {v} avoids {old_dominator[v]}, so {dominator[v]} is tried next.",
        ),
        COUNT: StepKind("count", VERTEX, Role.FINISH, code_line=15).says(
            line="{v} retains {retained[v]}", why=_why_count
        ),
    },
)
