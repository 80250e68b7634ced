"""Running an algorithm again with its vertices or edges in another order, which breaks ties differently."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from tui_graph.algorithms.common.engine import Request, execute
from tui_graph.algorithms.common.parameters import GraphFile
from tui_graph.algorithms.common.run import Run
from tui_graph.checking.answers.exercise import Exercise, WorkLimit
from tui_graph.checking.answers.rounds.matching import Mismatch, TableMatcher
from tui_graph.checking.answers.rounds.side_columns import vertices_named
from tui_graph.checking.answers.rounds.typed_rounds import TypedRound
from tui_graph.checking.answers.rounds.variants import given_to
from tui_graph.graph.labels import Labels
from tui_graph.graph.star import Order
from tui_graph.trace.domains import EDGE


def can_vary(exercise: Exercise) -> bool:
    """Not a person's own code, which may have side effects, nor a run on a graph that was made for it."""
    run = exercise.run
    is_made = run.algorithm.name == "mst-euclidean" or any(
        isinstance(p, GraphFile) for p in run.algorithm.parameters
    )
    return not run.algorithm.is_plugin and run.graph is exercise.graph and not is_made


class TieSearch:
    """Moves one vertex or edge ahead of another, for as long as that makes more of the table agree."""

    def __init__(self, exercise: Exercise, rounds: Sequence[TypedRound], mismatch: Mismatch) -> None:
        self._exercise, self._rounds, self._limit = exercise, rounds, WorkLimit(exercise.job)
        self._by_edges = any(kind.subject is EDGE and kind.role.takes for kind in exercise.run.trace.kinds)
        self._order = list(
            range(exercise.graph.edge_count if self._by_edges else exercise.graph.vertex_count)
        )
        self.run: Run = exercise.run
        self.mismatch: Mismatch | None = mismatch  # of the run that agrees furthest

    def search(self) -> None:
        for order in (self._as_named(), self._order[::-1], self._as_visited()):
            self._improves(list(dict.fromkeys([*order, *self._order])))
        while self.mismatch and any(map(self._improves, self._moves())):
            pass

    def _improves(self, order: list[int]) -> bool:
        if self.mismatch is None:
            return False
        self._limit.spend(
            100 + len(self._exercise.run.trace) + sum(len(typed.cells) for typed in self._rounds) // 2
        )
        run = self._run_in(order)
        mismatch = TableMatcher(run, self._rounds).first_mismatch()
        if mismatch is not None and mismatch.progress <= self.mismatch.progress:
            return False
        self._order, self.run, self.mismatch = order, run, mismatch
        return True

    def _moves(self) -> Iterator[list[int]]:
        """Near ones first. Edges tie only if their weights are equal."""
        order, weights = self._order, self._exercise.instance.weights
        yield from self._as_listed()
        for gap in range(1, len(order)):
            for at in range(len(order) - gap):
                one, between, other = order[at], order[at + 1 : at + gap], order[at + gap]
                if not self._by_edges or weights[one] == weights[other]:
                    yield [*order[:at], other, one, *between, *order[at + gap + 1 :]]
                    if between:
                        yield [*order[:at], *between, other, one, *order[at + gap + 1 :]]

    def _as_named(self) -> list[int]:
        """The vertices or edges as the table's steps name them."""
        instance = self._exercise.instance
        labels = (label.partition(" at ")[0] for typed in self._rounds for label in typed.labels)
        named = [vertices_named(label, instance.graph) for label in labels]
        if self._by_edges:
            named = [instance.edges_between(*ends[:2]) for ends in named if len(ends) > 1]
        return list(dict.fromkeys(item for items in named for item in items))

    def _as_listed(self) -> Iterator[list[int]]:
        """With the last few of a queue in the wrong round put in its order, which may take several moves."""
        row = self.mismatch.progress[0] if self.mismatch and not self._by_edges else len(self._rounds)
        for typed in self._rounds[row : row + 1]:
            for text in typed.cells.values():
                listed = list(dict.fromkeys(vertices_named(text, self._exercise.graph)))
                for start in range(len(listed) - 2):
                    moved = iter(listed[start:])
                    yield [next(moved) if v in listed[start:] else v for v in self._order]

    def _as_visited(self) -> list[int]:
        """The vertices as their cells take their last values."""
        last_change: dict[str, int] = {}
        for row, typed in enumerate(self._rounds):
            last_change |= {
                name.column: row
                for name, text in typed.cells.items()
                if row == 0 or self._rounds[row - 1].cells.get(name) != text
            }
        shown = self._exercise.graph.labels.shown
        return [] if self._by_edges else sorted(self._order, key=lambda v: last_change.get(shown(v), 0))

    def _run_in(self, order: list[int]) -> Run:
        run, graph, places = self._exercise.run, self._exercise.graph, np.array(order, np.intp)
        if self._by_edges:
            graph = graph.with_edges(places)
        else:
            columns = {name: column.take(places) for name, column in graph.vertex_columns.items()}
            graph = replace(
                graph,
                labels=Labels(graph.labels.of(places)),
                ends=places.argsort()[graph.ends],
                vertex_columns=columns,
            )
        return execute(Request(run.algorithm, given_to(run)), graph, Order.SORTED, self._exercise.job)
