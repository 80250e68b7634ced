"""Distances on the page follow distances in the graph (stress majorisation)."""

import numpy as np

from tui_graph.base.native import Array
from tui_graph.drawing.drawn_graph import DrawnGraph
from tui_graph.drawing.layouts.plan import FREE, Chance, LayoutPlan

STARTS = 12
_TURNS = 6
_ROUNDS = 40


def stress(drawn: DrawnGraph, random: Chance) -> LayoutPlan:
    wanted = _distances(drawn)
    stiffness = (wanted + np.eye(drawn.size)) ** -2 * (wanted > 0)
    solver = np.linalg.pinv(np.diag(stiffness.sum(axis=1)) - stiffness, hermitian=True).astype(np.float32)
    pull = (stiffness * wanted).astype(np.float32)[..., None]
    x, y = random.normal(size=(2, drawn.size, STARTS // 4 if drawn.partial else STARTS))
    points = (x + 1j * y).astype(np.complex64)
    for _ in range(_ROUNDS):
        offsets = points[:, None] - points
        points = solver @ (offsets * (pull / (np.abs(offsets) + 1e-6))).sum(axis=1)
    # With the long axis level, the likeliest variants come first.
    points *= np.exp(-0.5j * np.angle((points**2).sum(axis=0)))
    return LayoutPlan(
        np.hstack([points * np.exp(1j * np.pi * turn / _TURNS) for turn in range(_TURNS)]), FREE
    )


def _distances(drawn: DrawnGraph) -> Array:
    """Hops, with components set side by side."""
    joined = np.isfinite(drawn.hops)
    radius = np.where(joined, drawn.hops, 0).max(axis=1) / 2
    return np.where(joined, drawn.hops, radius[:, None] + radius + 1.2)
