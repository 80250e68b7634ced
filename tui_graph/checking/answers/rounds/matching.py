"""Laying typed rounds beside those of one run, to find the first cell that differs."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from tui_graph.algorithms.common.run import Run
from tui_graph.base.text.printable import printable
from tui_graph.checking.answers.rounds.cells import agrees, held_text, plain_text, split_parent, split_sum
from tui_graph.checking.answers.rounds.side_columns import vertices_named
from tui_graph.checking.answers.rounds.typed_rounds import CellName, TypedRound, cell_indexes
from tui_graph.checking.answers.typed.tokens import find_number, quoted
from tui_graph.export.rounds import RoundsContent
from tui_graph.export.worksheet import WorksheetContent
from tui_graph.trace.declarations import Role
from tui_graph.trace.domains import NO_PARENT, VERTEX, Sum
from tui_graph.trace.tables import Shape

Span = tuple[int, int]  # a round's first step, and the one after which its row is written

_RANKS = ("pre", "post", "low", "order", "id")  # which people count from 0 or from 1


class Mismatch(NamedTuple):
    progress: tuple[int, int]  # the row, and how many of its cells agree
    table: str
    why: str
    step: int
    label: str | None = None  # of the cell's vertex


class TableMatcher:
    def __init__(self, run: Run, rounds: Sequence[TypedRound]) -> None:
        self._run, self._trace, self._rounds = run, run.trace, rounds
        self._tables = {name.table for typed in rounds for name in typed.cells}
        self._estimates = run.algorithm.worksheet.estimates if run.algorithm.worksheet else ""
        wanted = (*self._tables, "parent", self._estimates)
        tracks = [track for name, track in run.trace.tracks.items() if name in wanted]
        self._indexes = {name: index for track in tracks for name, index in cell_indexes(track).items()}
        self._firsts = {table: self._counts_from(table) for table in self._tables.intersection(_RANKS)}

    def first_mismatch(self) -> Mismatch | None:
        """Under whichever way of cutting the run into rounds fits the table furthest."""
        found: list[tuple[tuple[int, int], int, int, Mismatch]] = []
        tried: list[list[Span]] = []
        for spans in self._ways_to_cut():
            if spans in tried:
                continue
            tried.append(spans)
            if (mismatch := next(self._mismatches(spans), None)) is None:
                return None
            found.append((mismatch.progress, -abs(len(spans) - len(self._rounds)), -len(found), mismatch))
        return max(found)[-1]

    def _ways_to_cut(self) -> Iterator[list[Span]]:
        """As it is exported; or by outer steps, turns or passes, with each row before or after its work."""
        trace, exported = self._trace, RoundsContent(self._run).rounds
        yield exported
        if exported and self._rounds[0].labels == [trace.text(exported[0][0])]:
            return
        if self._run.algorithm.worksheet:
            yield from filter(None, [WorksheetContent(self._run).spans])
        ways = [exported]
        visits = trace.kind_flags(lambda kind: kind.role is Role.VISIT)[trace.kind_codes]
        starts = trace.kind_flags(lambda kind: kind.role is Role.START)[trace.kind_codes]
        for opens in (trace.depths == 0, visits, starts):
            firsts = np.flatnonzero(opens).tolist()
            spans = list(zip(firsts, [first - 1 for first in [*firsts, len(trace)][1:]], strict=True))
            ways += [spans] * (spans not in ways)
        for spans in filter(None, ways):
            early = [(first, first) for first, _ in spans]
            yield from filter(None, (spans, spans[1:], [(0, 0), *spans], early, early[1:]))

    def _mismatches(self, spans: list[Span]) -> Iterator[Mismatch]:
        before, last = None, len(self._trace) - 1
        named: dict[int, set[int]] = {}  # by column
        for row, typed in enumerate(self._rounds):
            first, position = spans[row] if row < len(spans) else (last, last)  # it may repeat the last row
            wrong = [*self._wrong_cells(typed, first, position, before)]
            for column, label in enumerate(typed.labels if row < len(spans) else ()):
                if not self._names_step(label, first, named.setdefault(column, set())):
                    why = (
                        f"In round {typed.number} you have {quoted(label)}, but what comes next is: "
                        f"{self._trace.text(first)}."
                    )
                    wrong.insert(0, Mismatch((0, 0), "step", why, first))
            yield from (one._replace(progress=(row, len(typed.cells) - len(wrong))) for one in wrong)
            before = position
        names = self._rounds[-1].cells
        if len(spans) > len(self._rounds) and self._held(names, before or 0) != self._held(names, last):
            first = spans[len(self._rounds)][0]
            why = (
                f"Your table stops after round {self._rounds[-1].number}, but the run goes on: "
                f"{self._trace.text(first)}."
            )
            yield Mismatch((len(self._rounds), 0), "step", why, first)

    def _wrong_cells(
        self, typed: TypedRound, first: int, position: int, before: int | None
    ) -> Iterator[Mismatch]:
        tracks = self._trace.tracks
        for whole_name, whole in typed.cells.items():
            parts, beside = [(whole_name, whole)], whole_name._replace(table="parent")
            if whole_name.table in ("dist", "lightest") and beside in self._indexes:
                summed = split_sum(whole) if self._estimates else None
                value, parent = split_parent(summed[0] if summed else whole)
                parts = [(whole_name, value), *([] if parent is None else [(beside, parent)])]
                if summed:
                    parts.append((whole_name._replace(table=self._estimates), summed[1]))
                    yield from self._wrong_sum(typed, whole_name, plain_text(value), *summed[1:], first)
            for name, text in parts:
                track, index = tracks[name.table], self._indexes.get(name, 0)
                if agrees(
                    text, track, index, position, before, self._firsts.get(name.table, 0)
                ) or self._is_root_at_0(name, text, position):
                    continue
                is_table = track.shape is Shape.TABLE
                written = track.written_at(index, position) if is_table else position
                step = written if written is not None and written >= 0 else first
                held = held_text(track, index, position)
                if self._firsts.get(name.table) and held.isdecimal():
                    held = str(int(held) + 1)
                held = {
                    "": "empty",
                    "·": "still ∞" if isinstance(track.spec.holds, Sum) else "not set yet",
                }.get(held, held)
                cell = printable(name.table) + f"[{name.column}]" * bool(name.column)
                source = f": {self._trace.explanation(step)}" if is_table and written == step else "."
                why = f"In round {typed.number} you have {quoted(text)} for {cell}, but it is {held}{source}"
                label = track.graph.labels[index] if is_table and track.spec.over is VERTEX else None
                yield Mismatch((0, 0), name.table, why, step, label)

    def _wrong_sum(
        self, typed: TypedRound, name: CellName, g: str, h: str, f: str, step: int
    ) -> Iterator[Mismatch]:
        numbers = [Fraction(n) for n in map(find_number, (g, h, f)) if n is not None]
        if len(numbers) < 3 or numbers[0] + numbers[1] != numbers[2]:
            why = (
                f"In round {typed.number} you have {quoted(f)} for f[{name.column}], which is not {g} + {h}."
            )
            yield Mismatch((0, 0), name.table, why, step, self._trace.graph.labels[self._indexes[name]])

    def _is_root_at_0(self, name: CellName, text: str, position: int) -> bool:
        """Books give the root of Prim's tree the key 0, where the run gives it none."""
        parents = self._trace.tracks.get("parent")
        return bool(
            parents
            and name.table == "lightest"
            and plain_text(text) == "0"
            and parents.value(self._indexes[name], position) == NO_PARENT
        )

    def _names_step(self, label: str, step: int, named: set[int]) -> bool:
        """By the run's own words, or by a vertex of it: alone, or new in a set that grows."""
        graph, own, words = self._trace.graph, self._trace.text(step), label.split()
        if label == own or label.casefold().startswith(("pass", "round", "step", "iter", "init")):
            return True
        if len(words) > 2 and len(words) == len(own.split()) and words[0] == own.split()[0]:
            return False
        vertices, location = set(vertices_named(label, graph)), self._trace.location(step)
        new = vertices - named if len(vertices) > 2 or vertices > named else vertices
        named.update(vertices)
        ends = [location.vertex] if location.arc is None else graph.arc_ends(location.arc)
        return not new or location.vertex is None or not new.isdisjoint(ends)

    def _held(self, names: dict[CellName, str], position: int) -> list[str]:
        return [
            held_text(self._trace.tracks[name.table], self._indexes.get(name, 0), position) for name in names
        ]

    def _counts_from(self, table: str) -> int:
        texts = (text for typed in self._rounds for name, text in typed.cells.items() if name.table == table)
        is_rank = self._trace.tracks[table].spec.holds is not VERTEX
        return int(
            is_rank and min((n for text in texts if (n := find_number(text)) is not None), default=0) == 1
        )
