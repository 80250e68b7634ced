"""Judging a minimum spanning tree, by its weight or its edges."""

from collections.abc import Iterator
from decimal import Decimal
from math import inf

from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.spanning_trees import judge_tree, judge_tree_weight
from tui_graph.checking.judges.vertex_sets import VertexSets
from tui_graph.graph.amounts import Number
from tui_graph.programs.tracing.steps.search_tree import PARENTS
from tui_graph.programs.tracing.steps.step_list import About, Act
from tui_graph.programs.tracing.tables.table import TableKind
from tui_graph.programs.tracing.verdicts.disjoint_sets import split_set
from tui_graph.programs.tracing.verdicts.inquiry import Blame, Inquiry
from tui_graph.programs.tracing.verdicts.printed import is_close
from tui_graph.programs.tracing.verdicts.printed_vertices import printed_edges
from tui_graph.programs.tracing.verdicts.totals import increases, judge_number
from tui_graph.programs.tracing.verdicts.verdict import ProgramVerdict, right, unsure
from tui_graph.trace.domains import NO_PARENT, VERTEX

_TOPIC = "total|weight|cost|sum"
_MOST_EDGES = 2000  # each edge that is counted takes a pass over them


def judge(inquiry: Inquiry) -> ProgramVerdict:
    instance, printed = inquiry.instance, inquiry.printed
    if not printed.text:
        return unsure("It prints nothing to judge.")
    if (
        printed.words == ["0"]
        and judge_tree_weight(instance, 0)
        and not judge_tree_weight(instance, None, connected=True)
    ):
        return unsure("0 is wrong as a weight, and right as the word for a graph that no tree spans.")
    if printed.says_none and judge_tree_weight(instance, -1):
        fault = judge_tree_weight(instance, None, connected=True)
        return inquiry.wrong_denial(fault, split_set(inquiry)) if fault else right("No tree spans the graph.")
    if not inquiry.graph.weighted and inquiry.graph.edge_count and inquiry.found.chosen.shape != "a matrix":
        return unsure("The graph that was found has no weights.")
    edges = printed_edges(inquiry)
    is_counted = len(printed.lines) == len(edges) + 1 and printed.lines[0] == [str(len(edges))]
    if edges and (is_counted or not printed.single_numbers(_TOPIC)):
        fault = judge_tree(instance, edges)
        return inquiry.wrong(fault, split_set(inquiry)) if fault else right("Its tree is a lightest one.")

    def judge_weight(claimed: Number) -> Fault | None:
        exact = claimed if isinstance(claimed, int) else round(Decimal(claimed), instance.graph.weights.scale)
        return judge_tree_weight(instance, exact)

    def blame(claimed: Number) -> Blame:
        # A total of the edges that are left out looks like one of wrong edges.
        return split_set(inquiry) or (None if is_saving(claimed) else _wrong_edge(inquiry, claimed))

    def is_saving(claimed: Number) -> bool:
        return not judge_weight(sum(inquiry.graph.weights.numbers()) - claimed)

    def kindred(claimed: Number) -> str:
        if is_saving(claimed):
            return "the weight of the edges that a lightest tree leaves out"
        return "the heaviest edge of a lightest tree" if claimed == _heaviest_needed(inquiry) else ""

    return judge_number(inquiry, _TOPIC, judge_weight, blame, kindred=kindred, is_whole=bool(edges))


def _heaviest_needed(inquiry: Inquiry) -> Number:
    graph, trees = inquiry.graph, VertexSets()
    edges = sorted(zip(graph.weights.numbers(), graph.ends.tolist(), strict=True))
    return max((weight for weight, ends in edges if trees.join(*ends)), default=0)


