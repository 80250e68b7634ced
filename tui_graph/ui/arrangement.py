"""Which panes are in view, for a scene and a terminal's size. Panes go by their ids."""

from typing import NamedTuple

from textual.geometry import Size

from tui_graph.ui.panes.about import about
from tui_graph.ui.panes.view import IN_STORAGE_TAB
from tui_graph.ui.scene import Scene

SIDEBAR = ("files", "algorithms")
DETAILS = ("state", "code", "result")
_ROOMY = (112, 32)  # from this size, the details each have a place
_WIDE = 156  # from this width, the sidebar stays during a run


class Arrangement(NamedTuple):
    staged: list[str]
    compact: bool
    sidebar: bool = False
    panel: str | None = None  # across the bottom
    twins: bool = False  # whether the second run has the staged panes too
    waiting: tuple[str, ...] = ()  # those that take turns with the last staged pane


def arrangement(scene: Scene, size: Size, focused: str, recent: str, *, zoomed: bool) -> Arrangement:
    """`recent` is the one of the trace and the details that had the focus last."""
    compact = size.width < _ROOMY[0] or size.height < _ROOMY[1]
    crowded = compact and scene.view in (*IN_STORAGE_TAB, "costs")
    plain = ["view", "about"] if about(scene) and not crowded else ["view"]
    panel = "quiz" if scene.quiz else "comparison" if scene.rivalry else None
    if focused == "text":
        return Arrangement(["view", "result"] if scene.index else plain, compact)
    if focused in SIDEBAR and (size.width < _WIDE or panel or not scene.index):
        return Arrangement(plain, compact, sidebar=True)
    if zoomed and focused not in SIDEBAR and focused != "quiz":
        staged = [] if focused == panel else [focused]
        return Arrangement(
            staged, compact, panel=None if staged else panel, twins=bool(scene.rivalry and staged)
        )
    if not scene.index:
        return Arrangement(plain, compact, sidebar=not crowded)
    if scene.rivalry:
        staged = ["view", recent] if size.height >= _ROOMY[1] else ["view" if focused == "view" else recent]
        turns = ("view", "trace", *DETAILS)
        return Arrangement(staged, compact, False, panel, True, tuple(p for p in turns if p not in staged))
    return _of_one_run(
        scene, focused, recent, Arrangement([], compact, size.width >= _WIDE and not panel, panel)
    )


def _of_one_run(scene: Scene, focused: str, recent: str, frame: Arrangement) -> Arrangement:
    details = DETAILS[:-1] if scene.quiz else DETAILS  # the result would give the answers away
    if not frame.compact:
        return frame._replace(staged=["view", "trace", *details])
    at_end = scene.stepping and scene.position == len(scene.stepping.trace) - 1
    detail = details[-1] if at_end and focused not in details and not scene.quiz else recent
    detail = detail if detail in details else details[0]
    return frame._replace(staged=["view", "trace", detail], waiting=tuple(p for p in details if p != detail))
