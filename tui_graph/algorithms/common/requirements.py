"""What an algorithm can require of a graph. `search.cycle.acyclic` is one more."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from tui_graph.base.job import Job
from tui_graph.graph.graph import Graph


class Requirement(NamedTuple):
    description: str
    objection: Callable[[Graph, Job], str | None]  # what is wrong with a graph, and what to do instead


def no_negative_weights(instead: str) -> Requirement:
    def objection(graph: Graph, _job: Job) -> str | None:
        if graph.weights.least >= 0:
            return None
        edge = int(np.argmax(graph.weights.units < 0))
        named = graph.arc_in_error(2 * edge)
        return f"edge {named} has the negative weight {graph.weight_text(edge)}. {instead}"

    return Requirement("weights of 0 or more", objection)


def at_most_vertices(
    most: int, instead: str = "--subgraph keeps only the vertices that you name"
) -> Requirement:
    def objection(graph: Graph, _job: Job) -> str | None:
        return f"this graph has {graph.vertex_count:,}, past that limit. {instead}" * (
            graph.vertex_count > most
        )

    return Requirement(f"at most {most:,} vertices", objection)


def vertex_columns(*names: str, of_all: bool = True) -> Requirement:
    """Unless it is needed of all, a vertex without one has 0."""

    def objection(graph: Graph, _job: Job) -> str | None:
        for name in names if graph.vertex_count else ():
            column, vertex, lack = graph.vertex_columns.get(name), 0, "the vertices have"
            if column is not None:
                if not of_all or column.gaps is None or not column.gaps.any():
                    continue
                vertex = int(column.gaps.argmax())
                lack = f"vertex {graph.labels.shown(vertex)} has"
            example = ",".join([graph.labels.shown(vertex), *"1" * len(names)])
            return (
                f"{lack} no {name}. Write a table with the header “vertex,{','.join(names)}” and rows such "
                f"as “{example}”. Name it with --vertices, or save it as NAME.vertices.csv beside NAME.txt"
            )
        return None

    return Requirement(f"each vertex's {' and '.join(names)}", objection)


def _undirected(graph: Graph, _job: Job) -> str | None:
    return (
        None
        if graph.directed
        else "this one is undirected. --directed, or d in the app, takes each row as an arc"
    )


DIRECTED = Requirement("a directed graph", _undirected)
