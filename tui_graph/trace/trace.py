"""The trace of a finished run: its steps, their text, and its tables at any step."""

from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from typing import NamedTuple, TypeVar
from weakref import WeakKeyDictionary

import numpy as np

from tui_graph.base.native import Array, as_array
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.graph.graph import Graph
from tui_graph.trace.bulk_wording import lines_in_bulk
from tui_graph.trace.declarations import StepKind, TableSpec
from tui_graph.trace.history import History
from tui_graph.trace.log import Log
from tui_graph.trace.moment import BeforeWindowError, Moment
from tui_graph.trace.tables import Recorded
from tui_graph.trace.track import Track

Built = TypeVar("Built")

DEEPEST_INDENT = 32
_CHUNK = 16_384


class Step(NamedTuple):
    kind: StepKind
    depth: int
    subject: int


class Trace:
    """The steps of a run. `len(trace)` and `lines` are public; the rest is internal."""

    def __init__(
        self,
        graph: Graph,
        kinds: Mapping[int, StepKind],
        tables: Mapping[TableSpec[Recorded], Recorded],
        log: Log,
        window: tuple[int, int] | None = None,
    ) -> None:
        """A log of a later part of the run comes with the number of its first step, and the run's length."""
        self.graph, self.kinds_by_code, self.tables, self.log = (
            graph,
            kinds,
            {spec: table for spec, table in tables.items() if spec.recorded},
            log,
        )
        self.kinds = list(kinds.values())
        self.first_step, self.steps_taken = window or (0, log.step_count[0])
        recorded = min(log.step_count[0], log.capacity)
        if log.write_count[0] > log.capacity > 0:  # the step that filled the log may lack some writes
            recorded = max(0, min(recorded, int(log.writes.steps[-1])))
        self.kind_codes, self.depths, self.subjects = (
            as_array(column)[:recorded] for column in (log.kinds, log.depths, log.subjects)
        )

    def __len__(self) -> int:
        return len(self.kind_codes)

    @property
    def is_whole(self) -> bool:
        return len(self) == self.steps_taken

    def ends_run(self, position: int) -> bool:
        return self.first_step + position == self.steps_taken - 1

    def lines(self, *, all: bool = False) -> Iterator[str]:
        """The indented trace; with `all`, its bookkeeping steps too."""
        for chunk in self._chunks(all=all):
            yield from map(_indented, self.depths[chunk].tolist(), self._texts_at(chunk))

    def texts(self, *, all: bool = False) -> Iterator[tuple[int, str]]:
        """The position and the text of each of those lines."""
        for chunk in self._chunks(all=all):
            yield from zip(chunk.tolist(), self._texts_at(chunk), strict=True)

    def _chunks(self, *, all: bool) -> Iterator[Array]:
        shown = self.kind_flags(lambda kind: all or not kind.bookkeeping)
        for start in range(0, len(self), _CHUNK):
            yield np.flatnonzero(shown[self.kind_codes[start : start + _CHUNK]]) + start

    def _texts_at(self, positions: Array) -> list[str]:
        """What `text` gives for each, but faster."""
        texts, codes = np.empty(len(positions), object), self.kind_codes[positions]
        for code in np.unique(codes).tolist():
            alike = positions[codes == code]
            lines = lines_in_bulk(self, self.kinds_by_code[code], alike, self.subjects[alike])
            texts[codes == code] = np.fromiter(lines or map(self.text, alike.tolist()), object, len(alike))
        return list(texts)

    def kind_flags(self, wanted: Callable[[StepKind], bool]) -> Array:
        """A flag for each code in `kind_codes`."""
        flags = np.zeros(max(self.kinds_by_code, default=0) + 1, np.bool_)
        flags[[code for code, kind in self.kinds_by_code.items() if wanted(kind)]] = True
        return flags

    def kind(self, position: int) -> StepKind:
        return self.kinds_by_code[self.log.kinds[position]]

    def step(self, position: int) -> Step:
        log = self.log
        return Step(self.kinds_by_code[log.kinds[position]], log.depths[position], log.subjects[position])

    def location(self, position: int) -> GraphLocation:
        return Moment(self, position).location

    def text(self, position: int, widest_label: int | None = None) -> str:
        moment = Moment(self, position)
        return moment.shortened(moment.say(self.kind(position).line), widest_label)

    def explanation(self, position: int, widest_label: int | None = None) -> str:
        moment = Moment(self, position)
        try:
            return moment.shortened(moment.say(self.kind(position).why), widest_label)
        except BeforeWindowError:
            return (
                f"The reason goes back to a step before {self.first_step:,}, where the steps at hand begin."
            )

    def last_change(self, position: int) -> int | None:
        """The latest step, up to this one, that wrote anything."""
        writes = self.history.count_through(position)
        step = int(self.history.steps[writes - 1]) if writes else -1
        return step if step >= 0 else None

    @cached_property
    def history(self) -> History:
        count = np.searchsorted(self.log.writes.steps, np.int32(len(self)))
        return History(*(column[:count] for column in self.log.writes))

    @cached_property
    def tracks(self) -> dict[str, Track]:
        return {
            spec.name: Track(self.graph, spec, table, self.history) for spec, table in self.tables.items()
        }


def _indented(depth: int, text: str) -> str:
    return "  " * depth + text if depth <= DEEPEST_INDENT else f"{'  ' * DEEPEST_INDENT}[{depth}] {text}"


def once_for_a_trace(build: Callable[[Trace], Built]) -> Callable[[Trace], Built]:
    """What is built must not refer to the trace, or neither is ever freed."""
    built: WeakKeyDictionary[Trace, Built] = WeakKeyDictionary()

    def get(trace: Trace) -> Built:
        if trace not in built:
            built[trace] = build(trace)
        return built[trace]

    return get
