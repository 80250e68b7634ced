"""Johnson's shortest paths between all pairs."""

from functools import partial

from tui_graph.algorithms.all_pairs import reweighting
from tui_graph.algorithms.all_pairs.matrices import DISTANCE, MATRIX_LIMIT, NEXT, report
from tui_graph.algorithms.all_pairs.repeated_dijkstra import Direction, in_either_direction, search_each
from tui_graph.algorithms.all_pairs.repeated_dijkstra_steps import (
    next_code,
    search_code,
    search_steps,
    settle_line,
    why_settle,
)
from tui_graph.algorithms.all_pairs.reweighting import POTENTIAL, REWEIGHTED
from tui_graph.algorithms.common.algorithm import Algorithm, Family, quadratic
from tui_graph.algorithms.common.answer_values import Path
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.shortest_paths.passes import QUEUE


def execute(work: Work, direction: Direction) -> Path | None:
    cycle = reweighting.reweight(work, POTENTIAL, REWEIGHTED)
    if cycle is None:
        search_each(work, direction, work.every_vertex(), direction.matrices(work), POTENTIAL)
    return cycle


def _declare(direction: Direction) -> Algorithm:
    first, last = "sv" if direction.is_forward else "vt"
    keeping = [f"distance[{first},{last}] = dist[v] - h[{first}] + h[{last}]", *next_code(direction)]
    return Algorithm(
        name="johnson",
        title="Johnson's all-pairs shortest paths",
        family=Family.ALL_PAIRS,
        summary="Makes every weight 0 or more with potentials from Bellman-Ford, then runs Dijkstra for each "
        "vertex.",
        cost="V (V + E) log V",
        details="`distance` is that of `floyd`, sooner on a sparse graph. Starting every `h` at 0 stands for "
        "the textbooks' added source. `dist` and the heap go by the new weights and the matrix by the old, "
        "so `settle b at 0 (really -4)` gives both. Each search goes backward, against the edges, and fills "
        "a column. With `--search forward` it fills a row.",
        needs=(MATRIX_LIMIT,),
        tables=(POTENTIAL, *direction.tables, QUEUE, REWEIGHTED, DISTANCE, NEXT),
        numbers=("h", "dist"),
        execute=partial(execute, direction=direction),
        report=report,
        estimate=quadratic,
        sum_terms=lambda graph: 4 * graph.vertex_count,
        code="\n".join([*reweighting.CODE_LINES, search_code(direction, keeping)]),
        steps=reweighting.STEPS
        | search_steps(
            direction,
            len(reweighting.CODE_LINES) + 1,
            keeping,
            partial(settle_line, direction=direction),
            partial(why_settle, direction=direction),
        ),
    )


ALGORITHM = in_either_direction(_declare)
