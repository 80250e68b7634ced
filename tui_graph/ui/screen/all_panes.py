"""All the panes, side by side. Those that few people need at once are made on first use."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

from textual.containers import Container
from textual.widget import AwaitMount

from tui_graph.ui.panes.pane import SIDEBAR, Pane, PaneKind, SomePane
from tui_graph.ui.screen.run_panes import RunPanes
from tui_graph.ui.screen.visible_panes import VisiblePanes
from tui_graph.ui.state.scene import Scene
from tui_graph.ui.state.second_run_session import SecondRunSession
from tui_graph.ui.state.session import Session

if TYPE_CHECKING:
    from collections.abc import Callable, Sequence

    from tui_graph.ui.panes.editor import EditorPane

_OTHER_ROWS, _PANEL_ROWS = 5, 5  # the status, timeline, explanation and footer; what a panel takes besides


class AllPanes(Container):
    def __init__(
        self,
        session: Session,
        side_panes: Sequence[Pane],
        run_panes: RunPanes,
        submit_answer: Callable[[str], None],
    ) -> None:
        self._session, self._run_panes, self._submit_answer = session, run_panes, submit_answer
        self._side_panes = {pane.kind: pane for pane in side_panes}
        self._other_panes = list(side_panes)
        self._sidebar = Container(*side_panes, id="sidebar")
        self._second_run: tuple[SecondRunSession, RunPanes] | None = None
        self.mounting: dict[Pane, AwaitMount] = {}
        super().__init__(self._sidebar, run_panes, id="panes")

    def on_mount(self) -> None:
        self.call_after_refresh(self._mount_run_panes)

    def _mount_run_panes(self) -> None:
        """Those that only a run needs wait for the first paint, unless a run comes sooner."""
        waiting, self._run_panes.waiting = self._run_panes.waiting, ()
        if waiting:
            self.mounting |= dict.fromkeys(waiting, self._run_panes.mount(*waiting))

    def of_kind(self, kind: PaneKind) -> Pane:
        """Of two compared runs, it is the first's."""
        if kind == "editor":
            return self._editor
        if kind == "quiz":
            return self._quiz
        if kind == "comparison":
            return self._comparison
        return self._side_panes[kind] if kind in SIDEBAR else self._run_panes.panes[kind]

    def in_tab_order(self, scene: Scene) -> list[Pane]:
        kinds: list[PaneKind] = ["view"]
        if scene.index:
            kinds += ["trace", "state", "code", "quiz" if scene.quiz else "result"]
            if scene.comparison and not scene.quiz:
                kinds.append("comparison")
        return [*map(self.of_kind, kinds), *(self._side_panes.values() if self._sidebar.display else ())]

    @cached_property
    def _editor(self) -> EditorPane:
        from tui_graph.ui.panes.editor import EditorPane

        return self._mounted_late(EditorPane(self._session))

    @cached_property
    def _quiz(self) -> Pane:
        from tui_graph.ui.panes.quiz import QuizPane

        return self._mounted_late(QuizPane(self._session, self._submit_answer))

    @cached_property
    def _comparison(self) -> Pane:
        from tui_graph.ui.panes.comparison import ComparisonPane

        return self._mounted_late(ComparisonPane(self._session))

    def _mounted_late(self, pane: SomePane) -> SomePane:
        self._other_panes.append(pane)
        self.mounting[pane] = self.mount(pane, before=self._run_panes)
        return pane

    def has_subject(self, pane: Pane, scene: Scene) -> bool:
        """Whether what a pane shows is still there."""
        if pane.kind == "editor":
            return self._editor.graph is scene.document.as_read
        if pane.kind == "quiz":
            return bool(scene.quiz)
        if pane is self._run_panes.view or pane.kind in SIDEBAR:
            return True
        return bool(scene.index if pane in self._run_panes.children else scene.comparison)

    def show(self, scene: Scene, visible: VisiblePanes, focused: Pane) -> None:
        if scene.index:
            self._mount_run_panes()
        self._run_panes.show(
            scene, visible, focused, self.app.size.height - _OTHER_ROWS - _PANEL_ROWS * bool(visible.panel)
        )
        self._show_second_run(
            scene, visible if visible.side_by_side else visible._replace(run_panes=[]), focused
        )
        panel = visible.panel and self.of_kind(visible.panel)
        for pane in self._other_panes:
            pane.display = pane in (panel, focused) or (visible.sidebar and pane.kind in SIDEBAR)
            pane.set_class(pane is focused, "focused")
            if pane.display:
                pane.show(scene)
        self._sidebar.display = visible.sidebar
        self._sidebar.set_class(visible.compact, "compact")
        self.set_class(not visible.run_panes, "no-run-panes")

    def _show_second_run(self, scene: Scene, visible: VisiblePanes, focused: Pane) -> None:
        if scene.comparison and not self._second_run:
            second_session = SecondRunSession(self._session)
            self._second_run = second_session, RunPanes(second_session)
            self.mount(self._second_run[1])
        if not self._second_run:
            return
        second_session, run_panes = self._second_run
        if scene.comparison:
            run_panes.show(second_session.follow(scene), visible, focused, 0)
        else:  # it would keep its run in memory
            second_session.end()
            run_panes.remove()
            self._second_run = None
