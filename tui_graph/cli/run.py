"""`tui-graph run`."""

import sys

import click

from tui_graph.algorithms.common.engine import Request
from tui_graph.cli import options
from tui_graph.cli.output import print_text
from tui_graph.cli.parameters import AlgorithmCommand
from tui_graph.export.result import ResultContent
from tui_graph.files.loading import Loading
from tui_graph.storage.view import Settings


@click.command(cls=AlgorithmCommand)
@click.argument("algorithm", type=options.AlgorithmName())
@options.file_argument
@options.json_option
@options.fail_option
@options.plugin_option
@options.request_options
@options.settings_options
@options.loading_options
def run(
    file: str | None, as_json: bool, fail: bool, request: Request, settings: Settings, loading: Loading
) -> None:
    """Run an algorithm and print its result."""
    if fail:
        options.require_cycle_finder(request)
    result = ResultContent(options.run_on_file(file, request, settings, loading, budget=0))
    result.run.require_success()
    text = result.run.answer.brief_lines if sys.stdout and sys.stdout.isatty() else result.text
    print_text(result.json() if as_json else text(), result.run.notes)
    if fail:
        options.exit_if_cyclic(result.run)
