"""Floyd's shortest paths between all pairs."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from tui_graph.algorithms.all_pairs.matrices import (
    DISTANCE,
    MATRIX_LIMIT,
    NEXT,
    Matrices,
    arcs_between,
    report,
    staying_at,
)
from tui_graph.algorithms.common.algorithm import Algorithm, Family, linear
from tui_graph.algorithms.common.answer_values import Path
from tui_graph.algorithms.common.parameters import Flag
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.common.worksheet import Worksheet
from tui_graph.algorithms.shortest_paths.cycle_detection import NO_CYCLE, from_first_vertex
from tui_graph.base.native import compilable
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import WeightedStar
from tui_graph.trace.declarations import Role, StepKind, TableSpec, ValuePrompt, matrix, variable
from tui_graph.trace.domains import ARC, NO_PARENT, NUMBER, PAIR, VERTEX, VERTEX_OR_NONE
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Table

MIDDLE = variable("k", "the vertex that paths may now pass through, with all before it", VERTEX)
PREDECESSOR = matrix(
    "predecessor", VERTEX_OR_NONE, "the last vertex before the column's on the way from the row's"
)
# Recording it would add half as many writes again, so unless it is asked for, only the result has it.
_UNRECORDED_PREDECESSOR = replace(PREDECESSOR, shown=False, recorded=False)

PREDECESSORS = Flag("predecessors", "Keep the predecessor matrix in the trace too, as CLRS does.")

BEGIN, EDGE, KEEP, LOOP, THROUGH, REACH, IMPROVE, CYCLE = range(8)

_USUAL_IMPROVEMENTS = 20  # of one pair, in a large graph


@compilable
def enter_edges(log: Log, star: WeightedStar, matrices: Matrices, predecessor: Table) -> int:
    """Gives a negative self-loop, if it meets one."""
    count, distance, next_arc = matrices.count, matrices.distance, matrices.next_arc
    log.step(BEGIN, 0, 0)
    for v in range(count):
        distance[v * count + v], next_arc[v * count + v] = 0, staying_at(v)
        predecessor[v * count + v] = NO_PARENT
    for v in range(count):
        for slot in star.slots(v):
            arc, pair = star.arc[slot], v * count + star.to[slot]
            if distance.has(pair) and distance[pair] <= star.weight[slot]:
                log.step(KEEP, 1, arc)
            elif star.to[slot] == v:
                log.step(LOOP, 1, arc)
                return arc
            else:
                log.step(EDGE, 1, arc)
                distance[pair], next_arc[pair], predecessor[pair] = star.weight[slot], arc, v
    return NO_CYCLE


@compilable
def relax_pairs(log: Log, matrices: Matrices, predecessor: Table, middle: Table) -> int:
    """Gives a vertex that lies on a negative cycle with the middle one, if it meets one."""
    count, distance = matrices.count, matrices.distance
    for k in range(count):
        log.step(THROUGH, 0, k)
        middle[0] = k
        # Cycles come first, while `next` still leads along simple paths and no sum can run away.
        for v in range(count):
            there, back = v * count + k, k * count + v
            if distance.has(there) and distance.has(back) and distance[there] + distance[back] < 0:
                log.step(CYCLE, 1, v)
                return v
        for v in range(count):
            if distance.has(v * count + k):
                _relax_row(log, matrices, predecessor, v, k)
    return NO_CYCLE


@compilable
def _relax_row(log: Log, matrices: Matrices, predecessor: Table, v: int, k: int) -> None:
    count, distance, next_arc = matrices.count, matrices.distance, matrices.next_arc
    row_v, row_k = v * count, k * count
    to_k = distance[row_v + k]
    for w in range(count):
        if distance.has(row_k + w):
            pair, through_k = row_v + w, to_k + distance[row_k + w]
            if not distance.has(pair) or through_k < distance[pair]:
                log.step(IMPROVE if distance.has(pair) else REACH, 1, pair)
                distance[pair], next_arc[pair] = through_k, next_arc[row_v + k]
                predecessor[pair] = predecessor[row_k + w]


def execute(work: Work, predecessor: TableSpec[Table]) -> Path | None:
    graph, matrices = work.graph, Matrices(work)
    loop = work.call(enter_edges, work.weighted_star(), matrices, work[predecessor])
    if loop != NO_CYCLE:
        return Path(graph.arc_ends(loop)[0], np.array([loop]))
    v = work.call(relax_pairs, matrices, work[predecessor], work[MIDDLE])
    if v == NO_CYCLE:
        return None
    k, arcs = work[MIDDLE][0], work.final(NEXT)
    cycle = arcs_between(graph, arcs, v, k) + arcs_between(graph, arcs, k, v)
    return from_first_vertex(graph, Path(v, np.array(cycle)))


def estimate(graph: Graph, arguments: Mapping[str, Any]) -> int:
    count = graph.vertex_count
    return linear(graph, arguments) + count**2 * min(count, _USUAL_IMPROVEMENTS)


_CODE = """
    all d[v,w] = ∞; d[v,v] = 0; next[v,v] = v
    for each edge v-w with weight < d[v,w]:
      if v is w: a negative cycle, stop
      d[v,w] = weight; next[v,w] = w
    for each vertex k:
      if any d[v,k] + d[k,v] < 0: stop
      for each pair v, w:
        if d[v,k] + d[k,w] < d[v,w]:
          d[v,w] = d[v,k] + d[k,w]
          next[v,w] = next[v,k]
