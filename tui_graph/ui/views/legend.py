"""The row under the drawing: what its numbers, marks and colours mean, as far as there is room."""

from collections.abc import Iterator, Mapping, Sequence
from enum import IntEnum, auto
from typing import NamedTuple

from tui_graph.algorithms.common.algorithm import Family, Overlay
from tui_graph.base.text.printable import clip, width
from tui_graph.debugger.index import RunIndex
from tui_graph.debugger.vertex_numbers import choices, drawable, in_words, next_tables
from tui_graph.drawing.painting import Part, StyledSpan
from tui_graph.drawing.picture import Picture
from tui_graph.drawing.styles import AnyStyle, EdgeStyle, VertexStyle, badge, legend
from tui_graph.ui.views.drawing_looks import style_names
from tui_graph.ui.widgets.drawing_colours import group_hue
from tui_graph.ui.widgets.styled_text import Span

_MOST_SAMPLES = 2
_COLOURED_BY_GROUP = (VertexStyle.UNSEEN, VertexStyle.FINISHED, EdgeStyle.TREE)
_SELF_EVIDENT = (VertexStyle.UNSEEN, VertexStyle.CURRENT, EdgeStyle.CURRENT)


class Need(IntEnum):
    """The earlier ones have first call on the room."""

    WARNING = auto()
    NUMBERS = auto()
    IN_VIEW = auto()
    HINT = auto()
    NICE = auto()


class Entry(NamedTuple):
    need: Need
    spans: list[Span]


def fitted(entries: Sequence[Entry], columns: int) -> list[Span]:
    """Those that fit in a row, in their own order."""
    kept, room = set(), columns + 1
    for number in sorted(range(len(entries)), key=lambda number: entries[number].need):
        if (cells := 1 + sum(width(text) for text, _ in entries[number].spans)) <= room:
            kept.add(number)
            room -= cells
    gap = ("  " if room >= len(kept) else " "), ""
    return [span for number in sorted(kept) for span in (*entries[number].spans, gap)][:-1]


def note_entries(picture: Picture, columns: int) -> Iterator[Entry]:
    """What is left out of the picture matters more than what is hard to read in it."""
    for note in picture.omissions:
        yield Entry(Need.WARNING, [(clip(note, columns), "muted")])
    if picture.is_crowded:
        yield Entry(Need.HINT, [("Only nearby weights show.", "muted")])
    yield from (
        Entry(Need.NICE, [(note, "muted")]) for note in picture.notes if note not in picture.omissions
    )


def overlay_entries(index: RunIndex, overlay: Overlay, following: Overlay) -> Iterator[Entry]:
    if shows := overlay.shows(index.graph):
        yield Entry(Need.NUMBERS, [(shows, "")])
    if following is not overlay:
        yield Entry(Need.NUMBERS, [(f"x: {following.name}", "muted")])


def number_entries(picture: Picture) -> Iterator[Entry]:
    """The tables in the vertices."""
    tables = picture.picture_options.tables
    if tables and picture.value_cells:
        yield Entry(Need.NUMBERS, [("(v ", "plain-name"), (f"{in_words(tables)})", "plain-value")])


def next_numbers_entries(index: RunIndex, picture: Picture) -> Iterator[Entry]:
    """What the key changes them to."""
    tables = picture.picture_options.tables
    if drawable(index):
        coming = next_tables(index, tables)
        need = (
            Need.HINT if tables == choices(index)[0] else Need.NUMBERS
        )  # whoever left them needs the way back
        change = "show " * (not tables) + in_words(coming) if coming else "hide"
        yield Entry(need, [(f"H: {change}", "muted")])


def group_entry(noun: str, groups: Sequence[int], *, numbered: bool, ascii: bool) -> Entry:
    marks = (badge(group, ascii) if numbered else "#" if ascii else "■" for group in groups[:_MOST_SAMPLES])
    samples = [(f"{mark} ", group_hue(group)) for mark, group in zip(marks, groups, strict=False)]
    return Entry(Need.NUMBERS, [*samples, (noun, "muted")])


def taken_word(index: RunIndex) -> str:
    """For the edges that a run has taken, which need not make a tree."""
    family = index.run.algorithm.family
    if index.parents or family is Family.SPANNING_TREES:
        return "tree"
    return "stored" if family is Family.STORAGE else "taken"


def style_entries(
    spans: Sequence[StyledSpan], words: Mapping[AnyStyle, str], *, ascii: bool, has_groups: bool
) -> Iterator[Entry]:
    """Those in view. A vertex's word stands in a body of its style, and an edge's follows a piece of line."""
    in_view = {span.style for span in spans if span.group is None or span.style not in _COLOURED_BY_GROUP}
    for sample, word, style in legend(ascii, words):
        if style in in_view:
            is_vertex = isinstance(style, VertexStyle)
            body = [(sample[0], Part.BRACKET), (word, Part.NAME), (sample[-1], Part.BRACKET)]
            drawn = [
                (text, style_names(StyledSpan(text, style, part=part), has_groups=has_groups))
                for text, part in (body if is_vertex else [(sample, Part.LINE)])
            ]
            need = Need.NICE if style in _SELF_EVIDENT else Need.IN_VIEW
            yield Entry(need, drawn if is_vertex else [*drawn, (f" {word}", "muted")])
