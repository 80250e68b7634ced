"""The chosen candidate as a `Graph`, with the way from the program's values to its vertices."""

from collections import Counter
from dataclasses import dataclass, replace
from decimal import Decimal
from math import isfinite

import numpy as np

from tui_graph.base.text.words import listed
from tui_graph.checking.judges.problems import ONLY_DIRECTED
from tui_graph.graph.amounts import NARROW_LIMIT, Amounts
from tui_graph.graph.direction import with_direction, without_edges
from tui_graph.graph.graph import Graph, Origin
from tui_graph.graph.labels import Labels
from tui_graph.programs.tracing.child.protocol import Value
from tui_graph.programs.tracing.evidence import Evidence
from tui_graph.programs.tracing.graphs.candidate import GraphCandidate
from tui_graph.programs.tracing.graphs.choosing import GraphChoice, candidates_in, choose
from tui_graph.programs.tracing.graphs.edge_list import treats_ends_alike
from tui_graph.programs.tracing.graphs.input_edges import (
    SMALL_INPUT,
    InputEdges,
    input_edges,
    only_input_edges,
)
from tui_graph.programs.tracing.graphs.vertex_objects import labels_of
from tui_graph.programs.tracing.graphs.vertices import vertices_of
from tui_graph.programs.tracing.recording import NO_EVENTS
from tui_graph.programs.tracing.request import DebugRequest

INPUT_NAME = "the input"


@dataclass(frozen=True, eq=False)
class FoundGraph:
    graph: Graph
    choice: GraphChoice
    vertex_of: dict[Value, int]  # under each value by which the program knows it
    given: InputEdges | None
    end: int  # the event at which the next case's graph is begun, or else their number

    @property
    def chosen(self) -> GraphCandidate:
        return self.choice.chosen

    def with_edges(self, tails: list[Value], heads: list[Value], weights: list[Value] | None) -> Graph:
        """Arcs between its vertices."""
        return replace(
            _arcs(self.graph.labels, self.vertex_of, tails, heads, weights), origin=self.graph.origin
        )


def find_graph(evidence: Evidence, request: DebugRequest) -> FoundGraph | None:
    recording = evidence.recording
    choice = choose(evidence, candidates_in(evidence), request.graph)
    given = (
        only_input_edges(recording.input) if len(recording) and not (choice and choice.chosen.tails) else None
    )
    if choice is None and not given:
        return None
    if choice is None or (given and given.tails and not len(choice.chosen.uses) and not request.graph):
        assert given
        choice = _of_the_input(given)
    elif (
        choice.cases[1:]
        or choice.chosen.grid_size
        or (len(recording.input) > SMALL_INPUT and not request.problem)
    ):
        given = None
    else:
        given = input_edges(recording.input, choice.chosen)
    chosen = choice.chosen
    labels, vertex_of = _labelled(evidence, chosen, vertices_of(evidence, chosen, given))
    graph = _arcs(labels, vertex_of, chosen.tails, chosen.heads, chosen.weights)
    if (
        chosen.is_changed
        or _has_added_opposites(chosen)
        or (request.problem and request.problem.name == "max-flow")
    ):
        graph = _without_empty_opposites(graph)
    graph = replace(
        _directed_or_not(evidence, graph, chosen, given, request),
        origin=Origin(recording.files[0].name, "python"),
        notes=tuple(_notes(choice)),
        vertex_columns=_coordinates(chosen, vertex_of),
    )
    later = (case.made for case in choice.cases if case.made > chosen.made)
    return FoundGraph(graph, choice, vertex_of, given, next(later, len(recording)))


def label_text(label: Value) -> str:
    if type(label) is tuple:
        return ",".join(map(label_text, label))
    return label.decode(errors="replace") if type(label) is bytes else str(label)


def shared_rows_sentence(chosen: GraphCandidate) -> str:
    return (
        f"All rows of {chosen.name} are one and the same object, so each vertex gets every vertex's edges. "
        "Make a row for each, as in [[] for _ in range(n)]."
    )


def _of_the_input(given: InputEdges) -> GraphChoice:
    edges = GraphCandidate(
        name=INPUT_NAME,
        shape="",
        whole=0j,
        tails=given.tails,
        heads=given.heads,
        weights=given.weights,
        uses=NO_EVENTS,
        changes=NO_EVENTS,
        made=0,
        is_edge_list=True,
    )
    return GraphChoice(edges, [edges], [edges], [edges])


def _labelled(
    evidence: Evidence, chosen: GraphCandidate, values: list[Value]
) -> tuple[Labels, dict[Value, int]]:
    if set(map(type, values)) <= {int} and all(
        abs(v) < NARROW_LIMIT for v in (min(values, default=0), max(values, default=0))
    ):
        values = sorted(values)
        return Labels(np.array(values, np.int64)), dict(zip(values, range(len(values)), strict=True))
    objects = [value for value in values if type(value) is complex]
    named = labels_of(evidence, objects) if objects else {}
    texts, times = [], Counter[str]()
    for value in values:
        times[text := label_text(named.get(value, value))] += 1
        texts.append(text + "'" * (times[text] - 1))  # 1 and "1" are two vertices
    labels, became = Labels.from_text(texts)
    vertex_of = dict(zip(values, became.tolist(), strict=True))
    return labels, {named[value]: vertex_of[value] for value in objects} | vertex_of


