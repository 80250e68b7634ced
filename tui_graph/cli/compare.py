"""`tui-graph compare`."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import click
from click.shell_completion import CompletionItem

from tui_graph.algorithms.catalogue import is_algorithm
from tui_graph.algorithms.common.algorithm import Algorithm
from tui_graph.base.job import Job
from tui_graph.base.text.exact_json import dumps
from tui_graph.checking.comparison.compared_runs import Comparison, candidates_for, compare_on_graph
from tui_graph.checking.comparison.growth import (
    USUAL_DENSITY,
    GraphSeries,
    Growth,
    MeasuredGraph,
    measure_growth,
)
from tui_graph.checking.comparison.plot import MARKERS
from tui_graph.checking.comparison.report import comparison_lines, csv_lines, growth_lines
from tui_graph.cli import options
from tui_graph.cli.interrupting import TerminalJob
from tui_graph.cli.output import print_notes, require_absent_or_force, write_or_print
from tui_graph.cli.parameters import AlgorithmCommand, take_parameters
from tui_graph.editing.generators.catalogue import find_generator
from tui_graph.editing.generators.limits import MOST_EDGES
from tui_graph.editing.generators.parameters import SIZE, Quantity
from tui_graph.files.loading import Loading
from tui_graph.graph.star import Order

_DENSITY = Quantity(
    "density", f"Edges for each vertex. By default {USUAL_DENSITY}.", 0, MOST_EDGES, whole=False
)
_OF_GROWTH = ("sizes", "density", "weights", "count")


def _complete(context: click.Context, argument: click.Parameter, start: str) -> list[CompletionItem]:
    return options.AlgorithmName().shell_complete(context, argument, start) or [CompletionItem(start, "file")]


@click.command(cls=AlgorithmCommand)
@click.argument("words", nargs=-1, required=True, metavar="ALGORITHM... [FILE]", shell_complete=_complete)
@click.option(
    "--order",
    "orders",
    type=options.ORDER,
    multiple=True,
    default=[Order.SORTED.value],
    help="Of a vertex's neighbours. Repeat it to compare orders.",
)
@click.option("--generate", "kind", metavar="KIND", help="Instead of a file: plot growth on such graphs.")
@click.option(
    "--sizes", metavar="N,N,...", callback=options.comma_separated, help="Their numbers of vertices."
)
@click.option("--density", metavar="D", help=_DENSITY.help)
@click.option(
    "--weights", metavar="LOW..HIGH", help="Their weights or capacities, instead of the usual ones."
)
@click.option("--count", metavar="NAME", help="The count to plot. By default steps.")
@options.json_option
@click.option("--csv", "as_csv", is_flag=True, help="Print every count as CSV.")
@click.option(
    "-o", "--output", type=options.ANY_PATH, default="-", help="A .csv, .json or text file to write."
)
@options.force_option
@options.seed_option
@options.plugin_option
@options.loading_options
def compare(
    words: Sequence[str],
    orders: Sequence[str],
    kind: str | None,
    as_json: bool,
    as_csv: bool,
    output: str,
    force: bool,
    seed: int,
    loading: Loading,
    **given: Any,
) -> None:
    """Set algorithms' results and operation counts side by side.

    \b
      tui-graph compare dijkstra bellman-ford roads.txt --source a
      tui-graph compare dfs roads.txt --order sorted --order reversed
      tui-graph compare tsp roads.txt --method exact --method nearest
      tui-graph compare mst-prim mst-boruvka --generate random-graph
    """
    format = _format(output, as_json=as_json, as_csv=as_csv)
    algorithms, file = _algorithms_and_file(words, generating=kind is not None)
    parameters = take_parameters(given, choices_repeat=True)
    candidates = candidates_for(algorithms, list(map(Order, orders)), parameters, seed)
    require_absent_or_force(output, force)
    job = Job()
    found: Comparison | Growth
    if kind is None:
        if stray := [name for name in _OF_GROWTH if given[name] is not None]:
            raise click.UsageError(f"--{stray[0]} needs --generate.")
        graph = loading.load(options.source_of(file), job)
        found = compare_on_graph(candidates, graph, TerminalJob(), keep_pairs=loading.keep_pairs)
        if format != "text":
            print_notes(compared.refusal for compared in found.compared_runs if compared.refusal)
    else:
        if format == "text" and len(candidates) > len(MARKERS):
            raise click.UsageError(f"A plot has room for {len(MARKERS)} runs. --csv and --json take more.")
        found = measure_growth(
            candidates, _series(kind, given, loading, seed), given["count"] or "steps", job
        )
    print_notes(found.notes)
    write_or_print(output, _lines(found, format))


def _format(output: str, *, as_json: bool, as_csv: bool) -> str:
    if as_json and as_csv:
        raise click.UsageError("Give --json or --csv, not both.")
    if as_json or as_csv:
        return "json" if as_json else "csv"
    return {".json": "json", ".csv": "csv"}.get(Path(output.lower().removesuffix(".gz")).suffix, "text")


def _algorithms_and_file(words: Sequence[str], *, generating: bool) -> tuple[list[Algorithm], str | None]:
    last = words[-1]
    exists = last == "-" or os.path.exists(last)  # noqa: PTH110 (it never raises)
    only_a_file = exists and not is_algorithm(last)
    if generating and only_a_file:
        raise click.UsageError("Give a file or --generate, not both.")
    if len(words) == 1 and only_a_file:
        raise click.UsageError("Name the algorithms, and then a file or --generate KIND.")
    has_file = not generating and len(words) > 1 and (exists or not is_algorithm(last))
    names, file = (words[:-1], last) if has_file else (words, None)
    return [options.AlgorithmName().convert(name, None, None) for name in names], file


def _series(kind: str, given: dict[str, Any], loading: Loading, seed: int) -> GraphSeries:
    if replace(loading, directed=None) != Loading():
        raise click.UsageError("Of the options for reading a file, --generate takes only the direction.")
    sizes = [int(SIZE.parse(size)) for size in given["sizes"] or ()]
    density = None if given["density"] is None else _DENSITY.parse(given["density"])
    return GraphSeries(find_generator(kind), sizes, density, loading.directed, given["weights"], seed)


def _lines(found: Comparison | Growth, format: str) -> Iterable[str]:
    if format == "json":
        return [dumps({**found.plain(), "notes": found.notes})]
    cells = options.page_width()
    if isinstance(found, Growth):
        return csv_lines(found.measured) if format == "csv" else growth_lines(found, cells)
    only = MeasuredGraph(found.graph.vertex_count, found.graph.edge_count, found.compared_runs)
    return csv_lines([only]) if format == "csv" else comparison_lines(found, cells)
