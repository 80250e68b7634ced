"""DOT's plain statements, like `a [x=1];` and `a -> b;`, which most files are: singly, and in runs."""

import re
from collections.abc import Iterator
from itertools import compress, repeat
from typing import NamedTuple, cast

from tui_graph.files.readers.common.attributes import in_lower_case
from tui_graph.files.readers.common.runs import (
    BLANK,
    SAMPLE,
    Column,
    Run,
    in_common_order,
    optional,
    rows_of,
)

KEYWORDS = ("strict", "graph", "digraph", "subgraph", "node", "edge")
_NAME = rf'(?:"(?:[^"\\]++|\\[^"\n])*+"|(?!(?i:{"|".join(KEYWORDS)})\b)-?[\w.]++)'
_END = rf'(?:{BLANK};{BLANK}|[ \t\n]++(?=[\w"}}]))'
_VALUE = rf" *+= *+({_NAME}){BLANK},?+{BLANK}"
_ATTRIBUTE = re.compile(f"({_NAME}){_VALUE}")
PLAIN_STATEMENT = re.compile(
    rf"(?P<tail>{_NAME})(?: *+(?P<arrow>->|--) *+(?P<head>{_NAME}))?+"
    rf"(?:{BLANK}\[{BLANK}(?P<attributes>(?:{_ATTRIBUTE.pattern})*+)\])?+{_END}"
)


class Statement(NamedTuple):
    tail: str  # or the vertex, if there is no arrow
    arrow: str | None
    head: str
    values: dict[str, str]
    line: int

    @classmethod
    def of(cls, found: re.Match[str], line: int) -> "Statement":
        tail, arrow, head, written = found.group("tail", "arrow", "head", "attributes")
        values = {}
        if written:
            pairs = _ATTRIBUTE.findall(written)
            values = in_lower_case({name.strip('"'): value.strip('"') for name, value in pairs})
        return cls(tail.strip('"'), arrow, head.strip('"') if arrow else "", values, line)


class Shape(NamedTuple):
    arrow: str
    of_edges: list[str]  # the names of attributes
    of_vertices: list[str]


def learn_shape(text: str) -> tuple[str, Shape] | None:
    """Vertices and edges may take turns within a run."""
    arrow, position = "->", 0
    samples: tuple[list[list[str]], ...] = ([], [])
    for _ in range(SAMPLE):
        if not (found := PLAIN_STATEMENT.match(text, position)):
            break
        arrow, position = found["arrow"] or arrow, found.end()
        samples[not found["arrow"]].append(
            [pair[0] for pair in _ATTRIBUTE.findall(found["attributes"] or "")]
        )
    written = list(map(in_common_order, samples))
    names = [[name.strip('"').lower() for name in own] for own in written]
    if not position or any(len(set(own)) < len(own) for own in names):
        return None
    of_edge, of_vertex = (
        optional(rf"{BLANK}\[{BLANK}{''.join(optional(re.escape(name) + _VALUE) for name in own)}\]")
        for own in written
    )
    return rf"({_NAME})(?: *+{arrow} *+({_NAME}){of_edge}|{of_vertex}){_END}(?=\S)", Shape(arrow, *names)


class Statements:
    """A run. What is called `edge_` holds only its edges, and the rest holds every statement."""

    def __init__(self, run: Run[Shape]) -> None:
        self.arrow, of_edges, of_vertices = run.meaning
        tails, self.heads, *columns = map(_unquoted, run.columns)
        self.tails, self.lines = cast("list[str]", tails), run.lines
        self._of_edges = list(zip(of_edges, columns, strict=False))
        self._of_vertices = list(zip(of_vertices, columns[len(of_edges) :], strict=True))
        are_edges = run.columns[1]
        self.edge_tails, self.edge_lines = (
            list(compress(self.tails, are_edges)),
            list(compress(run.lines, are_edges)),
        )
        self.edge_heads = cast("list[str]", list(compress(self.heads, are_edges)))
        self.edge_values = {name: list(compress(column, are_edges)) for name, column in self._of_edges}

    def vertex_values(self, at: int) -> dict[str, str]:
        return {name: text for name, column in self._of_vertices if (text := column[at]) is not None}

    def singly(self) -> Iterator[Statement]:
        rows = rows_of(self._of_edges + self._of_vertices, len(self.lines))
        for tail, head, values, line in zip(self.tails, self.heads, rows, self.lines, strict=True):
            yield Statement(tail, None if head is None else self.arrow, head or "", values, line)


def _unquoted(column: Column) -> Column:
    if all(column):
        return list(map(str.strip, cast("list[str]", column), repeat('"')))
    return [name and name.strip('"') for name in column]
