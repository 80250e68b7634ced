"""Where the number of a vertex's group is written: against the vertex, and clear of all other text."""

from collections.abc import Iterable, Iterator, Mapping

from tui_graph.drawing.placed_graph import PlacedGraph
from tui_graph.drawing.vertex_grid import XY, Box


def badge_boxes(widths: Mapping[int, int], placed: PlacedGraph, weights: Iterable[Box]) -> dict[int, Box]:
    """For each of the picture's vertices that has a width, unless it is hemmed in."""
    boxes, routed_edges, columns, rows = placed.boxes, placed.routed_edges, placed.columns, placed.rows
    texts = {cell for box in (*boxes, *weights) for cell in box.cells}
    arrowheads = {routed.arrowhead for routed in routed_edges}
    lines = {cell for routed in routed_edges for cell in routed.cells}

    def is_clear(place: Box, own: Box) -> bool:
        sides = set(place.sides) - set(own.cells)
        inside = 0 <= place.row < rows and 0 <= place.left <= columns - place.width
        return inside and texts.isdisjoint({*place.cells, *sides}) and arrowheads.isdisjoint(place.cells)

    def ambiguity(place: Box, index: int) -> int:
        """It may seem to be another vertex's, or hide a line."""
        around: list[XY] = [(x, y + step) for x, y in place.cells for step in (-1, 1)]
        others_nearby = sum(placed.vertex_at.get(cell, index) != index for cell in around)
        return 4 * others_nearby + len(lines.intersection(place.cells))

    badges = {}
    for index, width in widths.items():
        if clear := [place for place in _places(boxes[index], width) if is_clear(place, boxes[index])]:
            badges[index] = min(clear, key=lambda place: ambiguity(place, index))
            texts.update(badges[index].cells)
    return badges


def _places(box: Box, width: int) -> Iterator[Box]:
    """The best first."""
    yield Box(box.left + box.width, box.row, width)
    yield Box(box.left - width, box.row, width)
    for row in (box.row - 1, box.row + 1):
        yield from (Box(left, row, width) for left in range(box.left + box.width - 1, box.left - width, -1))
