"""`tui-graph show`."""

import sys
from dataclasses import replace

import click

from tui_graph.base.job import Job
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.cli import options
from tui_graph.cli.drawing_options import as_dragged, drawing_options
from tui_graph.cli.help_sections import SectionedCommand
from tui_graph.cli.output import print_json, print_text
from tui_graph.drawing.picture import PictureOptions
from tui_graph.export.drawing import page_picture
from tui_graph.files.loading import Loading, vertices_named
from tui_graph.graph.graph import Graph
from tui_graph.storage.adjacent_set import AdjacentSet
from tui_graph.storage.catalogue import VIEWS
from tui_graph.storage.view import Settings

SUMMARIES = {
    **{name: view.summary for name, view in VIEWS.items()},
    AdjacentSet.name: AdjacentSet.summary,
    "drawing": "A picture of the graph, or of one vertex's neighbourhood in a large one",
}


@click.command(cls=SectionedCommand)
@click.argument("name", metavar="VIEW", type=click.Choice(list(SUMMARIES)))
@options.file_argument
@options.json_option
@click.option(
    "--set", "members", metavar="V,W,...", callback=options.comma_separated, help="Y, for adjacent-set."
)
@click.option("--around", metavar="VERTEX", help="Whose neighbourhood to draw, in a large graph.")
@options.seed_option
@drawing_options
@options.view_options
@options.loading_options
def show(
    name: str,
    file: str | None,
    as_json: bool,
    members: tuple[str, ...] | None,
    around: str | None,
    picture_options: PictureOptions,
    settings: Settings,
    loading: Loading,
) -> None:
    """Print a representation of a graph. `tui-graph list` names the views."""
    if (members is None) == (name == AdjacentSet.name):
        raise click.UsageError("adjacent-set and --set go together, as in: show adjacent-set FILE --set 1,2")
    if around is not None and name != "drawing":
        raise click.UsageError("--around is for the drawing.")
    graph = loading.load(options.source_of(file), Job())
    if name == "drawing":
        _show_drawing(graph, as_dragged(picture_options, file), around, as_json)
        return
    view = AdjacentSet(graph, vertices_named(graph, members)) if members else VIEWS[name](graph, settings)
    if as_json:
        print_json(view.arrays(), graph.notes)
    else:
        print_text(view.lines(), graph.notes)


def _show_drawing(graph: Graph, picture_options: PictureOptions, around: str | None, as_json: bool) -> None:
    if sys.stdout and not sys.stdout.encoding.casefold().startswith("utf"):
        picture_options = replace(picture_options, ascii=True)
    picture = page_picture(
        graph, picture_options, GraphLocation(None if around is None else graph.labels.require(around))
    )
    if as_json:
        print_json({"lines": picture.lines()}, (*graph.notes, *picture.notes))
    else:
        print_text(picture.lines(), (*graph.notes, *picture.notes))
