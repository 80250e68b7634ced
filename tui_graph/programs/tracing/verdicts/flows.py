"""Judging the value of a maximum flow."""

import re
from dataclasses import replace

from tui_graph.checking.judges.flows import judge_flow_value
from tui_graph.programs.tracing.child.protocol import Op
from tui_graph.programs.tracing.steps.step_list import Act
from tui_graph.programs.tracing.verdicts.inquiry import Blame, Inquiry
from tui_graph.programs.tracing.verdicts.terminals import (
    SOURCE_NAME,
    named_vertex,
    vertex_in_variable,
    vertex_pairs,
)
from tui_graph.programs.tracing.verdicts.totals import judge_number
from tui_graph.programs.tracing.verdicts.verdict import ProgramVerdict, unsure

_SINK_NAME = re.compile(r"(?i)t|sink|target|dst|dest\w*|end")


def judge(inquiry: Inquiry) -> ProgramVerdict:
    request, graph = inquiry.program.request, inquiry.graph
    sources = [*vertex_in_variable(inquiry, SOURCE_NAME), *inquiry.first_tail, 0]
    leaves = sorted(set(graph.heads.tolist()) - set(graph.tails.tolist()))
    is_named = len(leaves) == 1 and not graph.labels.are_integers
    sinks = [*vertex_in_variable(inquiry, _SINK_NAME), leaves[0] if is_named else graph.vertex_count - 1]
    source = sources[0] if request.source is None else named_vertex(inquiry, request.source, sources)
    target = sinks[0] if request.target is None else named_vertex(inquiry, request.target, sinks)
    if source == target or graph.weights.least < 0:
        return unsure("A flow needs two ends, which --source and --target name, and no negative capacity.")
    instance = replace(inquiry.instance, sources=(source,), target=target)
    verdict = judge_number(
        inquiry,
        "flow|total|max|bandwidth|capacity",
        lambda claimed: judge_flow_value(instance, claimed),
        lambda _: _no_way_back(inquiry),
    )
    is_guessed = request.target is None and not sinks[1:]
    if verdict.word == "wrong" and is_guessed and not graph.weighted and not inquiry.found.chosen.weights:
        return unsure(
            "The graph has no capacities and the program names no sink, as with a matching. "
            "--source and --target name the ends."
        )
    for start, end in vertex_pairs(inquiry) if verdict.word == "wrong" and is_guessed else ():
        if not judge_flow_value(replace(instance, sources=(start,), target=end), verdict.found):
            return unsure(
                f"{verdict.found} is wrong from {inquiry.name(source)} to {inquiry.name(target)}, "
                f"and right from {inquiry.name(start)} to {inquiry.name(end)}. "
                "--source and --target name the ends."
            )
    ends = f"The flow is from {inquiry.name(source)} to {inquiry.name(target)}."
    return replace(verdict, why=f"{verdict.why} {ends}")


def _no_way_back(inquiry: Inquiry) -> Blame:
    """A program that only ever lowers its capacities cannot undo a choice."""
    recording, steps, start = inquiry.recording, inquiry.steps, inquiry.program.first_step
    parts = set().union(*(one.parts for one in inquiry.found.choice.related))
    changes = [
        step
        for step in range(start, len(steps))
        if recording.op_of[steps.events[step]] >= Op.STORE
        and recording.subject_of[steps.events[step]] in parts
    ]
    if not changes or any(steps.acts[step] != Act.LOWER for step in changes):
        return None
    words = "lowers a capacity, but no line raises that of the opposite arc, so flow can never be sent back."
    return inquiry.blame(changes[0], words)
