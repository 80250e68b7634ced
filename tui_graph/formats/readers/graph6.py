"""graph6, sparse6 and digraph6: one graph on a line, six bits to a character."""

import re

import numpy as np

from tui_graph.formats.document import Document
from tui_graph.formats.problems import EMPTY_NOTE, FileError, error_at, excerpt, first_of
from tui_graph.formats.readers.common.numbered import require_few_vertices
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels
from tui_graph.job import Job, polled
from tui_graph.native import Array
from tui_graph.text.words import counted

_GRAPH = re.compile(r"\s*+(?:>>\w+6<<)?\s*+(?P<kind>[:&]?)(?P<data>[?-~]*)[ \t]*")
_LONG_COUNT = 63


def read_graph6(document: Document) -> Graph:
    text = document.text.decode()
    found = next(_GRAPH.finditer(text))
    if found.end() == len(text):
        document.notes.append(EMPTY_NOTE)
        return Graph(Labels([]), np.zeros(0), directed=False)
    if text[found.end()] != "\n":
        problem = f"graph6 has no character {excerpt(text[found.end()])}. Check that the file is whole."
        raise error_at(text, found.end(), problem)
    if later := sum(1 for _ in polled(re.finditer(r"\S+", text[found.end() :]), document.job)):
        document.notes.append(first_of(1 + later))

    line = text.count("\n", 0, found.end()) + 1
    count, sixes = _split_count(np.frombuffer(found["data"].encode(), np.uint8) - ord("?"), line)
    require_few_vertices(count, line)
    if found["kind"] == ":":
        ends = _sparse(sixes, count, document.job)
    elif found["kind"] == "&":
        ends = np.column_stack(np.divmod(_set_bits(sixes, count * count, line), max(count, 1)))
    else:  # the upper triangle, column by column
        places = _set_bits(sixes, count * (count - 1) // 2, line)
        column_starts = np.cumsum(np.arange(count)) - np.arange(count)
        columns = np.searchsorted(column_starts, places, "right") - 1
        ends = np.column_stack((places - column_starts[columns], columns))
    return Graph(Labels(np.arange(count)), ends, directed=found["kind"] == "&")


def _split_count(sixes: Array, line: int) -> tuple[int, Array]:
    """The count of vertices takes one character, or three after a `~`, or six after two."""
    marks = 0
    while marks < min(2, len(sixes)) and sixes[marks] == _LONG_COUNT:
        marks += 1
    stop = (1, 4, 8)[marks]
    if len(sixes) < stop:
        raise FileError("The line ends within the count of vertices. Check that the file is whole.", line)
    return int("".join(f"{six:06b}" for six in sixes[marks:stop].tolist()), 2), sixes[stop:]


def _bits(sixes: Array) -> Array:
    return np.unpackbits(sixes[:, None], axis=1)[:, 2:].ravel()


def _set_bits(sixes: Array, count: int, line: int) -> Array:
    if len(sixes) != (needed := -(-count // 6)):
        raise FileError(
            f"The edges take {counted(len(sixes), 'character')}, but so many vertices need {needed:,}. "
            "Check that the file is whole.",
            line,
        )
    return np.flatnonzero(_bits(sixes)[:count])


def _sparse(sixes: Array, count: int, job: Job) -> Array:
    """Each item is a bit that moves on by one vertex, then a later vertex to move to or else a neighbour."""
    width = max(count - 1, 1).bit_length()
    bits = _bits(sixes)
    items = bits[: len(bits) - len(bits) % (width + 1)].reshape(-1, width + 1)
    others = np.zeros(len(items), np.int64)
    for column in items.T[1:]:
        job.check()
        others = others << 1 | column
    steps = np.cumsum(items[:, 0], dtype=np.int64)
    jumped = np.maximum.accumulate(np.append(0, others - steps))[:-1]
    current = steps + jumped
    return np.column_stack((others, current))[(others <= current) & (current < count)]
