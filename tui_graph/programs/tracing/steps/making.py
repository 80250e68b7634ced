"""Going through a program's events once, and making its steps."""

from collections.abc import Callable

import numpy as np

from tui_graph.base.job import Job
from tui_graph.base.native import Array
from tui_graph.programs.tracing.child.protocol import Op
from tui_graph.programs.tracing.evidence import Evidence
from tui_graph.programs.tracing.looks import NO_ARC, EdgeLooks
from tui_graph.programs.tracing.steps.changes import ChangeSteps
from tui_graph.programs.tracing.steps.nesting import OpenLevels
from tui_graph.programs.tracing.steps.search_tree import TakenEdges
from tui_graph.programs.tracing.steps.step_list import NONE, About, Act, Level
from tui_graph.programs.tracing.steps.subjects import VertexFinder
from tui_graph.programs.tracing.tables.finding import FoundTables
from tui_graph.programs.tracing.tables.following import TableFollower
from tui_graph.programs.tracing.value_text import ValueWriter

MOST_SETUP_EVENTS = 50_000  # a longer setup is one step
_MOST_FILLED_CELLS = 30_000_000
_BATCH = 256  # events


class StepMaker:
    """Without a graph there are no `looks`, and every assignment is a step."""

    def __init__(self, evidence: Evidence, looks: EdgeLooks | None, start: int, writer: ValueWriter) -> None:
        self._recording, self._looks, self._start = evidence.recording, looks, start
        self.tables = tables = FoundTables(evidence, looks.found if looks else None, start)
        self._levels = OpenLevels(self._recording, self._add_heading)
        self.steps, self._add = self._levels.steps, self._levels.add
        self.tree = TakenEdges(self.steps, self._recording, looks, tables)
        self._follower = TableFollower(evidence, tables, writer)
        self._changes = ChangeSteps(evidence, tables, self._follower, self._levels, self.tree)
        self._finder = VertexFinder(evidence, looks, tables) if looks else None
        self._arcs: dict[int, int] = {}  # by event; on a grid it is NO_ARC until the cell in hand is known
        if looks and self._finder:
            events = self._finder.landmarks[self._finder.landmarks >= start]
            self._arcs = dict(zip(events.tolist(), looks.arcs[events].tolist(), strict=True))
        self.first_step = 0  # of the algorithm
        self.event_count = 0  # of those that were made into steps

    def make(self, end: int, job: Job) -> None:
        begin, relevant = 0 if self._start <= MOST_SETUP_EVENTS else self._start, self._relevant(end)
        job.begin("Making the steps", end)
        if self._start:
            self._levels.begin_setup(max(0, begin - 1))
        self._changes.begin(begin, len(self.steps) - 1)
        self._handle(relevant[(relevant >= begin) & (relevant < self._start)], job)
        self.first_step = self._levels.end_setup()
        if self._handle(relevant[relevant >= self._start], job):
            self.event_count = end

    def depth_at_end(self) -> int:
        if not self.event_count or self._recording.op_of[self.event_count - 1] == Op.RETURN:
            return 0
        return self._levels.depth_in(self._levels.at(self.event_count - 1))

    def _relevant(self, end: int) -> Array:
        """Most assignments and reads are no steps."""
        ops = self._recording.ops[:end]
        wanted = ~np.isin(ops, (Op.BIND, Op.LOOP, Op.READ, Op.READ_CELL, Op.BREAK, Op.YIELD))
        wanted |= np.isin(self._recording.site_numbers[:end], list(self.tables.total_sites))
        wanted |= (ops == Op.BIND) & (self._looks is None)
        named = np.array([*self._arcs, *self.tables.rebound], np.intp)
        wanted[named[named < end]] = True
        return np.flatnonzero(wanted)

    def _handle(self, events: Array, job: Job) -> bool:
        """Whether it got through them all."""
        by_op: dict[int, Callable[[int], object]] = {
            Op.BIND: self._bind,
            Op.ITERATE: self._iterate,
            Op.CALL: self._call,
            Op.RETURN: self._return,
            Op.LOOP_END: self._levels.at,
            **dict.fromkeys((Op.CATCH, Op.PRINT), self._tell),
            **dict.fromkeys((Op.READ, Op.READ_CELL), self._read),
        }
        handlers, op_of = [by_op.get(op, self._change) for op in range(Op.REMOVE + 1)], self._recording.op_of
        for first in range(0, len(events), _BATCH):
            self.event_count = int(events[first])
            job.advance(self.event_count)
            if self._follower.cells_filled > _MOST_FILLED_CELLS:
                return False
            for event in events[first : first + _BATCH].tolist():
                handlers[op_of[event]](event)
        return True

    def _iterate(self, event: int) -> None:
        level, arc = self._levels.begin_turn(event), self._arcs.get(event)
        if arc is not None and (arc != NO_ARC or (arc := self._arc_on_grid(event, level)) != NO_ARC):
            level.look, level.arc = self._add(event, Act.LOOK, level, arc, About.ARC), arc

    def _read(self, event: int) -> None:
        self._look(event, self._levels.at(event))

    def _look(self, event: int, level: Level) -> None:
        """One cell may be read several times for one look."""
        arc = self._arcs[event] if self._arcs[event] != NO_ARC else self._arc_on_grid(event, level)
        if arc != NO_ARC and not self.tree.is_in_hand(level, arc):
            level.look, level.arc = self._add(event, Act.LOOK, level, arc, About.ARC), arc

    def _arc_on_grid(self, event: int, level: Level) -> int:
        cell = self._finder.cell_at(event) if self._finder and level.vertex != NONE else None
        return self._looks.arc_between(level.vertex, cell) if self._looks and cell is not None else NO_ARC

    def _bind(self, event: int) -> None:
        level = self._levels.at(event)
        if event in self._arcs:
            self._look(event, level)
        if event in self.tables.rebound:
            self._changes.rebind(event, level)
        elif self._looks is None or self._recording.site_of[event] in self.tables.total_sites:
            self._changes.assign(event, level)

    def _change(self, event: int) -> None:
        level = self._levels.at(event)
        if event in self._arcs:  # an edge is taken out of the graph
            self._look(event, level)
        self._changes.change(event, level)

    def _tell(self, event: int) -> None:
        act = Act.PRINT if self._recording.op_of[event] == Op.PRINT else Act.CATCH
        self._add(event, act, self._levels.at(event))

    def _call(self, event: int) -> None:
        level = self._levels.begin_call(event)
        if self._searches(level) and (vertex := self._called_on(level)) != NONE:
            level.vertex = vertex
        if event in self.tables.rebound:
            self._changes.rebind(event, level)

    def _return(self, event: int) -> None:
        level, recording = self._levels.end_call(event), self._recording
        if not level.is_call or not level.parent:  # it was under way when the algorithm started
            if recording.detail_of[event] is not None:
                self._add(event, Act.RETURN, level)
        elif level.depth != NONE:
            self._add(event, Act.RETURN, level, self._called_on(level))
            if not self._searches(level):  # it may have looked an edge up for its caller
                level.parent.look, level.parent.arc = level.look, level.arc
        elif not recording.site(level.event).text.startswith("__"):
            self.steps.notes[self._add(level.event, Act.LEAF_CALL, level.parent)] = event

    def _add_heading(self, level: Level, depth: int) -> None:
        vertex = self._called_on(level) if level.is_call else NONE
        if vertex == NONE or not self._searches(level):
            self.steps.add(level.event, Act.CALL if level.is_call else Act.LOOP, depth, vertex)
            return
        if (arc := self._implied_arc(level, vertex)) == NO_ARC:
            self.steps.add(level.event, Act.CALL, depth, vertex)
        else:
            level.look, level.arc = self.steps.add(level.event, Act.CALL, depth, arc, About.ARC), arc
        self.tree.entered(level, vertex)

    def _searches(self, call: Level) -> bool:
        return self._finder is not None and self._finder.searches(self._recording.site_of[call.event])

    def _called_on(self, call: Level) -> int:
        if not self._finder or call.event < self._start:
            return NONE
        read = self._finder.of_call(self._recording.site_of[call.event])
        vertex = read(self._recording.detail_of[call.event]) if read else None
        return NONE if vertex is None else vertex

    def _implied_arc(self, call: Level, vertex: int) -> int:
        """On a grid, a call for the next cell is the look at the edge."""
        caller = call.parent
        if (
            self._looks
            and self._looks.found.chosen.grid_size
            and caller
            and caller.look == NONE != caller.vertex
        ):
            return self._looks.arc_between(caller.vertex, vertex)
        return NO_ARC
