"""Augmenting along paths that a person gives, before any search."""

import csv
from collections.abc import Mapping
from itertools import pairwise
from typing import Any

from tui_graph.algorithms.common.parameters import Words
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.flows.ends import named
from tui_graph.algorithms.flows.given_flow import GIVEN_PATH
from tui_graph.algorithms.flows.network import FlowNetwork, as_network
from tui_graph.algorithms.flows.residual import VALUE, ResidualNetwork, ResidualPath
from tui_graph.algorithms.flows.wording import AUGMENTS, WHY_AUGMENTED, with_path
from tui_graph.base.errors import GraphError
from tui_graph.files.errors import excerpt
from tui_graph.graph.graph import Graph
from tui_graph.trace.declarations import Role, StepKind, ValuePrompt
from tui_graph.trace.domains import VERTEX

PATHS = Words(
    "path",
    "Augment along this path first, as in s,a,t. It may go against an edge that carries flow.",
    "VERTICES",
    repeats=True,
)
GIVEN_PATH_STEPS = {
    GIVEN_PATH: StepKind("given-path", VERTEX, Role.START, code_line=1).says(
        line=with_path(f"as given, {AUGMENTS}"),
        why=with_path(f"This path was given, so it needs no search. {WHY_AUGMENTED}"),
        value_prompt=ValuePrompt(with_path("Flow is sent along the given path {route}.")),
    )
}


def _refusal(text: str, why: str) -> GraphError:
    return GraphError(f"--path {excerpt(text)} is not an augmenting path: {why}.")


def vertices_of(graph: Graph, text: str, arguments: Mapping[str, Any]) -> list[int]:
    """A label that has a comma is written in double quotes."""
    try:
        labels = next(csv.reader([text], skipinitialspace=True))
    except csv.Error:
        labels = []
    if len(labels) < 2:
        raise _refusal(text, "it needs two or more vertices with commas between them, as in s,a,t")
    path = [graph.labels.require(v if graph.labels.find(v) is not None else v.strip()) for v in labels]
    for v, verb, noun, ends in (
        (path[0], "starts", "source", arguments["source"]),
        (path[-1], "ends", "sink", arguments["target"]),
    ):
        if v not in ends:
            name, wanted = graph.labels.shown(v), named(graph, ends, "or")
            raise _refusal(
                text, f"it {verb} at {name} and not at the {noun}, {wanted}, so {name} would not balance"
            )
    if len(set(path)) < len(path):
        twice = next(v for at, v in enumerate(path) if v in path[:at])
        raise _refusal(text, f"it comes to {graph.labels.shown(twice)} twice")
    return path


def _extended(
    residual: ResidualNetwork, ways: Mapping[int, list[int]], goals: set[int]
) -> dict[int, list[int]]:
    """For each goal that one more arc can reach, the arcs that lead to it. Of parallel arcs, the first."""
    star, longer = residual.star, dict[int, list[int]]()
    for v, arcs in ways.items():
        for slot in star.slots(v):
            if star.to[slot] in goals and residual.capacity[star.arc[slot]] > 0:
                longer.setdefault(star.to[slot], [*arcs, star.arc[slot]])
    return longer


def _why_blocked(network: FlowNetwork, residual: ResidualNetwork, v: int, w: int) -> str:
    given, exits = network.given, network.exits
    tail, head = given.labels.shown(v), given.labels.shown(w)
    if _extended(residual, {v: [], int(exits[v]): []}, {w, int(exits[w])}):
        return f"the capacity of vertex {tail} is used up"
    if ((given.tails == v) & (given.heads == w)).any():
        return f"edge {tail}{given.edge_separator}{head} is full, with no residual capacity"
    if ((given.tails == w) & (given.heads == v)).any():
        state = "has no flow that can be taken back" if given.directed else f"is full towards {head}"
        return f"edge {head}{given.edge_separator}{tail} {state}"
    return f"no edge joins {tail} to {head}"


def _residual_arcs(network: FlowNetwork, residual: ResidualNetwork, text: str, path: list[int]) -> list[int]:
    """A vertex with a capacity is two in the network, and the path may pass either or both."""

    def onward(ways: dict[int, list[int]], v: int) -> dict[int, list[int]]:
        halves = {v, int(network.exits[v])}
        there = ways if halves & set(ways) else _extended(residual, ways, halves)
        return _extended(residual, there, halves) | there

    ways = onward({network.source: []}, path[0])
    for v, w in pairwise(path):
        if not (ways := onward(ways, w)):
            raise _refusal(text, _why_blocked(network, residual, v, w))
    ways = _extended(residual, ways, {network.sink}) | ways
    if network.sink not in ways:
        raise _refusal(text, f"the capacity of vertex {network.labels.shown(path[-1])} is used up")
    return ways[network.sink]


def augment_given_paths(work: Work, residual: ResidualNetwork) -> None:
    network = as_network(work.graph)
    for text in work.arguments[PATHS.name]:
        arcs = _residual_arcs(network, residual, text, vertices_of(network.given, text, work.arguments))
        path = ResidualPath(work, residual)
        work.log.step(GIVEN_PATH, 0, network.sink)
        path.clear()
        for arc in arcs:
            path.arcs.push(arc)
        bottleneck = path.find_bottleneck()
        work[VALUE][0] += bottleneck
        path.augment(bottleneck, 1)
