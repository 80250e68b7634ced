"""The drawing, which follows the position by changing styles only."""

from collections.abc import Callable, Iterator, Sequence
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
from tui_graph.debugger.step_styles import parts_to_draw, styles_at, walk_of
from tui_graph.debugger.vertex_numbers import suited_to_run
from tui_graph.drawing.drawn_graph import WantedPart
from tui_graph.drawing.painting import StyledSpan
from tui_graph.drawing.picture import MOST_DRAWN, Picture, PictureOptions, draw
from tui_graph.drawing.styles import PLAIN_STYLES, AnyStyle, EdgeStyle, Styles, VertexStyle
from tui_graph.graph.graph import Graph
from tui_graph.ui.background_tasks import SHORT_WAIT, TaskSlot
from tui_graph.ui.state.scene import Scene
from tui_graph.ui.state.session import Session
from tui_graph.ui.views import legend
from tui_graph.ui.views.background_value import BackgroundValue
from tui_graph.ui.views.drawing_canvas import DrawingCanvas
from tui_graph.ui.views.graph_view import GraphView
from tui_graph.ui.views.lit_route import lit_route
from tui_graph.ui.views.mouse_commands import MouseCommands
from tui_graph.ui.widgets.virtual_scroll import clamp

_HOW_TO_SELECT = (
    "Arrows or a click select a vertex.",
    "Drag it, or drop it on another to join them.",
    "A double click runs from it, or adds a new one.",
)
_HOW_TO_PAN = "Drag the background, or use shift with the arrows, to pan; 0 fits."
_USUALLY_WHOLE = 16  # vertices; a small graph is not laid out again for its result
_ZOOMS = (1, 1.5, 2, 3, 4, 6)


def _overlay(scene: Scene, ahead: int = 0) -> Overlay | None:
    overlays = scene.index_with_steps.run.algorithm.overlays if scene.index_with_steps else ()
    return overlays[(scene.overlay_number + ahead) % len(overlays)] if overlays else None


def _step_styles(scene: Scene, overlay: Overlay | None, tables: tuple[str, ...]) -> Styles:
    index = scene.index_with_steps
    return styles_at(index, scene.position, overlay, lit_route(scene), tables) if index else PLAIN_STYLES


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


_NO_GRAPH_FOUND = "No graph was found among its variables. --graph VARIABLE names one."


class DrawingView(GraphView):
    def __init__(self, session: Session, commands: MouseCommands) -> None:
        super().__init__(session)
        self._canvas = DrawingCanvas(session, commands)
        self.background_value: BackgroundValue[Picture] = BackgroundValue(
            session, "Drawing", TaskSlot.DRAWING
        )
        self._placed = False
        self._graph: Graph | None = None
        self._around = GraphLocation()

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
        scene = self.session.scene
        if way < 0 and not scene.drawing_zoom and scene.graph.vertex_count > MOST_DRAWN:
            self.session.change(view="map")
            return
        zoom = clamp(scene.drawing_zoom + way, 0, len(_ZOOMS) - 1) if way else 0
        self.session.change(drawing_zoom=zoom, message=f"Zoom ×{_ZOOMS[zoom]}. {_HOW_TO_PAN}")

    def show(self, scene: Scene) -> None:
        index, overlay = scene.index_with_steps, _overlay(scene)
        self.caption_lines = 1 if index else 2
        if not (self._placed and self.size):
            self._canvas.picture = None  # it may be of another graph, and keys would select from it
            return
        if scene.graph is not self._graph:
            self._graph, self._around = scene.graph, scene.selection
        picture_options = self._framing(scene, scene.drawing_zoom)
        picture = self._picture(
            scene, overlay.graph(index.trace) if overlay and index else scene.graph, picture_options
        )
        empty = (
            ""
            if scene.graph.vertex_count
            else _NO_GRAPH_FOUND
            if scene.program and len(scene.program.program.recording)
            else "There is nothing to draw yet. A double click adds a vertex."
        )
        self._canvas.notice = empty or ("" if picture else self.background_value.notice)
        styles = _step_styles(scene, overlay, picture_options.tables or ())
        spans = self._canvas.paint(picture, scene, styles)
        notes, columns = picture.notes if picture else (), self.size.width - 2
        self.caption = "" if index else _whole_sentences(notes or _HOW_TO_SELECT, columns)
        entries = [*self._legend(scene, index, picture, spans, styles)] if index and picture else []
        self.legend = legend.fitted(entries, columns)

    def _picture(self, scene: Scene, graph: Graph, picture_options: PictureOptions) -> Picture | None:
        """The old one stays until the new one is ready, so that stepping never waits for a layout."""
        last = self.background_value.value or self._canvas.picture
        last = last if last and last.drawn.graph is graph else None
        wanted = _wanted_parts(scene) if graph.vertex_count > _USUALLY_WHOLE else ()
        if moved_on := bool(last and not last.shows(scene.selection)):
            self._around = scene.selection
        around, picture = self._around, None
        # One for another size or other tables cannot stay, so then it is worth waiting a moment.
        stale = last and replace(last.picture_options, layout=picture_options.layout) not in (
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

    def _legend(
        self, scene: Scene, index: RunIndex, picture: Picture, spans: list[StyledSpan], styles: Styles
    ) -> Iterator[legend.Entry]:
        algorithm, ascii = index.run.algorithm, picture.picture_options.ascii
        overlay, following = _overlay(scene), _overlay(scene, 1)
        words: dict[AnyStyle, str] = {EdgeStyle.TREE: legend.taken_word(index)}
        if overlay and following:
            yield from legend.overlay_entries(index, overlay, following)
            words = {**dict.fromkeys(VertexStyle, ""), **overlay.words}
        yield from legend.number_entries(picture)
        if groups := sorted({span.group for span in spans if span.group is not None}):
            yield legend.group_entry(algorithm.group, groups, numbered=styles.numbers_groups, ascii=ascii)
        if scene.program:  # nothing tells when a person's program is done with a vertex
            words[VertexStyle.FINISHED] = "reached"
        if scene.witness and scene.selection == scene.step_spot:
            words |= {VertexStyle.RESULT: "witness", EdgeStyle.RESULT: "witness"}
        yield from legend.style_entries(spans, words, ascii=ascii, has_groups=bool(algorithm.groups))
        yield from legend.note_entries(picture, self.size.width - 2)
        yield from legend.next_numbers_entries(index, picture)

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
