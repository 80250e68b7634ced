"""The Hungarian method: the cheapest of the largest matchings, by alternating trees of zeros."""

from collections.abc import Mapping
from math import isqrt
from typing import Any

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family, linear
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import Value
from tui_graph.algorithms.common.work import Preparation, Work
from tui_graph.algorithms.matchings.alternating import DONE, FAIL, FREE, GROW, MATCHING_TABLES, MATE, ROOT
from tui_graph.algorithms.matchings.answers import MapInALine, matched_edges, shortage_in_words
from tui_graph.algorithms.matchings.hungarian_steps import (
    BEGIN,
    CODE,
    LEVEL,
    REDUCE,
    RELEASE,
    SHIFT,
    STEPS,
)
from tui_graph.algorithms.matchings.pictures import left_and_right
from tui_graph.algorithms.matchings.potentials import COST, DELTA, POTENTIAL, Potentials
from tui_graph.algorithms.matchings.reduced_matrix import COST_OVERLAYS, reduced_matrix, rows_and_columns
from tui_graph.algorithms.reductions.by_mincost_flow import costs_of
from tui_graph.algorithms.reductions.matchings import BIPARTITE, left_side
from tui_graph.base.errors import CancelledError
from tui_graph.base.job import Job
from tui_graph.base.native import Buffer, as_buffer, compilable
from tui_graph.base.text.words import counted
from tui_graph.graph.amounts import NARROW_LIMIT
from tui_graph.graph.graph import Graph
from tui_graph.trace.domains import NO_PARENT
from tui_graph.trace.log import Log


@compilable
def _find_path(log: Log, tree: Potentials, row: int) -> bool:
    while True:
        tree.scan(row)
        if not tree.fringe_size[0]:
            return False
        column = tree.take_nearest()
        arc = tree.cheapest[column]
        if tree.gap(column) > 0:
            log.step(SHIFT, 1, arc)
            tree.delta[0] = tree.gap(column)
            tree.shift(tree.delta[0])
        if tree.is_free(column):
            log.step(FREE, 1, arc)
            tree.add(column, arc)
            tree.trace_back(arc)
            return True
        log.step(GROW, 1, arc)
        row = tree.grow(arc, column)


@compilable
def _leave_out_dearest(log: Log, tree: Potentials) -> None:
    """Matching the root in a row's place changes the cost by the difference of their potentials."""
    row = tree.dearest_row()
    if tree.is_free(row):
        log.step(FAIL, 1, row)
    else:
        log.step(RELEASE, 1, row)
        tree.trace_back(tree.parent[tree.mate[row]])
        tree.unmatch(row)


@compilable
def hungarian(log: Log, rows: Buffer, tree: Potentials) -> None:
    log.step(BEGIN, 0, len(rows))
    for row in rows:
        log.step(REDUCE, 1, row)
        tree.reduce(row)
    for root in rows:
        log.step(ROOT, 0, root)
        tree.start_at(root)
        if not _find_path(log, tree, root):
            _leave_out_dearest(log, tree)
        tree.forget_search()
        tree.flip(log)


@compilable
def level_free_rows(log: Log, free: Buffer, rows: Buffer, tree: Potentials) -> None:
    """Give the free rows one potential that no row's exceeds, so that the potentials prove the cost least."""
    log.step(LEVEL, 0, len(free))
    potential, lowest = tree.potential, tree.potential[free[0]]
    for row in free:
        lowest = min(lowest, potential[row])
    tree.tree_size[0] = 0
    for row in free:
        potential[row] = lowest
        tree.add(row, NO_PARENT)
        tree.scan(row)
    while tree.fringe_size[0]:
        if log.stop[0]:
            raise CancelledError
        column = tree.take_nearest()
        tree.shift(tree.gap(column))
        tree.scan(tree.grow(tree.cheapest[column], column))
    highest = potential[free[0]]
    for row in rows:
        highest = max(highest, potential[row])
    tree.shift(highest - potential[free[0]])


def execute(work: Work) -> None:
    rows, tree = rows_and_columns(work.graph, work.job)[0], Potentials(work)
    if not work.graph.vertex_count:
        return
    work.call(hungarian, as_buffer(rows), tree)
    if len(free := np.setdiff1d(rows, work[MATE].filled())):
        work.call(level_free_rows, as_buffer(free), as_buffer(rows), tree)
    work.log.step(DONE, 0, tree.size[0])


def report(work: Work, _outcome: None) -> Answer:
    graph, left = work.graph, left_side(work.graph, work.job)
    edges = matched_edges(work, np.empty(0, np.intp), left)
    cost = Value(sum(costs_of(graph).units[edges.edges].tolist()), COST)
    summary = (
        f"At most {counted(len(edges.edges), 'pair')} can be matched, and the cheapest such matching costs "
        f"{cost.text(graph, None)}.{shortage_in_words(work, left)}"
    )
    vertices = np.concatenate(rows_and_columns(graph, work.job))
    potential = MapInALine(work.final(POTENTIAL)[vertices], COST, shown=False, vertices=vertices)
    return Answer(graph, summary, cost=cost, edges=edges, potential=potential)


def _prepare(graph: Graph, _arguments: Mapping[str, Any], _job: Job) -> Preparation:
    """Each search may move a potential by the cost of a path, however few edges there are in all."""
    costs = costs_of(graph)
    reach = 4 * max(-costs.least, costs.greatest) * (graph.vertex_count + 1) ** 2
    return Preparation(graph, wide=reach >= NARROW_LIMIT)


ALGORITHM = Algorithm(
    name="hungarian",
    title="Hungarian method",
    family=Family.MATCHINGS,
    summary="Assigns rows to columns at the least total cost, by matching the zeros of a reduced matrix.",
    cost="V³",
    details="It solves the problem of `assignment`: the cost is the `cost` column, or else the weight, and "
    "`edges` is the cheapest among the matchings that have the most edges. In each component, the rows are "
    "the side from which its first edge is written. A bare matrix of costs opens with --format cost-matrix. "
    "Only the rows are reduced at the start, since a column may stay free. "
    "Among zeros, a free column goes first, and then the earlier. `potential` is the proof: "
    "no edge costs less than its ends' potentials together, so k pairs cost at least the k lowest "
    "potentials of each side, and those add up to `cost`.",
    needs=(BIPARTITE,),
    ignores_direction=True,
    prepare=_prepare,
    tables=(DELTA, POTENTIAL, *MATCHING_TABLES),
    figures=(reduced_matrix,),
    figures_need_only_tables=True,
    overlays=COST_OVERLAYS,
    numbers=(POTENTIAL.name,),
    layout=lambda _: left_and_right,
    execute=execute,
    report=report,
    # A step may look at a whole row and shift a whole tree, so this counts that work too.
    estimate=lambda graph, arguments: linear(graph, arguments) * (1 + isqrt(graph.vertex_count) // 2),
    code=CODE,
    steps=STEPS,
)
