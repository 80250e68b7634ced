"""The declaration that the problems solved by the network simplex method share."""

from collections.abc import Callable, Mapping
from typing import Any

from tui_graph.algorithms.common.algorithm import Algorithm
from tui_graph.algorithms.flows.overlays import overlays
from tui_graph.algorithms.flows.residual import CROSS, CUT
from tui_graph.algorithms.mincost.code_lines import Steps, moved_down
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
    closing_steps: Mapping[int, StepKind] | None = None,
    reword: Callable[[Steps], Steps] = lambda steps: steps,
    **declared: Any,
) -> Algorithm:
    """Its pseudo-code is the opening lines of the reduction, the method's, and then the closing ones.

    The lines of `closing_steps` are counted from the first that closes.
    """
    method = "".join(["reduce the problem:\n", *(f"  {line}\n" for line in opening), CODE])
    method += FAILURE * may_be_infeasible
    steps = simplex_steps(1 + len(opening)) | moved_down(closing_steps or {}, method.count("\n"))
    if not may_be_infeasible:
        del steps[CUT], steps[CROSS]
    return Algorithm(
        tables=(*SIMPLEX_TABLES, *more_tables),
        figures=(reduced_costs, total_cost),
        overlays=overlays(lit="cycle, result", price="reduced cost"),
        estimate=simplex_estimate,
        code=method + "\n".join(closing),
        steps=reword(steps),
        **{"execute": by_simplex, **declared},
    )
