"""Graphs to draw, and ways to read a picture back."""

from decimal import Decimal

import numpy as np

from tests.strategies import graph_of
from tui_graph.base.text.printable import width
from tui_graph.drawing.styles import PLAIN_STYLES, EdgeStyle, Styles, VertexStyle
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels


def pairs(text):
    return [tuple(map(int, pair.split("-"))) for pair in text.split()]


OPPOSITE_ARCS = graph_of(
    13,
    pairs("4-2 2-3 3-2 0-6 0-1 2-0 11-12 12-9 9-10 9-11 8-9 10-12 4-11 4-3 3-5 7-8 8-7 5-4 0-5 6-4 6-9 7-6"),
)
WEIGHTED_DIGRAPH = graph_of(
    6,
    pairs("0-1 1-2 2-3 4-3 3-5 3-0 0-5 5-4 1-4 4-2 5-1"),
    [Decimal(cents) / 100 for cents in (41, 51, 50, 36, 38, 45, 29, 21, 32, 32, 29)],
)
PETERSEN = graph_of(10, pairs("0-1 1-2 2-3 3-4 4-0 0-5 1-6 2-7 3-8 4-9 5-7 7-9 9-6 6-8 8-5"), directed=False)
LOOPS_AND_PARALLELS = graph_of(6, pairs("0-0 0-1 0-1 1-0 1-2 2-2 2-2 3-4 4-3"), range(-2, 7))


def named_path(labels):
    return Graph(Labels(list(labels)), np.array([(v, v + 1) for v in range(len(labels) - 1)]))


class EveryStyle(Styles):
    """Deals the styles out in turn, and keeps what it was asked."""

    def __init__(self, shift=0, *, grouped=False):
        self.shift, self.grouped, self.asked = shift, grouped, []

    def vertex(self, v):
        self.asked.append(("vertex", v))
        return list(VertexStyle)[(v + self.shift) % len(VertexStyle)]

    def edge(self, e):
        self.asked.append(("edge", e))
        return list(EdgeStyle)[(e + self.shift) % len(EdgeStyle)]

    def group(self, v):
        return v % 2 if self.grouped else None

    def values(self, v):
        return f"{v}/∞"


def spans_by_cell(picture, styles=PLAIN_STYLES):
    """Each cell that is not background, with its span and its character (if none there is wide)."""
    cells = {}
    for y, row in enumerate(picture.painted(styles)):
        x = 0
        for span in row:
            if span.style:
                cells |= {(x + i, y): (span, span.text[i : i + 1]) for i in range(width(span.text))}
            x += width(span.text)
    return cells


def gap(cells, others):
    return min(max(abs(x - p), abs(y - q)) for x, y in cells for p, q in others)


def joins(cells, start, goal):
    """Whether one can walk from `start` to `goal` over these cells."""
    reached, left = set(start), set(cells)
    while step := {cell for cell in left if gap([cell], reached) == 1}:
        reached |= step
        left -= step
    return gap(reached, goal) <= 1
