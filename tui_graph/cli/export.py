"""`tui-graph export`."""

from collections.abc import Iterable
from dataclasses import replace

import click

from tui_graph.algorithms.common.algorithm import Overlay
from tui_graph.algorithms.common.engine import Request
from tui_graph.algorithms.common.run import Run
from tui_graph.base.job import Job
from tui_graph.base.text.printable import printable
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.base.text.words import counted, listed
from tui_graph.cli import options
from tui_graph.cli.drawing_options import drawing_options
from tui_graph.cli.output import print_notes, require_absent_or_force, write_or_print
from tui_graph.cli.parameters import AlgorithmCommand
from tui_graph.debugger.index import RunIndex
from tui_graph.debugger.vertex_numbers import BETWEEN, drawable, with_vertex_numbers
from tui_graph.drawing.picture import PictureOptions
from tui_graph.export import drawing
from tui_graph.export.content import Content, ExportFormat
from tui_graph.export.endings import ending_of, ending_warning
from tui_graph.export.result import ResultContent
from tui_graph.export.rounds import RoundsContent
from tui_graph.export.trace import TraceContent
from tui_graph.export.worksheet import WorksheetContent, worksheet_of
from tui_graph.files.loading import Loading
from tui_graph.storage.view import Settings


@click.command(cls=AlgorithmCommand)
@click.argument("what", type=click.Choice(["trace", "result", "rounds", "table", "drawing"]))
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
    overlay: str | None,
    numbers: str | None,
    force: bool,
    everything: bool,
    request: Request,
    picture_options: PictureOptions,
    settings: Settings,
    loading: Loading,
) -> None:
    """Save a run's trace, result, tables round by round, table to hand in, or drawing."""
    formats = {"drawing": drawing.FORMATS, "table": WorksheetContent.formats}.get(what, Content.formats)
    ending = ending_of(output)
    by_ending = ExportFormat.of_ending(ending)
    if by_ending is ExportFormat.LATEX and by_ending not in formats:
        by_ending = None  # text may go into such a file, to be included as it is
    format = ExportFormat(to) if to else by_ending or formats[0]
    if format not in formats:
        raise click.UsageError(f"The {what} can be exported as {listed(formats, 'or')}, but not as {format}.")
    if what == "drawing" and not to and ending and not by_ending:
        raise click.UsageError(
            "A drawing is saved as .svg or .txt. With another ending, say which with --to."
        )
    if (step, overlay, numbers) != (None, None, None) and what != "drawing":
        raise click.UsageError("--step, --overlay and --numbers are for the drawing.")
    if what == "table":
        worksheet_of(request.algorithm)
    require_absent_or_force(output, force)
    run = options.run_on_file(file, request, settings, loading)
    if what == "result":
        run.require_success()
    print_notes(run.notes)
    if not to and (warning := ending_warning(output, format.ending)):
        print_notes([f"{warning} --to chooses {listed(formats, 'or')}."])
    if what == "drawing":
        lines = _drawing(run, picture_options, -1 if step is None else step, overlay, numbers, format)
    elif what == "trace":
        lines = TraceContent(run, everything=everything).lines(format)
    elif what == "table":
        lines = WorksheetContent(run).lines(format)
    else:
        lines = (ResultContent if what == "result" else RoundsContent)(run).lines(format)
    write_or_print(output, lines)
    run.require_success()


def _overlay_named(name: str, run: Run) -> Overlay:
    overlays = run.algorithm.overlays
    if found := [overlay for overlay in overlays if overlay.name.startswith(name)]:
        return found[0]
    there = listed([repr(overlay.name) for overlay in overlays]) or "none"
    raise click.UsageError(f"There is no overlay {name!r}: {run.algorithm.name} has {there}.")


def _tables_named(text: str, index: RunIndex | None) -> tuple[str, ...]:
    there = drawable(index) if index else []
    names = () if text == "none" else tuple(dict.fromkeys(text.split(BETWEEN)))
    if unknown := [name for name in names if name not in there]:
        choose = listed([*map(printable, there), "none"], "or")
        raise click.UsageError(f"The vertices cannot show {unknown[0]!r}. Choose {choose}.")
    return names


def _drawing(
    run: Run,
    picture_options: PictureOptions,
    step: int,
    overlay: str | None,
    numbers: str | None,
    format: ExportFormat,
) -> Iterable[str]:
    steps = len(run.trace)
    if not -max(1, steps) <= step < steps:
        raise click.UsageError(
            f"There is no step {step}: the run has {counted(steps, 'step')}, counted from 0."
        )
    position, index = step % max(1, steps), RunIndex(run, Job()) if steps else None
    overlays = run.algorithm.overlays if overlay is None else [_overlay_named(overlay, run)]
    pictured = overlays[0].graph(run.trace) if overlays and index else run.graph
    picture_options = with_vertex_numbers(
        replace(picture_options, tables=None if numbers is None else _tables_named(numbers, index)), index
    )
    picture = drawing.page_picture(
        pictured, picture_options, run.trace.location(position) if steps else GraphLocation()
    )
    return drawing.drawing_lines(run.graph, picture, format, index, position)
