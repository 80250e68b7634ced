"""Which of a run's tables are shown together, and how they share the room that there is."""

from tui_graph.debugger.index import RunIndex
from tui_graph.debugger.textbook_tables import (
    FRAME,
    ColumnsTable,
    FigureTable,
    MatrixTable,
    RowsTable,
    TextbookTable,
)
from tui_graph.trace.domains import EDGE, ONLY, PAIR, VERTEX
from tui_graph.trace.track import Track

_ENOUGH_ROWS = 6
_LEAST_TALL_LINES, _LEAST_TALL_COLUMNS = 5, 24


class TableGroups:
    def __init__(self, index: RunIndex) -> None:
        trace = index.trace
        self.containers = index.containers
        self.variables = [track for track in index.tables if track.spec.over is ONLY]
        groups: dict[object, list[Track]] = {}
        for track in index.tables:
            if track.spec.over not in (ONLY, PAIR) and track.size:
                groups.setdefault((track.spec.over, track.size), []).append(track)
        tables: list[TextbookTable] = [
            ColumnsTable(trace, tracks)
            if index.graph.labels.are_long and tracks[0].spec.over in (VERTEX, EDGE)
            else RowsTable(tracks, range(tracks[0].size))
            for tracks in groups.values()
        ]
        tables += [MatrixTable(trace, track) for track in index.tables if track.spec.over is PAIR]
        tables += [FigureTable(trace, figure) for figure in index.figures]
        self.short = [table for table in tables if not table.tall]
        self.tall = [table for table in tables if table.tall]
        final = len(trace) - 1
        # How many lines each of the two takes at its fullest.
        self.short_lines = sum(table.sheet(final, None).height for table in self.short)
        tall = [table.sheet(final, None) for table in self.tall]
        self.tall_lines = max((sheet.height for sheet in tall), default=0)
        self.tall_columns = sum(
            sheet.label_width + FRAME + sheet.columns * (sheet.widths[0] + 1) for sheet in tall
        )

    @property
    def lines(self) -> int:
        return len(self.containers) + bool(self.variables) + self.short_lines + self.tall_lines

    @property
    def wanted_lines(self) -> int:
        """With a row for each vertex it does with a few, as those of the step come first."""
        has_matrix = any(not isinstance(table, ColumnsTable) for table in self.tall)
        return self.lines - (0 if has_matrix else max(0, self.tall_lines - _ENOUGH_ROWS))

    def tall_in(self, columns: int) -> list[TextbookTable]:
        """Where they would be slivers side by side, the first has the width to itself."""
        return (
            self.tall
            if columns >= min(self.tall_columns, _LEAST_TALL_COLUMNS * len(self.tall))
            else self.tall[:1]
        )

    def short_in(self, columns: int, lines: int) -> list[TextbookTable]:
        """With tables that are too wide continued underneath, as far as there are lines to spare."""
        spare, tables, short = lines - self.lines, [], list(self.short)
        # A matrix may scroll, but a table cut to its headings says nothing, so some are left out whole.
        lacking = -spare - max(0, self.tall_lines - _LEAST_TALL_LINES)
        while lines and lacking > 0 and len(short) > (not self.tall):
            lacking -= short.pop(0 if self.tall else -1).sheet(0, None).height
        for table in short:
            bands = table.bands(columns)
            extra = sum(band.sheet(0, None).height for band in bands[1:])
            tables += bands if extra <= spare else [table]
            spare -= extra if extra <= spare else 0
        return tables
