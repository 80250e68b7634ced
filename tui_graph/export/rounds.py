"""Exporting the tables round by round, as a homework asks for them."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from tui_graph.base.text.exact_json import dumps
from tui_graph.export.content import Content, ExportFormat, paragraphs, require_few_cells
from tui_graph.export.tables import TextTable, as_markdown, as_text
from tui_graph.export.worksheet import WorksheetContent
from tui_graph.trace.declarations import Role
from tui_graph.trace.tables import Shape
from tui_graph.trace.track import Track


class RoundsContent(Content):
    """A round is a vertex's turn with all that follows from it. Without turns, it is a step that writes."""

    name = "rounds"
    title = "The rounds: all tables after each"

    def text(self) -> Iterator[str]:
        tables = [as_text(self._table_of([track], track.spec.name)) for track in self._tracks]
        return paragraphs([*tables, *self._squares(ExportFormat.TEXT)])

    def markdown(self) -> Iterator[str]:
        tables = [as_markdown(self._table_of([track], track.spec.name)) for track in self._tracks]
        return paragraphs([*tables, *self._squares(ExportFormat.MARKDOWN)])

    def _squares(self, format: ExportFormat) -> list[Iterator[str]]:
        """A matrix is hard to read as one row, so it follows as a square for each round."""
        if self.run.algorithm.worksheet and (worksheet := WorksheetContent(self.run)).has_squares:
            return [worksheet.lines(format)]
        return []

    def table(self) -> TextTable:
        return self._table_of(self._tracks, "")

    def json(self) -> list[str]:
        rounds = [
            {
                "round": number,
                "step": last,
                "text": self.run.trace.text(first),
                "tables": {track.spec.name: track.plain(last) for track in self._tracks},
            }
            for number, (first, last) in enumerate(self.rounds)
        ]
        return [dumps({"algorithm": self.run.algorithm.name, "rounds": rounds, "notes": self.run.notes})]

    @cached_property
    def _tracks(self) -> list[Track]:
        return [track for track in self.run.trace.tracks.values() if track.spec.shown]

    @cached_property
    def rounds(self) -> list[tuple[int, int]]:
        """The first and last step of each."""
        trace = self.run.trace
        if any(kind.role is Role.VISIT for kind in trace.kinds):
            opens = trace.kind_flags(lambda kind: kind.role in (Role.START, Role.VISIT))
            firsts = np.flatnonzero(opens[trace.kind_codes])
            if self.run.algorithm.is_recorded:  # a program's setup is one round, with all that it nests
                setup_end = np.append(np.flatnonzero(trace.depths == 0), len(trace))[1]
                firsts = firsts[(firsts == 0) | (firsts >= setup_end) | (trace.kind(0).name != "setup")]
        else:
            firsts = np.unique(trace.history.steps[trace.history.steps >= 0])
        require_few_cells(len(firsts), sum(track.size for track in self._tracks))
        return list(zip(firsts.tolist(), (np.append(firsts, len(trace))[1:] - 1).tolist(), strict=True))

    def _table_of(self, tracks: Sequence[Track], title: str) -> TextTable:
        headings = [heading for track in tracks for heading in _headings(track, alone=bool(title))]
        rows = (
            [str(number), self.run.trace.text(first), *(text for t in tracks for text in _cells(t, last))]
            for number, (first, last) in enumerate(self.rounds)
        )
        return TextTable(title and f"{title}: {tracks[0].spec.meaning}", ["round", "step", *headings], rows)


def _headings(track: Track, *, alone: bool) -> list[str]:
    if track.shape is not Shape.TABLE:
        return [track.spec.name]
    return [(alone and track.spec.over.text(track.graph, i)) or track.cell_name(i) for i in range(track.size)]


def _cells(track: Track, position: int) -> list[str]:
    if track.shape is not Shape.TABLE:
        return [" ".join(map(track.entry_text, track.lifespans.entries(position)))]
    return [track.text(index, position) for index in range(track.size)]
