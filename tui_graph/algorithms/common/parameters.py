"""An algorithm's parameters, and turning what a person gave into what its code takes."""

import os
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from enum import Enum, auto
from math import inf
from pathlib import Path
from typing import Any

from tui_graph.base.errors import GraphError, UsageError
from tui_graph.base.job import Job
from tui_graph.base.text.printable import printable
from tui_graph.base.text.words import listed
from tui_graph.files.loading import Loading
from tui_graph.graph.direction import with_direction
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


@dataclass(frozen=True)
class GraphFile:
    """A parameter that is a second graph: a path, or in Python anything that `load` takes.

    Resolving only finds the file, so that a form can check it at once. The algorithm gets what `load` gives.
    """

    name: str
    help: str

    def resolve(self, graph: Graph, given: Mapping[str, Any], notes: list[str]) -> object:
        source = given.get(self.name)
        if source is None or (isinstance(source, str) and not source):
            raise GraphError(f"This algorithm needs a second graph. Name its file with --{self.name} FILE.")
        if not isinstance(source, str | os.PathLike):
            return source
        if not os.path.exists(path := os.path.expanduser(source)):  # noqa: PTH110, PTH111 (they never raise)
            raise GraphError(
                f"The {self.name} graph cannot be read: there is no file {printable(str(source))}."
            )
        return Path(path)

    def load(self, source: object, beside: Graph, job: Job, notes: list[str], *, keep_pairs: bool) -> Graph:
        """Beside an undirected graph it has no direction either, so that one option serves for both."""
        graph = Loading().load(source, job)
        if graph.directed and not beside.directed:
            stated = graph.origin.states_direction
            graph = with_direction(graph, False, keep_pairs=keep_pairs)
            graph = graph.with_notes(*["Its direction is ignored, as the first graph has none."] * stated)
        notes += [f"{printable(graph.origin.name)}: {note}" for note in graph.notes]
        return graph


Parameter = Vertices | Choice | WholeNumber | Seconds | Flag | Words | GraphFile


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
