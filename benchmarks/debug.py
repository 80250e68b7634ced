"""Opening a heap Dijkstra in `debug` against running it alone, on 100,000 edges and ten times that."""

import compileall
import json
import resource
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

import tui_graph
from benchmarks.measuring import best_of, peak_resident_bytes, report

DIJKSTRA = """import sys
from heapq import heappop, heappush

def main():
    read = sys.stdin.readline
    n, m = map(int, read().split())
    graph = [[] for _ in range(n)]
    for _ in range(m):
        u, v, w = map(int, read().split())
        graph[u].append((v, w))
    dist = [10**18] * n
    dist[0] = 0
    heap = [(0, 0)]
    while heap:
        d, u = heappop(heap)
        if d > dist[u]:
            continue
        for v, w in graph[u]:
            if d + w < dist[v]:
                dist[v] = d + w
                heappush(heap, (d + w, v))
    print(*dist)

main()
"""


def open_run(program: str, given: str) -> None:
    """All that the app does before it paints, in a process of its own. It prints its peak memory."""
    from tui_graph.algorithms.common.engine import Request, execute
    from tui_graph.base.job import Job
    from tui_graph.debugger.index import RunIndex
    from tui_graph.graph.star import Order
    from tui_graph.programs.tracing.debugging import debug
    from tui_graph.programs.tracing.request import DebugRequest
    from tui_graph.ui import app  # noqa: F401 (importing it is part of the wait)

    debugged = debug(DebugRequest(program=Path(program), input=Path(given), python=sys.executable), Job())
    RunIndex(execute(Request(debugged.algorithm), debugged.program.graph, Order.INPUT, Job()), Job())
    assert debugged.program.is_whole
    child = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    print(json.dumps([max(peak_resident_bytes(), child), len(debugged.program.trace)]))


def measure(folder: Path, edges: int, rounds: int) -> tuple[float, float, int]:
    """Our seconds, the program's own, and our peak bytes."""
    random, program, given = np.random.default_rng(1), folder / "dijkstra.py", folder / "graph.in"
    rows = np.column_stack((random.integers(0, edges // 5, (edges, 2)), random.integers(1, 1000, edges)))
    np.savetxt(given, rows, "%d", header=f"{edges // 5} {edges}", comments="")
    program.write_text(DIJKSTRA)
    opening = f"from benchmarks.debug import open_run; open_run({str(program)!r}, {str(given)!r})"
    printed = []

    def ours() -> None:
        printed.append(
            subprocess.run([sys.executable, "-c", opening], capture_output=True, check=True).stdout
        )

    def alone() -> None:
        with given.open() as source:
            subprocess.run([sys.executable, program], stdin=source, stdout=subprocess.DEVNULL, check=True)

    our_seconds, own_seconds = best_of(ours, alone, rounds=rounds)
    peak, steps = json.loads(printed[-1])
    report(
        f"{edges:,} edges",
        our_seconds,
        own_seconds,
        aim=20,
        more=f"  {steps:,} steps, {peak / 2**20:,.0f} MB",
    )
    return our_seconds, own_seconds, peak


def main() -> None:
    compileall.compile_dir(Path(tui_graph.__file__).parent, quiet=1)  # as an install does
    with TemporaryDirectory() as folder:
        small, large = measure(Path(folder), 100_000, 3), measure(Path(folder), 1_000_000, 1)
    ours, own, memory = (after / before for before, after in zip(small, large, strict=True))
    print(f"  Ten times the edges: time × {ours:.1f} (alone × {own:.1f}), memory × {memory:.1f}.")
