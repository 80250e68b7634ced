"""Spreading a drawing out, without ever letting its edges cross."""

from typing import NamedTuple

import numpy as np

from tui_graph.base.native import Array

_CLEARANCE = 0.9  # in lengths of an edge: a vertex and an edge that are closer push each other away
_PUSH = 1.5
_TINY = 1e-9
_MOST_HALVINGS = 12
_SETTLED = 0.002  # the share of the strain that a round must remove


class _State(NamedTuple):
    points: Array
    strain: float  # infinite if edges cross or touch
    # For each vertex that is close to an edge:
    members: Array  # it, and the edge's ends
    along: Array  # how far along the edge the nearest point is
    gaps: Array  # from that point to the vertex


class Spreader:
    """Lowers a strain of two parts, by Gauss-Newton steps that are halved until they make no crossing.

    Distances on the page should follow those in the graph, and no vertex should come close to an edge.
    """

    def __init__(self, hops: Array) -> None:
        """Of a connected graph."""
        self._hops, vertices = hops, np.arange(len(hops))[:, None]
        self._tails, self._heads = np.nonzero(np.triu(hops == 1))
        self._is_apart = (vertices != self._tails) & (vertices != self._heads)
        self._stiffness = (hops > 0) / np.maximum(hops, 1) ** 2
        laplacian = np.diag(self._stiffness.sum(axis=1) + 1e-3) - self._stiffness
        self._springs = np.kron(laplacian, np.eye(2))

    def strain(self, points: Array) -> float:
        return self._state(points).strain

    def spread(self, points: Array, rounds: int) -> Array:
        state, share = self._state(points.astype(np.complex128)), 1.0
        for _ in range(rounds):
            step, before = self._step(state), state.strain
            for _ in range(_MOST_HALVINGS):
                if (moved := self._state(state.points + share * step)).strain < before:
                    state = moved
                    break
                share /= 2
            if state.strain == before or (share >= 1 and state.strain > (1 - _SETTLED) * before):
                break
            share = min(2 * share, 2)
        return state.points

    def _state(self, points: Array) -> _State:
        tails, heads = self._tails, self._heads
        lines = points[heads] - points[tails]
        # Each vertex as seen from each edge, which then runs from 0 to 1.
        seen = (points[:, None] - points[tails]) * (lines.conj() / (np.abs(lines) ** 2 + _TINY**2))
        sides = (seen.imag > _TINY).astype(np.int8) - (seen.imag < -_TINY)
        straddles = sides[tails] * sides[heads] < 0
        along = seen.real.clip(0, 1)
        distances = np.abs(seen - along) * np.abs(lines)
        v, edge = np.nonzero(self._is_apart & (distances < _CLEARANCE))
        strain, close = np.inf, distances[v, edge]
        if not (straddles & straddles.T).any() and (close > _TINY).all():
            errors = np.abs(points[:, None] - points) - self._hops
            strain = (self._stiffness * errors**2).sum() / 2 + _PUSH * ((_CLEARANCE / close - 1) ** 2).sum()
        gaps = (seen[v, edge] - along[v, edge]) * lines[edge]
        return _State(points, float(strain), np.array([v, tails[edge], heads[edge]]), along[v, edge], gaps)

    def _step(self, state: _State) -> Array:
        offsets, size = state.points[:, None] - state.points, 2 * len(state.points)
        pull = (self._stiffness * (self._hops / (np.abs(offsets) + _TINY) - 1) * offsets).sum(axis=1)
        close = np.abs(state.gaps)
        # How each pair's shortfall changes with the x and y of its three vertices.
        slopes = np.array([-np.ones_like(close), 1 - state.along, state.along]) * state.gaps / close**3
        slopes = _CLEARANCE * np.vstack((slopes.real, slopes.imag))
        places = np.vstack((2 * state.members, 2 * state.members + 1))
        push = np.bincount(places.ravel(), (slopes * (1 - _CLEARANCE / close)).ravel(), size)
        cells = (places[:, None] * size + places).ravel()
        resistance = np.bincount(cells, (slopes[:, None] * slopes).ravel(), size**2).reshape(size, size)
        step = np.linalg.solve(self._springs + _PUSH * resistance, pull.view(np.float64) + _PUSH * push)
        return np.asarray(step[::2] + 1j * step[1::2])
