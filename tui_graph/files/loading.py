"""From whatever a person hands over to the graph that they asked for."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from tui_graph.base.errors import UsageError
from tui_graph.base.job import Job
from tui_graph.base.native import Array
from tui_graph.base.text.words import counted
from tui_graph.files.errors import excerpt
from tui_graph.files.options import ReadOptions
from tui_graph.files.reading import read_graph
from tui_graph.graph.direction import with_direction
from tui_graph.graph.graph import Graph
from tui_graph.graph.name_parts import collapsed, first_parts, matches, matching_vertices
from tui_graph.graph.sets import subgraph


@dataclass(frozen=True)
class Loading:
    """How to read a graph, and how to shape what was read."""

    reading: ReadOptions = field(default_factory=ReadOptions)
    directed: bool | None = None
    keep_pairs: bool = False
    subgraph: tuple[str, ...] | None = None  # the labels of the vertices to keep
    collapse: int | None = None  # vertices are merged if their names agree in so many parts
    exclude: tuple[str, ...] = ()  # patterns for the vertices to leave out

    def __post_init__(self) -> None:
        if self.collapse is not None and self.collapse < 1:
            raise UsageError(f"Names cannot be collapsed to {self.collapse} parts: the least is 1.")

    @property
    def shows_all(self) -> bool:
        """Whether each vertex that is read is shown as itself."""
        return self.subgraph is None and self.collapse is None and not self.exclude

    def name_shown(self, label: str) -> str | None:
        """Of the vertex that one becomes, unless it is excluded."""
        if any(matches(label, pattern) for pattern in self.exclude):
            return None
        return first_parts(label, self.collapse) if self.collapse else label

    def load(self, source: object, job: Job) -> Graph:
        return self.shape(self.read(source, job))

    def read(self, source: object, job: Job) -> Graph:
        """The graph as its source has it: a path, a file's bytes, or a graph of ours or another library's."""
        if isinstance(source, Graph):
            return source
        if isinstance(source, str | os.PathLike):
            return read_graph(Path(source), self.reading, job)
        if isinstance(source, bytes):
            return read_graph(source, self.reading, job)
        from tui_graph.files.readers.networkx_and_scipy import from_object

        return from_object(source, self.reading.weight)

    def shape(self, graph: Graph) -> Graph:
        graph = with_direction(graph, self.directed, keep_pairs=self.keep_pairs)
        graph = _without(graph, self.exclude) if self.exclude else graph
        graph = _merged(graph, self.collapse) if self.collapse else graph
        if self.subgraph is None:
            return graph
        members = vertices_named(graph, self.subgraph)
        note = f"This is the subgraph on {len(members):,} of the {graph.vertex_count:,} vertices."
        return subgraph(graph, members).with_notes(note)


def _without(graph: Graph, patterns: Sequence[str]) -> Graph:
    flags = matching_vertices(graph.labels, patterns)
    notes = [
        f"{excerpt(pattern)} leaves out {counted(int(own.sum()), 'vertex')}."
        if own.any()
        else f"No vertex matches {excerpt(pattern)}."
        for pattern, own in zip(patterns, flags, strict=True)
    ]
    return subgraph(graph, np.flatnonzero(~np.any(flags, axis=0))).with_notes(*notes)


def _merged(graph: Graph, parts: int) -> Graph:
    merged = collapsed(graph, parts)
    inner = graph.edge_count - int(merged.weights.units.sum())
    return merged.with_notes(
        f"Names are cut to {counted(parts, 'part')}, so {counted(graph.vertex_count, 'vertex')} became "
        f"{merged.vertex_count:,}. Each weight counts edges{', whatever they weighed' * graph.weighted}."
        + f" Those within one vertex, {inner:,} in all, are left out."
        * bool(inner)
    )


def vertices_named(graph: Graph, names: Sequence[str]) -> Array:
    """Distinct and ascending. Names that were split at a comma are joined again if that makes a label."""
    return np.unique(np.array([*map(graph.labels.require, graph.labels.rejoined(names))], np.int32))
