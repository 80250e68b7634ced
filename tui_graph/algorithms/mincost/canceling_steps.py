"""The pseudo-code of cycle canceling, and the words for its steps."""

from dataclasses import replace

from tui_graph.algorithms.flows.dinic import dinic_steps
from tui_graph.algorithms.flows.network import ABSENT, PRICE, as_network
from tui_graph.algorithms.flows.residual import MEET, MET, RAISE, SEND
from tui_graph.algorithms.flows.wording import path_arcs, shared_steps, with_path
from tui_graph.algorithms.mincost.canceling import CANCEL, CHEAPEST, CLOSE, DIST, RELAX, SEEK
from tui_graph.algorithms.mincost.directions import say_of_arc, sent_round_cycles
from tui_graph.trace.declarations import Role, StepKind, ValuePrompt, Wording
from tui_graph.trace.domains import ARC, NUMBER
from tui_graph.trace.moment import Moment

CODE = """
    reduce to a plain source-to-sink network
    by Dinic, meet any supplies and bounds;
      with no supplies, go on to a max flow
    if they cannot be met: give a cut; stop
    while negative_cycle() finds one:
      bottleneck = least residual capacity
      send(the cycle)
    negative_cycle():
      dist[v] = 0, parent[v] = none, all v
      put every vertex in the queue
      for each v taken from the queue's front,
          until the queue is empty:
        for each residual arc v-w
            with dist[v] + cost < dist[w]:
          if w is v or an ancestor of v:
            return tree path w to v, and v-w
          dist[w] = dist[v] + cost
          parent[w] = v
          put w in the queue, if not there
      return none
    send(a cycle, or a path of Dinic's):
      send the bottleneck along each arc
"""


def _with_cycle(template: str) -> Wording:
    def say(moment: Moment) -> str:
        cost = sum(map(as_network(moment.graph).arc_cost, path_arcs(moment)))
        total, saving = (PRICE.text(moment.graph, units) for units in (cost, -cost))
        cycle = moment.say(with_path("{route}{against}"))
        return say_of_arc(moment, template, cycle=cycle, total=total, saving=saving)

    return say


def _offer(moment: Moment) -> str:
    """What the step's arc offers its far end, against what that has."""
    offer = moment.value(DIST, moment.v) + as_network(moment.graph).arc_cost(moment.arc)
    return say_of_arc(
        moment,
        "From {v}, the residual arc {way} costs {price}, and {dist[v]} + {price} = {offer} < {old_dist[w]}",
        offer=PRICE.text(moment.graph, offer),
    )


def _why_closes(moment: Moment) -> str:
    ending = (
        "It is a self-loop, and so a negative cycle by itself."
        if moment.v == moment.w
        else "But {w} is an ancestor of {v}, so the arc closes {cycle}. That cycle costs {total}."
    )
    return f"{_offer(moment)}. {moment.say(_with_cycle(ending))}"


def _why_seeks(moment: Moment) -> str:
    follows_dinic = not moment.subject and as_network(moment.graph).source != ABSENT
    return "The last search gave the sink no level, so the flow is a maximum one. " * follows_dinic + (
        "The flow can be made cheaper only by a residual cycle that costs less than 0. Bellman-Ford looks "
        "for one, with every vertex at dist 0 and in the queue."
    )


_SHARED = shared_steps(send=22, cut=4)
STEPS = (
    _SHARED
    | dinic_steps(level=2, advance=2, retreat=2, augment=2)
    | {
        RAISE: replace(_SHARED[RAISE], code_line=2),
        MEET: replace(_SHARED[MEET], code_line=2),
        MET: replace(_SHARED[MET], code_line=4),
        SEND: sent_round_cycles(_SHARED[SEND]),
        SEEK: StepKind("seek", NUMBER, Role.START, code_line=9, more_lines=(5, 10)).says(
            line="seek a negative cycle",
            why=_why_seeks,
        ),
        RELAX: StepKind("relax", ARC, Role.IMPROVE, code_line=17, more_lines=(13, 18, 19)).says(
            line=lambda moment: say_of_arc(moment, "relax {way}: {w} {dist[w]}"),
            why=lambda moment: _offer(moment) + moment.say(", so it is relaxed: {w} gets dist {dist[w]}."),
        ),
        CLOSE: StepKind("closes", ARC, Role.CYCLE, code_line=16, more_lines=(13, 15)).says(
            line=_with_cycle("going {way} closes a cycle"),
            why=_why_closes,
        ),
        CANCEL: StepKind("cancel", ARC, Role.CYCLE, code_line=6, more_lines=(7,)).says(
            line=_with_cycle("cancel {cycle}"),
            why=_with_cycle(
                "Each unit sent round this cycle saves {saving} and leaves every vertex balanced. "
                "The cycle's least residual capacity is {bottleneck}."
            ),
            value_prompt=ValuePrompt(_with_cycle("Flow is sent round the negative cycle {cycle}.")),
        ),
        CHEAPEST: StepKind("cheapest", NUMBER, Role.FINISH, code_line=20).says(
            line="no negative cycle is left",
            why="The queue is empty: no residual arc can be relaxed, so no cycle is negative and the flow is "
            "the cheapest.",
        ),
    }
)
