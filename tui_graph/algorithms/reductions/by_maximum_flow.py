"""The declaration that the reductions to maximum flow share."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from textwrap import indent
from typing import Any

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.flows.dinic import DINIC_TABLES, PHASE, by_dinic, dinic_estimate, dinic_steps
from tui_graph.algorithms.flows.overlays import overlays
from tui_graph.algorithms.flows.residual import MEET, MET, REDUCE
from tui_graph.algorithms.flows.stages import Outcome, find_flow, set_up
from tui_graph.algorithms.flows.wording import shared_steps
from tui_graph.algorithms.mincost.code_lines import Steps, moved_down
from tui_graph.trace.declarations import StepKind, TableSpec
from tui_graph.trace.tables import Recorded

_CODE = """\
while levels reach the sink:
  until the source is a dead end:
    advance to the next level
    if stuck: drop v, retreat
    at the sink: find bottleneck
      send that along each arc
"""


def maximum_flow(work: Work) -> Outcome:
    residual = set_up(work)
    return find_flow(work, residual, by_dinic(work, residual))


def by_maximum_flow(
    *,
    reduction: tuple[str, ...],
    solution: tuple[str, ...],
    cut: int,
    more_tables: tuple[TableSpec[Recorded], ...] = (),
    solution_steps: Mapping[int, StepKind] | None = None,
    reword: Callable[[Steps], Steps] = lambda steps: steps,
    **declared: Any,
) -> Algorithm:
    """Its pseudo-code is the reduction, a solution that calls `max_flow`, and Dinic's for that.

    `cut`, and the lines of `solution_steps`, are counted from the solution's first.
    """
    at = 1 + len(reduction)
    call = at + next(number for number, line in enumerate(solution, 1) if "max_flow(" in line)
    own = ["reduce the problem:", *(f"  {line}" for line in reduction), *solution, "max_flow(source, sink):"]
    steps = shared_steps(send=len(own) + 6, cut=at + cut)
    steps |= moved_down(dinic_steps(level=1, advance=3, retreat=4, augment=5), len(own))
    steps |= {
        REDUCE: replace(steps[REDUCE], more_lines=tuple(range(2, at + 1))),
        MEET: replace(steps[MEET], code_line=call),
        MET: replace(steps[MET], code_line=call + 1),
        PHASE: replace(steps[PHASE], more_lines=(call, *steps[PHASE].more_lines)),
    }
    return Algorithm(
        family=Family.REDUCTIONS,
        tables=(*DINIC_TABLES, *more_tables),
        overlays=overlays(lit="path, result"),
        code="\n".join([*own, indent(_CODE, "  ")]),
        steps=reword(steps | moved_down(solution_steps or {}, at)),
        **{"execute": maximum_flow, "estimate": dinic_estimate, **declared},
    )
