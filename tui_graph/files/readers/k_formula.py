"""Reading `.kf` files. The lines of the `k-formula` view are such a file.

One formula may hold a whole graph, so the text is split by array operations, and not line by line.
"""

import json
import re
from enum import IntEnum

import numpy as np

from tui_graph.base.job import Job, polled
from tui_graph.base.native import Array
from tui_graph.base.text.words import counted
from tui_graph.files.attributes.direction import as_stated, commented_arrow
from tui_graph.files.errors import FileError, excerpt
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.limits import MOST_BYTES
from tui_graph.files.tables.cells import MARGIN, MOST_FAST_DIGITS, Cells, digit_values
from tui_graph.files.tables.label_columns import read_labels
from tui_graph.files.tables.splitting import before_end_mark
from tui_graph.files.tables.table import Comment
from tui_graph.graph.graph import Graph, Origin, TypedFormulas
from tui_graph.graph.star import NO_ARC
from tui_graph.storage.formulas.decoding import ends_of
from tui_graph.storage.formulas.formulas import Formulas

_LONGEST_RUN = MOST_BYTES  # each star needs a vertex, and no file holds more
_QUOTE_OR_COMMENT = re.compile(
    rb'"(?:[^"\\\n]|\\.)*+"?|(?:(?<=\n)[ \t]*+(?:[%#]++|//++)|(?<=[ \t])(?:[%#]++|//++)(?=\s))(?P<comment>.*)'
)


class _Kind(IntEnum):
    SPACE, STAR, BARE, QUOTED = range(4)


_KIND_OF_BYTE = np.full(256, _Kind.BARE, np.uint8)
_KIND_OF_BYTE[list(b" \t\n\f\v")] = _Kind.SPACE
_KIND_OF_BYTE[ord("*")] = _Kind.STAR


def read_k_formulas(file: InputFile) -> Graph:
    job, notes = file.job, file.notes
    job.begin("Reading formulas")
    tokens = _Tokens(before_end_mark(file.text, job, notes), job)
    stars = tokens.star_counts()
    _require_well_formed(tokens, stars)
    mentions = np.flatnonzero(stars == 0)
    labels, (vertices,) = read_labels([tokens.labels(mentions)], job)
    if not len(mentions):
        notes.append("The file holds no formulas, so the graph is empty.")
    leads_line = np.diff(tokens.lines[mentions], prepend=0) != 0
    formulas = Formulas(
        vertices.astype(np.int32),
        np.diff(np.cumsum(stars)[mentions], prepend=0).astype(np.int32),
        np.where(leads_line, NO_ARC, 2 * np.cumsum(~leads_line) - 2).astype(np.int32),
    )
    ends = ends_of(formulas, job)
    typed = TypedFormulas(labels, ends, formulas.vertices, formulas.stars, formulas.arcs)
    return as_stated(Graph(labels, ends, origin=Origin(formulas=typed)), commented_arrow(tokens.comments))


