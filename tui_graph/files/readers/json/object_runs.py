"""Many nodes or links of JSON as one item of their list, held in columns."""

import json
from collections import defaultdict
from collections.abc import Iterator
from itertools import count, islice
from typing import Any, NamedTuple, cast

import numpy as np

from tui_graph.base.job import Job
from tui_graph.base.native import Array
from tui_graph.files.readers.common.records import Records
from tui_graph.files.readers.common.runs import Column, Run, in_turns, looked_up
from tui_graph.files.readers.json.values import JsonObject, NumberText, as_text

_DECODER = json.JSONDecoder(
    parse_float=NumberText, parse_int=NumberText, parse_constant=NumberText, strict=False
)


class Keys(NamedTuple):
    every: list[str]  # in lower case
    naming: list[str]  # that of a node's id, or those of a link's ends


class _Part(NamedTuple):
    codes: Array  # for links: the positions in `names` of their tails and heads, in turns
    texts: dict[str, Column]
    lines: list[int]


class ObjectRun(JsonObject):
    """Objects that follow one another in the list that is called `list_name`. It has no members itself."""

    def __init__(self, list_name: str, line: int) -> None:
        super().__init__((), line)
        self.list_name = list_name
        self.names: list[Any] = []  # each node's id, or each different end in the order met
        self._code_of: defaultdict[str, int] = defaultdict(count().__next__)  # by an end's spelling
        self._parts: list[_Part] = []

    def extend(self, run: Run[Keys]) -> None:
        columns = dict(zip(run.meaning.every, run.columns, strict=True))
        naming = [cast("list[str]", columns.pop(key)) for key in run.meaning.naming]
        if len(naming) == 1:
            new, codes = naming[0], np.empty(0, np.intp)
        else:
            codes = np.fromiter(looked_up(in_turns(*naming), self._code_of), np.intp, 2 * len(run.lines))
            new = list(islice(reversed(self._code_of), len(self._code_of) - len(self.names)))[::-1]
        self.names += _decoded(new)
        self._parts.append(_Part(codes, {key: _texts(column) for key, column in columns.items()}, run.lines))

    def add_vertices(self, ids: Iterator[str], records: Records, job: Job) -> None:
        """Takes an id for each of `names`."""
        for _, texts, lines in self._parts:
            job.check()
            records.add_vertices(list(islice(ids, len(lines))), texts, lines)

    def add_edges(self, ids: Iterator[str], records: Records, job: Job) -> None:
        """Takes an id for each of `names`."""
        rows, known = np.empty(len(self.names), np.intc), 0
        for codes, texts, lines in self._parts:
            job.check()
            met = np.maximum.accumulate(codes)
            for code, at in enumerate(np.searchsorted(met, np.arange(known, met[-1] + 1)).tolist(), known):
                rows[code], known = records.mention(next(ids), lines[at // 2]), code + 1
            records.add_edges(rows[codes], texts, lines)


def _decoded(written: list[str]) -> Any:
    return _DECODER.decode(f"[{','.join(written)}]")


def _texts(column: Column) -> Column:
    written = cast("list[str]", column) if all(column) else [text or "null" for text in column]
    joined = "".join(written)
    are_plain = not any(mark in joined for mark in ('"', "[", "null"))
    return written if are_plain else list(map(as_text, _decoded(written)))
