"""Deciding which column plays which role."""

from collections.abc import Sequence
from itertools import combinations

import numpy as np

from tui_graph.base.errors import UsageError
from tui_graph.base.job import Job
from tui_graph.base.text.words import listed, some_of
from tui_graph.files.attributes.direction import DIRECTION_WORDS
from tui_graph.files.errors import FileError, excerpt
from tui_graph.files.readers.edge_list.heading import Heading
from tui_graph.files.tables.column_names import ColumnRole, are_paired, known_role, name_words, named_columns
from tui_graph.files.tables.distinct import distinct_cells
from tui_graph.files.tables.numerals import counts_rows, is_numeric, mostly_numeric
from tui_graph.files.tables.table import CellTable

Columns = dict[ColumnRole, int]

_SKIPPED = ("", "-", "_", "skip", "ignore")
_FEWEST_NUMBERED_ROWS = 10
_MOST_PAIRED_COLUMNS = 30
_MOST_OFFERED = 20


def given_columns(names: Sequence[str], notes: list[str]) -> Columns:
    """The columns as `--columns` names them."""
    used = [name for name in names if name.strip().casefold() not in _SKIPPED]
    for name in used:
        if not known_role(name):
            raise UsageError(
                f"--columns has no name {excerpt(name)}. "
                f"Use {listed(list(ColumnRole), 'or')}, and skip for any other."
            )
    columns = named_columns(names)
    if len(columns) < len(used) or ColumnRole.FROM not in columns or ColumnRole.TO not in columns:
        raise UsageError("--columns needs from and to, and each name only once, as in from,to,weight.")
    if ColumnRole.COST in columns and ColumnRole.WEIGHT not in columns:
        columns[ColumnRole.WEIGHT] = columns[ColumnRole.COST]
        notes.append("--columns names no weight, so the cost is the weight.")
    return columns


def column_named(wanted: str, heading: Heading) -> int:
    """The column that `--weight` gives, by its name in the header or its number from 1."""
    names = heading.names
    for spelling in (str, str.casefold, name_words):
        if found := [at for at, name in enumerate(names) if name and spelling(name) == spelling(wanted)]:
            return found[0]
    if wanted.isdecimal() and len(wanted) < 5 and 0 < int(wanted) <= heading.body.width:
        return int(wanted) - 1
    offer = listed([excerpt(name) for name in names[:_MOST_OFFERED] if name], "or")
    advice = f"Use {offer}." if offer else "The file has no header, so give the column's number."
    raise FileError(f"--weight names {excerpt(wanted)}, but there is no such column. {advice}")


def with_weight(columns: Columns, weight: int | None) -> Columns:
    """The columns, with this one for the weight. It may be the cost as well."""
    if weight is None:
        return columns
    if weight in (columns.get(ColumnRole.FROM), columns.get(ColumnRole.TO)):
        raise FileError(f"--weight names column {weight + 1}, which holds an end of the edges. Name another.")
    others = {role: at for role, at in columns.items() if at != weight or role is ColumnRole.COST}
    return others | {ColumnRole.WEIGHT: weight}


def choose_columns(heading: Heading, weight: int | None, job: Job, notes: list[str]) -> Columns:
    body, names = heading.body, heading.names
    _require_even_rows(body, names)
    columns = with_weight(named_columns(names), weight)
    if ColumnRole.TYPE in columns and not _states_direction(body, columns[ColumnRole.TYPE]):
        del columns[ColumnRole.TYPE]
    free = [index for index in range(max(body.width, len(names), 2)) if _is_free(index, columns, heading)]
    if ColumnRole.FROM not in columns or ColumnRole.TO not in columns:
        _place_ends(heading, columns, free, job, notes)
    if ColumnRole.TYPE not in columns and (
        stating := [index for index in free if _states_direction(body, index)]
    ):
        columns[ColumnRole.TYPE] = stating[0]
        free.remove(stating[0])
    if not names:
        _place_numbers(body, columns, free, notes)
    elif ColumnRole.WEIGHT not in columns:
        _borrow_weight(heading, columns, free, notes)
    if unused := [_title(index, names) for index in free]:
        subject = f"Column {unused[0]} is" if len(unused) == 1 else f"Columns {some_of(unused)} are"
        numeric = names and any(mostly_numeric(body.sampled(index)) for index in free)
        weighing = ", and --weight which is the weight" if numeric else ""
        is_flow = len(free) == 1 and unused[0].casefold() == excerpt("flow")
        unless = ", unless --start-from names it" * is_flow
        notes.append(f"{subject} not used{unless}. --columns says what each column is{weighing}.")
    return columns


def _require_even_rows(body: CellTable, names: Sequence[str]) -> None:
    wider = body.rows.widths > len(names)
    if names and wider.any() and not wider.all():
        row = int(wider.argmax())
        raise FileError(
            f"{excerpt(body.row_text(row))} has {body.rows.widths[row]} cells, but the header names "
            f"{len(names)}. Quote a cell that holds the separator, or name the columns with --columns.",
            body.line(row),
        )


def _is_free(index: int, columns: Columns, heading: Heading) -> bool:
    """Whether a column has no role yet and holds something, other than a data frame's row numbers."""
    body, names = heading.body, heading.names
    if index in columns.values():
        return False
    if index == 0 and len(names) > 2 and names[0] in ("", "Unnamed: 0"):
        return False
    return (
        bool(body.sampled(index))
        or bool(body.column(index).filled.any())
        or (index < 2 and body.usual_width < 4)
    )


