"""The colours that a spot of the map can have."""

from enum import IntEnum

from tui_graph.drawing.styles import GROUP_COLOURS

AGES = 5


class Shade(IntEnum):
    """Where two meet, the later one shows."""

    EMPTY = 0
    LINE = 1
    UNSEEN = 2
    PARTLY = 3  # fewer than half of its vertices are reached
    REACHED = 4  # and the next few, from those reached first to the latest
    GROUP = REACHED + AGES  # and one for each colour
    FRINGE = GROUP + GROUP_COLOURS
    RESULT = FRINGE + 1
    CURRENT = RESULT + 1
