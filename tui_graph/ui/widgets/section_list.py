"""A list made of sections, which are laid out again when its width changes."""

from collections.abc import Callable, Sequence
from textwrap import wrap
from typing import Any, NamedTuple

from textual.events import Resize

from tui_graph.base.text.printable import width
from tui_graph.ui.widgets.virtual_list import Row, VirtualList


class Section(NamedTuple):
    length: int
    row: Callable[[int], Row]


def section(rows: Sequence[Row]) -> Section:
    return Section(len(rows), rows.__getitem__)


def paragraph(text: str, columns: int, style: str = "", *, indent: int = 0, heading: bool = False) -> Section:
    characters = columns * len(text) // max(1, width(text))  # fewer, where they are wide
    lines = wrap(text, max(8, characters), subsequent_indent=" " * indent, break_on_hyphens=False) or [""]
    return section([Row([(line, style)], heading=heading) for line in lines])


class SectionList(VirtualList):
    fit_margin: int | None = None  # if set, it is as tall as its rows, leaving at least this of the screen
    cursor_without_focus = ""

    def __init__(
        self,
        chosen: Callable[[Any], None] = lambda _: None,
        *,
        highlighted: Callable[[Any], None] = lambda _: None,
        has_cursor: bool = True,
    ) -> None:
        super().__init__(chosen)
        self._highlighted, self.has_cursor = highlighted, has_cursor
        self._sections: Callable[[int], Sequence[Section]] = lambda _: ()
        self._untouched_cursor: int | None = None

    def write(self, sections: Callable[[int], Sequence[Section]], cursor: int | None = 0) -> None:
        """`sections` is given the columns that there are."""
        self._sections, self._untouched_cursor = sections, cursor
        laid_out = sections((self.size.width or 60) - 2)

        def row(number: int) -> Row:
            for part in laid_out:
                if number < part.length:
                    found = part.row(number)
                    return found._replace(spans=[(" ", ""), *found.spans])
                number -= part.length
            raise IndexError(number)

        self.fill(sum(part.length for part in laid_out), row, cursor)
        if self.fit_margin is not None:
            self.styles.height = max(1, min(self.count, self.app.size.height - self.fit_margin))

    def forget(self) -> None:
        self.write(lambda _: ())

    def put_cursor(self, row: int) -> None:
        super().put_cursor(row)
        self._untouched_cursor = None
        if self.current is not None:
            self._highlighted(self.current)

    def on_resize(self, _event: Resize) -> None:
        self.write(self._sections, self._untouched_cursor)
