"""The first step at which two runs differ."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from tui_graph.algorithms.common.run import Run
from tui_graph.base.job import Job
from tui_graph.base.native import Array
from tui_graph.checking.comparison.counts import is_on_edge
from tui_graph.debugger.chunks import StepChunk, step_chunks
from tui_graph.trace.declarations import Role, StepKind
from tui_graph.trace.domains import NOWHERE, PAIR, VERTEX
from tui_graph.trace.trace import Trace

_WIDEST_LABEL = 24

# From some steps to those that are compared, a column each: its position, and then what must be equal.
_KeyReader = Callable[[StepChunk], Array]


class Difference(NamedTuple):
    """A position in each trace. For one that has ended it is the last, which is -1 if there is none."""

    left: int
    right: int
    sentence: str

    @property
    def place(self) -> str:
        """Nothing, if one of the runs has no steps."""
        if min(self.left, self.right) < 0:
            return ""
        return f"step {self.left:,}" if self.left == self.right else f"steps {self.left:,} and {self.right:,}"


def first_difference(
    left: Run, right: Run, names: tuple[str, str] | None = None, job: Job | None = None
) -> Difference | None:
    """Runs of one algorithm are compared step for step, and others by the edges and vertices they turn to."""
    job, traces = job or Job(), (left.trace, right.trace)
    same_algorithm = left.algorithm.name == right.algorithm.name
    if names is None:
        own = (left.algorithm.name, right.algorithm.name)
        names = ("the left run", "the right run") if same_algorithm else own
    exact = (
        same_algorithm and np.array_equal(left.graph.ends, right.graph.ends) and not _start_apart(left, right)
    )
    read = _every_step(*traces) if exact else _decisions(*traces)
    first, second = _first_mismatch(*(_chunks(trace, read, job) for trace in traces))
    sentence = _in_words(traces, (first, second), names)
    if sentence is None:
        return None
    return Difference(
        len(left.trace) - 1 if first is None else first,
        len(right.trace) - 1 if second is None else second,
        sentence,
    )


def _start_apart(left: Run, right: Run) -> bool:
    """Methods of one algorithm that begin with different kinds of step are as unlike as two algorithms."""
    if left.algorithm.is_plugin or left.algorithm.code == right.algorithm.code:
        return False
    return len({run.trace.kind(0).name for run in (left, right) if len(run.trace)}) > 1


def _every_step(left: Trace, right: Trace) -> _KeyReader:
    def likeness(kind: StepKind) -> tuple[object, ...]:
        """A plugin numbers its kinds as it meets them, so codes cannot be compared."""
        return kind.name, kind.role, kind.subject

    kinds = [likeness(kind) for kind in (*left.kinds, *right.kinds)]

    def read(steps: StepChunk) -> Array:
        numbers = np.zeros(max(steps.trace.kinds_by_code) + 1, np.int32)
        for code, kind in steps.trace.kinds_by_code.items():
            numbers[code] = kinds.index(likeness(kind))
        subjects = steps.trace.subjects[steps.start : steps.stop]
        return np.stack((np.arange(steps.start, steps.stop), numbers[steps.kinds], subjects))

    return read


def _decisions(left: Trace, right: Trace) -> _KeyReader:
    """Each edge that is taken or passed over, and each vertex's step in a role that both algorithms have.

    Edges are known by their ends, since one run may have renumbered them. Vertices keep their numbers.
    """
    shared = _vertex_roles(left) & _vertex_roles(right)
    directed = left.graph.directed and right.graph.directed
    # A plugin may not say which edges it takes.
    both_take = all(any(kind.role.takes for kind in trace.kinds) for trace in (left, right))

    def is_decision(kind: StepKind, trace: Trace) -> bool:
        if kind.subject is PAIR or is_on_edge(kind, trace.graph):
            return not kind.bookkeeping and kind.role.judges
        return not kind.bookkeeping and kind.subject is VERTEX and kind.role in shared

    def read(steps: StepChunk) -> Array:
        kept = np.flatnonzero(steps.of_kinds(lambda kind: is_decision(kind, steps.trace)))
        v, w = steps.vertices[kept], steps.far_ends[kept]
        if not directed:
            v, w = np.maximum(v, w), np.minimum(v, w)
        takes = steps.of_kinds(lambda kind: both_take and kind.role.takes)[kept]
        return np.stack((kept + steps.start, v, w, takes & (w != NOWHERE)))

    return read


def _vertex_roles(trace: Trace) -> set[Role]:
    """Finishing is left out: it follows from what came before, and algorithms tell it differently."""
    told = {kind.role for kind in trace.kinds if kind.subject is VERTEX and not kind.bookkeeping}
    return told - {Role.FINISH}


def _chunks(trace: Trace, read: _KeyReader, job: Job) -> Iterator[Array]:
    chunks = map(read, step_chunks(trace, 0, len(trace), job, "Comparing the runs"))
    return (chunk for chunk in chunks if chunk.size)


def _first_mismatch(lefts: Iterator[Array], rights: Iterator[Array]) -> tuple[int | None, int | None]:
    """The position in each, or None for one that ran out."""
    left, right = next(lefts, None), next(rights, None)
    while left is not None and right is not None:
        common = min(left.shape[1], right.shape[1])
        unequal = (left[1:, :common] != right[1:, :common]).any(axis=0)
        if unequal.any():
            return int(left[0, unequal.argmax()]), int(right[0, unequal.argmax()])
        left = left[:, common:] if common < left.shape[1] else next(lefts, None)
        right = right[:, common:] if common < right.shape[1] else next(rights, None)
    return None if left is None else int(left[0, 0]), None if right is None else int(right[0, 0])


def _in_words(
    traces: tuple[Trace, Trace], positions: tuple[int | None, int | None], names: tuple[str, str]
) -> str | None:
    ended, going = [], []
    for trace, position, name in zip(traces, positions, names, strict=True):
        if position is not None:
            going.append((name, trace.text(position, _WIDEST_LABEL)))
        elif not trace.is_whole:
            return f"They do not part before the trace of {name} is cut short, at its limit."
        else:
            ended.append(name)
    if not going:
        return None
    (name, text), (other_name, other_text) = going[0], going[-1]
    if ended:
        return f"Here {ended[0]} has nothing more to turn to, but {name} goes on with “{text}”."
    if text == other_text:
        return f"Here both go on with “{text}”, but by different edges."
    return f"Here {name} goes on with “{text}”, but {other_name} with “{other_text}”."
