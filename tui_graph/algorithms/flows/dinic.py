"""Dinic's blocking flows, which the reductions use too."""

from collections.abc import Mapping
from typing import Any

from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.flows.level_graph import LEVEL, why_a_dead_end
from tui_graph.algorithms.flows.residual import (
    AFTER_SHARED,
    BOTTLENECK,
    EDGE_TABLES,
    PATH,
    SEND,
    VALUE,
    ResidualNetwork,
    ResidualPath,
)
from tui_graph.algorithms.flows.stages import Maximise
from tui_graph.algorithms.flows.wording import augment_step, by_direction, sink_text, with_room
from tui_graph.base.native import Buffer, compilable, new_buffer
from tui_graph.graph.graph import Graph
from tui_graph.trace.declarations import ChoicePrompt, Role, StepKind, far_end
from tui_graph.trace.domains import ARC, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table

DINIC_TABLES = (*EDGE_TABLES, LEVEL, PATH, VALUE, BOTTLENECK)

PHASE, SET_LEVEL, ADVANCE, RETREAT, AUGMENT, RESUME, AFTER_DINIC = range(AFTER_SHARED, AFTER_SHARED + 7)


@compilable
class Dinic:
    residual: ResidualNetwork
    path: ResidualPath
    level: Table
    value: Table
    queue: Buffer  # the vertices, as they got their levels
    cursor: Buffer  # cursor[v]: the first of its slots that may still lead on

    def __init__(self, work: Work, residual: ResidualNetwork) -> None:
        self.residual, self.path, self.level, self.value = (
            residual,
            ResidualPath(work, residual),
            work[LEVEL],
            work[VALUE],
        )
        self.queue, self.cursor = new_buffer(work.graph.vertex_count), new_buffer(work.graph.vertex_count)

    def maximise(self, source: int, sink: int, depth: int) -> None:
        while self.assign_levels(source, sink, depth):
            self.send_blocking_flow(source, sink, depth + 1)

    def assign_levels(self, source: int, sink: int, depth: int) -> bool:
        """Give levels breadth-first, until the sink has one."""
        residual, star, level = self.residual, self.residual.star, self.level
        residual.log.step(PHASE, depth, source)
        self.path.clear()  # a given path may still be there
        for v in range(star.vertex_count):
            self.cursor[v] = star.first[v]
            if level.has(v):
                level.clear(v)
        level[source], self.queue[0], at, count = 0, source, 0, 1
        while at < count:
            v = self.queue[at]
            at += 1
            for slot in star.slots(v):
                w = star.to[slot]
                if not level.has(w) and residual.capacity[star.arc[slot]] > 0:
                    residual.log.step(SET_LEVEL, depth + 1, star.arc[slot])
                    level[w], self.queue[count] = level[v] + 1, w
                    count += 1
                    if w == sink:
                        return True
        return False

    def send_blocking_flow(self, source: int, sink: int, depth: int) -> None:
        """Send flow along paths that go down a level at each arc, until none is left."""
        residual, star, path, v = self.residual, self.residual.star, self.path.arcs, source
        while self.level.has(source):
            if v == sink:
                v = self.augment(sink, depth)
            elif self.find_admissible_arc(v, sink):
                residual.log.step(ADVANCE, depth, star.arc[self.cursor[v]])
                path.push(star.arc[self.cursor[v]])
                v = star.to[self.cursor[v]]
            else:
                residual.log.step(RETREAT, depth, v)
                self.level.clear(v)
                if v != source:
                    v = residual.tails[path.pop()]

    def find_admissible_arc(self, v: int, sink: int) -> bool:
        """Move the cursor of v to an arc with room that leads to the next level, if there is one."""
        star, below = self.residual.star, self.level[v] + 1
        for slot in range(self.cursor[v], star.first[v + 1]):
            w = star.to[slot]
            on_next_level = self.level[w] == below and (w == sink or below < self.level[sink])
            if on_next_level and self.residual.capacity[star.arc[slot]] > 0:
                self.cursor[v] = slot
                return True
        return False

    def augment(self, sink: int, depth: int) -> int:
        """Send the bottleneck, and cut the path back to its first full arc. Returns where it then ends."""
        residual, path = self.residual, self.path.arcs
        residual.log.step(AUGMENT, depth, sink)
        bottleneck = self.path.find_bottleneck()
        self.value[0] += bottleneck
        self.path.augment(bottleneck, depth + 1)
        kept = 0
        while residual.capacity[path.cells[kept]] > 0:
            kept += 1
        residual.log.step(RESUME, depth, path.cells[kept])
        while len(path) > kept:
            path.pop()
        return residual.tails[path.cells[kept]]