class _Tokens:
    """The runs of stars and the labels in a text, as the places where they start and stop."""

    def __init__(self, text: bytes, job: Job) -> None:
        self.text = b"\n".rjust(MARGIN) + text
        self.comments: list[Comment] = []
        self._quoted: dict[int, bytes] = {}  # the label, by where its quote opens
        self._bytes = np.frombuffer(self.text, np.uint8)
        self._line_ends = np.flatnonzero(self._bytes == ord("\n"))  # that of the margin is number 0
        kinds = self._byte_kinds(job)
        opens = np.append(False, kinds[1:] != kinds[:-1])
        opens[list(self._quoted)] = True
        opens |= self._in_unspaced_line(kinds) & (kinds == _Kind.BARE) & (self._bytes >> 6 != 0b10)
        bounds = np.flatnonzero(opens)
        tokens = np.flatnonzero(kinds[bounds] != _Kind.SPACE)
        self.starts, self.stops = bounds[tokens], bounds[tokens + 1]
        self._kinds, self.lines = kinds[self.starts], np.searchsorted(self._line_ends, self.starts)

    def star_counts(self) -> Array:
        """For each token, the stars that it stands for; 0 if it is a vertex."""
        lengths = self.stops - self.starts
        counts = np.where(self._kinds == _Kind.STAR, lengths, 0)
        dashed = np.flatnonzero((self._bytes[self.starts] == ord("-")) & (lengths > 1))
        values, is_run = digit_values(self.text, self.starts[dashed] + 1, self.stops[dashed])
        for at in np.flatnonzero(lengths[dashed] > MOST_FAST_DIGITS + 1):
            values[at], is_run[at] = _LONGEST_RUN + 1, self.word(dashed[at])[1:].isdecimal()
        for at in np.flatnonzero(is_run & ((values == 0) | (values > _LONGEST_RUN)))[:1]:
            fault = f"is over the limit of {_LONGEST_RUN:,} stars" if values[at] else "is a run of no stars"
            problem = f"{excerpt(self.word(dashed[at]))} {fault}. If it is a vertex, put it in double quotes."
            raise self.error(self.starts[dashed[at]], problem)
        counts[dashed[is_run]] = values[is_run]
        return counts

    def labels(self, tokens: Array) -> Cells:
        """What was quoted is added to the end of the text, unquoted."""
        starts, stops = self.starts[tokens], self.stops[tokens]
        bounds = np.cumsum([len(self.text), *map(len, self._quoted.values())])
        quoted = self._kinds[tokens] == _Kind.QUOTED
        starts[quoted], stops[quoted] = bounds[:-1], bounds[1:]
        return Cells(b"".join([self.text, *self._quoted.values(), b"\n"]), starts, stops, self.lines[tokens])

    def word(self, token: int) -> str:
        return self.text[self.starts[token] : self.stops[token]].decode()

    def error(self, place: int, problem: str) -> FileError:
        line = self._line_at(place)
        position = len(self.text[self._line_ends[line - 1] + 1 : place].decode()) + 1
        return FileError(f"At position {position}, {problem}", line)

    def _line_at(self, place: int) -> int:
        return int(np.searchsorted(self._line_ends, place))

    def _byte_kinds(self, job: Job) -> Array:
        kinds: Array = _KIND_OF_BYTE[self._bytes]
        for found in polled(_QUOTE_OR_COMMENT.finditer(self.text), job):
            if found["comment"] is None:
                kinds[found.start() : found.end()] = _Kind.QUOTED
                self._quoted[found.start()] = self._unquoted(found)
                continue
            kinds[found.start() : found.end()] = _Kind.SPACE
            if self.text[found.start() - 1] == ord("\n"):
                self.comments.append(Comment(self._line_at(found.start()), found["comment"].decode()))
        return kinds

    def _unquoted(self, found: re.Match[bytes]) -> bytes:
        try:
            return str(json.loads(found[0].decode(), strict=False)).encode()
        except ValueError:
            raise self.error(
                found.start(),
                f"the label {excerpt(found[0].decode())} lacks its closing quote or has a stray backslash. "
                'Between quotes, write \\" for a quote and \\\\ for a backslash.',
            ) from None

    def _in_unspaced_line(self, kinds: Array) -> Array:
        """For each byte, whether its line has stars and no spaces, so that each character is a vertex."""
        line_starts = np.append(0, self._line_ends[:-1] + 1)
        word_starts = np.flatnonzero((kinds[1:] != _Kind.SPACE) & (kinds[:-1] == _Kind.SPACE))
        words = np.diff(np.searchsorted(word_starts, self._line_ends), prepend=0)
        unspaced = (words == 1) & np.logical_or.reduceat(kinds == _Kind.STAR, line_starts)
        return np.repeat(unspaced, self._line_ends + 1 - line_starts)


def _require_well_formed(tokens: _Tokens, stars: Array) -> None:
    """A formula lacks one vertex at first and one more for each star, and is whole when it lacks none."""
    is_last = np.diff(tokens.lines, append=-1) != 0
    formulas_begun = np.cumsum(is_last) - is_last + 1
    lacking = formulas_begun + np.cumsum(np.where(stars > 0, stars, -1))  # right up to the first fault
    for token in np.flatnonzero((lacking == 0) != is_last)[:1].tolist():
        if is_last[token]:
            raise tokens.error(
                tokens.stops[token],
                f"the formula ends {counted(int(lacking[token]), 'vertex')} short. "
                "It needs one vertex more than it has stars.",
            )
        raise tokens.error(
            tokens.starts[token + 1],
            f"{excerpt(tokens.word(token + 1))} comes after the end of the formula. "
            "Add a star for it, or start a new line.",
        )
