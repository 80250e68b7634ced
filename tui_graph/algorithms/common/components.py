"""Components in an answer. People get the largest first, and the single vertices counted."""

from dataclasses import dataclass

import numpy as np

from tui_graph.algorithms.common.answer_values import Groups
from tui_graph.base.text.sheet import Cell, GraphLocation, Sheet
from tui_graph.base.text.words import counted
from tui_graph.graph.graph import Graph
from tui_graph.graph.sorting import stable_order
from tui_graph.trace.domains import VERTEX

_MOST_SINGLES_LISTED = 8


@dataclass(frozen=True, eq=False)
class Components(Groups):
    """Each keeps its number, by which the trace and the drawing know it."""

    def sheet_to_read(self, graph: Graph, title: str) -> Sheet:
        sizes = np.diff(self.starts)
        numbers, singles = stable_order(sizes.max(initial=0) - sizes), self.counted_singles
        numbers = numbers[: len(numbers) - singles]
        starts = np.append(0, sizes[numbers].cumsum())
        places = np.repeat(self.starts[numbers] - starts[:-1], sizes[numbers]) + np.arange(starts[-1])
        listed = Groups(self.members[places], starts)
        label_width = len(f"{len(self) - 1}:")
        title += f", largest first, and {singles:,} of a single vertex" * bool(singles)
        if graph.labels.are_long:
            return _row_for_each_member(graph, title, listed, numbers.tolist(), label_width)
        return listed.sheet_with(graph, title, lambda row: f"{numbers[row]}:", label_width)

    @property
    def counted_singles(self) -> int:
        """How many are counted and not listed."""
        singles = int((np.diff(self.starts) == 1).sum())
        return singles if singles > _MOST_SINGLES_LISTED else 0


def _row_for_each_member(
    graph: Graph, title: str, groups: Groups, numbers: list[int], label_width: int
) -> Sheet:
    """Each group has a heading, unless it is a single vertex."""
    sizes = np.diff(groups.starts)
    firsts = np.append(0, (sizes + (sizes > 1)).cumsum())

    def cell(row: int, _column: int = 0) -> Cell:
        group = int(firsts.searchsorted(row, "right")) - 1
        if row == firsts[group] and sizes[group] > 1:
            first = GraphLocation(int(groups.members[groups.starts[group]]))
            return Cell(counted(int(sizes[group]), "vertex"), first)
        return VERTEX.cell(graph, int(groups.members[groups.starts[group + 1] - firsts[group + 1] + row]))

    def label(row: int) -> Cell:
        group = int(firsts.searchsorted(row, "right")) - 1
        return Cell(f"{numbers[group]}:" * int(row == firsts[group]), cell(row).location)

    return Sheet(
        title=title,
        rows=int(firsts[-1]),
        columns=1,
        cell=cell,
        row_label=label,
        label_width=label_width,
        widths=[graph.labels.text_width],
        align_right=False,
    )
