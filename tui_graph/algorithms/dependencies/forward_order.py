"""An order of the vertices in which little weight points backward. Cutting that leaves no cycle."""

from collections import Counter
from heapq import heappop, heappush

import numpy as np

from tui_graph.base.job import Job, polled
from tui_graph.base.native import Array

_MOST_PASSES, _MOST_WORK = 8, 200_000  # arcs, over all passes

Neighbours = dict[int, Counter[int]]  # the weight of the arcs to each, or from each


def backward_arcs(ends: Array, weights: list[int], ignored: Array, job: Job) -> Array:
    """A flag for each arc. The first order is made without the ignored ones, and then bettered with all."""
    kept = [0 if is_ignored else weight for weight, is_ignored in zip(weights, ignored.tolist(), strict=True)]
    order = _greedy_order(*_neighbours(ends, kept), job)
    forth, back = _neighbours(ends, weights)
    for _ in range(min(_MOST_PASSES, 1 + _MOST_WORK // len(ends))):
        place = {vertex: float(at) for at, vertex in enumerate(order)}
        moves = sum(_move_to_best_place(v, place, forth[v], back[v]) for v in polled(order, job))
        order.sort(key=place.__getitem__)
        if not moves:
            break
    rank = np.zeros(int(ends.max()) + 1, np.int32)
    rank[order] = np.arange(len(order))
    return np.asarray(rank[ends[:, 0]] >= rank[ends[:, 1]])


def _neighbours(ends: Array, weights: list[int]) -> tuple[Neighbours, Neighbours]:
    forth, back = ({v: Counter[int]() for v in np.unique(ends).tolist()} for _ in range(2))
    for (v, w), weight in zip(ends.tolist(), weights, strict=True):
        if v != w and weight:
            forth[v][w] += weight
            back[w][v] += weight
    return forth, back


def _greedy_order(forth: Neighbours, back: Neighbours, job: Job) -> list[int]:
    """That of Eades, Lin and Smyth: sinks go last, and first go sources, or else the most like a source."""
    out, into = ({v: row.total() for v, row in side.items()} for side in (forth, back))

    def key(v: int) -> tuple[bool, int, int]:
        return bool(out[v] and into[v]), into[v] - out[v], v

    heap, first, last = sorted(map(key, out)), list[int](), list[int]()
    while heap:
        job.check()
        if (v := (entry := heappop(heap))[-1]) not in out or entry != key(v):
            continue
        (first if out.pop(v) else last).append(v)
        for row, totals in ((forth[v], into), (back[v], out)):
            for w in filter(out.__contains__, row):
                totals[w] -= row[w]
                heappush(heap, key(w))
    return first + last[::-1]


def _move_to_best_place(v: int, place: dict[int, float], forth: Counter[int], back: Counter[int]) -> bool:
    """Whether any is better than its own. Passing a neighbour turns the arcs between the two."""
    neighbours = sorted({*forth, *back}, key=place.__getitem__)
    costs = [0]  # before the first, and then after each, less the cost before the first
    for w in neighbours:
        costs.append(costs[-1] + forth[w] - back[w])
    now, best = sum(place[w] < place[v] for w in neighbours), costs.index(min(costs))
    if costs[best] == costs[now]:
        return False
    before = place[neighbours[best - 1]] if best else place[neighbours[0]] - 1
    after = place[neighbours[best]] if best < len(neighbours) else before + 1
    place[v] = (before + after) / 2
    return True
