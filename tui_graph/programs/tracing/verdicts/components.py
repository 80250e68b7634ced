"""Judging components and strong components, by their number or their members."""

from collections.abc import Iterator
from math import comb

import numpy as np

from tui_graph.checking.judges import connectivity
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.vertex_sets import VertexSets
from tui_graph.graph.amounts import Number
from tui_graph.programs.tracing.steps.search_tree import PARENTS
from tui_graph.programs.tracing.steps.step_list import About, Act
from tui_graph.programs.tracing.verdicts.conditions import obstacle
from tui_graph.programs.tracing.verdicts.disjoint_sets import counted_parents, split_set
from tui_graph.programs.tracing.verdicts.inquiry import Blame, Inquiry
from tui_graph.programs.tracing.verdicts.printed_vertices import printed_groups
from tui_graph.programs.tracing.verdicts.totals import counting_steps, increases, judge_number
from tui_graph.programs.tracing.verdicts.verdict import ProgramVerdict, right, unsure
from tui_graph.trace.domains import NO_PARENT, VERTEX

_TOPIC = "component|count|number|total|island|group"
_ARE_RIGHT = "Its components are right."
_MOST_STEPS = 50_000  # for following each one up to its callers


def judge(inquiry: Inquiry, *, strong: bool = False) -> ProgramVerdict:
    instance, groups = inquiry.instance, printed_groups(inquiry)

    def judge_count(claimed: Number) -> Fault | None:
        return connectivity.judge_component_count(instance, claimed, strong=strong)

    def blame(claimed: Number) -> Blame:
        if not groups and increases(inquiry, claimed + 1) and not judge_count(claimed + 1):
            return None  # it counts rightly, and then takes one off
        own = None if strong else split_set(inquiry) or _unfollowed_edge(inquiry)
        cause = own or _wrong_group(inquiry, claimed, strong) or _unvisited_vertex(inquiry, claimed)
        # The number of parents may match by chance, so it explains only what is wrong in any reading.
        if cause or strong or inquiry.printed.words[1:] or inquiry.prints_in_a_loop:
            return cause
        return None if claimed in _kindred_numbers(inquiry, strong) else counted_parents(inquiry, claimed)

    if groups:
        if not (fault := connectivity.judge_components(instance, groups, strong=strong)):
            return right(_ARE_RIGHT)
        cause = blame(len(set(groups)))
        if _may_number_each_vertex(inquiry, strong) and (
            not cause or _prints_right_numbering(inquiry, strong)
        ):
            return unsure("The line is wrong as one component, and right as each vertex's component.")
        return inquiry.wrong(fault, cause)
    verdict = judge_number(
        inquiry,
        _TOPIC,
        judge_count,
        blame,
        kindred=lambda claimed: _kindred_numbers(inquiry, strong).get(claimed, ""),
        is_whole=len(inquiry.printed.numbers) > inquiry.graph.vertex_count and _heads_its_lines(inquiry),
    )
    if verdict.word == "right":
        return verdict
    listed = printed_groups(inquiry, may_start_alone=True)
    is_listed = listed and not connectivity.judge_components(instance, listed, strong=strong)
    if not (is_listed or _prints_right_numbering(inquiry, strong)):
        return verdict
    if inquiry.graph.vertex_count == 1:
        return unsure(f"{inquiry.printed.words[-1]} is wrong as a count, and right as the only component.")
    return right(_ARE_RIGHT)


def _heads_its_lines(inquiry: Inquiry) -> bool:
    """Whether the first line counts the others, or the groups that the second gives the vertices."""
    first, *rest = inquiry.printed.lines
    return first in ([str(len(rest))], [str(len(set(rest[0])))]) if rest else False


def _kindred_numbers(inquiry: Inquiry, strong: bool) -> dict[Number, str]:
    """What else tasks ask about components."""
    graph, groups = inquiry.graph, inquiry.instance.groups("scc-tarjan" if strong else "components")
    sizes = np.bincount(groups).tolist()
    joined = sum(comb(size, 2) for size in sizes)
    numbers: dict[Number, str] = {
        joined: "the number of pairs that share a component",
        comb(graph.vertex_count, 2) - joined: "the number of pairs in different components",
        sum(size > 1 for size in sizes): "the number of components with several vertices",
        max(sizes): "the size of the largest component",
    }
    if not strong:
        numbers[graph.edge_count - graph.vertex_count + len(sizes)] = "the number of edges that can be spared"
        return numbers | {len(sizes) - 1: "the number of edges that would connect the graph"}
    crossing = groups[graph.tails] != groups[graph.heads]
    sinks, sources = (len(sizes) - len(set(groups[ends[crossing]].tolist())) for ends in graph.ends.T)
    return numbers | {
        max(sinks, sources) * (len(sizes) > 1): "the number of arcs that would make it one component",
        sinks: "the number of components that no arc leaves",
        sources: "the number of components that no arc enters",
    }


