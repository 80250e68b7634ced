"""Which of a run's tables a drawing writes in its vertices."""

from dataclasses import replace

from tui_graph.base.text.printable import printable
from tui_graph.debugger.index import RunIndex
from tui_graph.drawing.picture_options import PictureOptions
from tui_graph.trace.domains import VERTEX, Domain

BETWEEN = "/"  # the values of two tables, and their names
_WIDEST = 12


def drawable(index: RunIndex) -> list[str]:
    """The tables over the vertices whose values are short, and point at no vertex or edge."""
    return [
        track.spec.name
        for track in index.tables
        if track.spec.over is VERTEX
        and type(track.spec.holds).location is Domain.location
        and track.text_width <= _WIDEST
    ]


def choices(index: RunIndex) -> list[tuple[str, ...]]:
    """The usual tables, then each of the others, then none."""
    algorithm, names = index.run.algorithm, drawable(index)
    declared = names[: not algorithm.overlays] if algorithm.numbers is None else algorithm.numbers
    usual = tuple(name for name in declared if name in names)
    return list(dict.fromkeys([usual, *((name,) for name in names if name not in usual), ()]))


def next_tables(index: RunIndex, tables: tuple[str, ...] | None) -> tuple[str, ...]:
    offered = choices(index)
    return offered[(offered.index(tables) + 1) % len(offered) if tables in offered else 0]


def in_words(tables: tuple[str, ...]) -> str:
    return printable(BETWEEN.join(tables)) or "none"


def suited_to_run(options: PictureOptions, index: RunIndex | None) -> PictureOptions:
    """With the run's own layout, and room for the tables, or for its usual ones if it lacks any of them."""
    if index is None:
        return replace(options, tables=(), value_cells=0)
    tables = options.tables
    if tables is None or not set(tables) <= set(drawable(index)):
        tables = choices(index)[0]
    return replace(
        options,
        layout=options.layout or index.run.algorithm.layout(index.trace),
        tables=tables,
        value_cells=sum(1 + index.trace.tracks[name].text_width for name in tables),
    )
