"""The values in an answer: numbers, paths, lists of vertices or edges, groups and maps."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from decimal import Decimal
from itertools import pairwise
from typing import Any, Self

import numpy as np

from tui_graph.algorithms.common.highlight import NO_GROUP, Highlight
from tui_graph.algorithms.common.walk_sheets import edge_name, walks_sheet
from tui_graph.base.native import Array
from tui_graph.base.text.digits import Texts, as_list, join_texts
from tui_graph.base.text.printable import printable
from tui_graph.base.text.sheet import Cell, Column, GraphLocation, Sheet, SheetPosition
from tui_graph.graph.graph import PYTHON_PACKAGE, Graph
from tui_graph.graph.sorting import running_starts, stable_order
from tui_graph.trace.domains import NUMBER, VERTEX, Domain

_MOST_SPELLED_BITS = 2000
_LARGE_GROUP = 1000  # from which NumPy spells a group's members faster than Python


class Part:
    def plain(self, graph: Graph) -> Any:
        """As `--json` and `Run.result` give it. The base class is for what does not exist."""
        return None

    def text(self, graph: Graph, most: int | None) -> str | None:
        """As one line of at most so many items, if it has a line."""
        return None

    def sheet(self, graph: Graph, title: str) -> Sheet | None:
        return None

    def sheet_to_read(self, graph: Graph, title: str) -> Sheet | None:
        """For people, if that is not the whole of it."""
        return self.sheet(graph, title)

    def highlight(self, graph: Graph) -> Highlight | None:
        return None

    def as_graph(self, graph: Graph) -> Graph | None:
        return None

    def route(self, graph: Graph, v: int, w: int) -> Highlight | None:
        """The path from v to w, if this part knows paths between all pairs."""
        return None


NOTHING = Part()


def joined(texts: Texts, count: int, separator: str) -> str | None:
    """The first of so many items, as a line."""
    rest = f" … and {count - len(texts):,} more" if count > len(texts) else ""
    return printable(join_texts(separator, texts)) + rest if count else None


@dataclass(frozen=True)
class Value(Part):
    value: int
    domain: Domain = NUMBER

    def plain(self, graph: Graph) -> Any:
        return self.domain.plain(graph, int(self.value))

    def text(self, graph: Graph, most: int | None) -> str:
        return f"{self.value:,}" if self.domain is NUMBER else self.domain.text(graph, int(self.value))


@dataclass(frozen=True)
class YesOrNo(Part):
    holds: bool

    def plain(self, graph: Graph) -> bool:
        return self.holds

    def text(self, graph: Graph, most: int | None) -> str:
        return "yes" if self.holds else "no"


class Optimal(YesOrNo):
    """An answer that is not proved to be the best may still be the best, so the text never says no."""

    def text(self, graph: Graph, most: int | None) -> str:
        return "yes" if self.holds else "not proved"


@dataclass(frozen=True)
class LargeCount(Part):
    """Python refuses to spell an integer of thousands of digits, but does so for a `Decimal`."""

    count: int

    def plain(self, graph: Graph) -> int | Decimal:
        return self.count if self.count.bit_length() < _MOST_SPELLED_BITS else Decimal(self.count)

    def text(self, graph: Graph, most: int | None) -> str:
        return f"{self.count:,}" if self.count < 10**18 else f"{Decimal(self.count):.3e}"


@dataclass(frozen=True, eq=False)
class NamedArcs(Part):
    """Each as its ends and its name, which for an import is its file and line."""

    edges: Array

    def plain(self, graph: Graph) -> list[list[str]]:
        return [
            [*graph.labels.of(graph.ends[edge]), edge_name(graph, 2 * edge)] for edge in self.edges.tolist()
        ]


@dataclass(frozen=True, eq=False)
class VertexList(Part):
    vertices: Array
    picked_out: bool = False  # in the drawing

    def plain(self, graph: Graph) -> list[str]:
        return graph.labels.of(self.vertices)

    def text(self, graph: Graph, most: int | None) -> str | None:
        labels = graph.labels.shown_all(self.vertices[:most])
        spaced = isinstance(labels, list) and " " in "".join(labels)
        return joined(labels, len(self.vertices), ", " if spaced else " ")

    def highlight(self, graph: Graph) -> Highlight | None:
        return Highlight(self.vertices) if self.picked_out and len(self.vertices) else None


@dataclass(frozen=True, eq=False)
class Path(Part):
    """A walk or a cycle: where it starts, and its arcs in order."""

    start: int
    arcs: Array

    def vertices(self, graph: Graph) -> Array:
        return np.append(self.start, graph.ends.reshape(-1)[np.asarray(self.arcs, np.intp) ^ 1])

    def plain(self, graph: Graph) -> list[str]:
        return graph.labels.of(self.vertices(graph))

    def text(self, graph: Graph, most: int | None) -> str | None:
        return joined(graph.labels.of(self.vertices(graph)[:most]), len(self.arcs) + 1, " → ")

    def sheet_to_read(self, graph: Graph, title: str) -> Sheet | None:
        if graph.origin.format != PYTHON_PACKAGE or not len(self.arcs):
            return None
        return walks_sheet(graph, f"the imports along the {title}", [(self.start, self.arcs)])

    def highlight(self, graph: Graph) -> Highlight:
        return Highlight(self.vertices(graph), np.asarray(self.arcs, np.intp) >> 1)


@dataclass(frozen=True, eq=False)
class Pairs(Part):
    """Pairs of vertices, a row each. As a graph, it is all the vertices with these as their edges."""

    ends: Array

    def plain(self, graph: Graph) -> list[list[str]]:
        return list(map(list, self._labels(graph, None)))

    def text(self, graph: Graph, most: int | None) -> str | None:
        return joined(list(map(graph.edge_separator.join, self._labels(graph, most))), len(self.ends), ", ")

    def as_graph(self, graph: Graph) -> Graph:
        return Graph(graph.labels, self.ends, graph.directed, vertex_columns=graph.vertex_columns)

    def _labels(self, graph: Graph, most: int | None) -> Iterable[tuple[str, ...]]:
        return zip(*map(graph.labels.of, self.ends[:most].T), strict=True)


@dataclass(frozen=True, eq=False)
class EdgeList(Pairs):
    """Edges of the graph itself. As a graph, they keep their weights."""

    edges: Array

    @classmethod
    def of(cls, graph: Graph, arcs: Array) -> "EdgeList":
        arcs = np.asarray(arcs, np.intp)
        return cls(graph.ends.reshape(-1)[np.column_stack((arcs, arcs ^ 1))], arcs >> 1)

    def highlight(self, graph: Graph) -> Highlight | None:
        return Highlight(edges=self.edges) if len(self.edges) else None

    def as_graph(self, graph: Graph) -> Graph:
        return replace(graph.with_edges(np.sort(self.edges)), added_arcs=None)


@dataclass(frozen=True, eq=False)
class Groups(Part):
    """Lists of vertices, such as components. Group i is `members[starts[i] : starts[i + 1]]`."""

    members: Array
    starts: Array

    @classmethod
    def numbered(cls, numbers: Array) -> Self:
        """From each vertex's group, counted from 0, or `NO_GROUP`. Members are in vertex order."""
        if numbers.min(initial=0) == NO_GROUP:
            members = np.flatnonzero(numbers != NO_GROUP)
            groups = cls.numbered(numbers[members])
            return cls(members[groups.members], groups.starts)
        return cls(stable_order(numbers), running_starts(numbers, int(numbers.max(initial=-1)) + 1))

    def numbers(self, vertex_count: int) -> Array:
        numbers = np.full(vertex_count, NO_GROUP, np.int32)
        numbers[self.members] = np.repeat(np.arange(len(self)), np.diff(self.starts))
        return numbers

    def __len__(self) -> int:
        return len(self.starts) - 1

    def plain(self, graph: Graph) -> list[list[str]]:
        labels = graph.labels.of(self.members)
        return [labels[start:stop] for start, stop in pairwise(self.starts.tolist())]

    def sheet(self, graph: Graph, title: str) -> Sheet:
        return self.sheet_with(graph, title, lambda row: f"{row}:", len(f"{len(self) - 1}:"))

    def sheet_with(self, graph: Graph, title: str, label: Callable[[int], str], label_width: int) -> Sheet:
        def cell(row: int, column: int) -> Cell:
            return VERTEX.cell(graph, int(self.members[self.starts[row] + column]))

        def block(rows: slice) -> Iterator[str]:
            starts = self.starts[rows.start : rows.stop + 1]
            labels = graph.labels.shown_all(self.members[starts[0] : starts[-1]])
            if len(labels) < _LARGE_GROUP * len(starts):
                labels = as_list(labels)
            for row, (start, stop) in enumerate(pairwise((starts - starts[0]).tolist()), rows.start):
                yield f"{label(row):{label_width}}  {join_texts('  ', labels[start:stop])}".rstrip()

        def locate(location: GraphLocation) -> SheetPosition | None:
            found = np.flatnonzero(self.members == location.vertex)[:1]
            return SheetPosition(int(self.starts.searchsorted(found[0], "right")) - 1) if len(found) else None

        return Sheet(
            title=title,
            rows=len(self),
            columns=int(np.diff(self.starts).max(initial=0)),
            row_length=lambda row: int(self.starts[row + 1] - self.starts[row]),
            cell=cell,
            block=block,
            row_label=lambda row: Cell(label(row)),
            label_width=label_width,
            widths=[0],
            align_right=False,
            locate=locate,
        )

    def highlight(self, graph: Graph) -> Highlight:
        return Highlight(groups=self.numbers(graph.vertex_count))


