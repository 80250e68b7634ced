"""The matrix at any size: its cells, or zoomed out, the pattern of its non-zeros."""

from collections.abc import Sequence

from textual.app import ComposeResult
from textual.widget import Widget

from tui_graph.base.native import Array
from tui_graph.base.text.sheet import Sheet
from tui_graph.storage.matrix import Matrix, relabelled
from tui_graph.storage.pattern import Pattern
from tui_graph.ui.state.scene import Scene
from tui_graph.ui.state.session import Session
from tui_graph.ui.views.pattern_canvas import PatternCanvas
from tui_graph.ui.views.storage import StorageView

_MOST_CELLS_COMPARED = 8  # two matrices of more vertices do not fit side by side


def _arrangement(scene: Scene) -> Array | None:
    return scene.index.answer.arrangement if scene.index else None


class MatrixView(StorageView):
    def __init__(self, session: Session) -> None:
        super().__init__(session, Matrix)
        self._canvas = PatternCanvas(session)
        self._canvas.display = False
        self._patterns_of: object = None

    def compose(self) -> ComposeResult:
        yield from super().compose()
        yield self._canvas

    @property
    def focus_targets(self) -> list[Widget]:
        return [self._canvas] if self._canvas.display else super().focus_targets

    def key(self, scene: Scene) -> object:
        return scene.graph, scene.index if _arrangement(scene) is not None else None

    def build(self, scene: Scene) -> tuple[str, Sequence[Sheet]]:
        reading, (sheet,) = super().build(scene)
        if (arrangement := _arrangement(scene)) is None:
            return reading, [sheet]
        return "The matrix before relabelling, and after.", [sheet, relabelled(sheet, arrangement)]

    def show(self, scene: Scene) -> None:
        if self.key(scene) != self._patterns_of:
            self._patterns_of = self.key(scene)
            self._canvas.forget()
            self._zoom_out(
                _arrangement(scene) is not None and scene.graph.vertex_count > _MOST_CELLS_COMPARED
            )
        if not self._canvas.display:
            super().show(scene)
            return
        if not self._canvas.patterns:
            orders = [None] if _arrangement(scene) is None else [None, _arrangement(scene)]
            self._canvas.start([Pattern(scene.graph, order) for order in orders])
        self.caption = self._canvas.caption
        self._canvas.refresh()

    def forget(self) -> None:
        super().forget()
        if self._patterns_of != self.key(self.session.scene):
            self._patterns_of = None
            self._canvas.forget()

    def zoom(self, way: int) -> None:
        scene, canvas = self.session.scene, self._canvas
        if not canvas.display and way <= 0 and scene.graph.vertex_count:
            self._zoom_out(True)
            self.show(scene)
            cursor = self.grids[0].cursor
            canvas.look_at(cursor.row, max(0, cursor.column), None if way == 0 else 0)
        elif canvas.display and not canvas.zoom(way):
            self._zoom_out(False)
            self.show(scene)
            self.jump_to(canvas.centre)
        self.session.select(scene.selection if canvas.display else self.grids[0].cell.location)

    def activate(self) -> None:
        if self._canvas.display:
            self.zoom(1)
        else:
            super().activate()

    def _zoom_out(self, out: bool) -> None:
        had_focus = self.has_focus_within
        self._canvas.display, self._grids.display = out, not out
        if had_focus:
            self.screen.set_focus(self.focus_targets[0])
