"""Many objects of JSON as one, whose values are columns."""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import count
from typing import Any

import numpy as np

from tui_graph.base.job import Job
from tui_graph.base.native import Array
from tui_graph.files.readers.common.runs import Column, in_turns
from tui_graph.files.readers.json.values import JsonObject, NumberText, as_text

_BATCH = 2**14
_DECODER = json.JSONDecoder(
    parse_float=NumberText, parse_int=NumberText, parse_constant=NumberText, strict=False
)


class WrittenColumn(list[str]):
    """Values as the file spells them."""

    def decoded(self, job: Job) -> list[Any]:
        return [value for rows in _batches(len(self), job) for value in _decoded(self[rows])]


class DistinctEnds:
    """The ends of a run of links, so that each spelling is worked out once."""

    def __init__(self, tails: WrittenColumn, heads: WrittenColumn, job: Job) -> None:
        code_of: defaultdict[str, int] = defaultdict(count().__next__)
        self._codes = np.empty((len(tails), 2), np.intp)
        for rows in _batches(len(tails), job):
            ends = in_turns(tails[rows], heads[rows])
            self._codes[rows] = np.fromiter(map(code_of.__getitem__, ends), np.intp, len(ends)).reshape(-1, 2)
        self.written = WrittenColumn(code_of)  # in the order met

    def named(self, names: Iterator[str | None]) -> Array:
        """The two names of each link, after taking a name for each of `written`."""
        return np.fromiter(names, object, len(self.written))[self._codes]


class ObjectRun(JsonObject):
    """Objects that follow one another in the list that is called `list_name`."""

    __slots__ = ("lines", "list_name")

    def __init__(self, list_name: str, keys: Iterable[str], line: int) -> None:
        super().__init__(((key, WrittenColumn()) for key in keys), line)
        self.list_name = list_name
        self.lines: list[int] = []

    def extend(self, columns: list[Column], lines: list[int]) -> None:
        for own, more in zip(self.values(), columns, strict=True):
            own.extend(more if all(more) else [written or "null" for written in more])
        self.lines += lines

    def batches(
        self, columns: dict[str, WrittenColumn], job: Job
    ) -> Iterator[tuple[slice, dict[str, Column], list[int]]]:
        """Some rows at a time, with their texts in these columns, and their lines."""
        for rows in _batches(len(self.lines), job):
            yield rows, {name: _texts(column[rows]) for name, column in columns.items()}, self.lines[rows]


def _batches(length: int, job: Job) -> Iterator[slice]:
    for start in range(0, length, _BATCH):
        job.check()
        yield slice(start, start + _BATCH)


def _decoded(written: list[str]) -> Any:
    return _DECODER.decode(f"[{','.join(written)}]")


def _texts(written: list[str]) -> list[str]:
    joined = "".join(written)
    are_plain = not any(mark in joined for mark in ('"', "[", "null"))
    return written if are_plain else list(map(as_text, _decoded(written)))
