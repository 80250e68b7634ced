"""What one run of an algorithm works with: the graph, the arguments, the tables and the log."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, Concatenate, ParamSpec, TypeVar

import numpy as np

from tui_graph.algorithms.common.answer_values import VertexMap
from tui_graph.base.job import Job
from tui_graph.base.native import Array, Buffer, as_array, as_buffer
from tui_graph.base.native.runner import compiled, kept_or
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import Order, Star, WeightedStar, with_weights
from tui_graph.trace.declarations import Made, StepKind, TableSpec
from tui_graph.trace.domains import Sum
from tui_graph.trace.log import NO_LIMIT, Log, NoLog
from tui_graph.trace.tables import Recorded, Table

Arguments = ParamSpec("Arguments")
Returned = TypeVar("Returned")

NOT_COMPILED = "Numba cannot be used here, so the run was not compiled and took longer."


@dataclass(frozen=True, eq=False)
class Preparation:
    """The graph that a run is traced on. The given graph's vertices keep their numbers; added ones follow."""

    graph: Graph
    notes: Sequence[str] = ()
    wide: bool = False  # whether values may pass 64 bits, beyond what `sum_terms` can tell


class Work:
    def __init__(
        self,
        graph: Graph,
        order: Order,
        arguments: Mapping[str, Any],
        specs: Iterable[TableSpec[Recorded]],
        *,
        base: int,
        seed: int,
        capacity: int,
        step_limit: int,
        wide: bool,
        compile: bool,
        job: Job,
        strict: bool = False,
        may_compile: bool = False,
        loads_kept: bool = False,
        log: Log | None = None,
    ) -> None:
        self.graph, self.order, self.arguments = graph, order, arguments
        self.sum_type = object if wide else np.int64
        self.base = base  # the first position in the arrays of a result
        self.seed = seed
        self.notes: list[str] = []
        self.outcome: Any = None  # what `execute` returned
        self.kinds: Mapping[int, StepKind] = {}  # those that a plugin turned out to have
        self.failure: str | None = None  # why a plugin did not finish
        self.ran_out = False  # of time, so that its steps are not those of the whole search
        self.was_stopped = False  # by a person, who got a search's best so far
        self.log = log or Log(capacity, job.stop, step_limit=step_limit, wide=wide)
        self.compiles, self.job = compile, job
        self.may_compile = may_compile  # later, if a search turns out to be long
        self.loads_kept = loads_kept  # if it is not worth compiling: whether to use code that was kept
        self.strict = strict  # whether a failure to compile is raised
        self.tables: dict[TableSpec[Recorded], Recorded] = {}
        offset = 0
        for spec in specs:
            dtype = self.sum_type if isinstance(spec.holds, Sum) else np.int32
            self.tables[spec] = spec.make(
                self.log if spec.recorded else NoLog(), offset, spec.size(graph), dtype
            )
            offset += self.tables[spec].cell_count

    def again(self, log: Log, job: Job) -> "Work":
        """For the same run once more, into another log."""
        return self._alike(self.tables, job, log=log)

    def untraced(self, specs: Iterable[TableSpec[Recorded]]) -> "Work":
        """For a part of this run that has tables of its own, and whose steps are only counted."""
        return self._alike(specs, self.job, may_compile=self.may_compile)

    def _alike(
        self,
        specs: Iterable[TableSpec[Recorded]],
        job: Job,
        *,
        log: Log | None = None,
        may_compile: bool = False,
    ) -> "Work":
        return Work(
            self.graph,
            self.order,
            self.arguments,
            specs,
            base=self.base,
            seed=self.seed,
            capacity=0,
            step_limit=NO_LIMIT,
            wide=self.sum_type is object,
            compile=self.compiles,
            job=job,
            strict=self.strict,
            may_compile=may_compile,
            log=log,
        )

    def __getitem__(self, spec: TableSpec[Made]) -> Made:
        table = self.tables[spec]
        assert isinstance(table, spec.make)
        return table

    @property
    def star(self) -> Star:
        return self.graph.star(self.order)

    def weighted_star(self, *, incoming: bool = False) -> WeightedStar:
        star = self.graph.star(self.order, incoming=incoming)
        return with_weights(star, self.graph.slot_weights(star))

    def vertices(self, parameter: str) -> Buffer:
        return as_buffer(np.array(self.arguments[parameter], np.int32))

    def vertex(self, parameter: str) -> int | None:
        return next(iter(self.arguments[parameter]), None)

    def roots(self) -> Buffer:
        """Where a search starts: at the source, or else at every vertex in turn."""
        return self.vertices("source") or self.every_vertex()

    def every_vertex(self) -> Buffer:
        return as_buffer(np.arange(self.graph.vertex_count, dtype=np.int32))

    def final(self, spec: TableSpec[Table]) -> Array:
        """A table's cells as they stand, blanks included."""
        return as_array(self[spec].cells)

    def map(self, spec: TableSpec[Table], vertices: Array) -> VertexMap:
        """A table's values for these vertices, as a part of the answer."""
        return VertexMap(self.final(spec)[vertices], spec.holds, vertices=vertices)

    def count(self, kind: int) -> int:
        return self.log.count(kind)

    def call(
        self,
        function: Callable[Concatenate[Log, Arguments], Returned],
        /,
        *arguments: Arguments.args,
        **keywords: Arguments.kwargs,
    ) -> Returned:
        """Run a compilable function, given the log first: as Python, or compiled if the work is large."""
        return self.for_many_calls(function)(*arguments, **keywords)

    def for_many_calls(
        self, function: Callable[Concatenate[Log, Arguments], Returned]
    ) -> Callable[Arguments, Returned]:
        """As `call` does, for arguments that have the same types each time."""
        giving_up = None if self.strict else self.give_up_compiling
        if self.compiles:
            return partial(compiled(function, self.job, giving_up, types_stay=True), self.log)
        return partial(kept_or(function, function) if self.loads_kept else function, self.log)

    def give_up_compiling(self) -> None:
        self.compiles = self.may_compile = False
        self.notes.append(NOT_COMPILED)
