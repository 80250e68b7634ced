"""The cheapest pairing of many points, by Edmonds' weighted blossom method, in exact integers and untraced.

Each point has a dual value, and an edge's slack is its cost less the duals of its ends. One alternating tree
at a time grows along edges that have no slack. Costs are doubled, which keeps every dual whole.
"""

from dataclasses import dataclass, field

import numpy as np

from tui_graph.base.job import Job
from tui_graph.base.native import Array

Link = tuple[int, int]  # two points

_FREE = -1
_INNER, _OUTSIDE, _OUTER = -1, 0, 1  # places in the tree, and also the way in which a dual moves there


@dataclass(eq=False)
class _Blossom:
    """One point, or an odd ring of blossoms. Only its base is not paired within it."""

    points: Array
    base: int
    ring: list["_Blossom"] = field(default_factory=list)  # from the one that has the base
    links: list[Link] = field(default_factory=list)  # links[i]: from ring[i] to the next
    dual: int = 0
    way_up: Link | None = None  # from one of its points to its parent in the tree


def cheapest_pairing(costs: Array, job: Job) -> Array:
    """Each point's mate, given a symmetric matrix of even size with no cost below 0."""
    pairing = _Pairing(costs, job)
    for root in range(len(costs)):
        job.advance(root)
        if pairing.mate[root] == _FREE:
            pairing.match(root)
    return pairing.mate


