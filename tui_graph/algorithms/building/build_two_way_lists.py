"""Building two-way lists: each arc joins a list at its start and a list at its end."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from tui_graph.algorithms.building.listings import Listing, with_listings
from tui_graph.algorithms.building.positions import (
    END,
    FILE_POSITION,
    NONE,
    POINTER,
    START,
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
from tui_graph.graph.star import opposite
from tui_graph.storage.linked import arcs_in_file_order
from tui_graph.trace.declarations import Role, StepKind, TableSpec, Wording
from tui_graph.trace.domains import VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table

HEAD_OUT = TableSpec("head_out", Table, POINTER, "the position of the first arc in its out-list")
HEAD_IN = TableSpec("head_in", Table, POINTER, "the position of the first arc in its in-list")
TAIL_OUT = TableSpec("tail_out", Table, POINTER, "that of the last arc in its out-list, if that is kept")
TAIL_IN = TableSpec("tail_in", Table, POINTER, "that of the last arc in its in-list, if that is kept")
FROM = by_file_position("from", START, "where the arc starts")
TO = by_file_position("to", END, "where the arc ends")
NEXT_OUT = by_file_position("next_out", POINTER, "the position of the next arc that leaves the same vertex")
NEXT_IN = by_file_position("next_in", POINTER, "the position of the next arc that enters the same vertex")

INSERT = Choice("insert", "Append to each list by a tail pointer, or push at its head.", ("tail", "head"))
BY_TAIL, AT_HEAD = range(2)

# A kind of step on a list is OUT or IN, plus FIRST, APPEND or PUSH.
STORE, OUT, IN = 0, 1, 4
FIRST, APPEND, PUSH = range(3)


@compilable
class Lists:
    """The out-lists, or the in-lists. The arc at index i has position i + 1."""

    side: int
    head: Table
    tail: Table
    next: Table

    def __init__(self, side: int, head: Table, tail: Table, following: Table) -> None:
        self.side, self.head, self.tail, self.next = side, head, tail, following

    def append(self, log: Log, v: int, index: int) -> None:
        if self.head[v] == NONE:
            log.step(self.side + FIRST, 1, index)
            self.head[v] = index + 1
        else:
            log.step(self.side + APPEND, 1, index)
            self.next[self.tail[v] - 1] = index + 1
        self.tail[v] = index + 1

    def push(self, log: Log, v: int, index: int) -> None:
        log.step(self.side + PUSH, 1, index)
        self.next[index] = self.head[v]
        self.head[v] = index + 1


@compilable
def build(
    log: Log, leaving: Lists, entering: Lists, start: Table, to: Table, ends: Buffer, arcs: Buffer, way: int
) -> None:
    for index in range(len(arcs)):
        arc = arcs[index]
        log.step(STORE, 0, index)
        start[index] = to[index] = arc
        if way == AT_HEAD:
            leaving.push(log, ends[arc], index)
            entering.push(log, ends[opposite(arc)], index)
        else:
            leaving.next[index] = entering.next[index] = NONE
            leaving.append(log, ends[arc], index)
            entering.append(log, ends[opposite(arc)], index)


def execute(work: Work) -> None:
    graph, way = work.graph, work.arguments["insert"]
    for spec in (HEAD_OUT, HEAD_IN, TAIL_OUT, TAIL_IN) if way == BY_TAIL else (HEAD_OUT, HEAD_IN):
        work[spec].preload(np.full(graph.vertex_count, NONE))
    leaving = Lists(OUT, work[HEAD_OUT], work[TAIL_OUT], work[NEXT_OUT])
    entering = Lists(IN, work[HEAD_IN], work[TAIL_IN], work[NEXT_IN])
    ends, arcs = as_buffer(graph.ends.reshape(-1)), as_buffer(arcs_in_file_order(graph))
    work.call(build, leaving, entering, work[FROM], work[TO], ends, arcs, way)


def report(work: Work, _outcome: None) -> Answer:
    graph, arcs, over = work.graph, work.final(TO), FilePosition(work.base)
    order = "in the order of the file" if work.arguments["insert"] == BY_TAIL else "newest first"
    parts = {
        "head_out": positions(work, work.final(HEAD_OUT), VERTEX),
        "head_in": positions(work, work.final(HEAD_IN), VERTEX),
        "from": Columnar(arcs, START, over),
        "to": Columnar(arcs, END, over),
        "weight": Columnar(arcs, WEIGHT, over, shown=graph.weighted),
        "next_out": positions(work, work.final(NEXT_OUT), over),
        "next_in": positions(work, work.final(NEXT_IN), over),
    }
    summary = f"One pass put {counted(len(arcs), 'arc')} on both an out-list and an in-list, {order}."
    return Answer(graph, summary, (), None, **parts)


def estimate(graph: Graph, _arguments: Mapping[str, Any]) -> int:
    return 3 * file_position_count(graph)


def _on_list(side: int, template: str) -> Wording:
    """Here `{side}` is out or in, `{u}` owns the list, and `{head}` and `{tail}` were its ends."""
    word, head, tail = ("out", HEAD_OUT, TAIL_OUT) if side == OUT else ("in", HEAD_IN, TAIL_IN)

    def say(moment: Moment) -> str:
        u = moment.v if side == OUT else moment.w
        return moment.say(
            template,
            side=word,
            at=moment.subject + 1,
            u=moment.graph.labels.shown(u),
            head=moment.old_value(head, u),
            tail=moment.old_value(tail, u),
        )

    return say


def _store(*more_lines: int) -> StepKind:
    return StepKind("store", FILE_POSITION, Role.VISIT, code_line=4, more_lines=more_lines).says(
        line=with_position("{v}-{w} stored at {at}"),
        why=why_stored("the out-list of {v} and the in-list of {w}"),
    )


def _appending(side: int, word: str, line: int) -> dict[int, StepKind]:
    """`line` is that of the test for an empty list."""
    first = StepKind(f"first-{word}", FILE_POSITION, Role.TAKE, code_line=line, more_lines=(line + 2,))
    later = StepKind(f"append-{word}", FILE_POSITION, Role.TAKE, code_line=line + 1, more_lines=(line + 2,))
    return {
        side + FIRST: first.says(
            line=_on_list(side, "head_{side}[{u}] = {at}"),
            why=_on_list(side, "The {side}-list of {u} was empty, so {at} is both its head and its tail."),
        ),
        side + APPEND: later.says(
            line=_on_list(side, "next_{side}[{tail}] = {at}"),
            why=_on_list(side, "The {side}-list of {u} ended at {tail}, so {at} follows, as its new tail."),
        ),
    }


def _pushing(side: int, word: str, line: int) -> dict[int, StepKind]:
    kind = StepKind(f"push-{word}", FILE_POSITION, Role.TAKE, code_line=line, more_lines=(line + 1,))
    why = "The {side}-list of {u} now starts at {at}, and next_{side}[{at}] keeps its old head, {head}."
    return {
        side + PUSH: kind.says(
            line=_on_list(side, "head_{side}[{u}] = {at}, next {head}"), why=_on_list(side, why)
        )
    }


_AT_HEAD = Listing(
    """
        with every head 0 at first,
            for each arc v-w (two if undirected),
            at position k = 1, 2, ...:
          from[k] = v, to[k] = w
          next_out[k] = head_out[v]
          head_out[v] = k
          next_in[k] = head_in[w]
          head_in[w] = k
    """,
    {STORE: _store(), **_pushing(OUT, "out", 5), **_pushing(IN, "in", 7)},
)

ALGORITHM = with_listings(
    Algorithm(
        name="build-two-way-lists",
        title="Build two-way lists",
        family=Family.STORAGE,
        summary="Chains each arc twice: to those that leave its start, and to those that enter its end.",
        cost="V + E",
        details="A vertex's out-list has the arcs that leave it, and its in-list those that enter it. "
        "The result is the `two-way-lists` view with `--order input`, or after `--insert head`, "
        "with `--order reversed`.",
        parameters=(INSERT,),
        tables=(HEAD_OUT, TAIL_OUT, HEAD_IN, TAIL_IN, FROM, TO, NEXT_OUT, NEXT_IN),
        execute=execute,
        report=report,
        estimate=estimate,
        code="""
            with every head and tail 0 at first,
                for each arc v-w (two if undirected),
                at position k = 1, 2, ...:
              from[k] = v, to[k] = w
              next_out[k] = next_in[k] = 0
              if head_out[v] is 0: head_out[v] = k
              else: next_out[tail_out[v]] = k
              tail_out[v] = k
              if head_in[w] is 0: head_in[w] = k
              else: next_in[tail_in[w]] = k
              tail_in[w] = k
        """,
        steps={STORE: _store(5), **_appending(OUT, "out", 6), **_appending(IN, "in", 9)},
    ),
    INSERT,
    _AT_HEAD,
)
