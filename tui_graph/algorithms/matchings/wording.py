"""The words that the searches for an augmenting path share."""

from collections.abc import Sequence

from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.common.wording import path_in_words
from tui_graph.algorithms.matchings.alternating import MATE, PATH, START
from tui_graph.base.native import Array
from tui_graph.base.text.words import counted, listed
from tui_graph.graph.graph import Graph
from tui_graph.trace.declarations import ChoicePrompt, Role, StepKind, far_end
from tui_graph.trace.domains import VERTEX
from tui_graph.trace.moment import Moment

_MOST_NAMED = 4
_MOST_ON_PATH = 10

REACHED_NEXT = ChoicePrompt("Which vertex does this search reach next, from {v}? {order}", answer=far_end)


def named(graph: Graph, vertices: Sequence[int] | Array, noun: str = "vertex") -> str:
    """As in `a, b and c`, or only their number if they are many."""
    if len(vertices) > _MOST_NAMED:
        return counted(len(vertices), noun)
    return listed([graph.labels.shown(int(v)) for v in vertices])


def old_mate(moment: Moment, v: int) -> int | None:
    """As the step found it."""
    return moment.old_value(MATE, v)


def is_of_failed_search(moment: Moment, v: int) -> bool:
    """Whether a vertex that is in a tree joined it before the present search began."""
    return (moment.written_at(PARENT, v) or 0) < (moment.written_at(START, 0) or 0)


def path_arcs(moment: Moment) -> list[int]:
    """The unmatched ones of the path that the step has found, from the root."""
    return [entry.value for entry in moment.trace.tracks[PATH.name].lifespans.entries(moment.position)][::-1]


def augmenting_path(moment: Moment) -> str:
    """For a step whose edge has reached a free vertex."""
    if old_mate(moment, moment.v) is None:
        return moment.say("{w} is free, and so is {v}: this one edge is an augmenting path.")
    vertices = [end for arc in path_arcs(moment) for end in moment.graph.arc_ends(arc)]
    return moment.say(
        "{w} is free, so {path} is an augmenting path: unmatched and matched edges in turn.",
        path=path_in_words(moment.graph, vertices, _MOST_ON_PATH),
    )


def _match_line(moment: Moment) -> str:
    is_last = old_mate(moment, moment.v) is None
    return moment.say(
        "match {v}-{mate[v]}: size {size}" if is_last else "match {v}-{mate[v]}, freeing {old_mate[v]}"
    )


def _why_matched(moment: Moment) -> str:
    if old_mate(moment, moment.v) is None:
        return moment.say(
            "{v} and {mate[v]} are both free, so matching them makes the size {old_size} + 1 = {size}."
        )
    return moment.say(
        "The path flips from its far end: {v} takes {mate[v]} and leaves {old_mate[v]} free for now."
    )


def match_step(code_line: int, *more_lines: int) -> StepKind:
    """It is about a vertex, so that its edge is drawn as matched at once, and not as the current one."""
    kind = StepKind("match", VERTEX, Role.IMPROVE, code_line=code_line, more_lines=more_lines)
    return kind.says(line=_match_line, why=_why_matched)


def maximum_line(moment: Moment) -> str:
    return f"maximum: {counted(moment.subject, 'edge')}"
