"""The pseudo-code, the words and the declaration that the preflow-push methods share."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple

from tui_graph.algorithms.common.algorithm import Algorithm
from tui_graph.algorithms.common.pseudo_code import Places, part
from tui_graph.algorithms.common.work import Work
from tui_graph.algorithms.flows.listing import between_stages, with_stages
from tui_graph.algorithms.flows.maxflow_problem import maximum_flow
from tui_graph.algorithms.flows.network import as_network
from tui_graph.algorithms.flows.preflow import (
    EXCESS,
    HEIGHT,
    HEIGHTS,
    LIFT,
    LIFTS,
    PUSH,
    SATURATE,
    START,
)
from tui_graph.algorithms.flows.residual import FLOW, SEND, ResidualNetwork
from tui_graph.algorithms.flows.stages import Maximise
from tui_graph.algorithms.flows.wording import by_direction, end_text, sink_text
from tui_graph.base.text.words import some_of
from tui_graph.trace.declarations import ChoicePrompt, Role, StepKind, ValuePrompt, Wording, far_end
from tui_graph.trace.domains import ARC, VERTEX
from tui_graph.trace.moment import Moment

_MOST_HEIGHTS = 16
_FROM_ZERO = "height[v] = 0, for each v"
_FROM_DISTANCES = """
    height[v] = the fewest residual arcs to
      the sink, not by the source; or else V
"""
_FLOOD = """
    height[source] = V, the vertex count
    excess = inflow - outflow; a vertex with
      some is active, unless source or sink
    saturate each arc out of the source
"""
_BY_ONE = "relabel: height[v] += 1"
_ABOVE_LOWEST = """
    relabel: height[v] = 1 + the least
      height[w] of its residual arcs v-w,
      with w other than v
"""
PUSHING = """
    while v has excess, and a residual arc
        v-w has height[w] = height[v] - 1:
      push min(excess, residual) along it
