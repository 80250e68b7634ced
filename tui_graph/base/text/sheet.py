"""A table whose cells are made only when they are looked at. The app scrolls one; a command prints it."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import KW_ONLY, InitVar, dataclass, field, replace
from functools import partial
from itertools import repeat
from typing import NamedTuple, TypeAlias

import numpy as np

from tui_graph.base.text.digits import Places, Texts, as_list, padded_places, spelled
from tui_graph.base.text.printable import pad, width

LABEL = -1  # the column of the row labels
_BLOCK = 8192
_MOST_FITTED, _LEAST_FITTED = 6, 11  # columns, and the cells of one
_GAP = "  "

Block: TypeAlias = Callable[[slice], Iterable[str]]


class GraphLocation(NamedTuple):
    """A place in the graph: a vertex, an arc with the vertex that it leaves, or nowhere."""

    vertex: int | None = None
    arc: int | None = None


class SheetPosition(NamedTuple):
    row: int
    column: int = LABEL
    sheet: int = 0  # among those shown together


class Cell(NamedTuple):
    text: str = ""
    location: GraphLocation = GraphLocation()  # what the cell stores or stands for
    faint: bool = False  # it says only that there is nothing here
    changed: bool = False
    link: SheetPosition | None = None  # where a pointer or a neighbour leads


NOTHING = Cell("·", faint=True)


def _nowhere(_spot: GraphLocation) -> None:
    return None


@dataclass(frozen=True, eq=False)
class Sheet:
    _: KW_ONLY
    title: str = ""
    rows: int
    columns: int
    cell: Callable[[int, int], Cell]
    row_label: Callable[[int], Cell]
    column_label: Callable[[int], Cell] | None = None
    corner: str = ""
    label_width: int
    widths: Sequence[int]  # of the first columns; the last stands for all the rest
    align_right: bool = True
    row_length: Callable[[int], int] | None = None  # if rows differ in length
    locate: Callable[[GraphLocation], SheetPosition | None] = _nowhere
    walk: Callable[[int], Sequence[int]] | None = None  # the arcs of the path or cycle that a row is about
    # The lines of many rows, faster than cell by cell. `replace` drops it, as the copy's may differ.
    block: InitVar[Block | None] = None
    _block: Block | None = field(init=False)

    def __post_init__(self, block: Block | None) -> None:
        object.__setattr__(self, "_block", block)

    @property
    def height(self) -> int:
        """In lines, with its title and its headings."""
        return bool(self.title) + (self.column_label is not None) + self.rows

    def columns_in(self, row: int) -> int:
        return self.row_length(row) if self.row_length else self.columns

    def column_width(self, column: int) -> int:
        return self.widths[min(column, len(self.widths) - 1)]

    def at(self, place: SheetPosition) -> Cell:
        return self.row_label(place.row) if place.column == LABEL else self.cell(place.row, place.column)

    def fitted(self, room: int, cut: Callable[[str, int], str]) -> "Sheet":
        """If it has only a few columns: with the widest narrowed, or the last left out, until a line fits."""
        if self.columns > _MOST_FITTED or self.row_length or 0 in self.widths:
            return self
        widths = [self.label_width, *map(self.column_width, range(self.columns))]
        while len(widths) > 3 and sum(min(w, _LEAST_FITTED) + len(_GAP) for w in widths) - len(_GAP) > room:
            widths.pop()
        while sum(widths) + len(_GAP) * (len(widths) - 1) > room and max(widths) > _LEAST_FITTED:
            widths[widths.index(max(widths))] -= 1

        def narrowed(cell: Cell, column: int) -> Cell:
            return cell._replace(text=cut(cell.text, widths[column + 1]))

        return replace(
            self,
            columns=len(widths) - 1,
            cell=lambda row, column: narrowed(self.cell(row, column), column),
            row_label=lambda row: narrowed(self.row_label(row), LABEL),
            label_width=widths[0],
            widths=widths[1:] or [0],
            block=None,
        )

    def lines(self) -> Iterator[str]:
        if self.column_label:
            yield self.heading()
        for start in range(0, self.rows, _BLOCK):
            rows = slice(start, min(start + _BLOCK, self.rows))
            yield from self._block(rows) if self._block else map(self.line, range(self.rows)[rows])

    def heading(self, most: int | None = None) -> str:
        labels = map(self.column_label, range(self.columns)[:most]) if self.column_label else iter(())
        return self._joined(self.corner, labels)

    def line(self, row: int, most: int | None = None) -> str:
        cells = (self.cell(row, column) for column in range(self.columns_in(row))[:most])
        return self._joined(self.row_label(row).text, cells)

    def _joined(self, label: str, cells: Iterator[Cell]) -> str:
        texts = (pad(cell.text, self.column_width(c), right=self.align_right) for c, cell in enumerate(cells))
        return _GAP.join([pad(label, self.label_width), *texts]).rstrip()


class Column(NamedTuple):
    name: str
    text_width: int
    cell: Callable[[int], Cell]
    texts: Callable[[slice], Texts] | None = None  # of many rows, faster than cell by cell

    @property
    def cells_wide(self) -> int:
        return max(self.text_width, width(self.name))

    def narrowed(self, rows: int) -> "Column":
        """As wide as its own texts, if they are few enough to measure."""
        if rows > _BLOCK:
            return self
        return self._replace(text_width=max(map(width, as_list(self.texts_in(slice(0, rows)))), default=0))

    def texts_in(self, rows: slice) -> Texts:
        return (
            self.texts(rows) if self.texts else [self.cell(row).text for row in range(rows.start, rows.stop)]
        )


def _lines(columns: Sequence[Column], rows: slice) -> Iterable[str]:
    """The first column is set to the left, and the others to the right."""
    layout = [(column.texts_in(rows), column.cells_wide, at > 0) for at, column in enumerate(columns)]
    if len(columns) == 1 or any(isinstance(texts, list) for texts, _, _ in layout):
        padded = (_padded(as_list(texts), cells, right=right) for texts, cells, right in layout)
        return map(str.rstrip, map(_GAP.join, zip(*padded, strict=True)))
    places: Places = []
    for texts, cells, right in layout:
        places += [*_GAP.encode() * right, *padded_places(np.asarray(texts), cells, right=right)]
    return spelled([*places, ord("\n")], rows.stop - rows.start).splitlines()


def _padded(texts: list[str], cells: int, *, right: bool) -> Iterable[str]:
    justified = str.rjust if right else str.ljust
    if "".join(texts).isascii():
        return map(justified, texts, repeat(cells))
    return [justified(text, cells) if text.isascii() else pad(text, cells, right=right) for text in texts]


def columns_sheet(
    rows: int,
    labels: Column,
    columns: Sequence[Column],
    locate: Callable[[GraphLocation], SheetPosition | None] = _nowhere,
) -> Sheet:
    """A sheet of a few named columns."""
    return Sheet(
        rows=rows,
        columns=len(columns),
        cell=lambda row, column: columns[column].cell(row),
        row_label=labels.cell,
        column_label=lambda column: Cell(columns[column].name),
        corner=labels.name,
        label_width=labels.cells_wide,
        widths=[column.cells_wide for column in columns] or [0],
        locate=locate,
        block=partial(_lines, [labels, *columns]),
    )
