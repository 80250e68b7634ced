"""The drawing, which follows the position by changing styles only."""

from collections.abc import Callable
from dataclasses import replace

from textual.app import ComposeResult
from textual.events import Resize, Show
from textual.widget import Widget

from tui_graph.algorithms.algorithm import Overlay
from tui_graph.debugger.looks import looks_at, route_to
from tui_graph.drawing.looks import PLAIN_LOOKS, EdgeLook, Looks, VertexLook, legend
from tui_graph.drawing.picture import Framing, Picture, draw
from tui_graph.graph.graph import Graph
from tui_graph.text.sheet import Spot
from tui_graph.ui.ink import Span
from tui_graph.ui.scene import Scene
from tui_graph.ui.session import Session
from tui_graph.ui.tasks import Lane
from tui_graph.ui.views.canvas import LOOK_INKS, Canvas
from tui_graph.ui.views.face import Face, Prepared
from tui_graph.ui.widgets.scroller import clamp

_HOW_TO_SELECT = "Arrows or a click select a vertex. A double click runs from it."
_ZOOMS = (1, 1.5, 2, 3, 4, 6)


def looks_of(scene: Scene, overlay: Overlay | None = None) -> Looks:
    """A vertex or a pair that the person has selected has its path lit."""
    if not (index := scene.stepping):
        return PLAIN_LOOKS
    vertex, route = scene.selection.vertex, None
    if vertex is not None and scene.origin is not None:
        route = index.answer.route(scene.origin, vertex)
    elif vertex is not None and scene.selection.arc is None and scene.selection != scene.step_spot:
        route = route_to(index, vertex, scene.position)
    return looks_at(index, scene.position, overlay, route)


class DrawingFace(Face):
    hints = "[ ] zoom · L layout · S source"

    def __init__(self, session: Session, made_source: Callable[[], None]) -> None:
        super().__init__(session)
        self._canvas = Canvas(session, made_source)
        self.prepared: Prepared[Picture] = Prepared(session, "Drawing", Lane.DRAWING)
        self._zoom, self._placed = 0, False
        self._graph: Graph | None = None
        self._around = Spot()
        self._turns = 0  # through a run's overlays

    def compose(self) -> ComposeResult:
        yield self._canvas

    @property
    def targets(self) -> list[Widget]:
        return [self._canvas]

    @property
    def picture(self) -> Picture | None:
        return self._canvas.picture

    def on_resize(self, _event: Resize | Show) -> None:
        self.call_after_refresh(self._place)  # a layout would hold up the painting of the other panes

    on_show = on_resize

    def _place(self) -> None:
        self._placed = True
        self.session.refresh()

    def zoom(self, way: int) -> None:
        self._zoom = clamp(self._zoom + way, 0, len(_ZOOMS) - 1) if way else 0
        self.session.say(f"Zoom ×{_ZOOMS[self._zoom]}. Drag, or use shift with the arrows, to pan; 0 fits.")

    def next_overlay(self) -> None:
        self._turns += 1
        self.session.change()

    def _overlay(self, scene: Scene, ahead: int = 0) -> Overlay | None:
        overlays = scene.stepping.run.algorithm.overlays if scene.stepping else ()
        return overlays[(self._turns + ahead) % len(overlays)] if overlays else None

    def show(self, scene: Scene) -> None:
        if not (self._placed and self.size):
            self._canvas.picture = None  # it may be of another graph, and keys would select from it
            return
        overlay, following = self._overlay(scene), self._overlay(scene, 1)
        graph = overlay.graph(scene.stepping.trace) if overlay and scene.stepping else scene.graph
        old = self.prepared.value or self._canvas.picture
        old = old if old and old.scene.graph is graph else None
        if scene.graph is not self._graph:
            self._graph, self._zoom, self._around = scene.graph, 0, scene.selection
        elif old and not old.shows(scene.selection):
            self._around = scene.selection
        framing, around = self._framing(scene), self._around
        # The old picture stays until the new one is ready, so that stepping never waits for a layout.
        # A layout cannot be stopped halfway, so the next one starts only when it is done.
        picture = None
        if not self.prepared.at_work:
            picture = self.prepared.get((graph, framing, around), lambda _: draw(graph, framing, around), 0)
        picture = picture or (old if self.prepared.at_work else None)
        empty = "" if graph.vertex_count else "There is nothing to draw yet."
        self._canvas.notice = empty or ("" if picture else self.prepared.notice)
        self._canvas.paint(picture, scene, looks_of(scene, overlay))
        self.caption = " ".join(picture.notes) if picture else ""
        self.caption = self.caption or ("" if scene.stepping else _HOW_TO_SELECT)
        if overlay and following:
            self.caption = f"{overlay.caption(scene.graph)} x: {following.name}. {self.caption}".rstrip()
        self.legend = _legend(scene.framing.ascii, self.size.width - 2, overlay) if scene.stepping else []

    def forget(self) -> None:
        super().forget()
        if self._graph is not self.session.scene.graph:
            self._graph = None
            self._canvas.paint(None, self.session.scene, PLAIN_LOOKS)

    def _framing(self, scene: Scene) -> Framing:
        columns, rows = (int(cells * _ZOOMS[self._zoom]) for cells in self.size)
        return replace(scene.framing, columns=columns, rows=rows)


def _legend(ascii: bool, columns: int, overlay: Overlay | None) -> list[Span]:
    """A line for vertices and a line for edges, each with as many looks as fit.

    An overlay's caption takes the place of the first.
    """
    spans: list[Span] = []
    for kind in (EdgeLook,) if overlay else (VertexLook, EdgeLook):
        room = columns
        for sample, word, look in legend(ascii, overlay.words if overlay else None):
            if isinstance(look, kind) and (room := room - len(f"{sample} {word} ")) >= -1:
                spans += [(sample, LOOK_INKS[look]), (f" {word} ", "muted")]
        spans.append(("\n" * (kind is VertexLook), ""))
    return spans
