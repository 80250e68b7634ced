"""Finding tables of rounds in typed text, and saying which of the run's cells each typed one is."""

import re
from collections.abc import Collection, Iterator

from tui_graph.base.errors import UsageError
from tui_graph.checking.answers.exercise import Exercise
from tui_graph.checking.answers.rounds.grids import Grid, grids_of
from tui_graph.checking.answers.rounds.matrices import read_matrices
from tui_graph.checking.answers.rounds.side_columns import read_side_column
from tui_graph.checking.answers.rounds.typed_rounds import CellName, TypedRound, cell_indexes, told_apart
from tui_graph.checking.answers.typed.lines import content_lines, key_named
from tui_graph.checking.answers.typed.tokens import find_number, find_vertex, quoted
from tui_graph.trace.domains import PAIR, VERTEX
from tui_graph.trace.tables import Shape

_TITLE = re.compile(r"[#*\s]*([\w -]+?)\**(?::(?:\s|$|\*).*)?")
_CELL_NAME = re.compile(r"(\w+)[\[(](.*?)[\])](?:\s*[,/]\s*\w+[\[(]\2[\])])?")
_HEADED = re.compile(r"\s*(.+?)\s*(?::|=|->|→)")
_DISTANCE_NAMES = ("d", "dist", "distance", "key", "cost", "l")


