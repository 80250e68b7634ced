"""The graph that the program's input holds, in whichever reading is closest to the one that it built."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from tui_graph.programs.tracing.child.protocol import Value
from tui_graph.programs.tracing.graphs.candidate import GraphCandidate

SMALL_INPUT = 100_000  # bytes; a larger one is read again only to judge an answer
_MOST_HEADING_LINES = 4
_SAMPLE = 2000
_INTEGER = re.compile(r"[-+]?[0-9]{1,30}")
_DECIMAL = re.compile(r"[-+]?[0-9]*\.[0-9]+")
_LINE_START = re.compile(rb"(?m)^[ \t]*([0-9]{1,9})[ \t]+([0-9]{1,9})\b")
_CASES = re.compile(rb"\s*([0-9]{1,6})[ \t\r]*\n\s*[0-9]+")


@dataclass(frozen=True)
class InputEdges:
    tails: list[Value]
    heads: list[Value]
    weights: list[Value] | None
    vertex_count: int | None
    shift: int = 0  # what the program takes off each label
    is_reversed: bool = False  # the program turns each arc round


class _Rows(NamedTuple):
    rows: list[list[str]]
    vertex_count: int | None
    is_whole: bool  # no further line is like them
    is_counted: bool  # the heading gives the numbers of both vertices and edges
    lines_by_vertex: int | None  # their number, if they may as well be a matrix or lists of neighbours


class _InputReading(NamedTuple):
    rows: _Rows
    first_end: int  # 1 if the weight comes first
    shift: int
    label: Callable[[str], Value]

    def arcs(self, most: int | None = None) -> list[tuple[Value, Value]]:
        at, label = self.first_end, self.label
        return [(label(row[at]), label(row[at + 1])) for row in self.rows.rows[:most]]

    def edges(self, *, is_reversed: bool = False) -> InputEdges:
        words = [row[2 - 2 * self.first_end] for row in self.rows.rows if len(row) == 3]
        are_numbers = words and all(_INTEGER.fullmatch(word) or _DECIMAL.fullmatch(word) for word in words)
        weights = [float(word) if "." in word else int(word) for word in words] if are_numbers else None
        arcs = self.arcs()
        tails, heads = [tail for tail, _ in arcs], [head for _, head in arcs]
        return InputEdges(tails, heads, weights, self.rows.vertex_count, self.shift, is_reversed)


def input_edges(given: bytes, built: GraphCandidate) -> InputEdges | None:
    """None unless a reading has most of the program's edges, so that it is surely the graph."""
    labels = {*built.tails, *built.heads, *built.keys}
    best: tuple[tuple[int, ...], _InputReading] | None = None
    vertex_counts = (built.slot_count, built.slot_count - 1) if built.slot_count else (len(labels),)
    for reading in _readings(given, set(map(type, built.aliases or labels)) or {int}, built.aliases):
        rows, sample = reading.rows, reading.arcs(_SAMPLE)
        if rows.lines_by_vertex in vertex_counts and not _is_built_by_edge(built, rows):
            continue
        arcs = {arc for arc in sample if arc[0] != arc[1]}
        shared, are_known = len(arcs & built.pairs), all(end in labels for arc in sample for end in arc)
        is_all = len(sample) == _SAMPLE or 2 * len(set(map(frozenset, arcs))) == len(built.pairs)
        is_same = shared == len(arcs) and is_all
        is_enough = 4 * len(sample) >= len(built.pairs) or built.has_shared_rows
        is_near = 2 * (shared + (not built.pairs)) >= len(arcs) > 0 and is_enough
        if (rows.is_counted or rows.is_whole) and (is_same or (is_near and _is_in_range(sample, built))):
            fit = _has_its_weights(reading, built) if is_same else shared
            score = is_same, rows.is_whole, fit, are_known, -reading.shift, -reading.first_end
            best = best if best and best[0] >= score else (score, reading)
    if not best:
        return None
    arcs = set(best[1].arcs(_SAMPLE))
    return best[1].edges(is_reversed=len(arcs & built.reversed_arcs) > len(arcs & built.arcs))


def only_input_edges(given: bytes) -> InputEdges | None:
    """For a program that keeps no graph. Nothing can confirm it, so it must have the plainest layout."""
    rows = next((rows for rows in _edge_rows(given) if rows.is_whole and rows.is_counted), None)
    if not rows or not rows.vertex_count or not all(_INTEGER.fullmatch(w) for row in rows.rows for w in row):
        return None
    edges = _InputReading(rows, 0, 0, int).edges()
    labels = {*edges.tails, *edges.heads} or {1}
    return edges if min(labels) >= 0 and max(labels) - (min(labels) > 0) < rows.vertex_count else None


