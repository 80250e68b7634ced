"""Taking many records that are written alike with one call of a pattern, as columns.

Programs write all their edges in one way. A reader learns that shape from the records ahead, takes as many
as have it, and reads any other record by itself. A shape must admit only what the reader would accept.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate, repeat
from operator import itemgetter
from typing import Generic, TypeVar

Column = Sequence[str | None]  # None for a record that lacks it
Meaning = TypeVar("Meaning")

BLANK = r"[ \t\n]*+"
WINDOW = 2**16  # characters that are matched at once
SAMPLE = 50  # records that a shape is learnt from
_READ_SINGLY = 200  # so many come first, since a small file is read sooner than a pattern is compiled
_SHORT_RUN = 16
_LONGEST_PAUSE = 4096
_MOST_NAMES = 40


@dataclass(frozen=True)
class Run(Generic[Meaning]):
    meaning: Meaning  # of the columns
    columns: list[Column]  # one for each group in the shape
    lines: list[int]  # on which each record starts
    length: int  # in characters
    next_line: int


class Runs(Generic[Meaning]):
    """`learn` gives the pattern of the records that start a text, and what its groups mean.

    The pattern must not match a record that is cut short.
    """

    def __init__(self, learn: Callable[[str], tuple[str, Meaning] | None]) -> None:
        self._learn = learn
        self._shape: tuple[str, Meaning] | None = None
        self._wait, self._pause = _READ_SINGLY, 1

    def are_due(self) -> bool:
        """Ask before each record. Where runs are short, they are tried ever more rarely."""
        self._wait -= 1
        return self._wait < 0

    def take(self, text: str, line: int) -> Run[Meaning] | None:
        """The run that starts the text."""
        run = _matched(*self._shape, text, line) if self._shape else None
        if not run and (shape := self._learn(text)):
            self._shape, run = shape, _matched(*shape, text, line)
        if run and len(run.lines) >= _SHORT_RUN:
            self._pause = 1
        else:
            self._wait, self._pause = self._pause, min(2 * self._pause, _LONGEST_PAUSE)
        return run


def _matched(record: str, meaning: Meaning, text: str, line: int) -> Run[Meaning] | None:
    # The last group swallows the text from the first record that differs.
    pattern = re.compile(f"({record})|((?s:.++))")
    parts, step = pattern.split(text), pattern.groups + 1
    rest = parts[-2] or "" if text else ""
    if len(rest) == len(text):
        return None
    stop = len(parts) - 1 - step * bool(rest)
    records, *columns = (parts[group:stop:step] for group in range(1, pattern.groups))
    if "\n" in text:
        lines = list(accumulate(map(str.count, records, repeat("\n")), initial=line))
    else:
        lines = [line] * (len(records) + 1)
    next_line = lines.pop()
    return Run(meaning, list(columns), lines, len(text) - len(rest), next_line)


def optional(pattern: str) -> str:
    """Faster than a question mark."""
    return f"(?:{pattern}|)"


def in_common_order(samples: Iterable[Iterable[str]]) -> list[str]:
    """The names that the records have between them, each after the one that it first followed."""
    order: list[str] = []
    for names in samples:
        at = 0
        for name in names:
            if name in order:
                at = order.index(name) + 1
            elif len(order) < _MOST_NAMES:
                order.insert(at, name)
                at += 1
    return order


def rows_of(columns: Iterable[tuple[str, Column]], count: int) -> list[dict[str, str]]:
    """What each record has. Of two columns with one name, the later wins."""
    rows: list[dict[str, str]] = [{} for _ in range(count)]
    for name, column in columns:
        for row, text in zip(rows, column, strict=True):
            if text is not None:
                row[name] = text
    return rows


def in_turns(tails: Sequence[str], heads: Sequence[str]) -> list[str]:
    ends = [""] * (2 * len(tails))
    ends[::2], ends[1::2] = tails, heads
    return ends


def looked_up(names: Sequence[str], numbers: dict[str, int]) -> Sequence[int]:
    """Faster than `map`."""
    return itemgetter(*names)(numbers) if len(names) > 1 else [numbers[name] for name in names]
