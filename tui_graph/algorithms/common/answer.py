"""A result: a sentence, and named parts that become JSON, Python values, text, a highlight or a graph."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from tui_graph.algorithms.common.answer_values import NOTHING, Columnar, Part, VertexMap
from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.algorithms.common.walk_sheets import edge_name
from tui_graph.base.native import Array
from tui_graph.base.text.printable import width
from tui_graph.base.text.sheet import Cell, Column, Sheet, columns_sheet
from tui_graph.graph.graph import PYTHON_PACKAGE, Graph
from tui_graph.trace.domains import NO_PARENT, PARENT_ARC

_MOST_BRIEF, _FIRST_ROWS = 200, 10


def _more(count: int, gap: str) -> str:
    return f"{gap}… and {count:,} more" if count > 0 else ""


class Answer:
    """`extra_sheets` go beyond those that the parts make.

    `arrangement` is the vertex at each row of the matrix, if the answer relabels the graph.
    `overview` is a line for the reader, ahead of the parts and no key of the result.
    """

    def __init__(
        self,
        graph: Graph,
        summary: str,
        extra_sheets: Sequence[Sheet] = (),
        arrangement: Array | None = None,
        *,
        overview: Part = NOTHING,
        **parts: Part,
    ) -> None:
        self.graph, self.summary, self.arrangement, self._extra_sheets = (
            graph,
            summary,
            arrangement,
            extra_sheets,
        )
        self.parts: Mapping[str, Part] = parts
        self._overview = overview

    def plain(self) -> dict[str, Any]:
        return {name: part.plain(self.graph) for name, part in self.parts.items()}

    def named_lines(self, most: int | None = None) -> Iterator[tuple[str, str]]:
        for name, part in [("overview", self._overview), *self.parts.items()]:
            if (text := part.text(self.graph, most)) is not None:
                yield name.replace("_", " "), text

    @cached_property
    def sheets(self) -> Sequence[Sheet]:
        """For people to read."""
        return self._with(
            part.sheet_to_read(self.graph, name.replace("_", " ")) for name, part in self.parts.items()
        )

    @property
    def whole_sheets(self) -> Sequence[Sheet]:
        """For a spreadsheet."""
        return self._with(part.sheet(self.graph, name.replace("_", " ")) for name, part in self.parts.items())

    def _with(self, own: Iterable[Sheet | None]) -> list[Sheet]:
        return [sheet for sheet in (*self._joint_sheets(), *own, *self._extra_sheets) if sheet and sheet.rows]

    def lines(self) -> Iterator[str]:
        yield self.summary
        if named := [f"{name}: {text}" for name, text in self.named_lines()]:
            yield from ["", *named]
        for sheet in self.sheets:
            yield from ["", sheet.title] if sheet.title else [""]
            yield from sheet.lines()

    def brief_lines(self) -> Iterator[str]:
        """For a terminal, where a long answer would scroll its own summary away."""
        yield self.summary
        if named := [f"{name}: {text}" for name, text in self.named_lines(_MOST_BRIEF)]:
            yield from ["", *named]
        for sheet in self.sheets:
            rows = sheet.rows if sheet.rows <= _MOST_BRIEF else _FIRST_ROWS
            yield from ["", sheet.title] if sheet.title else [""]
            yield from [sheet.heading(_MOST_BRIEF)] if sheet.column_label else []
            for row in range(rows):
                yield sheet.line(row, _MOST_BRIEF) + _more(sheet.columns_in(row) - _MOST_BRIEF, " ")
            yield from filter(None, [_more(sheet.rows - rows, "")])
        if self._outgrows(_MOST_BRIEF):
            yield from ["", "This is cut short for the terminal. A pipe or a file gets all of it."]

    def highlight(self) -> Highlight:
        """That of the first part that has one."""
        return next(filter(None, (part.highlight(self.graph) for part in self.parts.values())), Highlight())

    def route(self, v: int, w: int) -> Highlight | None:
        return next(filter(None, (part.route(self.graph, v, w) for part in self.parts.values())), None)

    def as_graph(self) -> Graph | None:
        """That of the first part that is one, unless it is only a witness, like a cut beside a flow."""
        parts = sorted(self.parts.items(), key=lambda named: named[0].startswith("cut"))
        return next(filter(None, (part.as_graph(self.graph) for _, part in parts)), None)

    def _outgrows(self, most: int) -> bool:
        """Whether a sheet has over so many rows or columns, or a line would show more given the room."""
        if any(max(sheet.rows, sheet.columns) > most for sheet in self.sheets):
            return True
        return list(self.named_lines(most)) != list(self.named_lines(most + 1))

    def _joint_sheets(self) -> Iterator[Sheet]:
        """Columns that have the same rows, side by side."""
        groups: dict[object, tuple[Columnar, list[Column]]] = {}
        for name, part in self.parts.items():
            if isinstance(part, Columnar) and part.shown:
                groups.setdefault((part.over, len(part)), (part, []))[1].append(part.column(self.graph, name))
        imports = list(self._import_columns())
        for first, columns in groups.values():
            labels = first.row_labels(self.graph)
            if not (isinstance(first, VertexMap) and (self.graph.labels.are_long or imports)):
                yield columns_sheet(len(first), labels, columns)
                continue
            labels, *columns = (column.narrowed(len(first)) for column in (labels, *columns, *imports))
            yield replace(columns_sheet(len(first), labels, columns), align_right=False)

    def _import_columns(self) -> Iterator[Column]:
        """The file and line of each arc in a tree."""
        trees = [p.values for p in self.parts.values() if isinstance(p, VertexMap) and p.holds is PARENT_ARC]
        if trees and self.graph.origin.format == PYTHON_PACKAGE:
            names = ["" if arc == NO_PARENT else edge_name(self.graph, arc) for arc in trees[0].tolist()]
            yield Column("import", max(map(width, names), default=0), lambda row: Cell(names[row]))
