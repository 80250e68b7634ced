"""A recording read as a run of a graph algorithm: its graph, its tables and its trace."""

from functools import cached_property

import numpy as np

from tui_graph.base.job import Job
from tui_graph.base.native import Array
from tui_graph.base.text.words import counted, listed
from tui_graph.graph.graph import Graph, Origin
from tui_graph.graph.labels import Labels
from tui_graph.programs.tracing.child.protocol import DEPTH_MARGIN, ObjectForm
from tui_graph.programs.tracing.ending import has_failed
from tui_graph.programs.tracing.evidence import Evidence
from tui_graph.programs.tracing.graphs.found_graph import FoundGraph
from tui_graph.programs.tracing.infinity import infinities
from tui_graph.programs.tracing.looks import EdgeLooks
from tui_graph.programs.tracing.objects import items_in
from tui_graph.programs.tracing.request import DebugRequest
from tui_graph.programs.tracing.setting_up import algorithm_start
from tui_graph.programs.tracing.steps.kinds import kinds_of
from tui_graph.programs.tracing.steps.making import StepMaker
from tui_graph.programs.tracing.steps.step_list import Act
from tui_graph.programs.tracing.steps.wording import StepWords
from tui_graph.programs.tracing.tables.declaring import declared
from tui_graph.programs.tracing.tables.table import KeyedTable
from tui_graph.programs.tracing.value_text import ValueWriter
from tui_graph.trace.log import FinishedLog
from tui_graph.trace.trace import Trace

KEPT_WHEN_STOPPED = 100_000  # events of the algorithm; an endless loop soon repeats itself
_NO_GRAPH = (
    "No graph was found among the program's variables, so only its steps and variables are shown. "
    "If one of them holds it, name that with --graph."
)


class TracedProgram:
    def __init__(self, evidence: Evidence, found: FoundGraph | None, request: DebugRequest, job: Job) -> None:
        self.evidence, self.recording, self.request = evidence, evidence.recording, request
        recording, self.found = evidence.recording, found
        origin = Origin(recording.files[0].name, "python")
        self.graph = found.graph if found else Graph(Labels([]), np.empty((0, 2)), origin=origin)
        job.begin("Finding the steps")
        looks = EdgeLooks(evidence, found) if found else None
        start = algorithm_start(evidence, looks) if looks else 0
        self.writer = ValueWriter(evidence.objects, found)
        self.writer.infinities |= infinities(evidence, self.graph, start or len(recording))
        maker = StepMaker(evidence, looks, start, self.writer)
        self._end = found.end if found else len(recording)
        maker.make(min(self._end, start + KEPT_WHEN_STOPPED) if recording.ending.stopped else self._end, job)
        self.steps, self.tables, self.first_step = maker.steps, maker.tables, maker.first_step
        self._event_count = maker.event_count
        self._add_last_step(maker)
        self.words = StepWords(evidence, found, self.steps, self.tables, self.writer)
        job.begin("Indexing the steps")
        specs, writes = declared(
            self.tables.by_name.values(), maker.tree.parents, self.graph, self.writer, evidence.objects
        )
        kinds, codes = kinds_of(self.steps, recording, self.words)
        depths, subjects = (np.array(column, np.int32) for column in (self.steps.depths, self.steps.subjects))
        self.trace = Trace(self.graph, kinds, specs, FinishedLog(codes, depths, subjects, writes))

    @property
    def is_last_case(self) -> bool:
        return self._end == len(self.recording)

    @property
    def has_failed(self) -> bool:
        """In the part of the run that is shown."""
        return has_failed(self.recording) and self.is_last_case

    @property
    def is_whole(self) -> bool:
        """Whether the tables end as the program's did."""
        recording = self.recording
        return self._event_count == self._end and not (recording.is_cut or recording.skipped_deep_calls)

    @cached_property
    def acts(self) -> Array:
        return np.array(self.steps.acts, np.uint8)

    @cached_property
    def stale_tables(self) -> list[str]:
        """Those that end otherwise than their writes say, as code that is not recorded changed them."""
        objects, stale = self.evidence.objects, []
        for table in self.tables.by_name.values() if self.is_whole and self.is_last_case else ():
            if isinstance(table, KeyedTable) and table.shown and not table.has_rows:
                last, is_set = objects.last(table.shown), objects.form(table.shown) == ObjectForm.SET
                pairs = items_in(dict.fromkeys(last, True) if is_set else last)
                has_defaults = objects.class_name(table.shown) == "defaultdict"
                cells = (
                    (table.cell_of(key), value)
                    for key, value in pairs
                    if not objects.holds(value) and value == value
                )
                if any(
                    table.held.get(c, v if has_defaults else None) != v for c, v in cells if c is not None
                ):
                    stale.append(table.name)
        return stale

    @cached_property
    def notes(self) -> list[str]:
        recording, steps = self.recording, counted(len(self.trace), "step")
        notes = [*recording.notes, *(self.graph.notes if self.found else [_NO_GRAPH] * bool(len(recording)))]
        if recording.ending.stopped and (recording.is_cut or self._event_count < self._end):
            notes.append(f"The trace keeps the first {steps}.")
        elif recording.is_cut:
            notes.append(
                f"Recording stopped at its limit of {recording.orders.most_events:,} events, and the program "
                f"went on unrecorded. The trace has the first {steps}, and the tables as those leave them. "
                "--events raises the limit."
            )
        elif self._event_count < self._end:
            notes.append(
                f"The program makes its tables afresh so often that the trace has only the first {steps}."
            )
        if recording.skipped_deep_calls and not recording.error:
            notes.append(
                f"Calls within {DEPTH_MARGIN} of the recursion limit ran unrecorded, so steps are missing."
            )
        if self.stale_tables:
            notes.append(
                f"Code that is not recorded changed {listed(self.stale_tables)}, and State lacks that."
            )
        if recording.run.status and not has_failed(recording):
            notes.append(f"The program ended with the exit status {recording.run.status}.")
        return notes

    def step_at(self, event: int) -> int:
        """The last step that is not after an event."""
        return max(0, int(self._latest_events.searchsorted(event, "right")) - 1)

    @cached_property
    def _latest_events(self) -> Array:
        return np.maximum.accumulate(np.array(self.steps.events, np.int64))

    def _add_last_step(self, maker: StepMaker) -> None:
        event = max(0, maker.event_count - 1)
        if self.has_failed:
            self.steps.add(event, Act.ERROR if self.recording.error else Act.STOPPED, maker.depth_at_end())
        elif len(self.steps) == self.first_step:
            self.steps.add(event, Act.END, 0)
