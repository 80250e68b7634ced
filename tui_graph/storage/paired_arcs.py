"""Paired arcs: Cherkassky and Goldberg's representation of a flow network."""

from bisect import bisect_left
from functools import cached_property
from typing import NamedTuple

import numpy as np

from tui_graph.base.native import Array, as_buffer
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.graph import Graph
from tui_graph.graph.sorting import running_starts, stable_order
from tui_graph.graph.star import Star
from tui_graph.storage.fields import ArrayField, amounts_field
from tui_graph.storage.indexed import NONE
from tui_graph.storage.star_arrays import StarArraysView


class PairedArcArrays(NamedTuple):
    star: Star  # where arcs were merged, it holds one of them
    capacity: Amounts
    reverse: Array


def pair_arcs(graph: Graph) -> PairedArcArrays:
    edges, ends = edges_by_pair(graph)
    lows, highs = np.minimum(*ends.T), np.maximum(*ends.T)
    opens_pair = np.ones(len(edges), np.bool_)
    opens_pair[1:] = (lows[1:] != lows[:-1]) | (highs[1:] != highs[:-1])
    lows, highs = lows[opens_pair], highs[opens_pair]
    first, up, down = _place_pairs(lows, highs, graph.vertex_count)
    to, reverse, arcs = np.empty((3, 2 * len(up)), np.int32)
    to[up], to[down], reverse[up], reverse[down] = highs, lows, down, up

    pairs, upward = np.cumsum(opens_pair) - 1, ends[:, 0] < ends[:, 1]
    up, down = up[pairs], down[pairs]
    along, against = np.where(upward, up, down), np.where(upward, down, up)
    arcs[against] = 2 * edges + 1
    arcs[along] = 2 * edges  # second, so that an arc of the graph wins over an added opposite
    capacity = _summed(graph.weights.take(edges), [along] if graph.directed else [along, against], len(to))
    star = Star(graph.vertex_count, graph.directed, *map(as_buffer, (first, to, arcs)))
    return PairedArcArrays(star, capacity, reverse)


def edges_by_pair(graph: Graph) -> tuple[Array, Array]:
    """The edges but for self-loops, by lower and then higher end, and their ends."""
    edges = stable_order(np.minimum(graph.tails, graph.heads), np.maximum(graph.tails, graph.heads))
    edges = edges[(graph.tails != graph.heads).take(edges)]
    return edges, graph.ends.take(edges, axis=0)


def _place_pairs(lows: Array, highs: Array, vertex_count: int) -> tuple[Array, Array, Array]:
    """Where each star starts, and where each sorted pair's upward and downward arcs stand.

    A star has its downward arcs first. The upward ones are in order already, which halves the sorting.
    """
    downs_before, ups_before = running_starts(highs, vertex_count), running_starts(lows, vertex_count)
    ranks = np.arange(len(lows))
    up, down = ranks + np.repeat(downs_before[1:], np.diff(ups_before)), np.empty_like(ranks)
    down[stable_order(highs)] = ranks + np.repeat(ups_before[:-1], np.diff(downs_before))
    return downs_before + ups_before, up, down


def _summed(weights: Amounts, ways: list[Array], size: int) -> Amounts:
    units = weights.units if weights.sums_are_narrow(len(weights)) else weights.units.astype(object)
    sums = np.zeros(size, units.dtype)
    for positions in ways:
        np.add.at(sums, positions, units)
    return Amounts(sums, weights.scale)


class PairedArcs(StarArraysView):
    name = "paired-arcs"
    title = "Paired arcs"
    summary = "A forward star for flows, in which every arc knows the position of its opposite"
    rows_above = 1

    @property
    def reading(self) -> str:
        return "The i-th vertex's arcs are at last[i-1]+1 to last[i]; the opposite of arc j is at reverse[j]."

    @cached_property
    def paired(self) -> PairedArcArrays:
        return pair_arcs(self.graph)

    @property
    def star(self) -> Star:
        return self.paired.star

    def vertex_fields(self) -> list[ArrayField]:
        return [self.bounds("last", "to")]

    def position_fields(self) -> list[ArrayField]:
        positions = np.arange(len(self.arcs), dtype=np.int32)
        return [
            self.neighbours("to"),
            amounts_field("capacity", self.paired.capacity, positions, self.position_spot),
            self.pointers("reverse", self.paired.reverse, self.position_spot, "reverse"),
        ]

    def position_of(self, arc: int) -> int:
        v, w = self.graph.arc_ends(arc)
        return NONE if v == w else bisect_left(self.star.to, w, self.star.first[v], self.star.first[v + 1])
