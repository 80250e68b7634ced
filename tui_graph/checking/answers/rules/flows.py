"""Judging flows and cuts, also with several ends, lower bounds, supplies, vertex capacities and costs."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction

from tui_graph.algorithms.reductions.by_mincost_flow import costs_of
from tui_graph.checking.answers import forms
from tui_graph.checking.answers.differences import compare
from tui_graph.checking.answers.exercise import Exercise
from tui_graph.checking.answers.rules.parallel_flows import shared_out
from tui_graph.checking.answers.typed.lists import Ends
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.flows import edges_leaving, judge_cut, judge_flow, judge_flow_value
from tui_graph.checking.judges.instance import Instance
from tui_graph.checking.judges.walks import lit, path_name
from tui_graph.graph.amounts import Amounts, Number


def has_plain_cuts(exercise: Exercise) -> bool:
    """Whether a cut's capacity is just that of its edges."""
    lower = exercise.graph.edge_columns.get("lower")
    return not (lower and lower.units.any()) and "capacity" not in exercise.graph.vertex_columns


def check_flow_value(exercise: Exercise, value: Number | None) -> Fault | None:
    if value is not None and _is_plain(exercise):
        return judge_flow_value(exercise.instance, value)
    return compare(exercise, "value", forms.NUMBER, value)


def check_cut(exercise: Exercise, side: Sequence[int] | None) -> Fault | None:
    instance, inside = exercise.instance, set(side or ())
    if _is_plain(exercise):
        return judge_cut(instance, inside)
    if astray := [
        *(v for v in instance.sources if v not in inside),
        *inside.intersection(exercise.given("target")),
    ]:
        return Fault(f"You have {instance.names(astray)} on the wrong side of the cut.", lit(astray))
    return _too_wide(exercise, edges_leaving(instance, inside))


def edges_cut(instance: Instance, pairs: Sequence[Ends] | None) -> set[int] | Fault:
    """Parallel edges are cut together, however often they are named."""
    edges = set[int]()
    for ends in pairs or ():
        if not (between := instance.edges_between(*ends)):
            return Fault(f"You have {instance.pair_name(*ends)}, but there is no such edge.", lit(ends))
        edges.update(between)
    return edges


def check_cut_edges(exercise: Exercise, claimed: Sequence[Ends] | None) -> Fault | None:
    instance = exercise.instance
    if isinstance(edges := edges_cut(instance, claimed), Fault):
        return edges
    kept = [edge for edge, capacity in enumerate(instance.weights) if capacity and edge not in edges]
    rest = instance.with_edges(kept)
    for source in instance.sources:
        for target in exercise.given("target"):
            if path := rest.path_between(source, target):
                why = f"Without your edges, {path_name(rest, path)} can still carry flow."
                return Fault(why, lit(edges=[kept[arc >> 1] for arc in path.arcs.tolist()]))
    if fault := _too_wide(exercise, sorted(edges)):
        return fault
    if side := exercise.accepted.get("cut"):
        for edge in (
            edge
            for edge in edges_leaving(instance, set(side))
            if edge not in edges and instance.weights[edge]
        ):
            why = f"Your edges are those of another cut than yours, which {instance.edge_name(edge)} crosses."
            return Fault(why, lit(side, [edge]))
    return None


def check_maximum_flow(exercise: Exercise, flows: Sequence[Number] | None) -> Fault | None:
    if flows is not None and _is_plain(exercise):
        return judge_flow(exercise.instance, shared_out(exercise, flows))
    return check_flow(exercise, flows)


