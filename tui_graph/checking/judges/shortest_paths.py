"""Judging distances and shortest paths."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from tui_graph.algorithms.common.answer_values import Path, VertexMap
from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.instance import Instance
from tui_graph.checking.judges.walks import edges_along, lit, path_length, path_name
from tui_graph.graph.amounts import NARROW_LIMIT, Number


def true_distances(instance: Instance) -> dict[int, int] | None:
    """In the graph's units, for the vertices that are reached; None if a negative cycle is."""
    found = instance.solved(_method(instance), "distance", VertexMap, source=instance.sources)
    return None if found is None else dict(zip(found.vertices.tolist(), found.values.tolist(), strict=True))


def true_distance_rows(instance: Instance) -> list[list[int | None]] | None:
    """Between all pairs, in the graph's units; None if there is a negative cycle."""
    return instance.graph.derived("distance rows", lambda: _distance_rows(instance))


def judge_distances(instance: Instance, claimed: Mapping[int, Number | None]) -> Fault | None:
    """Only the vertices that are claimed. The nearest wrong one is named, as later ones follow from it."""
    distances = true_distances(instance)
    if distances is None:
        return _negative_cycle_reached(instance)
    wrong = [
        vertex
        for vertex, value in claimed.items()
        if distances.get(vertex) != (None if value is None else instance.units(value))
    ]
    if not wrong:
        return None
    vertex = min(wrong, key=lambda vertex: (vertex not in distances, distances.get(vertex, 0)))
    return _wrong_distance(instance, vertex, claimed[vertex], instance.name(vertex))


def judge_all_distances(instance: Instance, rows: Sequence[Sequence[Number | None]]) -> Fault | None:
    known = true_distance_rows(instance)
    for source, row in enumerate(rows):
        if known and known[source] == [None if value is None else instance.units(value) for value in row]:
            continue
        single = replace(instance, sources=(source,))
        if fault := judge_distances(single, dict(enumerate(row))):
            if fault.vertex is None:
                return fault
            pair = f"{instance.name(source)} to {instance.name(fault.vertex)}"
            return _wrong_distance(single, fault.vertex, row[fault.vertex], pair)
    return None


def judge_shortest_path(instance: Instance, walk: Sequence[int] | None) -> Fault | None:
    """From a source to the target."""
    target, distances = instance.target, true_distances(instance)
    assert target is not None
    if distances is None:
        return _negative_cycle_reached(instance)
    best = shortest_path(instance, target)
    if not walk:
        if best is None:
            return None
        why = f"You have no path to {instance.name(target)}, but there is {path_name(instance, best)}."
        return Fault(why, best.highlight(instance.graph))
    if walk[0] not in instance.sources or walk[-1] != target:
        wanted = f"{instance.names(instance.sources)} to {instance.name(target)}"
        why = (
            f"Your path runs from {instance.name(walk[0])} to "
            f"{instance.name(walk[-1])}, and not from {wanted}."
        )
        return Fault(why, lit([*instance.sources, target]))
    edges = edges_along(instance, walk)
    if isinstance(edges, Fault):
        return edges
    length = instance.weight_of(edges)
    if best is None or length == distances[target]:
        return None
    return Fault(
        f"Your path has length {instance.amount(length)}, but {path_name(instance, best)} has length "
        f"{instance.amount(distances[target])}.",
        best.highlight(instance.graph),
    )


def _distance_rows(instance: Instance) -> list[list[int | None]] | None:
    """Floyd's method on whole rows, which costs far less than a run from each vertex."""
    graph, weights = instance.graph, instance.graph.weights
    longest = graph.vertex_count * max(weights.greatest, -weights.least, 1)
    far = 4 * longest  # negative edges lower it, but never to the length of a path
    matrix = np.full((graph.vertex_count,) * 2, far, np.int64 if far < NARROW_LIMIT else object)
    np.fill_diagonal(matrix, 0)
    np.minimum.at(matrix, (graph.tails, graph.heads), weights.units.astype(matrix.dtype))
    if not graph.directed:
        matrix = np.minimum(matrix, matrix.T)
    for middle in range(graph.vertex_count):
        instance.job.check()
        np.minimum(matrix, matrix[:, middle, None] + matrix[middle], out=matrix)
        if matrix.diagonal().min() < 0:
            return None
    return [[value if value <= longest else None for value in row] for row in matrix.tolist()]


def _method(instance: Instance) -> str:
    return "bellman-ford" if instance.graph.weights.least < 0 else "dijkstra"


def shortest_path(instance: Instance, vertex: int) -> Path | None:
    return instance.solved(_method(instance), "path", Path, source=instance.sources, target=[vertex])


def _wrong_distance(instance: Instance, vertex: int, claimed: Number | None, subject: str) -> Fault:
    opening = f"You have {'no distance' if claimed is None else claimed} for {subject}, but"
    path = shortest_path(instance, vertex)
    if path is None:
        reached = np.array(list(true_distances(instance) or ()), np.int64)
        why = f"{opening} no path leads there from {instance.names(instance.sources)}."
        return Fault(why, Highlight(reached), vertex)
    length, way = path_length(instance, path), path_name(instance, path)
    if not len(path.arcs):
        why = f"{opening} a source is at distance 0."
    elif claimed is None or instance.units(claimed) > length:
        why = f"{opening} {way} has length {instance.amount(length)}."
    else:
        why = f"{opening} no path is that short: the shortest, {way}, has length {instance.amount(length)}."
    return Fault(why, path.highlight(instance.graph), vertex)


def _negative_cycle_reached(instance: Instance) -> Fault:
    cycle = instance.solved("bellman-ford", "negative_cycle", Path, source=instance.sources)
    assert cycle
    return Fault(
        f"No path is shortest, since {path_name(instance, cycle)} has length "
        f"{instance.amount(path_length(instance, cycle))} and can be repeated.",
        cycle.highlight(instance.graph),
    )
