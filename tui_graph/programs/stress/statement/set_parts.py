"""The parts of an answer that are components, sides, bridges, trees, flows and cuts."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from tui_graph.base.text.words import counted
from tui_graph.checking.judges import connectivity, cycles, flows, spanning_trees
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.instance import Instance
from tui_graph.checking.judges.walks import lit
from tui_graph.graph.amounts import Number
from tui_graph.graph.graph import Graph
from tui_graph.programs.stress.statement.answer_reader import AnswerReader
from tui_graph.programs.stress.statement.output_layout import OutputPart, part

JudgeOfGroups = Callable[[Instance, Sequence[Number]], Fault | None]


def number(
    name: str, judge_number: Callable[[Instance, Number], Fault | None], *, counts: bool = False
) -> OutputPart:
    """With `counts`, it is the length of the list that follows."""

    def judge(answer: AnswerReader) -> Fault | None:
        claimed = answer.number(name)
        if counts:
            answer.count = int(claimed)
        return judge_number(answer.instance, claimed)

    return OutputPart(name, judge)


def group_of_each(noun: str, judge_groups: JudgeOfGroups) -> OutputPart:
    def judge(answer: AnswerReader) -> Fault | None:
        what = f"the {noun} of a vertex"
        return judge_groups(answer.instance, [answer.number(what) for _ in range(answer.case.vertex_count)])

    return OutputPart(f"a {noun} for each vertex", judge)


def members(
    noun: str, judge_groups: JudgeOfGroups, *, sized: bool, groups: int = 0, lone_too: bool = True
) -> OutputPart:
    """So many groups, or else as many as hold every vertex. Each follows its size, or fills a line."""

    def judge(answer: AnswerReader) -> Fault | None:
        listed: list[int] = []
        names = [0] * answer.case.vertex_count
        group = 0
        while group < groups if groups else len(listed) < len(names):
            rest = max(1, answer.tokens.line_end(answer.at) - answer.at)
            answer.count = answer.integer(f"the size of a {noun}", int(not groups)) if sized else rest
            for vertex in answer.vertices(f"a {noun}"):
                names[vertex] = group
                listed.append(vertex)
            group += 1
        if not lone_too:
            listed += set(range(len(names))).difference(listed, answer.instance.graph.ends.ravel().tolist())
        return cycles.judge_each_vertex_once(answer.instance, listed) or judge_groups(answer.instance, names)

    name = f"each {noun}'s size and members" if sized else f"each {noun}'s members on a line"
    return OutputPart(name if lone_too else f"{name}, where lone vertices may be left out", judge)


@part("the number of edges that would connect the graph")
def link_count(answer: AnswerReader) -> Fault | None:
    answer.count = claimed = answer.integer("the number of new edges", 0)
    fault = connectivity.judge_component_count(answer.instance, claimed + 1)
    opening = f"You add {counted(claimed, 'edge')}, as for {counted(claimed + 1, 'component')}"
    return fault and replace(fault, why=fault.why.replace(f"You have {claimed + 1}", opening, 1))


@part("those edges as pairs")
def links(answer: AnswerReader) -> Fault | None:
    instance, added = answer.instance, np.array(answer.pairs("a new edge"), np.int32).reshape(-1, 2)
    joined = Graph(instance.graph.labels, np.concatenate((instance.graph.ends, added)), directed=False)
    groups = replace(instance, graph=joined).groups("components")
    if not groups.any():
        return None
    apart = [0, int(np.argmax(groups != groups[0]))]
    return Fault(f"Even with your new edges, no path joins {instance.names(apart)}.", lit(apart))


@part("the bridges as pairs")
def bridge_pairs(answer: AnswerReader) -> Fault | None:
    # With no count, only the true one tells where the next case starts.
    usual = max(1, len(connectivity.true_bridges(answer.instance))) if answer.has_cases else None
    return connectivity.judge_bridges(answer.instance, answer.pairs("a bridge", usual))


@part("the bridges as numbers")
def bridge_numbers(answer: AnswerReader) -> Fault | None:
    return connectivity.judge_bridges(
        answer.instance, list(map(answer.instance.ends, answer.edges("a bridge")))
    )


@part("the articulation points")
def points(answer: AnswerReader) -> Fault | None:
    return connectivity.judge_articulation_points(answer.instance, answer.vertices("the articulation points"))


@part("the tree's edges as pairs")
def tree_pairs(answer: AnswerReader) -> Fault | None:
    pairs = answer.pairs("an edge of the tree", answer.case.vertex_count - 1)
    return spanning_trees.judge_tree(answer.instance, pairs, connected=True)


@part("the tree's edges with their weights")
def tree_triples(answer: AnswerReader) -> Fault | None:
    instance, edges = answer.instance, []
    for _ in answer.length(answer.case.vertex_count - 1):
        ((tail, head),), weight = answer.pairs("an edge of the tree", 1), answer.number("the edge's weight")
        between = instance.edges_between(tail, head) + instance.edges_between(head, tail)
        edges.append(next((edge for edge in between if instance.weights[edge] == weight), -1))
        if edges[-1] < 0:
            why = f"You have {instance.pair_name(tail, head)} of weight {weight}, but there is no such edge."
            return Fault(why, lit([tail, head], between))
    return spanning_trees.judge_tree_edges(instance, edges, connected=True)


@part("the tree's edges as numbers")
def tree_numbers(answer: AnswerReader) -> Fault | None:
    edges = answer.edges("an edge of the tree", answer.case.vertex_count - 1)
    return spanning_trees.judge_tree_edges(answer.instance, edges, connected=True)


@part("a flow for each edge")
def edge_flows(answer: AnswerReader) -> Fault | None:
    return flows.judge_flow(
        answer.instance, [answer.number("the flow of an edge") for _ in answer.case.edges]
    )


@part("edges with their flows")
def flow_triples(answer: AnswerReader) -> Fault | None:
    """What passes between two vertices is shared out among the edges that join them."""
    instance, amounts = answer.instance, list[Number]([0] * len(answer.case.edges))
    for _ in answer.length(len(amounts)):
        ((tail, head),), claimed = answer.pairs("an edge", 1), answer.integer("the edge's flow", 0)
        left: Number = claimed
        for edge in instance.edges_between(tail, head):
            sign = 1 if instance.ends(edge) == (tail, head) else -1
            share = min(left, instance.weights[edge] - sign * amounts[edge])
            amounts[edge] += sign * share
            left -= share
        if left:
            why = f"You send {claimed} along {instance.walk_name([tail, head])}, which has no room for it."
            return Fault(why, lit([tail, head], instance.edges_between(tail, head)))
    return flows.judge_flow(instance, amounts)


@part("the source's side of a cut")
def cut_side(answer: AnswerReader) -> Fault | None:
    side = answer.vertices("the cut")
    return cycles.judge_no_repeats(answer.instance, side) or flows.judge_cut(answer.instance, set(side))


@part("a cut's edges as numbers")
def cut_numbers(answer: AnswerReader) -> Fault | None:
    return _judge_cut_edges(answer.instance, answer.edges("an edge of the cut"))


@part("a cut's edges as pairs")
def cut_pairs(answer: AnswerReader) -> Fault | None:
    instance, edges = answer.instance, list[int]()
    for tail, head in dict.fromkeys(instance.key(*pair) for pair in answer.pairs("an edge of the cut")):
        if not (between := instance.edges_between(tail, head)):
            return Fault(
                f"You cut {instance.pair_name(tail, head)}, but there is no such edge.", lit([tail, head])
            )
        edges += between
    return _judge_cut_edges(instance, edges)


def _judge_cut_edges(instance: Instance, edges: list[int]) -> Fault | None:
    kept = np.delete(np.arange(instance.graph.edge_count), edges)
    kept = kept[instance.graph.weights.units[kept] > 0]
    if flows.judge_flow_value(instance.with_edges(kept), 0):
        return Fault("Without the edges of your cut, the source still reaches the target.", lit(edges=edges))
    capacity = instance.weight_of(edges)
    fault = flows.judge_flow_value(instance, capacity)
    return fault and replace(fault, why=fault.why.replace("You have", "Your cut has capacity", 1))
