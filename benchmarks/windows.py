"""Floyd on 3,000 vertices, which outgrows its trace: far moves against the first run, and the memory."""

import tui_graph
from benchmarks.measuring import peak_resident_bytes, random_graph, report, seconds, timed
from tui_graph.base.job import Job
from tui_graph.debugger.conditions import OnCell
from tui_graph.debugger.index import RunIndex
from tui_graph.debugger.windows import window_at, window_at_next

VERTICES = 3_000


def opened(vertices: int) -> RunIndex:
    return RunIndex(tui_graph.run("floyd", random_graph(vertices, 10 * vertices)), Job())


def main() -> None:
    opened(300).run.repeat(lambda _: True, 1_000, Job())  # so that compiling is not measured
    index, first = timed(lambda: opened(VERTICES))
    before = peak_resident_bytes()
    steps = index.trace.steps_taken
    print(f"  The trace holds {len(index.trace):,} of {steps:,} steps, in {before / 1e9:.1f} GB at most.")
    for name, move in {
        "to the middle": lambda: window_at(index, steps // 2, Job()),
        "to the last step": lambda: window_at(index, steps - 1, Job()),
        "to a breakpoint that never comes": lambda: window_at_next(index, OnCell("distance", 0), Job()),
    }.items():
        report(name, seconds(move), first, more=f"  peak {peak_resident_bytes() / 1e9:.1f} GB")
