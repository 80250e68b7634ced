"""Judging the edges of a minimum spanning tree, in the order in which each algorithm can take them."""

from collections.abc import Callable, Sequence
from heapq import heappop, heappush

from tui_graph.checking.answers.differences import AnswerDifference
from tui_graph.checking.answers.exercise import Exercise, at_index
from tui_graph.checking.answers.rules.distances import lightest
from tui_graph.checking.answers.typed.lists import Ends, UnorderedEdges
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.instance import Instance
from tui_graph.checking.judges.spanning_trees import judge_tree
from tui_graph.checking.judges.vertex_sets import VertexSets
from tui_graph.checking.judges.walks import lit

# Given the edges of a forest, the index of the first that cannot be taken then, and why.
OrderRule = Callable[[Exercise, Sequence[Ends]], tuple[int, Fault] | None]


def check_tree(rule: OrderRule, exercise: Exercise, edges: Sequence[Ends] | None) -> Fault | None:
    instance, edges = exercise.instance, edges or []
    whole = judge_tree(instance, edges)
    if isinstance(edges, UnorderedEdges):
        exercise.notes.append("The edges are given as a set, so their order was not checked.")
        return whole
    pieces, count = VertexSets(), 0
    while count < len(edges) and instance.edges_between(*edges[count]) and pieces.join(*edges[count]):
        count += 1
    if found := rule(exercise, edges[:count]):
        index, fault = found
        aside = " The tree itself is right: put its edges in braces if their order does not matter." * (
            whole is None
        )
        return at_index(
            index,
            Fault(f"You take {_weighed(instance, edges[index])}, but {fault.why}.{aside}", fault.witness),
        )
    fault_there = judge_tree(instance, edges[: count + 1])
    return whole and at_index(count, fault_there or whole)


def tree_tie(exercise: Exercise, differs: AnswerDifference) -> str:
    if differs.index is None:
        return "both trees weigh the same"
    yours, own = (lightest(exercise.instance, *ends) for ends in (differs.yours, differs.own))
    if yours == own:
        return f"both weigh {exercise.instance.amount(own)}, so either may be taken"
    return (
        "the trees may take their turns in any order"
        if exercise.run.algorithm.name == "mst-boruvka"
        else "a tree may start at any vertex"
    )


def kruskal_order(exercise: Exercise, edges: Sequence[Ends]) -> tuple[int, Fault] | None:
    instance, pieces = exercise.instance, VertexSets()
    waiting = sorted(range(exercise.graph.edge_count), key=instance.weights.__getitem__)[::-1]
    for index, ends in enumerate(edges):
        while pieces.are_joined(*instance.ends(waiting[-1])):
            waiting.pop()
        if instance.weights[waiting[-1]] < lightest(instance, *ends):
            why = f"{_weighed(instance, instance.ends(waiting[-1]))}, is lighter and closes no cycle"
            return index, Fault(why, lit(edges=[waiting[-1]]))
        pieces.join(*ends)
    return None


def prim_order(exercise: Exercise, edges: Sequence[Ends]) -> tuple[int, Fault] | None:
    instance, inside, heap = exercise.instance, set[int](), list[tuple[int, int, int]]()

    def ways_out(v: int) -> list[tuple[int, int, int]]:
        return [(lightest(instance, v, w), v, w) for w in exercise.neighbours[v] if w != v]

    def add(v: int) -> None:
        inside.add(v)
        for way in ways_out(v):
            heappush(heap, way)
        while heap and heap[0][2] in inside:
            heappop(heap)

    for source in instance.sources:
        add(source)
    for index, ends in enumerate(edges):
        if not heap:  # a new tree starts, at whichever end lets this edge be its first
            add(max(ends, key=lambda v: min(ways_out(v))[0]))
        least, v, w = heap[0]
        witness = (
            lit(sorted(inside), instance.edges_between(v, w)[:1])
            if inside.isdisjoint(ends) or least < lightest(instance, *ends)
            else None
        )
        if witness and inside.isdisjoint(ends):
            return index, Fault(
                f"neither end is in the tree yet, which holds {instance.names(sorted(inside))}", witness
            )
        if witness:
            return index, Fault(f"{_weighed(instance, (v, w))}, also leaves the tree and is lighter", witness)
        add(ends[1] if ends[0] in inside else ends[0])
    return None


def _weighed(instance: Instance, ends: Ends) -> str:
    return f"{instance.pair_name(*ends)}, of weight {instance.amount(lightest(instance, *ends))}"
