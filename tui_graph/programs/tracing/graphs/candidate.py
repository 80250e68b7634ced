"""An object that may be the program's graph, with its arcs in the program's own values."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from functools import cached_property
from typing import TypeAlias

import numpy as np

from tui_graph.base.native import Array
from tui_graph.programs.tracing.child.protocol import Op, Ref, Value
from tui_graph.programs.tracing.evidence import Evidence
from tui_graph.programs.tracing.objects import POPS, PUSHES
from tui_graph.programs.tracing.recording import Recording

Ends: TypeAlias = tuple[Value, Value, Value]  # a tail, a head, and a weight or None
# The arc that is meant by an operation, an object and the operation's detail, if one is.
ArcReader: TypeAlias = Callable[[int, Ref, Value], Ends | None]

NUMBERS = frozenset((int, float, bool))
USES = (Op.LOOP, Op.READ, Op.READ_CELL, *POPS)


@dataclass(eq=False, kw_only=True)
class GraphCandidate:
    name: str
    shape: str  # in words
    whole: Ref
    tails: list[Value]
    heads: list[Value]
    weights: list[Value] | None = None
    keys: list[Value] = field(default_factory=list)  # the vertices that it lists, with arcs or without
    slot_count: int | None = None  # for a list by vertex, which may have slots to spare
    rows: dict[Ref, Value] = field(default_factory=dict)  # each with the vertex whose neighbours it holds
    parts: set[Ref] = field(default_factory=set)  # the objects that it is made of
    uses: Array  # the events that look into it
    changes: Array  # those that build or change it
    made: int  # the event at which it was first seen
    arc_read: ArcReader = lambda *_: None
    is_edge_list: bool = False
    is_library: bool = False  # code that is not recorded looks into it, so it has no uses
    directed: bool | None = None  # if it says so itself
    records: dict[Ref, Value] = field(default_factory=dict)  # the dict of attributes of each vertex
    aliases: dict[Value, Value] = field(default_factory=dict)  # other values by which vertices are known
    by_edge_number: dict[Value, Ends] = field(default_factory=dict)
    edge_variable: tuple[int, str] | None = None  # the scope and name of one that runs through those numbers
    grid_size: tuple[int, int] | None = None  # its rows and columns
    is_column_first: bool = False  # a cell is called (x, y)
    has_shared_rows: bool = False  # as `[[]] * n` makes them
    remark: str = ""  # what had to be assumed
    doubt: str = ""  # why no answer can be judged on it

    @property
    def first_use(self) -> int:
        return int(self.uses[0]) if len(self.uses) else np.iinfo(np.int32).max

    @property
    def is_changed(self) -> bool:
        """While it is in use."""
        return bool(len(self.changes)) and int(self.changes[-1]) > self.first_use

    @cached_property
    def arcs(self) -> set[tuple[Value, Value]]:
        return {(tail, head) for tail, head in zip(self.tails, self.heads, strict=True) if tail != head}

    @cached_property
    def reversed_arcs(self) -> set[tuple[Value, Value]]:
        return {(head, tail) for tail, head in self.arcs}

    @cached_property
    def pairs(self) -> set[tuple[Value, Value]]:
        """Each both ways round."""
        return self.arcs | self.reversed_arcs


def moment_to_read(evidence: Evidence, uses: Array, changes: Array) -> int:
    """At its first use, as a residual graph changes afterwards. One that only grows is read at the end."""
    if not len(uses):
        return len(evidence.recording)
    later = evidence.recording.ops[changes[changes > uses[0]]]
    only_grows = len(later) and np.isin(later, (*PUSHES, Op.ADD)).all()
    return len(evidence.recording) if only_grows else int(uses[0])


def without_building(evidence: Evidence, uses: Array, changes: Array) -> Array:
    """Without the first reads if they only serve to build it, as in `m[u][v] = min(m[u][v], w)`."""
    recording = evidence.recording
    if not len(changes):
        return uses
    rest = uses
    while len(rest) and recording.op_of[rest[0]] in (Op.READ, Op.READ_CELL):
        at_site = np.isin(recording.site_numbers[rest], _sites_like(recording, rest[0]))
        reads = rest[at_site][:200]
        following = changes[changes.searchsorted(reads).clip(max=len(changes) - 1)]
        next_use = np.append(uses, len(recording))[uses.searchsorted(reads, "right")]
        is_followed = (reads < following) & (following < next_use)
        pairs = zip(reads[is_followed].tolist(), following[is_followed].tolist(), strict=True)
        writing = [read for read, change in pairs if _writes_what_it_read(recording, read, change)]
        if not writing or 2 * len(_cells(recording, writing)) < len(_cells(recording, reads.tolist())):
            break
        rest = rest[~at_site]
    return rest if len(rest) else uses


def _sites_like(recording: Recording, event: int) -> list[int]:
    """One cell may be read twice, as in `m[u][v] is None or w < m[u][v]`."""
    own = recording.site(event)
    return [
        number
        for number, site in enumerate(recording.sites)
        if (site.scope, site.loops, site.text) == (own.scope, own.loops, own.text)
    ]


def _cells(recording: Recording, reads: list[int]) -> set[tuple[Ref, Value]]:
    """Each once and none on the diagonal, as a parallel edge or a self-loop may change nothing."""
    cells = {(recording.subject_of[read], recording.detail_of[read]) for read in reads}
    return {(ref, key) for ref, key in cells if type(key) is not tuple or key[:1] != key[1:]}


def _writes_what_it_read(recording: Recording, read: int, change: int) -> bool:
    if recording.op_of[change] != Op.STORE:
        return True
    (key, value), wanted = recording.detail_of[change], recording.detail_of[read]
    if recording.op_of[read] == Op.READ_CELL:
        return key in wanted and type(value) is not complex
    return bool(key == wanted or (type(key) is tuple and key[::-1] == wanted))


def are_shared(rows: Collection[Value], changed: Collection[Ref]) -> bool:
    """Whether several vertices have one and the same row, and it is written to."""
    return len(rows) > 1 and len(set(rows)) == 1 and next(iter(rows)) in changed


def is_label(value: Value) -> bool:
    return type(value) in (int, str, bytes, tuple, complex)
