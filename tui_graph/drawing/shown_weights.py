"""Which weights are written at a step, and where. A crowded picture has only those that matter now."""

from collections.abc import Mapping

from tui_graph.drawing.edge_cells import RoutedEdge
from tui_graph.drawing.placed_graph import PlacedGraph
from tui_graph.drawing.styles import HEAVY, EdgeStyle
from tui_graph.drawing.vertex_grid import Box

_MOST_LIT = 12  # edges of a path or a cut, which keep their weights in a crowd


def shown_weights(
    placed: PlacedGraph, styles: Mapping[RoutedEdge, EdgeStyle], near: int | None
) -> dict[RoutedEdge, Box]:
    """The edges of the vertex `near` have theirs even if that means writing over another line."""
    lit = [routed for routed, style in styles.items() if style in HEAVY]
    own = [r for r in styles if near in (placed.vertices[r.edge.tail], placed.vertices[r.edge.head])]
    wanted = [*lit * (len(lit) <= _MOST_LIT), *own] if near is not None else []
    kept = wanted if placed.is_crowded and near is not None else styles
    boxes = {routed: routed.weight for routed in kept if routed.weight}
    taken = {cell for box in (*placed.boxes, *boxes.values()) for cell in box.cells}
    arrowheads = {routed.arrowhead for routed in styles}
    for routed in wanted:
        if routed.weight_text and routed not in boxes:
            for _, box in routed.weight_places(placed.columns):
                if taken.isdisjoint((*box.cells, *box.sides)) and arrowheads.isdisjoint(box.cells):
                    boxes[routed] = box
                    taken.update(box.cells)
                    break
    return boxes
