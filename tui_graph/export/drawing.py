"""Exporting the drawing at one step, as SVG, TikZ or text."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from tui_graph.algorithms.common.run import Run
from tui_graph.base.errors import UsageError
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.debugger.index import RunIndex
from tui_graph.debugger.step_styles import parts_to_draw, styles_at
from tui_graph.debugger.vertex_numbers import in_words, suited_to_run
from tui_graph.drawing.drawn_graph import WantedPart
from tui_graph.drawing.overlay import Overlaid
from tui_graph.drawing.picture import Picture, PictureOptions, draw, natural_size
from tui_graph.drawing.styles import PLAIN_STYLES, Styles, badge
from tui_graph.drawing.svg import svg
from tui_graph.export.content import ExportFormat
from tui_graph.export.rounds import RoundsContent
from tui_graph.export.tikz import tikz
from tui_graph.graph.graph import Graph

FORMATS = (ExportFormat.SVG, ExportFormat.TIKZ, ExportFormat.TEXT)
_MOST_FILES = 500


def page_picture(
    graph: Graph, options: PictureOptions, around: GraphLocation, wanted: Sequence[WantedPart] = ()
) -> Picture:
    """At its natural size, but no wider than the options say."""
    columns, rows = natural_size(graph, options.columns, options.value_cells)
    return draw(graph, replace(options, columns=columns, rows=rows), around, wanted)


def drawing_lines(
    graph: Graph, picture: Picture, format: ExportFormat, index: RunIndex | None, position: int
) -> list[str]:
    """A run that has overlays is drawn with the one that the picture is of, or else with its first.

    The same goes for the tables in the vertices.
    """
    overlays, pictured = index.run.algorithm.overlays if index else (), picture.drawn.graph
    name = pictured.name if isinstance(pictured, Overlaid) else None
    overlay = next((overlay for overlay in overlays if name in (overlay.name, None)), None)
    options = suited_to_run(picture.picture_options, index)
    if index and (options != picture.picture_options or (overlay and not name)):
        pictured = overlay.graph(index.trace) if overlay else pictured
        # The picture's own width may be too little, now that it is to hold more.
        page = replace(options, columns=max(options.columns, PictureOptions.columns))
        location = index.trace.location(position)
        picture = page_picture(
            pictured, page, location if picture.shows(location) else GraphLocation(*picture.vertices[:1])
        )
    if index and picture.partial and not picture.drawn.name and index.trace.ends_run(position):
        of_result = page_picture(pictured, options, GraphLocation(), parts_to_draw(graph, index.highlight))
        picture = of_result if of_result.drawn.name else picture
    styles = styles_at(index, position, overlay, tables=options.tables or ()) if index else PLAIN_STYLES
    key = _key(picture, styles, index, ascii=options.ascii and format is ExportFormat.TEXT) if index else ""
    caption = (
        f"Step {index.trace.first_step + position:,}: {index.trace.explanation(position)}" if index else ""
    )
    caption = f"{overlay.caption(graph)} {caption}".lstrip() if overlay else caption
    if format is ExportFormat.SVG:
        return [svg(picture, styles, caption, key, overlay.words if overlay else None).rstrip("\n")]
    remarks = [*filter(None, [caption, key, *picture.notes])]
    return (
        [*tikz(picture, styles, remarks)]
        if format is ExportFormat.TIKZ
        else [*picture.lines(styles), *remarks]
    )


def _key(picture: Picture, styles: Styles, index: RunIndex, *, ascii: bool) -> str:
    sentences = []
    if picture.value_cells and picture.picture_options.tables:
        sentences.append(f"Vertices show {in_words(picture.picture_options.tables)}.")
    if styles.numbers_groups and any(styles.group(vertex) is not None for vertex in picture.vertices):
        sentences.append(f"{badge('n', ascii)} is a vertex's {index.run.algorithm.group}.")
    return " ".join(sentences)


def step_drawing(
    index: RunIndex, pictured: Graph, options: PictureOptions, format: ExportFormat, position: int
) -> list[str]:
    """At its natural size. `pictured` is the run's graph, or that of one of its overlays."""
    picture = page_picture(pictured, options, index.trace.location(position))
    return drawing_lines(index.graph, picture, format, index, position)


def round_files(run: Run, path: Path, format: ExportFormat) -> dict[Path, int]:
    """A numbered file for each round, with the round's last step."""
    if run.algorithm.is_about_flow:  # a search or an augmentation is a slide, and not each vertex's turn
        steps = (np.append(np.flatnonzero(run.trace.depths == 0), len(run.trace))[1:] - 1).tolist()
    else:
        steps = [last for _, last in RoundsContent(run).rounds]
    if not 0 < len(steps) <= _MOST_FILES:
        raise UsageError(f"A series takes 1 to {_MOST_FILES} rounds, and this run has {len(steps):,}.")
    digits, ending = len(str(len(steps) - 1)), path.suffix or format.ending
    return {path.parent / f"{path.stem}-{n:0{digits}}{ending}": step for n, step in enumerate(steps)}
