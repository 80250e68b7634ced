"""Which steps of two runs stand for each other, and so can be compared.

Algorithms tell the same event in different steps, and each has steps that the other lacks.
"""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from tui_graph.algorithms.common.algorithm import Family
from tui_graph.algorithms.common.run import Run
from tui_graph.base.job import Job
from tui_graph.base.native import Array
from tui_graph.checking.comparison.counts import is_on_edge
from tui_graph.debugger.chunks import StepChunk, step_chunks
from tui_graph.trace.declarations import Role, StepKind
from tui_graph.trace.domains import NOWHERE, PAIR, VERTEX
from tui_graph.trace.trace import Trace

# Names of kinds of step.
_TAKE = "take"  # an edge joins a spanning tree
_SEND = "send"  # one arc's share of the step before, which augments along a path or round a cycle
_MOVES_FLOW = (_SEND, "flood", "push")
_FINDINGS = ("bridge", "block", "articulation", "component", "merge")  # of a depth-first search


class Decisions(NamedTuple):
    """`read` gives a column for each step that is compared: its position, and then what must be equal."""

    read: Callable[[Run, Job], Iterator[Array]]
    if_equal: str  # what the runs do, if they never part


def decisions_of(left: Run, right: Run) -> Decisions:
    runs = left, right
    if _go_step_for_step(left, right):
        return Decisions(_in_chunks(_every_step(left.trace, right.trace)), "are the same, step for step")
    if all(map(_spans, runs)) and not _search_alike(left, right):
        return Decisions(_in_chunks(_edges_taken), "take the same edges, in the same order")
    if all(map(_moves_flow, runs)) and not _search_alike(left, right):
        shared_edges = min(run.trace.graph.edge_count for run in runs)
        return Decisions(partial(_flow_moved, shared_edges), "move the same flow, in the same order")
    return Decisions(
        _in_chunks(_turns(left, right)), "turn to the same vertices and edges, in the same order"
    )


_ChunkReader = Callable[[Run, StepChunk], Array]


def _in_chunks(read: _ChunkReader) -> Callable[[Run, Job], Iterator[Array]]:
    return lambda run, job: (read(run, steps) for steps in _chunks(run.trace, job))


def _chunks(trace: Trace, job: Job) -> Iterator[StepChunk]:
    return step_chunks(trace, 0, len(trace), job, "Comparing the runs")


def _has(run: Run, *names: str) -> bool:
    return any(kind.name in names for kind in run.trace.kinds)


def _spans(run: Run) -> bool:
    return run.algorithm.family is Family.SPANNING_TREES


def _moves_flow(run: Run) -> bool:
    return not run.algorithm.is_plugin and "flow" in run.trace.tracks and _has(run, *_MOVES_FLOW)


def _search_alike(left: Run, right: Run) -> bool:
    """Whether they look for the next edge or path by the same kinds of step."""

    def searching(run: Run) -> set[str]:
        return {kind.name for kind in run.trace.kinds if kind.role in (Role.VISIT, Role.TAKE)}

    return bool(searching(left) & searching(right) - {_TAKE})


def _go_step_for_step(left: Run, right: Run) -> bool:
    """Methods of one algorithm that begin with different kinds of step are as unlike as two algorithms."""
    if left.algorithm.name != right.algorithm.name or not np.array_equal(left.graph.ends, right.graph.ends):
        return False
    if left.algorithm.is_plugin or left.algorithm.code == right.algorithm.code:
        return True
    return len({run.trace.kind(0).name for run in (left, right) if len(run.trace)}) <= 1


def _every_step(left: Trace, right: Trace) -> _ChunkReader:
    def likeness(kind: StepKind) -> tuple[object, ...]:
        """A plugin numbers its kinds as it meets them, so codes cannot be compared."""
        return kind.name, kind.role, kind.subject

    kinds = [likeness(kind) for kind in (*left.kinds, *right.kinds)]

    def read(_run: Run, steps: StepChunk) -> Array:
        numbers = np.zeros(max(steps.trace.kinds_by_code) + 1, np.int32)
        for code, kind in steps.trace.kinds_by_code.items():
            numbers[code] = kinds.index(likeness(kind))
        subjects = steps.trace.subjects[steps.start : steps.stop]
        return np.stack((np.arange(steps.start, steps.stop), numbers[steps.kinds], subjects))

    return read


def _edges_taken(_run: Run, steps: StepChunk) -> Array:
    kept = np.flatnonzero(steps.of_kinds(lambda kind: kind.name == _TAKE))
    v, w = steps.vertices[kept], steps.far_ends[kept]
    return np.stack((kept + steps.start, np.maximum(v, w), np.minimum(v, w)))


