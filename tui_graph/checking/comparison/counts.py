"""A run's operations, counted under names that mean the same for every algorithm."""

from collections.abc import Callable

import numpy as np

from tui_graph.algorithms.common.run import Run
from tui_graph.base.job import Job
from tui_graph.base.native import Array, as_array
from tui_graph.graph.graph import Graph
from tui_graph.trace.declarations import StepKind
from tui_graph.trace.tables import Shape
from tui_graph.trace.trace import Trace

OF_STEPS = ("steps", "edge_steps")
OF_WRITES = ("table_writes", "pushes", "pops", "heap_offers", "heap_pops")
OF_KIND = "steps:"  # and then the kind's name

_BLOCK = 8192


def counts(run: Run) -> dict[str, int]:
    """Of the whole run, even past its trace's end. Those that `left_out` names are missing."""
    log, counter = run.trace.log, _LogCounter(run.trace)
    steps = _BlockSums(counter.steps, min(log.step_count[0], log.capacity), Job()).total
    found = counter.named(steps + as_array(log.unrecorded)[: len(steps)], counter.all_writes())
    unknown = left_out(run)
    return {name: count for name, count in found.items() if name not in unknown}


def left_out(run: Run) -> tuple[str, ...]:
    """The counts that cannot be known, since some writes were not recorded and may have been any of them."""
    log = run.trace.log
    return _LogCounter(run.trace).uncertain if log.write_count[0] > log.capacity else ()


class RunningCounts:
    """The same counts part-way through a trace."""

    def __init__(self, trace: Trace, job: Job | None = None) -> None:
        job, log = job or Job(), trace.log
        self._counter, self._length = _LogCounter(trace), len(trace)
        self._write_steps = log.writes.steps
        self._steps = _BlockSums(self._counter.steps, len(trace), job)
        self._writes = _BlockSums(self._counter.writes, len(self._write_steps), job)

    def through(self, position: int) -> dict[str, int]:
        """Once this step is over. Past the end, they stay as the last step left them."""
        done = max(0, min(position + 1, self._length))
        writes = int(self._write_steps.searchsorted(np.int32(done)))
        return self._counter.named(self._steps.before(done), self._writes.before(writes))


def is_on_edge(kind: StepKind, graph: Graph) -> bool:
    try:
        return graph.edge_count > 0 and kind.subject.location(graph, 0).arc is not None
    except IndexError:  # the graph has no such subject, such as a pair of odd vertices, and so no such step
        return False


class _LogCounter:
    """Counts any span of the log's steps or writes."""

    def __init__(self, trace: Trace) -> None:
        self._log, self._kinds = trace.log, trace.kinds_by_code
        self._on_edges = [code for code, kind in self._kinds.items() if is_on_edge(kind, trace.graph)]
        # Each container, with the place in OF_WRITES of what enters it. What leaves it comes next.
        self._containers = [
            (table, OF_WRITES.index("heap_offers" if table.shape is Shape.HEAP else "pushes"))
            for table in trace.tables.values()
            if table.shape is not Shape.TABLE
        ]

    @property
    def uncertain(self) -> tuple[str, ...]:
        """The counts that a write may belong to, if there are several."""
        places = sorted({at + leaves for _, at in self._containers for leaves in (0, 1)})
        return tuple(OF_WRITES[at] for at in (0, *places)) if places else ()

    def steps(self, span: slice) -> Array:
        """By the kind's code."""
        return np.bincount(as_array(self._log.kinds)[span], minlength=max(self._kinds, default=0) + 1)

    def writes(self, span: slice) -> Array:
        """In the order of OF_WRITES."""
        cells, values = self._log.writes.cells[span], self._log.writes.values[span]
        found = np.zeros(len(OF_WRITES), np.int64)
        for table, at in self._containers:
            written = values[(cells >= table.offset) & (cells < table.offset + table.cell_count)]
            removals = np.count_nonzero(written == table.blank)
            found[at : at + 2] += len(written) - removals, removals
        found[0] = len(cells) - found.sum()
        return found

    def all_writes(self) -> Array:
        """Those that were not recorded are taken as writes to tables."""
        made = self._log.write_count[0]
        found = _BlockSums(self.writes, min(made, self._log.capacity), Job()).total
        found[0] += made - found.sum()
        return found

    def named(self, steps: Array, writes: Array) -> dict[str, int]:
        totals = [int(steps.sum()), int(steps[self._on_edges].sum()), *writes.tolist()]
        found = dict(zip((*OF_STEPS, *OF_WRITES), totals, strict=True))
        for code, kind in self._kinds.items():
            found[OF_KIND + kind.name] = found.get(OF_KIND + kind.name, 0) + int(steps[code])
        return found


class _BlockSums:
    """Running totals, kept only at the start of each block."""

    def __init__(self, count: Callable[[slice], Array], length: int, job: Job) -> None:
        job.begin("Counting the operations", length)
        blocks = [count(slice(0))]
        for start in range(0, length, _BLOCK):
            job.advance(start)
            blocks.append(count(slice(start, min(start + _BLOCK, length))))
        self._count, self._running = count, np.cumsum(blocks, axis=0)
        self.total: Array = self._running[-1]

    def before(self, stop: int) -> Array:
        block = stop // _BLOCK
        return np.asarray(self._running[block] + self._count(slice(block * _BLOCK, stop)))