def check_flow(exercise: Exercise, flows: Sequence[Number] | None) -> Fault | None:
    """Any flow that keeps the bounds, and has the value and the cost of the run's."""
    result = exercise.run.result
    if flows is None or result["flow"] is None:
        why = "You have no flow, but there is one." if flows is None else exercise.run.answer.summary
        return None if flows is result["flow"] else Fault(why)
    flows = shared_out(exercise, flows)
    if fault := _out_of_bounds(exercise, flows) or _unbalanced(exercise, flows):
        return fault
    if "cost" in result:
        is_by_weight = exercise.run.algorithm.name == "transportation"
        costs = costs_of(exercise.graph) if is_by_weight else exercise.graph.edge_columns.get("cost")
        cost = sum(
            Fraction(flow) * Fraction(each)
            for flow, each in zip(flows, _column(costs, len(flows)), strict=True)
        )
        if cost != result["cost"]:
            return Fault(
                f"Your flow costs {_text(cost)}, but one of the same size costs only {result['cost']}."
            )
    return None


def _out_of_bounds(exercise: Exercise, flows: Sequence[Number]) -> Fault | None:
    graph, is_limited = exercise.graph, exercise.run.algorithm.name != "transportation"
    lower = _column(graph.edge_columns.get("lower") if is_limited else None, len(flows))
    for edge, (flow, most) in enumerate(zip(flows, graph.weights.numbers(), strict=True)):
        least = lower[edge] if graph.directed else -most
        if flow < least or (is_limited and flow > most):
            bound = f"at least {least}" if flow < least else f"at most {most}"
            return Fault(
                f"You have {flow} on {exercise.instance.edge_name(edge)}, but it carries {bound}.",
                lit(edges=[edge]),
            )
    return None


def _unbalanced(exercise: Exercise, flows: Sequence[Number]) -> Fault | None:
    graph, name, count = exercise.graph, exercise.run.algorithm.name, exercise.graph.vertex_count
    leaving, entering = [Fraction(0)] * count, [Fraction(0)] * count
    for (tail, head), flow in zip(graph.ends.tolist(), flows, strict=True):
        leaving[tail if flow > 0 else head] += abs(Fraction(flow))
        entering[head if flow > 0 else tail] += abs(Fraction(flow))
    supplies = _column(
        None if "cut_edges" in exercise.run.result else graph.vertex_columns.get("supply"), count
    )
    sources, targets = ((), ()) if any(supplies) else (exercise.given("source"), exercise.given("target"))
    room = graph.vertex_columns.get("capacity") if name != "transportation" else None
    for v, supply in enumerate(supplies):
        out, into, vertex = leaving[v], entering[v], exercise.instance.name(v)
        is_spare = name == "transportation" and 0 <= out - into <= supply
        if v not in (*sources, *targets) and out - into != supply and not is_spare:
            needs = f", but its supply is {supply}" if supply else ""
            return Fault(
                f"In your flow, {_text(into)} enters {vertex} and {_text(out)} leaves it{needs}.", lit([v]), v
            )
        if room and not (room.gaps is not None and room.gaps[v]) and max(out, into) > room[v]:
            return Fault(
                f"You send {_text(max(out, into))} through {vertex}, but its capacity is {room[v]}.",
                lit([v]),
                v,
            )
    value = sum(leaving[v] - entering[v] for v in sources)
    if sources and value != exercise.run.result["value"]:
        return Fault(f"Your flow has the value {_text(value)}, but {exercise.run.result['value']} can flow.")
    return None


def _is_plain(exercise: Exercise) -> bool:
    return has_plain_cuts(exercise) and len(exercise.given("target")) == 1


def _too_wide(exercise: Exercise, edges: list[int]) -> Fault | None:
    instance, value = exercise.instance, exercise.run.result["value"]
    capacity = instance.weight_of(edges)
    if capacity == instance.units(value):
        return None
    why = f"Your cut has capacity {instance.amount(capacity)}, but the smallest has only {value}."
    return Fault(why, exercise.run.answer.highlight())


def _column(column: Amounts | None, count: int) -> list[Number]:
    return column.numbers() if column else [0] * count


def _text(number: Fraction | int) -> str:
    return f"{Decimal(number.numerator) / number.denominator:f}"
