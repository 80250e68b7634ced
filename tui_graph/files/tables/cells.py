"""A column of cells, held as positions in the text so that a million of them cost no Python objects."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

import numpy as np

from tui_graph.base.job import Job
from tui_graph.base.native import Array

# The text starts with this many bytes of no meaning, so that the bytes before any cell can be read.
MARGIN = 24
MOST_FAST_DIGITS = 18
_CHUNK_CELLS = 2**14  # small enough for every temporary array to stay in the processor's cache

_EACH_BYTE = 0x0101010101010101
_KEEP_LAST = np.array([2**64 - 2 ** (64 - 8 * count) for count in range(9)], np.uint64)


@dataclass(frozen=True, eq=False)
class Cells:
    text: bytes
    starts: Array
    stops: Array
    lines: Array
    # The fractions that a workbook stores as numbers. Their point is a decimal point, whatever is near it.
    typed_numbers: frozenset[bytes] = frozenset()

    @classmethod
    def of(cls, texts: Sequence[str], lines: Sequence[int] | Array) -> "Cells":
        text = "\n".join(["\0" * MARGIN, *texts, ""])
        sizes = map(len, texts) if text.isascii() else map(len, map(str.encode, texts))
        lengths = np.fromiter(sizes, np.int64, len(texts))
        stops = MARGIN + np.cumsum(lengths + 1)
        return cls(text.encode(), stops - lengths, stops, np.asarray(lines))

    @classmethod
    def joined(cls, parts: Sequence["Cells"]) -> "Cells":
        """The cells of all the parts, in one text."""
        parts = [part for part in parts if len(part)] or [cls.of([], np.zeros(0, np.int32))]
        texts = {id(part.text): part.text for part in parts}
        offsets = dict(zip(texts, accumulate(map(len, texts.values()), initial=0), strict=False))
        starts = np.concatenate([part.starts + offsets[id(part.text)] for part in parts])
        stops = np.concatenate([part.stops + offsets[id(part.text)] for part in parts])
        return cls(b"".join(texts.values()), starts, stops, np.concatenate([part.lines for part in parts]))

    def __len__(self) -> int:
        return len(self.starts)

    def __getitem__(self, row: int) -> str:
        return self.text[self.starts[row] : self.stops[row]].decode()

    def line(self, row: int) -> int:
        return int(self.lines[row])

    def take(self, rows: Array | slice) -> "Cells":
        return Cells(self.text, self.starts[rows], self.stops[rows], self.lines[rows], self.typed_numbers)

    @cached_property
    def filled(self) -> Array:
        return np.asarray(self.stops > self.starts)

    @cached_property
    def initials(self) -> Array:
        """The first byte of each cell; 0 for an empty one."""
        return np.asarray(np.frombuffer(self.text, np.uint8).take(self.starts) * self.filled)

    def chunks(self, job: Job) -> Iterator[tuple[slice, "Cells"]]:
        for start in range(0, len(self), _CHUNK_CELLS):
            job.advance(start)
            rows = slice(start, start + _CHUNK_CELLS)
            yield rows, self.take(rows)

    def encoded(self) -> list[bytes]:
        text = self.text
        return [
            text[start:stop] for start, stop in zip(self.starts.tolist(), self.stops.tolist(), strict=True)
        ]

    def strings(self, job: Job) -> list[str]:
        return [cell.decode() for _, chunk in self.chunks(job) for cell in chunk.encoded()]

    def equal(self, wanted: str) -> Array:
        """The rows that hold exactly this text."""
        encoded, characters = wanted.encode(), np.frombuffer(self.text, np.uint8)
        rows = np.flatnonzero(self.stops - self.starts == len(encoded))
        for offset, byte in enumerate(encoded):
            rows = rows[characters[self.starts[rows] + offset] == byte]
        return rows

    def plain_integers(self, job: Job) -> Array | None:
        """The values, if each cell is the usual spelling of a whole number: `7`, but not `007` or `+7`."""
        values = np.empty(len(self), np.int64)
        for rows, chunk in self.chunks(job):
            starts, stops = chunk.starts.astype(np.intp), chunk.stops.astype(np.intp)
            values[rows], valid = digit_values(self.text, starts, stops)
            padded = (np.frombuffer(self.text, np.uint8).take(starts) == ord("0")) & (stops - starts > 1)
            if not (valid.all() and chunk.filled.all()) or padded.any():
                return None
        return values


def last_words(text: bytes, stops: Array, lengths: Array) -> Array:
    """The eight bytes before each stop as one 64-bit word, in which all but the last `lengths` are zero."""
    words = np.ndarray(len(text) - 7, "<u8", text, strides=(1,))
    return np.asarray(words[stops - 8] & _KEEP_LAST.take(lengths, mode="clip"))


def digit_values(text: bytes, starts: Array, stops: Array) -> tuple[Array, Array]:
    """The number that each span of digits spells (0 if it is empty), and whether it is such a span.

    Eight digits are read as one 64-bit word. Three multiplications join them into pairs, fours and an eight.
    """
    words = np.ndarray(len(text) - 7, "<u8", text, strides=(1,))
    lengths = stops - starts
    values, valid = np.zeros(len(starts), np.int64), lengths <= MOST_FAST_DIGITS
    for done in range(0, min(int(lengths.max(initial=0)), MOST_FAST_DIGITS), 8):
        word = words[stops - (done + 8)] ^ (ord("0") * _EACH_BYTE)
        word &= _KEEP_LAST.take(lengths - done, mode="clip")
        valid &= ((word + (0x80 - 10) * _EACH_BYTE) | word) & (0x80 * _EACH_BYTE) == 0
        word = (word * (10 << 8 | 1) >> 8) & 0x00FF00FF00FF00FF
        word = (word * (100 << 16 | 1) >> 16) & 0x0000FFFF0000FFFF
        values += (word * (10_000 << 32 | 1) >> 32).view(np.int64) * 10**done
    return values, valid
