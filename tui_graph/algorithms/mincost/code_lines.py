"""Steps whose pseudo-code is set inside a longer one."""

from collections.abc import Mapping
from dataclasses import replace

from tui_graph.trace.declarations import StepKind

Steps = dict[int, StepKind]


def moved_down(steps: Mapping[int, StepKind], lines: int) -> Steps:
    return {
        code: replace(
            kind, code_line=kind.code_line + lines, more_lines=tuple(n + lines for n in kind.more_lines)
        )
        for code, kind in steps.items()
    }
