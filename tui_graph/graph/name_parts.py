"""Zooming out by name: merging the vertices whose names start alike, and leaving some out."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fnmatch import fnmatchcase

import numpy as np

from tui_graph.base.native import Array
from tui_graph.base.text.short_labels import without_version
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels

_PATH_PART = re.compile(r"[^/\\:]+")
_DOTTED_PART = re.compile(r"[^.]+")


def parts_of(label: str) -> list[re.Match[str]]:
    """Between slashes or colons if it has any, and otherwise between dots. A version is no part."""
    name = without_version(label)
    parts = [part for part in _PATH_PART.finditer(name) if part[0].strip(".")]
    return parts if len(parts) > 1 else list(_DOTTED_PART.finditer(name))


def first_parts(label: str, count: int) -> str:
    parts = parts_of(label)
    return label[: parts[count - 1].end()] if len(parts) > count else label


def matches(label: str, pattern: str) -> bool:
    """A pattern, as in the shell, may fit the label, or any of its parts that follow one another."""
    return any(text == pattern or fnmatchcase(text, pattern) for text in _readings(label))


def _readings(label: str) -> Iterator[str]:
    yield label
    parts = parts_of(label)
    for at, last in enumerate(parts):
        yield from (label[: last.end()], label[: last.end() + 1])
        yield from (label[first.start() : last.end()] for first in parts[: at + 1])


def matching_vertices(labels: Labels, patterns: Sequence[str]) -> list[Array]:
    """A flag for each vertex, for each pattern."""
    return [np.fromiter((matches(label, one) for label in labels), np.bool_, len(labels)) for one in patterns]


def collapsed(graph: Graph, count: int) -> Graph:
    """An edge's weight is how many it stands for. Those within a merged vertex are left out."""
    names = [first_parts(label, count) for label in graph.labels]
    distinct = {name: at for at, name in enumerate(dict.fromkeys(names))}
    labels, became = Labels.from_text(list(distinct))
    merged = became[[distinct[name] for name in names]] if names else became
    ends = merged[graph.ends] if graph.directed else np.sort(merged[graph.ends])
    is_single = np.bincount(merged, minlength=len(labels)) == 1
    kept = np.flatnonzero((ends[:, 0] != ends[:, 1]) | is_single[ends[:, 0]])
    keys = ends[kept, 0].astype(np.int64) * len(labels) + ends[kept, 1]
    _, firsts, counts = np.unique(keys, return_index=True, return_counts=True)
    order = np.argsort(firsts)
    edges, counts = kept[firsts[order]], counts[order].astype(np.int64)
    simple = Graph(
        labels, ends[edges], graph.directed, Amounts(counts), origin=graph.origin, notes=graph.notes
    )
    if graph.edge_names is None:
        return simple
    others = (f" and {count - 1:,} more" * (count > 1) for count in counts.tolist())
    named = [name and name + more for name, more in zip(graph.edge_names[edges], others, strict=True)]
    return replace(simple, edge_names=np.array(named, object))
