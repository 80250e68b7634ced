"""Pseudo-code that is put together from parts, and steps that find their lines in it by its words."""

from collections.abc import Mapping
from dataclasses import replace
from textwrap import dedent, indent

from tui_graph.algorithms.flows.residual import CROSS, CUT, MEET, MET, RAISE
from tui_graph.algorithms.flows.wording import shared_steps
from tui_graph.trace.declarations import StepKind

# For each kind of step, some words of each line that it carries out. The first line is the one to show.
Places = Mapping[int, tuple[str, ...]]

NO_FLOW = "flow = 0 (or one that meets the bounds)"
_CUT = """
    cut = what the source reaches by arcs
      with residual capacity
"""


def part(text: str, depth: int = 0) -> str:
    return indent(dedent(text).strip("\n"), "  " * depth)


def between_stages(*parts: str, first_flow: str = NO_FLOW) -> str:
    """The whole pseudo-code of a maximum flow, given its loop."""
    return "\n".join(["reduce to one source and sink", first_flow, *map(part, (*parts, _CUT))])


def line_of(code: str, words: str) -> int:
    [number] = (number for number, line in enumerate(code.split("\n"), 1) if words in line)
    return number


def placed(code: str, steps: Mapping[int, StepKind], places: Places) -> dict[int, StepKind]:
    """The steps, each on its lines of this code. One that has no place keeps the line that it has."""
    lines = {kind: [line_of(code, words) for words in place] for kind, place in places.items()}
    return {
        kind: replace(step, code_line=lines[kind][0], more_lines=tuple(lines[kind][1:]))
        if kind in lines
        else step
        for kind, step in steps.items()
    }


def with_stages(code: str, steps: Mapping[int, StepKind], places: Places) -> dict[int, StepKind]:
    """An algorithm's own steps and those of the stages, in code that `between_stages` made."""
    stages: dict[int, tuple[str, ...]] = dict.fromkeys((RAISE, MEET, MET), ("flow = ",))
    stages |= dict.fromkeys((CUT, CROSS), ("cut = ",))
    return placed(code, shared_steps(send=1, cut=1) | dict(steps), stages | dict(places))
