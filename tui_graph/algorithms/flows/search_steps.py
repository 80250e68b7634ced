"""The words for the steps of a search for an augmenting path."""

from tui_graph.algorithms.common.search_tree import PARENT
from tui_graph.algorithms.flows.path_search import (
    AUGMENT,
    FULL,
    REACH,
    REPLACE,
    SEARCH,
    SEEN,
    VISIT,
)
from tui_graph.algorithms.flows.residual import (
    FLOW,
)
from tui_graph.algorithms.flows.wording import augment_step, by_direction, sink_now, with_room
from tui_graph.trace.declarations import ChoicePrompt, Role, StepKind, Wording, yes_or_no
from tui_graph.trace.domains import ARC, VERTEX
from tui_graph.trace.moment import Moment

_YES, _NO = yes_or_no(
    with_room("The edge {edge} carries {load}. Does it give the residual network an arc from {v} to {w}?"),
    when=lambda moment: moment.value(FLOW, moment.e) != 0 and not _leads_back(moment),
)


def _leads_back(moment: Moment) -> bool:
    """To a vertex that the search has reached already."""
    return moment.old_value(PARENT, moment.w) is not None


def search_steps(
    visited: str, reached: Wording, seen: str, replaced: str, choice_prompt: ChoicePrompt | None
) -> dict[int, StepKind]:
    def why_visited(moment: Moment) -> str:
        stops = " It is the sink, so the search stops." * (moment.v == sink_now(moment))
        return moment.say(visited + stops)

    def after_residual(rest: Wording) -> Wording:
        residual = by_direction(
            "From {v} to {w}, {edge} has residual capacity {reckoning}.",
            "Flow on {edge} can be taken back, so from {v} to {w} it has residual capacity {reckoning}.",
        )
        return lambda moment: f"{moment.say(residual)} {moment.say(rest)}"

    steps = {
        SEARCH: StepKind("search", VERTEX, Role.START, code_line=1).says(
            line="search from {v}",
            why="With {value} flowing, a new search from {v} looks for an augmenting path: one on which "
            "every arc has residual capacity.",
        ),
        VISIT: StepKind("visit", VERTEX, Role.VISIT, code_line=1).says(
            line="visit {v}",
            why=why_visited,
            choice_prompt=choice_prompt,
        ),
        REACH: StepKind("reach", ARC, Role.TAKE, code_line=1).says(
            line=with_room("{way}: residual {room}"),
            why=after_residual(reached),
            outcome_prompt=_YES,
        ),
        SEEN: StepKind("seen", ARC, Role.SKIP, code_line=1, bookkeeping=True).says(
            line=with_room("{way}: {w} is seen"),
            why=after_residual(seen),
        ),
        FULL: StepKind("no-room", ARC, Role.SKIP, code_line=1, bookkeeping=True).says(
            line=with_room("{way}: residual 0"),
            why=by_direction(
                "{edge} is full at {load}, so nothing more can go from {v} to {w}.",
                "{edge} carries nothing that could be taken back, so it gives no way from {v} to {w}.",
            ),
            outcome_prompt=_NO,
        ),
        AUGMENT: augment_step(1),
    }
    if replaced:
        steps[REPLACE] = StepKind("replace", ARC, Role.IMPROVE, code_line=1).says(
            line=with_room("{way}: new parent of {w}"),
            why=after_residual(replaced),
        )
    return steps
