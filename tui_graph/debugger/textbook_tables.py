"""An algorithm's tables at one step, laid out as in a textbook."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from tui_graph.base.text.printable import width
from tui_graph.base.text.sheet import LABEL, Cell, GraphLocation, Sheet, SheetPosition
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import edge_of
from tui_graph.trace.domains import EDGE, PAIR, VERTEX, Domain
from tui_graph.trace.trace import Trace
from tui_graph.trace.track import Track

_MOST_SHORT_ROWS = 3
_MOST_NEAR = 4
_MOST_BANDS = 3
_MOST_MEASURED = 60
FRAME = 4  # the cells of a grid that hold neither labels nor values


class TextbookTable(ABC):
    tall = False  # it stands beside others of its like, and not above them

    @abstractmethod
    def sheet(self, position: int, last_change: int | None) -> Sheet:
        """With the cells marked that the latest step to write anything wrote."""

    def at_step(self, position: int) -> "TextbookTable":
        """It, if its layout is the same at every step."""
        return self

    def cell_at(self, place: SheetPosition) -> tuple[Track, int] | None:
        return None

    def touched(self, position: int) -> SheetPosition | None:
        """The cell that a step is most about."""
        return None

    def bands(self, columns: int) -> list["TextbookTable"]:
        """It, cut into a few pieces that are each this narrow, if it can be."""
        return [self]


def _index_of(over: Domain, graph: Graph, location: GraphLocation) -> int | None:
    vertex = location.vertex if location.arc is None else graph.arc_ends(location.arc)[1]
    return {VERTEX: vertex, EDGE: None if location.arc is None else edge_of(location.arc)}.get(over)


def _cell(track: Track, index: int, position: int, last_change: int | None, location: GraphLocation) -> Cell:
    value = track.value(index, position)
    changed = last_change is not None and track.written_at(index, position) == last_change
    return Cell(track.value_text(value), location, value is None, changed)


@dataclass(frozen=True, eq=False)
class RowsTable(TextbookTable):
    """Tables that have the same indexes: a row for each, and a column for each index."""

    tracks: Sequence[Track]
    span: range  # of the indexes

    def sheet(self, position: int, last_change: int | None) -> Sheet:
        tracks, span = self.tracks, self.span
        graph, over = tracks[0].graph, tracks[0].spec.over

        def cell(row: int, column: int) -> Cell:
            return _cell(tracks[row], span[column], position, last_change, over.location(graph, span[column]))

        def locate(location: GraphLocation) -> SheetPosition | None:
            index = _index_of(over, graph, location)
            return None if index is None else self._place(0, index)

        return Sheet(
            rows=len(tracks),
            columns=len(span),
            cell=cell,
            row_label=lambda row: Cell(tracks[row].spec.name),
            column_label=lambda column: over.cell(graph, span[column]),
            label_width=max(width(track.spec.name) for track in tracks),
            widths=[self._width],
            locate=locate,
        )

    @cached_property
    def _width(self) -> int:
        first = self.tracks[0]
        over, size = first.spec.over, first.size
        measured = (width(over.text(first.graph, index)) for index in range(size))
        headings = max(measured) if size <= _MOST_MEASURED else over.text_width(first.graph, 0, size)
        return max(headings, *(track.text_width for track in self.tracks))

    def cell_at(self, place: SheetPosition) -> tuple[Track, int] | None:
        return None if place.column == LABEL else (self.tracks[place.row], self.span[place.column])

    def touched(self, position: int) -> SheetPosition | None:
        written = (
            self._place(row, i) for row, track in enumerate(self.tracks) for i in track.changed(position)
        )
        return next(filter(None, written), None)

    def bands(self, columns: int) -> list[TextbookTable]:
        sheet = self.sheet(0, None)
        fitting = max(1, (columns - sheet.label_width - FRAME) // (sheet.widths[0] + 1))
        count = -(-len(self.span) // fitting)
        if count > _MOST_BANDS:
            return [self]
        length = -(-len(self.span) // count)
        return [replace(self, span=self.span[n * length : (n + 1) * length]) for n in range(count)]

    def _place(self, row: int, index: int) -> SheetPosition | None:
        return SheetPosition(row, index - self.span.start) if index in self.span else None


@dataclass(frozen=True, eq=False)
class ColumnsTable(TextbookTable):
    """The same turned round, for long labels: a row for each index, and a column for each table."""

    trace: Trace
    tracks: Sequence[Track]
    near: tuple[int, ...] = ()  # the indexes of one step, which come first as they are seldom neighbours
    tall = True

    def at_step(self, position: int) -> TextbookTable:
        graph, over = self.trace.graph, self.tracks[0].spec.over
        location = self.trace.location(position)
        own = (_index_of(over, graph, GraphLocation(location.vertex)), _index_of(over, graph, location))
        written = (index for track in self.tracks for index in track.changed(position)[:_MOST_NEAR])
        near = dict.fromkeys(index for index in (*own, *written) if index is not None)
        return replace(self, near=tuple(near)[:_MOST_NEAR])

    def cell_at(self, place: SheetPosition) -> tuple[Track, int] | None:
        return None if place.column == LABEL else (self.tracks[place.column], self._index_at(place.row))

    def touched(self, position: int) -> SheetPosition | None:
        return SheetPosition(0) if self.near else None

    def _index_at(self, row: int) -> int:
        if row < len(self.near):
            return self.near[row]
        index = row - len(self.near)
        for taken in sorted(self.near):
            index += taken <= index
        return index

    def sheet(self, position: int, last_change: int | None) -> Sheet:
        tracks, graph, over = self.tracks, self.trace.graph, self.tracks[0].spec.over
        size, near, index_at = tracks[0].size, self.near, self._index_at

        def locate(location: GraphLocation) -> SheetPosition | None:
            if (index := _index_of(over, graph, location)) is None:
                return None
            row = near.index(index) if index in near else len(near) + index - sum(n < index for n in near)
            return SheetPosition(row)

        return Sheet(
            rows=size,
            columns=len(tracks),
            cell=lambda row, column: _cell(
                tracks[column], index := index_at(row), position, last_change, over.location(graph, index)
            ),
            row_label=lambda row: over.cell(graph, index_at(row)),
            column_label=lambda column: Cell(tracks[column].spec.name),
            corner=over.noun,
            label_width=max(len(over.noun), over.text_width(graph, 0, size)),
            widths=[max(width(track.spec.name), track.text_width) for track in tracks],
            locate=locate,
        )


@dataclass(frozen=True, eq=False)
class MatrixTable(TextbookTable):
    trace: Trace
    track: Track
    tall = True

    def sheet(self, position: int, last_change: int | None) -> Sheet:
        track, graph = self.track, self.track.graph
        count = graph.vertex_count
        return Sheet(
            rows=count,
            columns=count,
            cell=lambda v, w: _cell(track, v * count + w, position, last_change, GraphLocation(w)),
            row_label=lambda v: VERTEX.cell(graph, v),
            column_label=lambda w: VERTEX.cell(graph, w),
            corner=track.spec.name,
            label_width=max(width(track.spec.name), graph.labels.text_width),
            widths=[max(graph.labels.text_width, track.text_width)],
            locate=lambda location: None if location.vertex is None else SheetPosition(location.vertex),
        )

    def cell_at(self, place: SheetPosition) -> tuple[Track, int] | None:
        return (
            None
            if place.column == LABEL
            else (self.track, place.row * self.track.graph.vertex_count + place.column)
        )

    def touched(self, position: int) -> SheetPosition | None:
        kind, _, subject = self.trace.step(position)
        indexes = [subject] if kind.subject is PAIR else self.track.changed(position)
        return SheetPosition(*divmod(indexes[0], self.trace.graph.vertex_count)) if indexes else None


class FigureTable(TextbookTable):
    def __init__(self, trace: Trace, figure: Callable[[Trace, int], Sheet]) -> None:
        self._trace, self._figure = trace, figure
        self.tall = figure(trace, len(trace) - 1).rows > _MOST_SHORT_ROWS

    def sheet(self, position: int, last_change: int | None) -> Sheet:
        return self._figure(self._trace, position)
