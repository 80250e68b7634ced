"""Hierholzer's walk, which uses up every edge that it can reach."""

from collections.abc import Mapping
from dataclasses import replace

from tui_graph.algorithms.common.answer_values import Path
from tui_graph.algorithms.common.neighbour_cursor import NeighbourCursor
from tui_graph.algorithms.common.work import Work
from tui_graph.base.native import Array, Buffer, compilable, new_buffer
from tui_graph.graph.star import edge_of
from tui_graph.trace.declarations import ChoicePrompt, Role, StepKind, TableSpec, by_edge, far_end
from tui_graph.trace.domains import ARC, NUMBER, VERTEX
from tui_graph.trace.log import Log
from tui_graph.trace.tables import Stack, Table

LEFT = replace(by_edge("left", NUMBER, "how many more times it is to be walked"), asked=False)
STACK = TableSpec(
    "stack",
    Stack,
    VERTEX,
    "walked through, and perhaps with edges left",
    size=lambda graph: graph.edge_count + 1,
)
POPPED = TableSpec(
    "popped",
    Stack,
    ARC,
    "the edges of the answer, from its last backwards",
    size=lambda graph: graph.edge_count,
)
EULER_TABLES = (LEFT, STACK, POPPED)

START, TAKE, POP, DETOUR, END, OWN_KINDS = range(6)  # an algorithm numbers its own from the last


@compilable
class EulerWalk:
    """Walks each edge so many times. The degrees must allow that, and the stacks have room for it all."""

    log: Log
    cursor: NeighbourCursor
    left: Table
    stack: Stack
    popped: Stack
    came_by: Buffer  # came_by[i]: the arc from the stack's ith vertex to the one above it
    first_kind: int  # lets a trace hold other steps too

    def __init__(
        self,
        work: Work,
        times: Array,
        stacks: tuple[TableSpec[Stack], TableSpec[Stack]] = (STACK, POPPED),
        first_kind: int = 0,
    ) -> None:
        work[LEFT].preload(times)
        self.log, self.cursor, self.left = work.log, NeighbourCursor(work.star), work[LEFT]
        self.stack, self.popped = work[stacks[0]], work[stacks[1]]
        self.came_by, self.first_kind = new_buffer(self.popped.cell_count), first_kind

    def go(self, start: int) -> None:
        self.log.step(self.first_kind + START, 0, start)
        self.stack.push(start)
        self._go_until_stuck(start)
        while len(self.stack) > 1:
            arc = self.came_by[len(self.stack) - 2]
            self.log.step(self.first_kind + POP, 1, arc)
            self.stack.pop()
            self.popped.push(arc)
            if self._has_edge_left(self.stack.top()):
                self.log.step(self.first_kind + DETOUR, 0, self.stack.top())
                self._go_until_stuck(self.stack.top())
        self.log.step(self.first_kind + END, 1, start)
        self.stack.pop()

    def _go_until_stuck(self, v: int) -> None:
        while self._has_edge_left(v):
            slot = self.cursor.slot[v]
            arc, v = self.cursor.star.arc[slot], self.cursor.star.to[slot]
            self.log.step(self.first_kind + TAKE, 1, arc)
            self.left[edge_of(arc)] -= 1
            self.came_by[len(self.stack) - 1] = arc
            self.stack.push(v)

    def _has_edge_left(self, v: int) -> bool:
        """It moves v's cursor on to the first such edge."""
        cursor = self.cursor
        while cursor.has_next(v) and not self.left[edge_of(cursor.star.arc[cursor.slot[v]])]:
            cursor.next(v)
        return cursor.has_next(v)


@compilable
def walk_from(_log: Log, walk: EulerWalk, start: int) -> None:
    walk.go(start)


def path_walked(start: int, popped: Stack) -> Path:
    return Path(start, popped.items()[::-1])


def euler_steps(code_lines: Mapping[int, int], first_kind: int = 0) -> dict[int, StepKind]:
    """The walk's kinds of step, with an algorithm's own lines of code."""
    return {first_kind + kind: replace(_KINDS[kind], code_line=line) for kind, line in code_lines.items()}


_KINDS = {
    START: StepKind("start", VERTEX, Role.START, code_line=0).says(
        line="start at {v}",
        why="The walk starts at {v}, and takes unused edges until it is stuck.",
    ),
    TAKE: StepKind("take", ARC, Role.TAKE, code_line=0).says(
        line="{v}-{w} take",
        why="{v}-{w} is the first edge that {v} has left, so the walk takes it and stacks {w}.",
        choice_prompt=ChoicePrompt("Where does the walk go next from {v}? {order}", answer=far_end),
    ),
    POP: StepKind("pop", ARC, Role.FINISH, code_line=0).says(
        line="pop {w}, back to {v}",
        why="{w} has no edge left, so it is popped. {v}-{w} joins the answer, which grows from its end.",
    ),
    DETOUR: StepKind("detour", VERTEX, Role.VISIT, code_line=0).says(
        line="detour from {v}",
        why="{v} still has an edge left. Those left pair off everywhere, so a detour must return to {v}.",
    ),
    END: StepKind("pop", VERTEX, Role.FINISH, code_line=0).says(
        line="pop {v}, the start",
        why="{v} has no edge left and the stack is empty, so every edge that the walk can reach is used.",
    ),
}
