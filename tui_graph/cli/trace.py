"""`tui-graph trace`."""

import click

from tui_graph.algorithms.common.engine import Request
from tui_graph.cli import options
from tui_graph.cli.output import print_text
from tui_graph.cli.parameters import AlgorithmCommand
from tui_graph.export.trace import TraceContent
from tui_graph.files.loading import Loading
from tui_graph.storage.view import Settings


@click.command(cls=AlgorithmCommand)
@click.argument("algorithm", type=options.AlgorithmName())
@options.file_argument
@options.all_option
@options.json_option
@options.fail_option
@options.plugin_option
@options.request_options
@options.settings_options
@options.loading_options
def trace(
    file: str | None,
    everything: bool,
    as_json: bool,
    fail: bool,
    request: Request,
    settings: Settings,
    loading: Loading,
) -> None:
    """Run an algorithm and print its indented trace."""
    if fail:
        options.require_cycle_finder(request)
    steps = TraceContent(options.run_on_file(file, request, settings, loading), everything=everything)
    print_text(steps.json() if as_json else steps.text(), steps.run.notes)
    steps.run.require_success()
    if fail:
        options.exit_if_cyclic(steps.run)
