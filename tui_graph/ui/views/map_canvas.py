"""The map on screen: its rows of colour, the names on it, and what the mouse and the arrows ask for."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

import numpy as np
from rich.segment import Segment
from textual.events import Click, MouseDown, MouseScrollDown, MouseScrollUp, MouseUp
from textual.geometry import Offset
from textual.strip import Strip

from tui_graph.drawing.map.cells import Cells
from tui_graph.drawing.vertex_grid import XY
from tui_graph.ui.keyboard.key_names import Motion
from tui_graph.ui.widgets.styled_text import Span, theme_styles
from tui_graph.ui.widgets.virtual_scroll import VirtualScroll


class MapControls(Protocol):
    def pan(self, columns: int, rows: int) -> None: ...

    def zoom_at(self, way: int, cell: XY) -> None: ...

    def click(self, cell: XY, *, twice: bool) -> None: ...

    def select_towards(self, motion: Motion) -> None: ...


class Name(NamedTuple):
    left: int
    row: int
    span: Span


class MapCanvas(VirtualScroll):
    def __init__(self, controls: MapControls) -> None:
        super().__init__()
        self._controls = controls
        self._cells: Cells | None = None
        self._names: Sequence[Name] = ()
        self._strips: dict[int, tuple[object, Strip]] = {}  # a step changes few rows, so the rest are kept
        self._pressed_at, self._has_dragged = Offset(), False

    def paint(self, cells: Cells | None, names: Sequence[Name] = ()) -> None:
        self._cells, self._names = cells, names
        self.refresh()

    def line(self, y: int) -> Strip:
        if not self._cells or y >= len(self._cells.ink):
            return self.strip([])
        parts, is_thin = self._cells[:3], self._cells.is_thin
        row, colours = [part[y] for part in parts], theme_styles(self.app).drawing
        names = [name for name in self._names if name.row == y]
        key = [part.tobytes() for part in row], is_thin, names, colours, self._base_style
        if y not in self._strips or self._strips[y][0] != key:
            characters, ink, paper = row
            text = characters.astype("<u4").tobytes().decode("utf-32-le")
            starts = [0, *(np.flatnonzero((ink[1:] != ink[:-1]) | (paper[1:] != paper[:-1])) + 1).tolist()]
            runs = zip(
                starts, [*starts[1:], len(text)], ink[starts].tolist(), paper[starts].tolist(), strict=True
            )
            strip = Strip(
                [
                    Segment(text[a:b], self._base_style + colours.on_map(fore, back, is_thin))
                    for a, b, fore, back in runs
                ],
                len(text),
            )
            for left, _, span in names:
                name = self.strip([span])
                strip = Strip.join([strip.crop(0, left), name, strip.crop(left + name.cell_length)])
            self._strips[y] = key, strip
        return self._strips[y][1]

    def move(self, motion: Motion) -> None:
        """An arrow selects a vertex that way. The other keys pan."""
        if motion.reach == "one":
            self._controls.select_towards(motion)
        else:
            columns, rows = self.room
            self._controls.pan(
                motion.columns * motion.length(columns // 3), motion.rows * motion.length(rows // 3)
            )

    def on_mouse_down(self, event: MouseDown) -> None:
        self._pressed_at = event.offset

    def on_mouse_up(self, event: MouseUp) -> None:
        self._has_dragged = event.offset != self._pressed_at
        if self._has_dragged:
            self._controls.pan(*(self._pressed_at - event.offset))

    def on_click(self, event: Click) -> None:
        if not self._has_dragged:
            self._controls.click((event.x, event.y), twice=event.chain == 2)

    def on_mouse_scroll_up(self, event: MouseScrollUp) -> None:
        self._controls.zoom_at(1, (event.x, event.y))

    def on_mouse_scroll_down(self, event: MouseScrollDown) -> None:
        self._controls.zoom_at(-1, (event.x, event.y))
