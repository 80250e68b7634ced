"""The pseudo-code and the steps that stand round the loop of every maximum flow."""

from collections.abc import Mapping

from tui_graph.algorithms.common.pseudo_code import Places, part, placed
from tui_graph.algorithms.flows.residual import CROSS, CUT, MEET, MET, RAISE
from tui_graph.algorithms.flows.wording import shared_steps
from tui_graph.trace.declarations import StepKind

NO_FLOW = "flow = 0 (or one that meets the bounds)"
_CUT = """
    cut = what the source reaches by arcs
      with residual capacity
"""


def between_stages(*parts: str, first_flow: str = NO_FLOW) -> str:
    """The whole pseudo-code of a maximum flow, given its loop."""
    return "\n".join(["reduce to a plain source-to-sink network", first_flow, *map(part, (*parts, _CUT))])


def with_stages(code: str, steps: Mapping[int, StepKind], places: Places) -> dict[int, StepKind]:
    """An algorithm's own steps and those of the stages, in code that `between_stages` made."""
    stages: dict[int, tuple[str, ...]] = dict.fromkeys((RAISE, MEET, MET), ("flow = ",))
    stages |= dict.fromkeys((CUT, CROSS), ("cut = ",))
    return placed(code, shared_steps(send=1, cut=1) | dict(steps), stages | dict(places))
