"""A command's help, with its options under headings."""

from typing import Any

import click

OWN = "Options"
READING = "Reading the graph"
FIRST_COLUMN = 22  # at most; a longer option has a line to itself


class SectionOption(click.Option):
    """An option that help lists under a heading of its own."""

    def __init__(self, *arguments: Any, section: str = OWN, **keywords: Any) -> None:
        super().__init__(*arguments, **keywords)
        self.section = section


class SectionedCommand(click.Command):
    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        sections: dict[str, list[tuple[str, str]]] = {OWN: []}
        for option in self.options_in_help(ctx):
            if record := option.get_help_record(ctx):
                heading = option.section if isinstance(option, SectionOption) else OWN
                sections.setdefault(heading, []).append(record)
        for heading in sorted(sections, key=lambda heading: heading == READING):
            with formatter.section(heading):
                formatter.write_dl(sections[heading], col_max=FIRST_COLUMN)

    def options_in_help(self, ctx: click.Context) -> list[click.Option]:
        return [option for option in self.get_params(ctx) if isinstance(option, click.Option)]
