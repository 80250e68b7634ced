"""Shortest paths between all pairs, by one of Dijkstra's searches for each vertex."""

from functools import partial

from tui_graph.algorithms.all_pairs.matrices import DISTANCE, MATRIX_LIMIT, NEXT, report
from tui_graph.algorithms.all_pairs.repeated_dijkstra import Direction, in_either_direction, search_each
from tui_graph.algorithms.all_pairs.repeated_dijkstra_steps import (
    next_code,
    search_code,
    search_steps,
    why_settle,
)
from tui_graph.algorithms.common.algorithm import Algorithm, Family, quadratic
from tui_graph.algorithms.common.requirements import no_negative_weights


def _declare(direction: Direction) -> Algorithm:
    keeping = [f"distance[{'s,v' if direction.is_forward else 'v,t'}] = dist[v]", *next_code(direction)]
    return Algorithm(
        name="all-pairs-dijkstra",
        title="All-pairs shortest paths by Dijkstra",
        family=Family.ALL_PAIRS,
        summary="Runs Dijkstra's search once for each vertex, and fills in its column or its row.",
        cost="V (V + E) log V",
        details="`next[v][w]` is the first vertex after v on the way to w, and following it reaches w even "
        "past cycles of weight 0. Each search goes backward, against the edges, and fills the column of its "
        "target t. With `--search forward` it fills the row of its source s.",
        needs=(no_negative_weights("Negative weights call for johnson or floyd"), MATRIX_LIMIT),
        tables=(*direction.tables, DISTANCE, NEXT),
        execute=lambda work: search_each(work, direction, work.every_vertex(), direction.matrices(work)),
        report=report,
        estimate=quadratic,
        code=search_code(direction, keeping),
        steps=search_steps(
            direction, 1, keeping, "settle {v} at {dist[v]}", partial(why_settle, direction=direction)
        ),
    )


ALGORITHM = in_either_direction(_declare)
