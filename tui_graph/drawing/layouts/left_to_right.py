"""A network with its source on the left and its sink on the right."""

from dataclasses import dataclass

import numpy as np

from tui_graph.base.native import Array
from tui_graph.drawing.drawn_graph import DrawnGraph
from tui_graph.drawing.layouts.plan import DOWN, Chance, LayoutPlan
from tui_graph.drawing.layouts.stress import STARTS, stress

_PULLS = (0.5, 1, 0)  # how far a vertex goes from its place by stress to its place by progress


@dataclass(frozen=True)
class LeftToRight:
    source: int
    sink: int

    def __call__(self, drawn: DrawnGraph, random: Chance) -> LayoutPlan:
        plan = stress(drawn, random)
        if drawn.size < 3 or self.source == self.sink or not {self.source, self.sink} <= set(drawn.vertices):
            return plan
        source, sink = map(drawn.vertices.index, (self.source, self.sink))
        points = plan.points[:, :STARTS]
        points = points * np.exp(-1j * np.angle(points[sink] - points[source]))
        margin = 1 / (2 + np.sqrt(drawn.size))
        own = _spread(points.real, source, sink)
        progress = _spread(_progress(drawn, source, sink)[:, None], source, sink)
        variants = []
        for pull in _PULLS:
            across = margin + (1 - 2 * margin) * _spread(own + pull * (progress - own), source, sink)
            across[source], across[sink] = 0, 1
            variants.append(across * np.ptp(points.real, axis=0) + 1j * points.imag)
        # The pulls alternate, as only the first variants of a large graph are tried.
        return LayoutPlan(np.stack(variants, axis=2).reshape(drawn.size, -1), DOWN)


def _progress(drawn: DrawnGraph, source: int, sink: int) -> Array:
    """The share of the way from the source to the sink that is behind each vertex."""
    behind, ahead = np.minimum(drawn.hops[[source, sink]], drawn.size)
    shares: Array = behind / (behind + ahead)
    return shares


def _spread(places: Array, source: int, sink: int) -> Array:
    """Scaled so that the vertices between the two ends run from 0 to 1."""
    inner = np.delete(places, [source, sink], axis=0)
    low, span = inner.min(axis=0), np.ptp(inner, axis=0)
    spread: Array = np.where(span > 1e-6, (places - low) / np.maximum(span, 1e-6), 0.5)
    return spread