"""
_CODE_WITH_PREDECESSORS = """
    all d[v,w] = ∞; d[v,v] = 0; next[v,v] = v
    for each edge v-w with weight < d[v,w]:
      if v is w: a negative cycle, stop
      d[v,w] = weight; next[v,w] = w; π[v,w] = v
    for each vertex k:
      if any d[v,k] + d[k,v] < 0: stop
      for each pair v, w:
        if d[v,k] + d[k,w] < d[v,w]:
          d[v,w] = d[v,k] + d[k,w]
          next[v,w] = next[v,k]; π[v,w] = π[k,w]
"""
_THROUGH = ValuePrompt("Paths may now pass through {k}.")


def _steps(way: str) -> dict[int, StepKind]:
    """`way` is the sentence about the vertices on a pair's new path."""
    through_k = "Through {k}, the path from {v} to {w} is {distance[v,k]} + {distance[k,w]} = {distance[v,w]}"
    return {
        BEGIN: StepKind("begin", NUMBER, Role.START, code_line=1).says(
            line="paths of one edge",
            why="Each vertex is 0 from itself. At first a path may pass through no vertex: it is one edge.",
        ),
        EDGE: StepKind("edge", ARC, Role.VISIT, code_line=4).says(
            line="{v}-{w} edge {weight}",
            why="The edge {v}-{w} is a path of length {weight} that passes through no other vertex.",
        ),
        KEEP: StepKind("no-better", ARC, Role.SKIP, code_line=2).says(
            line="{v}-{w} no better",
            why="This edge is no shorter than the path known from {v} to {w}: {weight} ≥ {distance[v,w]}.",
        ),
        LOOP: StepKind("cycle", ARC, Role.CYCLE, code_line=3).says(
            line="{v}-{w} negative cycle",
            why="The self-loop at {v} weighs {weight}, so it is a negative cycle by itself.",
        ),
        THROUGH: StepKind("through", VERTEX, Role.START, code_line=5, more_lines=(6,)).says(
            line="through {v}",
            why="Paths may now pass through {v} too. Unless some way to {v} and back is negative, each pair "
            "tries the way to {v} and on from there. Only the pairs that improve are shown.",
        ),
        REACH: StepKind("new", PAIR, Role.TAKE, code_line=9, more_lines=(10,)).says(
            line="{v} to {w}: new {distance[v,w]}",
            why=f"{through_k}, the first found. {way}",
            value_prompt=_THROUGH,
        ),
        IMPROVE: StepKind("better", PAIR, Role.IMPROVE, code_line=9, more_lines=(10,)).says(
            line="{v} to {w}: better {distance[v,w]}",
            why=f"{through_k} < {{old_distance[v,w]}}. {way}",
            value_prompt=_THROUGH,
        ),
        CYCLE: StepKind("cycle", VERTEX, Role.CYCLE, code_line=6).says(
            line="{v} to {k} and back: negative cycle",
            why="From {v} to {k} and back is {distance[v,k]} + {distance[k,v]} < 0: a negative cycle.",
        ),
    }


ALGORITHM: Algorithm = Algorithm(
    name="floyd",
    title="Floyd's all-pairs shortest paths",
    family=Family.ALL_PAIRS,
    summary="Lets paths pass through one more vertex at a time, and keeps each pair's shortest.",
    cost="V³",
    details="`next[v][w]` is the first vertex after v on the way to w, and `predecessor[v][w]` the last "
    "before w, or null if v is w. Given a negative cycle, they and `distance` are null. The result always "
    "has `predecessor`, and the trace has it with `--predecessors`. The pseudo-code writes `d` for "
    "`distance` and `π` for `predecessor`. Of the V³ comparisons, only those that improve a pair are steps.",
    needs=(MATRIX_LIMIT,),
    parameters=(PREDECESSORS,),
    tables=(MIDDLE, DISTANCE, NEXT, _UNRECORDED_PREDECESSOR),
    worksheet=Worksheet(("distance",), ("through",), "k"),
    execute=partial(execute, predecessor=_UNRECORDED_PREDECESSOR),
    report=partial(report, further=[_UNRECORDED_PREDECESSOR]),
    estimate=estimate,
    sum_terms=lambda graph: 2 * graph.vertex_count,
    code=_CODE,
    steps=_steps("It goes first to {next[v,w]}."),
    variant=lambda given: _WITH_PREDECESSORS if PREDECESSORS.is_on(given) else ALGORITHM,
)
_WITH_PREDECESSORS: Algorithm = replace(
    ALGORITHM,
    tables=(MIDDLE, DISTANCE, NEXT, PREDECESSOR),
    worksheet=Worksheet(("distance", "predecessor"), ("through",), "k"),
    execute=partial(execute, predecessor=PREDECESSOR),
    report=partial(report, further=[PREDECESSOR]),
    code=_CODE_WITH_PREDECESSORS,
    steps=_steps("It goes first to {next[v,w]}, and the predecessor of {w} on it is {predecessor[v,w]}."),
)
