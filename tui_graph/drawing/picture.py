"""A graph drawn once, to be painted again at each step of a run."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from tui_graph.drawing.board import XY, Board, Box
from tui_graph.drawing.framing import MOST_DRAWN, Framing, names_in, scene_in
from tui_graph.drawing.layouts import LAYOUTS
from tui_graph.drawing.looks import BY_IMPORTANCE, PLAIN_LOOKS, EdgeLook, Look, Looks, bracketed, pen
from tui_graph.drawing.notes import MORE, notes_on
from tui_graph.drawing.overlaid import Overlaid, arc_beneath, as_drawn
from tui_graph.drawing.pens import arrowhead
from tui_graph.drawing.placing import ideal_size, place
from tui_graph.drawing.scene import Scene, whole
from tui_graph.drawing.wires import Wire, lay_wires, set_off
from tui_graph.errors import UsageError
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import edge_of
from tui_graph.text.sheet import Spot
from tui_graph.text.words import listed

__all__ = ["MOST_DRAWN", "Framing", "Picture", "Stroke", "draw", "natural_size"]

_NOWHERE = Spot()
_NEIGHBOURHOOD_SIZE = 100, 28


class Stroke(NamedTuple):
    """A run of cells in one style. An edge has a group if both its ends are in it."""

    text: str
    look: Look | None = None
    spot: Spot = _NOWHERE
    group: int | None = None


@dataclass(frozen=True, eq=False)
class Picture:
    framing: Framing
    scene: Scene
    names: list[str]
    boxes: list[Box]
    wires: list[Wire]

    @property
    def columns(self) -> int:
        return self.framing.columns

    @property
    def rows(self) -> int:
        return self.framing.rows

    @property
    def vertices(self) -> tuple[int, ...]:
        return self.scene.vertices

    @property
    def partial(self) -> bool:
        """Whether some vertices are left out."""
        return self.scene.partial

    @cached_property
    def notes(self) -> tuple[str, ...]:
        return tuple(notes_on(self.scene, self.names, self.wires))

    def shows(self, spot: Spot) -> bool:
        spot = as_drawn(self.scene.graph, spot)
        return (spot.vertex is None or spot.vertex in self.vertices) and (
            spot.arc is None or any(link.edge == edge_of(spot.arc) for link in self.scene.links)
        )

    def position(self, vertex: int) -> XY | None:
        """The cell in the middle of the vertex's label."""
        if vertex not in self.vertices:
            return None
        left, row, width = self.boxes[self.vertices.index(vertex)]
        return left + width // 2, row

    def spot_at(self, x: int, y: int) -> Spot:
        for vertex, box in zip(self.vertices, self.boxes, strict=True):
            if (x, y) in box.cells:
                return Spot(vertex)
        for wire in self.wires:
            if (x, y) in wire.cells or (wire.weight and (x, y) in wire.weight.cells):
                return self._spot_of(wire)
        return _NOWHERE

    def lines(self, looks: Looks = PLAIN_LOOKS) -> list[str]:
        return ["".join(stroke.text for stroke in row).rstrip() for row in self.painted(looks)]

    def painted(self, looks: Looks) -> list[list[Stroke]]:
        """The strokes of each row, which together are exactly as wide as the picture."""
        groups = [looks.group(vertex) for vertex in self.vertices]
        canvas: list[dict[int, tuple[int, Stroke]]] = [{} for _ in range(self.rows)]  # x: width, stroke
        self._paint_wires(canvas, looks, groups)
        for index, (left, row, width) in enumerate(self.boxes):
            look = looks.vertex(vertex := self.vertices[index])
            text = (
                bracketed(self.names[index], look, self.framing.ascii) + MORE * self.scene.unfinished[index]
            )
            canvas[row][left] = width, Stroke(text, look, Spot(vertex), groups[index])
        return [self._joined(row) for row in canvas]

    def _paint_wires(
        self, canvas: list[dict[int, tuple[int, Stroke]]], looks: Looks, groups: list[int | None]
    ) -> None:
        ascii = self.framing.ascii
        by_look: dict[EdgeLook, list[Wire]] = defaultdict(list)
        for wire in reversed(self.wires):  # among equals, the first is on top, as `spot_at` has it
            if look := looks.edge(wire.link.edge):
                by_look[look].append(wire)
        for look in BY_IMPORTANCE:
            glyph = pen(look, ascii)
            inked: dict[XY, int] = {}
            for wire in by_look[look]:
                _, tail, head = wire.link
                style = look, self._spot_of(wire), groups[tail] if groups[tail] == groups[head] else None
                for cell, (dots, heading) in wire.cells.items():
                    inked[cell] = dots = dots | inked.get(cell, 0)
                    text = arrowhead(heading, ascii) if cell == wire.arrowhead else glyph(dots, heading)
                    canvas[cell[1]][cell[0]] = 1, Stroke(text, *style)
                if box := wire.weight:
                    text = self._label(wire, looks)
                    canvas[box.row][box.left + (box.width - len(text)) // 2] = len(text), Stroke(text, *style)

    def _label(self, wire: Wire, looks: Looks) -> str:
        if not isinstance(self.scene.graph, Overlaid):
            return wire.weight_text
        text = looks.label(wire.link.edge)
        return set_off(text.replace("∞", "~") if self.framing.ascii else text, self.framing.ascii)

    def _joined(self, row: dict[int, tuple[int, Stroke]]) -> list[Stroke]:
        strokes: list[Stroke] = []
        end = 0
        for x, (width, stroke) in sorted(row.items()):
            if x < end:  # under a weight
                continue
            if x > end:
                strokes.append(Stroke(" " * (x - end)))
            elif strokes and strokes[-1].spot == stroke.spot:
                stroke = Stroke(strokes.pop().text + stroke.text, *stroke[1:])
            strokes.append(stroke)
            end = x + width
        return [*strokes, Stroke(" " * (self.columns - end))] if end < self.columns else strokes

    def _spot_of(self, wire: Wire) -> Spot:
        graph, edge = self.scene.graph, wire.link.edge
        return Spot(graph.ends.item(2 * edge), arc_beneath(graph, edge))


def draw(graph: Graph, framing: Framing, around: Spot = _NOWHERE) -> Picture:
    """The whole graph, or the neighbourhood of `around` if that is all that fits."""
    if framing.layout not in LAYOUTS:
        raise UsageError(f"There is no layout {framing.layout!r}. Choose {listed(list(LAYOUTS), 'or')}.")
    scene = scene_in(graph, framing, as_drawn(graph, around))
    if not scene.size:
        return Picture(framing, scene, [], [], [])
    names = names_in(scene, framing)
    board = Board(framing.columns, framing.rows, scene.widths(names))
    model = graph.placed_like if isinstance(graph, Overlaid) and not scene.partial else None
    boxes = place(whole(model) if model else scene, board, framing.layout, framing.seed % 2**64)
    wires = lay_wires(scene, boxes, framing.columns, framing.rows, framing.ascii)
    return Picture(framing, scene, names, boxes, wires)


def natural_size(graph: Graph, most_columns: int) -> tuple[int, int]:
    """Columns and rows for a printed picture. What a narrow page takes from the width goes to the height."""
    columns, rows = ideal_size(whole(graph)) if graph.vertex_count <= MOST_DRAWN else _NEIGHBOURHOOD_SIZE
    allowed = max(1, min(columns, most_columns))
    return allowed, min(rows * columns // allowed, 2 * rows)
