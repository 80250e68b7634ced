"""The curve of each edge: straight where that is clear, and bent round labels and other edges where not."""

from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from tui_graph.base.native import Array
from tui_graph.drawing.drawn_graph import DrawnEdge
from tui_graph.drawing.vertex_grid import Box

# The price of a unit of length: in a cell that is taken, and in each cell around that one.
_NEAR_LINE = np.array([[0.1, 0.25, 0.1], [0.35, 1, 0.35], [0.1, 0.25, 0.1]])
_UNDER_LABEL, _NEAR_LABEL, _OUTSIDE = 25, 1.5, 1000
# Added from the head backwards, to keep the arrowhead clear.
_APPROACH = np.array([6, 2, 2, 2, 1.5, 1.5, 1.5])

# A choice moves the start, the middle and the end of a line sideways.
_CHOICES = np.array(
    [(start, 0, end) for start in (0, -1, 1) for end in (0, -1, 1)]
    + [(side, side * bend, side) for bend in (1, 2, 3.5, 5, 8, 12) for side in (-1, 1)]
).T
_SIDESTEP = 0.8  # the price of meeting a label off its centre
_LANE = 2.8  # how much more each of several parallel edges bends than the last
_LOOP_HEADINGS = np.exp(0.25j * np.pi * np.array([-2, 0, 4, 2, -1, -3, 1, 3]))
_MOST_SAMPLES = 200
_CROSSING = 200  # in a drawing that need have none


class _Candidates(NamedTuple):
    curves: Array  # a row of four Bézier control points for each
    prices: Array
    cells: Array  # the flat index of the cell under each sample of each curve
    steps: Array  # the length that a sample stands for, which is 0 under the edge's own ends


