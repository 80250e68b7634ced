"""The reversed Cuthill-McKee ordering."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import Value, VertexList
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.ordering.before_and_after import before_and_after
from tui_graph.algorithms.ordering.levels import (
    FIND_LEVELS,
    REACH,
    Levels,
    least_degree_vertices,
    star_by_degree,
)
from tui_graph.base.native import Buffer, as_array, as_buffer, compilable
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import Order, Star
from tui_graph.storage.pattern import Pattern
from tui_graph.trace.declarations import ChoicePrompt, Role, StepKind, TableSpec, far_end
from tui_graph.trace.domains import ARC, NUMBER, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Queue, Ranking, Table

DEGREE = TableSpec("degree", Table, NUMBER, "the non-zeros in its row, off the diagonal")
LEVEL = TableSpec("level", Table, NUMBER, "the fewest edges from the latest root tried")
NUMBERED = TableSpec("number", Ranking, NUMBER, "how many vertices were numbered before it")
ROW = TableSpec("row", Table, NUMBER, "its row in the new matrix, from 0", asked=False)
QUEUE = TableSpec("queue", Queue, VERTEX, "numbered, and waiting for their neighbours to be")

COMPONENT, START, VISIT, TAKE, SEEN, REVERSE, PLACE = range(REACH + 1, REACH + 8)


@compilable
class Numbering:
    star: Star  # each vertex's neighbours, by degree
    number: Ranking
    row: Table
    queue: Queue

    def __init__(self, work: Work, star: Star) -> None:
        self.star, self.number, self.row, self.queue = star, work[NUMBERED], work[ROW], work[QUEUE]

    def add(self, v: int) -> None:
        """Give it the next number, and queue it."""
        self.number.add(v)
        self.queue.push(v)


@compilable
def reversed_cuthill_mckee(log: Log, levels: Levels, numbering: Numbering, seeds: Buffer) -> None:
    """`seeds` has a vertex of least degree from each component."""
    star, number, queue = numbering.star, numbering.number, numbering.queue
    for seed in seeds:
        log.step(COMPONENT, 0, seed)
        root = levels.pseudo_peripheral(log, seed)
        log.step(START, 1, root)
        numbering.add(root)
        while len(queue):
            log.step(VISIT, 2, queue.front())
            for slot in star.slots(queue.pop()):
                if number.has(star.to[slot]):
                    log.step(SEEN, 3, star.arc[slot])
                else:
                    log.step(TAKE, 3, star.arc[slot])
                    numbering.add(star.to[slot])
    if star.vertex_count:
        log.step(REVERSE, 0, star.vertex_count)
    for v in range(star.vertex_count):
        log.step(PLACE, 1, v)
        numbering.row[v] = star.vertex_count - 1 - number[v]


def execute(work: Work) -> None:
    star = star_by_degree(work.graph)
    degrees = np.diff(as_array(star.first))
    work[DEGREE].fix(degrees)
    levels, seeds = (
        Levels(star, work[DEGREE], work[LEVEL]),
        as_buffer(least_degree_vertices(work.graph, degrees)),
    )
    work.call(reversed_cuthill_mckee, levels, Numbering(work, star), seeds)


def report(work: Work, _outcome: None) -> Answer:
    order = np.argsort(as_array(work[ROW].cells))
    before, after = Pattern(work.graph), Pattern(work.graph, order)
    old, new = before.bandwidth, after.bandwidth
    if new < old:
        summary = f"Relabelling narrows the bandwidth from {old:,} to {new:,}."
    elif new > old:
        summary = f"Relabelling widens the bandwidth from {old:,} to {new:,}: the present order is better."
    else:
        summary = f"Relabelling leaves the bandwidth at {old:,}."
    return Answer(
        work.graph,
        summary,
        extra_sheets=[before_and_after(before, after)],
        arrangement=order,
        order=VertexList(order),
        bandwidth_before=Value(old),
        bandwidth_after=Value(new),
    )


def estimate(graph: Graph, _arguments: Mapping[str, Any]) -> int:
    return 5 * graph.vertex_count + 2 * graph.edge_count


def _has_the_same_degree(moment: Moment, other: int) -> bool:
    """Of the neighbours without a number."""
    star = moment.graph.star(Order.SORTED)
    return (
        moment.trace.tracks[NUMBERED.name].value(other, moment.position) is None
        and moment.value(DEGREE, other) == moment.value(DEGREE, moment.w)
        and other in as_array(star.to)[star.first[moment.v] : star.first[moment.v + 1]]
    )


def _why_start(moment: Moment) -> str:
    reason = (
        "The levels got no deeper from {v}, so it is a far end"
        if moment.value(DEGREE, moment.v)
        else "{v} has no neighbour"
    )
    return moment.say(reason + ", and takes the number {number[v]}.")


ALGORITHM = Algorithm(
    name="cuthill-mckee",
    title="Reversed Cuthill-McKee",
    family=Family.MATRIX_ORDERING,
    summary="Relabels the vertices so that the non-zeros of the matrix gather near its diagonal.",
    cost="V + E for each root tried, after sorting",
    ignores_direction=True,
    tables=(DEGREE, LEVEL, NUMBERED, ROW, QUEUE),
    numbers=("number",),
    execute=execute,
    report=report,
    estimate=estimate,
    code="""
        for each component:
          s = its first vertex of least degree
          until a try is no deeper than the last,
              or reaches no vertex but r:
            r = s, or after a try, the first of
              least degree in its deepest level
            level[v] = fewest edges from r to v
          number[r] = the next, and queue r
          while the queue is not empty:
            take v from its front
            for each v-w, by w's degree, then w:
              w has a number: pass over it
              else number[w] = the next,
                and queue w
        reverse the numbering:
          row[v] = V - 1 - number[v]
    """,
    steps={
        FIND_LEVELS: StepKind("levels", VERTEX, Role.START, code_line=7, more_lines=(5, 6)).says(
            line="levels from {v}",
            why="Many narrow levels make a narrow band, so the search finds how deep they go from {v}.",
        ),
        REACH: StepKind("level", ARC, Role.FORWARD, code_line=7).says(
            line="{w} at level {level[w]}",
            why="{w} is first reached from {v}, so it lies one level further out, at {level[w]}.",
        ),
        COMPONENT: StepKind("component", VERTEX, Role.START, code_line=2).says(
            line="component of {v}",
            why="{v} has degree {degree[v]}, the least in its component, so a far end is sought from there. "
            "Self-loops and repeats of an edge are ignored throughout.",
        ),
        START: StepKind("start", VERTEX, Role.START, code_line=8, more_lines=(3, 4)).says(
            line="number from {v}",
            why=_why_start,
        ),
        VISIT: StepKind("visit", VERTEX, Role.VISIT, code_line=10).says(
            line="visit {v}",
            why="{v} has the lowest number still waiting, so its neighbours come next, and stay near it.",
        ),
        TAKE: StepKind("number", ARC, Role.TAKE, code_line=13, more_lines=(14,)).says(
            line="{v}-{w}: number {number[w]}",
            why="Of {v}'s unnumbered neighbours, {w} has the least degree, {degree[w]}, so it is next.",
            choice_prompt=ChoicePrompt(
                "Which neighbour of {v} gets the next number?",
                answer=far_end,
                ties=_has_the_same_degree,
                why_tied="its degree is also {degree[w]}. This run takes {chosen}.",
            ),
        ),
        SEEN: StepKind("seen", ARC, Role.SKIP, code_line=12).says(
            line="{v}-{w} numbered",
            why="{w} already has the number {number[w]}, so {v}-{w} changes nothing.",
        ),
        REVERSE: StepKind("reverse", NUMBER, Role.START, code_line=15).says(
            line="reverse the numbering",
            why="Reversing keeps the bandwidth, and never enlarges the envelope, where elimination fills in.",
        ),
        PLACE: StepKind("row", VERTEX, Role.FINISH, code_line=16).says(
            line="{v} to row {row[v]}",
            why="{v} has the number {number[v]}, so counted from the other end it gets row {row[v]}.",
        ),
    },
)
