"""`tui-graph debug`."""

import os
import sys
from pathlib import Path
from typing import Any

import click

from tui_graph.base.job import Job
from tui_graph.checking.judges.problems import PROBLEMS, problem_named
from tui_graph.cli import options
from tui_graph.cli.output import print_json, print_notes, print_text, require_absent_or_force, write_or_print
from tui_graph.programs.tracing.request import MOST_EVENTS, SECONDS, DebugRequest

_WRONG, _UNSURE = 3, 1


@click.command(epilog=f"The problems: {', '.join(PROBLEMS)}.")
@click.argument("program", type=options.FILE_PATH, metavar="PROGRAM.py")
@click.argument("given", type=options.ANY_PATH, required=False, metavar="[INPUT]")
@click.option("--call", metavar="EXPRESSION", help="Evaluate this in the file, for code with no driver.")
@click.option(
    "--as", "problem", metavar="PROBLEM", shell_complete=options.problem_names, help="Judge the answer."
)
@click.option("--source", metavar="V", help="The problem's source, if not the program's own.")
@click.option("--target", metavar="V", help="The problem's target or sink.")
@click.option("--none", metavar="WORD", help="What must be printed where no path leads.")
@click.option("--directed/--undirected", default=None, help="How the problem means the input's edges.")
@click.option("--graph", metavar="VARIABLE", help="The variable that holds the graph, instead of a guess.")
@click.option("--python", metavar="PATH", help="The interpreter, instead of the active environment's.")
@click.option(
    "--arg", "arguments", multiple=True, metavar="WORD", help="For the program's sys.argv. It may repeat."
)
@click.option(
    "--seconds",
    type=float,
    callback=options.positive_seconds,
    metavar="S",
    help=f"Stop the program after so long. By default {SECONDS:g}, and more for a large input.",
)
@click.option(
    "--events",
    "most_events",
    type=click.IntRange(1, 10**9),
    metavar="N",
    help=f"Record so many events. By default {MOST_EVENTS:,}, and more for a large input.",
)
@click.option("--all", "everything", is_flag=True, help="Print the steps that set up the graph too.")
@click.option(
    "--replay", type=options.ANY_PATH, metavar="FILE.html", help="Save the run as a web page instead."
)
@options.force_option
@options.json_option
def debug(
    program: Path,
    given: str | None,
    problem: str | None,
    everything: bool,
    replay: str | None,
    force: bool,
    as_json: bool,
    **rest: Any,
) -> None:
    """Step through your own Python program, as you wrote it.

    INPUT is its standard input. It opens the app, or prints the trace if the output is no terminal. The exit
    status is 3 for an exception or a wrong answer.

    \b
      tui-graph debug mine.py input.txt --as distances
      tui-graph debug solution.py --call 'Solution().findOrder(2, [[1, 0]])'
    """
    if program.suffix in (".cpp", ".cc", ".c", ".java", ".js", ".go", ".rs"):
        raise click.UsageError(f"debug runs Python only. To test it: tui-graph stress PROBLEM -- {program}")
    if program.suffix != ".py" and given and given.endswith(".py"):
        raise click.UsageError(f"The program comes first, as in: tui-graph debug {given} {program}")
    request = DebugRequest(
        program=program,
        input=(options.piped_in() or None) if given is None else options.source_of(given),
        problem=None if problem is None else problem_named(problem),
        **rest,
    )
    if replay:
        require_absent_or_force(replay, force)
        _save_replay(request, replay)
    elif not (as_json or everything) and sys.stdout and os.isatty(1):
        open_in_app(request)
    else:
        _print(request, everything, as_json)


def open_in_app(request: DebugRequest) -> None:
    from tui_graph.ui.launch import launch
    from tui_graph.ui.start import StartOptions

    launch(StartOptions(debugging=request))


def _save_replay(request: DebugRequest, output: str) -> None:
    from tui_graph.programs.tracing import debugging, replaying, report

    debugged = debugging.debug(request, Job())
    print_notes(report.notes_on(debugged))
    write_or_print(output, [replaying.program_page(debugged)])


def _print(request: DebugRequest, everything: bool, as_json: bool) -> None:
    # The list of commands imports this file for its first line, and needs none of these.
    from tui_graph.programs.tracing import debugging, report

    debugged = debugging.debug(request, Job())
    if as_json:
        print_json(report.result_fields(debugged), report.notes_on(debugged))
    else:
        print_text(report.trace_lines(debugged, everything=everything), report.notes_on(debugged))
    if debugged.is_at_fault:
        click.get_current_context().exit(_WRONG)
    if debugged.verdict and debugged.verdict.word == "unsure":
        click.get_current_context().exit(_UNSURE)
