"""The pseudo-code of the undirected postman, and the words for its steps."""

from dataclasses import replace
from math import prod

from tui_graph.algorithms.common.pseudo_code import part, placed
from tui_graph.algorithms.flows.wording import path_text
from tui_graph.algorithms.reductions.odd_vertices.pairings import (
    MOST_LISTED,
    ODD_PAIR,
    odd_vertices,
    pairings,
)
from tui_graph.algorithms.reductions.odd_vertices.tour import (
    APART,
    BETTER,
    COUNT,
    DIST,
    EVEN,
    LEAST,
    MEASURE,
    NO_BETTER,
    ODD,
    PAIR_UP,
    REPEAT,
    SOLVE,
)
from tui_graph.algorithms.search import euler_walk as euler
from tui_graph.base.text.words import counted
from tui_graph.trace.declarations import Role, StepKind, ValuePrompt, Wording
from tui_graph.trace.domains import AMOUNT, ARC, NUMBER, VERTEX
from tui_graph.trace.moment import Moment

# The directed postman ends in the same way.
WALKING_CODE = (
    "push the first vertex with an edge",
    "while the stack is not empty:",
    "  v = the top of the stack",
    "  if an edge e = v-w has left[e] > 0:",
    "    left[e] -= 1, and push w",
    "  else: pop v",
    "the walk is the pops, in reverse",
)
WALKING_PLACES = {
    euler.START: ("push the first",),
    euler.TAKE: ("and push w", "top of the stack", "if an edge e"),
    euler.POP: ("pop v", "top of the stack"),
    euler.DETOUR: ("if an edge e", "top of the stack"),
    euler.END: ("pop v", "the walk is"),
}

_PAIRING_CODE = f"""
    if the edges are not connected: stop
    find the vertices of odd degree
    if there are at most {MOST_LISTED}:
      dist[v,w] = a shortest path's cost,
        for every two of them
      for each way to pair them all:
        if the sum of its dists is less than
          any before: keep that pairing
    else: the cheapest pairing, by blossoms
    for each pair v,w of that pairing:
      for each e on a shortest v-w path:
        left[e] += 1
          (every edge's left starts at 1)
    with the repeats, degrees are now even
"""
CODE = "\n".join([part(_PAIRING_CODE), *WALKING_CODE])


def _with_route(template: str) -> Wording:
    def say(moment: Moment) -> str:
        dist = (
            moment.trace.tracks[DIST.name].text(moment.subject, moment.position)
            if "{far}" in template
            else ""
        )
        return moment.say(template, route=path_text(moment), far=dist)

    return say


def _with_pairing(template: str) -> Wording:
    """`{pairs}` is the step's pairing, `{sum}` works out its `{total}`, and `{which}` says which it is."""

    def say(moment: Moment) -> str:
        graph = moment.graph
        every = pairings(len(odd_vertices(graph)))
        dists = [moment.value(DIST, at) for at in every[moment.subject]]
        terms = " + ".join(AMOUNT.text(graph, dist) for dist in dists)
        return moment.say(
            template,
            pairs=" ".join(f"({ODD_PAIR.text(graph, at)})" for at in every[moment.subject]),
            sum=f"{terms} = " * (len(dists) > 1) + AMOUNT.text(graph, sum(dists)),
            which=f"Pairing {moment.subject + 1} of {len(every)}" if every[1:] else "The only pairing",
        )

    return say


def _why_better(moment: Moment) -> str:
    is_first = moment.old_value(LEAST, 0) is None
    ending = ", and is kept." if is_first else " < {old_least}, so it is the cheapest so far."
    return moment.say(_with_pairing("{which} repeats paths that cost {sum}" + ending))


def _why_solved(moment: Moment) -> str:
    count = prod(range(1, moment.subject, 2)) if moment.subject <= 16 else 0
    return moment.say(
        "They have {many} pairings, too many to list. Edmonds' weighted blossom method, which is not traced, "
        "finds a cheapest one exactly: its paths cost {least}.",
        many=f"{count:,}" if count else "many millions of",
    )


