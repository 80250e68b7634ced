"""An algorithm's parameters, and turning what a person gave into what its code takes."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from enum import Enum, auto
from math import inf
from typing import Any

from tui_graph.base.errors import UsageError
from tui_graph.base.text.printable import printable
from tui_graph.base.text.words import listed
from tui_graph.graph.graph import Graph


class Default(Enum):
    """The vertex that stands in when none is given."""

    NONE = auto()
    FIRST = auto()
    LAST = auto()


@dataclass(frozen=True)
class Vertices:
    """A parameter that names a vertex, or several. The algorithm gets a list of their numbers."""

    name: str
    help: str
    default: Default = Default.NONE
    repeats: bool = False
    needed_with: str | None = None  # another parameter, which makes this one default to the first vertex

    def resolve(self, graph: Graph, given: Mapping[str, Any], notes: list[str]) -> list[int]:
        labels = as_labels(given.get(self.name))
        if len(labels) > 1 and not self.repeats:
            raise UsageError(f"This algorithm takes one {self.name}, but {len(labels)} were given.")
        needed = self.default is not Default.NONE or as_labels(given.get(self.needed_with or ""))
        if labels or not needed or not graph.vertex_count:
            return list(dict.fromkeys(map(graph.labels.require, labels)))
        if named := graph.terminals.get(self.name):
            notes.append(f"No {self.name} was given, so it is the file's own, {printable(', '.join(named))}.")
            return list(map(graph.labels.require, named[: None if self.repeats else 1]))
        which, vertex = ("last", graph.vertex_count - 1) if self.default is Default.LAST else ("first", 0)
        notes.append(f"No {self.name} was given, so it is the {which} vertex, {graph.labels.shown(vertex)}.")
        return [vertex]


@dataclass(frozen=True)
class Choice:
    """A parameter that is one of a few words, the first by default. The algorithm gets its index."""

    name: str
    help: str
    choices: tuple[str, ...]

    def resolve(self, graph: Graph, given: Mapping[str, Any], notes: list[str]) -> int:
        return choose(self.name, given.get(self.name) or self.choices[0], self.choices)


@dataclass(frozen=True)
class WholeNumber:
    """A parameter that is a whole number in a range."""

    name: str
    help: str
    default: int
    allowed: range

    def resolve(self, graph: Graph, given: Mapping[str, Any], notes: list[str]) -> int:
        text = str(self.default if given.get(self.name) is None else given[self.name]).strip()
        if not (text.isdecimal() and len(text) < 20 and int(text) in self.allowed):
            least, most = self.allowed[0], self.allowed[-1]
            raise UsageError(f"The {self.name} must be a whole number from {least} to {most}, not {text!r}.")
        return int(text)


@dataclass(frozen=True)
class Seconds:
    """A parameter that is a time."""

    name: str
    help: str
    default: int

    def resolve(self, graph: Graph, given: Mapping[str, Any], notes: list[str]) -> float:
        text = str(self.default if given.get(self.name) is None else given[self.name]).strip()
        with suppress(ValueError):
            if 0 <= float(text) < inf:
                return float(text)
        raise UsageError(f"The {self.name} must be a number, 0 or more, not {text!r}.")


@dataclass(frozen=True)
class Flag:
    """A parameter that is on or off, and off by default."""

    name: str
    help: str

    def resolve(self, graph: Graph, given: Mapping[str, Any], notes: list[str]) -> bool:
        return self.is_on(given)

    def is_on(self, given: Mapping[str, Any]) -> bool:
        value = given.get(self.name)
        return bool(choose(self.name, value, ("no", "yes")) if value and isinstance(value, str) else value)


@dataclass(frozen=True)
class Words:
    """A parameter that is text, such as a column's name. The algorithm gets a list of what was given."""

    name: str
    help: str
    metavar: str
    repeats: bool = False

    def resolve(self, graph: Graph, given: Mapping[str, Any], notes: list[str]) -> list[str]:
        words = as_labels(given.get(self.name))
        if len(words) > 1 and not self.repeats:
            raise UsageError(f"This algorithm takes one {self.name}, but {len(words)} were given.")
        return words


Parameter = Vertices | Choice | WholeNumber | Seconds | Flag | Words


def as_labels(given: object) -> list[str]:
    """Nothing, one label or several, as a list. Labels are text, but `source=0` is plain enough."""
    if given is None:
        return []
    several = isinstance(given, Iterable) and not isinstance(given, str)
    return [str(label) for label in (given if several else [given])]  # type: ignore[attr-defined]


def choose(name: str, word: str, choices: Sequence[str]) -> int:
    if word not in choices:
        raise UsageError(f"The {name} must be {listed(choices, 'or')}, not {word!r}.")
    return choices.index(word)
