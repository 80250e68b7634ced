"""How the graph that a program built differs from the one in its input."""

from dataclasses import replace
from typing import NamedTuple, TypeAlias

import numpy as np

from tui_graph.base.native import Array
from tui_graph.checking.judges.problems import Problem
from tui_graph.graph.amounts import Number
from tui_graph.graph.graph import Graph
from tui_graph.programs.tracing.child.protocol import Op
from tui_graph.programs.tracing.graphs.found_graph import shared_rows_sentence
from tui_graph.programs.tracing.traced_program import TracedProgram

Weights: TypeAlias = dict[tuple[int, int], list[Number]]

_COUNTS_PARALLEL_EDGES = ("bridges", "euler-path", "cycle")
# The answer is the same with every arc turned round, or a statement may mean its arcs either way.
_EITHER_WAY_ROUND = ("topological-order", "cycle", "negative-cycle", "strong-components")
_MOST_WEIGHTS = 4


class GraphDifference(NamedTuple):
    sentence: str
    step: int  # that builds the graph, as near the fault as can be told
    ends: tuple[int, int]


def true_graph(program: TracedProgram, problem: Problem, directed: bool) -> Graph:
    """The input's. If that has other vertices, the program works on a graph of its own making."""
    assert program.found
    given, own, vertex_of = program.found.given, program.graph, program.found.vertex_of
    if not given or given.vertex_count not in (None, own.vertex_count):
        return replace(own, directed=directed)
    has_own_weights = problem.weighted and own.weighted and not given.weights and given.tails
    if has_own_weights or not all(end in vertex_of for end in (*given.tails, *given.heads)):
        return replace(own, directed=directed)
    is_turned = given.is_reversed and problem.name in _EITHER_WAY_ROUND
    tails, heads = (given.heads, given.tails) if is_turned else (given.tails, given.heads)
    weights = given.weights if own.weighted or problem.weighted else None
    return replace(program.found.with_edges(tails, heads, weights), directed=directed)


def difference(program: TracedProgram, problem: Problem, truth: Graph) -> GraphDifference | None:
    assert program.found
    chosen, own = program.found.chosen, program.graph
    if own.directed == truth.directed and np.array_equal(_sorted_edges(own), _sorted_edges(truth)):
        return None
    if problem.name == "max-flow":  # an arc with no room is as good as none
        truth, own = (graph.with_edges(graph.weights.units != 0) for graph in (truth, own))
    wanted = _by_ends(truth, both_ways=not truth.directed)
    built = _by_ends(own, both_ways=not own.directed or (chosen.is_edge_list and not truth.directed))
    for ends in (ends for ends in (*wanted, *built) if wanted.get(ends) != built.get(ends)):
        edge = truth.edge_separator.join(map(truth.labels.shown, ends))
        if chosen.has_shared_rows:
            return GraphDifference(shared_rows_sentence(chosen), program.step_at(chosen.made), ends)
        if ends not in built and ends[::-1] in built:
            way = " to ".join(map(truth.labels.shown, ends[::-1]))
            sentence = f"The input has the edge {edge}, but {chosen.name} has it only from {way}."
            sentence += " An undirected edge must be stored at both ends." * (not truth.directed)
        elif ends not in built:
            sentence = f"The input has the edge {edge}, but {chosen.name} does not."
        elif ends not in wanted:
            sentence = f"{chosen.name} has the arc {edge}, but the input does not."
        elif theirs := _other_copies(problem, truth, wanted[ends], built[ends] if own.weighted else None):
            sentence = f"The input has {edge} with {theirs[0]}, but {chosen.name} has {theirs[1]}."
        elif (
            problem.name in _COUNTS_PARALLEL_EDGES
            and not truth.directed
            and len(wanted[ends]) not in (len(built[ends]), sum(built[ends]))  # a matrix counts them
        ):
            sentence = f"The input has {edge} {len(wanted[ends])} times, but {chosen.name} does not."
        else:
            continue
        return GraphDifference(sentence, _building_step(program, ends), ends)
    return None


def _sorted_edges(graph: Graph) -> Array:
    ends = graph.ends if graph.directed else np.sort(graph.ends, axis=1)
    columns = np.vstack((ends.T, np.unique(graph.weights.units, return_inverse=True)[1]))
    order = np.lexsort(columns)
    return np.vstack(
        (columns[:2, order], graph.weights.units[order], np.full(len(order), graph.weights.scale))
    )


def _other_copies(
    problem: Problem, truth: Graph, wanted: list[Number], built: list[Number] | None
) -> list[str]:
    """Both lists of weights in words, unless parallel edges are joined as the problem allows."""
    joined = sum if problem.name == "max-flow" else min
    if not problem.weighted or not truth.weighted or built is None or joined(wanted) == joined(built):
        return []
    return [" and ".join(map(str, weights[:_MOST_WEIGHTS])) for weights in (wanted, built)]


def _by_ends(graph: Graph, *, both_ways: bool) -> Weights:
    """Without self-loops, which a right program may drop."""
    found: Weights = {}
    for (tail, head), weight in zip(graph.ends.tolist(), graph.weights.numbers(), strict=True):
        for ends in ((tail, head), (head, tail))[: (tail != head) * (1 + both_ways)]:
            found.setdefault(ends, []).append(weight)
    return found


def _building_step(program: TracedProgram, ends: tuple[int, int]) -> int:
    """The last that builds the graph and names both ends, or else the last that builds it."""
    assert program.found
    found, recording, objects = program.found, program.recording, program.evidence.objects
    changes = found.chosen.changes[found.chosen.changes < found.chosen.first_use].tolist()

    def names_the_edge(event: int) -> bool:
        detail = recording.detail_of[event] if recording.op_of[event] != Op.REFILL else None
        values = (found.chosen.rows.get(recording.subject_of[event]), *(objects.fields(detail) or (detail,)))
        return set(map(found.vertex_of.get, values)) >= set(ends)

    return program.step_at(next(filter(names_the_edge, reversed(changes)), changes[-1])) if changes else 0
