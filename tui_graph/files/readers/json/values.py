"""JSON whose numbers stay text, and whose objects know their line."""

import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from tui_graph.files.errors import FileError, another_graph, error_at, excerpt
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.limits import DEEPEST_NESTING, require_shallow

ID_NAMES = ("id", "key", "name", "label")

_LAST_VALUE = "Only the last value of a repeated key is read."
_OPENING_BYTES = 2**16
_NOT_SPACE = re.compile(r"\S")
_COMMENT_LINE = re.compile(rb"\n[ \t]*+(?:[%#]|//|```|/\*.*\*/[ \t]*(?=\n)).*")


class BrokenJsonError(FileError):
    """The text is no JSON, though it may be a literal of another language."""


class NumberText(str):
    __slots__ = ()


class TupleKey(str):
    """The text of a tuple that is a key, as in `{(0, 1): 4}`."""

    parts: tuple[Any, ...]


class JsonObject(dict[str, Any]):
    __slots__ = ("line",)

    def __init__(self, pairs: Iterable[tuple[str, Any]], line: int) -> None:
        super().__init__(pairs)
        self.line = line

    def folded(self) -> "JsonObject":
        """The object with its keys in lower case. Beside `source`, a `Source` stays as it is."""
        folded = JsonObject(zip(map(str.lower, self), self.values(), strict=True), self.line)
        if len(folded) == len(self):
            return folded
        return JsonObject(
            ((key if key.lower() in self else key.lower(), self[key]) for key in self), self.line
        )


def as_text(value: Any) -> str:
    """A value as a label or a cell."""
    if isinstance(value, str):  # JSON can spell half a character, which no encoding can
        return str(value) if value.isascii() else value.encode(errors="backslashreplace").decode()
    if isinstance(value, list | tuple):  # NetworkX's tuples
        return f"({', '.join(map(as_text, value))})"
    if isinstance(value, JsonObject):  # D3 puts the node itself at the end of a link
        return as_text(next((value[name] for name in ID_NAMES if name in value), "{…}"))
    return "" if value is None else str(value).lower()


def note_repeated_key(pairs: list[tuple[str, Any]], members: JsonObject, notes: list[str]) -> None:
    """For the first such object only."""
    if len(members) < len(pairs) and not any(note.endswith(_LAST_VALUE) for note in notes):
        key = Counter(key for key, _ in pairs).most_common(1)[0][0]
        notes.append(f"The object on line {members.line} repeats the key {excerpt(key)}. {_LAST_VALUE}")


def first_value(file: InputFile) -> Any:
    values = json_values(file)
    value, _ = next(values)
    if (following := next(values, None)) is not None:
        file.notes.append(another_graph(following[1]))
    return value


def json_values(file: InputFile, shortened: bytes | None = None) -> Iterator[tuple[Any, int]]:
    """Each value and its first line. More objects may follow the first, as in JSON Lines."""
    file.job.begin("Reading JSON")
    data = shortened or file.exact_text
    if any(mark in data for mark in b"%#/`"):
        data = _COMMENT_LINE.sub(b"\n", b"\n" + data)[1:]
    checked = _OPENING_BYTES
    while 2 * checked < len(data):  # so that endless nesting is refused before it takes memory
        _object_lines(data[:checked])
        checked *= 8
    text, lines = data.decode(), iter(_object_lines(data))

    def members(pairs: list[tuple[str, Any]]) -> JsonObject:
        file.job.check()
        found = JsonObject(pairs, next(lines, 1))
        note_repeated_key(pairs, found, file.notes)
        return found

    decoder = json.JSONDecoder(
        object_pairs_hook=members,
        parse_float=NumberText,
        parse_int=NumberText,
        parse_constant=NumberText,
        strict=False,
    )
    stop, line = 0, 1
    while (found := _NOT_SPACE.search(text, stop)) or not stop:
        start = found.start() if found else len(text)
        line += text.count("\n", stop, start)
        if stop and text[start] != "{":
            raise BrokenJsonError("Found more after the end of the JSON. Remove it.", line)
        try:
            value, stop = decoder.raw_decode(text, start)
        except json.JSONDecodeError as error:
            reason = error.msg.removesuffix(" at").removesuffix(" starting").lower()
            fault = error_at(text, min(error.pos, len(text) - 1), "")
            problem = f"The JSON is broken ({reason}). Correct it, or fetch it again."
            raise BrokenJsonError(problem, fault.line, fault.column) from None
        yield value, line
        line += text.count("\n", start, stop)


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
