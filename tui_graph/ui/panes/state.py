"""The State pane: the algorithm's tables, and its stack, queue or heap, at the current step."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import islice

from textual.app import ComposeResult
from textual.events import Resize
from textual.widget import Widget

from tui_graph.base.text.printable import width
from tui_graph.base.text.sheet import Cell, GraphLocation
from tui_graph.debugger.table_groups import TableGroups
from tui_graph.debugger.textbook_tables import TextbookTable
from tui_graph.graph.short_names import short_names
from tui_graph.trace.domains import PAIR
from tui_graph.trace.tables import Shape
from tui_graph.trace.track import Track
from tui_graph.ui.panes.pane import Pane
from tui_graph.ui.state.scene import Scene
from tui_graph.ui.state.session import Session
from tui_graph.ui.widgets.grid import Emphasis, Grid
from tui_graph.ui.widgets.sheet_grids import SheetGrids
from tui_graph.ui.widgets.styled_text import Span
from tui_graph.ui.widgets.wrapped_text import WrappedText

_WIDEST_ENTRY = 24
_LEAST_LINES = 2  # of a table: its headings, and a row that scrolls


class StatePane(Pane):
    kind = "state"
    title = "State"
    purpose = "The algorithm's tables as this step leaves them. Brackets mark the last change."

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._lines = WrappedText(id="containers")
        self._short, self._tall = SheetGrids(self._moved, classes="stacked"), SheetGrids(self._moved)
        self._shown: list[tuple[TextbookTable, Grid]] = []
        self._followed: tuple[object, ...] = ()
        self.state_of = lru_cache(maxsize=1)(TableGroups)

    def compose(self) -> ComposeResult:
        yield from (self._lines, self._short, self._tall)

    def on_resize(self, _event: Resize) -> None:
        self._followed = ()
        self.show(self.session.scene)

    @property
    def focus_targets(self) -> list[Widget]:
        return [grid for sheets in (self._short, self._tall) if sheets.display for grid in sheets.grids]

    @property
    def cell(self) -> tuple[Track, int] | None:
        """The table and the index under the cursor, if this pane has the focus."""
        return next(
            (textbook_table.cell_at(grid.cursor) for textbook_table, grid in self._shown if grid.has_focus),
            None,
        )

    def show(self, scene: Scene) -> None:
        index, position = scene.index_with_steps, scene.position
        state = self.state_of(index) if index else None
        last_change = index.trace.last_change(position) if index else None
        heights = self._short_heights(state) if state else {}
        short, tall = list(heights), state.tall_in(self.content_size.width) if state else []
        tall = [table.at_step(position) for table in tall]
        self._short.display, self._tall.display = bool(short or not tall), bool(tall)
        self._shown = []
        for sheets, textbook_tables in (self._short, short), (self._tall, tall):
            notice = "" if textbook_tables else "This run has no tables to show."
            sheets.fill(
                [textbook_table.sheet(position, last_change) for textbook_table in textbook_tables],
                _emphasis,
                notice,
                short_names(scene.graph).fit,
            )
            self._shown += zip(textbook_tables, sheets.grids, strict=False)
        lines = []
        if state:
            for grid, height in zip(self._short.grids, heights.values(), strict=False):
                grid.styles.height = f"{height}fr"
            short_lines = max(1, sum(heights.values()))
            self._short.styles.height = short_lines if tall else "1fr"
            self._short.styles.max_height = short_lines
            self._follow(scene)
            lines = [self._container_line(table, position, last_change) for table in state.containers]
            lines += [_variables_line(state.variables, position, last_change)] if state.variables else []
        self._lines.display = bool(lines)
        self._lines.say([span for n, line in enumerate(lines) for span in (("\n" * bool(n), ""), *line)])
        more = (
            "z shows more" if state and (state.lines > self.content_size.height or tall != state.tall) else ""
        )
        self.label(subtitle=self.cell[0].spec.meaning if self.cell else more)

    def _short_heights(self, state: TableGroups) -> dict[TextbookTable, int]:
        """The short tables in view, with their lines. One that does not fit takes any that would be blank."""
        columns, lines = self.content_size
        position = self.session.scene.position
        # The least that is kept for a tall table counts a line of headings, which a figure may not have.
        is_bare = state.tall and not any(table.sheet(position, None).column_label for table in state.tall)
        shown = state.short_in(columns, lines + bool(is_bare and 0 < lines < state.lines))
        heights = {table: max(1, table.sheet(position, None).height) for table in shown}
        blank = lines - (state.lines - state.short_lines) - sum(heights.values())
        if len(shown) >= len(state.short) or blank < _LEAST_LINES:
            return heights
        if state.tall:
            return {state.short[-len(shown) - 1]: blank, **heights}
        return {**heights, state.short[len(shown)]: blank}

    def forget(self) -> None:
        self._shown, self._followed = [], ()
        self.state_of.cache_clear()
        self._short.forget()
        self._tall.forget()

    def _follow(self, scene: Scene) -> None:
        if self._followed == (followed := (scene.index, scene.position, scene.selection)):
            return
        stepped, self._followed = self._followed[:2] != followed[:2], followed
        for textbook_table, grid in self._shown:
            if stepped and (place := textbook_table.touched(scene.position)):
                grid.put_cursor(place)
            elif grid.sheet and (place := grid.sheet.locate(scene.selection)):
                keeps_table = textbook_table.cell_at(place) and not textbook_table.tall
                grid.put_cursor(place._replace(row=grid.cursor.row) if keeps_table else place)

    def _moved(self, grid: Grid) -> None:
        scene, cell = self.session.scene, self.cell
        selection = scene.selection if grid.cell.location == GraphLocation() else grid.cell.location
        self._followed = scene.index, scene.position, selection
        self.session.select(selection, grid.cursor.row if cell and cell[0].spec.over is PAIR else None)

    def _container_line(self, table: Track, position: int, last_change: int | None) -> list[Span]:
        """As much as fits, from the end at which entries leave."""
        from_top, size = table.shape is Shape.STACK, table.lifespans.size(position)
        name = f" {table.spec.name} "
        room = (self.content_size.width or 40) - len(name) - len(f"… {size:,} more ")
        spans, names = list[Span](), short_names(table.graph)
        for entry in islice(table.lifespans.entries(position, backwards=from_top), max(1, room)):
            new = entry.since == last_change
            text = table.entry_text(entry)
            text = names.fit(text, _WIDEST_ENTRY) if table.graph.labels.are_long else text
            text = f"[{text}] " if new else f"{text} "
            room -= width(text)
            if room < 0 and spans and size > len(spans) + 1:
                break
            spans.append((text, "warning bold" if new else ""))
        if size > len(spans):
            spans.append(
                (f"{size - len(spans):,} more … " if from_top else f"… {size - len(spans):,} more", "muted")
            )
        return [(name, "bold"), *((spans[::-1] if from_top else spans) or [("empty", "muted")])]


def _emphasis(cell: Cell) -> Emphasis:
    return Emphasis("warning bold", bracketed=True) if cell.changed else Emphasis()


def _variables_line(tables: Sequence[Track], position: int, last_change: int | None) -> list[Span]:
    spans: list[Span] = []
    for table in tables:
        text = table.text(0, position)
        new = last_change is not None and table.written_at(0, position) == last_change
        spans += [
            (f" {table.spec.name}", "bold"),
            (" = ", "muted"),
            (f"[{text}] ", "warning bold") if new else (f"{text} ", ""),
        ]
    return spans
