"""Building HEAD, NBRS and LINK."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from tui_graph.algorithms.building import positions as stored
from tui_graph.algorithms.building.positions import FILE_POSITION, NONE, positions, with_position
from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import Columnar
from tui_graph.algorithms.common.work import Work
from tui_graph.base.native import Buffer, as_buffer, compilable
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph
from tui_graph.storage.linked import arcs_in_file_order
from tui_graph.trace.declarations import Role, StepKind, TableSpec
from tui_graph.trace.domains import ARC, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table

HEAD = TableSpec("head", Table, stored.POINTER, "the slot of its newest neighbour")
NBRS = stored.by_file_position("nbrs", stored.END, "the neighbour")
LINK = stored.by_file_position("link", stored.POINTER, "the next slot, or -i to end the i-th vertex's list")

EDGE, FIRST, PUSH = range(3)


@compilable
class HeadLinkTables:
    head: Table
    nbrs: Table
    link: Table

    def __init__(self, work: Work) -> None:
        self.head, self.nbrs, self.link = work[HEAD], work[NBRS], work[LINK]
        self.head.preload(np.full(work.graph.vertex_count, NONE))


@compilable
def build(log: Log, tables: HeadLinkTables, ends: Buffer, arcs: Buffer) -> None:
    """The arc at index i has slot i + 1."""
    head, nbrs, link = tables.head, tables.nbrs, tables.link
    for index in range(len(arcs)):
        arc, v = arcs[index], ends[arcs[index]]
        if arc % 2 == 0:
            log.step(EDGE, 0, arc)
        log.step(FIRST if head[v] == NONE else PUSH, 1, index)
        nbrs[index] = arc
        link[index] = -(v + 1) if head[v] == NONE else head[v]
        head[v] = index + 1


def execute(work: Work) -> None:
    ends, arcs = as_buffer(work.graph.ends.reshape(-1)), as_buffer(arcs_in_file_order(work.graph))
    work.call(build, HeadLinkTables(work), ends, arcs)


def report(work: Work, _outcome: None) -> Answer:
    graph, over = work.graph, stored.FilePosition(work.base)
    cells = graph.vertex_count + 2 * stored.file_position_count(graph)
    return Answer(
        graph,
        f"{counted(graph.edge_count, 'edge')} went into {counted(cells, 'cell')}, each in constant time.",
        head=positions(work, work.final(HEAD), VERTEX),
        nbrs=Columnar(work.final(NBRS), stored.END, over),
        link=positions(work, work.final(LINK), over),
    )


def estimate(graph: Graph, _arguments: Mapping[str, Any]) -> int:
    return graph.vertex_count + graph.edge_count + stored.file_position_count(graph)


def why_edge(moment: Moment) -> str:
    if moment.graph.directed:
        return moment.say("{v}-{w} takes the next free slot, {k}, and nothing moves.", k=moment.e + 1)
    template = "{v}-{w} takes the next two free slots, {j} and {k}, one for each way, and nothing moves."
    return moment.say(template, j=moment.arc + 1, k=moment.arc + 2)


def why_first(moment: Moment) -> str:
    return moment.say(
        "The list of {v} was empty, so slot {at} is its head and will always be its end. "
        "Its link is {link[subject]}, since {v} is number {i} in vertex order, counting from 1.",
        at=moment.subject + 1,
        i=moment.v + 1,
    )


ALGORITHM = Algorithm(
    name="build-head-link",
    title="Build HEAD/NBRS/LINK",
    family=Family.STORAGE,
    summary="Pushes each edge at the head of its lists, whose last links name their vertices.",
    cost="V + E",
    tables=(HEAD, NBRS, LINK),
    execute=execute,
    report=report,
    estimate=estimate,
    code="""
        k = 0; head[v] = 0, for all v
        for each edge:
          for v-w as written, and then turned
              round if it is undirected:
            k += 1, nbrs[k] = w
            if head[v] is 0:
              link[k] = -i, v being vertex no. i
            else: link[k] = head[v]
            head[v] = k
    """,
    steps={
        EDGE: StepKind("edge", ARC, Role.VISIT, code_line=2, more_lines=(1,)).says(
            line="add {v}-{w}", why=why_edge
        ),
        FIRST: StepKind("first", FILE_POSITION, Role.TAKE, code_line=7, more_lines=(5, 9)).says(
            line=with_position("{v}-{w} in {at}, link {link[subject]}"), why=why_first
        ),
        PUSH: StepKind("push", FILE_POSITION, Role.TAKE, code_line=8, more_lines=(5, 9)).says(
            line=with_position("{v}-{w} in {at}, link {link[subject]}"),
            why=with_position(
                "Slot {at} becomes the head of the list of {v}, and links to the old head, {link[subject]}."
            ),
        ),
    },
)