def start_lines(given: bytes, tails: Sequence[Value], heads: Sequence[Value]) -> bool:
    """Whether each arc's ends are the first two numbers on a line of a small input."""
    if len(given) > SMALL_INPUT or set(map(type, (*tails, *heads))) != {int}:
        return False
    starts = {(int(tail), int(head)) for tail, head in _LINE_START.findall(given)}
    arcs = list(zip(tails, heads, strict=True))
    return any(all((tail + shift, head + shift) in starts for tail, head in arcs) for shift in (0, 1))


def leading_count(given: bytes) -> int:
    """A number alone on the first line, with more below it, may count cases. Otherwise it is 0."""
    return int(match[1]) if (match := _CASES.match(given)) else 0


def _is_built_by_edge(built: GraphCandidate, rows: _Rows) -> bool:
    """Of lines that may as well be one for each vertex."""
    if built.shape != "a matrix" or not rows.is_counted:
        return rows.is_counted or built.is_edge_list
    weights = built.weights or [1] * len(built.tails)
    cells = {(tail, head, word) for tail, row in enumerate(rows.rows) for head, word in enumerate(row)}
    return not weights or not cells.issuperset(zip(built.tails, built.heads, map(str, weights), strict=True))


def _has_its_weights(reading: _InputReading, built: GraphCandidate) -> bool:
    """On a tiny graph, both `u v w` and `w u v` may give its pairs of ends."""
    if not built.weights or len(reading.rows.rows) > _SAMPLE or not (read := reading.edges()).weights:
        return False
    edges = set(zip(read.tails, read.heads, read.weights or (), strict=True))
    own = zip(built.tails, built.heads, built.weights, strict=True)
    return all((tail, head, weight) in edges or (head, tail, weight) in edges for tail, head, weight in own)


def _is_in_range(arcs: list[tuple[Value, Value]], built: GraphCandidate) -> bool:
    ends = [end for arc in arcs for end in arc]
    return built.slot_count is None or all(type(end) is int and 0 <= end < built.slot_count for end in ends)


def _readings(given: bytes, kinds: set[type], aliases: dict[Value, Value]) -> Iterator[_InputReading]:
    for rows in _edge_rows(given):
        for first_end in range(len(rows.rows[0]) - 1 if rows.rows else 1):
            for shift in range(1 + (kinds == {int})):
                yield _InputReading(rows, first_end, shift, _label_reader(kinds, shift, aliases))


def _edge_rows(given: bytes) -> Iterator[_Rows]:
    """Each run of lines of two or three words whose length a line above it gives."""
    rows = list(filter(None, map(str.split, given.decode("utf-8-sig", "replace").splitlines())))
    for start in range(1, min(_MOST_HEADING_LINES, len(rows)) + 1):
        counts = [int(word) for row in rows[:start] for word in row if _INTEGER.fullmatch(word)]
        if len(rows[start - 1]) > 4 or not counts:
            return
        has_cases = len(rows[0]) == 1 and len(counts) > 2
        if has_cases and counts.pop(0) != 1 and len(rows[1]) > 1:
            return
        width = len(rows[start]) if start < len(rows) else 2
        run = next((at for at in range(start, len(rows)) if len(rows[at]) != width), len(rows)) - start
        # A number alone counts the edges, or the vertices of a tree.
        alone: list[tuple[int, int | None]] = [(counts[0], None), (counts[0] - 1, counts[0])]
        for count, vertex_count in [(count, counts[0]) for count in counts[1:3]] or alone:
            if 0 <= count <= run and width in (2, 3) and (count or start == len(rows) or counts[1:2] == [0]):
                is_square = count == width == counts[0]
                is_by_vertex = is_square or (len(counts) == 1 and counts[0] in (count, len(rows) - start))
                by_vertex = counts[0] if is_by_vertex else None
                yield _Rows(
                    rows[start : start + count], vertex_count, count == run, len(counts) > 1, by_vertex
                )
        if len(counts) > 2 or len(rows[start - 1]) > 1:  # what follows a whole heading is an edge
            return


def _label_reader(kinds: set[type], shift: int, aliases: dict[Value, Value]) -> Callable[[str], Value]:
    def label(word: str) -> Value:
        if kinds == {int}:
            return int(word) - shift if _INTEGER.fullmatch(word) else word
        return word.encode() if kinds == {bytes} else word

    return (lambda word: aliases.get(label(word), label(word))) if aliases else label
