"""Judging the answers that are sequences of vertices: a topological order, and an Euler path."""

import re
from itertools import pairwise

from tui_graph.checking.judges.cycles import judge_topological_order
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.walks import judge_euler_path
from tui_graph.programs.tracing.graphs.input_edges import start_lines
from tui_graph.programs.tracing.steps.step_list import Act
from tui_graph.programs.tracing.tables.table import FRINGES, NOTHING, EntryTable, TableKind
from tui_graph.programs.tracing.verdicts.conditions import obstacle
from tui_graph.programs.tracing.verdicts.inquiry import Blame, Inquiry
from tui_graph.programs.tracing.verdicts.printed_vertices import (
    is_whole_output,
    printed_chain,
    printed_sequences,
)
from tui_graph.programs.tracing.verdicts.verdict import ProgramVerdict, right, unsure
from tui_graph.trace.domains import VERTEX

_NEEDS = re.compile(r"(?i)dep|pre|req|need|import|parent")
_NO_ORDER = "There is a cycle, so no order."
_NOT_ALL = (
    "The vertices in the output are wrong as the answer, but it holds more. Print them alone, in one line."
)
_NO_VERTICES = "The output is no list of vertices."


def judge_order(inquiry: Inquiry) -> ProgramVerdict:
    instance, given = inquiry.instance, inquiry.found.given
    if not judge_topological_order(instance, None) and (verdict := _denial(inquiry)):
        return verdict
    orders = printed_sequences(inquiry, inquiry.graph.vertex_count)
    if not orders and not inquiry.printed.says_none:
        return unsure(_NO_VERTICES)
    order = orders[0] if orders else None
    fault = judge_topological_order(instance, order)
    if not fault or any(not judge_topological_order(instance, other) for other in orders):
        return right("Every arc points forward in its order." if order else _NO_ORDER)
    if not inquiry.printed.text:
        return unsure(_NO_VERTICES)
    if order and not is_whole_output(inquiry, order):
        return unsure(_NOT_ALL)
    if order and not judge_topological_order(instance, order[::-1]):
        if given and given.is_reversed:
            return right("Every arc of the input points forward in its order.")
        name = inquiry.found.chosen.name
        if not given and _NEEDS.search(name):
            return right(f"Each vertex comes after all those that {name} lists for it.")
        if not given and _may_list_what_comes_before(inquiry):
            return unsure(
                f"The order is right if {name} lists what comes before each vertex, "
                "and backward if it lists what comes after."
            )
        return inquiry.wrong(fault, (inquiry.answer_step, "Every arc points backward, so reverse the order."))
    return _wrong_order(inquiry, order, fault)


def _wrong_order(inquiry: Inquiry, order: list[int] | None, fault: Fault) -> ProgramVerdict:
    if order and not judge_topological_order(inquiry.instance, None):
        return inquiry.wrong(fault, None)
    is_misplaced = order and len(fault.witness.edges) == 1
    cause = _too_soon(inquiry, order or [], fault) if is_misplaced else _left_out(inquiry, order)
    if not order:
        return (
            inquiry.wrong(fault, cause)
            if inquiry.printed.says_so("cycl")
            else inquiry.wrong_denial(fault, cause)
        )
    if _may_be_places(inquiry, order):
        return unsure("The numbers are wrong as an order, and right as each vertex's place in one.")
    return inquiry.wrong(fault, cause)


def _may_be_places(inquiry: Inquiry, order: list[int]) -> bool:
    """Or levels. On a small graph that may be chance, so no list of the program may hold them as vertices."""
    if len(order) != inquiry.graph.vertex_count or not inquiry.graph.labels.are_integers:
        return False
    lists = ([v for v, _ in _pushes(inquiry, t)] for t in inquiry.containers(TableKind.LIST, *FRINGES))
    given = inquiry.found.given
    arcs = inquiry.graph.ends[:, :: -1 if given and given.is_reversed else 1].tolist()
    is_rising = all(order[tail] < order[head] for tail, head in arcs)
    return is_rising and not any(order in (own, own[::-1]) for own in lists)


def _may_list_what_comes_before(inquiry: Inquiry) -> bool:
    """It is built from a list of needs, or from an input that does not plainly have its arcs as they are."""
    chosen, given = inquiry.found.chosen, inquiry.recording.input
    if any(one.arcs == chosen.arcs and _NEEDS.search(one.name) for one in inquiry.found.choice.candidates):
        return True
    ends = chosen.tails, chosen.heads
    return bool(given.strip()) and (start_lines(given, *ends[::-1]) or not start_lines(given, *ends))


def _denial(inquiry: Inquiry) -> ProgramVerdict | None:
    """Where there is a cycle, a program may name it, or print 0."""
    printed, given = inquiry.printed, inquiry.found.given
    if printed.says_so("cycl|impossible"):
        is_all = len(printed.lines) == 1
        return (
            right(_NO_ORDER) if is_all else unsure("There is a cycle, and it speaks of one but prints more.")
        )
    if printed.text.strip() != "0":
        return None
    if inquiry.graph.labels.find("0") is None or (given and given.shift):
        return right(_NO_ORDER)
    return unsure("0 is wrong as the start of an order, and right as the word for no order.")


