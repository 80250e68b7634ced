"""The options that algorithms declare for themselves."""

from itertools import chain
from typing import Any

import click

from tui_graph.algorithms.catalogue import ALGORITHMS, find_algorithm, is_algorithm
from tui_graph.algorithms.common.parameters import (
    Choice,
    Flag,
    GraphFile,
    Parameter,
    Seconds,
    Vertices,
    WholeNumber,
    Words,
)
from tui_graph.cli.help_sections import FIRST_COLUMN, SectionedCommand

_PREFIX = "parameter_"  # of their keywords
_COMMON = ("source", "target")
_WRITTEN = f"{__name__}.written"  # in the context: the command's arguments


class _Chosen(tuple[str, ...]):
    """The words that were written for a choice."""


class _AlgorithmOption(click.Option):
    """One that only some algorithms take."""


class AlgorithmCommand(SectionedCommand):
    """Finding them all means importing every algorithm, so that waits until one is asked for, or help is."""

    def __init__(self, *arguments: Any, **keywords: Any) -> None:
        super().__init__(*arguments, **keywords)
        self.params += [
            click.Option(
                [f"--{name}", _PREFIX + name],
                multiple=True,
                metavar="VERTEX",
                help=f"The {name}, by label. Some algorithms let it repeat.",
            )
            for name in _COMMON
        ]

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        known = {flag for option in self.params for flag in (*option.opts, *option.secondary_opts)}
        if ctx.resilient_parsing or any(
            a.startswith("-") and a.split("=")[0] not in {"-", *known} for a in args
        ):
            self.params += [_option(alike) for flag, alike in _declared().items() if flag not in known]
        ctx.meta[_WRITTEN] = tuple(args)  # help is shown before the arguments are read
        return super().parse_args(ctx, args)

    def options_in_help(self, ctx: click.Context) -> list[click.Option]:
        return [option for option in super().options_in_help(ctx) if not isinstance(option, _AlgorithmOption)]

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        """Those of the algorithms that are named, in full. If none is, only which algorithm has which."""
        named = dict.fromkeys(
            find_algorithm(word).name for word in ctx.meta.get(_WRITTEN, ()) if is_algorithm(word)
        )
        for name in named:
            algorithm = ALGORITHMS[name]
            with formatter.section(f"{algorithm.title} ({name})"):
                formatter.write_text(algorithm.summary)
                if algorithm.parameters:
                    formatter.write_paragraph()
                    formatter.write_dl([*map(_help_record, algorithm.parameters)], col_max=FIRST_COLUMN)
        super().format_options(ctx, formatter)
        if not named:
            with formatter.section("Options of single algorithms"):
                formatter.write_text("`tui-graph run ALGORITHM --help` explains those of one algorithm.")
                formatter.write_paragraph()
                users = {flag: [*chain(*alike.values())] for flag, alike in _declared().items()}
                formatter.write_dl(
                    [(flag, ", ".join(users[flag])) for flag in sorted(users) if flag[2:] not in _COMMON]
                )


def take_parameters(given: dict[str, Any], *, choices_repeat: bool = False) -> dict[str, Any]:
    """Remove these options from a command's keywords, and return those that were written.

    Of a choice that was written several times the last counts, unless they are all wanted.
    """
    taken = {key.removeprefix(_PREFIX): given.pop(key) for key in list(given) if key.startswith(_PREFIX)}
    return {
        name: value[-1] if isinstance(value, _Chosen) and not choices_repeat else value
        for name, value in taken.items()
        if value
    }


def _declared() -> dict[str, dict[Parameter, list[str]]]:
    """For each flag, the parameters of that name, each with the algorithms that have it."""
    declared: dict[str, dict[Parameter, list[str]]] = {}
    for algorithm in ALGORITHMS.values():
        for parameter in algorithm.parameters:
            alike = declared.setdefault(f"--{parameter.name}", {})
            # Only choices are told apart, since their words differ.
            key = parameter if isinstance(parameter, Choice) else next(iter(alike), parameter)
            alike.setdefault(key, []).append(algorithm.name)
    return declared


def _help_record(parameter: Parameter) -> tuple[str, str]:
    text = parameter.help.removesuffix(".") + "."
    if isinstance(parameter, Choice):
        return (
            f"--{parameter.name} {'|'.join(parameter.choices)}",
            f"{text} By default, {parameter.choices[0]}.",
        )
    if isinstance(parameter, WholeNumber | Seconds):
        text += f" By default, {parameter.default:,}."
    return f"--{parameter.name} {_metavar(parameter)}".strip(), text


def _metavar(parameter: Parameter) -> str:
    if isinstance(parameter, Words):
        return parameter.metavar
    return {Flag: "", Vertices: "VERTEX", GraphFile: "FILE"}.get(type(parameter), "VALUE")


def _option(alike: dict[Parameter, list[str]]) -> click.Option:
    parameter = next(iter(alike))
    names = [f"--{parameter.name}", _PREFIX + parameter.name.replace("-", "_")]
    form = "{help} For {users}." if len(alike) == 1 else "For {users}: {help}"
    text = " ".join(form.format(help=one.help, users=", ".join(users)) for one, users in alike.items())
    if isinstance(parameter, Choice):
        words = dict.fromkeys(word for one in alike if isinstance(one, Choice) for word in one.choices)
        return _AlgorithmOption(
            names,
            type=click.Choice(list(words)),
            multiple=True,
            callback=lambda _context, _option, typed: _Chosen(typed),
            help=text,
        )
    if isinstance(parameter, Flag):
        return _AlgorithmOption(names, is_flag=True, help=text)
    if isinstance(parameter, Words):
        return _AlgorithmOption(names, metavar=_metavar(parameter), multiple=True, help=text)
    if isinstance(parameter, GraphFile):
        return _AlgorithmOption(
            names, type=click.Path(readable=False), metavar=_metavar(parameter), help=text
        )
    return _AlgorithmOption(names, metavar=_metavar(parameter), help=text)
