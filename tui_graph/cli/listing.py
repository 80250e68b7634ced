"""`tui-graph list`."""

from collections.abc import Iterator
from typing import Any

import click

from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common.algorithm import Algorithm
from tui_graph.algorithms.other_names import other_names
from tui_graph.cli import options
from tui_graph.cli.output import print_json, print_lines
from tui_graph.cli.show import SUMMARIES
from tui_graph.editing.generators.catalogue import GENERATORS
from tui_graph.files.formats import FORMATS
from tui_graph.files.writers.catalogue import ENDINGS


@click.command("list")
@options.json_option
@options.plugin_option
def listing(as_json: bool) -> None:
    """List the algorithms, views, formats and generators."""
    groups: dict[str, list[dict[str, Any]]] = {
        "algorithms": [_described(algorithm) for algorithm in ALGORITHMS.values()],
        "views": [{"name": name, "summary": summary} for name, summary in SUMMARIES.items()],
        "formats": [{"name": f.name, "summary": f.summary, "written": f.name in ENDINGS} for f in FORMATS],
        "generators": [
            {"name": g.name, "summary": g.summary, "parameters": [q.name for q in g.own]}
            for g in GENERATORS.values()
        ],
    }
    if as_json:
        print_json(groups, ())
    else:
        print_lines(_lines(groups))


def _described(algorithm: Algorithm) -> dict[str, Any]:
    return {
        "name": algorithm.name,
        "title": algorithm.title,
        "family": algorithm.family.value,
        "summary": algorithm.summary,
        "cost": algorithm.cost,
        "parameters": [parameter.name for parameter in algorithm.parameters],
        "other_names": list(other_names(algorithm.name)),
    }


def _lines(groups: dict[str, list[dict[str, Any]]]) -> Iterator[str]:
    widest = max(len(entry["name"]) for entries in groups.values() for entry in entries)
    for number, (heading, entries) in enumerate(groups.items()):
        yield "\n" * bool(number) + heading.capitalize()
        for entry in entries:
            flags = "".join(f" [--{name}]" for name in entry.get("parameters", ()))
            yield f"  {entry['name']:{widest}}  {entry.get('title', entry['summary'])}{flags}"
            if others := entry.get("other_names"):
                yield f"  {'':{widest}}  also {', '.join(others)}"