@lru_cache(maxsize=256)
def bezier_basis(samples: int) -> Array:
    """Control points times this matrix are points along their curve."""
    t = np.linspace(0, 1, samples)
    return np.array([(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3])


def choose_curves(edges: Sequence[DrawnEdge], boxes: Sequence[Box], columns: int, rows: int) -> list[Array]:
    """The control points for each edge. Each takes its cheapest curve, given the others', twice."""
    cell_prices = _CellPrices(boxes, columns, rows)
    candidates = [cell_prices.candidates(edge, *_curves(edge, lane, boxes)) for edge, lane in _lanes(edges)]
    candidates = _kept_uncrossed(edges, boxes, candidates)
    chosen = [0] * len(candidates)
    added = [cell_prices.add(own, choice) for own, choice in zip(candidates, chosen, strict=True)]
    for _ in range(2):
        for index, own in enumerate(candidates):
            cell_prices.remove(*added[index])
            chosen[index] = cell_prices.cheapest(own)
            added[index] = cell_prices.add(own, chosen[index])
    return [own.curves[choice] for own, choice in zip(candidates, chosen, strict=True)]


def _kept_uncrossed(
    edges: Sequence[DrawnEdge], boxes: Sequence[Box], candidates: list[_Candidates]
) -> list[_Candidates]:
    """Where no straight edges cross, a curve pays for each of them that it would."""
    ends = np.array([edge[1:] for edge in edges], np.intp).reshape(-1, 2)
    lines = np.array([box.centre for box in boxes])[ends]
    if _crosses(lines, lines).any():
        return candidates
    lines = np.array([own.curves[0, ::3] for own in candidates])
    repriced = []
    for pair, own in zip(ends, candidates, strict=True):
        others = lines[(np.sort(ends) != np.sort(pair)).any(axis=1)]
        crossed = _crosses(own.curves @ bezier_basis(9)[:, 1:-1], others).sum(axis=1)
        repriced.append(own._replace(prices=own.prices + _CROSSING * crossed))
    return repriced


def _crosses(paths: Array, lines: Array) -> Array:
    """For each row of points and each pair of them, whether that path crosses that line."""
    offsets, along = paths[..., None] - lines[:, 0], lines[:, 1] - lines[:, 0]
    sides, steps = (offsets * along.conj()).imag, np.diff(paths)[..., None].conj()
    passes = (offsets[:, :-1] * steps).imag * ((offsets[:, :-1] - along) * steps).imag < 0
    crosses: Array = (passes & (sides[:, :-1] * sides[:, 1:] < 0)).any(axis=1)
    return crosses


def _lanes(edges: Sequence[DrawnEdge]) -> list[tuple[DrawnEdge, float]]:
    """Each edge with its place among those that join the same ends: 0 alone, -1/2 and 1/2 in a pair."""
    bundles = defaultdict(list)
    for edge in sorted(edges, key=lambda edge: edge.tail):
        bundles[frozenset((edge.tail, edge.head))].append(edge)
    lanes = {
        edge: (index - (len(bundle) - 1) / 2) * (1 if edge.tail <= edge.head else -1)
        for bundle in bundles.values()
        for index, edge in enumerate(bundle)
    }
    return [(edge, lanes[edge]) for edge in edges]


def _curves(edge: DrawnEdge, lane: float, boxes: Sequence[Box]) -> tuple[Array, Array]:
    tail, head = boxes[edge.tail], boxes[edge.head]
    if edge.tail == edge.head:
        return _loops(tail)
    start, end = _port(tail, head.centre), _port(head, tail.centre)
    normal = 1j * (end - start) / abs(end - start)
    aside = complex(normal.real, 0.7 * normal.imag)  # as far as stays inside a label
    first, bend, last = _CHOICES
    starts = _on_dots(start + aside * np.clip(first + 2 * lane, -1, 1))
    ends = _on_dots(end + aside * np.clip(last + 2 * lane, -1, 1))
    bulge = normal * (bend + lane * _LANE) * 4 / 3
    curves = np.array([starts, (3 * starts + ends) / 4 + bulge, (starts + 3 * ends) / 4 + bulge, ends])
    # The eye follows a straight line through crossings, and the longer the line, the more that counts.
    straightness = 0.6 + (abs(end - start) / 6 if lane == 0 else 0.6)
    return curves.T, _SIDESTEP * (abs(first) + abs(last)) + 0.5 * abs(bend) + straightness * (bend != 0)


def _port(box: Box, towards: complex) -> complex:
    """Edges fan out along a wide label, instead of all meeting at its centre."""
    slack = box.width / 2 - 1.5
    heading = towards - box.centre
    return box.centre + slack * heading.real / abs(heading)


def _on_dots(points: Array) -> Array:
    """Moved to the centres of braille dots, so that level lines stay in one row of them."""
    centres: Array = (np.floor(2 * points.real) + 1j * np.floor(2 * points.imag)) / 2 + (0.25 + 0.25j)
    return centres


def _loops(box: Box) -> tuple[Array, Array]:
    headings = np.tile(_LOOP_HEADINGS, 3)
    sizes = np.repeat([9, 12, 6.5], len(_LOOP_HEADINGS))
    ports = _on_dots(box.centre + (box.width / 2 - 1) * np.round(headings.real))
    spread = np.exp(0.7j)
    curves = np.array([ports, ports + sizes * headings / spread, ports + sizes * headings * spread, ports])
    return curves.T, np.repeat([0, 2, 4], len(_LOOP_HEADINGS)) + 0.02 * np.arange(len(headings))


class _CellPrices:
    """What it costs to run a line through each cell. The grid is flat, and has a border two cells wide."""

    def __init__(self, boxes: Sequence[Box], columns: int, rows: int) -> None:
        self._columns, self._rows, self._stride = columns, rows, columns + 4
        self._around = (np.arange(-1, 2)[:, None] * self._stride + np.arange(-1, 2)).ravel()
        prices = np.full((rows + 4, self._stride), float(_OUTSIDE))
        prices[2:-2, 2:-2] = 0
        owners = np.full(prices.shape, -1)
        for vertex, (left, row, width) in enumerate(boxes):
            prices[row + 1 : row + 4, left + 1 : left + width + 3] += _NEAR_LABEL
            prices[row + 2, left + 2 : left + width + 2] += _UNDER_LABEL
            owners[row + 2, left + 2 : left + width + 2] = vertex
        self._prices, self._owners, self._boxes = prices.ravel(), owners.ravel(), boxes

    def candidates(self, edge: DrawnEdge, curves: Array, prices: Array) -> _Candidates:
        lengths = np.abs(np.diff(curves)).sum(axis=1, keepdims=True)
        samples = min(int(2.5 * lengths[0, 0]) + 8, _MOST_SAMPLES)
        points = curves @ bezier_basis(samples)
        x = np.clip(np.floor(points.real), -1, self._columns).astype(np.intp)
        y = np.clip(points.imag // 2, -1, self._rows).astype(np.intp)
        cells = (y + 2) * self._stride + x + 2
        owners = self._owners[cells]
        steps = ((owners != edge.tail) & (owners != edge.head)) * lengths / samples
        # An edge may come near its own ends for nothing.
        for end in dict.fromkeys((edge.tail, edge.head)):
            left, row, width = self._boxes[end]
            near = (np.abs(y - row) <= 1) & (x >= left - 1) & (x <= left + width)
            prices = prices - _NEAR_LABEL * (near * steps).sum(axis=1)
        return _Candidates(curves, prices + 1e-3 * lengths[:, 0], cells, steps)

    def cheapest(self, candidates: _Candidates) -> int:
        of_cells = (self._prices[candidates.cells] * candidates.steps).sum(axis=1)
        return int((candidates.prices + of_cells).argmin())

    def add(self, candidates: _Candidates, choice: int) -> tuple[Array, Array]:
        """Raise the prices along a curve. Returns the cells and their rises, for `remove`."""
        cells = candidates.cells[choice][candidates.steps[choice] > 0]
        line, approach = np.unique(cells), cells[::-1][: len(_APPROACH)]
        affected = np.append(line + self._around[:, None], approach)
        rises = np.append(_NEAR_LINE.repeat(len(line)), _APPROACH[: len(approach)])
        np.add.at(self._prices, affected, rises)
        return affected, rises

    def remove(self, affected: Array, rises: Array) -> None:
        np.subtract.at(self._prices, affected, rises)
