"""The group of commands, in which the app is the one that needs no name."""

import os
from importlib import import_module
from typing import Any

import click
from click.shell_completion import CompletionItem

from tui_graph.base.errors import GraphError, UsageError
from tui_graph.base.text.printable import printable_lines
from tui_graph.base.text.words import listed, nearest

_OWN_OPTIONS = ("-h", "--help", "--version")
_LONGEST_SUMMARY = 200  # so that a sentence is wrapped, and not cut
_BY_TASK = {
    "Watch or run an algorithm": ("open", "run", "trace", "compare", "list"),
    "Check your own answer or program": ("check", "debug", "stress"),
    "Look at a graph": ("info", "show", "costs"),
    "Make files and figures": ("export", "convert", "generate"),
}
# Each command, and the name of its module and its function. Only the one that is called is imported.
_COMMANDS = {name: name for names in _BY_TASK.values() for name in names} | {
    "open": "opening",
    "list": "listing",
}


def _command(name: str) -> click.Command:
    command: click.Command = getattr(import_module(f"{__package__}.{_COMMANDS[name]}"), _COMMANDS[name])
    return command


def _is_algorithm(name: str) -> bool:
    from tui_graph.algorithms.catalogue import is_algorithm

    return is_algorithm(name)


class _Program(click.Group):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        args = [*args[1:], "--help"] if args[:1] == ["help"] else args
        first = args[0] if args else ""
        if first in _COMMANDS or first in _OWN_OPTIONS or (ctx.resilient_parsing and not args):
            return super().parse_args(ctx, args)
        if first and not first.startswith("-") and not os.path.exists(first):  # noqa: PTH110 (it never raises)
            if _is_algorithm(first):
                ctx.fail(f"{first} is an algorithm. Try: tui-graph run {first} FILE")
            if first.isalpha() and (close := nearest(first, _COMMANDS)):
                ctx.fail(f"There is no command or file {first!r}. Did you mean {listed(close, 'or')}?")
        return super().parse_args(ctx, ["open", *args])

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except click.NoSuchOption as error:
            from tui_graph.cli.unknown_options import advice_on

            raise advice_on(error) or error from None
        except UsageError as error:
            raise click.UsageError(printable_lines(str(error))) from None
        except GraphError as error:
            raise click.ClickException(printable_lines(str(error))) from None
        except MemoryError:
            raise click.ClickException("There is not enough memory for this graph.") from None

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        widest = max(map(len, _COMMANDS))
        for task, names in _BY_TASK.items():
            with formatter.section(task):
                formatter.write_dl(
                    [
                        (name.ljust(widest), _command(name).get_short_help_str(_LONGEST_SUMMARY))
                        for name in names
                    ]
                )

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return _command(cmd_name) if cmd_name in _COMMANDS else None

    def shell_complete(self, ctx: click.Context, incomplete: str) -> list[CompletionItem]:
        if incomplete.startswith("-"):
            opening = _command("open")
            return opening.shell_complete(click.Context(opening), incomplete)
        return super().shell_complete(ctx, incomplete) or [CompletionItem(incomplete, type="file")]


@click.group(
    cls=_Program,
    subcommand_metavar="[FILE | COMMAND ...]",
    context_settings={"help_option_names": _OWN_OPTIONS[:2], "max_content_width": 100},
)
@click.version_option(package_name="tui-graph")
def program() -> None:
    """A time-travel debugger for graph algorithms.

    `tui-graph FILE` opens the app on a graph, and `tui-graph` alone on a sample.
    `tui-graph COMMAND --help` gives a command's options.
    """