def _arcs(
    labels: Labels,
    vertex_of: dict[Value, int],
    tails: list[Value],
    heads: list[Value],
    weights: list[Value] | None,
) -> Graph:
    ends = np.column_stack(
        [np.fromiter(map(vertex_of.__getitem__, c), np.int32, len(c)) for c in (tails, heads)]
    )
    if weights is None:
        return Graph(labels, ends)
    if set(map(type, weights)) <= {int} and max(map(abs, weights), default=0) < NARROW_LIMIT:
        return Graph(labels, ends, True, Amounts(np.array(weights, np.int64)))
    finite = [type(weight) is int or isfinite(weight) for weight in weights]
    exact = (Decimal(repr(w + 0)) if is_finite else 0 for w, is_finite in zip(weights, finite, strict=True))
    return Graph(labels, ends, True, Amounts.of(exact)).with_edges(np.array(finite, np.bool_))


def _has_added_opposites(chosen: GraphCandidate) -> bool:
    """As where the arc `e ^ 1` is the empty opposite of `e`."""
    edges = chosen.by_edge_number
    return bool(edges) and all(
        edges.get(number | 1) == (head, tail, 0)
        for number, (tail, head, _) in edges.items()
        if not number & 1
    )


def _without_empty_opposites(graph: Graph) -> Graph:
    """A residual graph starts with an empty arc against each of those that it was given."""
    empty = graph.weights.units == 0
    if not empty.any():
        return graph
    keys = graph.tails.astype(np.int64) * graph.vertex_count + graph.heads
    opposites = graph.heads.astype(np.int64) * graph.vertex_count + graph.tails
    return graph.with_edges(~(empty & np.isin(opposites, keys[~empty])))


def _directed_or_not(
    evidence: Evidence, graph: Graph, chosen: GraphCandidate, given: InputEdges | None, request: DebugRequest
) -> Graph:
    """An edge is undirected if the program stores it at both ends, or lists it once for such a problem."""
    problem = request.problem
    if request.directed or chosen.directed or (problem and problem.name in ONLY_DIRECTED):
        return graph
    was_told = request.directed is False or chosen.directed is False or bool(problem and not problem.directed)
    if chosen.is_edge_list and (was_told or treats_ends_alike(evidence, chosen)):
        return replace(graph, directed=False)
    is_as_given = given and len(given.tails) == graph.edge_count > 0 and not was_told
    loops = np.flatnonzero(graph.tails == graph.heads)
    merged = with_direction(graph, False)
    if graph.edge_count == len(loops):
        return replace(graph, directed=not was_told)
    if merged.edge_count == graph.edge_count:
        return graph
    # The counts may agree by chance, where a matrix drops self-loops and parallel edges.
    if given and is_as_given and _has_opposites(given, with_weights=graph.weighted):
        return graph
    return _without_doubled_loops(merged)


def _has_opposites(given: InputEdges, *, with_weights: bool) -> bool:
    weights = given.weights if with_weights and given.weights else [None] * len(given.tails)
    arcs = set(zip(given.tails, given.heads, weights, strict=True))
    return all((head, tail, weight) in arcs for tail, head, weight in arcs)


def _without_doubled_loops(graph: Graph) -> Graph:
    loops = np.flatnonzero(graph.tails == graph.heads)
    loops = loops[np.argsort(graph.tails[loops], kind="stable")]
    is_doubled = len(loops) % 2 == 0 and np.array_equal(graph.tails[loops[::2]], graph.tails[loops[1::2]])
    return without_edges(graph, loops[1::2]) if len(loops) and is_doubled else graph


def _coordinates(chosen: GraphCandidate, vertex_of: dict[Value, int]) -> dict[str, Amounts]:
    if not chosen.grid_size:
        return {}
    cells = np.array(sorted(vertex_of, key=vertex_of.__getitem__), np.int64).reshape(-1, 2)
    rows, columns = cells.T[:: -1 if chosen.is_column_first else 1]
    return {"x": Amounts(columns), "y": Amounts(rows.max(initial=0) - rows)}


def _notes(choice: GraphChoice) -> list[str]:
    chosen, notes = choice.chosen, []
    if chosen.name == INPUT_NAME:
        notes.append("The program keeps no graph, so the one in its input is shown.")
    if others := [f"{other.name} ({_relation(other, chosen)})" for other in choice.others]:
        is_first = all(other.made >= chosen.made or not other.is_edge_list for other in choice.others)
        notes.append(
            f"The graph is {chosen.name}{', the one that it was given' * is_first}. "
            f"The program also has {listed(others)}. "
            "--graph VARIABLE, or ctrl+g in the app, chooses another."
        )
    if choice.cases[1:]:
        number = choice.cases.index(chosen) + 1
        notes.append(
            f"{chosen.name} held {len(choice.cases)} graphs in turn, and this is number {number}. "
            f"--graph '{chosen.name}#{1 + (number == 1)}', or ctrl+g in the app, chooses another."
        )
    if chosen.has_shared_rows:
        notes.append(shared_rows_sentence(chosen))
    return notes + [chosen.remark] * bool(chosen.remark)


def _relation(other: GraphCandidate, chosen: GraphCandidate) -> str:
    if other.pairs != chosen.pairs:
        return other.shape
    if other.is_edge_list and other.made < chosen.made:
        return "the list that it is built from"
    if other.arcs == chosen.reversed_arcs != chosen.arcs:
        return "reversed"
    return "a copy that it changes" if other.is_changed else f"the same edges in {other.shape}"
