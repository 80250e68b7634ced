"""Where the vertices first stand on the page."""

from dataclasses import replace

import numpy as np

from tui_graph.algorithms.common.run import Run
from tui_graph.base.native import Array
from tui_graph.base.text.printable import width
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.drawing.drawn_graph import whole_graph
from tui_graph.drawing.layouts.stress import stress
from tui_graph.drawing.picture_options import MOST_DRAWN, PictureOptions
from tui_graph.export.drawing import page_picture

_GAP = 88  # pixels between neighbours, beside their labels
_FLOW_GAP = 130  # which leaves room for a flow and its capacity
_COLUMNS = 400  # so that no terminal's width squeezes it
_LETTER_WIDTH = 6
_LONGEST_LABEL = 24


def positions(run: Run, options: PictureOptions) -> list[list[int]]:
    """As in the terminal, if that draws the whole graph."""
    graph = run.algorithm.overlays[0].graph(run.trace) if run.algorithm.overlays else run.graph
    if graph.vertex_count < 2:
        return [[0, 0]] * graph.vertex_count
    wide = replace(options, columns=_COLUMNS)
    picture = page_picture(graph, wide, GraphLocation()) if graph.vertex_count <= MOST_DRAWN else None
    if picture and not picture.partial:
        points = np.array([box.centre for box in picture.boxes])
    else:
        plan = (options.layout or stress)(whole_graph(graph), np.random.default_rng(options.seed))
        points = plan.points[:, 0].astype(np.complex128)
    longest = min(_LONGEST_LABEL, max(width(graph.labels.shown(v)) for v in range(graph.vertex_count)))
    points *= ((_FLOW_GAP if run.algorithm.overlays else _GAP) + _LETTER_WIDTH * longest) / _usual_gap(points)
    return [[round(point.real), round(point.imag)] for point in points.tolist()]


def _usual_gap(points: Array) -> float:
    distances = np.abs(points[:, None] - points)
    nearest = np.where(distances > 1e-3, distances, np.inf).min(axis=1)
    return float(np.percentile(nearest, 30)) if np.isfinite(nearest).all() else 1.0
