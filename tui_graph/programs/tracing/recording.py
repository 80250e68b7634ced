"""What a recorded process left: its events in columns, its objects, its output and how it ended."""

import marshal
from functools import cached_property
from itertools import chain, count, takewhile
from pathlib import Path, PurePath
from typing import Any, NamedTuple

import numpy as np

from tui_graph.base.native import Array, as_buffer
from tui_graph.base.text.printable import printable
from tui_graph.programs.processes.runner import Execution
from tui_graph.programs.tracing.child import protocol
from tui_graph.programs.tracing.child.protocol import Ending, Op, Orders, RaisedError, Ref, Scope, Site, Value

NO_EVENTS: Array = np.empty(0, np.int64)


class SourceFile(NamedTuple):
    name: str
    lines: list[str]
    first_row: int  # the files are listed one after another, from row 1


class Recording:
    def __init__(self, folder: Path, orders: Orders, given: bytes, run: Execution, notes: list[str]) -> None:
        def read(name: str, otherwise: Any = None) -> Any:
            return marshal.loads((folder / name).read_bytes()) if (folder / name).exists() else otherwise

        self.orders, self.input, self.run, self.notes = orders, given, run, notes
        texts, sites, scopes, *_ = read(protocol.SITES)
        self.paths, self.files = [*map(Path, texts)], _source_files(texts, orders.call)
        self.sites, self.scopes = [Site(*site) for site in sites], [Scope(*scope) for scope in scopes]
        self.objects, self.is_cut, self.skipped_deep_calls = read(protocol.OBJECTS, ({}, False, False))
        ending = read(protocol.ENDING)
        self.was_killed, self.ending = ending is None, Ending(*ending or ())
        self.error = RaisedError(*self.ending.error) if self.ending.error else None
        names = (f"{protocol.EVENTS}{number}" for number in count()) if self.objects or ending else ()
        parts = list(takewhile(bool, map(read, names)))
        self.site_numbers, self.frames, self.ops = (
            np.frombuffer(b"".join(part[at] for part in parts), np.intc) for at in range(3)
        )
        # One at a time, these are read faster from a list or a buffer than from an array.
        self.site_of, self.frame_of, self.op_of = map(as_buffer, (self.site_numbers, self.frames, self.ops))
        self.subject_of: list[Ref] = list(chain.from_iterable(part[3] for part in parts))
        self.detail_of: list[Value] = list(chain.from_iterable(part[4] for part in parts))

    def __len__(self) -> int:
        return len(self.op_of)

    @property
    def returned(self) -> str | None:
        """The value of --call as text, if it gave one."""
        return None if self.ending.returned == "None" else self.ending.returned

    def site(self, event: int) -> Site:
        return self.sites[self.site_of[event]]

    def events_at(self, site: int) -> Array:
        order, starts = self._by_site
        return order[starts[site] : starts[site + 1]]

    def sites_with(self, *ops: int) -> list[int]:
        """Those whose first event is one of these."""
        return [site for site, op in self._first_ops.items() if op in ops]

    def events_of(self, *ops: int) -> Array:
        return np.flatnonzero(np.isin(self.ops, ops))

    def details(self, events: Array) -> list[Value]:
        return list(map(self.detail_of.__getitem__, events.tolist()))

    def subjects(self, events: Array) -> list[Ref]:
        return list(map(self.subject_of.__getitem__, events.tolist()))

    def file(self, site: Site) -> int:
        return self.scopes[site.scope].file

    def place(self, file: int, line: int) -> str:
        """As in `line 14`, or for a neighbour `dsu.py line 3`."""
        return f"{self.files[file].name} line {line}" if file else f"line {line}"

    def place_of(self, event: int) -> str:
        return self.place(self.file(site := self.site(event)), site.line)

    def row(self, file: int, line: int) -> int:
        return self.files[file].first_row + min(line, len(self.files[file].lines)) - 1

    def call_of(self, frame: int) -> int | None:
        """The event that began a frame."""
        return self._calls.get(frame)

    def caller_event(self, call: int) -> int | None:
        """The last event before a call in the frame that made it."""
        event: int | None = call
        while event and self.op_of[event - 1] in (Op.RETURN, Op.YIELD):
            event = self.call_of(self.frame_of[event - 1])
        return event - 1 if event else None

    @cached_property
    def _by_site(self) -> tuple[Array, Array]:
        numbers = self.site_numbers.astype(np.uint16) if len(self.sites) < 2**16 else self.site_numbers
        order = np.argsort(numbers, kind="stable")
        return order, np.append(0, np.bincount(numbers, minlength=len(self.sites)).cumsum())

    @cached_property
    def _first_ops(self) -> dict[int, int]:
        order, starts = self._by_site
        return {site: self.op_of[order[starts[site]]] for site in np.flatnonzero(np.diff(starts)).tolist()}

    @cached_property
    def _calls(self) -> dict[int, int]:
        calls = np.flatnonzero(self.ops == Op.CALL)
        return dict(zip(self.frames[calls].tolist(), calls.tolist(), strict=True))


def _source_files(texts: dict[str, str], call: str | None) -> list[SourceFile]:
    files: list[SourceFile] = []
    for path, text in texts.items():
        lines = text.removesuffix("\n").split("\n") + (call.split("\n") if call and not files else [])
        first_row = files[-1].first_row + len(files[-1].lines) + 1 if files else 1  # after a heading
        files.append(SourceFile(printable(PurePath(path).name), lines, first_row))
    return files


def spread(events: Array, most: int = 64) -> Array:
    """A sample, from the first to the last."""
    return events if len(events) <= most else events[np.linspace(0, len(events) - 1, most).astype(np.intp)]