def _prints_right_numbering(inquiry: Inquiry, strong: bool) -> bool:
    """Rightly, and from a table of its own."""
    is_table = any(map(inquiry.prints_table, inquiry.tables(VERTEX)))
    return is_table and not connectivity.judge_components(
        inquiry.instance, inquiry.printed.numbers, strong=strong
    )


def _may_number_each_vertex(inquiry: Inquiry, strong: bool) -> bool:
    """Where each vertex is alone, their components' numbers look like one list of all the vertices."""
    printed = inquiry.printed
    is_one_row = len(printed.lines) == 1 and sum(map(printed.text.count, "[({")) <= 1
    if not is_one_row or len(printed.numbers) != inquiry.graph.vertex_count:
        return False
    return not connectivity.judge_components(inquiry.instance, printed.numbers, strong=strong)


def _unfollowed_edge(inquiry: Inquiry) -> Blame:
    """One between two trees of the program's search."""
    trees, parents = VertexSets(), inquiry.program.trace.tracks.get(PARENTS)
    if not len(inquiry.looks) or inquiry.found.chosen.is_edge_list:
        return None
    for arc in parents.filled(len(inquiry.steps) - 1)[1].tolist() if parents else ():
        if arc != NO_PARENT:
            trees.join(*inquiry.program.graph.arc_ends(arc))
    for tail, head in (ends for ends in inquiry.graph.ends.tolist() if not trees.are_joined(*ends)):
        if not (looks := inquiry.looks_between(tail, head)):
            return inquiry.never_looked_at(tail, head)
        later, earlier = inquiry.ends_at(looks[0])
        before = inquiry.looks[inquiry.looks < looks[0]].tolist()
        if not inquiry.looks_at(earlier, later) and any(earlier in inquiry.ends_at(look) for look in before):
            edge, name = inquiry.instance.pair_name(earlier, later), inquiry.name(earlier)
            return (
                inquiry.answer_step,
                f"The edge {edge} is never looked at from {name}, which is reached first.",
            )
        if inquiry.steps.acts[looks[0]] == Act.LOOK:
            names = [*inquiry.program.tables.by_name, *(scope.name for scope in inquiry.recording.scopes)]
            words = f"looks at {inquiry.edge_at(looks[0])} and does not follow it."
            return inquiry.blame(looks[0], f"{words} {obstacle(inquiry, looks[0], names)}")
    return None


def _wrong_group(inquiry: Inquiry, claimed: Number, strong: bool) -> Blame:
    for groups, steps in _groupings(inquiry, claimed):
        is_whole = len(groups) == inquiry.graph.vertex_count and len(set(groups.values())) == claimed
        names = [groups[vertex] for vertex in sorted(groups)]
        if is_whole and (fault := connectivity.judge_components(inquiry.instance, names, strong=strong)):
            assert fault.vertex is not None
            step, name = steps[fault.vertex], inquiry.name(fault.vertex)
            return inquiry.blame(step, f"gives {name} its group. {fault.why}")
    return None


def _groupings(inquiry: Inquiry, claimed: Number) -> Iterator[tuple[dict[int, object], dict[int, int]]]:
    """Ways to read each vertex's group, each with the steps that settle them."""
    steps, nesting = inquiry.steps, inquiry.nesting
    counting = {nesting.caller(step) for step in counting_steps(inquiry, claimed)} - {None}
    on_vertices = [step for step in range(len(steps)) if steps.abouts[step] == About.VERTEX][-_MOST_STEPS:]
    lines = {inquiry.recording.site_of[steps.events[step]]: None for step in reversed(on_vertices)}
    # A vertex is in the group of the nearest call or turn around it that counts one.
    for site in lines if counting else ():
        own = {
            steps.subjects[s]: s for s in on_vertices if inquiry.recording.site_of[steps.events[s]] == site
        }
        around = {
            v: next((at for at in nesting.callers(step) if at in counting), None) for v, step in own.items()
        }
        if None not in around.values():
            yield dict(around), own
    for table in inquiry.tables(VERTEX):
        values = set(table.held.values())
        if not table.is_forest and set(map(type, values)) == {int} and len(values) < len(table.held):
            yield dict(table.held), {cell: step for step, cell, _ in inquiry.writes(table)}


def _unvisited_vertex(inquiry: Inquiry, claimed: Number) -> Blame:
    steps, recording = inquiry.steps, inquiry.recording
    visited = {
        subject for subject, about in zip(steps.subjects, steps.abouts, strict=True) if about == About.VERTEX
    }
    missed = next((vertex for vertex in range(inquiry.graph.vertex_count) if vertex not in visited), None)
    if (
        missed is None
        or not (counting := counting_steps(inquiry, claimed))
        or inquiry.found.chosen.is_edge_list
    ):
        return None
    loops = recording.site(steps.events[counting[-1]]).loops
    if not loops or not recording.sites[loops[0]].names:
        return None
    turns = recording.events_at(loops[0])
    if any(inquiry.found.vertex_of.get(values[0]) == missed for values in recording.details(turns)):
        return None
    return counting[
        -1
    ], f"The loop on {recording.place_of(int(turns[0]))} never comes to {inquiry.name(missed)}."
