"""Where a vertex stands among the values of a loop, the arguments of a call, or a container's entry."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from tui_graph.programs.tracing.child.protocol import Value
from tui_graph.programs.tracing.graphs.entries import MOST_FIELDS
from tui_graph.programs.tracing.objects import ProgramObjects


class ValuePlace(NamedTuple):
    at: int
    field: int | None = None  # within that value
    is_pair: bool = False  # it takes two in a row, a row and a column

    def reader(self, objects: ProgramObjects) -> Callable[[Sequence[Value]], Value]:
        """It gives None for values that have no such place."""
        at, field, is_pair = self

        def read(values: Sequence[Value]) -> Value:
            place = at
            if field is not None and at < len(values):
                values, place = (
                    value if type(value := values[at]) is tuple else objects.fields(value) or (),
                    field,
                )
            if is_pair:
                return tuple(values[place : place + 2])
            return values[place] if place < len(values) else None

        return read

    def read_all(self, objects: ProgramObjects, rows: list[Sequence[Value]]) -> list[Value]:
        """For the values of one site, which all have the same length."""
        if self.field is None and not self.is_pair:
            return [values[self.at] for values in rows]
        return list(map(self.reader(objects), rows))


def places_in(
    objects: ProgramObjects, values: Sequence[Value], *, pairs: bool = False
) -> Iterator[ValuePlace]:
    for at, value in enumerate(values):
        yield ValuePlace(at)
        yield from [ValuePlace(at, None, True)] * (pairs and at + 1 < len(values))
        fields = objects.fields(value) or ()
        for field in range(len(fields) if len(fields) <= MOST_FIELDS else 0):
            yield ValuePlace(at, field)
            yield from [ValuePlace(at, field, True)] * (pairs and field + 1 < len(fields))
