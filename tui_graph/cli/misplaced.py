"""Advice for a transform's flag that is given to a command other than `convert`."""

from os.path import commonprefix

import click

from tui_graph.transforms.catalogue import TRANSFORMS

_LEAST_SHARED = 5  # first letters. Mere likeness would take --verbose for --reverse.


def transform_advice(error: click.NoSuchOption) -> click.UsageError | None:
    """The pipeline that does it, if the unknown option is a transform, or starts like one."""
    context, written = error.ctx, error.option_name.lstrip("-")
    if context is None or context.info_name in ("convert", "generate", "list"):
        return None
    shared = {t.name: len(commonprefix([written, t.name])) for t in TRANSFORMS}  # noqa: RUF071 (no paths)
    meant = max(TRANSFORMS, key=lambda transform: shared[transform.name])
    own_flags = (flag for option in context.command.params for flag in option.opts)
    if shared[meant.name] < _LEAST_SHARED or f"--{meant.name}" in own_flags:
        return None
    flag = " ".join([f"--{meant.name}", *(argument.kind.value for argument in meant.arguments[:1])])
    return click.UsageError(
        f"--{meant.name} is a transform, which only convert takes. Pipe the new graph in:\n"
        f"  tui-graph convert FILE - {flag} | tui-graph {context.info_name} ...",
        context,
    )