def _place_ends(heading: Heading, columns: Columns, free: list[int], job: Job, notes: list[str]) -> None:
    """Give the ends that the header does not name the first free columns."""
    body = heading.body
    missing = [role for role in (ColumnRole.FROM, ColumnRole.TO) if role not in columns]
    if ColumnRole.NAME in columns:
        # In `name,friend,years` the name is that of a vertex.
        if len(free) < len(missing) or (len(missing) == 2 and not _share_labels(body, free[0], free[1])):
            free[:] = sorted([*free, columns.pop(ColumnRole.NAME)])
    elif (
        len(missing) == 2
        and len(free) + len(columns) >= 4
        and len(free) >= 3
        and _names_arcs(body, free, job)
    ):
        columns[ColumnRole.NAME] = free.pop(0)
        notes.append("The first column is read as the names of the edges. --columns overrides this.")
    if len(missing) == 2 and (ends := _paired_columns(heading, free)):
        free[:] = [*ends, *(index for index in free if index not in ends)]
        tail, head = (_title(index, heading.names) for index in ends)
        notes.append(
            f"Columns {tail} and {head} are read as the ends of the edges. --columns overrides this."
        )
    if len(free) < len(missing):
        if len(body) and heading.names:
            raise FileError(
                f"The header {excerpt(', '.join(heading.names))} leaves no columns for the two ends "
                "of an edge. Give each end a column of its own, or name them with --columns.",
                body.line(0),
            )
        free += [body.width, body.width + 1][: len(missing) - len(free)]
    for role in missing:
        columns[role] = free.pop(0)
    _note_unlike_ends(heading, columns[ColumnRole.FROM], columns[ColumnRole.TO], notes)


def _note_unlike_ends(heading: Heading, tail: int, head: int, notes: list[str]) -> None:
    """As in `name,age`, which may be no table of edges at all."""
    body, names = heading.body, heading.names
    if max(tail, head) < len(names) and mostly_numeric(body.sampled(tail)) != mostly_numeric(
        body.sampled(head)
    ):
        notes.append(
            f"Columns {_title(tail, names)} and {_title(head, names)} are read as the ends of the edges, "
            "though one holds names and the other numbers. --columns overrides this."
        )


def _paired_columns(heading: Heading, free: list[int]) -> tuple[int, int] | None:
    """The ends in a table like `year,city1,city2`, whose first two columns are plainly not they."""
    body, names = heading.body, heading.names
    named = [index for index in free[:_MOST_PAIRED_COLUMNS] if index < len(names)]
    if len(named) < 3 or _share_labels(body, *named[:2]) or are_paired(names[named[0]], names[named[1]]):
        return None
    # Numbers and dates, as under `start year` and `end year`, may well be no vertices.
    worded = [index for index in named if all(cell[0].isalpha() for cell in body.sampled(index))]
    pairs = (pair for pair in combinations(worded, 2) if are_paired(names[pair[0]], names[pair[1]]))
    return next((pair for pair in pairs if _share_labels(body, *pair)), None)


def _share_labels(body: CellTable, left: int, right: int) -> bool:
    return not set(body.sampled(left)).isdisjoint(body.sampled(right))


def _names_arcs(body: CellTable, free: list[int], job: Job) -> bool:
    """Whether the first three free columns are a name and two ends."""
    sample = body.sampled(free[0])
    if len(set(sample)) < len(sample) or body.usual_width < 4:
        return False
    counting = counts_rows(sample)
    if not counting and all(map(is_numeric, sample)):
        return False
    job.begin("Checking the first column", len(body))
    rows = body.take(body.rows.widths > 1)
    distinct, (names, tails, heads) = distinct_cells([rows.column(index) for index in free[:3]], job)
    is_tail, is_head = (np.bincount(codes, minlength=len(distinct)) > 0 for codes in (tails, heads))
    # The names were numbered first, so they all differ if the last has the last number.
    if names[-1] != len(rows) - 1 or not (is_tail & is_head).any():
        return False
    is_end = is_tail | is_head
    if not counting:
        return not is_end[: len(rows)].any()
    numbers = rows.column(free[0]).plain_integers(job)
    in_order = numbers is not None and bool(np.all(np.diff(numbers) == 1))
    return in_order and len(rows) >= _FEWEST_NUMBERED_ROWS and len(rows) > int(is_end.sum())


def _states_direction(body: CellTable, index: int) -> bool:
    cells = body.sampled(index)
    return bool(cells) and 2 * sum(cell.casefold() in DIRECTION_WORDS for cell in cells) >= len(cells)


def _place_numbers(body: CellTable, columns: Columns, free: list[int], notes: list[str]) -> None:
    """With no header, the weight and then the cost follow the ends."""
    if ColumnRole.WEIGHT in columns:
        return
    if free:
        columns[ColumnRole.WEIGHT] = free.pop(0)
    if free and mostly_numeric(body.sampled(free[0])):
        columns[ColumnRole.COST] = free.pop(0)
        notes.append(f"Column {columns[ColumnRole.COST] + 1} is read as the cost. --columns overrides this.")


def _borrow_weight(heading: Heading, columns: Columns, free: list[int], notes: list[str]) -> None:
    if ColumnRole.COST in columns:
        columns[ColumnRole.WEIGHT] = columns[ColumnRole.COST]
    elif numeric := [index for index in free if mostly_numeric(heading.body.sampled(index))]:
        columns[ColumnRole.WEIGHT] = numeric[0]
        free.remove(numeric[0])
    else:
        return
    title = _title(columns[ColumnRole.WEIGHT], heading.names)
    notes.append(f"No column is named weight, so column {title} is the weight. --weight names another.")


def _title(index: int, names: Sequence[str]) -> str:
    return excerpt(names[index]) if index < len(names) and names[index] else str(index + 1)
