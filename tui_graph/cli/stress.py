"""`tui-graph stress`."""

import os
import re
import shlex
import sys
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from tui_graph.base.errors import GraphError
from tui_graph.base.job import Job
from tui_graph.checking.judges.problems import PROBLEMS, Problem, is_problem, problem_named
from tui_graph.cli import options
from tui_graph.cli.debug import open_in_app
from tui_graph.cli.output import print_json, print_lines, print_text, require_absent_or_force, write_or_print
from tui_graph.programs.tracing.request import DebugRequest

if TYPE_CHECKING:
    from tui_graph.programs.stress.search import StatementSample

_WRONG = 3
_HEAVIEST = 10**18
_EXAMPLE = "tui-graph stress distances -- mine.cpp"


def _weight_range(_context: click.Context, _option: click.Parameter, text: str | None) -> Any:
    if text is None:
        return None
    number = r"\s*(-?\d{1,19})(?:e(\d{1,2}))?\s*"
    if not (match := re.fullmatch(rf"{number}\.\.{number}", text)):
        raise click.BadParameter(f"{text!r} is no range of whole numbers, such as 1..100 or -5..1e9.")
    low, high = (int(match[at]) * 10 ** int(match[at + 1] or 0) for at in (1, 3))
    if not -_HEAVIEST <= low <= high <= _HEAVIEST:
        raise click.BadParameter("LOW must not be above HIGH, and both must be within -1e18..1e18.")
    return low, high


def _problem_and_command(
    words: tuple[str, ...], against: str | None
) -> tuple[Problem | None, tuple[str, ...]]:
    if against is not None:
        if words[1:] and is_problem(words[0]):
            raise click.UsageError("Give a problem or --against, and not both.")
        problem, command = None, words
    elif not words or (not is_problem(words[0]) and os.path.isfile(words[0])):  # noqa: PTH113
        raise click.UsageError(f"Name a problem, as in: {_EXAMPLE}\nThe problems are {', '.join(PROBLEMS)}.")
    else:
        problem, command = problem_named(words[0]), words[1:]
    if not command:
        raise click.UsageError(f"Your program is missing. It comes last, as in: {_EXAMPLE}")
    return problem, command


def _other_command(against: str) -> list[str]:
    try:
        words = [against] if os.path.isfile(against) else shlex.split(against)  # noqa: PTH113
    except ValueError as error:
        raise click.UsageError(f"--against cannot be read as a command: {error}.") from None
    if not words:
        raise click.UsageError("--against needs a source file or a command.")
    return words


def _sample(given: Path, wanted: Path) -> "StatementSample":
    from tui_graph.programs.stress.search import StatementSample

    def text_of(path: Path) -> str:
        try:
            data = path.read_bytes()
        except OSError as error:
            raise GraphError(f"{path} cannot be read: {error.strerror}.") from None
        encoding = "utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
        return data.decode(encoding, "replace").replace("\r\n", "\n")

    return StatementSample(str(given), text_of(given).strip() + "\n", text_of(wanted))


def _offer_to_debug(request: DebugRequest) -> None:
    """Only to a person at a terminal."""
    if all(stream and stream.isatty() for stream in (sys.stdin, sys.stdout, sys.stderr)):
        click.echo("\nEnter opens it there now. Any other key leaves it.")
        with suppress(KeyboardInterrupt, EOFError):
            if click.getchar() in ("\r", "\n"):
                open_in_app(request)


