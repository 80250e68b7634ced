"""`tui-graph convert`."""

import os
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

import click

from tui_graph.base.job import Job
from tui_graph.cli import options
from tui_graph.cli.help_sections import SectionedCommand, SectionOption
from tui_graph.cli.output import print_notes, require_absent_or_force, write_or_print
from tui_graph.editing.transforms.catalogue import TRANSFORMS
from tui_graph.editing.transforms.transform import Argument, ArgumentKind, Transform, TransformInputs
from tui_graph.files.loading import Loading
from tui_graph.files.writers import catalogue
from tui_graph.graph.graph import Graph
from tui_graph.storage.view import Settings


class _TransformCall(NamedTuple):
    transform: Transform
    arguments: dict[str, str]


class _TransformOption(SectionOption):
    """A transform, or with `extra` one of its further arguments."""

    def __init__(self, transform: Transform, extra: Argument | None = None) -> None:
        self.transform, self.extra = transform, extra
        argument = extra or next(iter(transform.arguments), None)
        default = f" By default, {extra.default}." if extra and extra.default else ""
        super().__init__(
            [f"--{(extra or transform).name}"],
            is_flag=None if argument else True,  # False would make the value optional
            multiple=not extra,
            type=options.ANY_PATH if argument and argument.kind is ArgumentKind.FILE else None,
            metavar=argument.kind.value if argument else None,
            expose_value=False,
            section="Transforms, applied in the order written",
            help=f"{extra.help}{default} For --{transform.name}." if extra else f"{transform.summary}.",
        )


class _ConvertCommand(SectionedCommand):
    """Gives its function the transforms as `calls`, in the order in which they are written."""

    def __init__(self, *arguments: Any, **keywords: Any) -> None:
        super().__init__(*arguments, **keywords)
        # Other commands take a subgraph as they read. Here it waits for its turn.
        self.params = [parameter for parameter in self.params if parameter.name != "subgraph"]
        self.params += [_TransformOption(t, extra) for t in TRANSFORMS for extra in (None, *t.arguments[1:])]

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        values, _, written = self.make_parser(ctx).parse_args(list(args))
        rest = super().parse_args(ctx, args)
        chosen = [option for option in written if isinstance(option, _TransformOption)]
        calls = []
        for option in chosen:
            transform = option.transform
            if not option.extra:
                arguments = {extra.name: values.get(extra.name, "") for extra in transform.arguments[1:]}
                arguments |= {first.name: values[option.name].pop(0) for first in transform.arguments[:1]}
                calls.append(_TransformCall(transform, arguments))
            elif (
                not any(o.transform is transform and not o.extra for o in chosen)
                and not ctx.resilient_parsing
            ):
                ctx.fail(f"--{option.extra.name} is for --{transform.name}.")
        ctx.params |= {"calls": calls, "subgraph": None}
        return rest


@click.command(cls=_ConvertCommand)
@click.argument("file", type=options.ANY_PATH)  # never left out: a single word might be either
@click.argument("out", type=options.ANY_PATH)
@click.option("--to", type=click.Choice(list(catalogue.ENDINGS)), help="By default, as OUT's ending says.")
@options.force_option
@options.settings_options
@options.loading_options
def convert(
    file: str,
    out: str,
    to: str | None,
    force: bool,
    calls: Sequence[_TransformCall],
    settings: Settings,
    loading: Loading,
) -> None:
    """Write a graph in another format. What it cannot hold is noted first."""
    format = to or catalogue.format_for(Path(out))
    require_absent_or_force(out, force)
    lines, warning, _ = catalogue.convert(
        _transformed(file, calls, TransformInputs(settings=settings, loading=loading)), format
    )
    print_notes(filter(None, [warning]))
    if out != "-" and _is_input(Path(out), file):
        lines = _over_input(Path(out), lines, loading)
    write_or_print(out, lines)


def _is_input(out: Path, file: str) -> bool:
    """Also by another name, or as `- OUT < OUT`."""
    with suppress(OSError, ValueError):
        return out.is_file() and os.path.samestat(
            out.stat(), os.fstat(0) if file == "-" else Path(file).stat()
        )
    return False


def _over_input(path: Path, lines: Iterable[str], loading: Loading) -> list[str]:
    """Say what the file loses, which is then nowhere else, and give the lines its own ends."""
    from tui_graph.editing.saving.graph_text import GraphText
    from tui_graph.editing.saving.losses import losses_at

    new = GraphText(path.name, "".join(f"{line}\n" for line in lines))
    print_notes(losses_at(path, loading.reading, new, Job()))
    ends = GraphText.of(path, loading.reading, Job()).line_ends
    return [ends.applied_to(new.text).removesuffix("\n")]


def _transformed(file: str, calls: Sequence[_TransformCall], given: TransformInputs) -> Graph:
    reading = given.loading.reading
    format = next((call.transform.name for call in calls if call.transform.rereads), reading.format)
    loading = replace(given.loading, reading=replace(reading, format=format))
    graph = loading.load(options.source_of(file), given.job)
    print_notes(graph.notes)
    for transform, arguments in calls:
        if not transform.rereads:
            graph, what = transform.apply(replace(graph, notes=()), replace(given, arguments=arguments))
            print_notes((what, *graph.notes))
    return graph
