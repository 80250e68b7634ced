"""Exporting the table to hand in: distances and parents round by round, or a square for each round."""

from collections.abc import Iterable, Iterator
from decimal import MAX_PREC, Decimal, localcontext
from functools import cached_property
from typing import NamedTuple

import numpy as np

from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common.algorithm import Algorithm
from tui_graph.algorithms.common.run import Run
from tui_graph.algorithms.common.worksheet import Worksheet
from tui_graph.base.errors import UsageError
from tui_graph.base.text.printable import printable
from tui_graph.base.text.words import listed, some_of
from tui_graph.export.content import ExportFormat, paragraphs, require_few_cells
from tui_graph.export.latex import font_setup
from tui_graph.export.latex_tables import latex_file
from tui_graph.export.tables import INFINITY, Marked, TextTable, as_markdown, as_text, markdown_text
from tui_graph.trace.declarations import Role
from tui_graph.trace.domains import ARC, NO_PARENT, NUMBER, PAIR, VERTEX, Sum
from tui_graph.trace.track import Track

FIRST_ROW, NOTE = "initially", "Note: "
_NO_VERTEX = "–"
_MOST_NAMED = 12


class _Round(NamedTuple):
    name: str
    vertex: int | None
    first_step: int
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
    formats = (ExportFormat.TEXT, ExportFormat.MARKDOWN, ExportFormat.LATEX)

    def __init__(self, run: Run) -> None:
        self.run, self._worksheet = run, worksheet_of(run.algorithm)

    def lines(self, format: ExportFormat) -> Iterator[str]:
        require_few_cells(len(self._rounds), sum(track.size for track in self._tracks))
        blocks = self._blocks()
        if format is ExportFormat.LATEX:
            return latex_file(blocks, font_setup([*self._labels, *self._notes()]))
        return paragraphs(_written(block, format) for block in blocks)

    @property
    def spans(self) -> list[tuple[int, int]]:
        """The first and last step of each round that is shown."""
        return [(at.first_step, at.last_step) for at in self._rounds]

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
    def _begun(self) -> list[_Round]:
        """The state before the first round comes first."""
        trace = self.run.trace
        opens = trace.kind_flags(lambda kind: kind.name in self._worksheet.rounds)
        firsts = np.flatnonzero(opens[trace.kind_codes]).tolist()
        ends = [*firsts, len(trace)]
        require_few_cells(len(firsts), self.run.graph.vertex_count)
        start = [_Round(FIRST_ROW, None, 0, ends[0] - 1)] * bool(ends[0])
        return start + [self._round(first, end - 1) for first, end in zip(firsts, ends[1:], strict=True)]

    @cached_property
    def _rounds(self) -> list[_Round]:
        """Without one that the trace's limit cut short, or that a cycle stopped before it did anything."""
        if not self.run.trace.is_whole:
            return self._begun[:-1]
        if self._met_cycle and len(self._begun) > 1:
            before, last = self._begun[-2:]
            if self._texts(before) == self._texts(last):
                return self._begun[:-1]
        return self._begun

    @cached_property
    def _met_cycle(self) -> bool:
        trace = self.run.trace
        return trace.is_whole and bool(len(trace)) and trace.kind(len(trace) - 1).role is Role.CYCLE

    def _round(self, first_step: int, last_step: int) -> _Round:
        trace = self.run.trace
        about, subject = trace.kind(first_step).subject, trace.step(first_step).subject
        if about is NUMBER:
            return _Round(str(subject), None, first_step, last_step)
        vertex = self.run.graph.arc_ends(subject)[1] if about is ARC else subject
        return _Round(self._labels[vertex], vertex, first_step, last_step)

    def _texts(self, at: _Round) -> list[list[str]]:
        return [[_value(track, i, at.last_step) for i in range(track.size)] for track in self._tracks]

    def _blocks(self) -> Iterator[TextTable | str]:
        if self.has_squares:
            yield self._caption_of_squares()
            yield from self._squares()
        else:
            yield self._rows()
        yield from (NOTE + note for note in self._notes())

    def _rows(self) -> TextTable:
        rows = ([at.name, *(self._cell(v, at) for v in range(len(self._labels)))] for at in self._rounds)
        return TextTable(self._caption_of_rows(), [self._worksheet.heading, *self._labels], rows)

    def _cell(self, vertex: int, at: _Round) -> str:
        values, parents = self._tracks
        value, parent = (track.value(vertex, at.last_step) for track in self._tracks)
        # The root of a spanning tree joins it by no edge, which books write as 0.
        text = "0" if value is None and parent is not None else _value(values, vertex, at.last_step)
        if self._worksheet.estimates and value is not None:
            text = _with_estimate(
                text, _value(self.run.trace.tracks[self._worksheet.estimates], vertex, at.last_step)
            )
        if parent is not None and parent != NO_PARENT:
            text += f" ({parents.value_text(parent)})"
        return Marked(text) if self._worksheet.settles and vertex == at.vertex else text

    def _caption_of_rows(self) -> str:
        sources = self._roots(self._rounds[0]) if self._rounds else []
        caption = self.run.algorithm.title + f" from {some_of(sources)}" * bool(sources)
        caption += "".join(f" to {self._labels[v]}" for v in self.run.arguments.get("target", ()))
        caption += f": {'g+h=f' if self._worksheet.estimates else self._tracks[0].spec.name}"
        marked = " and the chosen vertex marked" * self._worksheet.settles
        return f"{caption}, with the parent in brackets{marked}"

    def _roots(self, at: _Round) -> list[str]:
        parents = self._tracks[1]
        return [label for v, label in enumerate(self._labels) if parents.value(v, at.last_step) == NO_PARENT]

    def _caption_of_squares(self) -> str:
        caption = (
            f"{self.run.algorithm.title}: a square for each {self._worksheet.heading}, with the paths from "
            "each row's vertex to each column's."
        )
        for track in self._tracks[1:]:
            caption += f" A dash means no {track.spec.name}: the two are the same, or no path is known."
        return caption

    def _squares(self) -> Iterator[TextTable]:
        count, before = len(self._labels), None
        for number, at in enumerate(self._rounds):
            when = f"after {self._worksheet.heading} = {at.name}, with the changes marked"
            if at.vertex is None:
                when = "at the start" + ", as far as the run got" * (
                    self._met_cycle and at is self._begun[-1]
                )
            now = self._texts(at)
            for track, texts, old in zip(self._tracks, now, before or now, strict=True):
                cells = [text if text == was else Marked(text) for text, was in zip(texts, old, strict=True)]
                rows = [[label, *cells[v * count : (v + 1) * count]] for v, label in enumerate(self._labels)]
                yield TextTable(f"{track.spec.name} ({number}), {when}", ["", *self._labels], rows)
            before = now

    def _notes(self) -> list[str]:
        """What a reader must know so as not to take the last round for the whole answer."""
        run = self.run
        if not run.trace.is_whole:
            return ["The run is longer than its trace, so the later rounds are missing.", run.answer.summary]
        if self._met_cycle:
            return [
                f"{self._stop_in_words()} {run.trace.explanation(len(run.trace) - 1)}",
                run.answer.summary,
            ]
        if self._worksheet.wrong and (wrong := run.result.get(self._worksheet.wrong)):
            named = some_of(wrong, _MOST_NAMED, printable)
            return [f"The last row is wrong for {named}.", run.answer.summary]
        if not self._rounds or self.has_squares:
            return []
        last = self._rounds[-1]
        if targets := run.arguments.get("target", ()):
            stops = last.vertex in targets and self._worksheet.settles
            early = "The search ends at its target, so a vertex that was not chosen may have a shorter path."
            unchosen = len({at.vertex for at in self._rounds} - {None}) < len(self._labels)
            return [early] * (stops and unchosen) + [run.answer.summary]
        is_one_whole = self._roots(last) == self._roots(self._rounds[0]) and all(
            self._tracks[1].value(v, last.last_step) is not None for v in range(len(self._labels))
        )
        return [] if is_one_whole else [run.answer.summary]

    def _stop_in_words(self) -> str:
        heading, last = self._worksheet.heading, self._begun[-1]
        if not last.first_step:
            return f"The run stopped before the first {heading}."
        name = f"{heading} {last.name}" if last.vertex is None else f"{heading} = {last.name}"
        if last is self._rounds[-1]:
            return f"The run stopped during {name}, which is shown as far as it got."
        return f"The run stopped as {name} began, so the table ends before it."


def _written(block: TextTable | str, format: ExportFormat) -> Iterable[str]:
    if format is ExportFormat.MARKDOWN:
        return [markdown_text(block)] if isinstance(block, str) else as_markdown(block)
    return [block] if isinstance(block, str) else as_text(block)


def _with_estimate(g: str, h: str) -> str:
    with localcontext(prec=MAX_PREC):
        return f"{g}+{h}={(Decimal(g) + Decimal(h)).normalize():f}"


def _value(track: Track, index: int, position: int) -> str:
    if (value := track.value(index, position)) is None:
        return INFINITY if isinstance(track.spec.holds, Sum) else _NO_VERTEX
    return track.value_text(value)
