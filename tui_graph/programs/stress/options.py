"""The options of a stress test, and the promises and fair sizes that follow from them and the problem."""

from dataclasses import dataclass, replace

from tui_graph.base.errors import UsageError
from tui_graph.checking.judges.problems import Problem
from tui_graph.programs.stress.promises import Connection, Promises
from tui_graph.programs.stress.statement.reading import ABOUT_DISTANCES
from tui_graph.programs.stress.statement.statement import Statement

_MOST_VERTICES, _MOST_EDGES = 100_000, 200_000
_NO_BOUND = 2**62


@dataclass(frozen=True)
class StressOptions:
    weights: tuple[int, int] | None = None
    simple: bool = False
    connected: bool = False
    acyclic: bool = False
    max_vertices: int | None = None
    seconds: float = 20
    time_limit: float = 2
    seed: int = 0


@dataclass(frozen=True)
class _FairSize:
    """What the usual right programs, and our own judge, finish in good time."""

    usual: int  # vertices, unless told
    most: int  # vertices, even if told more
    edges: int = _MOST_EDGES
    product: int = _NO_BOUND  # of vertices and edges


_LINEAR = _FairSize(_MOST_VERTICES, _MOST_EDGES)
_MATRIX = _FairSize(300, 1000)
_BELLMAN_FORD = _FairSize(500, 1500, product=2_500_000)
_BY_PROBLEM = {
    "all-distances": _FairSize(100, 500, product=500_000),
    "negative-cycle": _BELLMAN_FORD,
    "max-flow": _FairSize(100, 500, edges=1000),
}


def promises_for(problem: Problem | None, statement: Statement, options: StressOptions) -> Promises:
    name = problem.name if problem else ""
    low, high = _weights(name, statement, options)
    if low < 0 and name == "max-flow":
        raise UsageError("A capacity cannot be negative. Give --weights from 0 or more.")
    no_negative_cycle = low < 0 and name in ABOUT_DISTANCES
    if no_negative_cycle and not statement.directed:
        raise UsageError("An undirected edge of negative weight is a negative cycle. Give --weights from 0.")
    acyclic = options.acyclic or (no_negative_cycle and high < 0)
    least = 2 if options.connected or name == "max-flow" else 1
    if options.max_vertices is not None and options.max_vertices < least:
        raise UsageError(f"{'--connected' if options.connected else name} needs --max-vertices 2 or more.")
    sizes = [_BY_PROBLEM.get(name, _LINEAR)]
    sizes += [_MATRIX] * statement.is_matrix + [_BELLMAN_FORD] * no_negative_cycle
    vertices = min(min(options.max_vertices or size.usual, size.most) for size in sizes)
    promises = Promises(
        statement.directed,
        low,
        high,
        simple=options.simple or statement.is_matrix,
        acyclic=acyclic,
        tree=statement.is_tree,
        no_negative_cycle=no_negative_cycle,
        distinct_ends=name == "max-flow",
        least_vertices=least,
        most_vertices=vertices,
        most_edges=min(3 * vertices**2, *(size.edges for size in sizes)),
        most_product=min(size.product for size in sizes),
    )
    return replace(promises, connected=connection_for(problem, promises)) if options.connected else promises


def connection_for(problem: Problem | None, promises: Promises) -> Connection:
    """Of the things that a statement may mean, the one that spares the most right programs."""
    name = problem.name if problem else ""
    if not promises.directed or promises.tree:
        return Connection.IGNORING_DIRECTION
    if name == "all-distances" and not promises.acyclic:
        return Connection.BOTH_WAYS
    starts_somewhere = name in ("", "distances", "negative-cycle", "max-flow")
    return Connection.FROM_SOURCE if starts_somewhere else Connection.IGNORING_DIRECTION


def _weights(name: str, statement: Statement, options: StressOptions) -> tuple[int, int]:
    """A sample's weights show what is allowed, so they widen the usual range."""
    if not statement.has_weights:
        return 1, 1
    if options.weights:
        return options.weights
    low, high = (-100, 100) if name == "negative-cycle" else (1, 10**9)
    for case in (case for cases in statement.sample_cases for case in cases if len(case.edges)):
        low, high = min(low, int(case.edges[:, 2].min())), max(high, int(case.edges[:, 2].max()))
    return low, high
