"""The options that several commands share. Each group reaches its command as one object."""

import math
import os
import sys
from collections.abc import Callable, Sequence
from dataclasses import fields
from functools import partial, wraps
from pathlib import Path
from typing import Any

import click
from click.shell_completion import CompletionItem

from tui_graph.algorithms.catalogue import all_names, find_algorithm, is_algorithm, offering
from tui_graph.algorithms.common.algorithm import Algorithm
from tui_graph.algorithms.common.engine import BUDGET, Request, execute
from tui_graph.algorithms.common.requirements import DIRECTED
from tui_graph.algorithms.common.run import Run
from tui_graph.base.errors import GraphError
from tui_graph.cli.help_sections import READING, SectionOption
from tui_graph.cli.interrupting import TerminalJob
from tui_graph.cli.output import print_notes
from tui_graph.cli.parameters import take_parameters
from tui_graph.files.loading import Loading
from tui_graph.files.options import ReadOptions
from tui_graph.graph.star import Order
from tui_graph.storage.view import Settings

Command = Callable[..., None]
Decorator = Callable[[Command], Command]

_CYCLE_FOUND = 3
_NARROWEST, _WIDEST = 60, 120


class AlgorithmName(click.ParamType[Algorithm]):
    name = "algorithm"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Algorithm:
        if not is_algorithm(value) and os.path.isfile(value):  # noqa: PTH113
            example = f"NAME FILE --plugin {value}" if value.endswith(".py") else "dfs FILE"
            self.fail(f"{value!r} is a file. The algorithm comes first, as in: run {example}")
        return find_algorithm(value)

    def shell_complete(
        self, ctx: click.Context, param: click.Parameter, incomplete: str
    ) -> list[CompletionItem]:
        named = [name for name in all_names() if name.startswith(incomplete)]
        own = [name for name in named if find_algorithm(name).name == name]
        return [CompletionItem(name, help=find_algorithm(name).title) for name in own or named]


def piped_in() -> bytes:
    """Nothing if standard input is a terminal, or closed."""
    return sys.stdin.buffer.read() if sys.stdin and not sys.stdin.isatty() else b""


def source_of(file: str | None) -> Path | bytes:
    if file is None:
        if piped := piped_in():
            return piped
        # In a script, standard input is often empty and no terminal. That is no graph that anyone meant.
        raise click.UsageError("FILE is missing. Name a graph's file, or pipe a graph in.")
    if file != "-":
        return Path(file)
    if sys.stdin is None:
        raise click.ClickException("Standard input is closed, so there is no graph to read.")
    return sys.stdin.buffer.read()


def run_on_file(
    file: str | None, request: Request, settings: Settings, loading: Loading, budget: int = BUDGET
) -> Run:
    job = TerminalJob()
    graph = loading.load(source_of(file), job)
    algorithm = request.algorithm
    assumed = not (
        graph.origin.states_direction or algorithm.ignores_direction or DIRECTED in algorithm.needs
    )
    if assumed and sys.stderr and sys.stderr.isatty():  # it is the documented rule, so scripts are spared it
        print_notes(["No direction is stated, so each row is an arc. --undirected drops direction."])
    try:
        return execute(
            request,
            graph,
            settings.order,
            job,
            base=settings.base,
            keep_pairs=loading.keep_pairs,
            budget=budget,
        )
    except GraphError:
        print_notes(graph.notes)  # a guess in reading may be the cause
        raise


def require_cycle_finder(request: Request) -> None:
    if not request.algorithm.finds_cycle:
        raise click.UsageError("--fail goes with cycle, cycles or feedback-arcs.")


def exit_if_cyclic(run: Run) -> None:
    if run.has_found_cycle:
        click.get_current_context().exit(_CYCLE_FOUND)


def page_width() -> int:
    """The terminal's, within what a report can be read at."""
    from shutil import get_terminal_size

    return min(max(get_terminal_size().columns, _NARROWEST), _WIDEST)


def comma_separated(_context: click.Context, _option: click.Parameter, text: str | None) -> Any:
    return None if text is None else tuple(part.strip() for part in text.split(","))


def positive_seconds(_context: click.Context, _option: click.Parameter, value: float | None) -> float | None:
    if value is not None and not 0 < value < math.inf:
        raise click.BadParameter("It must be a number of seconds above 0.")
    return value


def problem_names(_context: click.Context, _parameter: click.Parameter, start: str) -> list[str]:
    from tui_graph.checking.judges.problems import PROBLEMS

    return [name for name in PROBLEMS if name.startswith(start)]


