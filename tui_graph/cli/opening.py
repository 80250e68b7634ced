"""`tui-graph [open] [FILE]`."""

import sys

import click

from tui_graph.algorithms.engine import Request
from tui_graph.cli import options
from tui_graph.cli.framing import framing_options
from tui_graph.cli.parameters import AlgorithmCommand
from tui_graph.drawing.picture import Framing
from tui_graph.loading import Loading
from tui_graph.storage.view import Settings


@click.command("open", cls=AlgorithmCommand)
@click.argument("file", type=options.ANY_PATH, required=False)
@click.option("--algorithm", type=options.AlgorithmName(), help="Run this, and stand at its first step.")
@options.plugin_option
@options.request_options
@framing_options
@options.view_options
@options.loading_options
def opening(
    file: str | None, request: Request | None, framing: Framing, settings: Settings, loading: Loading
) -> None:
    """Open the app. The word `open` may be left out."""
    from tui_graph.ui.launch import Start, launch

    if file is not None:
        source = options.source_of(file)
    else:
        source = options.source_of("-") if sys.stdin and not sys.stdin.isatty() else b""
    launch(Start(None if file is None and not source else source, loading, settings, request, framing))
