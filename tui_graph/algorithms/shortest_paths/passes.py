"""The Bellman-Ford loop, shared by the algorithms that allow negative weights: passes over a queue."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from tui_graph.algorithms.common.algorithm import linear
from tui_graph.algorithms.common.answer_values import Path
from tui_graph.algorithms.common.search_tree import PARENT, cycle_closed_by, tree_path_text
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.shortest_paths.cycle_detection import NO_CYCLE, CycleDetector, from_first_vertex
from tui_graph.algorithms.shortest_paths.relaxing import why_kept, with_sum
from tui_graph.algorithms.shortest_paths.single_source import SHORTEST
from tui_graph.base.native import Buffer, compilable, new_buffer
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import Star
from tui_graph.trace.declarations import Role, StepKind, TableSpec, Wording
from tui_graph.trace.domains import ARC, NO_PARENT, NUMBER, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Queue, Table

QUEUE = TableSpec("queue", Queue, VERTEX, "changed since their edges were last looked at")

SOURCE, PASS, SCAN, REACH, IMPROVE, KEEP, CYCLE, STABLE, OWN_KINDS = range(9)
# Of `passes_code`, where every vertex is a source.
PLAIN_LINES = {SOURCE: 1, PASS: 3, SCAN: 4, KEEP: 6, IMPROVE: 7, CYCLE: 10, STABLE: 11}
MORE_LINES = {PASS: (2,), REACH: (8, 9), IMPROVE: (8, 9)}

_NONE: Mapping[int, Wording] = {}
_NO_MORE: Mapping[int, tuple[int, ...]] = {}
_USUAL_PASSES = 4  # as if each were over the whole graph


@compilable
class Lengths:
    """How paths are measured and compared: by the sum of their weights."""

    values: Table
    weights: Buffer  # by slot
    sign: int
    bound: int  # no simple path's length, times the sign, is below it

    def __init__(self, work: Work, spec: TableSpec[Table], sign: int = SHORTEST) -> None:
        self.values, self.weights, self.sign = work[spec], work.graph.slot_weights(work.star), sign
        signed = work.graph.weights.units * sign
        gains = signed[signed < 0]
        by_count = int(gains.min(initial=0)) * work.graph.vertex_count
        self.bound = max(by_count, sum(gains.tolist()))

    def start(self, v: int) -> None:
        self.values[v] = 0

    def improves(self, v: int, slot: int, w: int) -> bool:
        return self.sign * (self.values[v] + self.weights[slot]) < self.sign * self.values[w]

    def extend(self, v: int, slot: int, w: int) -> None:
        self.values[w] = self.values[v] + self.weights[slot]

    def proves_cycle(self, w: int) -> bool:
        return self.sign * self.values[w] < self.bound


@compilable
class _Paths:
    """The best paths found so far, and the vertices that have yet to pass an improvement on."""

    star: Star
    lengths: Lengths
    parent: Table
    queue: Queue
    queued: Buffer  # queued[v]: whether it is in the queue

    def __init__(self, work: Work, lengths: Lengths) -> None:
        self.star, self.lengths, self.parent, self.queue = work.star, lengths, work[PARENT], work[QUEUE]
        self.queued = new_buffer(work.graph.vertex_count, np.uint8)

    def start_at(self, log: Log, source: int) -> None:
        log.step(SOURCE, 0, source)
        self.lengths.start(source)
        self.parent[source] = NO_PARENT
        self._enqueue(source)

    def dequeue(self, log: Log) -> int:
        log.step(SCAN, 1, self.queue.front())
        v = self.queue.pop()
        self.queued[v] = False
        return v

    def relax(self, log: Log, v: int, slot: int) -> bool:
        """Whether the arc gave a better path."""
        arc, w = self.star.arc[slot], self.star.to[slot]
        if self.parent.has(w) and not self.lengths.improves(v, slot, w):
            log.step(KEEP, 2, arc)
            return False
        log.step(IMPROVE if self.parent.has(w) else REACH, 2, arc)
        self.lengths.extend(v, slot, w)
        self.parent[w] = arc
        self._enqueue(w)
        return True

    def _enqueue(self, v: int) -> None:
        if not self.queued[v]:
            self.queue.push(v)
            self.queued[v] = True


@compilable
def _relax_in_passes(log: Log, paths: _Paths, sources: Buffer, detector: CycleDetector) -> int:
    for source in sources:
        paths.start_at(log, source)
    passes = 0
    while len(paths.queue):
        passes += 1
        log.step(PASS, 0, passes)
        for _ in range(len(paths.queue)):
            v = paths.dequeue(log)
            for slot in paths.star.slots(v):
                if paths.relax(log, v, slot):
                    w = paths.star.to[slot]
                    # Looking at once when a value passes the bound keeps the sums from overflowing.
                    closing = detector.cycle_above(w, paths.lengths.proves_cycle(w))
                    if closing != NO_CYCLE:
                        log.step(CYCLE, 0, closing)
                        return closing
    log.step(STABLE, 0, passes)
    return NO_CYCLE


def relax_in_passes(work: Work, sources: Buffer, lengths: Lengths, *, interpret: bool = False) -> Path | None:
    """Improve until nothing changes, or else give a cycle that improves for ever, from its first vertex.

    `interpret` is for lengths that only Python can work out.
    """
    arguments = _Paths(work, lengths), sources, CycleDetector(work)
    closing = _relax_in_passes(work.log, *arguments) if interpret else work.call(_relax_in_passes, *arguments)
    return None if closing == NO_CYCLE else from_first_vertex(work.graph, cycle_closed_by(work, closing))


def a_few_passes(graph: Graph, arguments: Mapping[str, Any]) -> int:
    return _USUAL_PASSES * linear(graph, arguments)


def passes_code(start: str, end: str, table: str = "dist", offer: str = "+ weight", beats: str = "<") -> str:
    """The pseudo-code of an algorithm that is nothing but the passes."""
    return f"""
        {start}
        while the queue is not empty:
          a pass, for each v now in it:
            take v out of the queue
            relax each edge v-w:
              if {table}[v] {offer} {beats} {table}[w]:
                {table}[w] = {table}[v] {offer}
                parent[w] = v
                queue w, unless it is there
                on seeing a cycle of parents: stop
        {end}
    """


def why_cycle(consequence: str) -> Wording:
    def why(moment: Moment) -> str:
        cycle = tree_path_text(moment, moment.w, moment.v)
        return moment.say("The parents now form the cycle {cycle}-{w}. " + consequence, cycle=cycle)

    return why


def _why_pass(moment: Moment) -> str:
    waiting = counted(moment.trace.tracks[QUEUE.name].lifespans.size(moment.position), "vertex")
    return f"Only what changed can improve others, so pass {moment.subject} scans just the queue: {waiting}."


def pass_steps(
    table: TableSpec[Table],
    code_lines: Mapping[int, int],
    why: Mapping[int, Wording] = _NONE,
    lines: Mapping[int, Wording] = _NONE,
    more_lines: Mapping[int, tuple[int, ...]] = _NO_MORE,
) -> dict[int, StepKind]:
    """The kinds that an algorithm can meet, with its own table, lines of code and any own words."""
    at_v, at_w, before = f"{{{table.name}[v]}}", f"{{{table.name}[w]}}", f"{{old_{table.name}[w]}}"
    kinds = {
        SOURCE: StepKind("source", VERTEX, Role.START, code_line=0).says(
            line="start {v} at " + at_v,
            why="{v} is a source, so it enters the queue at distance 0.",
        ),
        PASS: StepKind("pass", NUMBER, Role.START, code_line=0).says(
            line="pass {subject}",
            why=_why_pass,
        ),
        SCAN: StepKind("scan", VERTEX, Role.VISIT, code_line=0).says(
            line="scan {v} at " + at_v,
            why=f"{{v}} is first in the queue: its edges have not been tried since it got {at_v}.",
        ),
        REACH: StepKind("new", ARC, Role.TAKE, code_line=0).says(
            line="{v}-{w} new " + at_w,
            why=with_sum(table, "This is the first path to {w}: relaxing {v}-{w} queues it at {sum}."),
        ),
        IMPROVE: StepKind("better", ARC, Role.IMPROVE, code_line=0).says(
            line="{v}-{w} better " + at_w,
            why=with_sum(
                table,
                f"{{sum}} < {before}, so relaxing {{v}}-{{w}} lowers {{w}}, which waits in the queue to pass "
                "that on.",
            ),
        ),
        KEEP: StepKind("no-better", ARC, Role.SKIP, code_line=0).says(
            line="{v}-{w} no better",
            why=why_kept(table),
        ),
        CYCLE: StepKind("cycle", ARC, Role.CYCLE, code_line=0).says(
            line="{v}-{w} closes a cycle",
            why=why_cycle("Going round it made {w} nearer, so its weight is negative."),
        ),
        STABLE: StepKind("stable", NUMBER, Role.FINISH, code_line=0).says(
            line="nothing changes",
            why="The queue is empty, so no edge can improve anything: the values are final.",
        ),
    }
    return {
        code: replace(
            kind,
            code_line=code_lines[code],
            more_lines=more_lines.get(code, ()),
            why=why.get(code, kind.why),
            line=lines.get(code, kind.line),
        )
        for code, kind in kinds.items()
        if code in code_lines
    }
