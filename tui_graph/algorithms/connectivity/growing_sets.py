"""The disjoint sets as they stand at a step, for the drawing to colour."""

import numpy as np

from tui_graph.algorithms.common.groups import Grouping
from tui_graph.algorithms.common.highlight import NO_GROUP
from tui_graph.algorithms.connectivity.disjoint_sets import LINK
from tui_graph.base.native import Array
from tui_graph.drawing.styles import GROUP_COLOURS
from tui_graph.trace.log import SET_UP
from tui_graph.trace.stays import NEVER
from tui_graph.trace.trace import Trace, once_for_a_trace

_MOST_SPREAD = 300  # vertices; beyond that, so many sets stand at once that colours repeat anyway


@once_for_a_trace
def _beginnings(trace: Trace) -> tuple[Array, Array]:
    """For each vertex, the step at which it first leads another, and the number of its set from then on."""
    table, history = trace.tracks[LINK.name].table, trace.history
    writes, cells = history.of_cells(table.offset, table.cell_count)
    steps = np.full(table.cell_count, NEVER, np.int32)
    np.minimum.at(steps, history.values[writes].astype(np.intp), history.steps[writes].astype(np.int32))
    steps[table.initial[table.initial != np.arange(table.cell_count)]] = SET_UP  # before a window
    order = steps.argsort(kind="stable")
    numbers = order.argsort().astype(np.int32)
    if table.cell_count <= _MOST_SPREAD:
        ends = np.full_like(steps, NEVER)
        np.minimum.at(ends, cells - table.offset, history.steps[writes].astype(np.int32))
        for rank, leader in enumerate(order.tolist()):
            # It takes the colour that the fewest sets have at the time.
            standing = order[:rank][ends[order[:rank]] > steps[leader]]
            uses = np.bincount(numbers[standing] % GROUP_COLOURS, minlength=GROUP_COLOURS)
            numbers[leader] = rank * GROUP_COLOURS + uses.argmin()
    return steps, numbers


def _sets_of(trace: Trace, position: int, vertices: Array) -> Array:
    """A set keeps its number as it grows. A vertex that is still alone has none."""
    link, leaders = trace.tracks[LINK.name], vertices
    while ((onward := link.values(leaders, position, NO_GROUP)) != leaders).any():
        leaders = onward
    steps, numbers = _beginnings(trace)
    return np.where(steps[leaders] <= position, numbers[leaders], NO_GROUP)


GROWING_SETS = Grouping(_sets_of, numbered=False)
