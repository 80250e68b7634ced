"""What the figures of K-formulas share.

A figure is laid out once, as the trace leaves it, and each position shows the part that exists by then.
"""

from collections.abc import Callable, Iterable

import numpy as np

from tui_graph.base.native import Array
from tui_graph.graph.graph import Graph
from tui_graph.storage.formulas.encoding import most_mentions
from tui_graph.trace.declarations import TableSpec
from tui_graph.trace.domains import NUMBER
from tui_graph.trace.tables import Table
from tui_graph.trace.trace import Trace


def by_mention(name: str, meaning: str, size: Callable[[Graph], int] = most_mentions) -> TableSpec[Table]:
    return TableSpec(name, Table, NUMBER, meaning, NUMBER, size, shown=False)


def last_values(trace: Trace, specs: Iterable[TableSpec[Table]]) -> list[Array]:
    """Tables that are filled together from their start, as the trace leaves them."""
    columns = [trace.tracks[spec.name].filled(len(trace) - 1)[1].astype(np.int32) for spec in specs]
    return [column[: min(map(len, columns))] for column in columns]


class StepCounter:
    """Counts the steps of some kinds."""

    def __init__(self, trace: Trace, *kinds: int) -> None:
        self.positions = np.flatnonzero(np.isin(trace.kind_codes, kinds))

    def through(self, position: int) -> int:
        return int(np.searchsorted(self.positions, position, "right"))
