"""The map: the whole of a large graph, coloured by the run. Zooming in leads down to the drawing."""

import numpy as np
from textual.app import ComposeResult
from textual.events import Resize, Show
from textual.widget import Widget

from tui_graph.base.native import Array
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.debugger.map_shades import MapShades
from tui_graph.drawing.map.cells import cells_of
from tui_graph.drawing.map.points import map_points
from tui_graph.drawing.map.spots import Spots, Viewport
from tui_graph.drawing.picture_options import MOST_DRAWN
from tui_graph.drawing.vertex_grid import XY
from tui_graph.ui.background_tasks import TaskSlot
from tui_graph.ui.keyboard.key_names import Motion
from tui_graph.ui.state.scene import Scene
from tui_graph.ui.state.session import Session
from tui_graph.ui.views.background_value import BackgroundValue
from tui_graph.ui.views.graph_view import GraphView
from tui_graph.ui.views.legend import fitted
from tui_graph.ui.views.lit_route import lit_route
from tui_graph.ui.views.map_canvas import MapCanvas
from tui_graph.ui.views.map_legend import map_entries, names_on
from tui_graph.ui.views.mouse_commands import MouseCommands
from tui_graph.ui.widgets.styled_text import theme_styles

_MOST_ZOOM = 16  # vertices at one point never come apart


