"""Finding the table that holds a program's distances, and reading it."""

import math
import re
from dataclasses import dataclass
from functools import cached_property

from tui_graph.programs.tracing.child.protocol import Value
from tui_graph.programs.tracing.infinity import HUGE
from tui_graph.programs.tracing.steps.step_list import Act
from tui_graph.programs.tracing.tables.table import NOTHING, KeyedTable
from tui_graph.programs.tracing.verdicts.inquiry import Inquiry
from tui_graph.programs.tracing.verdicts.printed import is_close
from tui_graph.trace.domains import VERTEX

OTHER_MEASURE = "is wrong as distances, but may measure something else"
NO_SUMS = "the loop that fills it adds nothing up"

_NAME = re.compile(r"(?i)^(d|dis|lv|level|depth|cost|best|time|steps)s?$|dist")
_NUMBERS = (int, float)
_MOST_COMPARED = 2000  # edges


@dataclass(frozen=True, eq=False)
class DistanceTable:
    inquiry: Inquiry
    table: KeyedTable

    @cached_property
    def filler(self) -> Value:
        return self.inquiry.filler(self.table)

    @cached_property
    def sources(self) -> list[int]:
        """Those that it starts from, by its own account."""
        inquiry, zero = self.inquiry, self.offset
        early = {cell: value for step, cell, value in inquiry.writes(self.table) if step < inquiry.first_look}
        if self.filler == zero:
            return inquiry.first_tail
        at_zero = [
            cell for cell, value in self.table.held.items() if value == zero and type(value) is not bool
        ]
        return [cell for cell in at_zero if early.get(cell) == zero] or at_zero[:1] or self.unset_sources

    @cached_property
    def unset_sources(self) -> list[int]:
        """A table need not have the 0 of its source: it may lack that key, or never use its cell."""
        if not self.is_named_so or self.offset or 0 in self.table.held.values():
            return []
        missing = set(range(self.inquiry.graph.vertex_count)) - self.table.held.keys()
        return list(missing) if len(missing) == 1 else self.inquiry.first_tail

    @cached_property
    def offset(self) -> int:
        """1 if it counts the vertices of a path, and not its edges."""
        values = [
            value for value in self.table.held.values() if type(value) in _NUMBERS and value != self.filler
        ]
        return int(
            min(values, default=0) == 1
            and not self.inquiry.graph.weighted
            and [self.table.held.get(v) for v in self.inquiry.first_tail] == [1]
        )

    def distance(self, value: Value, vertex: int) -> int | float | None:
        """What a cell's value says. Near a large filler it is none too, as negative edges lower that."""
        if vertex in self.unset_sources:
            return 0
        if type(value) not in _NUMBERS or not abs(value) < math.inf:
            return None
        is_large = type(self.filler) in _NUMBERS and self.filler in self.inquiry.program.writer.infinities
        if (value == self.filler and vertex not in self.sources) or (
            is_large and 2 * value > self.filler >= HUGE
        ):
            return None
        return value - self.offset  # type: ignore[no-any-return]

    @cached_property
    def distances(self) -> dict[int, int | float]:
        held = dict.fromkeys(self.unset_sources) | self.table.held
        read = ((vertex, self.distance(value, vertex)) for vertex, value in held.items())
        return {vertex: distance for vertex, distance in read if distance is not None}

    @cached_property
    def explained_share(self) -> float:
        return sum(self.explained.values()) / len(self.explained) if self.explained else 1

    @cached_property
    def explained(self) -> dict[int, bool]:
        """Whether each distance is a neighbour's, at some time, plus the edge between them."""
        graph, ever = self.inquiry.program.graph, dict[int, set[Value]]()
        ever |= {source: {0} for source in self.unset_sources}
        for _, cell, value in self.inquiry.writes(self.table):
            if (distance := self.distance(value, cell)) is not None:
                ever.setdefault(cell, set()).add(distance)
        arcs = range(0, 2 * min(graph.edge_count, _MOST_COMPARED), 1 + graph.directed)
        met, explained = set(), set()
        for (tail, head), arc in zip(map(graph.arc_ends, arcs), arcs, strict=True):
            if head in self.distances and head not in self.sources:
                weight = graph.weights[arc >> 1]
                met.add(head)
                if any(is_close(self.distances[head] - earlier, weight) for earlier in ever.get(tail, ())):
                    explained.add(head)
        return {vertex: vertex in explained for vertex in met}

    @property
    def fits_its_search(self) -> bool:
        """A table of parents has a 0 too, for the children of vertex 0."""
        is_from_start = not self.inquiry.first_tail or self.inquiry.first_tail[0] in self.sources
        return is_from_start and (self.is_printed or self.explained_share > 0.5)

    @property
    def may_hold_parents(self) -> bool:
        """On a tiny graph, the vertices that the search came from may add up as distances do."""
        inquiry = self.inquiry
        parents = ((inquiry.found.vertex_of.get(self.table.held.get(v)), v) for v in self.distances)
        return not self.is_named_so and all(
            parent is not None and (vertex in self.sources or inquiry.instance.edges_between(parent, vertex))
            for parent, vertex in parents
        )

    @property
    def is_named_so(self) -> bool:
        return is_distance_name(self.table.name)

    @property
    def is_printed(self) -> bool:
        numbers = set(map(float, self.inquiry.printed.numbers))
        return len(self.distances) > 1 and all(
            float(value + self.offset) in numbers for value in self.distances.values()
        )

    @property
    def is_remade(self) -> bool:
        return len({step for step in self.table.steps if self.inquiry.steps.acts[step] == Act.NEW}) > 1


def is_distance_name(name: str) -> bool:
    return bool(_NAME.search(name))


def distance_table(inquiry: Inquiry) -> DistanceTable | None:
    """The likeliest, of those that start from 0 somewhere and hold only numbers."""
    tables = [
        DistanceTable(inquiry, table)
        for table in inquiry.tables(VERTEX)
        if not table.is_forest and set(map(type, table.values)) <= {*_NUMBERS, type(None), type(NOTHING)}
    ]
    fitting = [one for one in tables if one.sources and (one.is_named_so or one.fits_its_search)]
    fitting = [one for one in fitting if not one.unset_sources or one.explained_share > 0.5]
    return max(fitting, key=lambda one: one.explained_share + one.is_named_so + one.is_printed, default=None)
