"""From a failed test to a subdivided K5 or K3,3, which by Kuratowski's theorem must be there."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.planarity.attempt import Attempt
from tui_graph.algorithms.planarity.smoothing import as_paths
from tui_graph.algorithms.planarity.tables import NONE
from tui_graph.base.errors import CancelledError
from tui_graph.base.native import Array, Buffer, as_array, compilable, new_buffer
from tui_graph.base.text.words import listed
from tui_graph.graph.star import Star
from tui_graph.trace.log import Log

_FEWEST_COMPILED = 60  # edges: below that, a call to compiled code costs more than it saves


@dataclass(frozen=True, eq=False)
class Subdivision:
    parts: list[list[int]]  # the branch vertices: five alone, or two threes
    paths: list[Array]  # the arcs from each to those of the later parts

    def in_words(self, name: Callable[[int], str]) -> str:
        is_whole = all(len(path) == 1 for path in self.paths)
        kind, joins = ("", "edges") if is_whole else ("a subdivided ", "separate paths")
        if len(self.parts) == 2:
            one, other = (listed(list(map(name, part))) for part in self.parts)
            return f"{kind}K3,3, in which {joins} join each of {one} to each of {other}"
        return f"{kind}K5, in which {joins} join every two of {listed([name(v) for (v,) in self.parts])}"


def find_subdivision(failed: Attempt, *, compile: bool = False) -> Subdivision:
    work = failed.work
    edges, branch_ends = _reduced(failed, compile)
    branches, pairs = np.unique(branch_ends).tolist(), sorted(map(sorted, branch_ends.tolist()))
    if len(branches) == 5:
        parts = [[v] for v in branches]
    else:
        others = [w for v, w in pairs if v == branches[0]]
        parts = [[v for v in branches if v not in others], others]
    # Each path in turn gives way to a shortest one that avoids the rest, as a search tree's paths wind.
    owners, paths = new_buffer(work.graph.vertex_count, fill=NONE), {}
    for number, own in enumerate(edges):
        as_array(owners)[work.graph.ends[own]] = number
    for number, (v, w) in enumerate(branch_ends.tolist()):
        as_array(owners)[as_array(owners) == number] = NONE
        as_array(owners)[branches] = len(edges)
        start, end = (v, w) if (v in parts[0] if len(parts) == 2 else v < w) else (w, v)
        paths[start, end] = _shortest_path(work, owners, start, end)
        as_array(owners)[work.graph.ends.take(paths[start, end])] = number
    return Subdivision(parts, [paths[ends] for ends in sorted(paths)])


def _reduced(failed: Attempt, compile: bool) -> tuple[list[Array], Array]:
    """The edges of each of the nine or ten paths, and the two ends of each.

    A round keeps what the last test blamed, takes each path in that as one edge, and tests it in another
    order. A back edge that one search tree needs, the next may not, so the graph shrinks by a good share.
    """
    work, random = failed.work, np.random.default_rng(0)
    edges = part_of = np.arange(work.graph.edge_count)  # the given edges that are left, and what each is in
    ends, attempt, kept = work.graph.ends, failed, part_of
    while True:
        blamed = kept[attempt.blamed_edges()]
        numbers = np.full(len(ends), NONE)
        numbers[blamed], smaller = as_paths(attempt.work, ends[blamed])
        part_of = numbers[part_of]
        edges, part_of = edges[part_of != NONE], part_of[part_of != NONE]
        vertices, renumbered = np.unique(smaller, return_inverse=True)
        if (len(vertices), len(smaller)) in ((5, 10), (6, 9)):
            return [edges[part_of == number] for number in range(len(smaller))], smaller
        has_shrunk, ends = len(smaller) < len(ends), smaller
        test = partial(
            Attempt.untraced, len(vertices), job=work.job, compile=compile and len(ends) >= _FEWEST_COMPILED
        )
        order = random.permutation(len(ends))
        # Where a round gained nothing, an edge is left out. With all degrees over 2, about a third can be.
        for kept in [order] if has_shrunk else (np.delete(order, at) for at in range(len(order))):
            if not (attempt := test(renumbered.reshape(-1, 2)[kept])).is_planar:
                break


@compilable
def _search(log: Log, star: Star, owners: Buffer, start: int, end: int, arcs: Buffer, queue: Buffer) -> None:
    """Breadth-first, through vertices that have no owner. `arcs` gets the one by which each is reached."""
    queue[0], front, back = start, 0, 1
    while arcs[end] == NONE:
        if log.stop[0]:
            raise CancelledError
        for slot in star.slots(queue[front]):
            w = star.to[slot]
            if arcs[w] == NONE and (owners[w] == NONE or w == end):
                arcs[w], queue[back] = star.arc[slot], w
                back += 1
        front += 1


def _shortest_path(work: Work, owners: Buffer, start: int, end: int) -> Array:
    graph = work.graph
    arcs, path = new_buffer(graph.vertex_count, fill=NONE), list[int]()
    work.call(_search, work.star, owners, start, end, arcs, new_buffer(graph.vertex_count))
    while end != start:
        path.append(arcs[end])
        end = graph.ends.item(arcs[end])
    return np.array(path[::-1], np.int32)
