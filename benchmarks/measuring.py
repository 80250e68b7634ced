"""The graphs that are measured, and the timing and printing that all benchmarks share."""

import os
import resource
import sys
import tracemalloc
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from subprocess import DEVNULL, run
from tempfile import TemporaryDirectory
from time import perf_counter
from typing import TypeVar

import numpy as np

import tui_graph
from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common.engine import Request, execute
from tui_graph.algorithms.common.run import Run
from tui_graph.base.job import Job
from tui_graph.graph.amounts import Amounts
from tui_graph.graph.graph import Graph
from tui_graph.graph.labels import Labels
from tui_graph.graph.star import Order

VERTICES, EDGES = 100_000, 1_000_000
Made = TypeVar("Made")
_STEADY = 20  # seconds: what takes longer is timed only once


def random_graph(vertices: int = VERTICES, edges: int = EDGES) -> Graph:
    random = np.random.default_rng(1)
    ends, weights = random.integers(0, vertices, (edges, 2)), random.integers(1, 1_000, edges)
    return Graph(Labels(np.arange(vertices)), ends, True, Amounts(weights))


@contextmanager
def edge_file(*columns: np.ndarray) -> Iterator[Path]:
    with TemporaryDirectory() as folder:
        np.savetxt(path := Path(folder, "edges.txt"), np.column_stack(columns), "%d")
        yield path


@contextmanager
def own_home(**variables: str) -> Iterator[str]:
    """A folder for the app's settings. Afterwards the environment is as it was, for the next benchmark."""
    before = dict(os.environ)
    with TemporaryDirectory() as folder:
        os.environ.update(variables, TUI_GRAPH_HOME=folder)
        try:
            yield folder
        finally:
            os.environ.clear()
            os.environ.update(before)


def compiled_answer(name: str, graph: Graph) -> object:
    """Compiled at any size, though a small graph's run would be interpreted if the engine chose."""
    return execute(Request(ALGORITHMS[name]), graph, Order.SORTED, Job(), compile=True).answer


def first_run(name: str, graph: Graph) -> Run:
    """Fully traced, and on a copy, so that the time includes building the lists of neighbours."""
    run = tui_graph.run(name, replace(graph))
    assert len(run.trace) == run.trace.steps_taken
    return run


def timed(work: Callable[[], Made]) -> tuple[Made, float]:
    start = perf_counter()
    return work(), perf_counter() - start


def seconds(work: Callable[[], object]) -> float:
    start = perf_counter()
    work()
    return perf_counter() - start


def best_of(*works: Callable[[], object], rounds: int = 7) -> list[float]:
    """They take turns, so that a busy moment on the machine does not fall on one alone."""
    best = [seconds(work) for work in works]
    for _ in range(rounds - 1):
        best = [
            time if time > _STEADY else min(time, seconds(work))
            for time, work in zip(best, works, strict=True)
        ]
    return best


def peak_bytes(work: Callable[[], object]) -> int:
    """Reserved, which includes the end of a log that is never touched."""
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def peak_resident_bytes() -> int:
    """Of this process. On Linux `getrusage` would count what its parent had."""
    if sys.platform == "linux":
        return 1024 * int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0])
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss


def process_seconds(*arguments: object) -> float:
    """Of Python with these arguments, whose output is thrown away."""
    os.environ.pop("PYTHONUNBUFFERED", None)  # it would slow a peer that prints line by line
    return seconds(
        lambda: run([sys.executable, *map(str, arguments)], stdout=DEVNULL, stderr=DEVNULL, check=True)
    )


def verdict(figure: float, most: float, places: int) -> str:
    return f"{figure:{places + 3}.{places}f} {'met   ' if figure <= most else 'MISSED'}"


def report(name: str, ours: float, peers: float, aim: float | None = None, more: str = "") -> None:
    verdict = "" if aim is None else f"  aim {aim}: {'met' if ours <= aim * peers else 'MISSED'}"
    print(f"  {name:34} {ours * 1000:8.1f} ms / {peers * 1000:7.1f} ms = {ours / peers:5.2f}{verdict}{more}")
