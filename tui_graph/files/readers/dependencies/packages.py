"""Building a graph of packages, with one vertex for each version of each."""

import re
from collections import Counter
from typing import NamedTuple

from tui_graph.base.job import polled
from tui_graph.base.text.words import some_of
from tui_graph.files.errors import excerpt
from tui_graph.files.input.input_file import InputFile
from tui_graph.files.readers.common.records import Records
from tui_graph.files.tables.dialect import Arrow
from tui_graph.graph.graph import Graph

MISSING = "missing"  # the version of a package that is needed and not there
# Notes for `Packages.remark`, which fills in some names.
NOT_INSTALLED = "Needed but missing, and still among the vertices: {}."
OPTIONAL_LEFT_OUT = "Left out what is optional and not installed: {}."
ALIASES = "Aliases give way to the names of their packages: {}."
EVERY_KIND = "Dependencies of every kind are arcs alike, also {}."
MAY_BE_INVERTED = "Arcs lead from a package to those under it, which in a reversed list are its dependents."


class Package(NamedTuple):
    name: str
    version: str = ""


def python_name(name: str) -> str:
    """The spelling in which Python's tools compare names."""
    return re.sub(r"[-_.]+", "-", name).lower()


class Packages:
    def __init__(self, file: InputFile) -> None:
        self._file = file
        self._lines: dict[Package, int] = {}
        self._arcs: dict[tuple[Package, Package], int] = {}
        self._spellings: dict[str, str] = {}
        self._remarks: dict[str, dict[str, None]] = {}

    def python_package(self, name: str) -> Package:
        """An environment has one version of it, whose name is spelled as it first was."""
        return Package(self._spellings.setdefault(python_name(name), name))

    def add(self, package: Package, line: int) -> Package:
        self._lines.setdefault(package, line)
        if package.version == MISSING:
            self.remark(NOT_INSTALLED, package.name)
        return package

    def join(self, dependent: Package, needed: Package, line: int) -> None:
        """One arc, however often it is listed."""
        self._arcs.setdefault((self.add(dependent, line), self.add(needed, line)), line)

    def remark(self, note: str, name: str) -> None:
        self._remarks.setdefault(note, {})[name] = None

    def graph(self) -> Graph:
        """A label is the name alone, which is what a person types, unless that has several versions."""
        job, records = self._file.job, Records(self._file)
        versions = Counter(package.name for package in self._lines)
        labels = {}
        for package, line in polled(self._lines.items(), job):
            is_shared = versions[package.name] > 1 and package.version
            labels[package] = f"{package.name}@{package.version}" if is_shared else package.name
            if is_shared:
                self.remark("Each version of a package is a vertex of its own: {}.", labels[package])
            records.mention(labels[package], line)
        for (dependent, needed), line in polled(self._arcs.items(), job):
            records.add_edge(labels[dependent], labels[needed], {}, line)
        for note, names in self._remarks.items():
            self._file.notes.append(note.format(some_of(list(map(excerpt, names)))))
        return records.graph(Arrow.DIRECTED, labelled=False)
