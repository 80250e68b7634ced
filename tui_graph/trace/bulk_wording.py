"""The lines of many steps at once, for printing: a template's fields are filled in a column at a time."""

import re
from string import Formatter

from tui_graph.base.native import Array
from tui_graph.base.text.digits import Texts, as_list
from tui_graph.trace.declarations import StepKind
from tui_graph.trace.domains import AMOUNT, NOWHERE
from tui_graph.trace.moment import ReadableTrace, with_edge_separator

_CELL = re.compile(r"(\w+)\[([vwe])\]")


def lines_in_bulk(
    trace: ReadableTrace, kind: StepKind, positions: Array, subjects: Array
) -> list[str] | None:
    """For steps of one kind. None if its wording has to be filled in step by step."""
    if not isinstance(kind.line, str):
        return None
    v, arc, w = kind.subject.locations(trace.graph, subjects)
    indexes = {name: at for name, at in (("v", v), ("w", w), ("e", arc >> 1)) if NOWHERE not in at}
    columns: list[list[str]] = []
    separator = trace.graph.data_separator if kind.is_read_by_programs else trace.graph.edge_separator
    for words, field, _, _ in Formatter().parse(with_edge_separator(kind.line, separator)):
        columns.append([words] * len(positions))
        if field is not None:
            if (texts := _field(trace, field, indexes, positions)) is None:
                return None
            columns.append(as_list(texts))
    return list(map("".join, zip(*columns, strict=True)))


def _field(trace: ReadableTrace, field: str, indexes: dict[str, Array], positions: Array) -> Texts | None:
    graph, cell = trace.graph, _CELL.fullmatch(field)
    if field in ("v", "w") and field in indexes:
        return graph.labels.shown_all(indexes[field])
    if field == "weight" and "e" in indexes:
        return AMOUNT.texts(graph, graph.weights.units[indexes["e"]])
    if cell and cell[1] in trace.tracks and cell[2] in indexes:
        track = trace.tracks[cell[1]]
        values = trace.history.values_at(indexes[cell[2]] + track.table.offset, positions)
        if values is not None and not (values == track.table.blank).any():
            return track.spec.holds.texts(graph, values)
    return None
