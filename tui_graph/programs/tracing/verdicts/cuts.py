"""Judging bridges and articulation points."""

import re

from tui_graph.checking.judges import connectivity
from tui_graph.graph.amounts import Number
from tui_graph.programs.tracing.tables.table import TableKind
from tui_graph.programs.tracing.verdicts.inquiry import Blame, Inquiry
from tui_graph.programs.tracing.verdicts.printed_vertices import printed_edges, printed_sequences
from tui_graph.programs.tracing.verdicts.totals import counting_steps, judge_number
from tui_graph.programs.tracing.verdicts.verdict import ProgramVerdict, right, unsure
from tui_graph.trace.domains import VERTEX

_TOPIC = "count|number|total"
_POINTS = re.compile(r"(?i)(the )?(articulation|cut) (points|vertices|nodes)( are)?")


def judge_bridges(inquiry: Inquiry) -> ProgramVerdict:
    instance, edges = inquiry.instance, printed_edges(inquiry)
    if (
        edges
        or (inquiry.printed.is_known and inquiry.printed.text.strip() in ("[]", ""))
        or inquiry.printed.numbers == [-1]
    ):
        fault = connectivity.judge_bridges(instance, edges)
        return (
            inquiry.wrong(fault, _wrong_bridge(inquiry, len(edges)))
            if fault
            else right("Its bridges are right.")
        )
    return judge_number(
        inquiry,
        _TOPIC,
        lambda claimed: connectivity.judge_bridge_count(instance, claimed),
        lambda claimed: _wrong_bridge(inquiry, claimed),
        is_whole=inquiry.printed.lines[:1] == [[str(len(inquiry.printed.numbers) - 1)]],
    )


def judge_articulation_points(inquiry: Inquiry) -> ProgramVerdict:
    instance, printed = inquiry.instance, inquiry.printed
    is_bracketed = printed.text.strip()[:1] in ("[", "{")
    # A number alone is taken as a count first.
    lists = printed_sequences(inquiry) if is_bracketed or len(printed.words) > 1 else []
    lists += [[]] * (printed.is_known and (not printed.words or printed.text.strip() == "set()"))
    lists += [[]] * (printed.numbers == [-1])
    faults = [connectivity.judge_articulation_points(instance, points) for points in lists]
    if None in faults:
        return right("Its articulation points are right.")
    if (is_bracketed or _is_named_list(inquiry, lists)) and faults and faults[0]:
        return inquiry.wrong(faults[0], _wrong_point(inquiry, len(lists[0])))
    if (counted := _counted_list(inquiry, lists)) is not None and (fault := faults[counted]):
        return inquiry.wrong(fault, _wrong_point(inquiry, len(lists[counted])))
    if _may_name_the_only_point(inquiry):
        return unsure(f"{printed.words[0]} is wrong as a count, and right as the only articulation point.")
    return judge_number(
        inquiry,
        _TOPIC,
        lambda claimed: connectivity.judge_articulation_count(instance, claimed),
        lambda claimed: _wrong_point(inquiry, claimed),
        is_whole=printed.lines[:1] == [[str(len(printed.numbers) - 1)]],
    )


def _is_named_list(inquiry: Inquiry, lists: list[list[int]]) -> bool:
    """As in `Cut vertices: 2 5`, where the first number does not count the others."""
    printed, label = inquiry.printed, inquiry.printed.text.partition(":")[0]
    if not lists or len(printed.lines) != 1 or not _POINTS.fullmatch(label.strip()):
        return False
    return len(lists[0]) == len(printed.numbers) > 1 and printed.numbers[0] != len(printed.numbers) - 1


def _counted_list(inquiry: Inquiry, lists: list[list[int]]) -> int | None:
    """Which of them is the rest of an output whose first line counts it, if no number is a right count."""
    printed, points = inquiry.printed, connectivity.true_articulation_points(inquiry.instance)
    if printed.lines[:1] != [[str(len(printed.words) - 1)]] or printed.numbers[1:] == [len(points)]:
        return None
    if printed.numbers[0] == len(points) and not _wrong_point(inquiry, len(points)):
        return None  # a right count may be followed by something else
    return next((at for at, one in enumerate(lists) if len(one) == printed.numbers[0]), None)


def _may_name_the_only_point(inquiry: Inquiry) -> bool:
    """Unless the number is right as a count too, or a step shows that it is a wrong one."""
    printed, points = inquiry.printed, connectivity.true_articulation_points(inquiry.instance)
    if len(printed.words) != 1 or printed.numbers in ([], [1]) or points not in printed_sequences(inquiry):
        return False
    return not _wrong_point(inquiry, printed.numbers[0])


def _wrong_bridge(inquiry: Inquiry, claimed: Number) -> Blame:
    instance = connectivity.undirected(inquiry.instance)
    bridges = {instance.key(*instance.ends(edge)) for edge in connectivity.true_bridges(instance)}
    looks = {step: inquiry.look_around(step) for step in counting_steps(inquiry, claimed)}
    counted = {step: instance.key(*inquiry.ends_at(look)) for step, look in looks.items() if look is not None}
    if len(counted) != claimed or len(set(counted.values())) != claimed or not inquiry.has_recursion:
        return None  # without recursion, the edge in hand need not be the one that is counted
    for step, ends in counted.items():
        if ends not in bridges:
            return inquiry.blame(step, f"counts {instance.pair_name(*ends)}, which lies on a cycle.")
    for ends in sorted(bridges - set(counted.values())):
        if not (missed := inquiry.looks_between(*ends)):
            return inquiry.never_looked_at(*ends)
        return inquiry.blame(
            missed[0], f"looks at the bridge {instance.pair_name(*ends)}, which is never counted."
        )
    return None


def _wrong_point(inquiry: Inquiry, claimed: Number) -> Blame:
    points = set(connectivity.true_articulation_points(inquiry.instance))
    for table in (*inquiry.tables(VERTEX, TableKind.SET), *inquiry.tables(VERTEX)):
        marked = [(step, vertex) for step, vertex, value in inquiry.writes(table) if value is True]
        if sum(value is True for value in table.held.values()) == claimed != inquiry.graph.vertex_count:
            for step, vertex in (mark for mark in marked if mark[1] not in points):
                return inquiry.blame(
                    step, f"marks {inquiry.name(vertex)}, though nothing is cut off without it."
                )
    return None
