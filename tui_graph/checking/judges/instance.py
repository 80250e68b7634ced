"""The graph that a problem is asked about, and the right answers, which the built-in algorithms give."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property
from typing import TypeVar

import numpy as np

from tui_graph.algorithms.catalogue import ALGORITHMS
from tui_graph.algorithms.common.answer_values import Groups, Part, Path
from tui_graph.algorithms.common.engine import Request, execute
from tui_graph.base.job import Job
from tui_graph.base.native import Array
from tui_graph.base.text.words import some_of
from tui_graph.graph.amounts import Number
from tui_graph.graph.graph import Graph
from tui_graph.graph.star import Order

Kind = TypeVar("Kind", bound=Part)

_MOST_NAMED = 12


@dataclass(frozen=True, eq=False)
class Instance:
    graph: Graph
    sources: tuple[int, ...] = ()
    target: int | None = None
    job: Job = field(default_factory=Job)
    _answers: dict[object, Mapping[str, Part]] = field(default_factory=dict, init=False)

    def solved(self, algorithm: str, key: str, kind: type[Kind], **vertices: Iterable[int]) -> Kind | None:
        """One key of an algorithm's result; None where that is null. Each run is made once."""
        given = {name: [self.graph.labels[vertex] for vertex in some] for name, some in vertices.items()}
        asked = algorithm, repr(given)
        if asked not in self._answers:
            request = Request(ALGORITHMS[algorithm], given)
            run = execute(request, self.graph, Order.SORTED, self.job, keep_pairs=True, budget=0)
            self._answers[asked] = run.answer.parts
        part = self._answers[asked].get(key)
        return part if isinstance(part, kind) else None

    def path_between(self, source: int, target: int) -> Path | None:
        """One with the fewest edges."""
        return self.solved("bfs", "path", Path, source=[source], target=[target])

    def with_edges(self, edges: Sequence[int] | Array) -> "Instance":
        """With only these edges, which are numbered anew in this order."""
        return replace(self, graph=self.graph.with_edges(np.array(edges, np.intp)))

    def without_edges(self, edges: Sequence[int]) -> "Instance":
        return self.with_edges(np.delete(np.arange(self.graph.edge_count), np.array(edges, np.intp)))

    def groups(self, algorithm: str, key: str = "components") -> Array:
        """Each vertex's group in such a result, from 0."""
        groups = self.solved(algorithm, key, Groups)
        numbers = groups and groups.highlight(self.graph).groups
        return numbers if isinstance(numbers, np.ndarray) else np.zeros(0, np.int32)

    @cached_property
    def weights(self) -> list[int]:
        """In the graph's own units, in which sums are exact."""
        return list(self.graph.weights.units.tolist())

    def weight_of(self, edges: Iterable[int]) -> int:
        return sum(self.weights[edge] for edge in edges)

    def units(self, number: Number) -> int | Fraction:
        scale = self.graph.weights.scale
        return number if isinstance(number, int) and not scale else Fraction(number) * 10**scale

    def amount(self, units: int) -> str:
        return self.graph.weights.text(int(units))

    def edges_between(self, tail: int, head: int) -> list[int]:
        """Those that lead from one to the other, the lightest first."""
        return self._edges_by_ends.get(self.key(tail, head), [])

    def key(self, tail: int, head: int) -> tuple[int, int]:
        """What parallel edges have in common."""
        return (tail, head) if self.graph.directed or tail <= head else (head, tail)

    def ends(self, edge: int) -> tuple[int, int]:
        return self.graph.arc_ends(2 * edge)

    def name(self, vertex: int) -> str:
        return self.graph.labels.shown(vertex)

    def names(self, vertices: Iterable[int]) -> str:
        """As in `a, b and c`."""
        return some_of(list(vertices), _MOST_NAMED + 1, self.name)

    def pair_name(self, tail: int, head: int) -> str:
        return self.graph.edge_separator.join((self.name(tail), self.name(head)))

    def edge_name(self, edge: int) -> str:
        return self.pair_name(*self.ends(edge))

    def edge_names(self, edges: Iterable[int]) -> str:
        return some_of(list(edges), _MOST_NAMED + 1, self.edge_name)

    def walk_name(self, vertices: Iterable[int]) -> str:
        """As in `s → a → t`."""
        return self.sequence_name(vertices, " → ")

    def set_name(self, vertices: Iterable[int]) -> str:
        return f"{{{self.sequence_name(vertices)}}}"

    def sequence_name(self, vertices: Iterable[int], separator: str = ", ") -> str:
        """The middle of a long one is left out."""
        items, half = list(vertices), _MOST_NAMED // 2
        if len(items) <= _MOST_NAMED:
            return separator.join(map(self.name, items))
        return separator.join([*map(self.name, items[:half]), "…", *map(self.name, items[-half:])])

    @cached_property
    def _edges_by_ends(self) -> dict[tuple[int, int], list[int]]:
        ends = self.graph.ends.tolist()
        edges: dict[tuple[int, int], list[int]] = {}
        for edge in sorted(range(len(ends)), key=self.weights.__getitem__):
            edges.setdefault(self.key(*ends[edge]), []).append(edge)
        return edges
