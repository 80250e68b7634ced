"""A list of any length, which makes only the rows in view."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from textual.events import Click
from textual.strip import Strip

from tui_graph.base.text.printable import width
from tui_graph.ui.keyboard.key_names import Motion
from tui_graph.ui.widgets.styled_text import Span, with_style
from tui_graph.ui.widgets.virtual_scroll import VirtualScroll, clamp, scrolled

_SIDEWAYS = 8


class Row(NamedTuple):
    spans: Sequence[Span]
    value: Any = None  # what choosing it gives
    heading: bool = False  # the cursor passes over it


class VirtualList(VirtualScroll):
    """Rows are made when they come into view. One has the cursor, unless the list is only to be read."""

    has_cursor = True
    cursor_without_focus = "picked"  # its style
    chooses_on_click = False
    count = cursor = 0

    def __init__(self, chosen: Callable[[Any], None] = lambda _: None, *, id: str | None = None) -> None:
        super().__init__(id=id)
        self._chosen = chosen
        self._row: Callable[[int], Row] = lambda _: Row([])

    def fill(self, count: int, row: Callable[[int], Row], cursor: int | None = None) -> None:
        self.count, self._row = count, row
        self.set_extent(0, count)
        self.cursor = self._choosable(self.cursor if cursor is None else cursor, 1)
        if cursor is not None:
            self.reveal()
        self.refresh()

    def fill_with(self, rows: Sequence[Row], cursor: int | None = None) -> None:
        self.fill(len(rows), rows.__getitem__, cursor)

    @property
    def current(self) -> Any:
        return self._row(self.cursor).value if self.count else None

    def put_cursor(self, row: int) -> None:
        """The person has moved the cursor."""
        self.cursor = row
        self.reveal()
        self.refresh()

    def move(self, motion: Motion) -> None:
        columns, rows = self.room
        if motion.columns:
            self._slide(motion.columns * _SIDEWAYS * motion.length(columns // _SIDEWAYS))
        elif not self.has_cursor:
            self.jump(y=self.scroll_offset.y + motion.rows * motion.length(rows - 1))
        elif self.count:
            self.put_cursor(self._choosable(self.cursor + motion.rows * motion.length(rows - 1), motion.rows))

    def activate(self) -> None:
        if self.current is not None:
            self._chosen(self.current)

    def reveal(self) -> None:
        if self.has_cursor and self.size:
            self.jump(y=scrolled(self.scroll_offset.y, self.cursor, self.cursor + 1, self.room[1], margin=2))

    def on_click(self, event: Click) -> None:
        offset = event.get_content_offset(self)
        row = self.scroll_offset.y + offset.y if offset is not None else self.count
        if self.has_cursor and row < self.count and not self.notice and not self._row(row).heading:
            self.put_cursor(row)
            if event.chain == (1 if self.chooses_on_click else 2):
                self.activate()

    def line(self, y: int) -> Strip:
        x, row = self.scroll_offset.x, self.scroll_offset.y + y
        if row >= self.count:
            return self.strip([])
        spans = self._row(row).spans
        if self.has_cursor and row == self.cursor and not self._row(row).heading:
            spans = self._with_cursor([*spans, (" " * (x + self.room[0]), "")])
        strip = self.strip(spans)
        if strip.cell_length > x + self.room[0] and strip.text[x + self.room[0] :].strip():
            return Strip.join([strip.crop(x, x + self.room[0] - 1), self.strip([("…", "muted")])])
        return strip.crop(x, x + self.room[0])

    @property
    def takes_keys(self) -> bool:
        return self.has_focus

    def _with_cursor(self, spans: Sequence[Span]) -> list[Span]:
        return (
            [(text, "cursor") for text, _ in spans]
            if self.takes_keys
            else with_style(spans, self.cursor_without_focus)
        )

    def _slide(self, cells: int) -> None:
        in_view = range(self.scroll_offset.y, min(self.count, self.scroll_offset.y + self.room[1]))
        widest = max((sum(width(text) for text, _ in self._row(row).spans) for row in in_view), default=0)
        self.virtual_size = self.virtual_size.with_width(widest)
        self.jump(x=self.scroll_offset.x + cells)

    def _choosable(self, row: int, way: int) -> int:
        """The nearest row that is no heading, looking first the way that the cursor was going."""
        row = clamp(row, 0, self.count - 1)
        for step in (way, -way):
            for candidate in range(row, self.count if step > 0 else -1, step) if self.count else ():
                if not self._row(candidate).heading:
                    return candidate
        return row
