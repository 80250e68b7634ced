"""`tui-graph export`."""

import os
from collections.abc import Iterable
from pathlib import Path

import click

from tui_graph.algorithms.common.engine import Request
from tui_graph.algorithms.common.run import Run
from tui_graph.base.text.words import listed
from tui_graph.cli import options
from tui_graph.cli.drawing_options import as_dragged, drawing_options
from tui_graph.cli.export_drawing import RunDrawings
from tui_graph.cli.output import print_notes, require_absent_or_force, write_or_print
from tui_graph.cli.parameters import AlgorithmCommand
from tui_graph.drawing.picture import PictureOptions
from tui_graph.export import drawing
from tui_graph.export.content import Content, ExportFormat
from tui_graph.export.endings import ending_of, ending_warning
from tui_graph.export.replay.page import replay_page
from tui_graph.export.result import ResultContent
from tui_graph.export.rounds import RoundsContent
from tui_graph.export.trace import TraceContent
from tui_graph.export.worksheet import WorksheetContent, worksheet_of
from tui_graph.files.loading import Loading
from tui_graph.storage.view import Settings

_FORMATS = {"drawing": drawing.FORMATS, "table": WorksheetContent.formats, "replay": (ExportFormat.HTML,)}


@click.command(cls=AlgorithmCommand)
@click.argument("what", type=click.Choice(["trace", "result", "rounds", "table", "drawing", "replay"]))
@click.argument("algorithm", type=options.AlgorithmName())
@options.file_argument
@click.option(
    "-o", "--output", type=options.ANY_PATH, default="-", help="The file to write, instead of printing."
)
@click.option(
    "--to",
    type=click.Choice([format.value for format in ExportFormat]),
    help="By default, as the output's ending says.",
)
@click.option("--step", type=int, metavar="N", help="Of the drawing, from 0. By default the last.")
@click.option("--each-round", is_flag=True, help="Save a drawing for each round, in numbered files.")
@click.option("--overlay", metavar="NAME", help="What a flow's drawing shows, such as the residual network.")
@click.option(
    "--numbers", metavar="TABLES", help="The tables in the drawing's vertices, as in pre/low, or none."
)
@options.force_option
@options.all_option
@options.plugin_option
@options.request_options
@drawing_options
@options.settings_options
@options.loading_options
def export(
    what: str,
    file: str | None,
    output: str,
    to: str | None,
    step: int | None,
    each_round: bool,
    overlay: str | None,
    numbers: str | None,
    force: bool,
    everything: bool,
    request: Request,
    picture_options: PictureOptions,
    settings: Settings,
    loading: Loading,
) -> None:
    """Save a run's trace, result, rounds, table to hand in, drawing, or replay as a web page."""
    format = _format(what, output, to)
    if ((step, overlay, numbers) != (None, None, None) or each_round) and what != "drawing":
        raise click.UsageError("--step, --each-round, --overlay and --numbers are for the drawing.")
    if each_round and (step is not None or output == "-"):
        raise click.UsageError("--each-round takes no --step, and needs a name, as in: -o round.svg")
    if what == "table":
        worksheet_of(request.algorithm)
    if what == "replay" and output == "-" and os.isatty(1):
        raise click.UsageError("A replay is a web page. Name its file, as in: -o run.html")
    require_absent_or_force(output, force or each_round)
    run = options.run_on_file(file, request, settings, loading)
    if what == "result":
        run.require_success()
    print_notes(run.notes)
    if not to and (warning := ending_warning(output, format.ending)):
        print_notes([f"{warning} --to chooses {listed(_FORMATS.get(what, Content.formats), 'or')}."])
    if what != "drawing":
        placed = as_dragged(picture_options, file) if what == "replay" else picture_options
        write_or_print(output, _lines(what, run, format, placed, everything=everything))
    elif each_round:
        drawings = RunDrawings(run, as_dragged(picture_options, file), overlay, numbers, format)
        drawings.save_each_round(Path(output), force=force)
    else:
        drawings = RunDrawings(run, as_dragged(picture_options, file), overlay, numbers, format)
        write_or_print(output, drawings.at(-1 if step is None else step))
    run.require_success()


def _format(what: str, output: str, to: str | None) -> ExportFormat:
    formats, ending = _FORMATS.get(what, Content.formats), ending_of(output)
    by_ending = ExportFormat.of_ending(ending)
    if what == "drawing" and by_ending is ExportFormat.LATEX:
        by_ending = ExportFormat.TIKZ
    if by_ending in (ExportFormat.LATEX, ExportFormat.HTML) and by_ending not in formats:
        by_ending = None  # text may go into such a file, with a note
    format = ExportFormat(to) if to else by_ending or formats[0]
    if format not in formats:
        raise click.UsageError(f"The {what} can be exported as {listed(formats, 'or')}, but not as {format}.")
    if what == "drawing" and not to and ending and not by_ending:
        raise click.UsageError(
            "A drawing is saved as .svg, .tex or .txt. With another ending, say which with --to."
        )
    return format


def _lines(
    what: str, run: Run, format: ExportFormat, picture_options: PictureOptions, *, everything: bool
) -> Iterable[str]:
    if what == "replay":
        return [replay_page(run, picture_options)]
    if what == "table":
        return WorksheetContent(run).lines(format)
    if what == "trace":
        return TraceContent(run, everything=everything).lines(format)
    return (ResultContent if what == "result" else RoundsContent)(run).lines(format)
