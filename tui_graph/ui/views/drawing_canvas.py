"""A picture of the graph on screen: panning it, selecting from it and dragging its vertices."""

from typing import NamedTuple

from textual.events import Click, MouseDown, MouseMove, MouseUp
from textual.geometry import Offset
from textual.strip import Strip

from tui_graph.base.text.printable import clip
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.drawing.painting import StyledSpan
from tui_graph.drawing.picture import Picture
from tui_graph.drawing.styles import Styles
from tui_graph.graph.star import edge_of
from tui_graph.ui.keyboard.key_names import Motion
from tui_graph.ui.state.scene import Scene
from tui_graph.ui.state.session import Session
from tui_graph.ui.views.drawing_looks import style_names
from tui_graph.ui.views.mouse_commands import MouseCommands
from tui_graph.ui.widgets.styled_text import Span
from tui_graph.ui.widgets.virtual_scroll import VirtualScroll, clamp, scrolled

_MARK_STYLES = {"●": "accent reverse", "○": "accent lit"}
_MARGIN = 4
_LEFT_BUTTON = 1
_LONGEST_DRAGGED = 40


class _Drag(NamedTuple):
    vertex: int
    now: Offset


class DrawingCanvas(VirtualScroll):
    picture: Picture | None = None
    notice = "Drawing…"

    def __init__(self, session: Session, commands: MouseCommands) -> None:
        super().__init__()
        self._session, self._commands = session, commands
        self._rows: list[list[Span]] = []
        self._painted_at = self.size
        self._followed: object = None
        self._drag: _Drag | None = None
        self._has_dragged = False  # so the click that ends it selects nothing

    def paint(self, picture: Picture | None, scene: Scene, styles: Styles) -> list[StyledSpan]:
        """Returns all that it has painted."""
        self.picture, self._painted_at, step = picture, self.size, scene.step_spot
        rows = picture.painted(styles, scene.selection.vertex) if picture else []
        self._rows = [[(span.text, _style_names(span, scene, step)) for span in row] for row in rows]
        self.set_extent(*((picture.columns, picture.rows) if picture else (0, 0)))
        if self._followed != (picture, scene.vertex):
            self._followed = picture, scene.vertex
            self.reveal()
        self.refresh()
        return [span for row in rows for span in row]

    def line(self, y: int) -> Strip:
        if self.size != self._painted_at:  # the screen is painted before anyone is told of a new size
            return self.strip([])
        x, row = self.scroll_offset.x, self.scroll_offset.y + y
        strip = self.strip(self._rows[row] if row < len(self._rows) else [])
        if self._drag and self._has_dragged and row == self._drag.now.y:
            strip = self._with_dragged(strip, self._drag)
        return strip.crop(x, x + self.room[0])

    def _with_dragged(self, strip: Strip, drag: _Drag) -> Strip:
        """Edges follow only when it is dropped, as routing them takes too long for each move."""
        labels, other = self._session.scene.graph.labels, self._dropped_on(drag)
        text = (
            labels.shown(drag.vertex)
            if other is None
            else f"join {labels.shown(drag.vertex)} to {labels.shown(other)}"
        )
        body = self.strip([(f" {clip(text, _LONGEST_DRAGGED)} ", "cursor")])
        left = clamp(drag.now.x - body.cell_length // 2, 0, strip.cell_length - body.cell_length)
        return Strip.join([strip.crop(0, left), body, strip.crop(left + body.cell_length)])

    def reveal(self) -> None:
        if at := self._selected_position():
            (x, y), (columns, rows) = self.scroll_offset, self.room
            self.jump(
                scrolled(x, at[0], at[0] + 1, columns, 2 * _MARGIN),
                scrolled(y, at[1], at[1] + 1, rows, _MARGIN),
            )

    def move(self, motion: Motion) -> None:
        """An arrow selects the nearest vertex that way. The other keys pan."""
        if motion.reach == "one":
            self._select_towards(motion)
        else:
            (x, y), (columns, rows) = self.scroll_offset, self.room
            self.jump(
                x + motion.columns * motion.length(columns // 3), y + motion.rows * motion.length(rows // 3)
            )

    def on_click(self, event: Click) -> None:
        cell = event.offset + self.scroll_offset
        if self._has_dragged or not self.picture:
            return
        location = self.picture.location_at(*cell)
        if location != GraphLocation():
            self._session.select(location)
            if event.chain == 2 and location.arc is None:
                self._commands.run_from_selected()
        elif event.chain == 2 and not self.picture.partial:
            self._commands.add_vertex(self.picture.by_hand(), self.picture.point_at(*cell))

    def on_mouse_down(self, event: MouseDown) -> None:
        cell = event.offset + self.scroll_offset
        vertex, self._has_dragged = self._vertex_at(cell), False
        if vertex is not None and event.button == _LEFT_BUTTON:
            self._drag = _Drag(vertex, cell)
            self.capture_mouse()

    def on_mouse_move(self, event: MouseMove) -> None:
        """From a vertex it drags that, and from anywhere else the whole picture."""
        if self._drag and self.picture:
            x, y = event.offset + self.scroll_offset
            now = Offset(clamp(x, 0, self.picture.columns - 1), clamp(y, 0, self.picture.rows - 1))
            self._drag = self._drag._replace(now=now)
            self._has_dragged |= self._vertex_at(now) != self._drag.vertex
            self.refresh()
        elif event.button:
            self._has_dragged = True
            self.jump(self.scroll_offset.x - event.delta_x, self.scroll_offset.y - event.delta_y)

    def on_mouse_up(self, _event: MouseUp) -> None:
        drag, self._drag = self._drag, None
        self.release_mouse()
        self.refresh()
        if not (drag and self._has_dragged and self.picture and drag.vertex in self.picture.vertices):
            return
        if (other := self._dropped_on(drag)) is not None:
            if not self.picture.partial:  # or the new edge would move every vertex
                self._commands.arrange(self.picture.by_hand())
            self._commands.join(drag.vertex, other)
        elif self.picture.partial:
            self._session.say("Only a part of the graph is drawn, so its vertices cannot be moved.")
        else:
            label = self.picture.drawn.graph.labels[drag.vertex]
            self._commands.arrange(self.picture.by_hand().moved(label, self.picture.point_at(*drag.now)))

    def _vertex_at(self, cell: Offset) -> int | None:
        vertex, arc = self.picture.location_at(*cell) if self.picture else GraphLocation()
        return vertex if arc is None else None

    def _dropped_on(self, drag: _Drag) -> int | None:
        other = self._vertex_at(drag.now)
        return None if other == drag.vertex else other

    def _selected_position(self) -> tuple[int, int] | None:
        vertex = self._session.scene.vertex
        return self.picture.position(vertex) if self.picture and vertex is not None else None

    def _select_towards(self, motion: Motion) -> None:
        if not self.picture or not self.picture.vertices:
            return
        if (start := self._selected_position()) is None:
            self._session.select(GraphLocation(self.picture.vertices[0]))
            return
        efforts = []
        for vertex in self.picture.vertices:
            x, y = self.picture.position(vertex) or start
            across, down = x - start[0], 2 * (y - start[1])  # a cell is twice as tall as it is wide
            ahead, aside = (
                across * motion.columns + down * motion.rows,
                across * motion.rows + down * motion.columns,
            )
            if ahead > 0:
                efforts.append((ahead + 2 * abs(aside), vertex))
        if efforts:
            self._session.select(GraphLocation(min(efforts)[1]))


def _style_names(span: StyledSpan, scene: Scene, step: GraphLocation) -> str:
    (vertex, arc), selection = span.location, scene.selection
    style = style_names(span, has_groups=bool(scene.index and scene.index.run.algorithm.groups))
    if arc is not None:
        chosen = selection != step and selection.arc is not None and edge_of(selection.arc) == edge_of(arc)
        return f"{style} primary lit" if chosen else style
    if vertex is not None and selection != step and vertex == scene.vertex:
        return "cursor"
    return _MARK_STYLES.get(scene.marks.sign(vertex), style)
