"""What the mouse can ask for in the drawing. The commands themselves are above the views."""

from collections.abc import Callable
from typing import NamedTuple

from tui_graph.drawing.layouts.by_hand import ByHand


class MouseCommands(NamedTuple):
    """By default they do nothing, as in the second run of a comparison."""

    run_from_selected: Callable[[], None] = lambda: None
    arrange: Callable[[ByHand], None] = lambda _: None
    add_vertex: Callable[[ByHand, complex], None] = lambda *_: None
    join: Callable[[int, int], None] = lambda *_: None


NO_COMMANDS = MouseCommands()
