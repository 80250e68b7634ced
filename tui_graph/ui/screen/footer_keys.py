"""Which keys the footer offers: those of the pane in focus, and those that matter everywhere."""

from collections.abc import Sequence
from dataclasses import replace

from tui_graph.ui.commands.action import Action
from tui_graph.ui.panes.pane import PaneKind
from tui_graph.ui.state.scene import Scene

_OwnKeys = dict[str, tuple[str, int]]  # by an action's first key: its word and its rank here

_OF_SHEETS: _OwnKeys = {
    "enter": ("follow", 1),
    "backspace": ("return", 2),
    "v": ("vertex", 2),
    "m": ("mark", 3),
    "s": ("storage", 3),
}
# By pane, or in the View pane by view. Any other view is a representation, shown as sheets.
OWN_KEYS: dict[str, _OwnKeys] = {
    "trace": {"b": ("break", 1), "w": ("why", 1), ">": ("over", 4), "/": ("search", 4), "f": ("fold", 5)},
    "state": {"w": ("why", 1), "b": ("break here", 1), "z": ("enlarge", 3)},
    "code": {"b": ("break on line", 1), "c": ("continue", 1), "z": ("enlarge", 3)},
    "result": {"e": ("save", 1), "y": ("copy", 1), "z": ("enlarge", 1), "R": ("as a graph", 2)},
    "comparison": {"~": ("difference", 1), "V": ("change", 1), "escape": ("end", 2)},
    "drawing": {"]": ("zoom", 1), "L": ("layout", 1), "S": ("source", 3), "w": ("why", 3), "J": ("add", 4)},
    "map": {
        "]": ("zoom", 1),
        "enter": ("draw here", 1),
        "0": ("fit", 3),
        "S": ("source", 3),
        "v": ("vertex", 3),
    },
    "matrix": {"]": ("zoom", 1), "enter": ("follow", 1), "0": ("fit", 4), "v": ("vertex", 3)},
    "edges": {"W": ("weight", 1), "J": ("add", 1), "D": ("remove", 1), "Z": ("undo", 3)},
    "costs": {"s": ("storage", 1), "z": ("enlarge", 1)},
    "forest": {"w": ("why", 1), "v": ("vertex", 1)},
}
_BEFORE_A_RUN: _OwnKeys = {"o": ("open", 1), "a": ("algorithm", 1)}


def offered(actions: Sequence[Action], scene: Scene, focused: PaneKind) -> list[Action]:
    """In the order of the table, so that a key keeps its place from pane to pane."""
    own = OWN_KEYS.get(scene.view if focused == "view" else focused, _OF_SHEETS)
    own = own if scene.index else own | _BEFORE_A_RUN
    useful = []
    for action in actions:
        if here := own.get(action.keys.split()[0]):
            useful.append(replace(action, hint=here[0], rank=here[1]))
        elif action.hint and action.in_run in (None, scene.index is not None):
            useful.append(action)
    return [action for action in useful if action.suits(scene) and not action.refusal(scene)]
