"""Exporting the table to hand in: distances and parents round by round, or a square for each round."""

from collections.abc import Callable, Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common.algorithm import Algorithm
from tui_graph.algorithms.common.run import Run
from tui_graph.algorithms.common.worksheet import Worksheet
from tui_graph.base.errors import UsageError
from tui_graph.base.text.words import listed
from tui_graph.export.content import ExportFormat, paragraphs, require_few_cells
from tui_graph.export.latex import as_latex
from tui_graph.export.tables import INFINITY, Marked, TextTable, as_markdown, as_text
from tui_graph.trace.domains import ARC, NUMBER, PAIR, VERTEX, Sum
from tui_graph.trace.track import Track

_WRITERS: dict[ExportFormat, Callable[[TextTable], Iterator[str]]] = {
    ExportFormat.TEXT: as_text,
    ExportFormat.MARKDOWN: as_markdown,
    ExportFormat.LATEX: as_latex,
}


class _Round(NamedTuple):
    name: str
    vertex: int | None
    last_step: int


def worksheet_of(algorithm: Algorithm) -> Worksheet:
    if not algorithm.worksheet:
        others = listed([name for name, other in ALGORITHMS.items() if other.worksheet])
        raise UsageError(
            f"There is a table to hand in for {others}. For {algorithm.name}, export the rounds instead."
        )
    return algorithm.worksheet


class WorksheetContent:
    name = "table"
    title = "The table to hand in"
    formats = tuple(_WRITERS)

    def __init__(self, run: Run) -> None:
        self.run, self._worksheet = run, worksheet_of(run.algorithm)

    def lines(self, format: ExportFormat) -> Iterator[str]:
        require_few_cells(len(self._rounds), sum(track.size for track in self._tracks))
        return paragraphs(map(_WRITERS[format], self._squares() if self.has_squares else [self._rows()]))

    @property
    def has_squares(self) -> bool:
        return self._tracks[0].spec.over is PAIR

    @cached_property
    def _tracks(self) -> list[Track]:
        return [self.run.trace.tracks[name] for name in self._worksheet.tables]

    @cached_property
    def _labels(self) -> list[str]:
        return [VERTEX.text(self.run.graph, vertex) for vertex in range(self.run.graph.vertex_count)]

    @cached_property
    def _rounds(self) -> list[_Round]:
        """The state before the first comes first. One that the trace's limit cut short is left out."""
        trace = self.run.trace
        opens = trace.kind_flags(lambda kind: kind.name in self._worksheet.rounds)
        firsts = np.flatnonzero(opens[trace.kind_codes]).tolist()
        ends = [*firsts, len(trace)]
        require_few_cells(len(firsts), self.run.graph.vertex_count)
        start = [_Round("initially", None, ends[0] - 1)] * bool(ends[0])
        rounds = start + [self._round(first, end - 1) for first, end in zip(firsts, ends[1:], strict=True)]
        return rounds if trace.is_whole else rounds[:-1]

    def _round(self, first_step: int, last_step: int) -> _Round:
        trace = self.run.trace
        about, subject = trace.kind(first_step).subject, trace.step(first_step).subject
        if about is NUMBER:
            return _Round(str(subject), None, last_step)
        vertex = self.run.graph.arc_ends(subject)[1] if about is ARC else subject
        return _Round(self._labels[vertex], vertex, last_step)

    def _rows(self) -> TextTable:
        values, parents = self._tracks

        def cell(vertex: int, at: _Round) -> str:
            is_settled = self._worksheet.settles and vertex == at.vertex
            # The root of a spanning tree joins it by no edge, which books write as 0.
            is_root = values.value(vertex, at.last_step) is None
            is_root &= parents.value(vertex, at.last_step) is not None
            text = "0" if is_root else _value(values, vertex, at.last_step)
            if (parent := parents.value(vertex, at.last_step)) is not None and parent >= 0:
                text += f" ({parents.value_text(parent)})"
            return Marked(text) if is_settled else text

        rows = ([at.name, *(cell(v, at) for v in range(len(self._labels)))] for at in self._rounds)
        title = f"{values.spec.name}: with the {parents.spec.name} in brackets"
        title += " and the settled cell marked" * self._worksheet.settles
        return TextTable(title, [self._worksheet.heading, *self._labels], rows)

    def _squares(self) -> Iterator[TextTable]:
        count, before = len(self._labels), None
        for number, at in enumerate(self._rounds):
            after = f"after {self._worksheet.heading} = {at.name}, with the changes marked"
            when = "at the start" if at.vertex is None else after
            now = [[_value(track, i, at.last_step) for i in range(track.size)] for track in self._tracks]
            for track, texts, old in zip(self._tracks, now, before or now, strict=True):
                cells = [text if text == was else Marked(text) for text, was in zip(texts, old, strict=True)]
                rows = [[label, *cells[v * count : (v + 1) * count]] for v, label in enumerate(self._labels)]
                yield TextTable(f"{track.spec.name} ({number}), {when}", ["", *self._labels], rows)
            before = now


def _value(track: Track, index: int, position: int) -> str:
    if (value := track.value(index, position)) is None:
        return INFINITY if isinstance(track.spec.holds, Sum) else "-"
    return track.value_text(value)
