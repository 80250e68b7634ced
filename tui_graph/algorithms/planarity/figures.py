"""What the test holds at a step: the conflict pairs, the circular orders, and the edges' ranks and sides."""

from collections.abc import Iterator, Sequence
from itertools import islice

from tui_graph.algorithms.planarity.conflict_pairs import NEW
from tui_graph.algorithms.planarity.tables import (
    ARRANGE,
    DEEPEST,
    FOLLOWING,
    LEFT,
    PAIR_COUNT,
    PLACE,
    RANK,
    RIGHT,
    SIDE,
    SIDE_NAMES,
    TIE,
)
from tui_graph.base.text.printable import width
from tui_graph.base.text.sheet import NOTHING, Cell, Sheet, SheetPosition
from tui_graph.graph.star import edge_of
from tui_graph.trace.domains import ARC, EDGE, VERTEX
from tui_graph.trace.moment import Moment, ReadableTrace
from tui_graph.trace.trace import Trace

MOST_IN_A_LIST = 5
_MOST_PAIRS, _MOST_NEIGHBOURS = 8, 24


def pair_count(trace: ReadableTrace, position: int) -> int:
    return trace.tracks[PAIR_COUNT.name].value(0, position) or 0


def side_of_pair(trace: ReadableTrace, position: int, place: int, side: int) -> Iterator[int]:
    """Its arcs, from the one that ends deepest."""
    arc = trace.tracks[DEEPEST.name].value(2 * place + side, position)
    while arc is not None:
        yield arc
        arc = trace.tracks[TIE.name].value(edge_of(arc), position)


def neighbours_round(trace: ReadableTrace, position: int, v: int) -> Iterator[int]:
    following, entry = trace.tracks[FOLLOWING.name], 2 * trace.graph.edge_count + v
    while (arc := following.value(entry, position)) is not None:
        yield trace.graph.arc_ends(arc)[1]
        entry = arc


def first_few(texts: Iterator[str], most: int = MOST_IN_A_LIST) -> list[str]:
    shown = list(islice(texts, most + 1))
    return shown if len(shown) <= most else [*shown[:most], "…"]


def pairs_or_orders(trace: Trace, position: int) -> Sheet:
    """Always two rows, so that the other tables keep their places."""
    if trace.kind_codes[position] not in (ARRANGE, PLACE):
        return _pairs(trace, position)
    moment = Moment(trace, position)
    vertices = [moment.v] if moment.location.arc is None else [moment.w, moment.v]
    rows = [
        [
            VERTEX.cell(trace.graph, w)
            for w in islice(neighbours_round(trace, position, v), _MOST_NEIGHBOURS + 1)
        ]
        for v in vertices
    ]
    rows = [row[:_MOST_NEIGHBOURS] + [Cell("…")] * (len(row) > _MOST_NEIGHBOURS) for row in rows]
    labels = [f"around {trace.graph.labels.shown(v)}" for v in vertices]
    return _sheet([*labels, ""][:2], [*rows, []][:2])


def ranks_and_sides(trace: Trace, position: int) -> Sheet:
    graph, tracks = trace.graph, [trace.tracks[spec.name] for spec in (RANK, SIDE)]

    def cell(row: int, edge: int) -> Cell:
        if tracks[row].value(edge, position) is None:
            return NOTHING
        is_new = tracks[row].written_at(edge, position) == position
        return Cell(tracks[row].text(edge, position), EDGE.location(graph, edge), changed=is_new)

    return Sheet(
        rows=len(tracks),
        columns=graph.edge_count,
        cell=cell,
        row_label=lambda row: Cell(tracks[row].spec.name),
        column_label=lambda edge: EDGE.cell(graph, edge),
        label_width=len(RANK.name),
        widths=[max(EDGE.text_width(graph, 0, 0), *(track.text_width for track in tracks))],
        locate=lambda location: None if location.arc is None else SheetPosition(0, edge_of(location.arc)),
    )


def _pairs(trace: Trace, position: int) -> Sheet:
    """A column for each, from the bottom of the stack to its top, and then the new pair in brackets."""

    def cell(place: int, side: int) -> Cell:
        arcs = list(islice(side_of_pair(trace, position, place, side), MOST_IN_A_LIST + 1))
        text = ",".join(first_few(map(trace.graph.arc_text, arcs)))
        if place == NEW:
            return Cell(f"[{text}]")
        return Cell(text, ARC.location(trace.graph, arcs[0])) if arcs else NOTHING

    count = pair_count(trace, position)
    has_new = trace.tracks[DEEPEST.name].value(2 * NEW + RIGHT, position) is not None
    places = [*range(1, count + 1)[-_MOST_PAIRS:], *[NEW] * has_new]
    more = [Cell("…")] * (count > _MOST_PAIRS)
    return _sheet(SIDE_NAMES, [more + [cell(place, side) for place in places] for side in (LEFT, RIGHT)])


def _sheet(labels: Sequence[str], rows: Sequence[Sequence[Cell]]) -> Sheet:
    columns = max(map(len, rows))
    return Sheet(
        rows=len(rows),
        columns=columns,
        row_length=lambda row: len(rows[row]),
        cell=lambda row, column: rows[row][column],
        row_label=lambda row: Cell(labels[row]),
        label_width=max(map(width, labels)),
        widths=[max(width(row[at].text) for row in rows if at < len(row)) for at in range(columns)] or [1],
        align_right=False,
        locate=lambda _: SheetPosition(0, len(rows[0]) - 1) if rows[0] else None,  # the latest
    )
