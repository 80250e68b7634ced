"""Keeping the columns of numbers that have no role, for an option to name."""

from collections.abc import Sequence
from contextlib import suppress

from tui_graph.base.job import Job
from tui_graph.files.errors import FileError
from tui_graph.files.readers.edge_list.columns import Columns
from tui_graph.files.tables.number_columns import NumberColumn, read_numbers
from tui_graph.files.tables.numerals import mostly_numeric
from tui_graph.files.tables.table import CellTable
from tui_graph.graph.amounts import Amounts

# Few runs read any, so a larger table spends time only on those that are named for a flow.
_MOST_CELLS = 100_000


def spare_columns(edges: CellTable, names: Sequence[str], columns: Columns, job: Job) -> dict[str, Amounts]:
    """A blank is 0. A column that holds anything but numbers is left out, and is no fault in the file."""
    spare, is_small = dict[str, Amounts](), len(edges) * len(names) <= _MOST_CELLS
    for index, name in enumerate(names[: edges.width] if len(edges) else ()):
        is_wanted = name and name not in spare and (is_small or "flow" in name.casefold())
        if is_wanted and index not in columns.values() and mostly_numeric(edges.sampled(index)):
            with suppress(FileError):
                cells, meaning = edges.column(index), NumberColumn("number")
                spare[name] = read_numbers(cells, meaning, edges.dialect.separator, job, [])
    return spare
