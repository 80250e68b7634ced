"""Reading a matrix for each round, as Floyd's and Warshall's algorithms are written out."""

import re
from collections.abc import Collection, Mapping
from contextlib import suppress

from tui_graph.base.errors import UsageError
from tui_graph.checking.answers.rounds.typed_rounds import CellName, TypedRound
from tui_graph.checking.answers.rounds.worksheets import labelled_grid
from tui_graph.checking.answers.typed.lines import content_lines, key_named
from tui_graph.checking.answers.typed.maps import read_matrix
from tui_graph.trace.domains import PAIR
from tui_graph.trace.track import Track

_EXPORTED_TITLE = re.compile(r"^\**(\w+) \(\d+\), (?:at the start|after ).*", re.MULTILINE)


def exported_squares_apart(text: str) -> tuple[str, str]:
    """What comes before the squares that an export ends with, and those."""
    first = _EXPORTED_TITLE.search(text)
    return (text[: first.start()], text[first.start() :]) if first else (text, "")


def exported_tables(text: str) -> set[str]:
    """The names of those that it has squares for."""
    return set(_EXPORTED_TITLE.findall(text))


def read_matrices(
    text: str, tracks: Mapping[str, Track], main: str, keys: Collection[str]
) -> list[TypedRound]:
    """Blank lines part them, and each may have a title. There are none unless the text is just that."""
    text = re.sub(rf"({_EXPORTED_TITLE.pattern})\s+\n", r"\1\n", text.strip(), flags=re.MULTILINE)
    blocks = [block.splitlines() for block in re.split(r"\n\s*\n", text)]
    is_exported = bool(_EXPORTED_TITLE.match(text))
    if main not in tracks or tracks[main].spec.over is not PAIR or (len(blocks) < 2 and not is_exported):
        return []
    rounds = list[dict[CellName, str]]()
    for lines in blocks:
        named = _EXPORTED_TITLE.match(lines[0])
        track = tracks.get(named[1] if named else main)
        if not track or track.spec.over is not PAIR or not (cells := _cells(lines, track, keys)):
            return []
        if rounds and track.spec.name != main:
            rounds[-1] |= cells
        else:
            rounds.append(cells)
    starts_at_0 = is_exported and " (0), at the start" in blocks[0][0]
    first = int(len(rounds) == tracks[main].graph.vertex_count and not starts_at_0)
    return [TypedRound(number, cells=cells) for number, cells in enumerate(rounds, first)]


def _cells(lines: list[str], track: Track, keys: Collection[str]) -> dict[CellName, str]:
    graph, count, cells = track.graph, track.graph.vertex_count, None
    if _EXPORTED_TITLE.match(lines[0]) and (
        grid := labelled_grid(content_lines("\n".join(lines[1:]), graph), graph)
    ):
        (_, *heads), *rows = grid
        if sorted(row[0] for row in rows) == sorted(heads):
            return {
                CellName(track.spec.name, f"{tail},{head}"): cell
                for tail, *row in rows
                for head, cell in zip(heads, row, strict=True)
            }
    for body in () if key_named(lines[0].partition(":")[0], keys) else (lines, lines[1:]):
        with suppress(UsageError):
            cells = cells or read_matrix("\n".join(body), graph, str)
    if not cells or len(cells) < count * count:
        return {}
    return {
        CellName(track.spec.name, PAIR.text(graph, v * count + w)): cell or ""
        for (v, w), cell in cells.items()
    }
