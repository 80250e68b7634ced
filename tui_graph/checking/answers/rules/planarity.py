"""Reading and judging the answers about planarity."""

import re
from collections.abc import Mapping, Sequence

from tui_graph.base.errors import UsageError
from tui_graph.checking.answers.exercise import Exercise, WorkLimit
from tui_graph.checking.answers.forms import ValueForm
from tui_graph.checking.answers.typed.lists import says_none, vertices_in
from tui_graph.checking.answers.typed.tokens import kinds_of, quoted, split_tokens, vertex_of
from tui_graph.checking.judges.embeddings import judge_embedding
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.instance import Instance
from tui_graph.checking.judges.planarity import judge_obstruction, judge_planar
from tui_graph.graph.graph import Graph

Orders = Mapping[int, Sequence[int]]


def _read_orders(text: str, graph: Graph) -> Orders | None:
    """As `a: b c d; b: a c`, or with a line for each vertex that starts with it and an arrow."""
    if says_none(text, graph):
        return None
    tokens = split_tokens(text, graph)
    kinds = kinds_of(tokens)
    heads = [head.span(1) for head in re.finditer("(w=)" if "=" in kinds else "(?:^|;)(w>)", kinds)]
    if not heads or "w" in kinds[: heads[0][0]]:
        raise UsageError("Each list of neighbours needs its vertex and a colon before it.")
    orders = {}
    for (head, start), (stop, _) in zip(heads, [*heads[1:], (len(tokens), 0)], strict=True):
        if (v := vertex_of(tokens[head].text, graph)) in orders:
            raise UsageError(f"You have two orders for {quoted(tokens[head].text)}.")
        own = tokens[start:stop]
        order = [] if all(says_none(t.text, graph) for t in own if t.kind == "w") else vertices_in(own, graph)
        # A circle may be closed by naming its first neighbour again.
        is_closed = len(order) > 1 and order[0] == order[-1] and order.count(order[0]) == 2
        orders[v] = order[:-1] if is_closed else order
    return orders


def _from_result(orders: dict[str, list[str]], graph: Graph) -> Orders:
    return {graph.labels.require(v): list(map(graph.labels.require, order)) for v, order in orders.items()}


def _from_the_least(orders: Orders, _: Instance) -> Orders:
    """A circular order may start anywhere."""
    return {
        v: (*order[order.index(min(order)) :], *order[: order.index(min(order))])
        for v, order in orders.items()
        if order
    }


ORDERS = ValueForm(
    "{0}: {1} {2} {3}; {1}: {0} {2}",
    _read_orders,
    _from_result,
    lambda order, instance: f"({instance.sequence_name(order)})",
    _from_the_least,
)


def check_planar(exercise: Exercise, planar: bool) -> Fault | None:
    return judge_planar(exercise.instance, planar)


def check_embedding(exercise: Exercise, orders: Orders | None) -> Fault | None:
    if orders and any(v in order and exercise.instance.edges_between(v, v) for v, order in orders.items()):
        exercise.notes.append("Where the self-loops stand was not checked.")
    return judge_embedding(exercise.instance, orders, WorkLimit(exercise.job).spend)


def check_obstruction(exercise: Exercise, pairs: Sequence[tuple[int, int]] | None) -> Fault | None:
    return judge_obstruction(exercise.instance, pairs)
