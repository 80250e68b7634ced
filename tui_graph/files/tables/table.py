"""A file's rows, split into cells but not yet understood."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice
from typing import NamedTuple

import numpy as np

from tui_graph.base.native import Array
from tui_graph.files.errors import FileError
from tui_graph.files.limits import MOST_COLUMNS
from tui_graph.files.tables.cells import Cells
from tui_graph.files.tables.dialect import COMMENT_MARK, PADDING, Dialect

_SAMPLE_ROWS = 200
_SAMPLE_COMMENTS = 500


class Comment(NamedTuple):
    line: int
    text: str  # what follows the mark


@dataclass(frozen=True)
class Comments:
    """Decoded only when looked at, since there may be as many as there are rows."""

    written: Cells  # whole lines

    def __len__(self) -> int:
        return len(self.written)

    def __getitem__(self, index: int) -> Comment:
        text = COMMENT_MARK.sub("", self.written[index].strip(PADDING), count=1)
        return Comment(self.written.line(index), text)

    def __iter__(self) -> Iterator[Comment]:
        return map(self.__getitem__, range(len(self)))

    @cached_property
    def first(self) -> list[Comment]:
        """Those that may say something about the file."""
        return list(islice(self, _SAMPLE_COMMENTS))


class RowSpans(NamedTuple):
    """For each row: its first cell, its cells up to the last that is filled, its line, and its `Arrow`."""

    firsts: Array
    widths: Array
    lines: Array
    arrows: Array

    def take(self, kept: Array | slice) -> "RowSpans":
        return RowSpans(*(part[kept] for part in self))


@dataclass(frozen=True, eq=False)
class CellTable:
    text: bytes
    starts: Array  # for each cell, where it lies in the text
    stops: Array
    rows: RowSpans
    comments: Comments
    dialect: Dialect

    def __len__(self) -> int:
        return len(self.rows.lines)

    def take(self, kept: Array | slice) -> "CellTable":
        return replace(self, rows=self.rows.take(kept))

    def after(self, count: int) -> "CellTable":
        return self.take(slice(count, None)) if count else self

    def line(self, row: int) -> int:
        return int(self.rows.lines[row])

    def row(self, row: int) -> list[str]:
        first = int(self.rows.firsts[row])
        cells = range(first, first + min(int(self.rows.widths[row]), MOST_COLUMNS))
        return [self.text[self.starts[cell] : self.stops[cell]].decode() for cell in cells]

    def row_text(self, row: int) -> str:
        return self.dialect.separator.join(self.row(row))

    def column(self, index: int) -> Cells:
        """One cell of each row; an empty one where the row is too short."""
        if index < self._even_width:  # no copy is needed, which spares a large file much fresh memory
            first, last = (int(self.rows.firsts[row]) + index for row in (0, -1))
            starts, stops = (ends[first : last + 1 : self._even_width] for ends in (self.starts, self.stops))
        else:
            cells = np.add(self.rows.firsts, index, dtype=np.intp)
            starts, stops = self.starts.take(cells, mode="clip"), self.stops.take(cells, mode="clip")
            np.copyto(starts, stops, where=self.rows.widths <= index)
        return Cells(self.text, starts, stops, self.rows.lines, self.dialect.typed_numbers)

    @cached_property
    def _even_width(self) -> int:
        """That of every row, if each row's cells follow straight on those of the one before. Otherwise 0."""
        firsts, widths = self.rows.firsts, self.rows.widths
        is_even = len(self) and widths.min() == widths.max() and (np.diff(firsts) == widths[0]).all()
        return int(widths[0]) if is_even else 0

    def cells(self) -> tuple[Cells, Array, Array]:
        """Every cell in the order written, with its row and its column."""
        widths = self.rows.widths
        rows = np.repeat(np.arange(len(self), dtype=np.int32), widths)
        columns = np.arange(len(rows), dtype=np.int32) - (np.cumsum(widths, dtype=np.int32) - widths)[rows]
        at = self.rows.firsts[rows] + columns
        lines, typed = self.rows.lines[rows], self.dialect.typed_numbers
        return Cells(self.text, self.starts[at], self.stops[at], lines, typed), rows, columns

    def shifted(self, skipped: int | Array) -> "CellTable":
        """The table without the first cells of each row."""
        if not np.any(skipped):
            return self
        firsts, widths, lines, arrows = self.rows
        return replace(self, rows=RowSpans(firsts + skipped, np.maximum(widths - skipped, 0), lines, arrows))

    def mentions(self, labels: list[str]) -> bool:
        """Whether any of these is in the first two cells of a sampled row."""
        return any(cell and cell in labels for row in self.sample for cell in row[:2])

    def comment_above(self) -> Comment | None:
        """The last comment before the first row."""
        count = int(np.searchsorted(self.comments.written.lines, self.line(0)))
        return self.comments[count - 1] if count else None

    def narrow(self) -> "CellTable":
        """The table, for a reader that looks at each column in turn."""
        if self.width > MOST_COLUMNS:
            raise FileError(
                f"The row is over the limit of {MOST_COLUMNS:,} columns. Break it into lines.",
                self.line(int(self.rows.widths.argmax())),
            )
        return self

    def trimmed(self) -> "CellTable":
        """The table without the empty columns on the left that a spreadsheet or a border of bars leaves."""
        margin = 0
        while (
            margin < min(self.width, MOST_COLUMNS)
            and not self.sampled(margin)
            and not self.column(margin).filled.any()
        ):
            margin += 1
        # Before an arrow, an empty cell is a missing end.
        return self.shifted(margin) if margin and not self.rows.arrows.any() else self

    @cached_property
    def width(self) -> int:
        return int(self.rows.widths.max(initial=0))

    @cached_property
    def sample(self) -> list[list[str]]:
        """The first rows, by which the kind of each column is judged."""
        return [self.row(row) for row in range(min(len(self), _SAMPLE_ROWS))]

    def sampled(self, index: int) -> list[str]:
        """The filled cells of one column of the sample."""
        return [row[index] for row in self.sample if index < len(row) and row[index]]

    @cached_property
    def usual_width(self) -> int:
        """The commonest width of the sampled rows that are more than a single cell; the greater in a tie."""
        widths = [len(row) for row in self.sample if len(row) > 1]
        return max(set(widths), key=lambda width: (widths.count(width), width), default=min(len(self), 1))