class TableReader:
    def __init__(self, exercise: Exercise, keys: Collection[str]) -> None:
        self._graph, self._keys = exercise.run.graph, keys
        self._tracks = {name: track for name, track in exercise.run.trace.tracks.items() if track.spec.shown}
        tables = [track for track in self._tracks.values() if track.shape is Shape.TABLE]
        self._main = next((t.spec.name for over in (PAIR, VERTEX) for t in tables if t.spec.over is over), "")
        self._names: dict[str, Collection[CellName]] = {}

    def read(self, text: str) -> tuple[list[list[TypedRound]], str]:
        """The rounds, as typed or else with rows and columns swapped if both fit; and all other text."""
        if rounds := read_matrices(text, self._tracks, self._main, self._keys):
            return [rounds], ""
        readings: list[list[TypedRound]] = [[], []]
        rest: list[str] = []
        for title, lines in self._blocks(text):
            named = _TITLE.fullmatch(title or "")
            found = self._tables(named and self._table_named(named[1]), lines) if len(lines) > 1 else []
            if not found:
                rest += [*filter(None, [title]), *lines, ""]
                continue
            for reading, rounds in zip(readings, (found[0], found[-1]), strict=True):
                _merge(reading, rounds)
        return [r for r in readings[: 1 + (readings[0] != readings[1])] if r], "\n".join(rest)

    def _blocks(self, text: str) -> Iterator[tuple[str | None, list[str]]]:
        """Lines that stand together, each with the line before them that names a table or a key."""
        title, lines = None, list[str]()
        for line in content_lines(text, self._graph):
            unescaped = line.replace("\\_", "_")  # as Markdown spells a table's name
            is_title = self._is_title(unescaped)
            if is_title or (lines and not line.strip()):
                yield title, lines
                title, lines = unescaped if is_title else None, []
            elif line.strip():
                lines.append(line)
        yield title, lines

    def _is_title(self, line: str) -> bool:
        if not (named := _TITLE.fullmatch(line)):
            return False
        if find_vertex(named[1], self._graph) is not None:
            return named[1] in self._tracks and self._tracks[named[1]].spec.meaning[:12] in line
        return bool(self._table_named(named[1]) or key_named(named[1], self._keys))

    def _tables(self, table: str | None, lines: list[str]) -> list[list[TypedRound]]:
        for grid in [] if self._are_lists_by_vertex(lines) else grids_of(lines):
            sides = grid[0][1:], [row[0] for row in grid[1:]]
            if grid[0][:2] != ["round", "step"] and (
                len(grid) < 3 or any(all(key_named(name, self._keys) for name in side) for side in sides)
            ):
                continue
            grids = {"column": grid}
            if (
                len({len(row) for row in grid}) == 1
                and len(grid[0]) > 2
                and find_vertex(grid[0][0].rstrip(":="), self._graph) is None
            ):
                grids["row"] = [list(column) for column in zip(*grid, strict=True)]
            if found := [
                rounds for side, some in grids.items() if (rounds := self._rounds(table, some, side))
            ]:
                return found
        return []

    def _are_lists_by_vertex(self, lines: list[str]) -> bool:
        """As in `a: b c`, for another vertex on each line. The first is then no heading."""
        heads = {(head := _HEADED.match(line)) and find_vertex(head[1], self._graph) for line in lines}
        return None not in heads and len(heads) == len(lines)

    def _rounds(self, table: str | None, grid: Grid, side: str) -> list[TypedRound]:
        """`side` is what a column of the grid is in the table as it was typed."""
        heading, *rows = grid
        is_exported = heading[:2] == ["round", "step"]
        names = [None] * 2 * is_exported + [
            self._cell_named(text, table or self._likely(rows), heading)
            for text in heading[2 * is_exported :]
        ]
        if not is_exported and self._is_about_steps(heading[0], names):
            names[0] = None
        count = sum(name is not None for name in names)
        if not (is_exported and (count or len(heading) == 2)) and count < max(
            2, min(self._graph.vertex_count - 1, len(heading) - 2)
        ):
            return []
        for at, row in enumerate(rows, 1):
            if len(row) != len(heading):
                raise UsageError(
                    f"Row {at} of the table, {quoted(' '.join(row))}, has {len(row)} cells, "
                    f"but the heading has {len(heading)}."
                )
        rounds = [TypedRound(number) for number in range(1, len(rows) + 1)]
        known = told_apart([name for name in names if name])
        for at, (name, title, *column) in enumerate(zip(names, heading, *rows, strict=True)):
            if name:
                name = next(known)
                for typed, text in zip(rounds, column, strict=True):
                    typed.cells[name] = text
            elif not read_side_column(rounds, title, column, self._graph, is_step=is_exported and at == 1):
                rounds[0].notes.append(f"The {side} {quoted(title)} was not checked.")
        return rounds

    def _is_about_steps(self, corner: str, names: list[CellName | None]) -> bool:
        """A first heading such as `S` or `v` may only look like a vertex."""
        named = [name.column for name in names if name and name.column]
        if not names[0] or find_vertex(corner, self._graph) is None:
            return False
        return names[0] in names[1:] or (
            corner != names[0].column
            and corner.isupper()
            and "".join(named).islower()
            and len(named) < self._graph.vertex_count
        )

    def _likely(self, rows: Grid) -> str:
        """A table without a title holds parents if it has vertices and no numbers."""
        cells = [cell for row in rows for cell in row[2:]]
        has_vertices = any(find_vertex(cell, self._graph) is not None for cell in cells)
        has_numbers = any(
            re.search("[0-9]", cell) and find_vertex(cell, self._graph) is None for cell in cells
        )
        is_parents = has_vertices and not has_numbers and all(find_number(cell) is None for cell in cells)
        return "parent" if is_parents and "parent" in self._tracks else self._main

    def _table_named(self, name: str) -> str | None:
        return key_named({"p": "parent"}.get(name, name), self._tracks) or (
            self._main if self._main and name.casefold() in _DISTANCE_NAMES else None
        )

    def _cell_named(self, text: str, table: str, heading: list[str]) -> CellName | None:
        candidates = [CellName(table, text)] * bool(text) + [CellName(text)]
        if any(_CELL_NAME.fullmatch(other) for other in heading):
            candidates.reverse()
        if (named := _CELL_NAME.fullmatch(text)) and (own := self._table_named(named[1])):
            candidates.append(CellName(own, named[2]))
        candidates += [
            name._replace(column=self._graph.labels.shown(v))
            for name in candidates
            if (v := find_vertex(name.column, self._graph)) is not None
        ]
        return next(
            (name for name in [*candidates, CellName(text.casefold())] if name in self._cells_of(name.table)),
            None,
        )

    def _cells_of(self, table: str) -> Collection[CellName]:
        if table not in self._names:
            self._names[table] = cell_indexes(self._tracks[table]) if table in self._tracks else ()
        return self._names[table]


def _merge(rounds: list[TypedRound], more: list[TypedRound]) -> None:
    """Tables that follow one another have the same rounds."""
    for at, typed in enumerate(more):
        if at == len(rounds):
            rounds.append(TypedRound(typed.number))
        if twice := rounds[at].cells.keys() & typed.cells.keys():
            raise UsageError(
                f"Two tables hold {quoted(min(twice).table)}. Put each table's name on a line above it."
            )
        rounds[at].cells |= typed.cells
        rounds[at].notes += typed.notes
        rounds[at].labels += [label for label in typed.labels if label not in rounds[at].labels]
