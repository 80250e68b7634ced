"""How counts grow over generated graphs of growing size."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

import numpy as np

from tui_graph.algorithms.common.algorithm import Algorithm, Family
from tui_graph.base.errors import GraphError, UsageError
from tui_graph.base.job import Job
from tui_graph.base.text.words import listed
from tui_graph.checking.comparison.compared_runs import Candidate, ComparedRun, merged_notes, require_a_result
from tui_graph.checking.comparison.counts import OF_KIND, OF_STEPS, OF_WRITES
from tui_graph.editing.generators.catalogue import generate
from tui_graph.editing.generators.generator import Generator
from tui_graph.editing.generators.parameters import EDGES
from tui_graph.graph.graph import Graph

USUAL_DENSITY = 4
_OUT_OF_TIME = "The search ran out of time, so its steps are not known. --seconds gives it more."
_FITTED = 4  # the largest sizes: at small ones, lower terms bend the line

# Without sizes, they double for as long as every run stays a second or so of plain Python.
_USUAL_SIZES = tuple(2**power for power in range(3, 13))
_MOST_ESTIMATED = 1_000_000
_ENOUGH_STEPS = 50_000


@dataclass(frozen=True)
class GraphSeries:
    """Graphs of one kind. What is not given is chosen to suit the algorithms."""

    kind: Generator
    sizes: Sequence[int] = ()
    density: Decimal | None = None  # edges for each vertex
    directed: bool | None = None
    weights: str | None = None
    seed: int = 0

    def __post_init__(self) -> None:
        if self.density is not None and EDGES not in self.kind.own:
            raise UsageError(
                f"The edges of a {self.kind.name} graph follow from its size, so it takes no --density."
            )

    def graphs(self, algorithms: Sequence[Algorithm], job: Job) -> Iterator[Graph]:
        wants_arcs = any(algorithm.wants_arcs for algorithm in algorithms)
        given = {
            "seed": self.seed,
            "directed": (wants_arcs or None) if self.directed is None else self.directed,
            "weights": self.weights or (None if self.kind.has_capacities else True),
            "costs": any(a.family is Family.MINCOST for a in algorithms) or None,
        }
        for size in sorted(set(self.sizes or map(self.kind.nearest_size, _USUAL_SIZES))):
            yield generate(self.kind.name, {**given, "size": size, "edges": self._edges(size)}, job)

    def _edges(self, size: int) -> int | None:
        if EDGES not in self.kind.own:
            return None
        if self.density is None:
            return min(USUAL_DENSITY * size, size * size // 4)  # even a bipartite graph has room for these
        edges = round(self.density * size)
        return edges if self.sizes else min(edges, size * size // 4)


class MeasuredGraph(NamedTuple):
    vertices: int
    edges: int
    compared_runs: Sequence[ComparedRun]  # one for each candidate


class Growth(NamedTuple):
    title: str
    candidates: Sequence[Candidate]
    measured: Sequence[MeasuredGraph]
    plotted: str  # the name of a count

    def points(self, candidate: int) -> list[tuple[int, int]]:
        """Sizes and counts. A logarithm has no place for 0."""
        found = (
            (each.vertices, each.compared_runs[candidate].counts.get(self.plotted, 0))
            for each in self.measured
        )
        return [point for point in found if point[1]]

    def exponent(self, candidate: int) -> float | None:
        """The slope of the least-squares line, on logarithmic axes."""
        if len(points := self.points(candidate)[-_FITTED:]) < 2:
            return None
        sizes, values = np.log(points).T
        return round(float(np.polyfit(sizes, values, 1)[0]), 2) + 0.0  # the sum is never -0.0

    @property
    def notes(self) -> list[str]:
        """Those of the largest graph, which stand for the others, and the reason for each gap."""
        notes = merged_notes(self.measured[-1].compared_runs)
        for at, candidate in enumerate(self.candidates):
            if refused := [each for each in self.measured if each.compared_runs[at].refusal]:
                sizes = listed([f"{each.vertices:,}" for each in refused])
                notes.append(
                    f"{candidate.name} has no figures at V = {sizes}. {refused[0].compared_runs[at].refusal}"
                )
        return notes

    def plain(self) -> dict[str, Any]:
        def sizes(at: int) -> list[dict[str, Any]]:
            return [
                {"vertices": r.vertices, "edges": r.edges, **r.compared_runs[at].plain()}
                for r in self.measured
            ]

        runs = [
            {**candidate.plain(), "exponent": self.exponent(at), "sizes": sizes(at)}
            for at, candidate in enumerate(self.candidates)
        ]
        return {"count": self.plotted, "runs": runs}


def measure_growth(candidates: Sequence[Candidate], series: GraphSeries, count: str, job: Job) -> Growth:
    if not count.startswith(OF_KIND):  # a plugin's kinds are known only once it has run
        _require_count(count, [*OF_STEPS, *OF_WRITES, f"{OF_KIND}KIND"])
    measured: list[MeasuredGraph] = []
    for graph in series.graphs([candidate.request.algorithm for candidate in candidates], job):
        if measured and not series.sizes and not _is_quick(graph, measured[-1]):
            break
        compared_runs = [
            _try_run(candidate, graph, job, compile=None if series.sizes else False)
            for candidate in candidates
        ]
        measured.append(MeasuredGraph(graph.vertex_count, graph.edge_count, compared_runs))
    compared_runs = [compared for each in measured for compared in each.compared_runs]
    if all(compared.refusal for compared in compared_runs):
        require_a_result(measured[0].compared_runs)
    _require_count(
        count, [*OF_STEPS, *OF_WRITES, *(name for compared in compared_runs for name in compared.counts)]
    )
    return Growth(f"{graph.description[0]} {series.kind.name}", candidates, measured, count)


def _require_count(count: str, known: Sequence[str]) -> None:
    if count not in known:
        raise UsageError(f"There is no count {count!r}. Use {listed(list(dict.fromkeys(known)), 'or')}.")


def _try_run(candidate: Candidate, graph: Graph, job: Job, *, compile: bool | None) -> ComparedRun:
    try:
        run = candidate.run(graph, job, compile=compile)
    except GraphError as error:
        return ComparedRun(candidate, refusal=str(error))
    return ComparedRun(candidate, refusal=_OUT_OF_TIME) if run.ran_out else ComparedRun.of(candidate, run)


def _is_quick(graph: Graph, before: MeasuredGraph) -> bool:
    """By the steps at the size before, and by the estimates, which know of work that takes no step."""

    def is_quick(compared: ComparedRun) -> bool:
        request = compared.candidate.request
        arguments = {p.name: p.resolve(graph, request.given, []) for p in request.algorithm.parameters}
        estimate = request.algorithm.estimate(graph, arguments)
        return compared.counts["steps"] < _ENOUGH_STEPS and estimate <= _MOST_ESTIMATED

    if any(compared.refusal == _OUT_OF_TIME for compared in before.compared_runs):
        return False
    ran = (compared for compared in before.compared_runs if not compared.refusal)
    return graph.edge_count <= _MOST_ESTIMATED and all(map(is_quick, ran))