def _wrong_edge(inquiry: Inquiry, claimed: Number) -> Blame:
    graph, own, taken = inquiry.graph, inquiry.program.graph, VertexSets()
    if graph.edge_count > _MOST_EDGES:
        return None
    counted = list(_counted_arcs(inquiry, claimed)) or _kept_arcs(inquiry, claimed)
    for step, arc in counted:
        ends, edge, lighter = own.arc_ends(arc), inquiry.program.words.edge(arc), VertexSets()
        if not taken.join(*ends):
            return inquiry.blame(step, f"counts {edge}, though its ends are joined already.")
        for other in (e for e in range(graph.edge_count) if graph.weights[e] < own.weights[arc >> 1]):
            lighter.join(*graph.arc_ends(2 * other))
        if lighter.are_joined(*ends):
            return inquiry.blame(step, f"counts {edge}, though lighter edges join its ends.")
    is_complete = counted and len(counted) == len(increases(inquiry, claimed)) and graph.weights.least > 0
    for look in inquiry.looks.tolist() if is_complete else ():
        if not taken.are_joined(*inquiry.ends_at(look)):
            return inquiry.blame(look, f"looks at {inquiry.edge_at(look)}, and its ends are never joined.")
    return None if claimed == _heaviest_needed(inquiry) else _wrong_key(inquiry, claimed)


def _kept_arcs(inquiry: Inquiry, claimed: Number) -> list[tuple[int, int]]:
    """The edge that gave each vertex its last key, where the answer is the sum of the keys."""
    for table in inquiry.tables(VERTEX):
        last = {vertex: (step, key) for step, vertex, key in inquiry.writes(table)}
        keys = sorted((step, key) for step, key in last.values() if type(key) in (int, float) and key < inf)
        looks = ((step, key, inquiry.look_around(step)) for step, key in keys if key)
        kept = [(step, key, inquiry.steps.subjects[look]) for step, key, look in looks if look is not None]
        are_weights = all(is_close(key, inquiry.program.graph.weights[arc >> 1]) for _, key, arc in kept)
        if kept and are_weights and is_close(sum(key for _, key, _ in kept), claimed):
            return [(step, arc) for step, _, arc in kept]
    return []


def _wrong_key(inquiry: Inquiry, claimed: Number) -> Blame:
    """A push of what is later counted, though it is more than its edge weighs, as in Dijkstra's algorithm."""
    weights, objects = inquiry.program.graph.weights, inquiry.program.evidence.objects
    counted = {increase for _, increase in increases(inquiry, claimed)}
    for heap in inquiry.containers(TableKind.HEAP):
        for step, _, entry in inquiry.writes(heap):
            fields, look = objects.fields(entry), inquiry.look_around(step)
            if not fields or fields[0] not in counted or look is None:
                continue
            key, weight = fields[0], weights[inquiry.steps.subjects[look] >> 1]
            if key > weight and weight not in fields and not is_close(key, weight):
                words = f"puts {key} in {heap.name} for {inquiry.edge_at(look)}."
                return inquiry.blame(step, f"{words} A tree counts the weight of the edge alone.")
    return None


def _counted_arcs(inquiry: Inquiry, claimed: Number) -> Iterator[tuple[int, int]]:
    """The edge whose weight each increase is, for as long as that is plain."""
    for step, increase in increases(inquiry, claimed):
        look = inquiry.look_around(step)
        arc = _arc_into_latest_vertex(inquiry, step) if look is None else inquiry.steps.subjects[look]
        if arc is None or arc == NO_PARENT or not is_close(increase, inquiry.program.graph.weights[arc >> 1]):
            return
        yield step, arc


def _arc_into_latest_vertex(inquiry: Inquiry, step: int) -> int | None:
    """As in Prim's algorithm."""
    steps, parents = inquiry.steps, inquiry.program.trace.tracks.get(PARENTS)
    for earlier in range(step, 0, -1) if parents else ():
        if parents and steps.acts[earlier] in (Act.POP, Act.SET) and steps.abouts[earlier] == About.VERTEX:
            return parents.value(steps.subjects[earlier], step + 1)
    return None
