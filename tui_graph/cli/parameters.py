"""The options that algorithms declare for themselves."""

from typing import Any

import click

from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common.parameters import Choice, Flag, GraphFile, Parameter, Words

_PREFIX = "parameter_"  # of their keywords
_COMMON = ("source", "target")


class AlgorithmCommand(click.Command):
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
            self.params += [
                _option(p, users) for flag, (p, users) in _declared().items() if flag not in known
            ]
        return super().parse_args(ctx, args)


def take_parameters(given: dict[str, Any]) -> dict[str, Any]:
    """Remove these options from a command's keywords, and return those that were written."""
    taken = {key.removeprefix(_PREFIX): given.pop(key) for key in list(given) if key.startswith(_PREFIX)}
    return {name: value for name, value in taken.items() if value}


def _declared() -> dict[str, tuple[Parameter, list[str]]]:
    declared: dict[str, tuple[Parameter, list[str]]] = {}
    for algorithm in ALGORITHMS.values():
        for parameter in algorithm.parameters:
            declared.setdefault(f"--{parameter.name}", (parameter, []))[1].append(algorithm.name)
    return declared


def _option(parameter: Parameter, users: list[str]) -> click.Option:
    names, text = (
        [f"--{parameter.name}", _PREFIX + parameter.name.replace("-", "_")],
        f"{parameter.help} For {', '.join(users)}.",
    )
    if isinstance(parameter, Choice):
        return click.Option(names, type=click.Choice(parameter.choices), help=text)
    if isinstance(parameter, Flag):
        return click.Option(names, is_flag=True, help=text)
    if isinstance(parameter, Words):
        return click.Option(names, metavar=parameter.metavar, multiple=True, help=text)
    if isinstance(parameter, GraphFile):
        return click.Option(names, type=click.Path(readable=False), metavar="FILE", help=text)
    return click.Option(names, metavar="VALUE", help=text)