def judge_euler(inquiry: Inquiry) -> ProgramVerdict:
    instance = inquiry.instance
    graph, chain = inquiry.graph, printed_chain(inquiry)
    if not graph.edge_count and inquiry.printed.says_none:
        return unsure("With no edge, tasks differ on whether there is an Euler path.")
    walks = [chain] * bool(chain) + printed_sequences(inquiry, graph.edge_count + 1)
    walks = [walk for walk in walks if walk[1:] or not graph.edge_count]  # one number is rather a code
    if not walks and not inquiry.printed.says_none:
        return unsure(_NO_VERTICES)
    fault = judge_euler_path(instance, walks[0] if walks else None)
    if not fault or any(not judge_euler_path(instance, walk) for walk in walks):
        return right("Its path uses every edge once." if walks else "There is no Euler path.")
    if not walks and not judge_euler_path(instance, None, closed=True):
        return unsure("There is an Euler path but no circuit, so it is right only if it seeks a circuit.")
    if not walks and (graph.directed or len(set(graph.ends.ravel().tolist())) < graph.vertex_count):
        return unsure("There is an Euler circuit, so it is right only if the task sets ends that none has.")
    if not walks:
        return inquiry.wrong_denial(fault, None)
    cause = _jump(inquiry, walks[0])
    if (cause or is_whole_output(inquiry, walks[0])) and not judge_euler_path(instance, walks[0][::-1]):
        cause = inquiry.answer_step, "It is right from its end to its start, so reverse the path."
    return (
        inquiry.wrong(fault, cause)
        if cause or chain or is_whole_output(inquiry, walks[0])
        else unsure(_NOT_ALL)
    )


def _pushes(inquiry: Inquiry, table: EntryTable) -> list[tuple[int | None, int]]:
    """Each vertex that comes in, and the step at which it does."""
    coming = ((step, entry) for step, _, entry in inquiry.writes(table) if entry is not NOTHING)
    return [(table.vertex_of(entry), step) for step, entry in coming]


def _too_soon(inquiry: Inquiry, order: list[int], fault: Fault) -> Blame:
    tail, head = inquiry.instance.ends(int(fault.witness.edges[0]))
    earlier, later = inquiry.name(tail), inquiry.name(head)
    for table in inquiry.containers(*FRINGES) + inquiry.containers(TableKind.LIST):
        came = dict(reversed(_pushes(inquiry, table)))
        if head not in came or tail not in came:
            continue
        if table.kind is not TableKind.QUEUE and sorted(order, key=lambda v: -came.get(v, 0)) == order:
            return inquiry.blame(came[tail], f"adds {earlier} to {table.name} before {later} is finished.")
        if came[head] < min(inquiry.looks_at(tail, head), default=len(inquiry.steps)):
            words = f"puts {later} in {table.name}, though it must still wait for {earlier}."
            return inquiry.blame(came[head], f"{words} {_when_it_is_ready(inquiry, head, came[head])}")
    return None


def _when_it_is_ready(inquiry: Inquiry, vertex: int, step: int) -> str:
    """By the program's own count of arcs, if it keeps one."""
    for table in inquiry.tables(VERTEX):
        own = [(at, value) for at, cell, value in inquiry.writes(table) if cell == vertex]
        left = next((value for at, value in reversed(own) if at <= step), 0)
        if left and own[-1][1] == 0 and inquiry.steps.acts[own[-1][0]] == Act.LOWER:
            return f"{table.name}[{inquiry.name(vertex)}] is {left} here, and a vertex is ready only at 0."
    if inquiry.has_recursion:
        return "Add each vertex only after the loop over its arcs, and reverse the list at the end."
    return ""


def _left_out(inquiry: Inquiry, order: list[int] | None) -> Blame:
    """The last look at an arc into a vertex that never comes, all of whose predecessors did."""
    graph, fringes = inquiry.graph, inquiry.containers(*FRINGES)
    pushed = [v for table in fringes[:1] for v, _ in _pushes(inquiry, table) if v is not None]
    came = set(order or pushed)
    for vertex in sorted(set(range(graph.vertex_count)) - came) if came else ():
        tails, name = graph.tails[graph.heads == vertex].tolist(), inquiry.name(vertex)
        if not tails:
            return inquiry.program.first_step, f"{name} waits for nothing, but it is never started from."
        if came.issuperset(tails) and (
            looks := [look for t in tails for look in inquiry.looks_at(t, vertex)]
        ):
            why = obstacle(inquiry, max(looks), [table.name for table in fringes])
            return inquiry.blame(max(looks), f"looks at the last arc that {name} waits for. {why}")
    return None


def _jump(inquiry: Inquiry, walk: list[int]) -> Blame:
    """Where a list that becomes the path gets a vertex that no edge joins to the one before."""
    for table in inquiry.containers(TableKind.LIST):
        pushes = _pushes(inquiry, table)[: len(walk)]
        way = next((way for way in (1, -1) if [vertex for vertex, _ in pushes] == walk[::way]), 0)
        for (one, _), (other, step) in pairwise(pushes) if way else ():
            assert one is not None
            assert other is not None
            if not inquiry.instance.edges_between(*(one, other)[::way]):
                return inquiry.blame(
                    step, f"adds {inquiry.name(other)} to {table.name} next to {inquiry.name(one)}."
                )
    return None
