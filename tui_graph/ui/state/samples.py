"""The graphs that ship with the program. Each starts with comments: what it shows, and what to try."""

import re
import shlex
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import takewhile
from pathlib import Path
from typing import Any, NamedTuple

from tui_graph.algorithms.catalogue import find_algorithm, plugins
from tui_graph.algorithms.common.engine import Request
from tui_graph.algorithms.common.parameters import GraphFile, as_labels
from tui_graph.base.text.words import listed
from tui_graph.checking.judges.problems import PROBLEMS, Problem

_PACKAGE = Path(__file__).resolve().parents[2]
# A wheel has them inside the package, and a checkout beside it.
FOLDER = next((f for f in [_PACKAGE / "sample_graphs"] if f.is_dir()), _PACKAGE.parent / "sample_graphs")
FIRST = FOLDER / "four-kinds-of-edge.txt"
_TRY = "Try: "


class Sample(NamedTuple):
    about: str
    suggestions: list[list[str]]  # as typed on the command line
    folder: Path  # of the files that those name

    @property
    def requests(self) -> Iterator[Request]:
        """A person who has named a plugin wants to run that first."""
        yield from map(Request, plugins())
        yield from (_request(self.folder, *words) for words in self.suggestions)

    def request_for(self, algorithm: str) -> Request | None:
        fitting = (words for words in self.suggestions if words[0] == algorithm)
        return next((_request(self.folder, *words) for words in fitting), None)


@cache
def sample_paths() -> Sequence[Path]:
    graphs = (path for path in FOLDER.glob("*") if path.is_file() and not path.name.endswith(".vertices.csv"))
    return sorted(graphs, key=lambda path: (path != FIRST, path.name))


@cache
def sample_programs() -> Sequence[Path]:
    return sorted((FOLDER / "programs").glob("*.py"))


def problem_of_sample(program: Path) -> Problem | None:
    """Each sample program's heading shows the command that judges it."""
    named = program.absolute() in sample_programs() and re.search(r"--as (\S+)", program.read_text("utf-8"))
    return PROBLEMS.get(named[1]) if named else None


def sample_for(algorithm: str) -> tuple[Path, Request]:
    """The first sample that suggests an algorithm. Each has one, and a plugin gets the first of all."""
    if (own := find_algorithm(algorithm)).is_plugin:
        return FIRST, Request(own)
    found = ((path, sample.request_for(algorithm)) for path in sample_paths() if (sample := sample_at(path)))
    return next((path, request) for path, request in found if request)


def sample_at(path: Path) -> Sample | None:
    if path.absolute() not in sample_paths():
        return None
    lines = path.read_text("utf-8", "replace").splitlines()
    comments = [line.removeprefix("% ") for line in takewhile(lambda line: line.startswith("% "), lines)]
    suggestions = [shlex.split(line.removeprefix(_TRY)) for line in comments if line.startswith(_TRY)]
    about = [
        line for line in comments if not line.startswith(_TRY) and line not in ("directed", "undirected")
    ]
    also = [f"Also try {listed([name for name, *_ in suggestions[1:]], 'or')}."] if suggestions[1:] else []
    return Sample(" ".join([*about, *also]), suggestions, path.parent) if suggestions else None


def _request(folder: Path, name: str, *options: str) -> Request:
    given: dict[str, Any] = {}
    for flag, value in zip(options[::2], options[1::2], strict=True):
        key = flag.removeprefix("--")
        given[key] = [*as_labels(given[key]), value] if key in given else value
    algorithm = find_algorithm(name)
    files = {p.name for p in algorithm.parameters if isinstance(p, GraphFile)}
    return Request(
        algorithm, {key: str(folder / value) if key in files else value for key, value in given.items()}
    )
