"""A heap drawn as the d-ary tree that it is.

The trace has each key but not the sifting, so the arrangement comes from doing the logged operations again.
"""

from bisect import bisect_right
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from tui_graph.base.native import as_array
from tui_graph.base.text.printable import width
from tui_graph.base.text.sheet import Cell, GraphLocation, Sheet
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.heap import AnyArityHeap
from tui_graph.trace.log import NoLog
from tui_graph.trace.trace import Trace, once_for_a_trace

MOST_OPERATIONS = 10_000  # they are done again in Python, while a person waits
_ENOUGH_SLOTS, _MOST_SLOTS = 21, 128


class _Replay(NamedTuple):
    arity: int
    steps: list[int]  # of each operation
    tops: list[list[int]]  # the vertices in the first slots: at the start, and after each operation
    end: int  # the first step that is not covered
    places: dict[tuple[int, int], int]  # the slot that is drawn at a row and a column
    is_cut: bool  # whether the heap ever has more slots than are drawn


def _slots_drawn(arity: int) -> int:
    """Whole levels, unless they are very wide."""
    slots = 1
    while slots < _ENOUGH_SLOTS:
        slots = slots * arity + 1
    return min(slots, _MOST_SLOTS)


def _places(slots: int, arity: int) -> dict[tuple[int, int], int]:
    """A row for each level, without gaps, as the pane is narrow."""
    places: dict[tuple[int, int], int] = {}
    row, first = 0, 0
    for slot in range(max(1, slots)):
        if slot > first * arity:
            row, first = row + 1, slot
        places[row, slot - first] = slot
    return places


def _replay(trace: Trace, spec: TableSpec[AnyArityHeap]) -> _Replay:
    logged, history = trace.tables[spec], trace.history
    assert isinstance(logged, AnyArityHeap)
    writes = np.flatnonzero(
        (history.cells >= logged.offset) & (history.cells < logged.offset + logged.cell_count)
    )
    end = int(history.steps[writes[MOST_OPERATIONS]]) if len(writes) > MOST_OPERATIONS else len(trace)
    writes, drawn = writes[:MOST_OPERATIONS], _slots_drawn(logged.arity)
    heap = AnyArityHeap(NoLog(), 0, logged.cell_count, object)
    heap.arity, largest = logged.arity, 0
    tops: list[list[int]] = [[]]
    for cell, key in zip(history.cells[writes].tolist(), history.values[writes].tolist(), strict=True):
        if key == logged.blank:
            heap.pop()
        else:
            heap.offer(cell - logged.offset, key)
        largest = max(largest, len(heap))
        tops.append(as_array(heap.vertices)[: min(len(heap), drawn)].tolist())
    places = _places(min(largest, drawn), heap.arity)
    return _Replay(heap.arity, history.steps[writes].tolist(), tops, end, places, largest > drawn)


def heap_figure(spec: TableSpec[AnyArityHeap]) -> Callable[[Trace, int], Sheet]:
    """For `Algorithm.figures`. It has the same rows and columns at every step."""
    replayed = once_for_a_trace(lambda trace: _replay(trace, spec))

    def figure(trace: Trace, position: int) -> Sheet:
        replay, track, labels = replayed(trace), trace.tracks[spec.name], trace.graph.labels
        is_covered = position < replay.end
        top = replay.tops[bisect_right(replay.steps, position)] if is_covered else []
        texts = [f"{labels.shown(v)}:{track.text(v, position)}" for v in top]
        for first in range(1, len(top), replay.arity):
            texts[first] = f"({texts[first]}"
            texts[min(first + replay.arity, len(top)) - 1] += ")"
        changed, nothing = track.changed(position), "empty" if is_covered else "not drawn so far into a run"

        def cell(row: int, column: int) -> Cell:
            slot = replay.places.get((row, column))
            if slot is None or slot >= len(top):
                return Cell(nothing, faint=True) if slot == 0 else Cell()
            return Cell(texts[slot], GraphLocation(top[slot]), changed=top[slot] in changed)

        name = f"{replay.arity}-ary heap" + "'s top" * replay.is_cut
        rows, columns = (max(axis) + 1 for axis in zip(*replay.places, strict=True))
        return Sheet(
            rows=rows,
            columns=columns,
            cell=cell,
            row_label=lambda row: Cell(f"level {row}" if row else name),
            label_width=len(name),
            widths=[max(map(width, texts or [nothing]))],
            align_right=False,
        )

    return figure
