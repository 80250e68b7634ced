"""Comparisons as text that fits a terminal, and as CSV."""

from collections.abc import Iterable, Iterator, Sequence
from textwrap import wrap

from tui_graph.algorithms.common.answer_values import NOTHING, Groups, VertexMap, joined
from tui_graph.base.text.printable import clip, pad, printable, width
from tui_graph.base.text.words import counted
from tui_graph.checking.comparison.agreement import ComparedResult, verdict
from tui_graph.checking.comparison.compared_runs import ComparedRun, Comparison
from tui_graph.checking.comparison.counts import OF_KIND
from tui_graph.checking.comparison.growth import Growth, MeasuredGraph
from tui_graph.checking.comparison.plot import MARKERS, plot
from tui_graph.export.tables import TextTable, as_csv
from tui_graph.graph.sorting import stable_order

_ABSENT = "·"
_UNFITTED = "has no fit, which takes two --sizes with counts above 0"
_MOST_ITEMS = 20  # of a result, in one cell
_WIDEST_RESULT = 36  # once some result has to be cut

_Row = Sequence[str]  # a label, and then a cell for each candidate


def comparison_lines(comparison: Comparison, cells: int) -> Iterator[str]:
    compared_runs = comparison.compared_runs
    for outcome in dict.fromkeys(map(_outcome, compared_runs)):
        owners = ", ".join(
            compared.candidate.name for compared in compared_runs if _outcome(compared) == outcome
        )
        yield from _wrapped(f"{owners}: {outcome}", cells)
    ran = [compared for compared in compared_runs if compared.result]
    results = [compared.result for compared in ran if compared.result]
    keys = dict.fromkeys(key for r in results for key, part in r.parts.items() if part is not NOTHING)
    result_rows = [[printable(key.replace("_", " ")), *(_brief(r, key) for r in results)] for key in keys]
    names = dict.fromkeys(name for compared in ran for name in compared.counts)
    count_rows = [
        [printable(name), *(_count_text(compared, name) for compared in ran)]
        for name in sorted(names, key=lambda name: name.startswith(OF_KIND))
        if name == "steps" or any(compared.counts.get(name) for compared in ran)
    ]
    yield from _table(
        ["", *(printable(compared.candidate.name) for compared in ran)], result_rows, count_rows, cells
    )
    if len(ran) > 1:
        yield ""
        yield from _wrapped(verdict(comparison.agreed), cells)
    if comparison.traces_compared:
        yield from _wrapped(_first_difference_text(comparison), cells)


def growth_lines(growth: Growth, cells: int) -> Iterator[str]:
    names = [printable(candidate.name) for candidate in growth.candidates]
    if any(series := [growth.points(at) for at in range(len(names))]):
        yield from plot(series, f"vertices of {growth.title}", printable(growth.plotted), cells)
        yield ""
    for at, candidate in enumerate(growth.candidates):
        exponent = growth.exponent(at)
        trend = _UNFITTED if exponent is None else f"grows like V^{exponent:.1f}"
        # Steps may understate the work: a sort is one, and so it helps to see both.
        cost = f"; its stated cost is {cost}" if (cost := candidate.request.algorithm.cost) else ""
        yield from _wrapped(f"{MARKERS[at]}  {pad(names[at], max(map(width, names)))}  {trend}{cost}", cells)
    sizes = [("V", "E"), *((f"{each.vertices:,}", f"{each.edges:,}") for each in growth.measured)]
    widths = [max(map(len, column)) for column in zip(*sizes, strict=True)]
    corner, *labels = ("  ".join(map(str.rjust, size, widths)) for size in sizes)
    rows = [
        [label, *(_count_text(compared, growth.plotted) for compared in each.compared_runs)]
        for label, each in zip(labels, growth.measured, strict=True)
    ]
    yield from _table([corner, *names], [], rows, cells)


def csv_lines(measured: Iterable[MeasuredGraph]) -> Iterator[str]:
    rows = (
        [*compared.candidate.plain().values(), str(each.vertices), str(each.edges), name, str(value)]
        for each in measured
        for compared in each.compared_runs
        for name, value in compared.counts.items()
    )
    return as_csv(TextTable("", ["algorithm", "order", "vertices", "edges", "count", "value"], rows))


def _wrapped(text: str, cells: int) -> list[str]:
    return wrap(printable(text), cells, subsequent_indent="  ", break_on_hyphens=False)


def _outcome(compared: ComparedRun) -> str:
    return (
        compared.result.summary
        if compared.result
        else f"Refused. {' '.join((compared.refusal or '').split())}"
    )


def _count_text(compared: ComparedRun, name: str) -> str:
    return f"{compared.counts[name]:,}" if name in compared.counts else _ABSENT


def _brief(result: ComparedResult, key: str) -> str:
    """The start of a part of a result."""
    graph, part = result.graph, result.parts.get(key)
    if part is None:
        return _ABSENT
    if isinstance(part, Groups):
        return counted(len(part), "group")
    if isinstance(part, VertexMap):
        first = stable_order(part.vertices)[:_MOST_ITEMS]
        values = (part.holds.text(graph, value) for value in part.values[first].tolist())
        entries = map("{}:{}".format, graph.labels.of(part.vertices[first]), values)
        return joined(list(entries), len(part), " ") or "none"
    return part.text(graph, _MOST_ITEMS) or ("a table" if part.sheet_to_read(graph, key) else "none")


def _first_difference_text(comparison: Comparison) -> str:
    if found := comparison.difference:
        return f"First difference{found.place and f', at {found.place}'}. {found.sentence}"
    return comparison.sameness


def _table(heading: _Row, results: Sequence[_Row], figures: Sequence[_Row], cells: int) -> Iterator[str]:
    """Results are cut to fit, and figures never. Columns that do not fit go on in another table."""
    label = max(width(row[0]) for row in (heading, *results, *figures))
    needed = max(width(text) for row in (heading, *figures) for text in row[1:])
    across = max(1, (cells - label) // (needed + 2))
    for first in range(1, len(heading), across):
        columns = slice(first, first + across)
        count = len(heading[columns])
        texts, widths = _fitted([row[columns] for row in results], count, needed, cells - label - 2 * count)
        top = [[row[0], *own] for row, own in zip(results, texts, strict=True)]
        head, *counts = ([row[0], *row[columns]] for row in (heading, *figures))
        for rows in ([head, *top], counts) if results else ([head, *counts],):
            yield ""
            for name, *row in rows:
                if not results or set(row) != {_ABSENT}:
                    padded = (pad(clip(text, w), w, right=True) for text, w in zip(row, widths, strict=True))
                    yield "  ".join([pad(name, label), *padded])


def _fitted(results: Sequence[_Row], count: int, least: int, room: int) -> tuple[Sequence[_Row], list[int]]:
    """The cells, and the widths of so many columns. Before anything is cut, arrows lose their spaces."""
    tight = [[text.replace(" → ", "→") for text in row] for row in results]
    for rows in (results, tight):
        wanted = [max([least, *(width(row[at]) for row in rows)]) for at in range(count)]
        if count * max(wanted) <= room:
            return rows, [max(wanted)] * count
        if sum(wanted) <= room:
            return rows, wanted
    fitting = (w for w in range(least, _WIDEST_RESULT + 1) if sum(min(w, each) for each in wanted) <= room)
    widest = max(fitting, default=least)
    return tight, [min(widest, each) for each in wanted]
