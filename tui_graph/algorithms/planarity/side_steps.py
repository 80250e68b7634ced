"""The words for the second search, which keeps the back edges in conflict pairs."""

from collections.abc import Iterator

from tui_graph.algorithms.common.depth_first import PRE
from tui_graph.algorithms.planarity.conflict_pairs import NEW
from tui_graph.algorithms.planarity.figures import first_few, pair_count, side_of_pair
from tui_graph.algorithms.planarity.tables import (
    BESIDE,
    DROP,
    EARLIER_CLASH,
    LEFT,
    MERGED,
    OUT,
    OUT_START,
    OWN_CLASH,
    PUSH,
    RANK,
    RETURN,
    RIGHT,
    TESTING,
    TIE,
    TO_LEFT,
    TO_RIGHT,
    VISIT,
)
from tui_graph.graph.star import edge_of
from tui_graph.trace.declarations import Role, StepKind, Wording, yes_or_no
from tui_graph.trace.domains import ARC, NUMBER, VERTEX
from tui_graph.trace.moment import Moment


def _arcs_out(moment: Moment) -> Iterator[int]:
    slots = range(moment.value(OUT_START, moment.v), moment.value(OUT_START, moment.v + 1))
    return (moment.value(OUT, slot) for slot in slots)


def _low(moment: Moment, arc: int) -> int:
    return moment.value(RANK, edge_of(arc)) // 2


def _listed(moment: Moment, arcs: Iterator[int]) -> str:
    return ", ".join(first_few(map(moment.graph.arc_text, arcs)))


def _why_visit(moment: Moment) -> str:
    ranked = first_few(
        f"{moment.graph.arc_text(arc)} ({moment.value(RANK, edge_of(arc))})" for arc in _arcs_out(moment)
    )
    if len(ranked) > 1:
        return moment.say(
            "The edges out of {v} are taken by rank, outermost first: {all}.", all=", ".join(ranked)
        )
    if ranked:
        return moment.say("Only {edge} leads out of {v}.", edge=_listed(moment, _arcs_out(moment)))
    return moment.say("No tree edge or back edge leads out of {v}.")


def _of_top_pair(template: str) -> Wording:
    """For words about the top pair as the step finds it.

    `{one}` is its edge that ends deepest, `{ones}` all of that side, and `{other}` the other side's deepest.
    """

    def words(moment: Moment) -> str:
        trace, before, text = moment.trace, moment.position - 1, moment.graph.arc_text
        place = pair_count(trace, before)
        firsts = {
            side: arc
            for side in (RIGHT, LEFT)
            if (arc := next(side_of_pair(trace, before, place, side), None)) is not None
        }
        side = max(firsts, key=lambda side: _low(moment, firsts[side]))
        return moment.say(
            template,
            one=text(firsts[side]),
            ones=_listed(moment, side_of_pair(trace, before, place, side)),
            end=_low(moment, firsts[side]),
            other=text(firsts.get(1 - side, firsts[side])),
            and_other=", and the list opposite it goes right" * (1 - side in firsts),
            low_of_edge=_low(moment, moment.arc),
            first=text(next(_arcs_out(moment))),
        )

    return words


def _new_pair(moment: Moment) -> str:
    sides = (side_of_pair(moment.trace, moment.position - 1, NEW, side) for side in (LEFT, RIGHT))
    return " | ".join(_listed(moment, arcs) or "·" for arcs in sides)


def _why_return(moment: Moment) -> str:
    if _low(moment, moment.arc) >= moment.value(PRE, moment.v):
        return moment.say("No back edge from {w}'s subtree ends above {v}, so {v}-{w} is in nothing's way.")
    return moment.say(
        "The search is back at {v}. In the top pair {tie} ends deepest, so {v}-{w} will take its side.",
        tie=moment.graph.arc_text(moment.value(TIE, moment.e)),
    )


_JOINS, _STAYS_OUT = yes_or_no(
    _of_top_pair("To fit {v}-{w} in, the test takes the top pair, with {one}. Does it join the new pair?")
)

SIDE_STEPS = {
    TESTING: StepKind("stage", NUMBER, Role.START, code_line=15, more_lines=(16, 17)).says(
        line="test the sides",
        why="Each back edge must run up the left or the right of the tree. Those that depend on each other "
        "are stacked as a pair of lists, which may still swap sides.",
    ),
    VISIT: StepKind("test", VERTEX, Role.VISIT, code_line=18, more_lines=(19,)).says(
        line="test {v}", why=_why_visit
    ),
    PUSH: StepKind("push", ARC, Role.CYCLE, code_line=20).says(
        line="push {v}-{w}",
        why="The back edge {v}-{w} is stacked as a pair of its own, for now on the right.",
    ),
    OWN_CLASH: StepKind("clash", ARC, Role.CYCLE, code_line=25, more_lines=(24,)).says(
        line=_of_top_pair("{one} and {other} clash"),
        why=_of_top_pair(
            "{one} and {other} must be on opposite sides. But the cycle through {first} leads higher, and "
            "forces both to one side. So the graph is not planar."
        ),
        outcome_prompt=_STAYS_OUT,
    ),
    BESIDE: StepKind("beside", ARC, Role.SKIP, code_line=26, more_lines=(24, 27)).says(
        line=_of_top_pair("{one} is outermost too"),
        why=_of_top_pair(
            "{one} ends at pre {end} = low[{v}], as high as {v}'s first edge {first} leads. So it can run "
            "beside the back edge that got there first, and needs no pair."
        ),
        outcome_prompt=_STAYS_OUT,
    ),
    TO_RIGHT: StepKind("right", ARC, Role.ACROSS, code_line=28, more_lines=(24,)).says(
        line=_of_top_pair("{ones} to the right"),
        why=_of_top_pair(
            "{one} ends at pre {end} > low {low[v]} of {v}, and must not cross the cycle through {first}. "
            "So its list goes right in the new pair."
        ),
        outcome_prompt=_JOINS,
    ),
    EARLIER_CLASH: StepKind("clash", ARC, Role.CYCLE, code_line=31, more_lines=(29, 30)).says(
        line=_of_top_pair("{v}-{w} fits on neither side"),
        why=_of_top_pair(
            "{v}-{w} leads up to pre {low_of_edge}, past the ends of both {one} and {other}. Those are on "
            "opposite sides, so it must cross one: the graph is not planar."
        ),
        outcome_prompt=_STAYS_OUT,
    ),
    TO_LEFT: StepKind("left", ARC, Role.ACROSS, code_line=32, more_lines=(29, 30, 33)).says(
        line=_of_top_pair("{ones} to the left"),
        why=_of_top_pair(
            "{v}-{w} leads up to pre {low_of_edge}, past the end of {one} at pre {end}. To avoid a "
            "crossing, that list goes left in the new pair{and_other}."
        ),
        outcome_prompt=_JOINS,
    ),
    MERGED: StepKind("pair", ARC, Role.FINISH, code_line=34).says(
        line=lambda moment: f"push {_new_pair(moment)}",
        why="No stacked edge is left in the way of {v}-{w}, so the new pair is stacked.",
    ),
    DROP: StepKind("drop", ARC, Role.FINISH, code_line=35, more_lines=(36, 37)).says(
        line="drop {v}-{w}",
        why="The search is going back up to {w}, where {v}-{w} ends. No later edge can cross it, so it "
        "leaves its list.",
    ),
    RETURN: StepKind("return", ARC, Role.FINISH, code_line=38, more_lines=(39,)).says(
        line="back to {v}", why=_why_return
    ),
}
