"""The pseudo-code of the network simplex method, and the words for its steps."""

from dataclasses import replace

from tui_graph.algorithms.flows.network import PRICE, Purpose, as_network
from tui_graph.algorithms.flows.overlays import reduced_cost
from tui_graph.algorithms.flows.residual import ADD, BOTTLENECK, CROSS, CUT, FLOW, MEET, MET, REDUCE, SEND
from tui_graph.algorithms.flows.wording import path_arcs, shared_steps, with_path
from tui_graph.algorithms.mincost.directions import say_of_arc, sent_round_cycles
from tui_graph.algorithms.mincost.simplex import (
    CYCLE,
    ENTER,
    FIRST_TREE,
    LEAVE,
    OPTIMAL,
    POTENTIAL,
    SHIFT,
    STAY,
)
from tui_graph.base.text.words import counted
from tui_graph.trace.declarations import Role, StepKind, ValuePrompt, Wording
from tui_graph.trace.domains import ARC, NUMBER, VERTEX
from tui_graph.trace.moment import Moment

_MOST_LISTED = 4
# It starts inside the reduction, after the lines that are a problem's own.
CODE = """\
  join each v and a root, at a high cost,
    root-v if v lacks flow, else v-root
  balance each vertex by flow on that edge
tree = the root's edges
potential[v] = cost of tree path to root
while a residual arc v-w has reduced cost
    cost - potential[v] + potential[w] < 0:
  v-w = the most negative in the next block
    that has one, of max(64, √E) edges
  cycle = v-w and the tree path back
  bottleneck = least residual capacity
  send that round the cycle
  x-y = the last arc with none left, going
    round from the cycle's top, which is
    its vertex nearest the root
  if x-y is not v-w:
    x-y leaves the tree, and v-w joins it
    if x-y is a root's edge: delete it
    recompute the potentials below v-w
"""
FAILURE = "if flow is left on the root's edges,\n  give a cut and stop\n"


def _with_reduced_cost(template: str) -> Wording:
    def say(moment: Moment) -> str:
        units = reduced_cost(moment.trace, moment.arc, moment.position)
        reduced, saving = (PRICE.text(moment.graph, value) for value in (units, -units))
        return say_of_arc(moment, template, reduced=reduced, saving=saving)

    return say


def _cycle_line(moment: Moment) -> str:
    amount = "send {bottleneck}" if moment.value(BOTTLENECK, 0) else "nothing moves"
    return moment.say(with_path(amount + " round {route}{against}"))


def _why_cycle(moment: Moment) -> str:
    ending = (
        "Its least residual capacity is {bottleneck}."
        if moment.value(BOTTLENECK, 0)
        else "Its least residual capacity is 0, so the pivot is degenerate: it moves no flow and saves "
        "nothing, but the tree and the potentials change."
    )
    closes = "Going {way} and back through the tree makes the cycle {route}. "
    return say_of_arc(moment, closes + ending, route=moment.say(with_path("{route}{against}")))


def _with_bound(template: str) -> Wording:
    """`{bound}` is why the step's arc has no residual capacity, and `{top}` is where the cycle starts."""

    def say(moment: Moment) -> str:
        network = as_network(moment.graph)
        least = "at its lower bound" if network.least[moment.e] else "empty"
        top = network.labels.shown(network.arc_ends(path_arcs(moment, 1)[0])[0])
        return say_of_arc(moment, template, bound=least if moment.arc & 1 else "full", top=top)

    return say


_LAST_BLOCKED = (
    "Going round from the cycle's top, {top}, the last arc with no residual capacity runs {way}, which is "
    "{bound}. "
)


def _is_at_root(moment: Moment) -> bool:
    return bool(as_network(moment.graph).purposes[moment.e] >= Purpose.TO_ROOT)


def _why_leaves(moment: Moment) -> str:
    ending = ", and is deleted, as a root's edge is not needed again." if _is_at_root(moment) else "."
    return moment.say(_with_bound(_LAST_BLOCKED + "So that edge leaves the tree" + ending))


def _shifted(moment: Moment) -> list[int]:
    return moment.trace.tracks[POTENTIAL.name].changed(moment.position)


def _shift_line(moment: Moment) -> str:
    vertices, track = _shifted(moment), moment.trace.tracks[POTENTIAL.name]
    shown = moment.graph.labels.shown
    some = [f"{shown(v)}={track.text(v, moment.position)}" for v in vertices[:_MOST_LISTED]]
    more = len(vertices) - len(some)
    return f"potential: {', '.join(some)}" + f" and {more:,} more" * bool(more)


