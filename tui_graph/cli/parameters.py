"""The options that algorithms declare for themselves."""

from typing import Any

import click

from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common.parameters import Choice, Flag, GraphFile, Parameter, Words

_PREFIX = "parameter_"  # of their keywords
_COMMON = ("source", "target")


class _Chosen(tuple[str, ...]):
    """The words that were written for a choice."""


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
            self.params += [_option(alike) for flag, alike in _declared().items() if flag not in known]
        return super().parse_args(ctx, args)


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


def _option(alike: dict[Parameter, list[str]]) -> click.Option:
    parameter = next(iter(alike))
    names = [f"--{parameter.name}", _PREFIX + parameter.name.replace("-", "_")]
    form = "{help} For {users}." if len(alike) == 1 else "For {users}: {help}"
    text = " ".join(form.format(help=one.help, users=", ".join(users)) for one, users in alike.items())
    if isinstance(parameter, Choice):
        words = dict.fromkeys(word for one in alike if isinstance(one, Choice) for word in one.choices)
        return click.Option(
            names,
            type=click.Choice(list(words)),
            multiple=True,
            callback=lambda _context, _option, typed: _Chosen(typed),
            help=text,
        )
    if isinstance(parameter, Flag):
        return click.Option(names, is_flag=True, help=text)
    if isinstance(parameter, Words):
        return click.Option(names, metavar=parameter.metavar, multiple=True, help=text)
    if isinstance(parameter, GraphFile):
        return click.Option(names, type=click.Path(readable=False), metavar="FILE", help=text)
    return click.Option(names, metavar="VALUE", help=text)