@click.command(epilog=f"The problems: {', '.join(PROBLEMS)}.")
@click.argument(
    "words", nargs=-1, metavar="PROBLEM -- PROGRAM [ARGUMENT...]", shell_complete=options.problem_names
)
@click.option(
    "--sample",
    "sample_paths",
    type=options.FILE_PATH,
    nargs=2,
    multiple=True,
    metavar="IN OUT",
    help="The statement's example, from which the layouts are inferred. It may repeat.",
)
@click.option(
    "--against", metavar="OTHER", help="Instead of a problem: a slow, sure program to compare with."
)
@click.option("--input", "layout", metavar="LAYOUT", help="As in 'n m s t; u v w' or 'T; n m; u v'.")
@click.option("--base", type=click.IntRange(0, 1), metavar="0|1", help="The first vertex.")
@click.option("--directed/--undirected", default=None, help="By default, as is usual for the problem.")
@click.option("--none", metavar="WORD", help="What is printed where there is no answer. By default, -1.")
@click.option("--weights", metavar="LOW..HIGH", callback=_weight_range, help="By default, 1..1000000000.")
@click.option("--simple", is_flag=True, help="Promise no self-loops and no parallel edges.")
@click.option("--connected", is_flag=True, help="Promise a connected graph, with at least one edge.")
@click.option("--acyclic", is_flag=True, help="Promise no cycles.")
@click.option("--max-vertices", type=click.IntRange(min=1), metavar="N", help="By default, up to 100,000.")
@click.option(
    "--seconds",
    default=20.0,
    type=float,
    callback=options.positive_seconds,
    metavar="S",
    help="For the search. By default, 20.",
)
@click.option(
    "--time-limit",
    default=2.0,
    type=float,
    callback=options.positive_seconds,
    metavar="S",
    help="For one run. By default, 2.",
)
@options.seed_option
@click.option("-o", "--output", "out", type=click.Path(), metavar="FILE", help="Save the failing input.")
@options.force_option
@options.json_option
def stress(
    words: tuple[str, ...],
    sample_paths: tuple[tuple[Path, Path], ...],
    against: str | None,
    layout: str | None,
    base: int | None,
    directed: bool | None,
    none: str | None,
    out: str | None,
    force: bool,
    as_json: bool,
    **given: Any,
) -> None:
    """Find a small input that breaks your program.

    PROGRAM reads standard input and prints its answer. It is a source file (.py, .cpp, .c, .java, .js, .go
    or .rs) or any command. The exit status is 3 if a fault is found.

    \b
      tui-graph stress distances --sample 1.in 1.out -- mine.cpp
      tui-graph stress --against slow.py --input 'n m; u v' -- ./mine
    """
    # The list of commands imports this file for its first line, and needs none of these.
    from tui_graph.programs.stress import report
    from tui_graph.programs.stress.findings import Findings
    from tui_graph.programs.stress.options import StressOptions
    from tui_graph.programs.stress.progress import showing_progress
    from tui_graph.programs.stress.run import StressPlan
    from tui_graph.programs.stress.statement.statement import Told, read_statement

    problem, command = _problem_and_command(words, against)
    other = None if against is None else _other_command(against)
    if out in ("-", ""):
        raise click.UsageError("-o needs a file's name. --json prints the whole input.")
    if out:
        require_absent_or_force(out, force)
        if not Path(out).absolute().parent.is_dir() or Path(out).is_dir():  # better now than after the search
            raise GraphError(f"{out} cannot be written: it is a folder, or its folder does not exist.")
    samples = [_sample(*paths) for paths in sample_paths]
    texts = [(sample.input, sample.output) for sample in samples]
    statement = read_statement(problem, Told(layout, base, directed, none), texts, Job())
    plan, columns = StressPlan(problem, statement, samples, StressOptions(**given)), options.page_width()
    if not as_json:
        print_lines(list(report.opening_lines(plan, columns)))
    with showing_progress(findings := Findings()):
        result = plan.run(command, other, findings)
    if out and findings.failure:
        write_or_print(out, findings.failure.text.splitlines())
    notes = list(findings.notes.values())
    if as_json:
        print_json(report.result_fields(plan, result, out), notes)
    else:
        print_text(report.result_lines(plan, result, out, columns), notes)
    if result.debugging and not as_json:
        _offer_to_debug(result.debugging)
    if findings.failure:
        click.get_current_context().exit(_WRONG)