def _why_shift(moment: Moment) -> str:
    below = len(_shifted(moment)) - 1
    others = "vertex" if below == 1 else counted(below, "vertex")
    return say_of_arc(
        moment,
        "{edge} joins the tree, with {w} below {v}. The edge's reduced cost must be 0, so {w}'s potential, "
        "{old_potential[w]} until now, becomes {potential[v]} {sign} {cost[e]} = {potential[w]}.{subtree}",
        sign="+" if moment.arc & 1 else "-",
        subtree=f" The same change is made at the {others} below it." * bool(below),
    )


def _why_optimal(moment: Moment) -> str:
    edges, flows = moment.trace.tracks[FLOW.name].filled(moment.position)
    is_stuck = (flows[as_network(moment.graph).purposes[edges] >= Purpose.TO_ROOT] != 0).any()
    return "No residual arc has a negative reduced cost, so no cycle is negative" + (
        ". Yet flow is left on the root's edges, so there is no feasible flow without them."
        if is_stuck
        else " and the flow is the cheapest."
    )


def _why_cut(moment: Moment) -> str:
    if not moment.subject:
        return "All the supply is shipped, and a demand is still unmet. No vertex is on the cut's near side."
    return (
        "A search starts wherever flow still goes to the root, and follows residual arcs, but not the root's "
        f"edges. It reaches {counted(moment.subject, 'vertex')}, counting where it starts, and no unmet "
        "demand. That set is the cut."
    )


def _why_crosses(otherwise: Wording) -> Wording:
    at_root = "{edge} only stands in for a real route, so it is no true way out of the cut."
    return lambda moment: say_of_arc(moment, at_root) if _is_at_root(moment) else moment.say(otherwise)


def _why_added(otherwise: Wording) -> Wording:
    balanced = (
        "{v} is balanced already, so {edge} starts empty, and only puts {v} in the first tree. It costs "
        "{cost[e]}: more than any path."
    )

    def say(moment: Moment) -> str:
        is_empty = _is_at_root(moment) and not moment.value(FLOW, moment.e)
        return say_of_arc(moment, balanced) if is_empty else moment.say(otherwise)

    return say


def simplex_steps(at: int) -> dict[int, StepKind]:
    """`at` lines come before `CODE`."""
    steps = shared_steps(send=at + 12, cut=at + 20)
    return {code: kind for code, kind in steps.items() if code not in (MEET, MET)} | {
        REDUCE: replace(steps[REDUCE], more_lines=tuple(range(2, at + 4))),
        ADD: replace(steps[ADD], why=_why_added(steps[ADD].why)),
        SEND: sent_round_cycles(steps[SEND]),
        CUT: replace(steps[CUT], why=_why_cut),
        CROSS: replace(steps[CROSS], why=_why_crosses(steps[CROSS].why)),
        FIRST_TREE: StepKind("tree", VERTEX, Role.START, code_line=at + 4, more_lines=(at + 5,)).says(
            line="first tree, from {v}",
            why="The edges at {v} are the first spanning tree. A vertex's potential is the cost of its tree "
            "path to {v}, on which going against an edge gives its cost back.",
        ),
        ENTER: StepKind("enter", ARC, Role.TAKE, code_line=at + 8, more_lines=(at + 6,)).says(
            line=_with_reduced_cost("pivot {way}, reduced cost {reduced}"),
            why=_with_reduced_cost(
                "The residual arc {way} has reduced cost {price} - {potential[v]} + {potential[w]} = "
                "{reduced} < 0, and no residual arc in its block of edges has less. Each unit that can go "
                "round its cycle, if any can, saves {saving}."
            ),
        ),
        CYCLE: StepKind("cycle", ARC, Role.CYCLE, code_line=at + 10, more_lines=(at + 11,)).says(
            line=_cycle_line,
            why=_why_cycle,
            value_prompt=ValuePrompt(with_path("As much as can go is sent round the cycle {route}.")),
        ),
        STAY: StepKind("stay", ARC, Role.SKIP, code_line=at + 16, more_lines=(at + 13,)).says(
            line=_with_bound("the tree stays: {edge} is {bound}"),
            why=_with_bound(_LAST_BLOCKED + "That is the pivot's own edge, so the tree does not change."),
        ),
        LEAVE: StepKind("leave", ARC, Role.SKIP, code_line=at + 17, more_lines=(at + 13, at + 18)).says(
            line=_with_bound("{edge} leaves the tree, {bound}"),
            why=_why_leaves,
        ),
        SHIFT: StepKind("potentials", ARC, Role.IMPROVE, code_line=at + 19).says(
            line=_shift_line,
            why=_why_shift,
            value_prompt=ValuePrompt(
                lambda moment: say_of_arc(
                    moment, "{edge} has joined the tree, so its reduced cost must become 0."
                )
            ),
        ),
        OPTIMAL: StepKind("optimal", NUMBER, Role.FINISH, code_line=at + 6).says(
            line=lambda moment: f"optimal after {counted(moment.subject, 'pivot')}",
            why=_why_optimal,
        ),
    }
