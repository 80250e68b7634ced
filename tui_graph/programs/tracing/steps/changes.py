"""The steps that change something: a table, a container, a total, or any other list or object."""

from tui_graph.programs.tracing.child.protocol import ObjectForm, Op, Value
from tui_graph.programs.tracing.evidence import Evidence
from tui_graph.programs.tracing.objects import PUSHES
from tui_graph.programs.tracing.steps.nesting import OpenLevels
from tui_graph.programs.tracing.steps.search_tree import TakenEdges
from tui_graph.programs.tracing.steps.step_list import NONE, About, Act, Level
from tui_graph.programs.tracing.tables.finding import FoundTables
from tui_graph.programs.tracing.tables.following import TableFollower
from tui_graph.programs.tracing.tables.table import NOTHING, EntryTable, TableKind, is_same
from tui_graph.trace.domains import PAIR, VERTEX

_NUMBERS = (int, float)


class ChangeSteps:
    def __init__(
        self,
        evidence: Evidence,
        tables: FoundTables,
        follower: TableFollower,
        levels: OpenLevels,
        tree: TakenEdges,
    ) -> None:
        self._evidence, self._recording, self._tables = evidence, evidence.recording, tables
        self._follower, self._tree, self._add, self._notes = follower, tree, levels.add, levels.steps.notes
        self._totals: dict[tuple[object, int, str], Value] = {}

    def begin(self, event: int, step: int) -> None:
        """With the values by then, where the earlier events are no steps."""
        recording = self._recording
        self._follower.begin(event, step)
        earlier = (recording.events_at(site) for site in self._tables.total_sites)
        for last in sorted(last for events in earlier for last in events[events < event][-1:].tolist()):
            for name, value in zip(recording.site(last).names, recording.detail_of[last], strict=True):
                self._totals[key := self._total_key(last, name)] = value
                if table := self._tables.variables.get((key[0], name)):
                    table.set(step, 0, value)

    def assign(self, event: int, level: Level) -> None:
        """To variables. It is a step if any of them changes."""
        names, step = self._recording.site(event).names, NONE
        for name, value in zip(names, self._recording.detail_of[event], strict=True):
            old = self._totals.get(key := self._total_key(event, name), NOTHING)
            self._totals[key] = value
            if step == NONE and not is_same(old, value):
                self._notes[step := self._add(event, Act.SET, level)] = old if len(names) == 1 else NOTHING
                self._tree.counted(level)
            if step != NONE and (table := self._tables.variables.get((key[0], name))):
                table.set(step, 0, value)

    def rebind(self, event: int, level: Level) -> None:
        """A table's name is given to another object."""
        for table, ref in self._tables.rebound[event]:
            if table.shown != ref:
                self._notes[step := self._add(event, Act.NEW, level)] = table.name, ref
                self._follower.show(table, ref, event + 1, step)
                self._tree.table_made(table, step)

    def change(self, event: int, level: Level) -> None:
        recording = self._recording
        op, ref, detail = recording.op_of[event], recording.subject_of[event], recording.detail_of[event]
        if op == Op.STORE:
            if event in self._tables.rebound:
                self.rebind(event, level)
            else:
                self._set(event, level, op, *detail)
        elif op >= Op.PUSH and type(table := self._tables.by_object.get(ref)) is EntryTable:
            self._push_or_pop(event, level, op, table)
        elif op == Op.DELETE or (op != Op.REFILL and self._evidence.objects.form(ref) == ObjectForm.SET):
            self._set(event, level, op, detail, None if op == Op.ADD else NOTHING)
        else:
            act = Act.SET if op == Op.REFILL else Act.PUSH if op in PUSHES else Act.POP
            self._follower.apply(event, self._add(event, act, level), op, ref, detail)

    def _push_or_pop(self, event: int, level: Level, op: int, table: EntryTable) -> None:
        ref, entry = self._recording.subject_of[event], self._recording.detail_of[event]
        vertex, is_push = table.vertex_of(entry), op in PUSHES
        step = self._add(event, Act.PUSH if is_push else Act.POP, level, NONE if vertex is None else vertex)
        if table.shown != ref:
            self._follower.show(table, ref, event, step)
        if is_push:
            table.push(step, op, entry)
            self._tree.pushed(level, entry, vertex if table.is_fringe else None)
        else:
            table.pop(step, op, entry)
            self._tree.popped(level, entry, vertex)

    def _set(self, event: int, level: Level, op: int, key: Value, new: Value) -> None:
        """A set's members are keys that hold None."""
        ref = self._recording.subject_of[event]
        key, old = self._follower.key_and_old(ref, key, event)
        table, cell = self._follower.cell_of(ref, key)
        if is_same(old, new) or (table is None and self._is_construction(event)):
            return
        act = Act.LOWER if type(old) in _NUMBERS and type(new) in _NUMBERS and new < old else Act.SET
        if table is None or cell is None or table.over not in (VERTEX, PAIR):
            step = self._add(event, act, level)
        else:
            step = self._add(event, act, level, cell, About.VERTEX if table.over is VERTEX else About.PAIR)
        self._notes[step] = old
        self._follower.apply(event, step, op, ref, (key, new) if op == Op.STORE else key)
        if table and table.over is VERTEX and cell is not None and new is not NOTHING:
            self._tree.written(level, table, cell, old, new)
        elif table and table.kind is TableKind.VARIABLE:
            self._tree.counted(level)

    def _is_construction(self, event: int) -> bool:
        recording = self._recording
        is_instance = self._evidence.objects.form(recording.subject_of[event]) == ObjectForm.INSTANCE
        return is_instance and recording.scopes[recording.site(event).scope].name == "__init__"

    def _total_key(self, event: int, name: str) -> tuple[object, int, str]:
        variables, scope = self._evidence.variables, self._recording.site(event).scope
        frame = self._recording.frame_of[event] if variables.is_local(scope, name) else 0
        return variables.owner(scope, name), frame, name
