"""Which steps of two runs stand for each other, and so can be compared.

Algorithms tell the same event in different steps, and each has steps that the other lacks.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from tui_graph.algorithms.common.algorithm import Family
from tui_graph.algorithms.common.run import Run
from tui_graph.base.native import Array
from tui_graph.checking.comparison.counts import is_on_edge
from tui_graph.debugger.chunks import StepChunk
from tui_graph.trace.declarations import Role, StepKind
from tui_graph.trace.domains import NOWHERE, PAIR, VERTEX
from tui_graph.trace.trace import Trace

# Names of kinds of step.
_TAKE = "take"  # an edge joins a spanning tree
_FINDINGS = ("bridge", "block", "articulation", "component", "merge")  # of a depth-first search


_ChunkReader = Callable[[Run, StepChunk], Array]


class Decisions(NamedTuple):
    """`read` gives a column for each step that is compared: its position, and then what must be equal."""

    read: _ChunkReader
    if_equal: str  # what the runs do, if they never part


def decisions_of(left: Run, right: Run) -> Decisions:
    if _go_step_for_step(left, right):
        return Decisions(_every_step(left.trace, right.trace), "are the same, step for step")
    return Decisions(_turns(left, right), "turn to the same vertices and edges, in the same order")


def _has(run: Run, *names: str) -> bool:
    return any(kind.name in names for kind in run.trace.kinds)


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
    is_prim = run.algorithm.family is Family.SPANNING_TREES and _has(run, "root")
    if not is_prim or _has(other, _TAKE):
        return False
    return not other.algorithm.is_plugin or Role.VISIT in _vertex_roles(other.trace)


def _vertex_roles(trace: Trace) -> set[Role]:
    """Finishing is left out: it follows from what came before, and algorithms tell it differently."""
    told = {kind.role for kind in trace.kinds if kind.subject is VERTEX and not kind.bookkeeping}
    return told - {Role.FINISH}
