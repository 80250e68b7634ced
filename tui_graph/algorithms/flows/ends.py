"""The source and the sink of a maximum flow: their parameters, and what an answer says of them."""

import shlex
from collections.abc import Mapping
from typing import Any

from tui_graph.algorithms.common.answer_values import NOTHING
from tui_graph.algorithms.common.engine import Request, answer_aside
from tui_graph.algorithms.common.evident_ends import evident_flow_ends
from tui_graph.algorithms.common.parameters import Default, Vertices, as_labels
from tui_graph.algorithms.search import bfs
from tui_graph.base.job import Job
from tui_graph.base.text.words import listed, some_of
from tui_graph.graph.graph import Graph

_MOST_NAMED = 4
_NOUNS = {"source": "source", "target": "sink"}


class _Assumed(list[int]):
    """Vertices that nobody named."""


class End(Vertices):
    def resolve(self, graph: Graph, given: Mapping[str, Any], notes: list[str]) -> list[int]:
        vertices = super().resolve(graph, given, notes)
        return vertices if as_labels(given.get(self.name)) else _Assumed(vertices)


ENDS = (
    End("source", "Where the flow starts.", Default.FIRST, repeats=True),
    End("target", "Where the flow ends: the sink.", Default.LAST, repeats=True),
)


def named(graph: Graph, vertices: list[int], last: str = "and") -> str:
    return some_of(vertices, _MOST_NAMED, graph.labels.shown, last)


def from_and_to(graph: Graph, arguments: Mapping[str, Any]) -> str:
    """As in ` from s to t`. A graph with no vertices has no ends."""
    sources, targets = arguments["source"], arguments["target"]
    return f" from {named(graph, sources)} to {named(graph, targets)}" if sources else ""


def _are_joined(graph: Graph, ends: Mapping[str, Any], job: Job) -> bool:
    """Ends between which nothing can flow are not worth suggesting."""
    sources, targets = ([graph.labels[v] for v in ends[role]] for role in _NOUNS)
    requests = (Request(bfs.ALGORITHM, {"source": sources, "target": target}) for target in targets)
    return any(answer_aside(request, graph, job).parts["path"] is not NOTHING for request in requests)


def suggestion(graph: Graph, arguments: Mapping[str, Any], job: Job) -> str:
    """A sentence to follow the answer, if an end was assumed and another is evident."""
    if not any(isinstance(arguments.get(role), _Assumed) for role in _NOUNS):
        return ""
    chosen = {role: arguments[role] for role in _NOUNS if not isinstance(arguments[role], _Assumed)}
    evident = {role: [v] for role, v in evident_flow_ends(graph, chosen).items() if v not in arguments[role]}
    ends = {**arguments, **evident}
    if not evident or set(ends["source"]) & set(ends["target"]) or not _are_joined(graph, ends, job):
        return ""
    seeming = listed([f"the evident {_NOUNS[role]} is {named(graph, ends[role])}" for role in evident])
    options = " ".join(f"--{role} {shlex.quote(named(graph, ends[role]))}" for role in evident)
    return f" But {seeming}: try {options}."
