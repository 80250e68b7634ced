"""Judging whether there is a cycle, a negative cycle, or a colouring with two colours."""

import re
from collections.abc import Callable
from dataclasses import replace

from tui_graph.checking.judges import cycles
from tui_graph.checking.judges.fault import Fault
from tui_graph.checking.judges.instance import Instance
from tui_graph.programs.tracing.child.protocol import Op
from tui_graph.programs.tracing.verdicts.inquiry import Blame, Inquiry
from tui_graph.programs.tracing.verdicts.terminals import named_vertex
from tui_graph.programs.tracing.verdicts.verdict import ProgramVerdict, right, unsure
from tui_graph.programs.tracing.verdicts.yes_meaning import yes_affirms, yes_is_a_find, yes_is_a_shortfall

_BIPARTITE, _CYCLE, _NEGATIVE = "bipartit|colou?rable", "cycl", "negative"


def judge_cycle(inquiry: Inquiry) -> ProgramVerdict:
    return _judge_word(inquiry, _CYCLE, cycles.judge_has_cycle, "there is a cycle")


def judge_negative_cycle(inquiry: Inquiry) -> ProgramVerdict:
    if (label := inquiry.program.request.source) is not None:
        inquiry.instance = replace(inquiry.instance, sources=(named_vertex(inquiry, label),))
    return _judge_word(inquiry, _NEGATIVE, cycles.judge_has_negative_cycle, "there is a negative cycle")


def judge_bipartite(inquiry: Inquiry) -> ProgramVerdict:
    words = inquiry.printed.words
    is_sentence = re.search(_BIPARTITE, inquiry.printed.text, re.IGNORECASE) or inquiry.printed.says_none
    if len(words) == inquiry.graph.vertex_count > 1 and len(set(words)) <= 2 and not is_sentence:
        fault = cycles.judge_sides(inquiry.instance, words)
        if fault and len(words) == len(set(words)) and not inquiry.printed.numbers:
            return unsure("The two words are wrong as the sides of the vertices, but may be a sentence.")
        return inquiry.wrong(fault, _missed_cycle(inquiry, fault)) if fault else right("Its sides are right.")
    return _judge_word(inquiry, _BIPARTITE, cycles.judge_is_bipartite, "the graph is bipartite")


def _judge_word(
    inquiry: Inquiry, topic: str, judge: Callable[[Instance, bool], Fault | None], yes: str
) -> ProgramVerdict:
    printed = inquiry.printed
    claimed = printed.yes_or_no(topic)
    if claimed is None and topic == _BIPARTITE and printed.plainly_says_none:
        claimed = False
    if claimed is None:
        return unsure("The output is neither yes nor no.")
    if not (fault := judge(inquiry.instance, claimed)):
        return right(f"The answer {'yes' if claimed else 'no'} is right.")
    saw_a_cycle = claimed != (topic == _BIPARTITE)
    cause = _false_cycle(inquiry) if saw_a_cycle else _missed_cycle(inquiry, fault)
    if not _answers_the_question(inquiry, topic, is_cut_short=saw_a_cycle and bool(cause)):
        word = printed.lines[0][0]
        return unsure(f"{word} is wrong if it says whether {yes}, and right if it says the opposite.")
    return inquiry.wrong(fault, cause, claimed)


def _answers_the_question(inquiry: Inquiry, topic: str, *, is_cut_short: bool) -> bool:
    """A wrong yes or no is the right answer to the opposite question, so something must rule that out."""
    printed, source = inquiry.printed, inquiry.program.evidence.source
    if printed.says_so(topic) is not None or printed.yes_or_no(topic) is None:
        return True
    if printed.is_returned:
        return bool(re.search(topic, inquiry.recording.orders.call or "", re.IGNORECASE))
    if (is_affirmed := yes_affirms(source, topic)) is not None:
        return is_affirmed
    if topic != _NEGATIVE and (is_a_find := yes_is_a_find(source)) is not None:
        return is_a_find == (topic == _CYCLE)
    if topic == _CYCLE and inquiry.graph.directed and (is_short := yes_is_a_shortfall(source)) is not None:
        return is_short
    # Only of a cycle do tasks ask the opposite as often: whether it is a forest, or can be ordered.
    return topic != _CYCLE or is_cut_short


def _false_cycle(inquiry: Inquiry) -> Blame:
    if not len(inquiry.looks) or not inquiry.stopped_early:
        return None
    look = int(inquiry.looks[-1])
    return inquiry.blame(look, f"looks at {inquiry.edge_at(look)}, and the search ends with that answer.")


def _missed_cycle(inquiry: Inquiry, fault: Fault) -> Blame:
    """At the last of its edges to be looked at."""
    firsts, rows = [], inquiry.found.chosen.rows
    # With no look at all, either it loops only over empty rows, or its looks do not show.
    looks_show = len(inquiry.looks) or (
        inquiry.found.chosen.shape != "a matrix"
        and len(inquiry.program.evidence.objects.events_on(rows, Op.LOOP))
    )
    for ends in map(inquiry.instance.ends, fault.witness.edges.tolist() if looks_show else ()):
        looks = inquiry.looks_at(*ends) if inquiry.graph.directed else inquiry.looks_between(*ends)
        if not looks:
            return inquiry.never_looked_at(*ends)
        firsts.append(looks[0])
    return (
        inquiry.blame(max(firsts), f"looks at {inquiry.edge_at(max(firsts))}, and misses that.")
        if firsts
        else None
    )