class _Pairing:
    def __init__(self, costs: Array, job: Job) -> None:
        count, self._job = len(costs), job
        self._far = 8 * (count + 1) * (int(costs.max(initial=0)) + 1)  # more than any slack
        self._costs = costs.astype(np.int64 if self._far < 2**62 else object)
        self._costs *= 2
        self.mate = np.full(count, _FREE)
        self._blossoms = [_Blossom(np.array([point]), point) for point in range(count)]
        self._top = np.arange(count)  # where in those the outermost blossom round each point is
        self._dual = np.zeros(count, self._costs.dtype)  # with those of the blossoms round it
        self._place = np.zeros(count, np.int64)
        self._rings: dict[_Blossom, None] = {}  # the outermost blossoms that are more than a point
        # The least slack to an outer point of another blossom, and that point.
        self._slack, self._nearest = np.zeros_like(self._dual), np.zeros(count, np.intp)

    def match(self, root: int) -> None:
        """Grow a tree from a free point until it reaches another."""
        self._place[:], self._slack[:] = _OUTSIDE, self._far
        self._enter(self._around(root), _OUTER, None)
        while True:
            self._job.check()
            outer = self._place == _OUTER
            waits = np.where(outer, self._slack // 2, np.where(self._place == _INNER, self._far, self._slack))
            v = int(waits.argmin())
            u = int(self._nearest[v])
            inner = (ring for ring in self._rings if self._place[ring.base] == _INNER)
            spent = min(inner, key=lambda ring: ring.dual, default=None)
            if spent and spent.dual <= waits[v]:
                self._move_duals(spent.dual)
                self._expand(spent)
            elif self._top[u] == self._top[v]:  # they were apart when this slack was noted
                self._renew_slack(v)
            else:
                self._move_duals(int(waits[v]))
                if outer[v]:
                    self._shrink(u, v)
                elif self.mate[self._around(v).base] == _FREE:
                    self._augment(u, v)
                    return
                else:
                    self._grow(u, v)

    def _around(self, point: int) -> _Blossom:
        return self._blossoms[int(self._top[point])]

    def _make_outermost(self, blossom: _Blossom) -> None:
        self._top[blossom.points] = blossom.points[0]
        self._blossoms[blossom.points[0]] = blossom
        if blossom.ring:
            self._rings[blossom] = None

    def _enter(self, blossom: _Blossom, place: int, way_up: Link | None) -> None:
        blossom.way_up = way_up
        newly_outer = blossom.points[self._place[blossom.points] != _OUTER].tolist() * (place == _OUTER)
        self._place[blossom.points] = place
        for u in newly_outer:
            slack = self._costs[u] - self._dual[u] - self._dual
            nearer = (slack < self._slack) & (self._top != self._top[u])
            self._slack[nearer], self._nearest[nearer] = slack[nearer], u
            self._renew_slack(u)

    def _renew_slack(self, v: int) -> None:
        counts = (self._place == _OUTER) & (self._top != self._top[v])
        slack = np.where(counts, self._costs[v] - self._dual[v] - self._dual, self._far)
        self._nearest[v] = slack.argmin()
        self._slack[v] = slack[self._nearest[v]]

    def _move_duals(self, amount: int) -> None:
        moves = self._place.astype(self._dual.dtype) * amount
        self._dual += moves
        self._slack -= moves + amount
        for ring in self._rings:
            ring.dual += int(moves[ring.base])

    def _grow(self, u: int, v: int) -> None:
        reached = self._around(v)
        mate = int(self.mate[reached.base])
        self._enter(reached, _INNER, (v, u))
        self._enter(self._around(mate), _OUTER, (mate, reached.base))

    def _up_from(self, point: int) -> list[_Blossom]:
        path = [self._around(point)]
        while way_up := path[-1].way_up:
            path.append(self._around(way_up[1]))
        return path

    def _shrink(self, u: int, v: int) -> None:
        """The edge between two outer points closes an odd ring."""
        down, up = self._up_from(u), self._up_from(v)
        while down and up and down[-1] is up[-1]:
            first = down.pop()
            up.pop()
        down.reverse()
        ring = [first, *down, *up]
        links = [(link[1], link[0]) for one in down if (link := one.way_up)]
        links += [(u, v), *(link for one in up if (link := one.way_up))]
        for one in ring:
            self._rings.pop(one, None)
        blossom = _Blossom(np.concatenate([one.points for one in ring]), first.base, ring, links)
        self._make_outermost(blossom)
        self._enter(blossom, _OUTER, first.way_up)

    def _expand(self, blossom: _Blossom) -> None:
        """An inner blossom's dual has come down to 0. The even way round its ring stays in the tree."""
        assert blossom.way_up
        del self._rings[blossom]
        self._place[blossom.points] = _OUTSIDE
        for one in blossom.ring:
            self._make_outermost(one)
        self._enter(self._around(blossom.way_up[0]), _INNER, blossom.way_up)
        for step, (_, (a, b), _) in enumerate(_even_way(blossom, _holding(blossom, blossom.way_up[0]))):
            self._enter(self._around(b), _INNER if step % 2 else _OUTER, (b, a))

    def _augment(self, u: int, v: int) -> None:
        path = self._up_from(u)
        ends = [(self._around(v), (v, u), path[0])]
        ends += [(one, link, self._around(link[1])) for one in path[1::2] if (link := one.way_up)]
        while ends:
            one, (a, b), other = ends.pop()
            self.mate[a], self.mate[b] = b, a
            ends += [*_rebased(one, a), *_rebased(other, b)]


def _holding(blossom: _Blossom, point: int) -> int:
    return next(at for at, one in enumerate(blossom.ring) if point in one.points)


def _even_way(blossom: _Blossom, start: int) -> list[tuple[_Blossom, Link, _Blossom]]:
    """Round the ring from a place to its base, by an even number of links. The first of them is paired."""
    ring, links = blossom.ring, blossom.links
    if start % 2:
        return [(ring[at], links[at], ring[(at + 1) % len(ring)]) for at in range(start, len(ring))]
    return [(ring[at + 1], (links[at][1], links[at][0]), ring[at]) for at in reversed(range(start))]


def _rebased(blossom: _Blossom, base: int) -> list[tuple[_Blossom, Link, _Blossom]]:
    """Make a point the base of each blossom round it, and give the links that must be paired for that."""
    paired = []
    while blossom.ring and blossom.base != base:
        at = _holding(blossom, base)
        paired += _even_way(blossom, at)[1::2]
        blossom.ring, blossom.links = (
            blossom.ring[at:] + blossom.ring[:at],
            blossom.links[at:] + blossom.links[:at],
        )
        blossom.base, blossom = base, blossom.ring[0]
    return paired
