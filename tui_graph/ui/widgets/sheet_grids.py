"""Several sheets together, each in its own grid."""

from collections.abc import Callable, Sequence

from textual.app import ComposeResult
from textual.content import Content
from textual.widget import Widget

from tui_graph.base.text.printable import shorten
from tui_graph.base.text.sheet import Cell, GraphLocation, Sheet
from tui_graph.ui.widgets.grid import Emphasis, Grid


def _plain_width(sheet: Sheet) -> int:
    """It must not depend on the room that the grid is then given."""
    return (
        sheet.label_width
        + 7
        + sum(sheet.column_width(column) + 2 for column in range(min(sheet.columns, 30)))
    )


class SheetGrids(Widget):
    """Side by side, or with the class `stacked` one above another, at heights that its owner sets."""

    def __init__(self, moved: Callable[[Grid], None], *, classes: str = "") -> None:
        super().__init__(classes=classes)
        self._moved = moved
        self._grids = [Grid(moved)]
        self._count = 1

    def compose(self) -> ComposeResult:
        yield from self._grids

    @property
    def grids(self) -> list[Grid]:
        return self._grids[: self._count]

    def fill(
        self,
        sheets: Sequence[Sheet],
        emphasis: Callable[[Cell], Emphasis],
        notice: str = "",
        cut: Callable[[str, int], str] = shorten,
    ) -> None:
        while len(self._grids) < len(sheets):
            self._grids.append(Grid(self._moved))
            if self.children:
                self.mount(self._grids[-1])
        self._count = max(1, len(sheets))
        for number, grid in enumerate(self._grids):
            if number >= self._count and grid.has_focus:
                self.screen.set_focus(self._grids[0])
            grid.display, grid.notice = number < self._count, notice
            grid.shows_pointer = not self.has_class("stacked")
            grid.set_class(number > 0, "following")
            if number < len(sheets):
                grid.cut = cut
                grid.fill(sheets[number], emphasis)
                self._share_room(grid, sheets[number])
            else:
                grid.forget()

    def forget(self) -> None:
        for grid in self._grids:
            grid.forget()

    def locate(self, location: GraphLocation, skipping: Grid | None = None) -> None:
        for grid in self.grids:
            if grid.sheet and grid is not skipping and (place := grid.sheet.locate(location)):
                grid.put_cursor(place)

    def _share_room(self, grid: Grid, sheet: Sheet) -> None:
        grid.set_class(bool(sheet.title), "titled")
        grid.border_title = Content(sheet.title) if sheet.title else None  # a str would be markup
        if not self.has_class("stacked"):
            grid.styles.width = f"{min(_plain_width(sheet), 100)}fr"
