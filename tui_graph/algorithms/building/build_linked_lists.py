"""Building linked lists, in three ways."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from tui_graph.algorithms.building.listings import Listing, with_listings
from tui_graph.algorithms.building.positions import (
    END,
    FILE_POSITION,
    NONE,
    POINTER,
    WEIGHT,
    FilePosition,
    by_file_position,
    file_position_count,
    positions,
    why_stored,
    with_position,
)
from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import Columnar
from tui_graph.algorithms.common.parameters import Choice
from tui_graph.algorithms.common.work import Work
from tui_graph.base.native import Buffer, as_buffer, compilable
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph
from tui_graph.storage.linked import arcs_in_file_order
from tui_graph.trace.declarations import Role, StepKind, TableSpec
from tui_graph.trace.domains import VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Table

HEAD = TableSpec("head", Table, POINTER, "the position of the first arc in its list")
TAIL = TableSpec("tail", Table, POINTER, "the position of the last arc in its list, if that is kept")
TO = by_file_position("to", END, "where the arc ends")
NEXT = by_file_position("next", POINTER, "the position of the next arc from the same vertex")

INSERT = Choice(
    "insert",
    "Append by a tail pointer, walk to the end of the list, or push at its head.",
    ("tail", "walk", "head"),
)
BY_TAIL, BY_WALKING, AT_HEAD = range(3)
STORE, PUSH, FIRST, FOLLOW, APPEND, APPEND_BY_TAIL = range(6)


@compilable
class LinkedListTables:
    head: Table
    tail: Table
    to: Table
    next: Table

    def __init__(self, work: Work) -> None:
        self.head, self.tail, self.to, self.next = work[HEAD], work[TAIL], work[TO], work[NEXT]


@compilable
def build(log: Log, lists: LinkedListTables, ends: Buffer, arcs: Buffer, way: int) -> None:
    """The arc at index i has position i + 1."""
    for index in range(len(arcs)):
        v = ends[arcs[index]]
        log.step(STORE, 0, index)
        lists.to[index] = arcs[index]
        lists.next[index] = NONE
        if way == AT_HEAD:
            log.step(PUSH, 1, index)
            lists.next[index] = lists.head[v]
            lists.head[v] = index + 1
        elif lists.head[v] == NONE:
            log.step(FIRST, 1, index)
            lists.head[v] = index + 1
        elif way == BY_TAIL:
            log.step(APPEND_BY_TAIL, 1, lists.tail[v] - 1)
            lists.next[lists.tail[v] - 1] = index + 1
        else:
            last = lists.head[v] - 1
            while lists.next[last] != NONE:
                log.step(FOLLOW, 1, last)
                last = lists.next[last] - 1
            log.step(APPEND, 1, last)
            lists.next[last] = index + 1
        if way == BY_TAIL:
            lists.tail[v] = index + 1


def execute(work: Work) -> None:
    graph, way = work.graph, work.arguments["insert"]
    for spec in (HEAD, TAIL) if way == BY_TAIL else (HEAD,):
        work[spec].preload(np.full(graph.vertex_count, NONE))
    ends, arcs = as_buffer(graph.ends.reshape(-1)), as_buffer(arcs_in_file_order(graph))
    work.call(build, LinkedListTables(work), ends, arcs, way)


def report(work: Work, _outcome: None) -> Answer:
    graph, arcs, over = work.graph, work.final(TO), FilePosition(work.base)
    # Two of the three ways keep no tail pointer, so it is read off the finished lists.
    lasts, tail = np.flatnonzero(work.final(NEXT) == NONE), np.full(graph.vertex_count, NONE)
    tail[graph.ends.take(arcs[lasts])] = lasts + 1
    added, walked = counted(len(arcs), "arc"), counted(work.count(FOLLOW), "link")
    summaries = {
        BY_TAIL: f"Appending {added} by tail pointers walked no link.",
        BY_WALKING: f"Appending {added} without tail pointers walked {walked}.",
        AT_HEAD: f"Pushing {added} at the head walked no link, and left each list newest first.",
    }
    return Answer(
        graph,
        summaries[work.arguments["insert"]],
        head=positions(work, work.final(HEAD), VERTEX),
        tail=positions(work, tail, VERTEX),
        to=Columnar(arcs, END, over),
        weight=Columnar(arcs, WEIGHT, over, shown=graph.weighted),
        next=positions(work, work.final(NEXT), over),
    )


def estimate(graph: Graph, arguments: Mapping[str, Any]) -> int:
    if arguments["insert"] != BY_WALKING:
        return 2 * file_position_count(graph)
    lengths = np.bincount(graph.ends.take(arcs_in_file_order(graph)))
    return 2 * file_position_count(graph) + int(((lengths - 1) * (lengths - 2) // 2)[lengths > 0].sum())


_STORE = StepKind("store", FILE_POSITION, Role.VISIT, code_line=4).says(
    line=with_position("{v}-{w} stored at {at}"), why=why_stored("the list of {v}")
)

_BY_TAIL = Listing(
    """
        with every head and tail 0 at first,
            for each arc v-w (two if undirected),
            at position k = 1, 2, ...:
          to[k] = w, next[k] = 0
          if head[v] is 0: head[v] = k
          else: next[tail[v]] = k
          tail[v] = k
    """,
    {
        STORE: _STORE,
        FIRST: StepKind("first", FILE_POSITION, Role.TAKE, code_line=5, more_lines=(7,)).says(
            line=with_position("head[{v}] = tail[{v}] = {at}"),
            why="The list of {v} was empty, so {v}-{w} is both its first arc and its last.",
        ),
        APPEND_BY_TAIL: StepKind("append", FILE_POSITION, Role.TAKE, code_line=6, more_lines=(7,)).says(
            line=with_position("next[{at}] = tail[{v}] = {next[subject]}"),
            why=with_position("The list of {v} ended at {at}, so {next[subject]} follows, as its new tail."),
        ),
    },
)

_BY_WALKING = Listing(
    """
        with every head 0 at first,
            for each arc v-w (two if undirected),
            at position k = 1, 2, ...:
          to[k] = w, next[k] = 0
          if head[v] is 0: head[v] = k
          else, for each position p on v's list:
            next[p] is not 0: walk on to it
            otherwise: next[p] = k, and stop
    """,
    {
        STORE: _STORE,
        FIRST: StepKind("first", FILE_POSITION, Role.TAKE, code_line=5).says(
            line=with_position("head[{v}] = {at}"),
            why="The list of {v} was empty, so {v}-{w} is both its first arc and its last.",
        ),
        FOLLOW: StepKind("walk", FILE_POSITION, Role.SKIP, code_line=7, more_lines=(6,)).says(
            line=with_position("walk from {at} to {next[subject]}"),
            why=with_position(
                "Position {at} is not the end of the list of {v}, so one more link must be followed."
            ),
        ),
        APPEND: StepKind("append", FILE_POSITION, Role.TAKE, code_line=8, more_lines=(6,)).says(
            line=with_position("next[{at}] = {next[subject]}"),
            why=with_position(
                "next[{at}] was 0, so the list of {v} ended at {at}, and {next[subject]} now follows it."
            ),
        ),
    },
)

_AT_HEAD = Listing(
    """
        with every head 0 at first,
            for each arc v-w (two if undirected),
            at position k = 1, 2, ...:
          to[k] = w, next[k] = 0
          next[k] = head[v], head[v] = k
    """,
    {
        STORE: _STORE,
        PUSH: StepKind("push", FILE_POSITION, Role.TAKE, code_line=5).says(
            line=with_position("head[{v}] = {at}, next {next[subject]}"),
            why=with_position(
                "{v}-{w} becomes the head of the list of {v}, "
                "and next[{at}] keeps the old head, {next[subject]}."
            ),
        ),
    },
)

ALGORITHM = with_listings(
    Algorithm(
        name="build-linked-lists",
        title="Build linked lists",
        family=Family.STORAGE,
        summary="Chains each vertex's arcs, and shows what appending costs without a tail pointer.",
        cost="V + E, or V + E² by walking",
        parameters=(INSERT,),
        tables=(HEAD, TAIL, TO, NEXT),
        execute=execute,
        report=report,
        estimate=estimate,
        code=_BY_TAIL.code,
        steps=_BY_TAIL.steps,
    ),
    INSERT,
    _BY_WALKING,
    _AT_HEAD,
)
