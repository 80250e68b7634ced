"""`tui-graph costs`."""

import click

from tui_graph.base.job import Job
from tui_graph.cli import options
from tui_graph.cli.help_sections import SectionedCommand
from tui_graph.cli.output import print_json, print_text
from tui_graph.files.loading import Loading
from tui_graph.storage.view import Settings


@click.command(cls=SectionedCommand)
@options.file_argument
@options.json_option
@options.settings_options
@options.loading_options
def costs(file: str | None, as_json: bool, settings: Settings, loading: Loading) -> None:
    """Count each representation's costs, and recommend one."""
    from tui_graph.storage.costs.measure import measure

    job = Job()
    graph = loading.load(options.source_of(file), job)
    counted = measure(graph, settings, job)
    if as_json:
        print_json(counted.plain(), graph.notes)
    else:
        print_text(counted.lines(options.page_width()), graph.notes)
