"""`tui-graph info`."""

import click

from tui_graph.base.job import Job
from tui_graph.cli import options
from tui_graph.cli.help_sections import SectionedCommand
from tui_graph.cli.output import print_json, print_text
from tui_graph.files.loading import Loading
from tui_graph.graph.components import component_count
from tui_graph.storage.view import Settings


@click.command(cls=SectionedCommand)
@options.file_argument
@options.json_option
@options.settings_options
@options.loading_options
def info(file: str | None, as_json: bool, settings: Settings, loading: Loading) -> None:
    """Say what was read from a file, and how."""
    graph = loading.load(options.source_of(file), Job())
    facts = {
        "format": graph.origin.format,
        "directed": graph.directed,
        "weighted": graph.weighted,
        "vertices": graph.vertex_count,
        "edges": graph.edge_count,
        "components": component_count(graph),
        "self_loops": int((graph.tails == graph.heads).sum()),
    }
    if as_json:
        print_json(facts, graph.notes)
        return
    words = {name.replace("_", "-"): _in_words(value) for name, value in facts.items()}
    if not graph.origin.states_direction:
        words["directed"] += " (the file does not say; --undirected drops direction)"
    print_text((f"{name:11} {text}" for name, text in words.items()), graph.notes)


def _in_words(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{value:,}" if isinstance(value, int) else str(value)
