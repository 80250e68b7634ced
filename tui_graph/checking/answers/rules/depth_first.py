"""Every depth-first search of a graph: any roots, and neighbours in any order."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tui_graph.checking.answers.exercise import Exercise, WorkLimit
from tui_graph.checking.answers.rules.choices import ClaimsMet, Output
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.walks import lit


class DepthFirstState(NamedTuple):
    seen: int  # a bit for each vertex
    stack: tuple[int, ...]


def _next_time(seen: int, stack: tuple[int, ...]) -> int:
    """The clock has ticked twice for each finished vertex, and once for each on the stack."""
    return 2 * seen.bit_count() - len(stack) + 1


class DepthFirstChoices:
    start = DepthFirstState(0, ())

    def __init__(self, exercise: Exercise) -> None:
        self._instance, self._neighbours = exercise.instance, exercise.neighbours
        self._sources = exercise.given("source")
        self._roots: Sequence[int] = range(exercise.graph.vertex_count if exercise.searches_all else 0)

    def is_over(self, state: DepthFirstState) -> bool:
        return not state.stack and not self._unseen(state.seen, None)

    def moves(
        self, state: DepthFirstState, met: ClaimsMet, limit: WorkLimit
    ) -> Iterator[tuple[list[Output], DepthFirstState]]:
        seen, stack = state
        top = stack[-1] if stack else None
        unseen, wanted = self._unseen(seen, top), met.ahead("preorder", 1)
        limit.spend((len(unseen) + len(stack)) // 16)
        time = _next_time(seen, stack)
        if not unseen:
            yield [("postorder", top), ("finished", (top, time))], DepthFirstState(seen, stack[:-1])
        parents = met.claims.maps.get("parent", {})
        for w in unseen:
            if w in wanted or (
                not wanted and parents.get(w, top) == top and self._may_enter(w, state, met, limit)
            ):
                outputs: list[Output] = [("preorder", w), ("parent", (w, top)), ("discovered", (w, time))]
                yield outputs, DepthFirstState(seen | 1 << w, (*stack, w))

    def explain(self, state: DepthFirstState, key: str, item: int | None) -> Fault | None:
        """Why an item cannot come next, if this state alone shows that."""
        instance, (seen, stack) = self._instance, state
        if key != "preorder":
            return None
        while stack and not self._unseen(seen, stack[-1]):
            stack = stack[:-1]
        if not stack or item in (unseen := self._unseen(seen, stack[-1])):
            return None
        why = (
            f"{instance.name(stack[-1])} still has an edge to {instance.names(unseen)}, "
            "and the search goes deeper before it backs up"
        )
        return Fault(
            why, lit([stack[-1], *unseen], [instance.edges_between(stack[-1], w)[0] for w in unseen])
        )

    def _unseen(self, seen: int, vertex: int | None) -> list[int]:
        roots = self._roots if seen else self._sources or self._roots
        return [w for w in (roots if vertex is None else self._neighbours[vertex]) if not seen >> w & 1]

    def _may_enter(self, vertex: int, state: DepthFirstState, met: ClaimsMet, limit: WorkLimit) -> bool:
        """All that a vertex reaches through unseen ones descends from it, and finishes just before it."""
        seen, parents = state.seen, met.claims.maps.get("parent", {})
        finish = met.claims.maps.get("finished", {}).get(vertex)
        if not (parents or finish or met.ahead("postorder", 1)):
            return True
        below, waiting = {vertex}, [vertex]
        while waiting:
            limit.spend(1)
            found = [w for w in self._unseen(seen, waiting.pop()) if w not in below]
            below.update(found)
            waiting += found
        if finish and finish != _next_time(*state) + 2 * len(below) - 1:
            return False
        finishing = met.ahead("postorder", len(below))
        if not below.issuperset(finishing) or vertex in finishing[: len(below) - 1]:
            return False
        limit.spend(len(parents) // 8)
        return all((w in below) == (parent in below) for w, parent in parents.items() if w != vertex)
