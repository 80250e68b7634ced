"""Which edge of a graph each edge of a later version of it was, as a line diff would tell."""

from bisect import bisect_left

import numpy as np

from tui_graph.graph.amounts import Amounts
from tui_graph.graph.graph import Graph
from tui_graph.job import Job, polled
from tui_graph.native import Array

NEW = -1


def earlier_edges(old: Graph, new: Graph, job: Job) -> Array:
    """For each new edge its number in the old graph, or NEW. The numbers ascend."""
    job.begin("Finding what has changed")
    ends = old.labels.locate(new.labels, job)[new.ends].astype(np.int64) + 1  # 0 for a new vertex
    base = old.vertex_count + 1
    before = (old.tails.astype(np.int64) + 1) * base + old.heads + 1
    after, turned = ends[:, 0] * base + ends[:, 1], ends[:, 1] * base + ends[:, 0]
    if np.array_equal(before, after) or np.array_equal(before, turned):
        return np.arange(new.edge_count)
    weights = np.unique(Amounts.joined(old.weights, new.weights).units, return_inverse=True)[1]
    pairs = np.unique(np.concatenate((before, after)), return_inverse=True)[1]
    job.check()
    earlier = np.full(new.edge_count, NEW)
    for keys in (pairs * len(weights) + weights, pairs):  # unchanged edges first, then reweighted ones
        free_old = np.delete(np.arange(old.edge_count), earlier[earlier != NEW])
        free_new = np.flatnonzero(earlier == NEW)
        olds, news = _paired(keys[free_old], keys[old.edge_count + free_new])
        earlier[free_new[news]] = free_old[olds]
        job.check()
    matched = np.flatnonzero(earlier != NEW)
    if (np.diff(earlier[matched]) < 0).any():
        earlier[np.delete(matched, _longest_ascent(earlier[matched], job))] = NEW
    return earlier


def _paired(left: Array, right: Array) -> tuple[Array, Array]:
    """Indexes into each, which pair the k-th of a key on the left with its k-th on the right."""
    left_order, right_order = np.argsort(left, kind="stable"), np.argsort(right, kind="stable")
    left, right = left[left_order], right[right_order]
    partners = np.searchsorted(left, right) + np.arange(len(right)) - np.searchsorted(right, right)
    has_one = partners < np.searchsorted(left, right, "right")
    return left_order[partners[has_one]], right_order[has_one]


def _longest_ascent(values: Array, job: Job) -> list[int]:
    least: list[int] = []  # least[k]: the least value that ends an ascent of k + 1
    lengths = np.empty(len(values), np.int32)
    for index, value in enumerate(polled(values.data, job)):
        lengths[index] = length = bisect_left(least, value)
        least[length : length + 1] = [value]
    ascent: list[int] = []
    for index in range(len(values) - 1, -1, -1):
        if lengths[index] == len(least) - 1 - len(ascent):
            ascent.append(index)
    return ascent
