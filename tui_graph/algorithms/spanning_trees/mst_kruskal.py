"""Kruskal's minimum spanning tree."""

from dataclasses import replace

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.connectivity.disjoint_sets import (
    BY,
    LINK,
    RANK,
    SET_TABLES,
    leader_before,
    sets_code,
    united_leaders,
)
from tui_graph.algorithms.connectivity.growing_sets import GROWING_SETS
from tui_graph.algorithms.spanning_trees.forest import TOTAL, Forest, forest_answer
from tui_graph.algorithms.spanning_trees.sorted_edges import SortedEdges, by_weight, in_weight_order
from tui_graph.base.native import compilable
from tui_graph.graph.graph import Graph
from tui_graph.trace.declarations import ChoicePrompt, Role, StepKind, yes_or_no
from tui_graph.trace.domains import AMOUNT, EDGE, NUMBER, Domain, Plain
from tui_graph.trace.log import Log
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table

SORT, TAKE, REJECT, SPANS = range(4)


class _Verdict(Domain):
    """The kind of the step that dealt with an edge."""

    def plain(self, graph: Graph, value: int) -> Plain:
        return value == TAKE

    def text(self, graph: Graph, value: int) -> str:
        return "yes" if value == TAKE else "no"

    def text_width(self, graph: Graph, least: int, greatest: int) -> int:
        return len("yes")


SORTED = in_weight_order("sorted", AMOUNT, "the edge's weight")
TAKEN = in_weight_order("taken", _Verdict(), "whether it joined two trees")


@compilable
def join_trees(log: Log, edges: SortedEdges, forest: Forest, weight: Table, taken: Table) -> None:
    """The two tables are by place among the sorted edges."""
    log.step(SORT, 0, 0)
    forest.total[0] = 0
    for place in range(edges.count):
        if forest.is_one_tree():
            break
        v, w = edges.ends_to_find(place, forest.trees)
        verdict = TAKE if forest.trees.leader(v) != forest.trees.leader(w) else REJECT
        log.step(verdict, 0, edges.edge[place])
        taken[place] = verdict
        forest.join(v, w, weight[place])  # even a rejected edge shortens the paths to the leader
    if forest.is_one_tree():
        log.step(SPANS, 0, 0)


def execute(work: Work) -> None:
    graph = work.graph
    work[SORTED].fix(graph.weights.units[by_weight(graph)])
    work.call(join_trees, SortedEdges(graph), Forest(work), work[SORTED], work[TAKEN])


def report(work: Work, _outcome: None) -> Answer:
    return forest_answer(work, 2 * by_weight(work.graph)[work.final(TAKEN) == TAKE])


def _why_take(moment: Moment) -> str:
    first, second = (moment.graph.labels.shown(leader_before(moment, v)) for v in (moment.v, moment.w))
    return moment.say(
        "{v} and {w} are in different trees, led by {first} and {second}, and no edge left is lighter than "
        "{weight}, so {v}-{w} joins the two, under {over}.",
        over=moment.graph.labels.shown(united_leaders(moment)[0]),
        first=first,
        second=second,
    )


def _is_as_light(moment: Moment, other: int) -> bool:
    """Of the edges that are left: equal ones come in the order of the file."""
    return other > moment.e and moment.graph.weights[other] == moment.graph.weights[moment.e]


_LIGHTEST_LEFT = ChoicePrompt(
    "Which edge is looked at next?",
    EDGE,
    ties=_is_as_light,
    why_tied="it also weighs {weight}. This run has {chosen} first, as the file does.",
)


_YES, _NO = yes_or_no("Next comes the edge {v}-{w} of weight {weight}. Does it go into the spanning tree?")


_LOOP = """
    each v: {alone}
    sort the edges by weight
    for each edge v-w, in that order:
      x = find(v), y = find(w)
      x ≠ y: take it, and union(x, y)
      otherwise: reject it
      if V - 1 are taken: stop
"""

ALGORITHM: Algorithm = Algorithm(
    name="mst-kruskal",
    title="Kruskal's spanning tree",
    family=Family.SPANNING_TREES,
    summary="Goes through the edges from the lightest up, and takes each that joins two trees.",
    cost="E log E",
    details="Edges of equal weight keep the order of the file. The run stops at V - 1 edges, so the heaviest "
    "may never be looked at; a graph in several components gets a tree for each. The sets are united "
    "as in `union-find`, by size or with `--by rank` by rank, which changes the links and never the tree.",
    ignores_direction=True,
    parameters=(BY,),
    tables=(SORTED, TAKEN, *SET_TABLES, TOTAL),
    numbers=(),
    execute=execute,
    groups=GROWING_SETS,
    group="tree",
    report=report,
    estimate=lambda graph, _: graph.edge_count + 2 * graph.vertex_count,
    code=sets_code("size", _LOOP),
    variant=lambda given: _BY_RANK if given.get(BY.name) == "rank" else ALGORITHM,
    steps={
        SORT: StepKind("sort", NUMBER, Role.START, code_line=2, more_lines=(1,)).says(
            line="sort the edges",
            why="Each vertex starts as a tree of its own, and the edges line up from the lightest.",
        ),
        TAKE: StepKind("take", EDGE, Role.TAKE, code_line=5, more_lines=(4, 8, 9, 11, 12)).says(
            line="take {v}-{w} {weight}",
            why=_why_take,
            choice_prompt=_LIGHTEST_LEFT,
            outcome_prompt=_YES,
        ),
        REJECT: StepKind("reject", EDGE, Role.CYCLE, code_line=6, more_lines=(4, 8, 9)).says(
            line="reject {v}-{w} {weight}",
            why="Both ends of {v}-{w} are in the tree led by {link[v]}, so it would close a cycle.",
            choice_prompt=_LIGHTEST_LEFT,
            outcome_prompt=_NO,
        ),
        SPANS: StepKind("spans", NUMBER, Role.FINISH, code_line=7).says(
            line="the tree is complete",
            why="V - 1 edges join all the vertices, so any further edge would close a cycle.",
        ),
    },
)

_BY_RANK: Algorithm = replace(
    ALGORITHM, tables=(SORTED, TAKEN, LINK, RANK, TOTAL), code=sets_code("rank", _LOOP)
)
