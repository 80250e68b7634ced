"""Pseudo-code that is put together from parts, and steps that find their lines in it by its words."""

from collections.abc import Mapping
from dataclasses import replace
from textwrap import dedent, indent

from tui_graph.trace.declarations import StepKind

# For each kind of step, some words of each line that it carries out. The first line is the one to show.
Places = Mapping[int, tuple[str, ...]]


def part(text: str, depth: int = 0) -> str:
    return indent(dedent(text).strip("\n"), "  " * depth)


def _line_of(code: str, words: str) -> int:
    [number] = (number for number, line in enumerate(code.split("\n"), 1) if words in line)
    return number


def placed(code: str, steps: Mapping[int, StepKind], places: Places) -> dict[int, StepKind]:
    """The steps, each on its lines of this code. One that has no place keeps the line that it has."""
    lines = {kind: [_line_of(code, words) for words in place] for kind, place in places.items()}
    return {
        kind: replace(step, code_line=lines[kind][0], more_lines=tuple(lines[kind][1:]))
        if kind in lines
        else step
        for kind, step in steps.items()
    }
