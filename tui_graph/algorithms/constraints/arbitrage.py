"""Arbitrage: a cycle of exchanges that ends with more than it began with.

The usual logarithms cannot tell a product of exactly 1 from one just above it, so the amounts are
multiplied out in full. Only Python's numbers can hold them, and the run is never compiled.
"""

from dataclasses import dataclass, replace
from decimal import MAX_EMAX, MAX_PREC, MIN_EMIN, Context, Decimal
from functools import reduce

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.algorithms.common.answer import Answer
from tui_graph.algorithms.common.answer_values import NOTHING, Part, Path
from tui_graph.algorithms.common.requirements import DIRECTED, Requirement, at_most_vertices
from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.shortest_paths import passes
from tui_graph.base.job import Job
from tui_graph.base.text.words import counted
from tui_graph.graph.amounts import Amounts, Number
from tui_graph.graph.graph import Graph
from tui_graph.trace.declarations import TableSpec, yes_or_no
from tui_graph.trace.domains import Plain, Sum
from tui_graph.trace.moment import Moment
from tui_graph.trace.tables import Table

_DIGITS = 7
_EXACT = Context(MAX_PREC, Emin=MIN_EMIN, Emax=MAX_EMAX)
_ROUNDED = Context(_DIGITS, Emin=MIN_EMIN, Emax=MAX_EMAX)


def _rounded_text(amount: Decimal) -> str:
    return format(_ROUNDED.normalize(amount), "f" if abs(amount.adjusted()) < _DIGITS else "e")


class _Rounded(Sum):
    """An amount of 1 or more, for show: its power of ten, followed by its first few digits."""

    def __init__(self) -> None:
        super().__init__(lambda _: Amounts.of([]))  # 64 bits, whatever the rates

    def pack(self, amount: Decimal) -> int:
        rounded = _ROUNDED.plus(amount)
        power = rounded.adjusted()
        return int(power * 10**_DIGITS + int(_ROUNDED.scaleb(rounded, _DIGITS - 1 - power)))

    def plain(self, graph: Graph, value: int) -> Plain:
        return Decimal(self.text(graph, value))

    def text(self, graph: Graph, value: int) -> str:
        power, digits = divmod(value, 10**_DIGITS)
        return _rounded_text(_ROUNDED.scaleb(digits, power - _DIGITS + 1))

    def text_width(self, graph: Graph, least: int, greatest: int) -> int:
        power = greatest // 10**_DIGITS
        return int(_DIGITS + 1 + len(f"e+{power}") * (power >= _DIGITS))


_SHOWN = _Rounded()
BEST = TableSpec(
    "best", Table, _SHOWN, f"the most of it that 1 of any currency buys, to {_DIGITS} digits", asked=False
)


class _Products(passes.Lengths):
    """Measures a path by the product of its rates."""

    def __init__(self, work: Work) -> None:
        super().__init__(work, BEST)
        scale = work.graph.weights.scale
        self._rates = [_EXACT.normalize(_EXACT.scaleb(units, -scale)) for units in self.weights]
        self._amounts = [Decimal(1)] * work.graph.vertex_count

    def start(self, v: int) -> None:
        self.values[v] = _SHOWN.pack(self._amounts[v])

    def improves(self, v: int, slot: int, w: int) -> bool:
        return _EXACT.multiply(self._amounts[v], self._rates[slot]) > self._amounts[w]

    def extend(self, v: int, slot: int, w: int) -> None:
        self._amounts[w] = _EXACT.multiply(self._amounts[v], self._rates[slot])
        self.values[w] = _SHOWN.pack(self._amounts[w])

    def proves_cycle(self, w: int) -> bool:
        return False


@dataclass(frozen=True)
class _Gain(Part):
    product: Decimal

    def plain(self, graph: Graph) -> Number:
        return int(self.product) if self.product == self.product.to_integral_value() else self.product

    def text(self, graph: Graph, most: int | None) -> str:
        return format(self.product, "f")


def execute(work: Work) -> Path | None:
    return passes.relax_in_passes(work, work.every_vertex(), _Products(work), interpret=True)


