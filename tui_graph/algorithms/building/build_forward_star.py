"""Building a forward star in three passes over the arcs."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from tui_graph.algorithms.building.positions import (
    END,
    NAME,
    POSITION,
    WEIGHT,
    Position,
    file_position_count,
    positions,
)
from tui_graph.algorithms.building.star_entries import (
    COUNTS,
    ENTRY,
    LAST,
    STARTS,
    WHY_PLACING,
    WHY_SUMS,
    why_sum,
    with_entry,
)
from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import Columnar
from tui_graph.algorithms.common.work import Work
from tui_graph.base.native import Array, Buffer, as_buffer, compilable
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import opposite
from tui_graph.storage.linked import arcs_in_file_order
from tui_graph.trace.declarations import Role, StepKind, TableSpec, Wording, variable
from tui_graph.trace.domains import ARC, NUMBER, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table


def stored_arcs(graph: Graph) -> Array:
    """In the order of the file. A self-loop stands once."""
    arcs = arcs_in_file_order(graph)
    return arcs if graph.directed else np.delete(arcs, 2 * np.flatnonzero(graph.tails == graph.heads) + 1)


VERTICES = variable("V", "the highest vertex number met so far")
ARCS = variable("E", "the arcs met so far")
TO = TableSpec("to", Table, END, "where the arc ends", POSITION, lambda graph: len(stored_arcs(graph)))

MEASURING, MEASURE, ISOLATED, COUNTING, COUNT, SUMMING, SUM, PLACING, PLACE = range(9)


@compilable
class ForwardStarTables:
    """In `counts`, `starts` and `last`, the entry of vertex v is v + 1."""

    ends: Buffer  # ends[arc]: the vertex that it leaves
    vertex_count: int
    highest: Table  # V
    arc_count: Table  # E
    counts: Table
    starts: Table
    last: Table
    to: Table

    def __init__(self, work: Work) -> None:
        self.ends, self.vertex_count = as_buffer(work.graph.ends.reshape(-1)), work.graph.vertex_count
        self.highest, self.arc_count = work[VERTICES], work[ARCS]
        self.counts, self.starts, self.last, self.to = work[COUNTS], work[STARTS], work[LAST], work[TO]

    def measure(self, log: Log, arcs: Buffer) -> None:
        ends, highest = self.ends, self.highest
        highest[0] = self.arc_count[0] = 0
        for arc in arcs:
            log.step(MEASURE, 1, arc)
            self.arc_count[0] += 1
            highest[0] = max(highest[0], ends[arc] + 1, ends[opposite(arc)] + 1)
        if highest[0] < self.vertex_count:
            log.step(ISOLATED, 1, self.vertex_count - 1)
            highest[0] = self.vertex_count


@compilable
def build(log: Log, tables: ForwardStarTables, arcs: Buffer) -> None:
    ends, counts, starts, last, to = tables.ends, tables.counts, tables.starts, tables.last, tables.to
    log.step(MEASURING, 0, 1)
    tables.measure(log, arcs)
    log.step(COUNTING, 0, 2)
    for entry in range(tables.vertex_count + 1):
        counts[entry] = 0
    for arc in arcs:
        log.step(COUNT, 1, arc)
        counts[ends[arc] + 1] += 1
    log.step(SUMMING, 0, 2)
    starts[0] = last[0] = 0
    for v in range(tables.vertex_count):
        log.step(SUM, 1, v)
        starts[v + 1] = last[v + 1] = starts[v] + counts[v]
    log.step(PLACING, 0, 3)
    for arc in arcs:
        log.step(PLACE, 1, arc)
        to[last[ends[arc] + 1]] = arc
        last[ends[arc] + 1] += 1


def execute(work: Work) -> None:
    work.call(build, ForwardStarTables(work), as_buffer(stored_arcs(work.graph)))


def report(work: Work, _outcome: None) -> Answer:
    graph, arcs, over = work.graph, work.final(TO), Position(work.base)
    return Answer(
        graph,
        f"Three passes put {counted(len(arcs), 'arc')} into {counted(graph.vertex_count, 'star')}, "
        "each in the order of the file.",
        counts=Columnar(work.final(COUNTS), NUMBER, ENTRY),
        starts=positions(work, work.final(STARTS), ENTRY),
        last=positions(work, work.final(LAST), ENTRY),
        to=Columnar(arcs, END, over),
        weight=Columnar(arcs, WEIGHT, over, shown=graph.weighted),
        name=Columnar(arcs, NAME, over, shown=graph.edge_names is not None),
    )


def estimate(graph: Graph, _arguments: Mapping[str, Any]) -> int:
    return graph.vertex_count + 3 * file_position_count(graph)


def _with_sizes(template: str) -> Wording:
    def say(moment: Moment) -> str:
        count = moment.value(VERTICES, 0)
        highest = moment.graph.labels.shown(count - 1)
        return moment.say(template, V=count, E=moment.value(ARCS, 0), highest=highest)

    return say


ALGORITHM = Algorithm(
    name="build-forward-star",
    title="Build a forward star",
    family=Family.STORAGE,
    summary="Measures, counts and places the arcs, so that each vertex's arcs lie side by side.",
    cost="V + E",
    tables=(VERTICES, ARCS, COUNTS, STARTS, LAST, TO),
    execute=execute,
    report=report,
    estimate=estimate,
    code="""
        pass 1: V = E = 0; number the vertices
          from 1; an undirected edge is an arc
          each way, but a self-loop is one arc
        for each arc v-w:
          E += 1, V = max(V, v, w)
        if the last vertex u has no arc: V = u
        pass 2: counts[v] = 0, for all v
        for each arc v-w:
          counts[v] += 1
        for each vertex v:
          starts[v] = sum of the counts before v
          last[v] = starts[v]
        pass 3, for each arc v-w:
          last[v] += 1, to[last[v]] = w
    """,
    steps={
        MEASURING: StepKind("pass", NUMBER, Role.START, code_line=1).says(
            line="pass 1: find V and E",
            why="The arrays cannot be made until their sizes are known, so the first pass only measures.",
        ),
        MEASURE: StepKind("measure", ARC, Role.VISIT, code_line=5).says(
            line=_with_sizes("{v}-{w}: V = {V}, E = {E}"),
            why=_with_sizes(
                "{v}-{w} is arc number {E}. The highest vertex so far is {highest}, "
                "which is number {V} in vertex order, counting from 1."
            ),
        ),
        ISOLATED: StepKind("isolated", VERTEX, Role.VISIT, code_line=6).says(
            line=_with_sizes("{v} has no arc: V = {V}"),
            why=_with_sizes("No arc mentions {v}, the last vertex, but it needs an entry too, so V is {V}."),
        ),
        COUNTING: StepKind("pass", NUMBER, Role.START, code_line=7).says(
            line="pass 2: count the arcs",
            why="Every count starts at 0, and the second pass finds how much room each star needs.",
        ),
        COUNT: StepKind("count", ARC, Role.VISIT, code_line=9).says(
            line=with_entry(COUNTS, "{v}-{w}: counts[{v}] = {n}"),
            why=with_entry(
                COUNTS, "{v}-{w} leaves {v}, so the room that the star of {v} needs grows to {n}."
            ),
        ),
        SUMMING: StepKind("sums", NUMBER, Role.START, code_line=10).says(line="running sums", why=WHY_SUMS),
        SUM: StepKind("sum", VERTEX, Role.IMPROVE, code_line=11, more_lines=(12,)).says(
            line=with_entry(STARTS, "starts[{v}] = {n}"), why=why_sum
        ),
        PLACING: StepKind("pass", NUMBER, Role.START, code_line=13).says(
            line="pass 3: place the arcs", why=WHY_PLACING
        ),
        PLACE: StepKind("place", ARC, Role.TAKE, code_line=14).says(
            line=with_entry(LAST, "{v}-{w} goes to {n}"),
            why=with_entry(LAST, "The next free position in the star of {v} is {n}, so {v}-{w} goes there."),
        ),
    },
)
