"""Which edges a program takes, and the tree that they make, as far as its changes show that."""

from tui_graph.programs.tracing.child.protocol import Value
from tui_graph.programs.tracing.looks import EdgeLooks
from tui_graph.programs.tracing.recording import Recording
from tui_graph.programs.tracing.steps.step_list import NONE, Act, Level, StepList
from tui_graph.programs.tracing.tables.finding import FoundTables
from tui_graph.programs.tracing.tables.table import NOTHING, KeyedTable, ProgramTable, TableKind
from tui_graph.trace.domains import NO_PARENT, VERTEX

PARENTS = "(reached by)"


class TakenEdges:
    """An edge is taken if, while it is in hand, its far end is written to, pushed or searched from."""

    def __init__(
        self, steps: StepList, recording: Recording, looks: EdgeLooks | None, tables: FoundTables
    ) -> None:
        self._steps, self._site_of = steps, recording.site_of
        self._ends: list[int] = looks.found.graph.ends.reshape(-1).tolist() if looks else []
        self._list_sites = looks.list_sites if looks and not looks.found.graph.directed else set()
        self._joins_sets = any(getattr(table, "is_forest", False) for table in tables.by_name.values())
        self.parents = KeyedTable(PARENTS, TableKind.TABLE, "", VERTEX, lambda vertex: vertex)
        self._offers: dict[Value, int] = {}  # the arc by which each waiting entry was pushed
        self._last_written = NONE  # the latest look under which its far end was written to

    def is_in_hand(self, level: Level, arc: int) -> bool:
        ends = self._ends
        return level.arc != NONE and {ends[arc], ends[arc ^ 1]} == {ends[level.arc], ends[level.arc ^ 1]}

    def written(self, level: Level, table: KeyedTable, vertex: int, old: Value, new: Value) -> None:
        arc, is_listed = level.arc, self._is_listed(level)
        if is_listed and self._joins_sets:
            is_root = type(old) is object or table.cell_of(old) in (vertex, None)
            if is_root or not table.is_forest:  # shortening a path joins nothing
                self._take(level)
        elif arc != NONE and (vertex == self._ends[arc ^ 1] or (is_listed and vertex == self._ends[arc])):
            is_improved = type(old) in (int, float) and type(new) in (int, float) and new < old
            self._take(level, Act.IMPROVE if is_improved and vertex in self.parents.held else Act.TAKE)
            self._set_parent(vertex, arc if vertex == self._ends[arc ^ 1] else arc ^ 1)
            self._last_written = level.look
        elif level.offer != NONE and vertex == level.vertex:  # it is marked only when it leaves the fringe
            self._set_parent(vertex, level.offer)

    def counted(self, level: Level) -> None:
        if self._is_listed(level):
            self._take(level)

    def pushed(self, level: Level, entry: Value, vertex: int | None) -> None:
        if level.arc != NONE and vertex == self._ends[level.arc ^ 1]:
            self._take(level)
            if self._last_written != level.look:
                self._offers[entry] = level.arc
        elif self._is_listed(level):
            self._take(level)

    def popped(self, level: Level, entry: Value, vertex: int | None) -> None:
        if vertex is not None:
            level.vertex, level.offer = vertex, self._offers.pop(entry, NONE) if self._offers else NONE

    def entered(self, level: Level, vertex: int) -> None:
        """By a call that searches from it. The caller's edge is not in hand there."""
        if level.arc != NONE and vertex == self._ends[level.arc ^ 1]:
            self._take(level)
            self._set_parent(vertex, level.arc)
        elif level.arc == NONE and vertex in self.parents.held:
            self._set_parent(vertex, NO_PARENT)
        level.look = level.arc = NONE

    def table_made(self, table: ProgramTable, step: int) -> None:
        """A search that starts afresh has a new tree."""
        if table.over is VERTEX and table.steps[:1] != [step]:
            self.parents.fill(step, ())

    def _is_listed(self, level: Level) -> bool:
        """Whether the edge in hand is an undirected one from a list, which has no near and far end."""
        return (
            bool(self._list_sites)
            and level.look != NONE
            and self._site_of[self._steps.events[level.look]] in self._list_sites
        )

    def _take(self, level: Level, act: int = Act.TAKE) -> None:
        if self._steps.acts[level.look] == Act.LOOK:
            self._steps.acts[level.look] = act

    def _set_parent(self, vertex: int, arc: int) -> None:
        if not self._joins_sets and self.parents.held.get(vertex, NOTHING) != arc:
            self.parents.set(len(self._steps) - 1, vertex, arc)