class MapView(GraphView):
    caption_lines = 1

    def __init__(self, session: Session, commands: MouseCommands) -> None:
        super().__init__(session)
        self._canvas, self._commands = MapCanvas(self), commands
        # The layout is made once and may take long, so it shows its progress and Esc cancels it.
        self._layout: BackgroundValue[Array] = BackgroundValue(
            session, "Laying out the map", TaskSlot.MAP_LAYOUT
        )
        self.background_value: BackgroundValue[MapShades] = BackgroundValue(
            session, "Drawing the map", TaskSlot.DRAWING
        )
        self._shades: MapShades | None = None
        self._frame = session.map_frame
        self._followed: int | None = None

    def compose(self) -> ComposeResult:
        yield self._canvas

    @property
    def focus_targets(self) -> list[Widget]:
        return [self._canvas]

    def on_resize(self, _event: Resize | Show) -> None:
        self.call_after_refresh(self.session.refresh)

    on_show = on_resize

    def show(self, scene: Scene) -> None:
        self.forget()
        if scene.document.source is not self._frame.source:
            self._frame.source, self._frame.zoom, self._frame.centre = scene.document.source, 0, None
        if self.size and scene.graph.vertex_count:
            self._follow(scene)
            self._shades = self._prepared(scene) or self._shades  # the old one stays until the new is ready
        if not self._shades:
            notice = self._layout.notice or self.background_value.notice
            self._canvas.notice = notice if scene.graph.vertex_count else "There is nothing to draw yet."
            self._canvas.paint(None)
            self.legend = ()
            return
        spots, ascii = self._shades.spots, scene.picture_options.ascii
        coloured = theme_styles(self.app).drawing.can_mix
        shading = self._shades.at(scene.position, lit_route(scene))
        cells = cells_of(spots, shading, ascii=ascii, coloured=coloured)
        self._canvas.notice = ""
        self._canvas.paint(cells, names_on(spots, scene))
        entries = map_entries(spots, scene, cells, coloured=coloured)
        self.legend = fitted([*entries], self.size.width - 2)

    def _prepared(self, scene: Scene) -> MapShades | None:
        graph, like, index = scene.graph, scene.document.graph, scene.index_with_steps
        points = self._layout.get((graph, like), lambda job: map_points(graph, job, like))
        if points is None:
            return None
        viewport = Viewport(*self.size, self._frame.zoom, self._frame.centre)
        return self.background_value.get(
            (graph, index, viewport), lambda _: MapShades(Spots(graph, points, viewport), index)
        )

    def chosen(self) -> None:
        super().chosen()
        self._layout.retry()

    def left(self) -> None:
        self._layout.stop()

    def forget(self) -> None:
        super().forget()
        self._layout.forget_if_outdated()
        scene, shades = self.session.scene, self._shades
        if shades and (shades.spots.graph is not scene.graph or shades.index is not scene.index_with_steps):
            self._shades = None

    def _follow(self, scene: Scene) -> None:
        """A vertex that the person goes to is brought into view. The run's own leaps would make one dizzy."""
        vertex = scene.vertex if scene.selection != scene.step_spot else None
        if (
            self._shades
            and vertex is not None
            and vertex != self._followed
            and not self._shades.spots.cell_of(vertex)
        ):
            self._frame.centre = self._shades.spots.point_of(vertex)
        self._followed = vertex

    def activate(self) -> None:
        if self._shades:
            self._draw_near(self._focus(self._shades.spots))

    def zoom(self, way: int) -> None:
        if self._shades:
            spots = self._shades.spots
            self._zoom_to(
                self._frame.zoom + way if way else 0, self._focus(spots) if way > 0 else spots.centre
            )

    def zoom_at(self, way: int, cell: XY) -> None:
        """What is under the pointer stays there."""
        if self._shades and self._shades.spots.viewport.zoom == self._frame.zoom:
            spots = self._shades.spots
            point = spots.point_at(*cell)
            self._zoom_to(self._frame.zoom + way, point + (spots.centre - point) / 2**way)

    def _zoom_to(self, zoom: int, centre: complex) -> None:
        assert self._shades
        is_close = zoom > self._frame.zoom and self._shades.spots.count_near(centre) <= MOST_DRAWN // 2
        if is_close or zoom > _MOST_ZOOM:
            self._draw_near(centre)
        else:
            self._frame.zoom, self._frame.centre = max(0, zoom), centre
            self.session.change()

    def _focus(self, spots: Spots) -> complex:
        """The selected vertex if it is in view, or else the one nearest to the middle."""
        vertex = self.session.scene.vertex
        vertex = vertex if vertex is not None and spots.cell_of(vertex) else spots.nearest(spots.centre)
        return spots.centre if vertex is None else spots.point_of(vertex)

    def _draw_near(self, point: complex) -> None:
        assert self._shades
        spots, scene = self._shades.spots, self.session.scene
        is_selected = scene.vertex is not None and spots.point_of(scene.vertex) == point
        nearest = None if is_selected else spots.nearest(point)
        selection = scene.selection if nearest is None else GraphLocation(nearest)
        self.session.change(view="drawing", selection=selection, message="[ or 1 goes back up to the map.")

    def pan(self, columns: int, rows: int) -> None:
        if self._shades and self._frame.zoom:
            spots = self._shades.spots
            self._frame.centre = spots.centre + spots.dot * complex(2 * columns, 4 * rows)
            self.session.change()

    def click(self, cell: XY, *, twice: bool) -> None:
        spots = self._shades.spots if self._shades else None
        if spots and (vertex := spots.nearest(spots.point_at(*cell))) is not None:
            self.session.select(GraphLocation(vertex))
            if twice:
                self._commands.run_from_selected()

    def select_towards(self, motion: Motion) -> None:
        """The nearest spot that way, as one vertex of many in a spot would be no visible move."""
        if not self._shades or not len((spots := self._shades.spots).filled):
            return
        vertex = self.session.scene.vertex
        if vertex is None or not (start := spots.cell_of(vertex)):
            self.session.select(GraphLocation(spots.nearest(spots.centre)))
            return
        rows, columns = np.divmod(spots.filled, spots.columns)
        offsets = columns - start[0] + 2j * ((rows >> spots.is_dense) - start[1])
        turned = offsets / complex(motion.columns, motion.rows)
        efforts = np.where(turned.real > 0, turned.real + 2 * np.abs(turned.imag), np.inf)
        if np.isfinite(efforts.min()):
            self.session.select(GraphLocation(int(spots.vertices[efforts.argmin()])))
