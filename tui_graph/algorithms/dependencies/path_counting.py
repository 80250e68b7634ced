"""Counting the simple paths that tie for the shortest, without listing them."""

from collections import Counter

import numpy as np

from tui_graph.algorithms.dependencies.cyclic_components import strong_components
from tui_graph.base.job import Job, polled
from tui_graph.base.native import Array
from tui_graph.graph.graph import Graph

_MOST_TRIED = 5_000_000  # steps along cycles of length 0, where no way is known but to try every path


def count_shortest_paths(graph: Graph, source: int, target: int, tight: Array, job: Job) -> int | None:
    """`tight` has the ends of each arc that starts a shortest way to the target. None if it is too hard."""
    after = _reached(source, target, tight, job)
    ends = np.array([(v, w) for v, heads in after.items() for w in heads], np.int32)
    numbers = strong_components(Graph(graph.labels, ends), job).numbers(graph.vertex_count).tolist()
    ways, tries = Counter({source: 1}), 0  # into each vertex from outside its strong component
    for first in polled(sorted(after, key=lambda v: -numbers[v]), job):
        stack: list[tuple[int, tuple[int, ...]]] = [(first, (first,))] * bool(ways[first])
        while stack:
            v, path = stack.pop()
            for w in after[v]:
                if numbers[w] != numbers[first]:
                    ways[w] += ways[first]
                elif w not in path:
                    stack.append((w, (*path, w)))
                    tries += len(path)
            if tries > _MOST_TRIED:
                return None
    return ways[target]


def _reached(source: int, target: int, tight: Array, job: Job) -> dict[int, set[int]]:
    """The next vertices of each one that lies on a shortest path."""
    tight = tight[np.argsort(tight[:, 0], kind="stable")]
    tails, heads = np.ascontiguousarray(tight.T)
    starts = np.append(0, np.bincount(tails, minlength=max(source, target) + 1).cumsum())
    after, waiting = {target: set[int]()}, [source]
    while waiting:
        job.check()
        if (v := waiting.pop()) not in after:
            after[v] = set(heads[starts[v] : starts[v + 1]].tolist())
            waiting += after[v]
    return after
