"""A row of a typed table, and the names by which its cells are found in a run."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from tui_graph.trace.tables import Shape
from tui_graph.trace.track import Track


class CellName(NamedTuple):
    """The same in every run, however its vertices and edges are numbered."""

    table: str
    column: str = ""  # empty for a variable or a container
    twin: int = 0  # tells parallel edges apart


@dataclass
class TypedRound:
    number: int  # as the person counts
    labels: list[str] = field(default_factory=list)  # what it says of its step
    cells: dict[CellName, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list, compare=False)  # on what this reading leaves out


def cell_indexes(track: Track) -> dict[CellName, int]:
    if track.shape is not Shape.TABLE:
        return {CellName(track.spec.name): 0}
    return {
        name: index
        for index, name in enumerate(
            told_apart(
                [CellName(track.spec.name, track.spec.over.text(track.graph, i)) for i in range(track.size)]
            )
        )
    }


def told_apart(names: list[CellName]) -> Iterator[CellName]:
    seen: Counter[CellName] = Counter()
    for name in names:
        yield name._replace(twin=seen[name])
        seen[name] += 1
