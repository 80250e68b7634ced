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
_MOST_UNFOLDED = 4  # rows


class _Replay(NamedTuple):
    arity: int
    steps: list[int]  # of each operation
    tops: list[list[int]]  # the vertices in the first slots: at the start, and after each operation
    end: int  # the first step that is not covered
    places: dict[int, tuple[int, int]]  # the row and the column of each slot that is drawn
    is_cut: bool  # whether the heap ever has more slots than are drawn


def _slots_drawn(arity: int) -> int:
    """Whole levels, unless they are very wide."""
    slots = 1
    while slots < _ENOUGH_SLOTS:
        slots = slots * arity + 1
    return min(slots, _MOST_SLOTS)


def _places(slots: int, arity: int) -> dict[int, tuple[int, int]]:
    """The row and the column of each slot. The root is at the left, and a first child beside its parent.

    Every other column is for lines. Where the last level would take many rows, its siblings share one.
    """
    last_level, depth = 0, 0
    while last_level * arity + 1 < slots:
        last_level, depth = last_level * arity + 1, depth + 1
    leaves = slots - (slots + arity - 2) // arity
    places: dict[int, tuple[int, int]] = {}

    def place(slot: int, row: int, level: int) -> int:
        """It gives the first row that is still free."""
        places[slot], children, free = (row, 2 * level), _children(slot, arity, slots), row
        if leaves > _MOST_UNFOLDED and level == depth - 1:
            places.update({child: (row, 2 * depth + number) for number, child in enumerate(children)})
        else:
            for child in children:
                free = place(child, free, level + 1)
        return max(free, row + 1)

    place(0, 0, 0)
    return places


def _children(slot: int, arity: int, slots: int) -> range:
    return range(slot * arity + 1, min(slots, (slot + 1) * arity + 1))


def _lines(places: dict[int, tuple[int, int]], arity: int, slots: int) -> dict[tuple[int, int], str]:
    """From each of the slots in use to its children, by row and column."""
    lines: dict[tuple[int, int], str] = {}
    for slot in range(slots):
        if children := _children(slot, arity, slots):
            rows, column = [places[child][0] for child in children], places[slot][1] + 1
            lines |= {(row, column): "├" if row in rows else "│" for row in range(rows[0], rows[-1])}
            lines[rows[-1], column] = "└"
            lines[rows[0], column] = "┬" if rows[-1] > rows[0] else "─"
    return lines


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
        changed, nothing = track.changed(position), "empty" if is_covered else "not drawn so far into a run"
        cells = {at: Cell(line) for at, line in _lines(replay.places, replay.arity, len(top)).items()}
        cells[0, 0] = Cell(nothing, faint=True)
        for slot, v in enumerate(top):
            text = f"{labels.shown(v)}:{track.text(v, position)}"
            cells[replay.places[slot]] = Cell(text, GraphLocation(v), changed=v in changed)
        rows, columns = (max(axis) + 1 for axis in zip(*replay.places.values(), strict=True))
        widths = [0] * columns
        for (_, column), cell in cells.items():
            widths[column] = max(widths[column], width(cell.text))
        words = [f"{replay.arity}-ary", *(["heap's", "top"] if replay.is_cut else ["heap"])]
        name = words + [""] * rows if rows >= len(words) else [" ".join(words), *[""] * rows]
        return Sheet(
            rows=rows,
            columns=columns,
            cell=lambda row, column: cells.get((row, column), Cell()),
            row_label=lambda row: Cell(name[row]),
            label_width=max(map(len, name)),
            widths=widths,
            align_right=False,
        )

    return figure
