"""The words on the map and under it: the names of a few vertices, and what the colours mean."""

from collections.abc import Iterator

import numpy as np

from tui_graph.base.text.printable import shorten, width
from tui_graph.base.text.words import counted
from tui_graph.drawing.map.cells import Cells, signs
from tui_graph.drawing.map.shades import AGES, Shade
from tui_graph.drawing.map.spots import Spots
from tui_graph.ui.state.scene import Scene
from tui_graph.ui.views.legend import Entry, Need, group_entry
from tui_graph.ui.views.map_canvas import Name

_LONGEST_NAME = 24
_MOST_ENDS = 4
_CELLS_FOR_EVERY_NAME = 6  # for each cell of a name


def names_on(spots: Spots, scene: Scene) -> list[Name]:
    """The selected vertex, the run's source and target, and where there is room all the others."""
    labels, arguments = spots.graph.labels, scene.index.run.arguments if scene.index else {}
    is_step = scene.selection == scene.step_spot
    wanted = [
        (scene.selection.vertex if is_step else scene.vertex, "{}", "warning-name" if is_step else "cursor")
    ]
    for role in "source", "target":
        ends = arguments.get(role)
        wanted += [
            (end, f"{role} {{}}", "plain-name")
            for end in (ends[:_MOST_ENDS] if isinstance(ends, list) else ())
        ]
    if len(spots.inside) * _CELLS_FOR_EVERY_NAME * (1 + min(labels.text_width, _LONGEST_NAME)) <= spots.count:
        wanted += [(vertex, "{}", "muted") for vertex in spots.vertices.tolist()]
    names, named = list[Name](), set[int]()
    taken = {spots.cell_of(vertex) for vertex, *_ in wanted if vertex is not None}
    for vertex, wording, style in wanted:
        if vertex is None or vertex in named or not (cell := spots.cell_of(vertex)):
            continue
        text = wording.format(shorten(labels.shown(vertex), _LONGEST_NAME))
        for left in cell[0] + 1, cell[0] - width(text):
            cells = {(x, cell[1]) for x in range(left, left + width(text))}
            if 0 <= left <= spots.columns - width(text) and taken.isdisjoint(cells):
                names.append(Name(left, cell[1], (text, style)))
                named.add(vertex)
                taken |= cells
                break
    return names


def map_entries(spots: Spots, scene: Scene, cells: Cells, *, coloured: bool) -> Iterator[Entry]:
    inside, count, ascii = len(spots.inside), spots.graph.vertex_count, scene.picture_options.ascii
    if inside < count:
        yield Entry(Need.WARNING, [(f"{inside:,} of {counted(count, 'vertex')}", "muted")])
    in_view = set(np.flatnonzero(np.bincount(cells.ink.ravel())).tolist())
    marks = [chr(code) if cells.is_thin else "█" for code in signs(ascii=ascii).tolist()]
    for shades, word, need in (
        (
            range(Shade.REACHED, Shade.REACHED + AGES),
            "reached" + ", early to late" * coloured,
            Need.IN_VIEW,
        ),
        ([Shade.FRINGE], "fringe", Need.NUMBERS),
        (
            [Shade.RESULT],
            "result" if scene.at_last_step and scene.selection == scene.step_spot else "path",
            Need.NUMBERS,
        ),
        ([Shade.PARTLY], "in part", Need.NICE),
    ):
        if not in_view.isdisjoint(shades):
            samples = (
                dict.fromkeys([shades[0], shades[len(shades) // 2], shades[-1]]) if coloured else shades[:1]
            )
            yield Entry(
                need, [*((marks[shade], f"shade{shade:d}") for shade in samples), (f" {word}", "muted")]
            )
    if scene.index and (
        groups := sorted(s - Shade.GROUP for s in in_view if Shade.GROUP <= s < Shade.FRINGE)
    ):
        yield group_entry(scene.index.run.algorithm.group, groups, numbered=False, ascii=ascii)
    yield Entry(Need.HINT, [("]: zoom in", "muted")])
