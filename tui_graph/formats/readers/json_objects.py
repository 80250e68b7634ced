"""JSON whose numbers stay text, and whose objects know their line."""

import json
import re
from collections import Counter
from collections.abc import Iterable
from typing import Any

import numpy as np

from tui_graph.formats.document import Document
from tui_graph.formats.limits import DEEPEST_NESTING, require_shallow
from tui_graph.formats.problems import FileError, another_graph, error_at, excerpt

_OPENING_BYTES = 2**16
_COMMENT_LINE = re.compile(rb"\n[ \t]*+(?:[%#]|//|```|/\*.*\*/[ \t]*(?=\n)).*")


class Numeral(str):
    __slots__ = ()


class Members(dict[str, Any]):
    __slots__ = ("line",)

    def __init__(self, pairs: Iterable[tuple[str, Any]], line: int) -> None:
        super().__init__(pairs)
        self.line = line

    def folded(self) -> "Members":
        """The object with its keys in lower case."""
        return Members(zip(map(str.lower, self), self.values(), strict=True), self.line)


def first_value(document: Document) -> Any:
    document.job.begin("Reading JSON")
    data = _COMMENT_LINE.sub(b"\n", b"\n" + document.exact_text)[1:]
    checked = _OPENING_BYTES
    while 2 * checked < len(data):  # so that endless nesting is refused before it takes memory
        _object_lines(data[:checked])
        checked *= 8
    text, lines = data.decode(), iter(_object_lines(data))
    repeated: list[str] = []

    def members(pairs: list[tuple[str, Any]]) -> Members:
        document.job.check()
        found = Members(pairs, next(lines, 1))
        if len(found) < len(pairs) and not repeated:
            repeated.append(Counter(key for key, _ in pairs).most_common(1)[0][0])
            document.notes.append(
                f"The object on line {found.line} repeats the key {excerpt(repeated[0])}. "
                "Only the last value of a repeated key is read."
            )
        return found

    decoder = json.JSONDecoder(
        object_pairs_hook=members,
        parse_float=Numeral,
        parse_int=Numeral,
        parse_constant=Numeral,
        strict=False,
    )
    try:
        value, stop = decoder.raw_decode(text, len(text) - len(text.lstrip()))
    except json.JSONDecodeError as error:
        reason = error.msg.removesuffix(" at").removesuffix(" starting").lower()
        position = min(error.pos, len(text) - 1)
        raise error_at(
            text, position, f"The JSON is broken ({reason}). Correct it, or fetch it again."
        ) from None
    if rest := text[stop:].lstrip():
        line = text.count("\n", 0, len(text) - len(rest)) + 1
        if not rest.startswith("{"):
            raise FileError("Found more after the end of the JSON. Remove it.", line)
        document.notes.append(another_graph(line))
    return value


def _object_lines(text: bytes) -> list[int]:
    """The line on which each object opens, in the order in which they close. Also checks the nesting."""
    characters = np.frombuffer(text.replace(b"\\\\", b"__").replace(b'\\"', b"__"), np.uint8)
    folded = characters | 0x20  # square brackets become braces
    brackets = np.flatnonzero((folded == ord("{")) | (folded == ord("}")))
    brackets = brackets[np.searchsorted(np.flatnonzero(characters == ord('"')), brackets) % 2 == 0]
    opens = folded[brackets] == ord("{")
    depths = np.cumsum(np.where(opens, 1, -1))
    lines = np.searchsorted(np.flatnonzero(characters == ord("\n")), brackets) + 1
    for at in np.flatnonzero(depths > DEEPEST_NESTING)[:1]:
        require_shallow(int(depths[at]), int(lines[at]))
    # At each depth, the brackets open and close in turn.
    by_depth = np.argsort(depths + ~opens, kind="stable")
    lines[by_depth[1:]] = lines[by_depth[:-1]]
    return list(lines[characters[brackets] == ord("}")].tolist())
