"""The characters with which lines and arrowheads are drawn."""

from cmath import phase
from collections.abc import Callable
from math import pi
from typing import TypeAlias

from tui_graph.base.text.braille import BLANK, DOTS

# It is given the braille dots that a thin line covers in a cell, and the line's heading there.
LineCharacter: TypeAlias = Callable[[int, complex], str]

_ROWS = tuple(left | right for left, right in DOTS)
_LEFT_COLUMN = sum(left for left, _ in DOTS)


def thin(dots: int, _heading: complex) -> str:
    return chr(BLANK | dots)


def thick(dots: int, heading: complex) -> str:
    if abs(heading.imag) > abs(heading.real):
        return chr(BLANK | sum(row for row in _ROWS if row & dots))
    doubled = dots
    for row, beside in enumerate((1, 2, 3, 2)):
        doubled |= sum(new for old, new in zip(DOTS[row], DOTS[beside], strict=True) if old & dots)
    return chr(BLANK | doubled)


def dotted(dots: int, heading: complex) -> str:
    """Every other dot."""
    is_steep = abs(heading.imag) > abs(heading.real)
    return chr(BLANK | dots & (_ROWS[0] | _ROWS[2] if is_steep else _LEFT_COLUMN))


def slashes(dots: int, heading: complex) -> str:
    across, down = abs(heading.real), abs(heading.imag)
    if down > 4 * across:
        return "|"
    heights = [height for height, row in enumerate(_ROWS) if row & dots]
    if down > 1.6 * across or len(heights) > 2:
        return "\\" if heading.real * heading.imag > 0 else "/"
    return "''---.."[heights[0] + heights[-1]]


def constant(character: str) -> LineCharacter:
    return lambda _dots, _heading: character


def arrowhead(heading: complex, ascii: bool) -> str:
    glyphs = ">v<^" if ascii else "►◢▼◣◄◤▲◥"
    return glyphs[round(phase(heading) / (2 * pi) * len(glyphs)) % len(glyphs)]