@dataclass(frozen=True, eq=False)
class Columnar(Part):
    """An array, as a list. Those over the same indexes are shown side by side."""

    values: Array
    holds: Domain
    over: Domain
    shown: bool = True

    def __len__(self) -> int:
        return len(self.values)

    def plain(self, graph: Graph) -> Any:
        return self.holds.plains(graph, self.values)

    def column(self, graph: Graph, name: str) -> Column:
        cells = self.holds.text_width(graph, int(self.values.min(initial=0)), int(self.values.max(initial=0)))
        return Column(
            name,
            cells,
            lambda row: self.holds.cell(graph, int(self.values[row])),
            lambda rows: self.holds.texts(graph, self.values[rows]),
        )

    def row_labels(self, graph: Graph) -> Column:
        over = self.over
        return Column(over.noun, over.text_width(graph, 0, len(self) - 1), lambda row: over.cell(graph, row))


@dataclass(frozen=True, eq=False)
class VertexMap(Columnar):
    """Values for some vertices, as a dict. The maps of one answer have the same vertices."""

    over: Domain = VERTEX
    vertices: Array = field(kw_only=True)

    def plain(self, graph: Graph) -> dict[str, Any]:
        return dict(zip(graph.labels.of(self.vertices), super().plain(graph), strict=True))

    def row_labels(self, graph: Graph) -> Column:
        return Column(
            "vertex",
            graph.labels.text_width,
            lambda row: VERTEX.cell(graph, int(self.vertices[row])),
            lambda rows: graph.labels.shown_all(self.vertices[rows]),
        )