def _offer_plugins(context: click.Context, _option: click.Parameter, paths: Sequence[Path]) -> None:
    if paths and not context.resilient_parsing:  # completing a word must not run anyone's code
        from tui_graph.programs.plugins.files import PluginFile

        for path in {os.path.realpath(path): path for path in paths}.values():
            context.find_root().with_resource(offering(PluginFile(path).algorithms.values()))


def group(keyword: str, build: Callable[[dict[str, Any]], object], options: Sequence[Decorator]) -> Decorator:
    """Options that `build` takes out of a command's keywords, and turns into one."""

    def decorate(command: Command) -> Command:
        @wraps(command)
        def gathered(**given: Any) -> None:
            built = build(given)
            command(**given, **{keyword: built})

        decorated: Command = gathered
        for option in reversed(options):
            decorated = option(decorated)
        return decorated

    return decorate


def _loading(given: dict[str, Any]) -> Loading:
    reading = ReadOptions(**{option.name: given.pop(option.name) for option in fields(ReadOptions)})
    return Loading(reading, *map(given.pop, ("directed", "keep_pairs", "subgraph", "collapse", "exclude")))


def _settings(given: dict[str, Any]) -> Settings:
    return Settings(Order(given.pop("order")), given.pop("base"), given.pop("incoming", False))


def _request(given: dict[str, Any]) -> Request | None:
    algorithm, parameters = given.pop("algorithm"), take_parameters(given)
    if parameters and not algorithm:
        raise click.UsageError(f"--{next(iter(parameters))} needs --algorithm.")
    return Request(algorithm, parameters, given.pop("seed")) if algorithm else None


ANY_PATH = click.Path(allow_dash=True, readable=False)
FILE_PATH = click.Path(path_type=Path, readable=False)
ORDER = click.Choice([order.value for order in Order])

_SETTINGS = [
    click.option(
        "--order",
        type=ORDER,
        default=Order.SORTED.value,
        help="Of a vertex's neighbours: ascending (the default), as in the file, or newest first.",
    ),
    click.option(
        "--base", type=click.IntRange(0, 1), default=1, metavar="0|1", help="An array's first position."
    ),
]
_reading_option = partial(click.option, cls=SectionOption, section=READING)
_READING = [
    _reading_option("--directed/--undirected", default=None, help="Override what the file says."),
    _reading_option("--keep-pairs", is_flag=True, help="Keep opposite arcs apart when dropping direction."),
    _reading_option(
        "--subgraph", metavar="V,W,...", callback=comma_separated, help="Keep only these vertices."
    ),
    _reading_option(
        "--collapse",
        type=click.IntRange(min=1),
        metavar="N",
        help="Merge vertices by the first N parts of their names.",
    ),
    _reading_option(
        "--exclude",
        multiple=True,
        metavar="PATTERN",
        help="Leave out the vertices that match. It may repeat.",
    ),
    _reading_option("--format", metavar="NAME", help="The file's format, instead of a guess."),
    _reading_option("--encoding", metavar="NAME", help="The file's encoding, instead of a guess."),
    _reading_option(
        "--columns", metavar="NAMES", callback=comma_separated, help="As in name,from,to,weight."
    ),
    _reading_option("--weight", metavar="NAME", help="The column or attribute that is the weight."),
    _reading_option(
        "--case", type=click.IntRange(min=1), metavar="N", help="Which of several cases to read."
    ),
    _reading_option("--header/--no-header", default=None, help="Whether the first row is not an edge."),
    _reading_option("--vertices", type=FILE_PATH, help="A table of vertex attributes."),
    _reading_option(
        "--type-checking/--no-type-checking",
        default=True,
        help="Whether a package's imports under TYPE_CHECKING count. They do.",
    ),
]
_INCOMING = click.option("--incoming", is_flag=True, help="List the arcs that enter each vertex.")

file_argument = click.argument("file", type=ANY_PATH, required=False)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
seed_option = click.option(
    "--seed", type=click.IntRange(min=0), default=0, metavar="N", help="For random choices."
)
all_option = click.option("--all", "everything", is_flag=True, help="Add the trace's bookkeeping steps.")
fail_option = click.option("--fail", is_flag=True, help="Exit with 3 if a cycle is found, to stop a build.")
force_option = click.option("--force", is_flag=True, help="Replace the file if it exists.")
plugin_option = click.option(
    "--plugin",
    type=FILE_PATH,
    multiple=True,
    is_eager=True,  # its algorithms must be there before a name is looked up
    expose_value=False,
    callback=_offer_plugins,
    metavar="FILE.py",
    help="Add the algorithms in this Python file, which is run. It may repeat.",
)
loading_options = group("loading", _loading, _READING)
settings_options = group("settings", _settings, _SETTINGS)
view_options = group("settings", _settings, [*_SETTINGS, _INCOMING])
request_options = group("request", _request, [seed_option])
