"""Floyd on 3,000 vertices, which outgrows its trace: far moves against the first run, and the memory."""

from benchmarks.measuring import peak_resident_bytes, random_graph, report, seconds
from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common.engine import Request, execute
from tui_graph.base.job import Job
from tui_graph.debugger.conditions import OnCell
from tui_graph.debugger.index import RunIndex
from tui_graph.debugger.windows import window_at, window_at_next
from tui_graph.graph.star import Order

VERTICES = 3_000


def opened(vertices):
    run = execute(Request(ALGORITHMS["floyd"]), random_graph(vertices, 10 * vertices), Order.SORTED, Job())
    return RunIndex(run, Job())


def main() -> None:
    opened(300).run.repeat(lambda _: True, 1_000, Job())  # so that compiling is not measured
    indexes = []
    first = seconds(lambda: indexes.append(opened(VERTICES)))
    index, before = indexes[0], peak_resident_bytes()
    steps = index.trace.steps_taken
    print(f"  The trace holds {len(index.trace):,} of {steps:,} steps, in {before / 1e9:.1f} GB at most.")
    for name, move in {
        "to the middle": lambda: window_at(index, steps // 2, Job()),
        "to the last step": lambda: window_at(index, steps - 1, Job()),
        "to a breakpoint that never comes": lambda: window_at_next(index, OnCell("distance", 0), Job()),
    }.items():
        report(name, seconds(move), first, more=f"  peak {peak_resident_bytes() / 1e9:.1f} GB")
