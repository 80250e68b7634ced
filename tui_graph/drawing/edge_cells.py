"""Edges as they lie in cells, with each arrowhead and weight where it can belong to one edge only."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product

from tui_graph.base.native import Array
from tui_graph.drawing.drawn_graph import DrawnEdge, DrawnGraph
from tui_graph.drawing.overlay import Overlaid
from tui_graph.drawing.rasterising import CellDots, rasterise, widened
from tui_graph.drawing.routing import choose_curves
from tui_graph.drawing.vertex_grid import XY, Box, vertices_by_cell

_MOST_PLACES = 16  # tried for a weight
_CELLS_FOR_OWN_LINE = 60


@dataclass(eq=False)
class RoutedEdge:
    edge: DrawnEdge
    curve: Array  # four Bézier control points
    cells: dict[XY, CellDots]  # from tail to head
    obscured: bool = False  # it runs behind another vertex, or mostly along other edges
    is_shared: bool = False  # with the opposite arc, so its label keeps to the half nearer its head
    arrowhead: XY | None = None
    weight: Box | None = None
    weight_text: str = ""  # as wide as its box

    @cached_property
    def wide_cells(self) -> dict[XY, CellDots]:
        return widened(self.cells)

    def weight_places(self, columns: int) -> list[tuple[float, Box]]:
        """Across the line itself, each with how far it is from the middle. The best come first."""
        cells, text = list(self.cells), self.weight_text
        cells = cells[len(cells) // 2 :] if self.is_shared else cells
        stride = 1 + len(cells) // _MOST_PLACES
        places, width = [], len(text)
        for index in range(len(cells) // 2 % stride, len(cells), stride):
            x, y = cells[index]
            for left in range(max(0, x - width + 1), min(x - text.startswith(" "), columns - width) + 1):
                off_centre = abs(left + (width - 1) / 2 - x) / width + abs((index + 0.5) / len(cells) - 0.5)
                places.append((3 * off_centre, Box(left, y, width)))
        return sorted(places)


def shares_lines(drawn: DrawnGraph, columns: int, rows: int) -> bool:
    """Whether an arc and its opposite are one line, with a head and a label toward each end."""
    is_paired = isinstance(drawn.graph, Overlaid) and drawn.graph.both_ways
    return is_paired and columns * rows < _CELLS_FOR_OWN_LINE * len(drawn.edges)


def route_edges(
    drawn: DrawnGraph, boxes: Sequence[Box], columns: int, rows: int, ascii: bool
) -> list[RoutedEdge]:
    vertex_at = vertices_by_cell(boxes)
    by_number = {edge.number: edge for edge in drawn.edges} if shares_lines(drawn, columns, rows) else {}
    opposites = {edge: by_number[n + 1] for n, edge in by_number.items() if n % 2 == 0 and n + 1 in by_number}
    edges = [edge for edge in drawn.edges if edge not in opposites.values()]
    routed_edges = []
    for edge, curve in zip(edges, choose_curves(edges, boxes, columns, rows), strict=True):
        cells = rasterise(curve, ascii)
        shown = {
            (x, y): mark
            for (x, y), mark in cells.items()
            if (x, y) not in vertex_at and 0 <= x < columns and 0 <= y < rows
        }
        hidden = (vertex_at.get(cell) for cell in cells if cell not in shown)
        routed_edges.append(
            RoutedEdge(edge, curve, shown, any(under not in (edge.tail, edge.head) for under in hidden))
        )
    annotator = _Annotator(routed_edges, vertex_at, columns, ascii)
    # Short edges have the fewest places to choose from.
    shortest_first = sorted(routed_edges, key=lambda routed: len(routed.cells))
    for routed in shortest_first:
        annotator.trim(routed, list(routed.cells), boxes[routed.edge.head], always=drawn.graph.directed)
        annotator.trim(
            routed, list(routed.cells)[::-1], boxes[routed.edge.tail], always=routed.edge in opposites
        )
    for routed in shortest_first:
        free = sum(annotator.is_free(cell, routed) for cell in routed.cells)
        routed.obscured |= 3 * free <= len(routed.cells)
    turned = [
        _turned(routed, opposites[routed.edge]) for routed in shortest_first if routed.edge in opposites
    ]
    routed_edges += turned
    shortest_first += turned
    if drawn.graph.directed:
        for routed in shortest_first:
            annotator.add_arrowhead(routed, boxes[routed.edge.head])
    if drawn.graph.weighted:
        for routed in shortest_first:
            annotator.add_weight(routed, drawn.graph.weight_text(routed.edge.number))
    return routed_edges


def _turned(routed: RoutedEdge, opposite: DrawnEdge) -> RoutedEdge:
    routed.is_shared = True
    cells = {cell: CellDots(dots, -heading) for cell, (dots, heading) in reversed(routed.cells.items())}
    return RoutedEdge(opposite, routed.curve[::-1], cells, is_shared=True)


def with_leading_space(weight: str, ascii: bool) -> str:
    """A line must not pass for a minus sign, or hide one."""
    return f" {weight}" if ascii or weight.startswith("-") else weight


class _Annotator:
    def __init__(
        self, routed_edges: Sequence[RoutedEdge], labels: Iterable[XY], columns: int, ascii: bool
    ) -> None:
        self._columns, self._ascii = columns, ascii
        self._texts = set(labels)  # the cells of vertices and weights
        self._uses = Counter([*self._texts, *(cell for routed in routed_edges for cell in routed.cells)])

    def is_free(self, cell: XY, routed: RoutedEdge) -> bool:
        return self._uses.get(cell, 0) == (cell in routed.cells)

    def trim(self, routed: RoutedEdge, cells: list[XY], end: Box, *, always: bool) -> None:
        """Stop a line that skims along a label where it first touches, to leave the other cells to others."""
        while len(cells) > 2 and end.touches(cells[-2]) and self.is_free(cells[-2], routed):
            if not always and self.is_free(cells[-1], routed):
                break
            del routed.cells[cells[-1]]
            self._uses[cells.pop()] -= 1

    def add_arrowhead(self, routed: RoutedEdge, head: Box) -> None:
        """In the last cell that the edge has to itself, if that is in the half nearer the head."""
        cells = list(routed.cells)
        nearer = reversed(cells[len(cells) // 2 :])
        routed.arrowhead = next((cell for cell in nearer if self.is_free(cell, routed)), None)
        if routed.arrowhead:
            self._uses[routed.arrowhead] += 1
            if head.touches(routed.arrowhead):  # turn it, lest it point past the label
                dots, heading = routed.cells[routed.arrowhead]
                aim = heading / abs(heading) + 0.8 * head.seen_from(routed.arrowhead)
                routed.cells[routed.arrowhead] = CellDots(dots, aim)

    def add_weight(self, routed: RoutedEdge, text: str) -> None:
        """Clear of everything else."""
        routed.weight_text, cells = with_leading_space(text, self._ascii), list(routed.cells)
        least = float("inf")
        for cost, box in routed.weight_places(self._columns):
            if cost >= least:
                break
            if (cost := cost + self._ambiguity(box, routed, (cells[0], cells[-1]))) < least:
                least, routed.weight = cost, box
        if routed.weight:
            self._texts.update(routed.weight.cells)
            self._uses.update(routed.weight.cells)

    def _ambiguity(self, box: Box, routed: RoutedEdge, ends: tuple[XY, XY]) -> float:
        """How easily a weight here would be misread, or taken for another edge's."""
        cells, sides = box.cells, box.sides
        if not all(self.is_free(cell, routed) for cell in cells) or not self._texts.isdisjoint(sides):
            return float("inf")
        right = box.left + box.width
        around = product(range(box.left - 2, right + 2), range(box.row - 1, box.row + 2))
        others_nearby = sum(1 + (cell in self._texts) for cell in around if not self.is_free(cell, routed))
        beside = sum(not self.is_free(cell, routed) for cell in sides)
        return 0.4 * others_nearby + beside + 3 * sum(end in cells for end in ends)