def report(work: Work, cycle: Path | None) -> Answer:
    graph = work.graph
    if cycle is None:
        summary = "No cycle of exchanges ends with more than it began with."
        return Answer(graph, summary, cycle=NOTHING, gain=NOTHING)
    rates = graph.weights.take(cycle.arcs >> 1).numbers()
    gain = _EXACT.normalize(reduce(_EXACT.multiply, rates, Decimal(1)))
    percent = _rounded_text(Context(3, Emax=MAX_EMAX).fma(gain, 100, -100))
    summary = (
        f"A cycle of {counted(len(rates), 'exchange')}, from {graph.labels.shown(cycle.start)} and back, "
        f"gains about {percent}%."
    )
    return Answer(graph, summary, cycle=cycle, gain=_Gain(gain))


def _rate_not_positive(graph: Graph, _job: Job) -> str | None:
    edges = np.flatnonzero(graph.weights.units <= 0)
    if not len(edges):
        return None
    return (
        f"edge {graph.arc_in_error(2 * edges.item(0))} has the rate {graph.weight_text(edges.item(0))}. "
        "If the weights are costs that add up, use negative-cycle"
    )


def _as_shown(moment: Moment, amount: str) -> Decimal:
    return Decimal(moment.say(amount))


def _why_better(moment: Moment) -> str:
    bought = _EXACT.multiply(_as_shown(moment, "{old_best[v]}"), _as_shown(moment, "{weight}"))
    best = _as_shown(moment, "{best[w]}")
    return moment.say(
        "{old_best[v]} of {v} at the rate {weight} buys "
        + "about " * (bought != best)
        + "{best[w]} of {w}, more than the {old_best[w]} so far"
        + (", in digits that are not shown." if best == _as_shown(moment, "{old_best[w]}") else ".")
    )


def _why_no_better(moment: Moment) -> str:
    bought = _EXACT.multiply(_as_shown(moment, "{best[v]}"), _as_shown(moment, "{weight}"))
    looks_better = bought > _as_shown(moment, "{best[w]}")
    return moment.say(
        "{best[v]} of {v} at the rate {weight} buys no more than the {best[w]} of {w} so far"
        + (", counting the digits that are not shown." if looks_better else ".")
    )


_STEPS = passes.pass_steps(
    BEST,
    passes.PLAIN_LINES,
    {
        passes.SOURCE: "A gainful cycle may start anywhere, so {v} starts at 1, like every other currency.",
        passes.IMPROVE: _why_better,
        passes.KEEP: _why_no_better,
        passes.CYCLE: passes.why_cycle(
            "Going round it gave more {w}, so the product of its rates exceeds 1."
        ),
        passes.STABLE: "The queue is empty. A gainful cycle would have kept it going, so there is none.",
    },
    more_lines=passes.MORE_LINES,
)
_YES, _NO = yes_or_no(
    "{v} is exchanged for {w} at the rate {weight}. Does that beat the best way to {w} so far?"
)
_STEPS[passes.IMPROVE] = replace(_STEPS[passes.IMPROVE], outcome_prompt=_YES)
_STEPS[passes.KEEP] = replace(_STEPS[passes.KEEP], outcome_prompt=_NO)

ALGORITHM = Algorithm(
    name="arbitrage",
    title="Arbitrage",
    family=Family.CONSTRAINTS,
    summary="Runs Bellman-Ford on products of exchange rates, to find a cycle that gains money.",
    cost="V E",
    details="The edge `u v r` means that 1 of u buys r of v. `cycle` is any one whose product exceeds 1, not "
    f"the best, and `gain` is that product. Exact products decide, though the trace shows {_DIGITS} digits.",
    needs=(DIRECTED, Requirement("positive rates", _rate_not_positive), at_most_vertices(10_000)),
    tables=(BEST, PARENT, passes.QUEUE),
    execute=execute,
    report=report,
    estimate=passes.a_few_passes,
    code=passes.passes_code(
        "every best = 1, queue them all", "no cycle gains anything", "best", "× rate", ">"
    ),
    steps=_STEPS,
)
