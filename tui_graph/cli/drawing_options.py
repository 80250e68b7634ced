"""The options of the commands that draw. They are apart so that the others need not import the drawing."""

from dataclasses import replace
from pathlib import Path
from shutil import get_terminal_size
from typing import Any

import click

from tui_graph.algorithms.layouts import LAYOUTS
from tui_graph.cli.options import group
from tui_graph.cli.output import print_notes
from tui_graph.drawing.picture_options import PictureOptions


def _picture_options(given: dict[str, Any]) -> PictureOptions:
    request = given.get("request")
    seed = request.seed if request else given.pop("seed", 0)
    layout = LAYOUTS.get(given.pop("layout"))
    return PictureOptions(*get_terminal_size((100, 30)), layout, seed, given.pop("ascii"))


def as_dragged(options: PictureOptions, file: str | None) -> PictureOptions:
    """With the vertices where they were dragged in the app, unless a layout is asked for."""
    from tui_graph.editing.dragged_positions import dragged_positions

    if options.layout or not file or not (layout := dragged_positions(Path(file))):
        return options
    print_notes(["The vertices stand where you dragged them in the app. --layout places them anew."])
    return replace(options, layout=layout)


_DRAWING = [
    click.option(
        "--layout",
        type=click.Choice(list(LAYOUTS)),
        help="Of the drawing: stress, unless the run has its own.",
    ),
    click.option("--ascii", is_flag=True, help="Draw with ASCII characters only."),
]
drawing_options = group(
    "picture_options", _picture_options, _DRAWING
)  # below those of the request, whose seed it shares
