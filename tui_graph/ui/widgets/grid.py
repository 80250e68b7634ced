"""A grid that shows a sheet with its labels frozen, and makes only the rows and columns in view."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from textual.events import Click, Resize
from textual.strip import Strip

from tui_graph.base.text.printable import clip, pad, shorten, width
from tui_graph.base.text.sheet import LABEL, Cell, Sheet, SheetPosition
from tui_graph.ui.keyboard.key_names import Motion
from tui_graph.ui.widgets.styled_text import Span
from tui_graph.ui.widgets.virtual_scroll import VirtualScroll, clamp, scrolled

_WIDEST_CELL, _LEAST_NAME = 26, 7
_MOST_BLANKS = 12  # cells in a row, after which it is taken to have ended
_RULE = " │"


class Emphasis(NamedTuple):
    style: str = ""
    bracketed: bool = False
    sign: str = ""  # for a row's label


def _plain(_cell: Cell) -> Emphasis:
    return Emphasis()


class Grid(VirtualScroll):
    shows_pointer = True  # at the cursor's row, even without the focus

    def __init__(self, moved: Callable[["Grid"], None]) -> None:
        super().__init__()
        self._moved = moved
        self.sheet: Sheet | None = None
        self.cursor = SheetPosition(0)
        self._extra_space = 0  # a second space between columns, unless the sheet fits only without it
        self.cut: Callable[[str, int], str] = shorten  # a text that is too wide for its column
        self._emphasis: Callable[[Cell], Emphasis] = _plain

    def fill(self, sheet: Sheet, emphasis: Callable[[Cell], Emphasis]) -> None:
        self.sheet, self._emphasis, self._extra_space = sheet, emphasis, 1
        excess = self.natural_width - self.size.width
        if len(sheet.widths) > 1:  # only headings need the space, where columns differ
            self._extra_space = int(excess < 0 or self._top > 0)
        else:
            self._extra_space = int(not 0 <= excess <= sheet.columns)
        self.set_extent(self.natural_width, self.natural_height)
        self.cursor = self._clamped(self.cursor)
        self.refresh()

    def forget(self) -> None:
        self.sheet, self._emphasis, self.cut = None, _plain, shorten
        self.set_extent(0, 0)
        self.refresh()

    @property
    def natural_width(self) -> int:
        return self._frozen + self._start(self._sheet.columns) + 1

    @property
    def natural_height(self) -> int:
        return self._sheet.rows + self._top

    @property
    def cell(self) -> Cell:
        return self._sheet.at(self.cursor) if self.sheet and self.sheet.rows and not self.notice else Cell()

    @property
    def link(self) -> SheetPosition | None:
        """That of the cell under the cursor, or on a row's label, of the row's first cell that has one."""
        if self.cursor.column != LABEL or self.cell == Cell():
            return self.cell.link
        cells = (
            self._sheet.cell(self.cursor.row, c)
            for c in range(min(3, self._sheet.columns_in(self.cursor.row)))
        )
        return next((cell.link for cell in cells if cell.link), None)

    def put_cursor(self, place: SheetPosition) -> None:
        self.cursor = self._clamped(place)
        self.reveal()
        self.refresh()

    def move(self, motion: Motion) -> None:
        row = self.cursor.row + motion.rows * motion.length(self.room[1] - self._top - 1)
        column = self.cursor.column + motion.columns * motion.length(len(self._in_view()) - 1)
        self.put_cursor(SheetPosition(row, column))
        self._moved(self)

    def reveal(self) -> None:
        if self.sheet is None or not self.size:
            return
        (columns, rows), (row, column, _) = self.room, self.cursor
        y = scrolled(self.scroll_offset.y, row, row + 1, rows - self._top, margin=1)
        left, right = self._start(max(column, 0)), self._start(column + 1) + 1
        self.jump(scrolled(self.scroll_offset.x, left, right, columns - self._frozen), y)

    def on_resize(self, _event: Resize) -> None:
        if self.sheet:
            self.fill(self.sheet, self._emphasis)

    def on_click(self, event: Click) -> None:
        if self.sheet is None or self.notice or (offset := event.get_content_offset(self)) is None:
            return
        x = offset.x - self._frozen + self._start(self._in_view().start)
        column = LABEL if offset.x < self._frozen else self._column_at(x)
        row = self.cursor.row if offset.y < self._top else self.scroll_offset.y + offset.y - self._top
        self.put_cursor(SheetPosition(row, column))
        self._moved(self)

    def line(self, y: int) -> Strip:
        if self.sheet is None or (row := self.scroll_offset.y + y - self._top) >= self.sheet.rows:
            return self.strip([])
        sheet, label_width = self.sheet, self._frozen - len(_RULE) - 1
        if sheet.column_label and y == 0:
            rule = " ‹" if self._in_view().start else _RULE
            frozen = [(f" {pad(clip(sheet.corner, label_width), label_width)}{rule}", "muted")]
            cells = [self._heading(sheet.column_label(column), column) for column in self._in_view()]
        else:
            text, (style, _, sign) = self._emphasised(SheetPosition(row))
            frozen = [
                (
                    "▸" if row == self.cursor.row and (self.has_focus or self.shows_pointer) else " ",
                    "primary",
                ),
                (pad(self.cut(text, label_width), label_width), f"bold {style}"),
                *([(sign, "accent"), (_RULE[1:], "muted")] if sign else [(_RULE, "muted")]),
            ]
            length = sheet.columns_in(row)
            cells = [
                self._emphasised(SheetPosition(row, column)) for column in self._in_view() if column < length
            ]
        line = self.strip([*frozen, *self._laid_out(self._in_view().start, cells)])
        edge = self.room[0] - 1
        if not self._goes_on(y, row):
            return line
        if line.crop(edge).text.strip():
            if self._top or len(cells) < 2:
                return line
            line = self.strip([*frozen, *self._laid_out(self._in_view().start, cells[:-1])])
        return Strip.join([line.adjust_cell_length(edge, self._base_style), self.strip([("›", "muted")])])

    def _goes_on(self, y: int, row: int) -> bool:
        """Whether a line says that there is more to the right. With no headings, each row must."""
        following = self._in_view().stop
        if self._top:
            return y == 0 and following < self._sheet.columns
        beyond = range(following, self._sheet.columns_in(row))[:_MOST_BLANKS]
        return any(self._sheet.cell(row, column).text for column in beyond)

    def _heading(self, cell: Cell, column: int) -> tuple[str, Emphasis]:
        return cell.text, Emphasis("bold primary" if column == self.cursor.column else "bold")

    def _emphasised(self, place: SheetPosition) -> tuple[str, Emphasis]:
        cell = self._sheet.at(place)
        emphasis = self._emphasis(cell)
        if place == self.cursor and self.has_focus:
            return cell.text or " ", emphasis._replace(style="cursor")
        return cell.text, emphasis._replace(style=f"{emphasis.style} muted") if cell.faint else emphasis

    def _laid_out(self, first: int, cells: list[tuple[str, Emphasis]]) -> Iterator[Span]:
        """A bracket takes the place of a space beside its cell, so nothing shifts."""
        gap, closing = 0, False
        for column, (text, emphasis) in enumerate(cells, first):
            # A number that the edge cut short would pass for another.
            left = self.room[0] - self._frozen - (self._start(column) - self._start(first)) - 1
            is_name = left >= _LEAST_NAME and text[:1].isalpha()
            room = (
                min(self._width(column), left - 1) if is_name and width(text) >= left else self._width(column)
            )
            text = clip(self.cut(text, room), left)
            spare = min(left, self._width(column)) - width(text)
            before = spare if self._sheet.align_right else 0
            yield _gap(gap + 1 + before, closing, emphasis.bracketed)
            yield text, emphasis.style
            gap, closing = spare - before, emphasis.bracketed
        yield _gap(gap + 1, closing, False)

    @property
    def _sheet(self) -> Sheet:
        assert self.sheet is not None
        return self.sheet

    @property
    def _top(self) -> int:
        return int(self._sheet.column_label is not None)

    @property
    def _frozen(self) -> int:
        return 1 + min(self._sheet.label_width, _WIDEST_CELL, self.app.size.width // 5) + len(_RULE)

    def _width(self, column: int) -> int:
        return (
            min(self._sheet.column_width(column), _WIDEST_CELL, self.app.size.width // 4) + self._extra_space
        )

    def _start(self, column: int) -> int:
        listed = min(column, len(self._sheet.widths))
        return sum(map(self._width, range(listed))) + (column - listed) * self._width(column) + column

    def _column_at(self, x: int) -> int:
        listed = len(self._sheet.widths)
        if x >= self._start(listed):
            return listed + (x - self._start(listed)) // (self._width(listed) + 1)
        return next(column for column in range(listed) if x < self._start(column + 1))

    def _in_view(self) -> range:
        """The first is always whole, so the grid scrolls by columns."""
        x = self.scroll_offset.x
        first = min(self._column_at(x - 1) + 1 if x else 0, max(0, self._sheet.columns - 1))
        end = self._start(first) + self.room[0] - self._frozen
        last = self._column_at(max(self._start(first), end - 2))
        # A stump of a column would run into the one before it.
        if last > first and end - self._start(last) - 1 < min(self._width(last), _LEAST_NAME):
            last -= 1
        return range(first, min(self._sheet.columns, last + 1))

    def _clamped(self, place: SheetPosition) -> SheetPosition:
        if not self._sheet.rows:
            return SheetPosition(0)
        row = clamp(place.row, 0, self._sheet.rows - 1)
        return SheetPosition(row, clamp(place.column, LABEL, self._sheet.columns_in(row) - 1))


def _gap(cells: int, closing: bool, opening: bool) -> Span:
    if cells == 1 and closing and opening:
        return "|", "warning bold"
    return "]" * closing + " " * (cells - closing - opening) + "[" * opening, "warning bold"
