"""The declaration that the problems solved by the network simplex method share."""

from collections.abc import Callable, Mapping
from typing import Any

from tui_graph.algorithms.common.algorithm import Algorithm
from tui_graph.algorithms.common.pseudo_code import Places, placed
from tui_graph.algorithms.flows.overlays import overlays, source_to_sink
from tui_graph.algorithms.flows.residual import CROSS, CUT
from tui_graph.algorithms.mincost.figures import reduced_costs, total_cost
from tui_graph.algorithms.mincost.simplex import (
    SIMPLEX_TABLES,
    by_simplex,
    simplex_estimate,
)
from tui_graph.algorithms.mincost.simplex_steps import CODE, FAILURE, simplex_steps
from tui_graph.trace.declarations import StepKind, TableSpec
from tui_graph.trace.tables import Recorded


def simplex_algorithm(
    *,
    opening: tuple[str, ...],
    closing: tuple[str, ...] = (),
    may_be_infeasible: bool = True,
    more_tables: tuple[TableSpec[Recorded], ...] = (),
    more_steps: Mapping[int, StepKind] | None = None,
    places: Places | None = None,
    reword: Callable[[dict[int, StepKind]], dict[int, StepKind]] = lambda steps: steps,
    **declared: Any,
) -> Algorithm:
    """Its pseudo-code is the opening lines of the reduction, the method's, and then the closing ones.

    `places` has the words by which `more_steps`, and any step of the opening, find their lines.
    """
    method = "".join(["reduce the problem:\n", *(f"  {line}\n" for line in opening), CODE])
    code = method + FAILURE * may_be_infeasible + "\n".join(closing)
    steps = placed(code, {**simplex_steps(1 + len(opening)), **(more_steps or {})}, places or {})
    if not may_be_infeasible:
        del steps[CUT], steps[CROSS]
    return Algorithm(
        tables=(*SIMPLEX_TABLES, *more_tables),
        figures=(reduced_costs, total_cost),
        figures_need_only_tables=True,
        overlays=overlays(lit="cycle, result", price="reduced cost"),
        layout=source_to_sink,
        estimate=simplex_estimate,
        code=code,
        steps=reword(steps),
        **{"execute": by_simplex, **declared},
    )
