"""The domains of stored arrays. In a trace, positions count from 1, and 0 means none."""

from dataclasses import dataclass

import numpy as np

from tui_graph.algorithms.common.answer_values import Columnar
from tui_graph.algorithms.common.work import Work
from tui_graph.base.native import Array
from tui_graph.base.text.printable import printable, width
from tui_graph.base.text.sheet import GraphLocation
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import edge_of
from tui_graph.trace.declarations import TableSpec, Wording
from tui_graph.trace.domains import ARC, NUMBER, Domain, Plain
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table

NONE = 0
_NAMES_MEASURED = 10_000


@dataclass(frozen=True)
class Position(Domain):
    """An index of an array, shown as a position."""

    base: int = 1

    def plain(self, graph: Graph, value: int) -> Plain:
        return value + self.base

    def text(self, graph: Graph, value: int) -> str:
        return str(value + self.base)


class FilePosition(Position):
    """The same, where arcs stay in the order of the file and an undirected edge has two positions."""

    def location(self, graph: Graph, value: int) -> GraphLocation:
        return ARC.location(graph, 2 * value if graph.directed else value)


class _Pointer(Domain):
    def location(self, graph: Graph, value: int) -> GraphLocation:
        return FILE_POSITION.location(graph, value - 1) if value > NONE else GraphLocation()


class _OfArc(Domain):
    """An arc, shown as one thing about it."""

    def text(self, graph: Graph, value: int) -> str:
        return printable(str(self.plain(graph, value) or ""))

    def location(self, graph: Graph, value: int) -> GraphLocation:
        return ARC.location(graph, value)


class _End(_OfArc):
    def plain(self, graph: Graph, value: int) -> Plain:
        return graph.labels[graph.arc_ends(value)[1]]

    def text_width(self, graph: Graph, least: int, greatest: int) -> int:
        return graph.labels.text_width


class _Start(_End):
    def plain(self, graph: Graph, value: int) -> Plain:
        return graph.labels[graph.arc_ends(value)[0]]


class _Weight(_OfArc):
    def plain(self, graph: Graph, value: int) -> Plain:
        return graph.weights[edge_of(value)]

    def text(self, graph: Graph, value: int) -> str:
        return graph.weight_text(edge_of(value))

    def text_width(self, graph: Graph, least: int, greatest: int) -> int:
        return graph.weights.text_width


class _Name(_OfArc):
    def plain(self, graph: Graph, value: int) -> Plain:
        return None if graph.edge_names is None else graph.edge_names.item(edge_of(value))

    def text_width(self, graph: Graph, least: int, greatest: int) -> int:
        edges = range(min(graph.edge_count, _NAMES_MEASURED))
        return max((width(self.text(graph, 2 * edge)) for edge in edges), default=0)


POSITION, FILE_POSITION, POINTER = Position(), FilePosition(), _Pointer()
START, END, WEIGHT, NAME = _Start(), _End(), _Weight(), _Name()


def file_position_count(graph: Graph) -> int:
    return graph.edge_count * (1 if graph.directed else 2)


def by_file_position(name: str, holds: Domain, meaning: str) -> TableSpec[Table]:
    return TableSpec(name, Table, holds, meaning, FILE_POSITION, file_position_count)


def with_position(template: str) -> Wording:
    """A wording in which `{at}` is the position that the step concerns."""
    return lambda moment: moment.say(template, at=moment.subject + 1)


def why_stored(lists: str) -> Wording:
    """For an arc that takes its position, and has yet to join these lists."""

    def say(moment: Moment) -> str:
        place = "{v}-{w} is arc {at} of the file"
        if not moment.graph.directed:
            place = "{v}-{w} is edge {edge} of the file, " + (
                "turned round" if moment.arc & 1 else "as written"
            )
        template = place + ", so its position is {at}. It must now join " + lists + "."
        return moment.say(template, at=moment.subject + 1, edge=moment.e + 1)

    return say


def positions(work: Work, values: Array, over: Domain) -> Columnar:
    """Positions as a part of the answer, counted from the base that was asked for. A -i stays as it is."""
    return Columnar(np.where(values < NONE, values, values + (work.base - 1)), NUMBER, over)