def _flow_moved(shared_edges: int, run: Run, job: Job) -> Iterator[Array]:
    """Each arc that flow moves on, and what it then carries. Edges that only one run adds are left out."""
    trace, found = run.trace, [np.empty((5, 0), np.int64)]
    for steps in _chunks(trace, job):
        kept = np.flatnonzero(steps.of_kinds(lambda kind: kind.name in _MOVES_FLOW))
        is_send = steps.of_kinds(lambda kind: kind.name == _SEND)
        columns = steps.arcs >> 1, steps.vertices, steps.far_ends, is_send
        found.append(np.stack((kept + steps.start, *(column[kept] for column in columns))))
    positions, edges, v, w, is_send = np.concatenate(found, axis=1)
    # A row of sends stands at the step that announces it. A cycle may start at any arc, so they are sorted.
    starts_row = (np.diff(positions, prepend=-2) > 1) | (is_send == 0)
    announced = np.maximum.accumulate(np.where(starts_row, positions - is_send, 0))
    is_compared = edges < shared_edges
    if not trace.is_whole:  # its last row may be cut
        is_compared &= announced < announced.max(initial=0)
    positions, edges, v, w, announced = (
        column[is_compared] for column in (positions, edges, v, w, announced)
    )
    flows = trace.history.values_at(edges + trace.tracks["flow"].table.offset, positions)
    assert flows is not None, "each of these steps writes its edge's flow"
    amounts = (np.abs(flows) / 10**trace.graph.weights.scale).astype(np.float64)
    yield np.stack((announced, v, w, amounts))[:, np.lexsort((w, v, announced))]


def _turns(left: Run, right: Run) -> _ChunkReader:
    """Each edge that is taken or passed over, and each vertex's step in a role that both algorithms have.

    Edges are known by their ends, since one run may have renumbered them. Vertices keep their numbers.
    """
    runs = left, right

    def visits_by_taking(run: Run) -> bool:
        return _visits_by_taking(run, right if run is left else left)

    def roles(run: Run) -> set[Role]:
        return _vertex_roles(run.trace) | ({Role.VISIT} if visits_by_taking(run) else set())

    shared = roles(left) & roles(right)
    directed = left.graph.directed and right.graph.directed
    # A plugin may not say which edges it takes.
    both_take = all(any(kind.role.takes for kind in run.trace.kinds) for run in runs)

    def is_decision(kind: StepKind, run: Run) -> bool:
        is_depth_first = not run.algorithm.is_plugin and _has(run, "finish")
        if kind.bookkeeping or (is_depth_first and kind.name in _FINDINGS):
            return False
        if kind.subject is PAIR or is_on_edge(kind, run.trace.graph):
            return kind.role.judges
        return kind.subject is VERTEX and kind.role in shared

    def read(run: Run, steps: StepChunk) -> Array:
        times = steps.of_kinds(lambda kind: is_decision(kind, run)).astype(np.intp)
        v, w = steps.vertices, steps.far_ends
        if visits_by_taking(run):
            joins = steps.of_kinds(lambda kind: kind.name == _TAKE)
            v, w = np.where(joins, w, v), np.where(joins, NOWHERE, w)
            times[joins] = 0
            # A root is started at and visited in one step, which so counts twice.
            times[joins | steps.of_kinds(lambda kind: kind.role is Role.START)] += Role.VISIT in shared
        kept = np.repeat(np.arange(len(steps)), times)
        v, w = v[kept], w[kept]
        if not directed:
            v, w = np.maximum(v, w), np.minimum(v, w)
        takes = steps.of_kinds(lambda kind: both_take and kind.role.takes)[kept]
        return np.stack((kept + steps.start, v, w, takes & (w != NOWHERE)))

    return read


def _visits_by_taking(run: Run, other: Run) -> bool:
    """Prim's method takes an edge where other searches visit its far end.

    A plugin that tells of no visits may well say it as Prim's does.
    """
    if not (_spans(run) and _has(run, "root")) or _has(other, _TAKE):
        return False
    return not other.algorithm.is_plugin or Role.VISIT in _vertex_roles(other.trace)


def _vertex_roles(trace: Trace) -> set[Role]:
    """Finishing is left out: it follows from what came before, and algorithms tell it differently."""
    told = {kind.role for kind in trace.kinds if kind.subject is VERTEX and not kind.bookkeeping}
    return told - {Role.FINISH}
