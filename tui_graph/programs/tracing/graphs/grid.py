"""A grid that is walked by (row, column): which cells are open, and which moves join them."""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from tui_graph.base.native import Array
from tui_graph.base.text.words import listed
from tui_graph.programs.tracing.child.protocol import ObjectForm, Op, Ref, Value
from tui_graph.programs.tracing.evidence import Evidence
from tui_graph.programs.tracing.graphs.candidate import NUMBERS, GraphCandidate
from tui_graph.programs.tracing.graphs.entries import refs_among
from tui_graph.programs.tracing.graphs.moves import Move, names_column_first
from tui_graph.programs.tracing.infinity import HUGE
from tui_graph.programs.tracing.objects import POPS

_WALLS = ("#", ord("#"))
_MOST_MARKS = 2  # cells of one letter, for it to be a start or a goal
_MOST_KINDS = 3  # of cell, in a grid of numbers that are no costs


def grid(evidence: Evidence, ref: Ref, name: str, moves: set[Move]) -> GraphCandidate | None:
    objects, is_dict = evidence.objects, evidence.objects.form(ref) == ObjectForm.DICT
    if not (
        _are_cells(objects.last(ref))
        if is_dict
        else objects.form(ref) == ObjectForm.LIST and _size(evidence, objects.last(ref))
    ):
        return None
    row_refs = refs_among(objects.last(ref))
    uses = np.union1d(
        objects.events_on([ref], Op.READ_CELL), objects.events_on({ref} if is_dict else row_refs, Op.READ)
    )
    uses = uses if len(uses) or not is_dict else _first_pop_after(evidence, ref)
    held = objects.at(ref, int(uses[0])) if len(uses) else None
    if not held or not (cells := held if is_dict else _cells(evidence, held, int(uses[0]))):
        return None
    size = max(r for r, _ in cells) + 1, max(c for _, c in cells) + 1
    is_column_first = not is_dict and names_column_first(evidence.source, name)
    cells = {cell[::-1]: value for cell, value in cells.items()} if is_column_first else cells
    marks = [mark for mark in _marks(evidence, size, int(uses[0]), is_column_first) if mark[0] in cells]
    marks = marks or [mark for mark in _listed(evidence, int(uses[0])) if mark[0] in cells]
    if not marks or any(map(objects.holds, set(cells.values()))):
        return None
    counts = Counter(cells.values())
    entered = Counter(cells[cell] for cell in {cell for cell, _ in marks})
    entered.update(value for value in _starting_marks(evidence, row_refs, int(uses[0])) if counts[value] == 1)
    has_costs = set(map(type, counts)) <= NUMBERS and _adds_costs(cells, marks, moves)
    walls = _walls(counts, entered, has_costs)
    breaks_walls = any(
        cells[cell] in walls and type(value) is int and 0 < value < HUGE for cell, value in marks
    )
    walls = [] if breaks_walls else walls
    keys = [cell for cell, value in cells.items() if value not in walls]
    is_open, ordered = set(keys), sorted(moves)
    arcs = [
        ((r, c), to) for r, c in keys for down, across in ordered if (to := (r + down, c + across)) in is_open
    ]
    said = listed([repr(wall) for wall in walls], "or")
    is_plain = walls or has_costs or len(counts) == 1 or not set(map(type, counts)) <= NUMBERS
    return GraphCandidate(
        name=name,
        shape="a grid",
        whole=ref,
        tails=[tail for tail, _ in arcs],
        heads=[head for _, head in arcs],
        weights=[cells[head] for _, head in arcs] if has_costs else None,
        keys=keys,
        rows={row: r for r, row in enumerate(held) if row in row_refs},
        parts={ref, *row_refs},
        uses=uses,
        changes=objects.events_on({ref, *row_refs}),
        made=objects.first_seen(ref),
        grid_size=size,
        is_column_first=is_column_first,
        remark=f"Each cell of {name} is taken to have {len(moves)} moves"
        + (f", and a cell of {said} to be a wall." if walls else ", and none to be a wall.")
        + " A move costs the number in the cell that it enters." * has_costs,
        doubt=""
        if is_plain and not breaks_walls and _is_one_kind(counts, walls, has_costs)
        else f"the moves that {name} allows are not plain",
    )


def _are_cells(contents: dict[Value, Value]) -> bool:
    """A whole rectangle of (row, column), unlike a table of those that were reached."""
    if not contents or not all(type(key) is tuple and [*map(type, key)] == [int, int] for key in contents):
        return False
    return len(contents) == len({r for r, _ in contents}) * len({c for _, c in contents})


