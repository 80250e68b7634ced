"""Putting two graphs together, with their vertices matched by label."""

from dataclasses import replace

import numpy as np

from tui_graph.base.job import Job
from tui_graph.base.native import Array
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.graph import Graph


def joined(first: Graph, second: Graph, job: Job) -> Graph:
    """All the edges of one and then of the other. The first's direction and vertex attributes prevail."""
    labels, firsts, seconds = first.labels.merged(second.labels, job)
    both = first, second
    names = [np.full(g.edge_count, "", object) if g.edge_names is None else g.edge_names for g in both]
    added = [np.zeros(g.edge_count, np.bool_) if g.added_arcs is None else g.added_arcs for g in both]
    grown = replace(
        first,
        labels=labels,
        ends=np.concatenate((firsts[first.ends], seconds[second.ends])),
        written_weights=Amounts.joined(first.weights, second.weights)
        if first.weighted or second.weighted
        else None,
        edge_names=np.concatenate(names) if any(g.edge_names is not None for g in both) else None,
        edge_columns={
            name: Amounts.joined(*(g.edge_columns.get(name, _zeros(g.edge_count)) for g in both))
            for name in {**first.edge_columns, **second.edge_columns}
        },
        spare_columns={
            name: Amounts.joined(*(g.spare_columns.get(name, _zeros(g.edge_count)) for g in both))
            for name in {**first.spare_columns, **second.spare_columns}
        },
        added_arcs=np.concatenate(added) if any(g.added_arcs is not None for g in both) else None,
        file_edge_numbers=None
        if first.file_edge_numbers is None
        else np.append(first.file_edge_numbers, np.full(second.edge_count, -1, np.int32)),
    )
    placed = [(second, seconds), (first, firsts)]
    attributes = {**first.vertex_columns, **second.vertex_columns}
    return replace(grown, vertex_columns={name: _attribute(name, placed, grown) for name in attributes})


def missing_attribute(name: str, graph: Graph) -> int:
    """What stands for a vertex's attribute where none is given: 0, or a capacity that sets no limit."""
    if name != "capacity":
        return 0
    weights = graph.weights
    units = weights.units if weights.sums_are_narrow(len(weights)) else weights.units.astype(object)
    return int(int(np.abs(units).sum()) // 10**weights.scale + 1)


def with_no_new_limits(graph: Graph) -> Graph:
    """For when weights have changed: a vertex's missing capacity must stay above what the edges carry."""
    capacity = graph.vertex_columns.get("capacity")
    if capacity is None or capacity.gaps is None:
        return graph
    renewed = capacity.put(capacity.gaps, _stand_in("capacity", graph))
    return replace(graph, vertex_columns={**graph.vertex_columns, "capacity": renewed})


def _stand_in(name: str, graph: Graph) -> Amounts:
    return replace(Amounts.of([missing_attribute(name, graph)]), gaps=np.ones(1, np.bool_))


def _zeros(count: int) -> Amounts:
    return Amounts(np.zeros(count, np.int64))


def _attribute(name: str, placed: list[tuple[Graph, Array]], graph: Graph) -> Amounts:
    """A later graph's value replaces an earlier one's."""
    parts = [_stand_in(name, graph)]
    picks = np.zeros(graph.vertex_count, np.intp)
    for source, vertices in placed:
        if (column := source.vertex_columns.get(name)) is not None:
            given = np.arange(len(column)) if column.gaps is None else np.flatnonzero(~column.gaps)
            picks[vertices[given]] = given + sum(map(len, parts))
            parts.append(column)
    return Amounts.joined(*parts).take(picks)
