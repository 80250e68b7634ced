"""Carrying a file's comments into a file that is written anew, each to the line that it stood by."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property

_QUOTED = r'"(?:[^"\\\n]|\\.)*"'
_TO_LINE_END = re.compile(rf"^[ \t]*(?:[%#]+|//+)(.*)|{_QUOTED}|[ \t](?:[%#]+|//+)(.*)", re.MULTILINE)
_XML = re.compile(r"<!--(.*?)-->", re.DOTALL)
_FOUND_BY = {
    "dimacs": re.compile(r"^c(?:[ \t](.*)|$)", re.MULTILINE),
    "dot": re.compile(rf"{_QUOTED}|(?://|^#)(.*)|/\*((?s:.*?))\*/", re.MULTILINE),
    "graphml": _XML,
    "gexf": _XML,
}
_MARKED_AS_USUAL = (
    "edge-list",
    "csv",
    "adjacency-list",
    "adjacency-matrix",
    "cost-matrix",
    "k-formula",
    "matrix-market",
    "metis",
    "pajek",
    "gml",
    "make",
    "tsort",
    "groups",
    "titled-groups",
)
# Elsewhere a mark may be data, as a maze's walls are, so it counts only before a space and a word.
_BEFORE_WORDS = re.compile(rf"{_QUOTED}|(?:^|[ \t])(?:[%#]{{1,3}}|//) (?=.{{0,9}}\w\w)(.*)", re.MULTILINE)
_HAVE_NONE = ("json", "xlsx", "graph6")
# For each format that holds comments: how one is written, and how many lines must come before any.
_WRITTEN_AS = {
    "edge-list": ("# {}", 2),
    "csv": ("# {}", 0),
    "adjacency-list": ("# {}", 1),
    "adjacency-matrix": ("# {}", 0),
    "k-formula": ("% {}", 2),
    "dimacs": ("c {}", 0),
    "matrix-market": ("% {}", 1),
    "graphml": ("<!-- {} -->", 1),
    "dot": ("// {}", 0),
}
# Comments that are part of a format, and that its writer supplies.
_SYNTAX = re.compile(
    r'tui-graph \w+ list|(?:un)?directed|vertices|(?:source|target): ".*"|MatrixMarket .*|K-formulas'
    r"|Length: .* as an edge list\.|The weights are left out: .*"
)
# What a format would misread in a comment, and what goes in its place.
_ESCAPES = {"edge-list": (r"^(source|target):", r"\1 :"), "graphml": (r"-(?=-)", "- ")}
_WORD = re.compile(r"[\w.-]+")
_MOST_BLANK_LINES = 50


class FileComments:
    def __init__(self, text: str, format: str) -> None:
        self._found: list[tuple[int, str]] = []  # each with its line, counted from 0
        self._bare = text  # without its comments
        if format in _HAVE_NONE:
            return
        kept, done, line = [], 0, 0
        usual = _TO_LINE_END if format in _MARKED_AS_USUAL else _BEFORE_WORDS
        for match in _FOUND_BY.get(format, usual).finditer(text):
            if match.lastindex and not match[0].startswith("#: "):
                line += text.count("\n", done, match.start())
                parts = [part.strip() for part in match[match.lastindex].splitlines()]
                self._found += [(line, part) for part in parts if part and not is_syntax(part)]
                kept += [text[done : match.start()], "\n" * match[0].count("\n")]
                done, line = match.end(), line + match[0].count("\n")
        self._bare = "".join([*kept, text[done:]])

    @cached_property
    def _lines(self) -> list[str]:
        return self._bare.split("\n")

    @property
    def texts(self) -> list[str]:
        return [text for _, text in self._found]

    def other_lines(self) -> list[str]:
        """Those that hold more than comments and spaces."""
        return list(filter(None, map(str.strip, self._lines)))

    def lost_in(self, format: str) -> bool:
        return bool(self._found) and format not in _WRITTEN_AS

    def among(self, written: Iterable[str], format: str) -> Iterable[str]:
        if not self._found or format not in _WRITTEN_AS:
            return written
        return self._placed([line for block in written for line in block.split("\n")], format)

    def _placed(self, lines: list[str], format: str) -> Iterator[str]:
        template, top = _WRITTEN_AS[format]
        top += format == "adjacency-list" and "tui-graph" in lines[0]
        before: dict[int, list[str]] = defaultdict(list)
        for place, text in self._places(lines):
            harmless = re.sub(*_ESCAPES[format], text) if format in _ESCAPES else text
            before[max(place, top)].append(template.format(harmless))
        for number, line in enumerate(lines):
            yield from before.pop(number, ())
            yield line
        for rest in before.values():
            yield from rest

    def _places(self, lines: list[str]) -> Iterator[tuple[int, str]]:
        """Before the line that a comment was on or above; if that is gone, after the last that is not."""
        numbers = {_words(line): number for number, line in reversed(list(enumerate(lines)))}
        numbers.pop("", None)
        first_row = next(
            (number for number, line in enumerate(self._lines) if line.strip()), len(self._lines)
        )
        place, done = 0, 0
        for line, text in self._found:
            passed = (numbers.get(_words(self._lines[number])) for number in range(line - 1, done - 1, -1))
            place = next((number + 1 for number in passed if number is not None), place)
            own = next((row for row in self._lines[line : line + _MOST_BLANK_LINES] if row.strip()), "")
            yield 0 if line < first_row else numbers.get(_words(own), place), text
            done = line


def is_syntax(comment: str) -> bool:
    return bool(_SYNTAX.fullmatch(comment))


def _words(line: str) -> str:
    """What is left of a line whatever its separators and quotes."""
    return " ".join(_WORD.findall(line))
