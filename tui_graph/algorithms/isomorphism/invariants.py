"""What isomorphic graphs have in common, and the words and the witness when two do not."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from tui_graph.algorithms.common.highlight import Highlight
from tui_graph.algorithms.isomorphism.graph_pair import GraphPair
from tui_graph.base.job import Job, polled
from tui_graph.base.native import Array
from tui_graph.base.text.words import counted
from tui_graph.graph.components import component_leaders

COLOURS = "colours"  # those of refinement, which only a run can tell
_MOST_TRIANGLE_WORK = 20_000_000  # in neighbours looked at: a few seconds


class Difference(NamedTuple):
    words: str  # as in `the first has 2 triangles, and the second has 0`
    witness: Highlight


class TooLargeError(Exception):
    """An invariant would take too long to work out."""


def _differing(things: str, first: int, second: int, witness: Highlight, kind: str = "") -> Difference | None:
    words = f"the first has {counted(first, things)}{kind}, and the second has {second:,}"
    return Difference(words, witness) if first != second else None


def _uneven(values: Array, boundary: int) -> tuple[Array, int, int, Array] | None:
    """The rarest row that the two sides have unequally often, how often each has it, and where."""
    distinct, which = np.unique(values, axis=0, return_inverse=True)
    first, second = (
        np.bincount(side, minlength=len(distinct)) for side in np.split(which.ravel(), [boundary])
    )
    if not len(uneven := np.flatnonzero(first != second)):
        return None
    at = uneven[(first + second)[uneven].argmin()]
    return distinct[at], int(first[at]), int(second[at]), np.flatnonzero(which == at)


def _vertices(pair: GraphPair, _job: Job | None = None) -> Difference | None:
    return _differing("vertex", pair.first.vertex_count, pair.second.vertex_count, Highlight())


def _edges(pair: GraphPair, _job: Job | None = None) -> Difference | None:
    return _differing("edge", pair.first.edge_count, pair.second.edge_count, Highlight())


def _self_loops(pair: GraphPair, _job: Job) -> Difference | None:
    loops = np.flatnonzero(pair.tails == pair.heads)
    first = int(np.count_nonzero(loops < pair.first.edge_count))
    return _differing("self-loop", first, len(loops) - first, Highlight(edges=loops))


def _parallel_edges(pair: GraphPair, _job: Job) -> Difference | None:
    ends = pair.ends if pair.directed else np.sort(pair.ends)
    _, which, sizes = np.unique(
        ends @ np.array([pair.vertex_count, 1]), return_inverse=True, return_counts=True
    )
    parallel = np.flatnonzero(sizes[which] > 1)
    found = _uneven(sizes[which[parallel]], int(parallel.searchsorted(pair.first.edge_count)))
    if not found:
        return None
    size, first, second, where = found
    return _differing(
        "bundle",
        first // int(size),
        second // int(size),
        Highlight(edges=parallel[where]),
        f" of {size:,} parallel edges",
    )


def _degrees(pair: GraphPair, _job: Job) -> Difference | None:
    outward, inward = (np.bincount(ends, minlength=pair.vertex_count) for ends in pair.ends.T)
    found = _uneven(np.column_stack((outward, inward)) if pair.directed else outward + inward, pair.boundary)
    if not found:
        return None
    degree, first, second, where = found
    kind = (
        f" with {counted(degree[0], 'arc')} out and {degree[1]} in"
        if pair.directed
        else f" of degree {degree}"
    )
    return _differing("vertex", first, second, Highlight(where), kind)


def components_differ(pair: GraphPair, _job: Job | None = None) -> Difference | None:
    """In their sizes, ignoring direction."""
    leaders = component_leaders(pair)
    if not (found := _uneven(np.bincount(leaders)[leaders], pair.boundary)):
        return None
    size, first, second, where = int(found[0]), *found[1:]
    return _differing(
        "component", first // size, second // size, Highlight(where), f" of {counted(size, 'vertex')}"
    )


def _triangles(pair: GraphPair, job: Job) -> Difference | None:
    """Sets of three vertices that are all joined, ignoring direction."""
    ends = np.unique(np.sort(pair.ends[pair.tails != pair.heads]), axis=0)
    degree = np.bincount(ends.ravel(), minlength=pair.vertex_count)
    if degree[ends].min(axis=1).sum() > _MOST_TRIANGLE_WORK:
        raise TooLargeError
    neighbours: list[set[int]] = [set() for _ in range(pair.vertex_count)]
    for v, w in polled(ends.tolist(), job):
        neighbours[v].add(w)
        neighbours[w].add(v)
    shared = {(v, w): len(neighbours[v] & neighbours[w]) for v, w in polled(ends.tolist(), job)}
    first = sum(count for (v, _), count in shared.items() if v < pair.boundary) // 3
    on_one = [bool(shared.get((v, w))) for v, w in np.sort(pair.ends).tolist()]
    return _differing(
        "triangle", first, sum(shared.values()) // 3 - first, Highlight(edges=np.flatnonzero(on_one))
    )


# The easiest to check by eye come first.
INVARIANTS: dict[str, Callable[[GraphPair, Job], Difference | None]] = {
    "vertices": _vertices,
    "edges": _edges,
    "self-loops": _self_loops,
    "parallel-edges": _parallel_edges,
    "degrees": _degrees,
    "components": components_differ,
    "triangles": _triangles,
}


def sizes_differ(pair: GraphPair) -> Difference | None:
    return _vertices(pair) or _edges(pair)


def differences(pair: GraphPair, job: Job) -> Iterator[tuple[str, Difference]]:
    for name, invariant in INVARIANTS.items():
        job.check()
        with suppress(TooLargeError):
            if difference := invariant(pair, job):
                yield name, difference
