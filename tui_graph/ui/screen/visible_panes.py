"""Which panes are in view, for a scene and a terminal's size. Panes go by their ids."""

from typing import NamedTuple

from textual.geometry import Size

from tui_graph.ui.panes.about import about
from tui_graph.ui.panes.pane import SIDEBAR, PaneKind
from tui_graph.ui.panes.view import IN_STORAGE_TAB
from tui_graph.ui.state.scene import Scene

DETAILS = ("state", "code", "result")
_ROOMY = (112, 32)  # from this size, the details each have a place
_LEAST_ROWS_FOR_RESULT = 22
_WIDE = 156  # from this width, the sidebar stays during a run


class VisiblePanes(NamedTuple):
    run_panes: list[str]
    compact: bool
    sidebar: bool = False
    panel: PaneKind | None = None  # the pane across the bottom
    side_by_side: bool = False  # whether the second run has these panes too
    behind: tuple[str, ...] = ()  # those that take turns with the last of `run_panes`
    at_last_step: bool = False  # whether the result has most of the trace's place


def visible_panes(scene: Scene, size: Size, focused: str, recent: str) -> VisiblePanes:
    """`recent` is the one of the trace and the details that had the focus last."""
    compact = size.width < _ROOMY[0] or size.height < _ROOMY[1]
    crowded = compact and scene.view in (*IN_STORAGE_TAB, "costs")
    without_run = ["view", "about"] if about(scene) and not crowded else ["view"]
    panel: PaneKind | None = "quiz" if scene.quiz else "comparison" if scene.comparison else None
    if focused == "editor":
        return VisiblePanes(["view", "result"] if scene.index else without_run, compact)
    if focused in SIDEBAR and (size.width < _WIDE or panel or not scene.index):
        return VisiblePanes(without_run, compact, sidebar=True)
    if scene.pane_zoomed and focused not in SIDEBAR and focused != "quiz":
        run_panes = [] if focused == panel else [focused]
        return VisiblePanes(
            run_panes,
            compact,
            panel=None if run_panes else panel,
            side_by_side=bool(scene.comparison and run_panes),
        )
    if not scene.index:
        return VisiblePanes(without_run, compact, sidebar=not crowded)
    if scene.comparison:
        run_panes = (
            ["view", recent] if size.height >= _ROOMY[1] else ["view" if focused == "view" else recent]
        )
        turns = ("view", "trace", *DETAILS)
        return VisiblePanes(
            run_panes, compact, False, panel, True, tuple(p for p in turns if p not in run_panes)
        )
    details = DETAILS[:-1] if scene.quiz else DETAILS  # the result would give the answers away
    usual = VisiblePanes(["view", "trace", *details], compact, size.width >= _WIDE and not panel, panel)
    if scene.program and not compact:  # its file needs the room
        front, back = ("result", "state") if recent == "result" and not scene.quiz else ("state", "result")
        return usual._replace(run_panes=["view", "trace", "code", front], behind=(back,) * (not scene.quiz))
    wants_result = focused == "result" or (scene.at_last_step and focused not in DETAILS)
    if (
        scene.graph.labels.are_long and wants_result and not (scene.quiz or scene.wrong_answer)
    ):  # a row for each name
        return usual._replace(
            run_panes=["view", "trace", "result"], behind=("state", "code"), at_last_step=True
        )
    if not compact:
        return usual
    if (
        scene.at_last_step
        and not (scene.quiz or scene.wrong_answer)
        and size.height >= _LEAST_ROWS_FOR_RESULT
    ):
        others = [] if focused == "result" else ["code" if focused == "code" else "state"]
        usual, shown = usual._replace(at_last_step=True), ["result", *others]
    else:
        shown = [recent if recent in details else details[0]]
    return usual._replace(
        run_panes=["view", "trace", *shown], behind=tuple(p for p in details if p not in shown)
    )
