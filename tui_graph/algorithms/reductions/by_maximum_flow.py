"""The declaration that the reductions to maximum flow share."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.pseudo_code import Places, part, placed
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.flows.dinic import (
    DINIC_CODE,
    DINIC_PLACES,
    DINIC_TABLES,
    PHASE,
    by_dinic,
    dinic_estimate,
    dinic_steps,
)
from tui_graph.algorithms.flows.overlays import overlays, source_to_sink
from tui_graph.algorithms.flows.residual import CROSS, CUT, REDUCE
from tui_graph.algorithms.flows.stages import Outcome, find_flow, set_up
from tui_graph.algorithms.flows.wording import shared_steps
from tui_graph.trace.declarations import StepKind, TableSpec
from tui_graph.trace.tables import Recorded


def maximum_flow(work: Work) -> Outcome:
    residual = set_up(work)
    return find_flow(work, residual, by_dinic(work, residual))


def by_maximum_flow(
    *,
    reduction: tuple[str, ...],
    solution: tuple[str, ...],
    places: Places,
    more_tables: tuple[TableSpec[Recorded], ...] = (),
    more_steps: Mapping[int, StepKind] | None = None,
    reword: Callable[[dict[int, StepKind]], dict[int, StepKind]] = lambda steps: steps,
    **declared: Any,
) -> Algorithm:
    """Its pseudo-code is the reduction, a solution that calls `max_flow`, and Dinic's for that.

    `places` has the words by which steps find their lines in the solution. Its cut is on a line `cut = `.
    """
    opening = ["reduce the problem:", *(f"  {line}" for line in reduction)]
    code = "\n".join([*opening, *solution, "max_flow, from a source to a sink:", part(DINIC_CODE, 1)])
    call = next(line for line in solution if "max_flow(" in line)
    steps = shared_steps(send=1, cut=1) | dinic_steps(level=1, advance=1, retreat=1, augment=1)
    steps[REDUCE] = replace(steps[REDUCE], more_lines=tuple(range(2, len(opening) + 1)))
    shared = {PHASE: (*DINIC_PLACES[PHASE], call), CUT: ("cut = ",), CROSS: ("cut = ",)}
    return Algorithm(
        family=Family.REDUCTIONS,
        tables=(*DINIC_TABLES, *more_tables),
        overlays=overlays(lit="path, result"),
        layout=source_to_sink,
        code=code,
        steps=reword(placed(code, {**steps, **(more_steps or {})}, {**DINIC_PLACES, **shared, **places})),
        **{"execute": maximum_flow, "estimate": dinic_estimate, **declared},
    )