def _first_pop_after(evidence: Evidence, ref: Ref) -> Array:
    """A read by one variable is not recorded, so the first pop after it is built stands for its use."""
    objects = evidence.objects
    built = max(objects.first_seen(ref), *objects.changes(ref)[-1:].tolist(), 0)
    later = evidence.recording.events_of(*POPS)
    return later[later > built][:1]


def _cells(evidence: Evidence, held: list[Value], moment: int) -> dict[Move, Value]:
    rows = [evidence.objects.at(row, moment) if type(row) is complex else row for row in held]
    if not _size(evidence, held):
        return {}
    return {(r, c): value for r, row in enumerate(rows) for c, value in enumerate(row)}


def _size(evidence: Evidence, rows: list[Value]) -> tuple[int, int] | None:
    objects = evidence.objects
    is_row = (type(row) in (str, bytes, tuple) or objects.form(row) == ObjectForm.LIST for row in rows)
    if not rows or not all(is_row):
        return None
    # A line that was read whole still has its end.
    widths = {len(objects.last(row) if type(row) is complex else row) for row in rows}
    return (
        (len(rows), max(widths))
        if min(widths) and max(widths) - min(widths) <= (type(rows[0]) is str)
        else None
    )


def _marks(
    evidence: Evidence, size: tuple[int, int], start: int, is_column_first: bool
) -> Iterator[tuple[Value, Value]]:
    """The cells that the program writes to in any table, with what it writes."""
    recording, objects = evidence.recording, evidence.objects
    tables = (
        ref
        for ref in objects.names
        if objects.form(ref) == ObjectForm.LIST and len(objects.last(ref)) >= size[0]
    )
    row_numbers = {
        row: r for ref in tables for r, row in enumerate(objects.last(ref)) if type(row) is complex
    }
    events = recording.events_of(Op.STORE, Op.ADD)
    for event in events[events > start].tolist():
        key, value = (
            recording.detail_of[event]
            if recording.op_of[event] == Op.STORE
            else (recording.detail_of[event], True)
        )
        row = row_numbers.get(recording.subject_of[event])
        yield key if type(key) is tuple else (key, row) if is_column_first else (row, key), value


def _listed(evidence: Evidence, start: int) -> Iterator[tuple[Value, Value]]:
    """The cells that it appends to any list, each with the state that goes with it."""
    pushes = evidence.recording.events_of(Op.PUSH)
    for entry in evidence.recording.details(pushes[pushes > start]):
        if type(entry) is tuple:
            yield entry[:2], entry[2] if entry[2:] else True


def _starting_marks(evidence: Evidence, rows: set[Ref], start: int) -> list[Value]:
    """Where the grid is the table too, as in `steps[r][c] = 0` before the search."""
    recording, stores = evidence.recording, evidence.objects.events_on(rows, Op.STORE)
    early = [event for event in stores[stores < start].tolist() if not recording.site(event).loops]
    return [recording.detail_of[event][1] for event in early if stores[-1] > start]


def _adds_costs(cells: dict[Move, Value], marks: list[tuple[Move, Value]], moves: set[Move]) -> bool:
    """Whether it mostly writes for a cell what it wrote for a neighbour, plus the cell's own number."""
    written: dict[Move, set[Value]] = {}
    for cell, value in marks[:500]:
        if type(value) in (int, float):
            written.setdefault(cell, set()).add(value)
    explained = sum(
        any(
            value - cells[r, c] in written.get((r - down, c - across), ())
            for down, across in moves
            for value in values
        )
        for (r, c), values in written.items()
    )
    return len({cells[cell] for cell in written}) > 1 and 2 * explained > len(written)


def _walls(counts: Counter[Value], entered: Counter[Value], has_costs: bool) -> list[Value]:
    if usual := [
        value for value in counts if value in _WALLS and not (has_costs or set(counts) <= set(range(35)))
    ]:
        return usual + ["\n"] * ("\n" in counts)
    are_numbers = set(map(type, counts)) <= NUMBERS
    if are_numbers and len(counts) > _MOST_KINDS:
        return [value for value in counts if value not in entered and value <= 0]
    is_mark = {
        value
        for value, count in counts.items()
        if type(value) is str and value.isalpha() and count <= _MOST_MARKS
    }
    return [value for value in counts if value not in entered and value not in is_mark]


def _is_one_kind(counts: Counter[Value], walls: list[Value], has_costs: bool) -> bool:
    """Among cells of several kinds, the program may have rules that we cannot see."""
    return (
        has_costs or sum(count > _MOST_MARKS and value not in walls for value, count in counts.items()) <= 1
    )