@compilable
def _maximise(_log: Log, dinic: Dinic, source: int, sink: int) -> None:
    dinic.maximise(source, sink, 0)


def by_dinic(work: Work, residual: ResidualNetwork) -> Maximise:
    dinic = Dinic(work, residual)
    return lambda source, sink: work.call(_maximise, dinic, source, sink)


def dinic_estimate(graph: Graph, _arguments: Mapping[str, Any]) -> int:
    return 20 * graph.vertex_count + 4 * graph.edge_count


def _why_levelled(moment: Moment) -> str:
    return moment.say(
        "With {value} flowing, a breadth-first search gives each vertex a level: the fewest arcs with "
        "residual capacity that lead to it from {v}. It stops once {sink} has one.",
        sink=sink_text(moment),
    )


def dinic_steps(*, level: int, advance: int, retreat: int, augment: int) -> dict[int, StepKind]:
    """Given their lines in the pseudo-code."""
    return {
        PHASE: StepKind("phase", VERTEX, Role.START, code_line=level).says(
            line="new levels from {v}",
            why=_why_levelled,
        ),
        SET_LEVEL: StepKind("level", ARC, Role.TAKE, code_line=level).says(
            line=with_room("{way}: {w} gets level {level[w]}"),
            why=by_direction(
                "{edge} has residual capacity {reckoning} from {v} to {w}, which had no level, so it gets "
                "{level[v]} + 1 = {level[w]}.",
                "{room} can be taken back from {edge}, which leads from {v} to {w}. That had no level, so it "
                "gets {level[v]} + 1 = {level[w]}.",
            ),
        ),
        ADVANCE: StepKind("advance", ARC, Role.TAKE, code_line=advance).says(
            line=with_room("advance {way}"),
            why=by_direction(
                "{way} is in the level graph: it has residual capacity {room}, and leads from level "
                "{level[v]} to level {level[w]}. So the path takes it.",
                "The way back along {edge} is in the level graph: it has residual capacity {room}, and leads "
                "from level {level[v]} to level {level[w]}. So the path takes it.",
            ),
            choice_prompt=ChoicePrompt(
                "Where does the path go from {v}? On the last level, only the sink counts. {order}",
                answer=far_end,
            ),
        ),
        RETREAT: StepKind("dead-end", VERTEX, Role.FINISH, code_line=retreat).says(
            line="{v} is a dead end in the level graph",
            why=why_a_dead_end,
        ),
        AUGMENT: augment_step(augment),
        RESUME: StepKind("resume", ARC, Role.SKIP, code_line=advance, bookkeeping=True).says(
            line="go on from {v}",
            why="The path's first arc with no residual capacity left is the one from {v} to {w}, so the path "
            "is cut back to {v}, and goes on from there.",
        ),
    }


DINIC_CODE = """
    repeat, until the sink gets no level:
      clear the levels; level[source] = 0
      breadth-first, until the sink has one:
        for each v-w with residual capacity:
          if w has no level:
            level[w] = level[v] + 1
      from v = source and an empty path, while
          both source and sink have a level:
        if v is the sink:
          bottleneck = path's least residual
          augment each arc of path by that
          end path before its first full arc
          v = where it now ends
        else if the level graph has a v-w
            (with residual capacity, and one
            level on; on the sink's level,
            w must be the sink):
          advance: add v-w to path; v = w
        else:
          dead end: clear level[v]; if path
            has arcs, retreat: drop the last,
            and v = where that one starts
"""
# The words by which `placed` finds each step's lines in any pseudo-code that includes the above.
DINIC_PLACES = {
    PHASE: ("clear the levels",),
    SET_LEVEL: ("level[w] = ",),
    ADVANCE: ("advance:",),
    RETREAT: ("dead end:",),
    AUGMENT: ("bottleneck = ",),
    SEND: ("augment each",),
    RESUME: ("first full arc", "where it now ends"),
}
