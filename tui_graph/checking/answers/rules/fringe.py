"""Every search by a fringe, breadth-first included: any roots, and neighbours in any order."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tui_graph.algorithms.search.fringe import DRAWN, NEWEST, OLDEST
from tui_graph.checking.answers.exercise import Exercise, WorkLimit
from tui_graph.checking.answers.rules.choices import ClaimsMet, Output
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.walks import lit


class Siblings(NamedTuple):
    """Vertices that entered the fringe from one parent. Their order is chosen only as they leave."""

    vertices: tuple[int, ...]
    parent: int | None
    depth: int


class FringeState(NamedTuple):
    visited: int  # a bit for each vertex
    fringe: tuple[Siblings, ...]  # the oldest first


class FringeChoices:
    def __init__(self, exercise: Exercise) -> None:
        self._instance, self._neighbours = exercise.instance, exercise.neighbours
        sources = exercise.given("source")
        self.start = FringeState(0, (Siblings(sources, None, 0),) if sources else ())
        self._roots: Sequence[int] = range(exercise.graph.vertex_count if exercise.searches_all else 0)
        self._rule = exercise.run.arguments.get("fringe", OLDEST)

    def is_over(self, state: FringeState) -> bool:
        return not self._next(state)

    def moves(
        self, state: FringeState, met: ClaimsMet, limit: WorkLimit
    ) -> Iterator[tuple[list[Output], FringeState]]:
        wanted = met.ahead("order", 1)
        waiting = {w for siblings in state.fringe for w in siblings.vertices}
        for siblings in self._next(state):
            for v in siblings.vertices:
                if wanted and v not in wanted:
                    continue
                limit.spend(1 + (len(waiting) + len(self._neighbours[v])) // 8)
                visited = state.visited | 1 << v
                new = [
                    w
                    for w in self._neighbours[v]
                    if not visited >> w & 1 and (self._rule == NEWEST or w not in waiting)
                ]
                parents = met.claims.maps.get("parent", {})
                if self._rule != NEWEST and any(parents.get(w, v) != v for w in new):
                    continue
                gone = {v, *new}
                kept = (
                    old
                    if gone.isdisjoint(old.vertices)
                    else old._replace(vertices=tuple(w for w in old.vertices if w not in gone))
                    for old in state.fringe
                )
                fringe = tuple(
                    some for some in (*kept, Siblings(tuple(new), v, siblings.depth + 1)) if some.vertices
                )
                outputs: list[Output] = [
                    ("order", v),
                    ("parent", (v, siblings.parent)),
                    ("distance", (v, siblings.depth)),
                ]
                yield outputs, FringeState(visited, tuple(sorted(fringe)) if self._rule == DRAWN else fringe)

    def explain(self, state: FringeState, key: str, item: int | None) -> Fault | None:
        """Why an item cannot come next, if this state alone shows that."""
        instance, ahead = self._instance, self._next(state)
        if not state.fringe or any(item in siblings.vertices for siblings in ahead):
            return None
        vertices, parent, _ = ahead[0]
        if parent is None:  # a source is still waiting
            return None
        kind = {OLDEST: "queue", NEWEST: "stack"}.get(self._rule, "fringe")
        why = f"{instance.name(parent)} put {instance.names(vertices)} in the {kind}"
        own = next((siblings.parent for siblings in state.fringe if item in siblings.vertices), None)
        if item is None:
            why += f", and the search goes on until the {kind} is empty"
        elif own is None:
            why = f"no edge leads to it from a vertex before it, and {why}"
        else:
            when = "after" if self._rule == NEWEST else "before"
            why += f" {when} {instance.name(own)} put {instance.name(item)} there"
        return Fault(why, lit([parent, *vertices], [instance.edges_between(parent, w)[0] for w in vertices]))

    def _next(self, state: FringeState) -> Sequence[Siblings]:
        """Those of which one leaves next."""
        if not state.fringe:
            roots = tuple(root for root in self._roots if not state.visited >> root & 1)
            return [Siblings(roots, None, 0)] if roots else []
        return {OLDEST: state.fringe[:1], NEWEST: state.fringe[-1:]}.get(self._rule, state.fringe)