_NEXT_PAIRING = ValuePrompt(_with_pairing("The next pairing is {pairs}."))
_WALKING = euler.euler_steps(dict.fromkeys(WALKING_PLACES, 1))
_STEPS = _WALKING | {
    euler.START: replace(
        _WALKING[euler.START],
        why="The walk starts at {v}, and takes edges until it is stuck, none more often than left[e] says.",
    ),
    APART: StepKind("apart", VERTEX, Role.FINISH, code_line=1).says(
        line="the edges are not connected",
        why="Some edges cannot be reached from {v}, so no one walk covers them all.",
    ),
    EVEN: StepKind("even", VERTEX, Role.VISIT, code_line=1).says(
        line="{v}: degree {degree[v]}",
        why="{v} has degree {degree[v]}, so its edges pair off: a walk can leave it as often as it arrives.",
    ),
    ODD: StepKind("odd", VERTEX, Role.START, code_line=1).says(
        line="{v}: degree {degree[v]}, odd",
        why="{v} has degree {degree[v]}, but a closed walk leaves as often as it arrives. So it must repeat "
        "an edge at {v}.",
    ),
    MEASURE: StepKind("measure", ODD_PAIR, Role.VISIT, code_line=1).says(
        line=_with_route("{v} to {w}: {far} by {route}"),
        why=_with_route(
            "No path from {v} to {w} costs less than {route}, at {far}. Repeating it would make both even, "
            "and change no other vertex's parity."
        ),
        value_prompt=ValuePrompt("A shortest path from {v} to {w} is found."),
    ),
    BETTER: StepKind("better", NUMBER, Role.IMPROVE, code_line=1).says(
        line=_with_pairing("{pairs}: {sum}, best"),
        why=_why_better,
        value_prompt=_NEXT_PAIRING,
    ),
    NO_BETTER: StepKind("dearer", NUMBER, Role.SKIP, code_line=1).says(
        line=_with_pairing("{pairs}: {sum}"),
        why=_with_pairing("{which} repeats paths that cost {sum} ≥ {least}, so it is no cheaper."),
    ),
    SOLVE: StepKind("solve", NUMBER, Role.START, code_line=1).says(
        line="pair {subject} odd vertices, for {least}",
        why=_why_solved,
    ),
    PAIR_UP: StepKind("pair", VERTEX, Role.START, code_line=1).says(
        line="pair {v} with {mate[v]}",
        why=_with_route(
            "A cheapest pairing has {v} with {mate[v]}, so the shortest path {route} is walked once more."
        ),
    ),
    REPEAT: StepKind("repeat", ARC, Role.IMPROVE, code_line=1).says(
        line="repeat {v}-{w}",
        why="{v}-{w} is now to be walked {left[e]} times, so the tour's cost becomes {old_cost} + {weight} = "
        "{cost}.",
    ),
    COUNT: StepKind("count", NUMBER, Role.START, code_line=1).says(
        line=lambda moment: moment.say("walk {edges}, at cost {cost}", edges=counted(moment.subject, "edge")),
        why="Counting any repeats, every degree is even, and the edges are connected, so there is an Euler "
        "tour.",
    ),
}
STEPS = placed(
    CODE,
    _STEPS,
    WALKING_PLACES
    | {
        APART: ("not connected",),
        EVEN: ("of odd degree",),
        ODD: ("of odd degree",),
        MEASURE: ("dist[v,w]",),
        BETTER: ("keep that pairing", "the sum of its"),
        NO_BETTER: ("the sum of its",),
        SOLVE: ("by blossoms",),
        PAIR_UP: ("for each pair",),
        REPEAT: ("left[e] += 1",),
        COUNT: ("degrees are now",),
    },
)