"""


class Conventions(NamedTuple):
    starts_at_zero: bool = False
    lifts_by_one: bool = False

    @property
    def relabel(self) -> str:
        return _BY_ONE if self.lifts_by_one else _ABOVE_LOWEST


class Loop(NamedTuple):
    """What one method has of its own."""

    code: str
    steps: Mapping[int, StepKind]
    places: Places


def with_heights(template: str, *, of_all: bool = False) -> Wording:
    """`{heights}` lists those that the step sets, and `{V}` is the number of vertices.

    `{as_source}` and `{as_sink}` name the step's vertex in that role, and `{sink}` is where flow is now sent.
    """

    def say(moment: Moment) -> str:
        track, shown = moment.trace.tracks[HEIGHT.name], moment.graph.labels.shown
        changed = range(track.size) if of_all else sorted(set(track.changed(moment.position)))
        listing = some_of(changed, _MOST_HEIGHTS, lambda v: f"{shown(v)} at {track.text(v, moment.position)}")
        return moment.say(
            template,
            heights=listing or "no change",
            V=moment.graph.vertex_count,
            as_source=end_text(moment, "source"),
            as_sink=end_text(moment, "sink"),
            sink=sink_text(moment),
        )

    return say


def _with_amount(forward: str, backward: str) -> Wording:
    """`{amount}` is what the step sends, and `{had}` the residual capacity that its arc had."""

    def say(moment: Moment) -> str:
        network = as_network(moment.graph)
        before = moment.old_value(EXCESS, moment.w) or 0
        amount = network.weights.text(moment.value(EXCESS, moment.w) - before)
        had = network.room_text(moment.arc, moment.old_value(FLOW, moment.e) or 0)
        texts = (text.replace("{amount}", amount).replace("{had}", had) for text in (forward, backward))
        return moment.say(by_direction(*texts))

    return say


def _why_flooded(moment: Moment) -> str:
    network = as_network(moment.graph)
    sends = "all that the arc can take"
    if network.room_text(moment.arc, moment.value(FLOW, moment.e)) == "∞":
        sends = "more than could ever get through, as the arc has no limit"
    return moment.say(
        "The source sends {sends}, which leaves {w} with an excess of {excess[w]}.", sends=sends
    )


def select_step(why: Wording, line: str = "{v} has excess {excess[v]}") -> StepKind:
    return StepKind("active", VERTEX, Role.VISIT, code_line=1).says(line=line, why=why)


def lift_step(conventions: Conventions, after: Callable[[Moment], tuple[str, str]]) -> StepKind:
    """`after` gives the ends of the line and of the explanation: what becomes of the vertex."""
    rise = "{height[v]}, one above the lowest other vertex that a residual arc leads to"
    if conventions.lifts_by_one:
        rise = "{old_height[v]} + 1 = {height[v]}"
    why = (
        "{v} still has excess {excess[v]}, and no arc with residual capacity leads down from its height of "
        f"{{old_height[v]}}, so it is relabelled: it rises to {rise}."
    )
    return StepKind("relabel", VERTEX, Role.IMPROVE, code_line=1).says(
        line=lambda moment: moment.say("relabel {v} to {height[v]}" + after(moment)[0]),
        why=lambda moment: moment.say(why + after(moment)[1], V=moment.graph.vertex_count),
        value_prompt=ValuePrompt("{v} has excess that it cannot push, so it is relabelled."),
    )


def _steps(conventions: Conventions) -> dict[int, StepKind]:
    start = (
        "Each height starts as the fewest residual arcs that lead to {as_sink} without passing the "
        "source, or as V = {V} if there is no such way"
    )
    if conventions.starts_at_zero:
        start = "Each height starts as 0"
    return {
        START: StepKind("heights", VERTEX, Role.START, code_line=1).says(
            line=with_heights("heights: {heights}", of_all=True),
            why=with_heights(start + ". The source's is the number of vertices, {V}, and never changes."),
        ),
        SATURATE: StepKind("flood", ARC, Role.TAKE, code_line=1).says(
            line=by_direction("saturate {way}, {load}", "take {edge} back to {load}"),
            why=_why_flooded,
            value_prompt=ValuePrompt("The source sends all that it can from {v} to {w}."),
        ),
        PUSH: StepKind("push", ARC, Role.TAKE, code_line=1).says(
            line=_with_amount("push {amount} on {way}", "push {amount} {way}"),
            why=_with_amount(
                "{v}, at height {height[v]} with excess {old_excess[v]}, is one above vertex {w}. The arc "
                "has residual capacity {had}, so {v} pushes {amount}: {edge} now carries {load}.",
                "{v}, at height {height[v]} with excess {old_excess[v]}, is one above vertex {w}. Up to "
                "{had} can be taken back from {edge}, so {v} pushes {amount} back: {edge} now carries "
                "{load}.",
            ),
            choice_prompt=ChoicePrompt("Where does the next push from {v} go? {order}", answer=far_end),
            value_prompt=ValuePrompt("{v} pushes all that it can to {w}."),
        ),
    }


def preflow_push(
    make_maximise: Callable[[Work, ResidualNetwork], Maximise],
    loop_for: Callable[[Conventions], Loop],
    **declared: Any,
) -> Algorithm:
    def listing(conventions: Conventions) -> dict[str, Any]:
        loop = loop_for(conventions)
        heights = _FROM_ZERO if conventions.starts_at_zero else _FROM_DISTANCES
        code = between_stages(heights, _FLOOD, loop.code)
        places: dict[int, tuple[str, ...]] = {
            START: (part(heights).split("\n")[0], "height[source]"),
            SATURATE: ("saturate each", "excess = inflow"),
            PUSH: ("push min",),
            LIFT: ("relabel:",),
        }
        for kind, more in loop.places.items():
            places[kind] = (*places.get(kind, ()), *more)
        steps = with_stages(code, _steps(conventions) | dict(loop.steps), places)
        del steps[SEND]
        return {"code": code, "steps": steps}

    @cache
    def following(conventions: Conventions) -> Algorithm:
        return replace(usual, **listing(conventions)) if any(conventions) else usual

    usual = maximum_flow(
        make_maximise,
        options=(HEIGHTS, LIFTS),
        numbers=("height", "excess"),
        variant=lambda given: following(
            Conventions(*(given.get(p.name) == p.choices[1] for p in (HEIGHTS, LIFTS)))
        ),
        **listing(Conventions()),
        **declared,
    )
    return usual
