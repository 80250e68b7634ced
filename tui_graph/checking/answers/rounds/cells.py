"""Whether a typed cell says what one of a run's tables holds."""

import re

from tui_graph.checking.answers.typed.tokens import (
    WORD,
    find_number,
    find_vertex,
    means_nothing,
    split_tokens,
)
from tui_graph.trace.tables import Shape
from tui_graph.trace.track import Track

_DECORATION = re.compile(r"^[*_\[(<$]+|[*_\])>$✓✔]+$")
_WITH_PARENT = re.compile(r"\(?([^,/()_\s]+)\s*[,/(_\s]\s*([^()]+?)\)?")
_BRACKETED = re.compile(r"(\S+) \((.+)\)")  # as it is exported, whatever the label holds
_SUM = re.compile(r"([*\[]*)([\d.]+) ?\+ ?([\d.]+) ?= ?([\d.]+)")
_DITTOS = ("", "-", "–", "—", '"', "x", "X", "✓")  # for a value that is as it was


def split_parent(text: str) -> tuple[str, str | None]:
    """A distance and the parent beside it, as in `5/a`, `5 (a)` or `5,a`."""
    bare = text.strip("*[] ")
    for both in filter(None, (_BRACKETED.fullmatch(bare), _WITH_PARENT.fullmatch(bare))):
        for value, parent in (both.groups(), both.groups()[::-1]):
            if find_number(value) is not None or means_nothing(value):
                return value, parent
    return text, None


def split_sum(text: str) -> tuple[str, str, str] | None:
    """Of a cell of A* such as `3+2=5 (a)`: the cell with g alone, then h and f."""
    found = _SUM.match(text)
    return (found[1] + found[2] + text[found.end() :], found[3], found[4]) if found else None


def plain_text(text: str) -> str:
    """Without the stars or brackets that mark a final value."""
    return _DECORATION.sub("", text).strip()


def is_ditto(text: str) -> bool:
    return text in _DITTOS


def held_text(track: Track, index: int, position: int) -> str:
    if track.shape is Shape.TABLE:
        return track.text(index, position)
    return " ".join(map(track.entry_text, track.lifespans.entries(position)))


def agrees(typed: str, track: Track, index: int, position: int, before: int | None, first: int = 0) -> bool:
    """`before` is the position of the round before, and `first` the number that the person counts from."""
    held = held_text(track, index, position)
    if typed in (held, f"{held}*", f"**{held}**") and not first:
        return True
    if track.shape is not Shape.TABLE:
        return _entries_agree(typed, held, track)
    text, value, graph = plain_text(typed), track.value(index, position), track.graph
    if (number := find_number(held)) is not None and find_number(text) is not None:
        return find_number(text) == number + first
    vertex = find_vertex(text, graph)
    if vertex is not None and not (is_ditto(text) and (value is None or find_number(held) is not None)):
        return graph.labels.shown(vertex) == held or (held == "–" and vertex == index)
    if is_ditto(text) and before is not None and value == track.value(index, before):
        return True
    if value is None or held == "–":
        return (
            means_nothing(text) or is_ditto(text) or (text == "0" and track.spec.name in ("reach", "parent"))
        )
    return text.casefold() == held.casefold() or (
        not graph.directed and text.split("-")[::-1] == held.split("-")
    )


def _entries_agree(typed: str, held: str, track: Track) -> bool:
    """A heap's entries may come in any order, and a stack's from either end."""
    yours, own = (
        [token.text.casefold() for token in split_tokens(text, track.graph) if token.kind == WORD]
        for text in (typed, held)
    )
    if not own:
        return all(map(means_nothing, yours))
    if track.shape is Shape.HEAP:
        if 2 * len(yours) == len(own):
            return sorted(yours) == sorted(own[::2])
        pairs = (sorted(map(sorted, zip(some[::2], some[1::2], strict=False))) for some in (yours, own))
        return len(yours) == len(own) and next(pairs) == next(pairs)
    if len(yours) == 1 and track.graph.labels.text_width == 1:
        yours = list(yours[0])
    return yours == own or (track.shape is Shape.STACK and yours[::-1] == own)
