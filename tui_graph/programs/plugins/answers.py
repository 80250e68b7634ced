"""The answer that is made of what a plugin returned."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import EdgeList, Part, VertexList, VertexMap
from tui_graph.base.text.printable import printable
from tui_graph.graph.graph import Graph
from tui_graph.programs.plugins.plain_graph import PluginNumbering, arc_of
from tui_graph.programs.plugins.printout import Printout
from tui_graph.programs.plugins.source import Failure
from tui_graph.programs.plugins.values import ListedValues, plain_of, text_of

_MOST_PARTS = 50


@dataclass(frozen=True, eq=False)
class ArbitraryValue(Part):
    value: Any

    def plain(self, graph: Graph) -> Any:
        return plain_of(self.value)

    def text(self, graph: Graph, most: int | None) -> str:
        return text_of(self.value, most)


class PluginAnswer(Answer):
    def __init__(self, graph: Graph, summary: str, printout: Printout) -> None:
        super().__init__(graph, summary)
        self.printout = printout


class ReturnedAnswer(PluginAnswer):
    """The result is the dict that was returned, or else has the one key `value`. Parts only show it."""

    def __init__(self, numbering: PluginNumbering, summary: str, printout: Printout, value: Any) -> None:
        super().__init__(numbering.graph, summary, printout)
        self._result = named = value if isinstance(value, dict) else {} if value is None else {"value": value}
        if _is_by_vertex(named, numbering) or len(named) > _MOST_PARTS:
            named = {"value": named}
        maps = {name: item for name, item in named.items() if _is_by_vertex(item, numbering)}
        rows = sorted({numbering.vertices[label] for item in maps.values() for label in item})
        self.parts = {
            printable(name): _column(item, rows, numbering) if name in maps else _part(item, numbering)
            for name, item in zip(plain_of(dict.fromkeys(named)), named.values(), strict=True)
        }

    def plain(self) -> dict[str, Any]:
        result: dict[str, Any] = plain_of(self._result)
        return result


class UnfinishedAnswer(PluginAnswer):
    def __init__(self, graph: Graph, printout: Printout, failure: Failure) -> None:
        stopped = f"Cancelled in {failure.file}, line {failure.line}."
        super().__init__(
            graph, stopped if failure.cancelled else f"It failed in {failure.headline}", printout
        )
        self.parts = {f"line_{failure.line}": ArbitraryValue(failure.code)} if failure.code else {}


def _is_by_vertex(value: Any, numbering: PluginNumbering) -> bool:
    return isinstance(value, dict) and bool(value) and all(map(numbering.is_vertex, value))


def _column(by_vertex: dict[str, Any], rows: list[int], numbering: PluginNumbering) -> Part:
    values = ListedValues([by_vertex.get(numbering.labels[vertex], "·") for vertex in rows])
    return VertexMap(np.arange(len(rows)), values, vertices=np.array(rows))


def _part(value: Any, numbering: PluginNumbering) -> Part:
    if isinstance(value, list) and value:
        if all(map(numbering.is_vertex, value)):
            return VertexList(np.array([numbering.vertices[label] for label in value]))
        if all(map(numbering.is_edge, value)):
            return EdgeList.of(numbering.graph, np.array(list(map(arc_of, value))))
    return ArbitraryValue(value)
