"""The drawing, which follows the position by changing styles only."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from textwrap import wrap
from threading import Event

from textual.app import ComposeResult
from textual.events import Resize, Show
from textual.widget import Widget

from tui_graph.algorithms.common.algorithm import Overlay
from tui_graph.base.job import Job
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.debugger.index import RunIndex
from tui_graph.debugger.step_styles import parts_to_draw, route_to, styles_at, walk_of
from tui_graph.debugger.vertex_numbers import drawable, suited_to_run
from tui_graph.drawing.drawn_graph import WantedPart
from tui_graph.drawing.painting import StyledSpan
from tui_graph.drawing.picture import Picture, PictureOptions, draw
from tui_graph.drawing.styles import PLAIN_STYLES, EdgeStyle, Styles, VertexStyle
from tui_graph.graph.graph import Graph
from tui_graph.ui.background_tasks import SHORT_WAIT, TaskSlot
from tui_graph.ui.state.scene import Scene
from tui_graph.ui.state.session import Session
from tui_graph.ui.views.background_value import BackgroundValue
from tui_graph.ui.views.drawing_canvas import DrawingCanvas
from tui_graph.ui.views.graph_view import GraphView
from tui_graph.ui.views.legend import numbers_line, style_lines
from tui_graph.ui.widgets.virtual_scroll import clamp

_HOW_TO_SELECT = "Arrows or a click select a vertex. A double click runs from it."
_USUALLY_WHOLE = 16  # vertices; a small graph is not laid out again for its result
_ZOOMS = (1, 1.5, 2, 3, 4, 6)


def _step_styles(scene: Scene, overlay: Overlay | None, tables: tuple[str, ...]) -> Styles:
    """A vertex or a pair that the person has selected has its path lit."""
    if not (index := scene.index_with_steps):
        return PLAIN_STYLES
    vertex, route = scene.selection.vertex, scene.witness
    if scene.chosen_walk:
        route = walk_of(scene.graph, scene.chosen_walk)
    elif vertex is not None and scene.pair_source is not None:
        route = index.answer.route(scene.pair_source, vertex)
    elif vertex is not None and scene.selection.arc is None and scene.selection != scene.step_spot:
        route = route_to(index, vertex, scene.position)
    return styles_at(index, scene.position, overlay, route, tables)


def _wanted_parts(scene: Scene) -> tuple[WantedPart, ...]:
    """A path that is chosen in the result, a witness, or the result until another place is selected."""
    if scene.chosen_walk:
        return parts_to_draw(scene.graph, walk_of(scene.graph, scene.chosen_walk), "The chosen row")
    lit = scene.witness or (scene.index.highlight if scene.index and scene.at_last_step else None)
    parts = parts_to_draw(scene.graph, lit, "The witness" if scene.witness else "The result") if lit else ()
    return tuple(
        p for p in parts if scene.selection == scene.step_spot or scene.vertex in (None, *p.vertices)
    )


def _whole_sentences(notes: Sequence[str], columns: int) -> str:
    """As many as two lines hold."""
    texts = (" ".join(notes[:count]) for count in range(len(notes), 0, -1))
    return next((text for text in texts if len(wrap(text, max(columns, 1))) <= 2), "".join(notes[:1]))


def _has_numbers_line(index: RunIndex | None) -> bool:
    """Its line is kept for the whole run, or the drawing would move at the last step."""
    return bool(index and (index.has_groups or drawable(index)))


_NO_GRAPH_FOUND = "No graph was found among its variables. --graph VARIABLE names one."


class DrawingView(GraphView):
    hints = "[ ] zoom · L layout · S source"

    def __init__(self, session: Session, run_from_selected: Callable[[], None]) -> None:
        super().__init__(session)
        self._canvas = DrawingCanvas(session, run_from_selected)
        self.background_value: BackgroundValue[Picture] = BackgroundValue(
            session, "Drawing", TaskSlot.DRAWING
        )
        self._zoom, self._placed = 0, False
        self._graph: Graph | None = None
        self._around = GraphLocation()
        self._overlay_number = 0  # it counts on past the last, and wraps when it is used

    def compose(self) -> ComposeResult:
        yield self._canvas

    @property
    def focus_targets(self) -> list[Widget]:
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
        self._overlay_number += 1
        self.session.change()

    def _overlay(self, scene: Scene, ahead: int = 0) -> Overlay | None:
        overlays = scene.index_with_steps.run.algorithm.overlays if scene.index_with_steps else ()
        return overlays[(self._overlay_number + ahead) % len(overlays)] if overlays else None

    def show(self, scene: Scene) -> None:
        index, overlay = scene.index_with_steps, self._overlay(scene)
        self.caption_lines = 2 + _has_numbers_line(index)
        if not (self._placed and self.size):
            self._canvas.picture = None  # it may be of another graph, and keys would select from it
            return
        if scene.graph is not self._graph:
            self._graph, self._zoom, self._around = scene.graph, 0, scene.selection
        picture_options = self._framing(scene, self._zoom)
        picture = self._picture(
            scene, overlay.graph(index.trace) if overlay and index else scene.graph, picture_options
        )
        empty = (
            ""
            if scene.graph.vertex_count
            else _NO_GRAPH_FOUND
            if scene.program and len(scene.program.program.recording)
            else "There is nothing to draw yet."
        )
        self._canvas.notice = empty or ("" if picture else self.background_value.notice)
        strokes = self._canvas.paint(
            picture, scene, _step_styles(scene, overlay, picture_options.tables or ())
        )
        self.caption = _whole_sentences(picture.notes if picture else (), self.size.width - 2)
        self.numbers_line = self.legend = ()
        if index:
            self._explain(scene, index, picture_options, strokes)
        else:
            self.caption = self.caption or _HOW_TO_SELECT

    def _picture(self, scene: Scene, graph: Graph, picture_options: PictureOptions) -> Picture | None:
        """The old one stays until the new one is ready, so that stepping never waits for a layout."""
        last = self.background_value.value or self._canvas.picture
        last = last if last and last.drawn.graph is graph else None
        wanted = _wanted_parts(scene) if graph.vertex_count > _USUALLY_WHOLE else ()
        if moved_on := bool(last and not last.shows(scene.selection)):
            self._around = scene.selection
        around, picture = self._around, None
        # One for another size or other tables cannot stay, so then it is worth waiting a moment.
        stale = last and last.picture_options not in (
            self._framing(scene, zoom) for zoom in range(len(_ZOOMS))
        )
        if not self.background_value.at_work:  # a layout cannot be stopped halfway
            key, wait = (graph, picture_options, around, wanted), SHORT_WAIT if stale else 0
            work = partial(draw, graph, picture_options, around, wanted)
            picture = self.background_value.get(key, self._after_repaint(work, moved_on and not stale), wait)
        return picture or (last if self.background_value.at_work and not stale else None)

    def _after_repaint(self, work: Callable[[], Picture], to_repaint: bool) -> Callable[[Job], Picture]:
        """A layout that began at once would take half of the interpreter from the step's own repaint."""
        repainted = Event()
        if to_repaint:
            self.call_after_refresh(repainted.set)

        def in_turn(_job: Job) -> Picture:
            repainted.wait(SHORT_WAIT if to_repaint else 0)
            return work()

        return in_turn

    def _explain(
        self, scene: Scene, index: RunIndex, picture_options: PictureOptions, strokes: list[StyledSpan]
    ) -> None:
        """An overlay's caption takes the place of the line for vertices."""
        overlay, following, columns = self._overlay(scene), self._overlay(scene, 1), self.size.width - 2
        if overlay and following:
            self.caption = f"{overlay.caption(scene.graph)} x: {following.name}. {self.caption}".rstrip()
        if _has_numbers_line(index):
            groups = {stroke.group for stroke in strokes if stroke.group is not None}
            self.numbers_line = numbers_line(index, picture_options, groups, columns)
        kinds, words = ((EdgeStyle,), overlay.words) if overlay else ((VertexStyle, EdgeStyle), None)
        if scene.program:  # nothing tells when a person's program is done with a vertex
            words = {VertexStyle.FINISHED: "reached"}
        if scene.witness and scene.selection == scene.step_spot:
            words = {**(words or {}), VertexStyle.RESULT: "witness", EdgeStyle.RESULT: "witness"}
        self.legend = style_lines(
            kinds, {stroke.style for stroke in strokes}, words, picture_options.ascii, columns
        )

    def forget(self) -> None:
        super().forget()
        if self._graph is not self.session.scene.graph:
            self._graph = None
            self._canvas.paint(None, self.session.scene, PLAIN_STYLES)

    def _framing(self, scene: Scene, zoom: int) -> PictureOptions:
        columns, rows = (int(cells * _ZOOMS[zoom]) for cells in self.size)
        return suited_to_run(
            replace(scene.picture_options, columns=columns, rows=rows), scene.index_with_steps
        )
